/** The filled cells of a worksheet or CSV file → a grid without empty rows and columns. */
import type { DraftSheet, DraftText, SheetHead } from '../../model/draft.js';
import { UnreadableError } from '../../model/errors.js';
import { groupBy } from '../../model/lists.js';
import { lastIndexAtMost } from '../../model/search.js';
import { cellText } from './text.js';

/** 0-based rows or columns, both ends included. */
export interface Span {
  first: number;
  last: number;
}

export interface SheetCell {
  rows: Span;
  columns: Span;
  content: DraftText;
}

/** Rows or columns that take no room, so that their neighbours touch. */
export interface Hidden {
  rows: ReadonlySet<number>;
  columns: ReadonlySet<number>;
}

const LETTER_COUNT = 26;
const MAX_GRID_POSITIONS = 10_000_000;
const NOTHING_HIDDEN: Hidden = { rows: new Set(), columns: new Set() };

export const EMPTY_CELL = cellText('', {});

export const spanAt = (index: number): Span => ({ first: index, last: index });

/** `A` for 0, `AA` for 26. */
export function columnLabel(column: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (column % LETTER_COUNT));
  return column < LETTER_COUNT ? letter : columnLabel(Math.floor(column / LETTER_COUNT) - 1) + letter;
}

export const rowLabel = (row: number): string => String(row + 1);

/** The 0-based position of a cell such as `F12`. */
export function parseCellName(name: string): { row: number; column: number } | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(name.toUpperCase()) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = column * LETTER_COUNT + letter.charCodeAt(0) - 'A'.charCodeAt(0) + 1;
  return { row: Number(digits) - 1, column: column - 1 };
}

function startsOf(spans: Span[]): number[] {
  return [...new Set(spans.map(({ first }) => first))].sort((a, b) => a - b);
}

/** A row or column that a merged cell covers is not empty. */
function headsOf(starts: number[], covers: Span[], hidden: ReadonlySet<number>, label: typeof rowLabel): SheetHead[] {
  const coversByStart = groupBy(covers, ({ first }) => first);
  let firstUncovered = 0;
  return starts.map((start) => {
    while (firstUncovered < start && hidden.has(firstUncovered)) firstUncovered++;
    const followsGap = firstUncovered < start;
    for (const { last } of coversByStart.get(start) ?? [spanAt(start)]) {
      firstUncovered = Math.max(firstUncovered, last + 1);
    }
    return { label: label(start), followsGap };
  });
}

export function cellsToSheet(cells: SheetCell[], name?: string, hidden = NOTHING_HIDDEN): DraftSheet {
  const rowSpans = cells.map((cell) => cell.rows);
  const [rowStarts, columnStarts] = [startsOf(rowSpans), startsOf(cells.map((cell) => cell.columns))];
  if (rowStarts.length * columnStarts.length > MAX_GRID_POSITIONS) {
    throw new UnreadableError(
      `${name === undefined ? 'The table' : `Sheet “${name}”`} has ${rowStarts.length} rows of ${columnStarts.length} columns, which is too many. Save the exposure calculation on its own.`,
    );
  }
  const rows = rowStarts.map(() => Array<DraftText>(columnStarts.length).fill(EMPTY_CELL));
  for (const cell of cells) {
    const left = lastIndexAtMost(columnStarts, cell.columns.first);
    const right = lastIndexAtMost(columnStarts, cell.columns.last);
    const bottom = lastIndexAtMost(rowStarts, cell.rows.last);
    for (let row = lastIndexAtMost(rowStarts, cell.rows.first); row <= bottom; row++) {
      rows[row]?.fill(cell.content, left, right + 1);
    }
  }
  // A title that is merged across the sheet doesn't close the gap between two tables below it.
  const besideOthers = [...groupBy(cells, (cell) => cell.rows.first).values()].filter((row) => row.length > 1);
  const columnSpans = besideOthers.flat().map((cell) => cell.columns);
  return {
    kind: 'sheet',
    name,
    rows,
    rowHeads: headsOf(rowStarts, rowSpans, hidden.rows, rowLabel),
    columnHeads: headsOf(columnStarts, columnSpans, hidden.columns, columnLabel),
  };
}
