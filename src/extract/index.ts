import { operandIds } from '../math/expression.js';
import type { Block, Passage } from '../model/blocks.js';
import type { Limits } from '../model/options.js';
import type { Extraction } from '../model/records.js';
import { conclusionOf } from './claims.js';
import { keysMatching, matchersOf } from './cues.js';
import { fccIdsIn } from './fcc-ids.js';
import { findFlattenedTables } from './flattened/index.js';
import { joinPassages, withoutStretches } from './passages.js';
import { headingIn, readProse } from './prose.js';
import { Counter } from './quantities.js';
import { recordsOf } from './records.js';
import type { Row } from './table-rows.js';
import { readFlattenedTable, TableReader } from './tables.js';
import { TOPIC_WORDINGS } from './vocabulary.js';

export { selectPages } from './select-pages.js';

const TOPICS = matchersOf(TOPIC_WORDINGS);
const PARAGRAPH_BREAK = '\n\n';

/** `1,545` is a decimal where the document's unmistakable decimals have commas. */
function writesDecimalCommas(rows: readonly Row[]): boolean {
  const texts = rows.flatMap(({ values }) => values.filter(({ role }) => role !== 'other').map(({ text }) => text));
  const count = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  return count(/,(?!\d{3}(?!\d))|^-?0,/) > count(/\./);
}

/** Drops the numbers that have no role and take part in no calculation: dates, addresses, model numbers. */
function withoutStrays(rows: readonly Row[]): Row[] {
  const values = rows.flatMap((row) => row.values);
  const used = new Set(
    values.flatMap(({ equals, equation, comparison }) => [equals, comparison?.with, ...operandIds(equation)]),
  );
  return rows.map((row) => ({
    ...row,
    values: row.values.filter(
      ({ id, role, otherRoles, equals, equation, tags }) =>
        role !== 'other' || tags.includes('unplaced') || otherRoles || equals || equation || used.has(id),
    ),
  }));
}

export function extract(blocks: readonly Block[], { maxNesting }: Limits): Omit<Extraction, 'unreadPages'> {
  const counter = new Counter(maxNesting);
  const tables = new TableReader(counter);
  const paragraphs: Passage[] = [];
  const tableRows = blocks.flatMap((block) => {
    const caption = headingIn(paragraphs.at(-1)?.text.split('\n').at(-1) ?? '');
    const rows = block.kind === 'table' ? tables.read(block, caption) : undefined;
    if (!rows) paragraphs.push(block.passage);
    return rows ?? [];
  });
  const prose = joinPassages(paragraphs, PARAGRAPH_BREAK);
  const flattened = findFlattenedTables(prose);
  const flattenedRows = flattened.flatMap((table) => readFlattenedTable(table, prose, counter));
  const rows = withoutStrays([
    ...tableRows,
    ...flattenedRows,
    ...readProse(withoutStretches(prose, flattened), counter, 'p'),
  ]);
  const whole = joinPassages(
    blocks.map(({ passage }) => passage),
    PARAGRAPH_BREAK,
  );
  const topics: string[] = keysMatching(TOPICS, whole.text);
  if (writesDecimalCommas(rows)) topics.push('decimal-comma');
  return { fccIds: fccIdsIn(whole), topics, ...recordsOf(rows), conclusion: conclusionOf(prose) };
}
