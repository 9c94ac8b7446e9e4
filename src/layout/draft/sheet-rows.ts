/** Tells what part each row of a sheet may play, and parts tables that stand side by side. */
import type { Passage } from '../../model/blocks.js';
import type { DraftSheet } from '../../model/draft.js';
import { pairsOf, range, runsOf } from '../../model/lists.js';
import { EMPTY_PASSAGE } from '../../model/passages.js';
import { isAmount, isProse } from '../text-shapes.js';
import { filledCellsOf, type Row } from './tables.js';

export interface SheetRow {
  cells: Row;
  followsGap: boolean;
  /** Shares a merged cell with the row above, so that no block may end between the two. */
  isTiedAbove: boolean;
  /** The columns in which a cell with text starts. */
  columns: number[];
  amountColumns: number[];
  /** Holds values rather than headings. */
  isData: boolean;
}

/** A label, its symbol, its value and its unit. */
const MAX_CELLS_IN_ENTRY = 4;

function describeRow(cells: Row, above: Row | undefined, followsGap: boolean): SheetRow {
  const columns = cells.flatMap((cell, column) => (cell.text !== '' && cell !== cells[column - 1] ? column : []));
  const amountColumns = columns.filter((column) => isAmount(cells[column]?.text ?? ''));
  // Alone in its row, `802.11b` or `2.4 GHz` names the rows below it.
  const isName = columns.length === 1 && /\p{L}/u.test(cells[columns[0] ?? 0]?.text ?? '');
  const isData = !isName && amountColumns.length >= (columns.length <= MAX_CELLS_IN_ENTRY ? 1 : 2);
  const isTiedAbove = columns.some((column) => cells[column] === above?.[column]);
  return { cells, followsGap, isTiedAbove, columns, amountColumns, isData };
}

function withinColumns(rows: SheetRow[], from: number, to: number): SheetRow[] {
  const masked = (cell: Passage, column: number, cells: Row): Passage =>
    column >= from && column < to && cell !== cells[from - 1] ? cell : EMPTY_PASSAGE;
  return rows
    .map(({ cells }) => cells.map(masked))
    .filter((cells) => filledCellsOf(cells).length > 0)
    .map((cells, index, kept) => describeRow(cells, kept[index - 1], index === 0));
}

/** An empty column may also be a spacer inside one table, whose rows then run on across it under other headings. */
function areSeparateTables(rows: SheetRow[], from: number, split: number): boolean {
  const sides = [(column: number) => column >= from && column < split, (column: number) => column >= split];
  const [left, right] = sides.map((isOnSide) => {
    const holdsAmount = ({ amountColumns }: SheetRow): boolean => amountColumns.some(isOnSide);
    const header = rows.slice(0, rows.findIndex(holdsAmount)).findLast(({ columns }) => columns.some(isOnSide));
    const headings = header?.columns.filter(isOnSide).map((column) => header.cells[column]?.text);
    return { first: rows.findIndex(holdsAmount), count: rows.filter(holdsAmount).length, heading: headings?.[0] };
  });
  if (!left?.count || !right?.count) return false;
  if (left.heading !== undefined && left.heading === right.heading) return true;
  const hasOwnLabels = rows.every(({ amountColumns }) => !amountColumns.includes(split));
  const isListed = left.heading === undefined || right.heading === undefined;
  return hasOwnLabels && (left.first !== right.first || left.count !== right.count || isListed);
}

/** The tables from left to right, one below the other. */
function unfoldSideBySide(rows: SheetRow[], { columnHeads }: DraftSheet): SheetRow[] {
  const used = new Set(rows.flatMap(({ columns }) => columns));
  const isCovered = (column: number): boolean =>
    rows.some(({ cells, columns }) => columns.length > 1 && cells[column]?.text !== '');
  const starts = [0];
  for (const column of range(1, columnHeads.length - 1)) {
    const followsGap = used.has(column) && (columnHeads[column]?.followsGap || !isCovered(column - 1));
    if (followsGap && areSeparateTables(rows, starts.at(-1) ?? 0, column)) starts.push(column);
  }
  if (starts.length === 1) return rows;
  return pairsOf([...starts, Infinity]).flatMap(([from, to]) => withinColumns(rows, from, to));
}

export function sheetToRows(sheet: DraftSheet): SheetRow[] {
  const rows = sheet.rows.map((cells, index) =>
    describeRow(cells, sheet.rows[index - 1], sheet.rowHeads[index]?.followsGap ?? false),
  );
  return runsOf(rows, (_, row) => !row.followsGap).flatMap((group) => unfoldSideBySide(group, sheet));
}

/** A title, a remark, or labels with their values: nothing that the columns of the table below it would explain. */
export function standsApartFrom({ cells, columns, isData }: SheetRow, below: SheetRow): boolean {
  const texts = columns.map((column) => cells[column]?.text ?? '');
  const [first = 0] = columns;
  const startsAtLeft = first <= (below.columns[0] ?? 0);
  if (texts.length === 1) return startsAtLeft || texts.some(isProse) || isData;
  if (texts[0]?.endsWith(':')) return true;
  const isPair = texts.length === 2 && cells[(columns[1] ?? 0) - 1] === cells[first];
  return startsAtLeft && isPair && below.columns.length > MAX_CELLS_IN_ENTRY;
}
