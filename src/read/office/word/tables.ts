/** A table's rows and merges → a grid. */
import { childAt, childrenNamed, type Element, valueAt } from '../xml.js';
import type { Content, WordCell, WordTable } from './content.js';
import { contentOf, marksRemoval } from './markup.js';

type Row = WordTable['rows'][number];

/** Word allows 63 columns; borders that are out of line add more. */
const MAX_SPAN = 256;
/** Nine points: too narrow for a digit, so it only makes up for borders that are out of line. */
const MIN_COLUMN_TWIPS = 180;

function countAt(owner: Element, ...path: string[]): number {
  return Math.min(Math.max(Math.floor(Number(valueAt(owner, ...path))) || 0, 0), MAX_SPAN);
}

function continuesMerge(cell: Element, direction: 'vMerge' | 'hMerge'): boolean {
  const merge = childAt(cell, 'tcPr', direction);
  return !!merge && merge.attributes.val !== 'restart';
}

function readRow(element: Element, above: Row, readContent: (cell: Element) => Content[]): Row {
  const row: Row = Array.from({ length: countAt(element, 'trPr', 'gridBefore') });
  for (const cell of contentOf(element)) {
    if (cell.name !== 'tc' || childAt(cell, 'tcPr', 'cellDel')) continue;
    const merged =
      (continuesMerge(cell, 'vMerge') && above[row.length]) || (continuesMerge(cell, 'hMerge') && row.at(-1));
    const own: WordCell = merged || { content: readContent(cell) };
    for (let count = countAt(cell, 'tcPr', 'gridSpan') || 1; count > 0; count--) row.push(own);
  }
  return row;
}

/** Takes out each narrow column whose every cell also stands in a column beside it. */
function dropSlivers(rows: Row[], widthsTwips: number[]): void {
  for (let column = widthsTwips.length - 1; column >= 0; column--) {
    const addsNothing = (row: Row): boolean => !row[column] || [row[column - 1], row[column + 1]].includes(row[column]);
    if ((widthsTwips[column] ?? NaN) < MIN_COLUMN_TWIPS && rows.every(addsNothing)) {
      for (const row of rows) row.splice(column, 1);
    }
  }
}

export function readTable(table: Element, readContent: (cell: Element) => Content[]): WordTable {
  const rows: Row[] = [];
  for (const row of contentOf(table)) {
    if (row.name === 'tr' && !marksRemoval(childAt(row, 'trPr')))
      rows.push(readRow(row, rows.at(-1) ?? [], readContent));
  }
  const widthsTwips = childrenNamed(childAt(table, 'tblGrid'), 'gridCol').map(({ attributes }) => Number(attributes.w));
  // Some programs give every column a token width, and leave the rest to Word.
  if (widthsTwips.some((width) => width >= MIN_COLUMN_TWIPS)) dropSlivers(rows, widthsTwips);
  return { kind: 'table', rows };
}
