/** What a column's header, and the cells under it, say of its numbers. */
import { valueOf } from '../math/number.js';
import { type Dimension, dimensionOf } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import { remembered } from '../model/lists.js';
import type { Quantity, Role } from '../model/records.js';
import { cuesIn } from './cues.js';
import { amountsOf, distinct, headerText, headerUnits, isNumeric, type Section, tokensOf } from './grid.js';
import { EXCLUSION_LIMIT } from './notation.js';
import type { Counter } from './quantities.js';
import { type Meaning, meaningOf, UNNAMED_RESULT } from './roles.js';
import type { Heading } from './statements.js';
import { unitsIn } from './unit-spellings.js';

export interface Column extends Heading {
  series: string;
  header: Passage[];
  role: Role;
  /** It names the row: a mode, a band, a position. */
  isName: boolean;
  /** Amounts in the header, such as "at 20 cm". */
  conditions: Quantity[];
}

export const MAX_CHANNEL_NUMBER = 233;
const MAX_CHANNEL_MHZ = 7200;
const MAX_TOLERANCE_DB = 3;
const COLUMN_INPUTS: Partial<Record<Dimension, Role>> = { power: 'power', gain: 'gain' };
const RESULTS_OF_MATRIX: readonly Role[] = ['safe-distance', 'distance', 'density'];
const LIMIT_OPENERS = ['<', '=', 'limit'];
/** "> 50 mm" in a header says which rows the column is for, not at what distance. */
const RANGE_OF_RULE = /(?:[<>≤≥-]=?|for)\s*50$/;

/** Where a header leaves the role open, the cells under it may settle it. */
function columnMeaning(label: string, unit: string | undefined, cells: readonly Passage[]): Meaning {
  const meaning = meaningOf(label, unit);
  const cues = cuesIn(label);
  const numbers = cells.filter(isNumeric).flatMap(amountsOf);
  const all = (test: (value: number) => boolean): boolean =>
    numbers.length > 0 && numbers.every(({ text }) => test(valueOf(text)));
  const isOnlyTolerance =
    cues.has('tolerance') && !cues.has('power') && !cues.has('max') && numbers.length === cells.length;
  if (
    unit === 'dBm' &&
    isOnlyTolerance &&
    all((value) => value > 0 && value <= MAX_TOLERANCE_DB && value % 0.5 === 0)
  ) {
    return { role: 'tolerance', otherRoles: [], tags: [], unit: 'dB' };
  }
  if (meaning.role === 'other' && unit === '%') return { ...meaning, otherRoles: ['ratio'] };
  if (meaning.role !== 'other' || unit) return meaning;
  if (cues.has('channel') && all((value) => value > MAX_CHANNEL_NUMBER && value < MAX_CHANNEL_MHZ))
    return { ...meaning, role: 'frequency' };
  const looksCalculated = !cues.has('mode') && numbers.some(({ text }) => /[.,]\d\d/.test(text));
  return looksCalculated ? { ...meaning, otherRoles: UNNAMED_RESULT } : meaning;
}

/** "At 20 cm" or "≤ 7.5?" in a header holds for each of its rows. */
function conditionsIn(cell: Passage, label: string, role: Role, counter: Counter): Quantity[] {
  const tokens = tokensOf(cell);
  return tokens.flatMap((token, index) => {
    if (token.kind !== 'amount' || tokens[index - 1]?.text === '/') return [];
    const isDistance =
      dimensionOf(token.unit) === 'length' && !RANGE_OF_RULE.test(cell.text.slice(0, token.start) + token.text);
    if (isDistance)
      return counter.quantity(cell, token, label, {
        role: role === 'field-strength' ? 'measuring-distance' : 'distance',
      });
    // A matrix of distances has a column for each power or gain.
    const ofColumn = COLUMN_INPUTS[dimensionOf(token.unit)];
    if (ofColumn && RESULTS_OF_MATRIX.includes(role)) return counter.quantity(cell, token, label, { role: ofColumn });
    if (dimensionOf(token.unit) === 'density') return counter.quantity(cell, token, label, { role: 'density-limit' });
    const isLimit =
      !token.unit &&
      EXCLUSION_LIMIT.test(token.text) &&
      LIMIT_OPENERS.includes(tokens[index - 1]?.text.toLowerCase() ?? '');
    return isLimit ? counter.quantity(cell, token, label, { role: 'exclusion-limit' }) : [];
  });
}

/** `0.78 (Pass)`, unlike `2.4GHz WLAN`. */
function startsWithResult(cell: Passage): boolean {
  const [first] = tokensOf(cell);
  return first?.kind === 'amount' && dimensionOf(first.unit) !== 'frequency' && /[.,]\d\d/.test(first.text);
}

function readColumn(
  header: Passage[],
  cells: readonly Passage[],
  series: string,
  counter: Counter,
  { before, caption }: { before?: Column; caption?: string },
): Column {
  const isOfMatrix = !!caption && header.length > 0 && header.every(isNumeric);
  const label = isOfMatrix ? caption.replace(/\d.*/, '') : headerText(header);
  const cues = cuesIn(label);
  const printedUnits = isOfMatrix
    ? unitsIn(label)
        .map(({ unit }) => unit)
        .slice(-1)
    : headerUnits(header);
  // A limit without a unit has that of the result before it.
  const borrowsUnit =
    printedUnits.length === 0 && before?.role === 'density' && cues.has('limit') && !cues.has('ratio');
  const units = borrowsUnit ? before.units : printedUnits;
  const meanings = new Map<string | undefined, Meaning>();
  const meaningFor = (unit: string | undefined): Meaning =>
    remembered(meanings, unit, () => columnMeaning(label, unit, cells));
  const { role } = meaningFor(units[0]);
  const holdsValues =
    role === 'frequency' || cells.some((cell) => isNumeric(cell) || cell.text.includes('=') || startsWithResult(cell));
  const isName = units.length === 0 && (!holdsValues || (cues.has('mode') && role === 'other'));
  const conditions = header.flatMap((cell) => conditionsIn(cell, label, role, counter));
  return { label, units, meaningFor, series, header, role, isName, conditions };
}

export function readColumns({ headers, rows, caption }: Section, table: string, counter: Counter): Column[] {
  const columns: Column[] = [];
  headers.forEach((header, index) => {
    const cells = distinct(rows.flatMap((row) => row.cells[index] ?? []));
    columns.push(readColumn(header, cells, `${table}.${index + 1}`, counter, { before: columns.at(-1), caption }));
  });
  return columns;
}

/** Where a row has a distance for each edge or position, a result goes with the one of its name, or the last before it. */
export function ownDistanceColumns(columns: readonly Column[]): (number | undefined)[] {
  const distances = columns.flatMap(({ role }, index) => (role === 'distance' ? [index] : []));
  const nameOf = (index: number): string | undefined => columns[index]?.header.at(-1)?.text;
  const areRepeatedBlocks = distances.every(
    (index, position) =>
      position === 0 || (!distances.includes(index - 1) && nameOf(index + 1) === nameOf((distances[0] ?? 0) + 1)),
  );
  return columns.map(({ role }, index) => {
    if (distances.length < 2 || role === 'distance') return undefined;
    return areRepeatedBlocks
      ? distances.findLast((each) => each < index)
      : distances.find((each) => nameOf(each) === nameOf(index));
  });
}
