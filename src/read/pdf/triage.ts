/** Decides which pages deserve the costly kinds of reading: tracing their drawing, and OCR. */
import type { Box, Page, Word } from '../../model/page.js';
import { areaOf, centreOf, contains, heightOf, widthOf } from '../geometry.js';
import type { Drawing } from './drawing.js';
import type { TextPage } from './text-page.js';

/** Running headers and footers lie within this share of the page's height from its edges. */
const MARGIN_SHARE = 0.12;
/** In a longer document, a page with a header and a picture is a photograph or a plot. */
const MAX_SHORT_DOCUMENT_PAGES = 15;
/** Counts of characters: no more than a page number, and no more than a stamp or a caption. */
const CHARACTERS = { none: 12, few: 150 };
/** Shares of the page's area that its pictures cover. */
const COVERAGE = { any: 0.03, body: 0.35, whole: 0.8 };
/** As many shapes as a sentence has letters. */
const MIN_OUTLINED_LETTERS = 60;

/** What a font without a character map gives in place of spaces, digits and letters. */
const UNMAPPED = /[^\P{Cc}\s]|[\p{Co}\ufffd]/gu;
const MAX_UNMAPPED_SHARE = 0.12;
/** Letters and digits, and the characters of leaders and of lines typed by hand. */
const MEANINGFUL = /[\p{L}\p{N}._=*…·-]/gu;
const MIN_MEANINGFUL_SHARE = 0.5;

const MIN_TABLE_PICTURE_PT = { width: 150, height: 24 };
/** The lowest such picture, with the space that a paragraph leaves around it. */
const MIN_FREE_BAND_PT = 36;
/** The share of the page's width, from the left, in which headings and lists have their numbers. */
const HEADING_NUMBER_ZONE = 0.2;
/** A gap wider than this many line heights parts two cells, not two words. */
const CELL_GAP = 0.8;
/** A number as a cell holds it, unlike a date, a clause or a model name. */
const CELL_NUMBER = /^[(<>≤≥±+-]*\d+([.,]\d+)?(?![\d.,]|[/-]\d+[/-])/;

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const inkedLength = (text: string): number => text.replace(/\s+/g, '').length;

export function isGarbled(text: string): boolean {
  const length = inkedLength(text);
  return (
    length > CHARACTERS.few / 2 &&
    (countOf(text, UNMAPPED) > length * MAX_UNMAPPED_SHARE || countOf(text, MEANINGFUL) < length * MIN_MEANINGFUL_SHARE)
  );
}

function bodyOf({ width, height }: Page): Box {
  return { left: 0, top: height * MARGIN_SHARE, right: width, bottom: height * (1 - MARGIN_SHARE) };
}

function wordsWithin(box: Box, { words }: Page): Word[] {
  return words.filter((word) => contains(box, centreOf(word.box)));
}

function coverageOf({ pictures }: Drawing, { width, height }: Page): number {
  return pictures.reduce((sum, picture) => sum + areaOf(picture), 0) / (width * height);
}

/** How much of a page its pictures must cover for it to be a scan, given how little text it has. */
function coverageOfScan(page: TextPage, pageCount: number, isSparseDocument: boolean): number | undefined {
  const length = inkedLength(page.plainText);
  if (length <= CHARACTERS.none) return COVERAGE.any;
  if (pageCount <= MAX_SHORT_DOCUMENT_PAGES && wordsWithin(bodyOf(page.positioned), page.positioned).length === 0) {
    return COVERAGE.body;
  }
  // A stamp on every page of a scan; one such page among full ones is a cover on letterhead.
  return isSparseDocument && length <= CHARACTERS.few ? COVERAGE.whole : undefined;
}

/** Returns a test of whether a page of this document has its content in something other than usable text. */
export function scanTest(pages: TextPage[]): (page: TextPage) => Promise<boolean> {
  const sparseCount = pages.filter(({ plainText }) => inkedLength(plainText) <= CHARACTERS.few).length;
  return async (page) => {
    if (isGarbled(page.plainText)) return true;
    const coverage = coverageOfScan(page, pages.length, sparseCount > pages.length / 2);
    if (coverage === undefined) return false;
    const drawing = await page.drawing();
    return coverageOf(drawing, page.positioned) >= coverage || drawing.shapeCount >= MIN_OUTLINED_LETTERS;
  };
}

/** A scanner's own OCR lies unseen over its picture, and doesn't say which of its digits are guesses. */
export function isScanUnderHiddenText(page: Page, drawing: Drawing): boolean {
  return drawing.hasOnlyHiddenText && coverageOf(drawing, page) >= COVERAGE.body;
}

function standsApart(word: Word, neighbour: Word | undefined): boolean {
  if (!neighbour) return true;
  const gap = Math.max(neighbour.box.left - word.box.right, word.box.left - neighbour.box.right);
  const isOnOtherLine = neighbour.box.top >= word.box.bottom || neighbour.box.bottom <= word.box.top;
  return isOnOtherLine || gap > heightOf(word.box) * CELL_GAP;
}

/** Whether numbers open cells on it, rather than only standing in sentences or numbering its headings. */
export function mayHoldTable({ words, width }: Page): boolean {
  const opensCell = (word: Word, index: number): boolean =>
    word.box.left > width * HEADING_NUMBER_ZONE && CELL_NUMBER.test(word.text) && standsApart(word, words[index - 1]);
  return words.filter(opensCell).length >= 2;
}

/** Whether its text leaves a band free that a pasted table would fit in. */
export function hasRoomForPicture(page: Page): boolean {
  const body = bodyOf(page);
  const boxes = wordsWithin(body, page).map(({ box }) => box);
  let reached = body.top;
  for (const { top, bottom } of boxes.sort((a, b) => a.top - b.top)) {
    if (top - reached >= MIN_FREE_BAND_PT) return true;
    reached = Math.max(reached, bottom);
  }
  return body.bottom - reached >= MIN_FREE_BAND_PT;
}

/** Programs cut a large picture into strips. */
function joinStrips(pictures: Box[]): Box[] {
  const joined: Box[] = [];
  const meet = (a: number, b: number): boolean => Math.abs(a - b) < 1;
  for (const picture of pictures.toSorted((a, b) => a.top - b.top)) {
    const above = joined.find(
      (box) => meet(box.left, picture.left) && meet(box.right, picture.right) && meet(box.bottom, picture.top),
    );
    if (above) above.bottom = picture.bottom;
    else joined.push({ ...picture });
  }
  return joined;
}

/** The pictures that may be tables: not logos, signatures, formulas, backgrounds, or the content of a form's cell. */
export function possibleTablePictures(page: Page, { pictures, rules }: Drawing): Box[] {
  return joinStrips(pictures).filter((picture) => {
    const centre = centreOf(picture);
    const rulesBeside = rules.filter((rule) => rule.top < centre.y && centre.y < rule.bottom);
    const isInFormCell = rulesBeside.length > 2;
    const isLabelled = page.words.some(({ box }) => picture.top < centreOf(box).y && centreOf(box).y < picture.bottom);
    return (
      widthOf(picture) >= MIN_TABLE_PICTURE_PT.width &&
      heightOf(picture) >= MIN_TABLE_PICTURE_PT.height &&
      contains(bodyOf(page), centre) &&
      !isInFormCell &&
      !isLabelled
    );
  });
}
