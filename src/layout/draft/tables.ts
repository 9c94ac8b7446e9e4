/** A grid of cells → a table. */
import type { Passage, Table } from '../../model/blocks.js';
import { groupBy, range } from '../../model/lists.js';
import { joinPassages, splitPassage } from '../../model/passages.js';
import { isNumberLike } from '../text-shapes.js';

export type Row = Passage[];

/** Such a cell holds statements, each on its own line. In any other, a line break only wraps the text. */
const HOLDS_STATEMENTS = /[=:]/;

export const filledCellsOf = (row: Row): Passage[] => [...new Set(row)].filter(({ text }) => text !== '');

function unwrapped(cell: Passage): Passage {
  if (!cell.text.includes('\n') || HOLDS_STATEMENTS.test(cell.text)) return cell;
  return { text: cell.text.replaceAll('\n', ' '), placeOf: cell.placeOf };
}

/** A line for each row, with a tab between cells. A merged cell is given once. */
export function rowsToPassage(rows: Row[]): Passage {
  const seen = new Set<Passage>();
  const lines = rows.map((row) => filledCellsOf(row).filter((cell) => !seen.has(cell) && seen.add(cell)));
  const filled = lines.filter((cells) => cells.length > 0);
  return joinPassages(
    filled.map((cells) => joinPassages(cells.map(unwrapped), '\t')),
    '\n',
  );
}

/** Leaves out the columns that are empty, or that only repeat the merged cells of the one before. */
export function withoutIdleColumns(rows: Row[]): Row[] {
  const addsCell = (column: number): boolean =>
    rows.some((row) => row[column]?.text !== '' && row[column] !== row[column - 1]);
  const kept = new Set(range(0, (rows[0]?.length ?? 0) - 1).filter(addsCell));
  return rows.map((row) => row.filter((_, column) => kept.has(column)));
}

/** A row whose cells each list the same count of numbers, one to a line, is several rows. */
function splitStackedRow(row: Row, index: number, rows: Row[]): Row[] {
  const stacked = filledCellsOf(row).filter(
    (cell) => cell.text.includes('\n') && !rows[index - 1]?.includes(cell) && !rows[index + 1]?.includes(cell),
  );
  const lines = new Map(stacked.map((cell) => [cell, splitPassage(cell, '\n')]));
  const numeric = [...lines.values()].filter((parts) => parts.every(({ text }) => isNumberLike(text)));
  const [count, ...otherCounts] = groupBy(numeric, (parts) => parts.length).keys();
  if (numeric.length < 2 || count === undefined || otherCounts.length > 0) return [row];
  const partOf = (cell: Passage, line: number): Passage =>
    (lines.get(cell)?.length === count && lines.get(cell)?.[line]) || cell;
  return range(0, count - 1).map((line) => row.map((cell) => partOf(cell, line)));
}

/** Nothing where every cell is empty. */
export function rowsToTable(cells: Row[], style: Table['style']): Table[] {
  const filled = withoutIdleColumns(cells.filter((row) => row.some(({ text }) => text !== '')));
  const rows = filled.flatMap(splitStackedRow);
  return rows.length > 0 ? [{ kind: 'table', style, rows, passage: rowsToPassage(rows) }] : [];
}
