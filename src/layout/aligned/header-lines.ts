/** Decides which of the lines above a table's body are its header, and which are titles or text. */
import type { Box } from '../../model/page.js';
import { centreXOf, type Extent, extentOf, centreYOf, overlapOf, widthOf } from '../geometry.js';
import { gapBetween } from '../lines.js';
import type { Piece, LineInColumns } from '../body-lines.js';
import type { Line } from '../types.js';
import { endsSentence, isBracketed, isCaption, isProse, startsMidway, wordCount } from '../text-shapes.js';
import { insertColumn, overlapping } from './columns.js';
import { MIN_EXTRA_GAP_APART, isStatement, MAX_COLUMNS, MAX_GAP_IN_TABLE } from './data-lines.js';
import { type Fit, fitHeaderLine, type HeadedColumn, withHeading } from './header-fit.js';

export interface Surroundings {
  /** The first line of the body. */
  bodyTop: Line;
  /** The white space between rows, in line heights. */
  rowGap: number;
  rules: Box[];
}

/** `maybe`: header only if a line above it is. */
type IsHeader = 'yes' | 'maybe' | 'no';

// Misalignment for each piece, in character widths.
const CLOSE_FIT = 3.5;
const LOOSE_FIT = 10;
const MAX_WORDS_IN_LONE_HEADING = 7;
const MAX_WORDS_IN_LINE = 3 * MAX_COLUMNS;
/** In line heights. */
const MAX_GAP_UNDER_HEADER = 5;
/** How many lines further up bear on the reading of a line. Staggered headings take every other line. */
const LINES_IN_VIEW = 2;
const MIN_RULE_SHARE = 0.8;

const MEASUREMENT = /^-?\d+[.,]\d{2,}$/;

function isRuledOff(above: Line, below: Line, table: Extent, rules: Box[]): boolean {
  const between = rules.filter((rule) => rule.top > centreYOf(above) && rule.bottom < centreYOf(below));
  const length = between.reduce((total, rule) => total + Math.max(overlapOf(rule, table), 0), 0);
  return length >= MIN_RULE_SHARE * widthOf(table);
}

function mayBeHeader(line: Line): boolean {
  const texts = line.fragments.map((fragment) => fragment.text);
  if (line.tokens.length > MAX_WORDS_IN_LINE || isStatement(line) || line.running) return false;
  if (texts.some((text) => endsSentence(text) || MEASUREMENT.test(text))) return false;
  return texts.length > 1 || !texts.some((text) => isCaption(text) || text.includes('='));
}

/** A line of one fragment may be a title, the top of one tall heading, or a heading over several columns. */
function judgeLonePiece(piece: Piece, line: Line, columns: HeadedColumn[], below: LineInColumns | undefined): IsHeader {
  if (wordCount(piece.text) > MAX_WORDS_IN_LONE_HEADING && !piece.text.endsWith(')')) return 'no';
  const table = extentOf(columns.map(withHeading));
  const under = below?.pieces.find((other) => other.first === piece.first && other.last === piece.last);
  const isSingle = piece.first === piece.last;
  if (isSingle && (!columns[piece.first]?.heading || (under && startsMidway(under.text)))) return 'yes';
  if (piece.first === 0) {
    const isIndented = under && Math.abs(piece.left - under.left) >= line.charWidth / 2;
    return isSingle && isIndented && !/\d/.test(piece.text) ? 'yes' : 'maybe';
  }
  const isCentred = Math.abs(centreXOf(piece) - centreXOf(table)) <= CLOSE_FIT * line.charWidth;
  return isCentred && (!isSingle || below?.pieces.length === columns.length) ? 'maybe' : 'yes';
}

function judgeAsHeader(line: Line, fit: Fit, columns: HeadedColumn[], below: LineInColumns | undefined): IsHeader {
  const [first, ...others] = fit.pieces;
  if (!first || fit.pieces.some((piece) => isProse(piece.text))) return 'no';
  const misfit = fit.cost / fit.pieces.length;
  if (line.fragments.length > 1) return misfit <= LOOSE_FIT ? 'yes' : 'no';
  if (others.length > 0) {
    const isCapitalised = others.every((piece) => !/^\p{Ll}/u.test(piece.text));
    if (misfit <= CLOSE_FIT && isCapitalised && fit.pieces.length === columns.length) return 'yes';
    return isProse(line.fragments[0]?.text ?? '') ? 'no' : 'maybe';
  }
  const verdict = judgeLonePiece(first, line, columns, below);
  return verdict === 'yes' && misfit > CLOSE_FIT + (first.last - first.first) * 2 ? 'maybe' : verdict;
}

function noteHeadings(columns: HeadedColumn[], pieces: Piece[]): void {
  for (const piece of pieces) {
    const column = columns[piece.first];
    if (!column || piece.first !== piece.last) continue;
    column.heading = extentOf([column.heading ?? piece, piece]);
    if (!isBracketed(piece.text)) column.hasName = true;
  }
}

/** Takes the lines above the body, nearest first, and returns those that are header, top first. */
export function findHeaderLines(above: Line[], dataColumns: Extent[], surroundings: Surroundings): LineInColumns[] {
  const { bodyTop, rowGap, rules } = surroundings;
  const columns: HeadedColumn[] = dataColumns.map(({ left, right }) => ({ left, right }));
  const table = extentOf(columns);
  const header: LineInColumns[] = [];
  let certain = 0;
  let headerGap = Infinity;
  for (const [index, line] of above.entries()) {
    const below = header.at(-1);
    const gap = gapBetween(line, below?.line ?? bodyTop);
    if (gap > (below ? MAX_GAP_IN_TABLE : MAX_GAP_UNDER_HEADER) || !mayBeHeader(line)) break;
    const fit = fitHeaderLine(line, columns, above.slice(index + 1, index + 1 + LINES_IN_VIEW));
    const verdict = fit ? judgeAsHeader(line, fit, columns, below) : 'no';
    if (!fit || verdict === 'no') break;
    const hasNames = header.some(({ pieces }) => pieces.length > 1 && !pieces.every(({ text }) => isBracketed(text)));
    const isSetOff =
      below &&
      hasNames &&
      (gap > Math.min(rowGap, headerGap) + MIN_EXTRA_GAP_APART || isRuledOff(line, below.line, table, rules));
    const fillsGap = fit.pieces.some((piece) => !columns[piece.first]?.heading);
    const fitsClosely = fit.cost <= CLOSE_FIT * fit.pieces.length && line.fragments.length > 1;
    if (isSetOff && !(fitsClosely && (fillsGap || gap <= rowGap + 2 * MIN_EXTRA_GAP_APART))) break;
    if (below) headerGap = Math.max(gap, Number.isFinite(headerGap) ? headerGap : 0);
    header.push({ line, pieces: fit.pieces });
    noteHeadings(columns, fit.pieces);
    if (verdict === 'yes') certain = header.length;
  }
  return header.slice(0, certain).reverse();
}

/** Adds a column for each heading that stands over no data, while its neighbours have headings of their own. */
export function withEmptyColumns(dataColumns: Extent[], header: LineInColumns[]): Extent[] {
  const columns = [...dataColumns];
  const fragments = header.flatMap(({ line }) => line.fragments);
  for (const fragment of fragments) {
    if (overlapping(columns, fragment).length > 0) continue;
    const neighbours = [
      columns.findLast((column) => column.right <= fragment.left),
      columns.find((column) => column.left >= fragment.right),
    ];
    const stacked = fragments.filter((other) => overlapOf(other, fragment) > 0);
    const standsAlone = stacked.every((other) => overlapping(dataColumns, other).length !== 1);
    const isHeaded = (column?: Extent): boolean =>
      !column ||
      header.some(({ line }) => line.fragments.includes(fragment) && overlapping(line.fragments, column).length > 0);
    const isOutside = neighbours.includes(undefined);
    const hasOwnHeading = (column?: Extent): boolean => !column || overlapping(fragments, column).length > 0;
    if (standsAlone && neighbours.every(isOutside ? hasOwnHeading : isHeaded))
      insertColumn(columns, { left: fragment.left, right: fragment.right });
  }
  return columns;
}
