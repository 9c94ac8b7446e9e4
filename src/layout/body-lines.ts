/** Tells what part each line of a table's body plays, once its words have been given to columns. */
import { gapBetween } from './lines.js';
import { median, pairsOf, range, sum } from '../model/lists.js';
import type { Fragment, Line } from './types.js';
import { endsMidway, holdsData, isBracketed, isNumberLike, startsMidway } from './text-shapes.js';

/** A fragment, and the columns from `first` to `last` in which it stands. */
export interface Piece extends Fragment {
  first: number;
  last: number;
}

export interface LineInColumns {
  line: Line;
  pieces: Piece[];
}

/** `row` anchors a row; `band` is a row of one full-width cell; `side` holds parts of the cells of rows near it. */
type Kind = 'row' | 'band' | 'side';

export interface BodyLine extends LineInColumns {
  kind: Kind;
}

/** The lines of one cell stand closer than rows do, by at least this many line heights. */
const MIN_ROW_PADDING = 0.2;

export function pieceOf({ left, right, tokens, text }: Fragment, first: number, last = first): Piece {
  return { left, right, tokens, text, first, last };
}

export const columnsOf = (piece: Piece): number[] => range(piece.first, piece.last);

export function pieceAt(line: LineInColumns | undefined, column: number): Piece | undefined {
  return line?.pieces.find((piece) => piece.first <= column && column <= piece.last);
}

function sharesColumn(a: LineInColumns, b: LineInColumns): boolean {
  return a.pieces.some((piece) => b.pieces.some((other) => other.first <= piece.last && piece.first <= other.last));
}

/** How many lines have something in each column. */
export function lineCountsByColumn(lines: LineInColumns[], columnCount: number): number[] {
  return range(0, columnCount - 1).map((column) => lines.filter((line) => pieceAt(line, column)).length);
}

/** A floating line fills only gaps of a weightier neighbour, as does a cell centred beside two rows. */
function findFloating(lines: LineInColumns[], columnCount: number): boolean[] {
  const use = lineCountsByColumn(lines, columnCount);
  const isWrappedAround = (index: number): boolean => {
    const [top, bottom] = [lines[index - 1], lines[index + 1]];
    return !!top?.pieces.every((piece) => continuesCell(top, bottom, piece.first));
  };
  const weights = lines.map(({ pieces }, index) =>
    isWrappedAround(index) ? Infinity : sum(pieces.map((piece) => use[piece.first] ?? 0)),
  );
  return lines.map((line, index) =>
    [index - 1, index + 1].some((near) => {
      const neighbour = lines[near];
      const isWeightier = (weights[near] ?? 0) > (weights[index] ?? 0) && (neighbour?.pieces.length ?? 0) > 1;
      return neighbour && isWeightier && !sharesColumn(line, neighbour);
    }),
  );
}

export function continuesCell(
  above: LineInColumns | undefined,
  below: LineInColumns | undefined,
  column: number,
): boolean {
  const [start, end] = [pieceAt(above, column), pieceAt(below, column)];
  return !!start && !!end && (endsMidway(start.text) || (startsMidway(end.text) && !startsMidway(start.text)));
}

function isRow(line: LineInColumns, above: LineInColumns | undefined, columnCount: number, isTight: boolean): boolean {
  const texts = line.pieces.map((piece) => piece.text);
  const continuing = line.pieces.filter((piece) => continuesCell(above, line, piece.first));
  if (texts.every(isBracketed) || continuing.length === texts.length) return false;
  if (sum(line.pieces.map(({ first, last }) => last - first + 1)) * 2 >= columnCount) return true;
  return texts.some(isNumberLike) && continuing.length === 0 && !(isTight && above && sharesColumn(line, above));
}

/** Whether most of a column's cells are numbers. */
function numericColumns(lines: LineInColumns[], columnCount: number): boolean[] {
  return range(0, columnCount - 1).map((column) => {
    const texts = lines.flatMap((line) => (line.pieces.length > 1 ? (pieceAt(line, column)?.text ?? []) : []));
    return texts.filter(isNumberLike).length * 2 > texts.length;
  });
}

export function classifyBodyLines(lines: LineInColumns[], columnCount: number): BodyLine[] {
  const floating = findFloating(lines, columnCount);
  const numeric = numericColumns(lines, columnCount);
  const rowGap = usualRowGap(lines.map(({ line }) => line));
  const isTight = (above?: LineInColumns, below?: LineInColumns): boolean =>
    !!above && !!below && gapBetween(above.line, below.line) < rowGap - MIN_ROW_PADDING;

  function isBand(line: LineInColumns, { text, first, last }: Piece, index: number): boolean {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    if (last > first) return !isNumberLike(text);
    const isValue = isNumberLike(text) && (numeric[first] || floating[index]);
    if (isValue || continuesCell(above, line, first) || continuesCell(line, below, first)) return false;
    if (first > 0 && numeric[first] && !startsMidway(text) && !endsMidway(text)) return true;
    const isStacked = [above, below].some((near) => near?.pieces.length === 1 && sharesColumn(line, near));
    const isLastColumn = first === columnCount - 1;
    return !floating[index] && !isStacked && !isLastColumn && !isTight(above, line) && !isTight(line, below);
  }

  function kindOf(line: LineInColumns, index: number): Kind {
    const [only] = line.pieces;
    if (only && line.pieces.length === 1) return isBand(line, only, index) ? 'band' : 'side';
    const above = lines[index - 1];
    return !floating[index] && isRow(line, above, columnCount, isTight(above, line)) ? 'row' : 'side';
  }

  return lines.map((assigned, index) => ({
    line: assigned.line,
    pieces: assigned.pieces,
    kind: kindOf(assigned, index),
  }));
}

/** The white space between one row of data and the next, in line heights. */
export function usualRowGap(lines: Line[]): number {
  const isData = (line: Line): boolean => holdsData(line.fragments.map((fragment) => fragment.text));
  const gaps = pairsOf(lines)
    .filter((pair) => pair.every(isData))
    .map(([above, below]) => gapBetween(above, below));
  return median(gaps.filter((gap) => gap >= 0)) ?? 0;
}
