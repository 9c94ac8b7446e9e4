/** A table that was pasted from Excel as an object is a whole workbook inside the Word file. */
import type { DraftSheet, DraftText } from '../../../model/draft.js';
import { UnreadableError } from '../../../model/errors.js';
import { remembered } from '../../../model/lists.js';
import type { OfficePackage, Relationship } from '../package.js';
import type { WordCell, WordTable } from './content.js';

const WORKBOOK_NAME = /\.xls[xm]$/i;

function sheetToTable({ rows }: DraftSheet): WordTable {
  const cells = new Map<DraftText, WordCell>();
  const cellFor = (cell: DraftText): WordCell =>
    remembered(cells, cell, () => ({ content: [{ kind: 'paragraph', text: cell.text, isHeading: false }] }));
  return {
    kind: 'table',
    rows: rows.map((row) => row.map((cell) => (cell.text === '' ? { content: [] } : cellFor(cell)))),
  };
}

/** By the id of each one's relationship. One that can't be read is left out, and is then reported as any other object. */
export async function readEmbeddedTables(
  archive: OfficePackage,
  relationships: Relationship[],
): Promise<Map<string, WordTable>> {
  const tables = new Map<string, WordTable>();
  for (const { id, partName } of relationships.filter((each) => WORKBOOK_NAME.test(each.partName))) {
    const { readShownRange } = await import('../workbook/index.js');
    try {
      const sheet = readShownRange(archive.embeddedPackage(partName));
      if (sheet) tables.set(id, sheetToTable(sheet));
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
    }
  }
  return tables;
}
