import { decimalsOf } from '../math/number.js';
import type { Table } from '../model/blocks.js';
import type { Tag } from '../model/records.js';
import { namesParticulars } from './asides.js';
import type { FlattenedTable } from './flattened/types.js';
import { amountsOf, headerText, isNumeric, recognisedColumns, type Section, sectionsOf, transposed } from './grid.js';
import { headingIn } from './prose.js';
import { type Counter, withTags } from './quantities.js';
import { withoutQuotedLimits } from './quoted.js';
import { readRows, type Row } from './table-rows.js';
import { readThresholdTable } from './threshold-table.js';
import { NAMED_BY_PARTS } from './totals.js';

const TITLE_OF_LIMITS = /^[\d. ]*limits?\W*$/i;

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
    !header.every(isNumeric) &&
    header.some((cell) => amountsOf(cell).some(({ unit }) => unit === 'dBm' || unit === 'dBi'));
  return 2 * titled.length > numericColumns.length && !headers.some(endsInValue);
}

/** Whatever a flattened table yields is tagged `rebuilt`, and also `scrambled` where its columns are a guess. */
export function readFlattenedTable({ section, thresholds }: FlattenedTable, counter: Counter): Row[] {
  const rows =
    (section ? readRows(section, counter, undefined) : thresholds && readThresholdTable(thresholds, counter)) ?? [];
  const tags: Tag[] = section?.isCountedOff ? ['rebuilt'] : ['rebuilt', 'scrambled'];
  for (const { values } of rows) for (const value of values) value.tags = withTags(value, ...tags);
  return rows;
}

/** Reads a document's tables in turn. A part that has lost its header to a page break or a remark takes the last one. */
export class TableReader {
  private lastHeaders: Section['headers'] = [];

  constructor(private readonly counter: Counter) {}

  /** The rows of a table, or nothing where it is better read as running text. */
  read({ rows, style }: Table, lineAbove: string): Row[] | undefined {
    const thresholds = readThresholdTable(rows, this.counter);
    if (thresholds) return thresholds;
    // The numbers of a row that is left out here are entered one by one, with the leftovers.
    const grid = withoutQuotedLimits(rows);
    if (grid.length < rows.length && sectionsOf(grid).length === 0) return [];
    const across = sectionsOf(transposed(grid));
    const down = sectionsOf(grid).map((section) => this.withHeaders(section, scoreOf(across)));
    const isOfLaboratory = grid[0]?.some(({ text }) => namesParticulars(text));
    const addsColumns = grid[0]?.some(({ text }) => NAMED_BY_PARTS.test(text));
    const runsAcross = scoreOf(across) > Math.max(1, scoreOf(down));
    if (
      runsAcross
        ? across.every(isList)
        : (scoreOf(down) === 0 && !isOfLaboratory && !addsColumns) || !down.some(hasOwnHeaders)
    )
      return undefined;
    if (!runsAcross) this.lastHeaders = down.at(-1)?.headers ?? [];
    const read = (runsAcross ? across : down).flatMap((section) =>
      readRows(
        { ...section, hasInferredSpans: style === 'aligned', caption: lineAbove },
        this.counter,
        headingIn(lineAbove),
      ),
    );
    const numbers = read.flatMap(({ values }) => values);
    const isOfLimits =
      TITLE_OF_LIMITS.test(lineAbove) &&
      numbers.every(({ role, text }) => role === 'frequency' || decimalsOf(text) === 0);
    if (isOfLimits) for (const number of numbers) number.tags = withTags(number, 'quoted');
    return read;
  }

  private withHeaders(section: Section, scoreAcross: number): Section {
    const isContinuation = section.headers.every(({ length }) => length === 0) && scoreAcross < 2;
    return isContinuation && section.headers.length === this.lastHeaders.length
      ? { ...section, headers: this.lastHeaders }
      : section;
  }
}
