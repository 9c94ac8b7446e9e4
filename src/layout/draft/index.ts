/** A Word file, workbook or CSV table → paragraphs and tables. */
import type { Block } from '../../model/blocks.js';
import type { DraftPart } from '../../model/draft.js';
import { runsOf } from '../../model/lists.js';
import { paragraphsToBlocks } from './paragraphs.js';
import { sheetToBlocks } from './sheets.js';
import { rowsToTable } from './tables.js';

export function draftToBlocks(parts: DraftPart[]): Block[] {
  return runsOf(parts, (above, below) => above.kind === 'paragraph' && below.kind === 'paragraph').flatMap((run) => {
    const [first] = run;
    if (first.kind === 'table') return rowsToTable(first.rows, 'ruled');
    if (first.kind === 'sheet') return sheetToBlocks(first);
    return paragraphsToBlocks(run.filter((part) => part.kind === 'paragraph'));
  });
}
