import { operandIds } from '../math/expression.js';
import type { Block, Passage } from '../model/blocks.js';
import type { Limits } from '../model/options.js';
import { joinPassages } from '../model/passages.js';
import type { Extraction, Quantity } from '../model/records.js';
import { conclusionOf } from './claims.js';
import { keysMatching, matchersOf } from './cues.js';
import { fccIdsIn } from './fcc-ids.js';
import { findFlattenedTables } from './flattened/index.js';
import { distinct } from './grid.js';
import { leftoversIn } from './leftovers.js';
import { withoutStretches } from './passages.js';
import { readProse } from './prose.js';
import { assign, Counter } from './quantities.js';
import { recordsOf } from './records.js';
import type { Row } from './table-rows.js';
import { readFlattenedTable, TableReader } from './tables.js';
import { TOPIC_WORDINGS } from './vocabulary.js';

export { selectPages } from './select-pages.js';

const TOPICS = matchersOf(TOPIC_WORDINGS);
/** An FCC ID alone names no rule. */
const FCC_AS_AGENCY = /\bFCC(?![\s_-]*I\.?D)/;
const PARAGRAPH_BREAK = '\n\n';

/** `1,545` is a decimal where the document's unmistakable decimals have commas. */
function writesDecimalCommas(rows: readonly Row[]): boolean {
  const texts = rows.flatMap(({ values }) => values.filter(({ role }) => role !== 'other').map(({ text }) => text));
  const count = (pattern: RegExp): number => texts.filter((text) => pattern.test(text)).length;
  return count(/,(?!\d{3}(?!\d))|^-?0,/) > count(/\./);
}

/** In a dish study, D is the diameter. */
function nameDiameters(rows: readonly Row[]): void {
  const values = rows.flatMap((row) => row.values);
  for (const value of values.some(({ role }) => role === 'area') ? values : [])
    if (value.role === 'distance' && /^D\b/.test(value.label)) assign(value, { role: 'diameter' });
}

/** A date or a clause in running text takes no part in a channel. */
function partAsides(rows: readonly Row[]): { kept: Row[]; asides: Quantity[] } {
  const values = rows.flatMap((row) => row.values);
  const used = new Set(
    values.flatMap(({ equals, equation, comparison }) => [equals, comparison?.with, ...operandIds(equation)]),
  );
  const isAside = ({ id, aside, series, equals, equation }: Quantity): boolean =>
    aside !== undefined && !series && !equals && !equation && !used.has(id);
  return {
    kept: rows.map((row) => ({ ...row, values: row.values.filter((value) => !isAside(value)) })),
    asides: values.filter(isAside),
  };
}

export function extract(blocks: readonly Block[], { maxNesting }: Limits): Omit<Extraction, 'unreadPages'> {
  const counter = new Counter(maxNesting);
  const tables = new TableReader(counter);
  const paragraphs: Passage[] = [];
  const cells: Passage[] = [];
  const tableRows = blocks.flatMap((block) => {
    const rows =
      block.kind === 'table' ? tables.read(block, paragraphs.at(-1)?.text.split('\n').at(-1) ?? '') : undefined;
    if (!rows) paragraphs.push(block.passage);
    else if (block.kind === 'table') for (const cell of distinct(block.rows.flat())) cells.push(cell);
    return rows ?? [];
  });
  const prose = joinPassages(paragraphs, PARAGRAPH_BREAK);
  const flattened = findFlattenedTables(prose);
  const flattenedRows = flattened.flatMap((table) => readFlattenedTable(table, counter));
  const read = [...tableRows, ...flattenedRows, ...readProse(withoutStretches(prose, flattened), counter, 'p')];
  const leftovers = leftoversIn(
    [...cells, prose],
    read.flatMap(({ values }) => values),
    counter,
  );
  const { kept: rows, asides } = partAsides(read);
  const whole = joinPassages(
    blocks.map(({ passage }) => passage),
    PARAGRAPH_BREAK,
  );
  const topics: string[] = keysMatching(TOPICS, whole.text);
  if (!topics.includes('fcc') && FCC_AS_AGENCY.test(whole.text)) topics.push('fcc');
  if (writesDecimalCommas(rows)) topics.push('decimal-comma');
  nameDiameters(rows);
  const { records, shared } = recordsOf(rows);
  const rest = [...asides, ...leftovers].map((quantity) => ({ ...quantity, group: 'rest' }));
  if (rest.length > 0) shared.push({ id: `s${shared.length + 1}`, mode: 'Other numbers', values: rest, claims: [] });
  return { fccIds: fccIdsIn(whole), topics, records, shared, conclusion: conclusionOf(prose) };
}
