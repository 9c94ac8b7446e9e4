/** Finds the lines just above and below a table's rows of data that still belong to its body. */
import { centreXOf, type Extent, extentOf, overlapOf } from '../geometry.js';
import { gapBetween } from '../lines.js';
import { sum } from '../../model/lists.js';
import { columnsOf, type Piece } from '../body-lines.js';
import type { Fragment, Line } from '../types.js';
import {
  endsMidway,
  endsSentence,
  isBracketed,
  isCaption,
  isNumberLike,
  isProse,
  startsMidway,
} from '../text-shapes.js';
import { findColumns, assignToColumns } from './columns.js';
import { MIN_EXTRA_GAP_APART, isDataLine, isStatement, MAX_COLUMNS } from './data-lines.js';

/** How far a band may be from the centre of its table, as a share of the table's width. */
const MAX_BAND_OFF_CENTRE = 0.06;
const MAX_WORDS_IN_TAIL = 3;

const UNIT_AT_END = /[)\]]$/;

function piecesIn(line: Line | undefined, columns: Extent[]): Piece[] {
  return line && line.fragments.length <= MAX_COLUMNS ? assignToColumns(line, columns).pieces : [];
}

const pieceUnder = (piece: Piece, others: Piece[]): Piece | undefined =>
  others.find((other) => other.first === piece.first);

/** The top half of cells that are wrapped round the first row, or that run on into it. */
function isTopOfRow(line: Line, row: Line, after: Line | undefined): boolean {
  if (line.fragments.length >= row.fragments.length) return false;
  const under = (fragment: Fragment, other?: Line): Fragment | undefined =>
    other?.fragments.find((lower) => overlapOf(lower, fragment) > 0);
  return line.fragments.every((fragment) => {
    const { text } = fragment;
    if (under(fragment, row)) return isNumberLike(text) && endsMidway(text);
    const bottomHalf = after && after.fragments.length < row.fragments.length ? under(fragment, after) : undefined;
    if (/^\d/.test(text) && endsMidway(text)) return true;
    return !!bottomHalf && !isBracketed(text) && (isNumberLike(text) || !isNumberLike(bottomHalf.text));
  });
}

/** A lone line between the header and the first row that names the rows, rather than ending a heading. */
function isOpeningBand(line: Line, above: Line[], columns: Extent[], laterBands: Line[]): boolean {
  const [piece, ...others] = line.fragments.length === 1 ? piecesIn(line, columns) : [];
  if (!piece || others.length > 0 || startsMidway(piece.text)) return false;
  if (!above.some((other) => other.fragments.length > 1) || endsSentence(piece.text)) return false;
  const table = extentOf(columns);
  const reach = MAX_BAND_OFF_CENTRE * (table.right - table.left);
  const isLike = (other: Extent): boolean =>
    Math.abs(centreXOf(other) - centreXOf(line)) <= reach || Math.abs(other.left - line.left) < line.charWidth;
  const heading = above.map((other) => pieceUnder(piece, piecesIn(other, columns))).find(Boolean);
  const isPastHeading = !!heading && (UNIT_AT_END.test(heading.text) || /\d/.test(piece.text));
  return laterBands.some(isLike) || piece.last > piece.first || (isPastHeading && (piece.first === 0 || isLike(table)));
}

/** The index of the body's first line, given that of its first data line. Lines before `floor` are taken. */
export function bodyStart(lines: Line[], floor: number, first: number, last: number): number {
  const columns = findColumns(lines.slice(first, last + 1));
  const lineAbove = (index: number): Line | undefined => (index > floor ? lines[index - 1] : undefined);
  let start = first;
  const [top, row] = [lineAbove(start), lines[first]];
  if (top && row && gapBetween(top, row) < MIN_EXTRA_GAP_APART && isTopOfRow(top, row, lines[first + 1])) start--;
  const band = lineAbove(start);
  const above = lines.slice(Math.max(start - 4, floor), Math.max(start - 1, floor)).reverse();
  const laterBands = lines
    .slice(first, last)
    .filter((line) => line.fragments.length === 1 && !startsMidway(line.fragments[0]?.text ?? ''))
    .filter((line) => !isNumberLike(line.fragments[0]?.text ?? ''));
  return band && isOpeningBand(band, above, columns, laterBands) ? start - 1 : start;
}

function isTail(line: Line, previous: Line, beforePrevious: Line | undefined, columns: Extent[]): boolean {
  const pieces = piecesIn(line, columns);
  const texts = pieces.map((piece) => piece.text);
  if (pieces.length === 0 || line.running || isStatement(line) || texts.some(isProse) || texts.some(isCaption))
    return false;
  const isRow = pieces.length > 1 && sum(pieces.map((piece) => columnsOf(piece).length)) * 2 >= columns.length;
  if (isRow || (pieces.length > 1 && pieces[0]?.first === 0 && texts.some(isNumberLike))) return true;
  const [inPrevious, inEarlier] = [piecesIn(previous, columns), piecesIn(beforePrevious, columns)];
  return pieces.every((piece) => {
    if (piece.last > piece.first || piece.tokens.length > MAX_WORDS_IN_TAIL) return false;
    const over = pieceUnder(piece, inPrevious);
    if (over) return startsMidway(piece.text) || endsMidway(over.text);
    return !!pieceUnder(piece, inEarlier) || (isNumberLike(piece.text) && piece.first > 0);
  });
}

/** The index of the body's last line, given that of its last data line. */
export function bodyEnd(lines: Line[], last: number, columns: Extent[], rowGap: number): number {
  let end = last;
  for (
    let [previous, line] = [lines[end], lines[end + 1]];
    previous && line;
    [previous, line] = [line, lines[end + 1]]
  ) {
    const isNear = gapBetween(previous, line) <= rowGap + MIN_EXTRA_GAP_APART;
    if (!isNear || isDataLine(line) || !isTail(line, previous, lines[end - 1], columns)) break;
    end++;
  }
  return end;
}
