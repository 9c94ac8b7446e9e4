/** Rows of data → columns, and each line's words → the columns in which they stand. */
import { centreXOf, type Extent, extentOf, overlapOf } from '../geometry.js';
import { fragmentOf } from '../lines.js';
import { concatenated, lastOf, pairsOf, runsOf } from '../../model/lists.js';
import { type Piece, pieceOf, type LineInColumns } from '../body-lines.js';
import type { Fragment, Line } from '../types.js';
import { endsMidway, isAmount, isNumberLike } from '../text-shapes.js';
import { cellsOf, isDataLine, MAX_COLUMNS } from './data-lines.js';

interface Column extends Extent {
  /** The lines that have a cell in it. */
  lines: Set<Line>;
}

/** Two ragged halves of one column are closer to each other than this share of the way to any other column. */
const MAX_RAGGED_GAP_SHARE = 0.5;

export function overlapping(columns: Extent[], extent: Extent): number[] {
  const indexes: number[] = [];
  columns.forEach((column, index) => {
    if (overlapOf(column, extent) > 0) indexes.push(index);
  });
  return indexes;
}

export function nearestColumn(columns: Extent[], extent: Extent): number {
  let nearest = 0;
  let greatestOverlap = -Infinity;
  columns.forEach((column, index) => {
    const overlap = overlapOf(column, extent);
    if (overlap > greatestOverlap) [nearest, greatestOverlap] = [index, overlap];
  });
  return nearest;
}

export function insertColumn<T extends Extent>(columns: T[], column: T): void {
  if (columns.length >= MAX_COLUMNS) return;
  columns.splice(columns.filter((other) => centreXOf(other) < centreXOf(column)).length, 0, column);
}

function widen(column: Column, cell: Extent, line: Line): void {
  column.left = Math.min(column.left, cell.left);
  column.right = Math.max(column.right, cell.right);
  column.lines.add(line);
}

/** Text converted from a PDF may shift a whole row sideways. A full row still has one cell in each column. */
function isShifted(cells: Fragment[], columns: Column[]): boolean {
  if (cells.length !== columns.length || cells.every((cell) => overlapping(columns, cell).length > 0)) return false;
  return cells.every((cell, index) => nearestColumn(columns, cell) === index);
}

function addRow(columns: Column[], line: Line, cells: Fragment[]): void {
  const shifted = isShifted(cells, columns);
  cells.forEach((cell, index) => {
    const hits = shifted ? [index] : overlapping(columns, cell);
    const column = columns[hits[0] ?? -1];
    if (!column) insertColumn(columns, { left: cell.left, right: cell.right, lines: new Set([line]) });
    else if (hits.length === 1) widen(column, cell, line);
  });
}

function joinRaggedColumns(columns: Column[]): Column[] {
  const gapAfter = (index: number): number => {
    const [left, right] = [columns[index], columns[index + 1]];
    return left && right ? -overlapOf(left, right) : Infinity;
  };
  const areHalves = (left: Column, right: Column, run: Column[]): boolean => {
    const index = columns.indexOf(left);
    const isClose = gapAfter(index) < MAX_RAGGED_GAP_SHARE * Math.min(gapAfter(index - 1), gapAfter(index + 1));
    return isClose && run.length === 1 && ![...left.lines].some((line) => right.lines.has(line));
  };
  return runsOf(columns, areHalves).map((run) => ({ ...extentOf(run), lines: run[0].lines }));
}

/** The fullest rows go first, so that a cell which spans two columns can't make them one. */
export function findColumns(body: Line[]): Extent[] {
  const rows = body.filter(isDataLine).map((line) => ({ line, cells: cellsOf(line) }));
  let columns: Column[] = [];
  for (const { line, cells } of rows.sort((a, b) => b.cells.length - a.cells.length)) addRow(columns, line, cells);
  columns = joinRaggedColumns(columns);
  for (const line of body.filter((other) => !isDataLine(other))) addSideLine(columns, line);
  return columns.map(({ left, right }) => ({ left, right }));
}

/** A label that spans an even number of rows has a line to itself, and no data line shows its column. */
function addSideLine(columns: Column[], line: Line): void {
  for (const cell of cellsOf(line)) {
    const nearest = columns[nearestColumn(columns, cell)];
    const isOutside = cell.right < (columns[0]?.left ?? 0) || cell.left > (columns.at(-1)?.right ?? 0);
    const clearance = nearest ? -overlapOf(nearest, cell) / line.charWidth : 0;
    if (clearance > (isOutside ? 0 : 1) && (isOutside || line.fragments.length > 1 || isNumberLike(cell.text))) {
      insertColumn(columns, { left: cell.left, right: cell.right, lines: new Set() });
    }
  }
}

/** A cell that reaches into several columns is parted if each of its words keeps to one, and otherwise spans them. */
function piecesOf(cell: Fragment, columns: Extent[], mayPart: boolean): Piece[] {
  const hits = overlapping(columns, cell);
  const first = hits[0] ?? nearestColumn(columns, cell);
  const whole = [pieceOf(cell, first, hits.at(-1))];
  if (hits.length < 2 || !mayPart) return whole;
  const words = cell.tokens.map((token) => ({ token, column: nearestColumn(columns, token.word.box) }));
  const parts = runsOf(words, (left, right) => right.column <= left.column || right.token.before === '').map((run) =>
    pieceOf(fragmentOf(run.map(({ token }) => token)), run[0].column),
  );
  const breaksAmount = parts.some(({ text }) => text.startsWith('±') || endsMidway(text));
  if (!breaksAmount && parts.length === hits.length && parts.some(({ text }) => isNumberLike(text))) return parts;
  return isNumberLike(cell.text) ? [pieceOf(cell, nearestColumn(columns, cell))] : whole;
}

/** Two numbers of a crooked row that fall in one column move apart, where a column beside it is free. */
function moveApart(pieces: Piece[], columnCount: number): void {
  pairsOf(pieces).forEach(([left, right], index) => {
    if (left.first !== right.first || !isAmount(left.text) || !isAmount(right.text)) return;
    if (left.first - 1 > (pieces[index - 1]?.last ?? -1)) left.first = left.last = left.first - 1;
    else if (right.last + 1 < (pieces[index + 2]?.first ?? columnCount)) right.first = right.last = right.last + 1;
  });
}

export function assignToColumns(line: Line, columns: Extent[]): LineInColumns {
  const cells = cellsOf(line);
  const pieces = concatenated(cells.map((cell) => piecesOf(cell, columns, cells.length > 1)));
  moveApart(pieces, columns.length);
  const merged = runsOf(pieces, (left, right) => right.first <= left.last).map((run) =>
    run.length === 1
      ? run[0]
      : pieceOf(fragmentOf(run.flatMap((piece) => piece.tokens)), run[0].first, lastOf(run).last),
  );
  return { line, pieces: merged };
}
