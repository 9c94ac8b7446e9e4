import type { Table } from '../model/blocks.js';
import { cuesIn } from './cues.js';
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
import type { Counter } from './quantities.js';
import { readRows, type Row } from './table-rows.js';
import { readThresholdTable } from './threshold-table.js';

const FORMULA_IN_F = /\d\s*\/\s*[fƒ]\b|\b[fƒ]\s*(?:\/\s*\d|\^)|\d\s*[*x×]?\s*R\s*\^?2|\d\s*[fƒ]\s*0\./i;
const MAX_FORMULA_LENGTH = 30;

/** The rule's own table of limits by frequency range, which says nothing of the device. */
function quotesLimits(grid: Grid): boolean {
  const cells = distinct(grid.flat());
  const formulas = cells.filter(
    ({ text }) => text.length <= MAX_FORMULA_LENGTH && FORMULA_IN_F.test(text) && !/SAR/i.test(text),
  );
  const holdsPower = cells.some(({ text }) => /dBm|dBi/i.test(text));
  return !holdsPower && (formulas.length > 0 || cells.some(({ text }) => cuesIn(text).has('averaging-time')));
}

const scoreOf = (sections: readonly Section[]): number => Math.max(0, ...sections.map(recognisedColumns));

/** One value for each label is a list, which reads as prose does. */
const isList = ({ rows }: Section): boolean => rows.filter(({ cells }) => cells.some(isNumeric)).length < 2;

function hasOwnHeaders({ headers, rows }: Section): boolean {
  const numericColumns = headers.filter((_, column) =>
    rows.some(({ cells }) => cells[column] && isNumeric(cells[column])),
  );
  const titled = numericColumns.filter((header) => /\p{L}/u.test(headerText(header)));
  const endsInValue = (header: Section['headers'][number]): boolean =>
    header.some((cell) => amountsOf(cell).some(({ unit }) => unit === 'dBm' || unit === 'dBi'));
  return 2 * titled.length > numericColumns.length && !headers.some(endsInValue);
}

/** The rows of a table, or nothing where it is better read as running text. */
export function readTable({ rows: grid }: Table, counter: Counter, caption: string | undefined): Row[] | undefined {
  if (quotesLimits(grid)) return [];
  const thresholds = readThresholdTable(grid, counter);
  if (thresholds) return thresholds;
  const down = sectionsOf(grid);
  const across = sectionsOf(transposed(grid));
  const runsAcross = scoreOf(across) > Math.max(1, scoreOf(down));
  if (runsAcross ? across.every(isList) : scoreOf(down) === 0 || !down.some(hasOwnHeaders)) return undefined;
  return (runsAcross ? across : down).flatMap((section) => readRows(section, counter, caption));
}
