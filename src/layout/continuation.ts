/** Joins the part of a table that goes on without its header, as it may over the page, to its first part. */
import { heightOf } from './geometry.js';
import { textOf } from './passage.js';
import type { PrintedPage } from './printed-pages.js';
import { bandRow, type Cell, type Grid, isGrid, isLine, type Item, type Line } from './types.js';
import { holdsData, isNumberLike, isProse } from './text-shapes.js';

const MAX_HEADER_ROWS = 3;
/** In line heights. */
const MAX_GAP_BETWEEN_PARTS = 2;

const isBand = (row: Cell[]): boolean => new Set(row).size === 1;
const isDataRow = (row: Cell[]): boolean => holdsData([...new Set(row)].map(textOf));
const columnCount = (grid: Grid): number => grid.rows[0]?.length ?? 0;

function continues(first: Grid, second: Grid): boolean {
  const opening = second.rows.find((row) => !isBand(row));
  if (!opening) return false;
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

function adjoins(first: Grid, second: Grid, band: Line | undefined): boolean {
  const lineHeight = heightOf(second.text[0]?.[0]?.word.box ?? second.box);
  const gap = (second.box.top - first.box.bottom) / lineHeight;
  const isHeaded = !isDataRow(first.rows[0] ?? []);
  const isBandLike = !band || !isProse(textOf([band.tokens]));
  const hasSameColumns = columnCount(first) === columnCount(second) && isDataRow(second.rows[0] ?? []);
  return isHeaded && isBandLike && hasSameColumns && gap <= (band ? 2 : 1) * MAX_GAP_BETWEEN_PARTS;
}

/** Adds the second part to the first, if it continues it. */
function appendIfContinued(first: Grid, second: Grid, band?: Line): boolean {
  const rows = continues(first, second) ? inColumnsOf(first, second) : undefined;
  if (!rows) return false;
  if (band) {
    first.rows.push(bandRow(band.tokens, columnCount(first)));
    first.text.push(band.tokens);
  } else {
    carrySpans(first, { ...second, rows });
  }
  for (const row of rows) first.rows.push(row);
  for (const line of second.text) first.text.push(line);
  // A heading that recurs on each page is no running header once it has rows of its own.
  first.running = undefined;
  first.box = { ...first.box, bottom: second.box.bottom };
  return true;
}

/** A cell that spans the page break is printed before it, and is empty after it. */
function carrySpans(first: Grid, second: Grid): void {
  const [beforeLast, last] = [first.rows.at(-2), first.rows.at(-1)];
  second.rows[0]?.forEach((opening, column) => {
    const cell = last?.[column];
    if (!cell || opening.length > 0 || !last || !isDataRow(last)) return;
    const isSpanning = cell === beforeLast?.[column] || opening === second.rows[1]?.[column];
    if (!isSpanning && (column > 0 || isNumberLike(textOf(cell)))) return;
    for (const row of second.rows) {
      if (row[column]?.length !== 0 || (second.style === 'ruled' && row[column] !== opening)) break;
      row[column] = cell;
    }
  });
}

/** Borders that stop at a band, or below the header, cut a table in parts on one page. */
function joinNeighbours(items: Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    const band = last && isLine(last) && last.fragments.length === 1 && !last.running ? last : undefined;
    const first = joined.at(band ? -2 : -1);
    const isJoined =
      first && isGrid(first) && isGrid(item) && adjoins(first, item, band) && appendIfContinued(first, item, band);
    if (!isJoined) joined.push(item);
    else if (band) joined.pop();
  }
  return joined;
}

/** The items of each page, less the table parts that were joined to an earlier one. */
export function joinContinuedTables(printedPages: PrintedPage[]): Item[][] {
  let open: { grid: Grid; pageNumber: number } | undefined;
  return printedPages.map((printed) => {
    const items = joinNeighbours(printed.items);
    const content = items.filter((item) => !item.running);
    const [opening, closing] = [content[0], content.at(-1)];
    const first = open?.pageNumber === printed.number - 1 ? open.grid : undefined;
    const isJoined = first && opening && isGrid(opening) && appendIfContinued(first, opening);
    const last = isJoined && closing === opening ? first : closing;
    open = last && isGrid(last) ? { grid: last, pageNumber: printed.number } : undefined;
    return isJoined ? items.filter((item) => item !== opening) : items;
  });
}
