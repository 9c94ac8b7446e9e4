/** Joins a table that goes on over the page, without its header, to its first part. */
import { textOf } from './passage.js';
import type { Sheet } from './sheets.js';
import { type Cell, type Grid, isGrid, type Item } from './types.js';
import { holdsData, isNumberLike } from './wording.js';

const MAX_HEADER_ROWS = 3;

const isBand = (row: Cell[]): boolean => new Set(row).size === 1;
const isDataRow = (row: Cell[]): boolean => holdsData([...new Set(row)].map(textOf));
const columnCount = (grid: Grid): number => grid.rows[0]?.length ?? 0;

function continues(first: Grid, second: Grid): boolean {
  const opening = second.rows.find((row) => !isBand(row));
  if (!opening || first.style !== second.style) return false;
  const repeatsHeader = opening.every((cell, column) => textOf(cell) === textOf(first.rows[0]?.[column] ?? []));
  const isCutInHeader =
    !first.rows.some(isDataRow) && second.rows.some(isDataRow) && first.rows.length <= MAX_HEADER_ROWS;
  return !repeatsHeader && (isDataRow(opening) || isCutInHeader);
}

/** The second part's rows in the columns of the first. With no borders, it may lack those whose cells span the break. */
function inColumnsOf(first: Grid, second: Grid): Cell[][] | undefined {
  if (columnCount(first) === columnCount(second)) return second.rows;
  const [beforeLast, last = []] = [first.rows.at(-2), first.rows.at(-1)];
  const shown = last.flatMap((cell, column) => (cell.length > 0 && cell !== beforeLast?.[column] ? [column] : []));
  if (first.style === 'ruled' || shown.length !== columnCount(second)) return undefined;
  return second.rows.map((row) => last.map((_, column) => row[isBand(row) ? 0 : shown.indexOf(column)] ?? []));
}

function join(first: Grid, second: Grid): boolean {
  const rows = continues(first, second) ? inColumnsOf(first, second) : undefined;
  if (!rows) return false;
  carrySpans(first, { ...second, rows });
  for (const row of rows) first.rows.push(row);
  for (const line of second.text) first.text.push(line);
  return true;
}

/** A cell that spans the page break is printed before it, and is empty after it. */
function carrySpans(first: Grid, second: Grid): void {
  const [beforeLast, last] = [first.rows.at(-2), first.rows.at(-1)];
  second.rows[0]?.forEach((opening, column) => {
    const cell = last?.[column];
    if (!cell || opening.length > 0) return;
    const isSpanning = cell === beforeLast?.[column] || opening === second.rows[1]?.[column];
    if (!isSpanning && (column > 0 || isNumberLike(textOf(cell)))) return;
    for (const row of second.rows) {
      if (row[column]?.length !== 0 || (second.style === 'ruled' && row[column] !== opening)) break;
      row[column] = cell;
    }
  });
}

/** The items of each sheet, less the table parts that were joined to an earlier one. */
export function joinContinuedTables(sheets: Sheet[]): Item[][] {
  let open: { grid: Grid; sheetNumber: number } | undefined;
  return sheets.map(({ items, number }) => {
    const content = items.filter((item) => !item.running);
    const [opening, closing] = [content[0], content.at(-1)];
    const first = open?.sheetNumber === number - 1 ? open.grid : undefined;
    const joins = first && opening && isGrid(opening) && join(first, opening);
    const last = joins && closing === opening ? first : closing;
    open = last && isGrid(last) ? { grid: last, sheetNumber: number } : undefined;
    return joins ? items.filter((item) => item !== opening) : items;
  });
}
