/** Lines whose words have been given to columns → rows, with wrapped cells joined and spanning cells spread. */
import {
  type BodyLine,
  classifyBodyLines,
  continuesCell,
  pieceAt,
  type LineInColumns,
  lineCountsByColumn,
} from './body-lines.js';
import { centreYOf } from './geometry.js';
import { range } from '../model/lists.js';
import { type Entry, spreadOverRows } from './row-spans.js';
import { bandRow, type Cell } from './types.js';

const MIN_FULL_SHARE = 0.8;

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
  if (!line || above === below) return position;
  const [rowAbove, rowBelow] = [rows[above], rows[below]];
  const [hasAbove, hasBelow] = [rowAbove, rowBelow].map((row) => !!pieceAt(row, column));
  if (!hasAbove && !hasBelow) return position;
  if (!rowAbove || !rowBelow) return rowAbove ? above : below;
  if (continuesCell(lines[index - 1], line, column)) return above;
  if (continuesCell(line, lines[index + 1], column)) return below;
  const suppliesRow = line.pieces.some(
    ({ first }) => isFull[first] && !(pieceAt(rowAbove, first) && pieceAt(rowBelow, first)),
  );
  if (hasAbove !== hasBelow) return hasAbove === suppliesRow ? below : above;
  const y = centreYOf(line.line);
  return y - centreYOf(rowAbove.line) <= centreYOf(rowBelow.line) - y ? above : below;
}

function columnToCells(section: Section, column: number, earlier: Cell[][]): Cell[] {
  const { lines, rows } = section;
  const entries: Entry[] = [];
  lines.forEach(({ pieces }, lineIndex) => {
    for (const { first, tokens } of pieces) {
      if (first !== column) continue;
      entries.push({ position: positionOfPiece(section, lineIndex, column), lineIndex, cell: [tokens] });
    }
  });
  return spreadOverRows(entries, Math.max(rows.length, 1), earlier);
}

function sectionToRows(lines: BodyLine[], columnCount: number): Cell[][] {
  const rows = lines.filter(({ kind }) => kind === 'row');
  const isFull = lineCountsByColumn(lines, columnCount).map((count) => count >= rows.length * MIN_FULL_SHARE);
  const section = { lines, rows, positions: positionsOf(lines), isFull };
  const columns: Cell[][] = [];
  for (const column of range(0, columnCount - 1)) columns.push(columnToCells(section, column, columns));
  return range(0, Math.max(section.rows.length - 1, 0)).map((row) => {
    const cells = columns.map((column) => column[row] ?? []);
    for (const { first, last } of section.rows[row]?.pieces ?? []) {
      for (const column of range(first + 1, last)) if (cells[column]?.length === 0) cells[column] = cells[first] ?? [];
    }
    return cells;
  });
}

export function linesToRows(lines: LineInColumns[], columnCount: number): Cell[][] {
  const sections: BodyLine[][] = [];
  for (const line of classifyBodyLines(lines, columnCount)) {
    const section = sections.at(-1);
    if (section && line.kind !== 'band' && section[0]?.kind !== 'band') section.push(line);
    else sections.push([line]);
  }
  return sections.flatMap((section) =>
    section[0]?.kind === 'band' ? [bandRow(section[0].line.tokens, columnCount)] : sectionToRows(section, columnCount),
  );
}
