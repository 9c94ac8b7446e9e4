/** The paragraphs of a draft → blocks. Authors end a paragraph at each line of a list, a sum or a typed table. */
import type { Block, Passage } from '../../model/blocks.js';
import type { DraftParagraph } from '../../model/draft.js';
import { runsOf } from '../../model/lists.js';
import { joinPassages, splitPassage } from '../../model/passages.js';
import { holdsData } from '../text-shapes.js';
import { type Row, rowsToTable } from './tables.js';

const MIN_TYPED_COLUMNS = 3;
const CONTINUES_EQUATION = /^[=≈]/;

function isOneBlock(above: DraftParagraph, below: DraftParagraph): boolean {
  if (above.isHeading || below.isHeading) return false;
  if (CONTINUES_EQUATION.test(below.content.text) || above.content.text.endsWith('=')) return true;
  return !below.followsGap && (!above.content.text.endsWith('.') || above.content.text.includes('\t'));
}

const isData = (cells: Row): boolean => holdsData(cells.map(({ text }) => text));

/** Headings and numbers that tabs divide into the same count of cells. */
function isTypedTable(rows: Row[]): boolean {
  const [first = [], ...others] = rows;
  return first.length >= MIN_TYPED_COLUMNS && others.some(isData);
}

function linesToBlocks(lines: Passage[]): Block[] {
  const divided = lines.map((line) => ({ line, cells: splitPassage(line, '\t') }));
  const stretches = runsOf(divided, (above, below) => above.cells.length === below.cells.length).map((stretch) => {
    const rows = stretch.map(({ cells }) => cells);
    return { lines: stretch.map(({ line }) => line), rows, isTable: isTypedTable(rows) };
  });
  return runsOf(stretches, (above, below) => !above.isTable && !below.isTable).flatMap((run): Block[] => {
    if (run[0].isTable) return rowsToTable(run[0].rows, 'delimited');
    const ownLines = run.flatMap((stretch) => stretch.lines);
    return [{ kind: 'paragraph', passage: joinPassages(ownLines, '\n') }];
  });
}

export function paragraphsToBlocks(paragraphs: DraftParagraph[]): Block[] {
  const filled = paragraphs.filter(({ content }) => content.text !== '');
  return runsOf(filled, isOneBlock).flatMap((run) =>
    linesToBlocks(run.flatMap(({ content }) => splitPassage(content, '\n'))),
  );
}
