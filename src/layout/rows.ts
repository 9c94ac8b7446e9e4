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

export const columnsOf = (piece: Piece): number[] => range(piece.first, piece.last);

function pieceAt(line: SlottedLine | undefined, column: number): Piece | undefined {
  return line?.pieces.find((piece) => piece.first <= column && column <= piece.last);
}

function sharesColumn(a: SlottedLine, b: SlottedLine): boolean {
  return a.pieces.some((piece) => columnsOf(piece).some((column) => pieceAt(b, column)));
}

/** A floating line fills only gaps of a weightier neighbour, as does a cell centred beside two rows. */
function findFloating(lines: SlottedLine[], columnCount: number): boolean[] {
  const use = range(0, columnCount - 1).map((column) => lines.filter((line) => pieceAt(line, column)).length);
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

function isRow({ pieces }: SlottedLine, above: SlottedLine | undefined, columnCount: number): boolean {
  const texts = pieces.map((piece) => piece.text);
  if (texts.length < 2 || texts.every(isBracketed)) return false;
  if (pieces.every((piece) => continuesCell(above, { pieces } as SlottedLine, piece.first))) return false;
  return holdsData(texts) || texts.some(isNumberLike) || sum(pieces.map((p) => columnsOf(p).length)) * 2 >= columnCount;
}

function classify(lines: SlottedLine[], columnCount: number): BodyLine[] {
  const floating = findFloating(lines, columnCount);
  const rowGap = usualRowGap(lines.map(({ line }) => line));
  const isTight = (above?: SlottedLine, below?: SlottedLine): boolean =>
    !!above && !!below && gapBetween(above.line, below.line) < rowGap - MIN_ROW_PADDING;

  function kindOf(line: SlottedLine, index: number): Kind {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    const [only, ...others] = line.pieces;
    if (!only || (others.length === 0 && only.last > only.first && !isNumberLike(only.text))) return 'band';
    if (floating[index]) return 'side';
    if (others.length > 0) return isRow(line, above, columnCount) ? 'row' : 'side';
    const isWrapped = continuesCell(above, line, only.first) || continuesCell(line, below, only.first);
    const isStacked = [above, below].some((near) => near?.pieces.length === 1 && sharesColumn(line, near));
    return isWrapped || isStacked || isNumberLike(only.text) || isTight(above, line) || isTight(line, below)
      ? 'side'
      : 'band';
  }

  return lines.map((line, index) => ({ ...line, kind: kindOf(line, index) }));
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

/** The row whose cell a side line's piece is part of, or nothing if the piece is a cell of its own. */
function ownerOf(section: BodyLine[], index: number, column: number, rowLines: number[], position: number): number {
  const [above, below] = [Math.floor(position), Math.ceil(position)];
  const [line, lineAbove, lineBelow] = [index, rowLines[above], rowLines[below]].map((at) => section[at ?? -1]);
  const [hasAbove, hasBelow] = [lineAbove, lineBelow].map((near) => !!pieceAt(near, column));
  if (!line || (!hasAbove && !hasBelow)) return position;
  if (!hasBelow || !lineBelow) return continuesCell(line, section[index + 1], column) && lineBelow ? position : above;
  if (!hasAbove || !lineAbove) return continuesCell(section[index - 1], line, column) && lineAbove ? position : below;
  if (continuesCell(section[index - 1], line, column)) return above;
  if (continuesCell(line, section[index + 1], column)) return below;
  const y = middleOf(line.line);
  return y - middleOf(lineAbove.line) <= middleOf(lineBelow.line) - y ? above : below;
}

function sectionToRows(section: BodyLine[], columnCount: number): Cell[][] {
  const rowLines = section.flatMap(({ kind }, index) => (kind === 'row' ? [index] : []));
  const positions = positionsOf(section);
  const rowCount = Math.max(rowLines.length, 1);
  const columns = range(0, columnCount - 1).map((column) => {
    const entries = section.flatMap((line, index): Entry[] => {
      const position = positions[index] ?? 0;
      const row = line.kind === 'row' ? position : ownerOf(section, index, column, rowLines, position);
      const pieces = line.pieces.filter((piece) => piece.first === column);
      return pieces.map((piece) => ({ position: row, lineIndex: index, cell: [piece.tokens] }));
    });
    return spreadOverRows(entries, rowCount);
  });
  return range(0, rowCount - 1).map((row) => {
    const cells = columns.map((column) => column[row] ?? []);
    for (const { first, last } of section[rowLines[row] ?? -1]?.pieces ?? []) {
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
