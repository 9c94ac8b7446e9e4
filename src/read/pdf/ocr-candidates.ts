/** Decides which pages and pictures deserve OCR. */
import type { Box, Page, Word } from '../../model/page.js';
import { areaOf, centreOf, contains, heightOf, widthOf } from '../geometry.js';
import type { TextPage } from './text-page.js';
import { plainTextOf } from './words.js';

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
const MEANINGFUL = /[\p{L}\p{N}._=*…·-]+/gu;
const MIN_MEANINGFUL_SHARE = 0.5;

const MIN_TABLE_PICTURE_PT = { width: 150, height: 24 };

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;
const inkedLength = (text: string): number => text.replace(/\s+/g, '').length;

function isGarbled(text: string): boolean {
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

function coverageOf({ marks, traced: { width, height } }: TextPage): number {
  return marks.pictures.reduce((sum, { box }) => sum + areaOf(box), 0) / (width * height);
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
export function scanTest(pages: TextPage[]): (page: TextPage) => boolean {
  const isSparse = ({ plainText }: TextPage): boolean => inkedLength(plainText) <= CHARACTERS.few;
  const isSparseDocument = pages.filter(isSparse).length > pages.length / 2;
  return (page) => {
    if (isGarbled(page.plainText)) return true;
    const isOutlined = page.marks.shapeCount >= MIN_OUTLINED_LETTERS;
    if ((!isOutlined && coverageOf(page) < COVERAGE.any) || hasUsableLayer(page)) return false;
    const coverage = coverageOfScan(page, pages.length, isSparseDocument);
    return coverage !== undefined && (isOutlined || coverageOf(page) >= coverage);
  };
}

/** A scanner's own reading tells whether the page is worth reading afresh. */
function hasUsableLayer({ text }: TextPage): boolean {
  const layer = plainTextOf(text.scanLayer);
  return inkedLength(layer) > CHARACTERS.few && !isGarbled(layer);
}

/** Whether the page is a scan with the scanner's own OCR, and no more text in sight than a stamp or header has. */
export function isScanUnderLayer(page: TextPage): boolean {
  const { text, plainText } = page;
  return text.scanLayer.length > 0 && inkedLength(plainText) <= CHARACTERS.few && coverageOf(page) >= COVERAGE.body;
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
export function possibleTablePictures({ positioned: page, pictures }: TextPage): Box[] {
  return joinStrips(pictures).filter((picture) => {
    const centre = centreOf(picture);
    const rulesBeside = page.rules.filter((rule) => rule.top < centre.y && centre.y < rule.bottom);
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
