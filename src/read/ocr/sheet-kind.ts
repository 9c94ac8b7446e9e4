/** Tells, without OCR, what kind of thing a picture shows. */
import type { Box } from '../../model/page.js';
import { centreOf, heightOf, transposeBox } from '../geometry.js';
import { darkShare, PX_PER_PT, type Raster } from './raster.js';
import { type Sheet, textLines } from './sheet.js';

/** Even faint print, drawn small, is darker than this. */
const FAINT_INK_LEVEL = 200;
/** Less ink than a few words have: dust, or a page number. */
const MAX_BLANK_INK_SHARE = 0.0002;
/** Dense print covers a tenth of its page. */
const PHOTOGRAPH = { level: 150, minDarkShare: 0.2 };
const MIN_WRITTEN_LINES = 3;
const MIN_TABLE = { columns: 2, rows: 2, cells: 6, shareOfPhrases: 0.5 };
/** A plot has a grid too, but few of its squares have anything written in them. */
const MIN_CELLS_PER_SQUARE = 0.4;
const SAME_RULE_PX = 2 * PX_PER_PT;

const wholeOf = ({ width, height }: Raster): Box => ({ left: 0, top: 0, right: width, bottom: height });

export function isBlank(picture: Raster): boolean {
  return darkShare(picture, wholeOf(picture), FAINT_INK_LEVEL) <= MAX_BLANK_INK_SHARE;
}

/** Whether a page that OCR can't read is writing all the same, and not a photograph or a drawing. */
export function holdsWriting(picture: Raster, sheet: Sheet): boolean {
  const isPhotograph = darkShare(picture, wholeOf(picture), PHOTOGRAPH.level) >= PHOTOGRAPH.minDarkShare;
  return !isPhotograph && textLines(sheet).length >= MIN_WRITTEN_LINES;
}

function rowsBetween(rules: Box[]): number {
  const levels = rules.filter((rule) => heightOf(rule) === 0).map(({ top }) => Math.round(top / SAME_RULE_PX));
  return Math.max(0, new Set(levels).size - 1);
}

/** Whether its phrases stand in rows and columns, ruled or not. */
export function looksLikeTable({ phrases, rules }: Sheet): boolean {
  const boxes = phrases.filter(({ blobs }) => blobs.length > 1).map(({ box }) => box);
  const isCell = (box: Box): boolean => {
    const { y } = centreOf(box);
    const row = boxes.filter(({ top, bottom }) => top < y && y < bottom);
    const column = boxes.filter(({ left, right }) => left < box.right && box.left < right);
    return row.length >= MIN_TABLE.columns && column.length >= MIN_TABLE.rows;
  };
  const squares = rowsBetween(rules) * rowsBetween(rules.map(transposeBox));
  const needed = Math.max(MIN_TABLE.cells, squares * MIN_CELLS_PER_SQUARE, boxes.length * MIN_TABLE.shareOfPhrases);
  return boxes.filter(isCell).length >= needed;
}
