/** Lines whose words have been given to columns → rows, with wrapped cells joined and spanning cells spread. */
import { middleOf } from './geometry.js';
import { gapBetween } from './lines.js';
import { median, pairsOf, range, sum } from './lists.js';
import { type Entry, spreadOverRows } from './row-spans.js';
import type { Cell, Fragment, Line } from './types.js';
import { endsMidway, holdsData, isBracketed, isNumberLike, startsMidway } from './wording.js';

/** A fragment, and the columns from `first` to `last` in which it stands. */
export interface Piece extends Fragment {
  first: number;
  last: number;
}

export interface SlottedLine {
  line: Line;
  pieces: Piece[];
}

/** `row` anchors a row; `band` is a row of one full-width cell; `side` holds parts of the cells of rows near it. */
type Kind = 'row' | 'band' | 'side';

interface BodyLine extends SlottedLine {
  kind: Kind;
}

/** The lines of one cell stand closer than rows do, by at least this many line heights. */
const MIN_ROW_PADDING = 0.2;
const MIN_FULL_SHARE = 0.8;

export const columnsOf = (piece: Piece): number[] => range(piece.first, piece.last);

function pieceAt(line: SlottedLine | undefined, column: number): Piece | undefined {
  return line?.pieces.find((piece) => piece.first <= column && column <= piece.last);
}

function sharesColumn(a: SlottedLine, b: SlottedLine): boolean {
  return a.pieces.some((piece) => columnsOf(piece).some((column) => pieceAt(b, column)));
}

/** How many lines have something in each column. */
function useOfColumns(lines: SlottedLine[], columnCount: number): number[] {
  return range(0, columnCount - 1).map((column) => lines.filter((line) => pieceAt(line, column)).length);
}

/** A floating line fills only gaps of a weightier neighbour, as does a cell centred beside two rows. */
function findFloating(lines: SlottedLine[], columnCount: number): boolean[] {
  const use = useOfColumns(lines, columnCount);
  const weights = lines.map(({ pieces }) => sum(pieces.map((piece) => use[piece.first] ?? 0)));
  return lines.map((line, index) =>
    [index - 1, index + 1].some((near) => {
      const neighbour = lines[near];
      const isWeightier = (weights[near] ?? 0) > (weights[index] ?? 0) && (neighbour?.pieces.length ?? 0) > 1;
      return neighbour && isWeightier && !sharesColumn(line, neighbour);
    }),
  );
}

function continuesCell(above: SlottedLine | undefined, below: SlottedLine | undefined, column: number): boolean {
  const [start, end] = [pieceAt(above, column), pieceAt(below, column)];
  return !!start && !!end && (endsMidway(start.text) || (startsMidway(end.text) && !startsMidway(start.text)));
}

function isRow(line: SlottedLine, above: SlottedLine | undefined, columnCount: number): boolean {
  const texts = line.pieces.map((piece) => piece.text);
  if (texts.every(isBracketed) || line.pieces.every((piece) => continuesCell(above, line, piece.first))) return false;
  return texts.some(isNumberLike) || line.pieces.flatMap(columnsOf).length * 2 >= columnCount;
}

/** Whether most of a column's cells are numbers. */
function numericColumns(lines: SlottedLine[], columnCount: number): boolean[] {
  return range(0, columnCount - 1).map((column) => {
    const texts = lines.flatMap((line) => (line.pieces.length > 1 ? (pieceAt(line, column)?.text ?? []) : []));
    return texts.filter(isNumberLike).length * 2 > texts.length;
  });
}

function classify(lines: SlottedLine[], columnCount: number): BodyLine[] {
  const floating = findFloating(lines, columnCount);
  const numeric = numericColumns(lines, columnCount);
  const rowGap = usualRowGap(lines.map(({ line }) => line));
  const isTight = (above?: SlottedLine, below?: SlottedLine): boolean =>
    !!above && !!below && gapBetween(above.line, below.line) < rowGap - MIN_ROW_PADDING;

  function isBand(line: SlottedLine, { text, first, last }: Piece, index: number): boolean {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    if (last > first) return !isNumberLike(text);
    const isAmount = isNumberLike(text) && (numeric[first] || floating[index]);
    if (isAmount || continuesCell(above, line, first) || continuesCell(line, below, first)) return false;
    if (first > 0 && numeric[first] && !startsMidway(text) && !endsMidway(text)) return true;
    const isStacked = [above, below].some((near) => near?.pieces.length === 1 && sharesColumn(line, near));
    const isLastColumn = first === columnCount - 1;
    return !floating[index] && !isStacked && !isLastColumn && !isTight(above, line) && !isTight(line, below);
  }

  return lines.map((line, index) => {
    const [only, ...others] = line.pieces;
    if (only && others.length === 0) return { ...line, kind: isBand(line, only, index) ? 'band' : 'side' };
    return { ...line, kind: !floating[index] && isRow(line, lines[index - 1], columnCount) ? 'row' : 'side' };
  });
}

/** The white space between one row of data and the next, in line heights. */
export function usualRowGap(lines: Line[]): number {
  const isData = (line: Line): boolean => holdsData(line.fragments.map((fragment) => fragment.text));
  const gaps = pairsOf(lines)
    .filter((pair) => pair.every(isData))
    .map(([above, below]) => gapBetween(above, below));
  return median(gaps.filter((gap) => gap >= 0)) ?? 0;
}

/** Where each line stands, counted in rows: a side line is halfway between the rows above and below it. */
function positionsOf(section: BodyLine[]): number[] {
  let row = -1;
  return section.map(({ kind }) => (kind === 'row' ? ++row : row + 1 / 2));
}

/** A stretch of a table's body between bands. */
interface Section {
  lines: BodyLine[];
  rows: BodyLine[];
  positions: number[];
  /** Whether each column has a cell for nearly every row. */
  isFull: boolean[];
}

/** The row whose cell a side line's piece is part of. A piece that is a cell of its own keeps its place between rows. */
function positionOfPiece({ lines, rows, positions, isFull }: Section, index: number, column: number): number {
  const [line, position] = [lines[index], positions[index] ?? 0];
  const [above, below] = [Math.floor(position), Math.ceil(position)];
  const [rowAbove, rowBelow] = [rows[above], rows[below]];
  const [hasAbove, hasBelow] = [rowAbove, rowBelow].map((row) => !!pieceAt(row, column));
  if (!line || above === below || (!hasAbove && !hasBelow)) return position;
  if (!rowAbove || !rowBelow) return rowAbove ? above : below;
  if (continuesCell(lines[index - 1], line, column)) return above;
  if (continuesCell(line, lines[index + 1], column)) return below;
  const suppliesRow = line.pieces.some(
    ({ first }) => isFull[first] && !(pieceAt(rowAbove, first) && pieceAt(rowBelow, first)),
  );
  if (hasAbove !== hasBelow) return hasAbove === suppliesRow ? below : above;
  const y = middleOf(line.line);
  return y - middleOf(rowAbove.line) <= middleOf(rowBelow.line) - y ? above : below;
}

function columnToCells(section: Section, column: number): Cell[] {
  const { lines, rows } = section;
  const entries = lines.flatMap((line, lineIndex): Entry[] =>
    line.pieces
      .filter((piece) => piece.first === column)
      .map((piece) => ({
        position: positionOfPiece(section, lineIndex, column),
        lineIndex,
        cell: [piece.tokens],
      })),
  );
  return spreadOverRows(entries, Math.max(rows.length, 1), column === 0);
}

function sectionToRows(lines: BodyLine[], columnCount: number): Cell[][] {
  const rows = lines.filter(({ kind }) => kind === 'row');
  const isFull = useOfColumns(lines, columnCount).map((count) => count >= rows.length * MIN_FULL_SHARE);
  const section = { lines, rows, positions: positionsOf(lines), isFull };
  const columns = range(0, columnCount - 1).map((column) => columnToCells(section, column));
  return range(0, Math.max(section.rows.length - 1, 0)).map((row) => {
    const cells = columns.map((column) => column[row] ?? []);
    for (const { first, last } of section.rows[row]?.pieces ?? []) {
      for (const column of range(first + 1, last)) if (cells[column]?.length === 0) cells[column] = cells[first] ?? [];
    }
    return cells;
  });
}

export function linesToRows(lines: SlottedLine[], columnCount: number): Cell[][] {
  const sections: BodyLine[][] = [];
  for (const line of classify(lines, columnCount)) {
    const section = sections.at(-1);
    if (section && line.kind !== 'band' && section[0]?.kind !== 'band') section.push(line);
    else sections.push([line]);
  }
  return sections.flatMap((section) =>
    section[0]?.kind === 'band'
      ? [Array<Cell>(columnCount).fill([section[0].line.tokens])]
      : sectionToRows(section, columnCount),
  );
}
