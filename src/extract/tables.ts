import type { Passage, Table } from '../model/blocks.js';
import type { FlattenedTable } from './flattened/types.js';
import { slicePassage } from './passages.js';
import { OTHER_TABLE_WORDINGS } from './vocabulary.js';
import { matcherOf } from './cues.js';
import {
  amountsOf,
  distinct,
  type Grid,
  headerText,
  isNumeric,
  recognisedColumns,
  type Section,
  sectionsOf,
  transposed,
} from './grid.js';
import { type Counter, withTags } from './quantities.js';
import { isRuleFigure } from './quoted.js';
import { readRows, type Row } from './table-rows.js';
import { readThresholdTable } from './threshold-table.js';

const FORMULA_IN_F = /\d\s*\/\s*[fƒ]\b|\b[fƒ]\s*(?:\/\s*\d|\^)|\d\s*[*x×]?\s*R\s*\^?2|\d\s*[fƒ]\s*0\./i;
const MAX_FORMULA_LENGTH = 30;
const AVERAGING_TIME = matcherOf(OTHER_TABLE_WORDINGS.limits);
const LAB_MATTERS = matcherOf(OTHER_TABLE_WORDINGS.laboratory);

/** The rule's own table of limits by frequency range, which says nothing of the device. */
function quotesLimits(grid: Grid): boolean {
  const cells = distinct(grid.flat());
  const formulas = cells.filter(
    ({ text }) => text.length <= MAX_FORMULA_LENGTH && FORMULA_IN_F.test(text) && !/SAR/i.test(text),
  );
  const holdsPower = cells.some(({ text }) => /dBm|dBi/i.test(text));
  return !holdsPower && (formulas.length > 0 || cells.some(({ text }) => AVERAGING_TIME.test(text)));
}

const scoreOf = (sections: readonly Section[]): number => Math.max(0, ...sections.map(recognisedColumns));

/** One value for each label is a list, which reads as prose does. */
function isList({ rows }: Section): boolean {
  const [fullest = [], second = []] = rows
    .map(({ cells }) => cells.filter(isNumeric))
    .sort((a, b) => b.length - a.length);
  return 2 * second.filter((cell) => !fullest.includes(cell)).length <= fullest.length;
}

function hasOwnHeaders({ headers, rows }: Section): boolean {
  const numericColumns = headers.filter((_, column) =>
    rows.some(({ cells }) => cells[column] && isNumeric(cells[column])),
  );
  const titled = numericColumns.filter((header) => /\p{L}/u.test(headerText(header)));
  const endsInValue = (header: Section['headers'][number]): boolean =>
    header.some((cell) => amountsOf(cell).some(({ unit }) => unit === 'dBm' || unit === 'dBi'));
  return 2 * titled.length > numericColumns.length && !headers.some(endsInValue);
}

/** Whatever a flattened table yields is tagged `rebuilt`, and also `scrambled` where its columns are a guess. */
export function readFlattenedTable(
  { start, end, section, thresholds }: FlattenedTable,
  prose: Passage,
  counter: Counter,
): Row[] {
  const cells = slicePassage(prose, start, end);
  const unplaced = (): Row => {
    const group = `${counter.table()}.r1`;
    const decimals = amountsOf(cells).filter(({ text }) => /[.,]\d\d/.test(text) && !isRuleFigure(text));
    return {
      claims: [],
      values: decimals.map((token) => ({ ...counter.quantity(cells, token, '', { tags: ['unplaced'] }), group })),
    };
  };
  const placed = section
    ? readRows(section, counter, undefined)
    : thresholds && readThresholdTable(thresholds, counter);
  const rows = placed ?? [unplaced()];
  const tags = section?.isCountedOff ? ['rebuilt'] : ['rebuilt', 'scrambled'];
  for (const { values } of rows) for (const value of values) value.tags = withTags(value, ...tags);
  return rows;
}

/** Reads a document's tables in turn. A part that has lost its header to a page break or a remark takes the last one. */
export class TableReader {
  private lastHeaders: Section['headers'] = [];

  constructor(private readonly counter: Counter) {}

  /** The rows of a table, or nothing where it is better read as running text. */
  read({ rows: grid, style }: Table, caption: string | undefined): Row[] | undefined {
    if (quotesLimits(grid) || grid[0]?.some(({ text }) => LAB_MATTERS.test(text))) return [];
    const thresholds = readThresholdTable(grid, this.counter);
    if (thresholds) return thresholds;
    const across = sectionsOf(transposed(grid));
    const down = sectionsOf(grid).map((section) => this.withHeaders(section, scoreOf(across)));
    const runsAcross = scoreOf(across) > Math.max(1, scoreOf(down));
    if (runsAcross ? across.every(isList) : scoreOf(down) === 0 || !down.some(hasOwnHeaders)) return undefined;
    if (!runsAcross) this.lastHeaders = down.at(-1)?.headers ?? [];
    return (runsAcross ? across : down).flatMap((section) =>
      readRows({ ...section, hasInferredSpans: style === 'aligned' }, this.counter, caption),
    );
  }

  private withHeaders(section: Section, scoreAcross: number): Section {
    const isContinuation = section.headers.every(({ length }) => length === 0) && scoreAcross < 2;
    return isContinuation && section.headers.length === this.lastHeaders.length
      ? { ...section, headers: this.lastHeaders }
      : section;
  }
}
