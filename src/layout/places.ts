/** Words → where a reader finds them in the original file. */
import type { Box, Page, Place, Word } from '../model/page.js';
import { unionOf, widthOf } from './geometry.js';

/** The characters of a word from `start` up to `end`. */
export interface WordPart {
  word: Word;
  page: Page;
  start: number;
  end: number;
}

type Point = [x: number, y: number];

/** A ten-thousandth of a page is finer than any screen shows. */
const FRACTION_STEPS = 10_000;

function boxOfPart({ word, start, end }: WordPart): Box {
  const { text, printedBox: box = word.box } = word;
  const charWidth = widthOf(box) / text.length;
  return { left: box.left + start * charWidth, right: box.left + end * charWidth, top: box.top, bottom: box.bottom };
}

function asDisplayed([x, y]: Point, { width, height, skewRad = 0, turnsToDisplay }: Page): Point {
  const [dx, dy] = [x - width / 2, y - height / 2];
  const [cos, sin] = [Math.cos(skewRad), Math.sin(skewRad)];
  let point: Point = [(dx * cos - dy * sin) / width + 1 / 2, (dx * sin + dy * cos) / height + 1 / 2];
  for (let turn = 0; turn < turnsToDisplay; turn++) point = [1 - point[1], point[0]];
  return point;
}

function displayedBox({ left, top, right, bottom }: Box, page: Page): Box {
  const tidy = (fraction: number): number =>
    Math.round(Math.min(Math.max(fraction, 0), 1) * FRACTION_STEPS) / FRACTION_STEPS;
  const corner = (x: number, y: number): Box => {
    const [across, down] = asDisplayed([x, y], page);
    return { left: across, right: across, top: down, bottom: down };
  };
  const box = unionOf([corner(left, top), corner(left, bottom), corner(right, top), corner(right, bottom)]);
  return { left: tidy(box.left), right: tidy(box.right), top: tidy(box.top), bottom: tidy(box.bottom) };
}

/** The place of the first character in a text file; in a PDF, the box round the parts on the first of their pages. */
export function placeOfParts(parts: WordPart[]): Place {
  const [first] = parts;
  if (!first) return {};
  const { source } = first.word;
  if (source) return { line: source.line, column: source.columns?.[first.start] ?? source.column + first.start };
  const bounds = unionOf(parts.filter((part) => part.page === first.page).map(boxOfPart));
  const place: Place = { page: first.page.number, box: displayedBox(bounds, first.page) };
  for (const { word } of parts) {
    if (word.ocrConfidence !== undefined) place.ocrConfidence = Math.min(place.ocrConfidence ?? 1, word.ocrConfidence);
  }
  return place;
}
