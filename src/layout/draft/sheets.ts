/** A sheet → its tables, and the titles and remarks around them. */
import type { Block } from '../../model/blocks.js';
import type { DraftSheet } from '../../model/draft.js';
import { runsOf } from '../../model/lists.js';
import { spreadHeadings } from '../headings.js';
import { isProse } from '../text-shapes.js';
import { type SheetRow, sheetToRows, standsApartFrom } from './sheet-rows.js';
import { filledCellsOf, type Row, rowsToPassage, rowsToTable, withoutIdleColumns } from './tables.js';

/** A row after a gap goes on with the table if it has numbers in this share of the columns that had them. */
const MIN_SHARE_OF_AMOUNTS = 0.6;
const MAX_HEADER_ROWS = 5;

const isLoneText = ({ columns, isData }: SheetRow): boolean => columns.length === 1 && !isData;

/** A table that is being gathered, from its first row of data down. */
class Body {
  private readonly columns = new Set<number>();
  private readonly amountColumns = new Set<number>();
  private lastAmountCount = 0;

  constructor(
    header: SheetRow[],
    private readonly first: SheetRow,
  ) {
    for (const row of [...header, first]) this.add(row);
  }

  add({ columns, amountColumns, isData }: SheetRow): void {
    for (const column of columns) this.columns.add(column);
    if (!isData) return;
    for (const column of amountColumns) this.amountColumns.add(column);
    this.lastAmountCount = amountColumns.length;
  }

  /** `isDetached`: an empty row or a line of text stands before the row. */
  goesOnWith(row: SheetRow, next: SheetRow | undefined, isDetached: boolean): boolean {
    const isWithin = row.columns.every((column) => this.columns.has(column));
    if (!row.isData) return isWithin && !isDetached && (!standsApartFrom(row, this.first) || this.isFull(next));
    if (this.isFull(row)) return isWithin || !isDetached;
    const isUnderNumbers = row.amountColumns.every((column) => this.amountColumns.has(column));
    // A total stands under its column, whereas a value that is only listed stands next to its label.
    if (standsApartFrom(row, this.first) && !this.isTotal(row)) return !isDetached && this.isFull(next);
    return !isDetached || (isUnderNumbers && this.isTotal(row));
  }

  private isFull(row: SheetRow | undefined): boolean {
    const shared = row?.amountColumns.filter((column) => this.amountColumns.has(column)).length ?? 0;
    const usualCount = Math.max(this.lastAmountCount, this.first.amountColumns.length, row?.amountColumns.length ?? 0);
    return shared > 0 && shared >= usualCount * MIN_SHARE_OF_AMOUNTS;
  }

  private isTotal({ amountColumns: [column = 0] }: SheetRow): boolean {
    return column > (this.first.columns[1] ?? 0);
  }
}

/** Where the headings above a first row of data start. A band may stand between the two. */
function headerStart(rows: SheetRow[], firstData: number, earliest: number): number {
  const data = rows[firstData];
  let start = firstData;
  for (let index = firstData - 1; data && index >= Math.max(earliest, firstData - MAX_HEADER_ROWS); index--) {
    const [row, below] = [rows[index], rows[index + 1]];
    const hasHeader = start < firstData;
    if (!row || !below || row.isData || (hasHeader && below.followsGap)) break;
    if (!hasHeader && isLoneText(row) && below === data) continue;
    const isUnitsRow = !hasHeader && row.columns.length > 1 && (row.columns[0] ?? 0) > (data.columns[0] ?? 0);
    if (!isUnitsRow && !below.isTiedAbove && standsApartFrom(row, hasHeader ? below : data)) break;
    start = index;
  }
  while (rows[start]?.isTiedAbove) start--;
  return start;
}

/** The index after the table's last row. */
function bodyEnd(rows: SheetRow[], firstData: number, body: Body): number {
  let end = firstData + 1;
  for (let index = end; index < rows.length; index++) {
    const [row, next] = [rows[index], rows[index + 1]];
    if (!row) break;
    if (isLoneText(row) && !row.isTiedAbove) {
      if (index > end) break;
      continue;
    }
    if (!row.isTiedAbove && !body.goesOnWith(row, next, row.followsGap || index > end)) break;
    body.add(row);
    end = index + 1;
  }
  return end;
}

function textToBlocks(rows: SheetRow[]): Block[] {
  const endsRemark = ({ cells }: SheetRow): boolean => {
    const text = filledCellsOf(cells).at(-1)?.text ?? '';
    return text.endsWith('.') && isProse(text);
  };
  return runsOf(rows, (above, below) => below.isTiedAbove || (!below.followsGap && !endsRemark(above))).map((run) => ({
    kind: 'paragraph',
    passage: rowsToPassage(run.map(({ cells }) => cells)),
  }));
}

/** A line of text at the left of a table's body names the rows below it. */
function asBand(row: Row): Row {
  const [first] = row;
  return first?.text && filledCellsOf(row).length === 1 ? row.map(() => first) : row;
}

/** Labels with their values, rather than columns. A heading that gives its unit in brackets makes a column. */
function isList(rows: SheetRow[]): boolean {
  const headsColumn = ({ cells, isData }: SheetRow): boolean =>
    !isData && /[([]/.test(filledCellsOf(cells)[1]?.text ?? '');
  const isEntry = ({ columns, amountColumns }: SheetRow): boolean => columns.length <= 2 && amountColumns.length <= 1;
  return rows.length === 1 || (rows.every(isEntry) && !rows.slice(0, 1).some(headsColumn));
}

function tableToBlocks(rows: SheetRow[]): Block[] {
  const grid = withoutIdleColumns(rows.map(({ cells }) => cells)).map((row, index) =>
    rows[index]?.isData ? row : asBand(row),
  );
  spreadHeadings(grid, ({ text }) => text);
  return rowsToTable(grid, 'delimited');
}

export function sheetToBlocks(sheet: DraftSheet): Block[] {
  const rows = sheetToRows(sheet);
  const blocks: Block[][] = [];
  let [searchedTo, placedTo] = [0, 0];
  rows.forEach((row, index) => {
    if (index < searchedTo || !row.isData) return;
    const start = headerStart(rows, index, searchedTo);
    const end = bodyEnd(rows, index, new Body(rows.slice(start, index), row));
    searchedTo = end;
    const table = rows.slice(start, end);
    if (isList(table)) return;
    blocks.push(textToBlocks(rows.slice(placedTo, start)), tableToBlocks(table));
    placedTo = end;
  });
  return [...blocks.flat(), ...textToBlocks(rows.slice(placedTo))];
}
