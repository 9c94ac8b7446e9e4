/** Reads the rows under one header into numbers with roles. */
import { valueOf } from '../math/number.js';
import { dimensionOf } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import { remembered } from '../model/lists.js';
import type { ChannelRecord, Claim, Quantity, Role } from '../model/records.js';
import { findArithmetic } from './arithmetic.js';
import { claimInCell } from './claims.js';
import { cuesIn } from './cues.js';
import { amountsOf, distinct, headerText, headerUnits, isNumeric, type Section, tokensOf } from './grid.js';
import { EXCLUSION_LIMIT } from './notation.js';
import { assign, type Counter, tidy } from './quantities.js';
import { isQuoted } from './quoted.js';
import { isResultRole, type Meaning, meaningOf } from './roles.js';
import { type Heading, readStatements } from './statements.js';

export type Row = Omit<ChannelRecord, 'id'>;

interface Column extends Heading {
  series: string;
  header: Passage[];
  role: Role;
  /** It names the row: a mode, a band, a position. */
  isName: boolean;
  /** Amounts in the header, such as "at 20 cm". */
  conditions: Quantity[];
}

const NO_NAME = /^(?:yes|no|n\/?a)$/i;
const MAX_WORDS_BESIDE_NUMBER = 3;
const MAX_TOLERANCE_DB = 3;
const MAX_CHANNEL_NUMBER = 233;
const TOTAL_ROLES: Partial<Record<Role, Role>> = { ratio: 'ratio-sum', sar: 'sar-sum', 'estimated-sar': 'sar-sum' };
const UNNAMED_RESULT: Role[] = ['exclusion-value', 'density', 'ratio', 'ratio-sum', 'sar-sum', 'estimated-sar'];
/** Inputs that a text table prints once for the rows below. */
const CARRIED_DOWN = new Set<Role>(['gain', 'distance', 'tolerance', 'exclusion-limit', 'loss', 'duty-cycle']);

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
  if (cues.has('channel') && all((value) => value > MAX_CHANNEL_NUMBER && value < 7200))
    return { ...meaning, role: 'frequency' };
  const looksCalculated = !cues.has('mode') && numbers.some(({ text }) => /[.,]\d\d/.test(text));
  return looksCalculated ? { ...meaning, otherRoles: UNNAMED_RESULT } : meaning;
}

/** A header such as "≤ 7.5?" gives the limit for its rows. */
function limitsIn(cell: Passage, label: string, counter: Counter): Quantity[] {
  const tokens = tokensOf(cell);
  const limits = tokens.filter(
    (token, index) =>
      token.kind === 'amount' &&
      !token.unit &&
      EXCLUSION_LIMIT.test(token.text) &&
      ['<', 'limit', '='].includes(tokens[index - 1]?.text.toLowerCase() ?? ''),
  );
  return limits.map((token) => counter.quantity(cell, token, label, { role: 'exclusion-limit' }));
}

function readColumn(
  header: Passage[],
  cells: readonly Passage[],
  series: string,
  counter: Counter,
  before: Column | undefined,
): Column {
  const label = headerText(header);
  const printedUnits = headerUnits(header);
  // A limit without a unit has that of the result before it.
  const borrowsUnit =
    printedUnits.length === 0 &&
    before?.role === 'density' &&
    cuesIn(label).has('limit') &&
    !cuesIn(label).has('ratio');
  const units = borrowsUnit ? before.units : printedUnits;
  const meanings = new Map<string | undefined, Meaning>();
  const meaningFor = (unit: string | undefined): Meaning => {
    const meaning = meanings.get(unit) ?? columnMeaning(label, unit, cells);
    meanings.set(unit, meaning);
    return meaning;
  };
  const { role } = meaningFor(units[0]);
  const conditions = header.flatMap((cell) =>
    amountsOf(cell)
      .filter(
        ({ unit, text, start }) =>
          dimensionOf(unit) === 'length' && !(text === '50' && /[<>≤≥]=?\s*$/.test(cell.text.slice(0, start))),
      )
      .map((token) =>
        counter.quantity(cell, token, label, { role: role === 'field-strength' ? 'measuring-distance' : 'distance' }),
      ),
  );
  conditions.push(...header.flatMap((cell) => limitsIn(cell, label, counter)));
  const cues = cuesIn(label);
  const namesMode = cues.has('mode') && units.length === 0 && role === 'other';
  const isName =
    namesMode ||
    (units.length === 0 &&
      role !== 'frequency' &&
      !cells.some((cell) => isNumeric(cell) || cell.text.includes('=') || startsWithResult(cell)));
  return { label, units, meaningFor, series, header, role, isName, conditions };
}

/** A phrase that stands in a column of numbers, such as the label of a total. */
function isRemark(cell: Passage): boolean {
  const tokens = tokensOf(cell);
  return (
    tokens[0]?.kind === 'word' &&
    tokens.filter(({ kind }) => kind === 'word').length > MAX_WORDS_BESIDE_NUMBER &&
    !tokens.some(({ unit }) => unit)
  );
}

/** `0.78 (Pass)`, unlike `2.4GHz WLAN`. */
function startsWithResult(cell: Passage): boolean {
  const [first] = tokensOf(cell);
  return first?.kind === 'amount' && dimensionOf(first.unit) !== 'frequency' && /[.,]\d\d/.test(first.text);
}

/** A cell of bare arithmetic gives its operands, and the equation for the cell after it. */
function readCalculation(
  cell: Passage,
  column: Column,
  counter: Counter,
): { operands: Quantity[]; equation: string } | undefined {
  const tokens = tokensOf(cell);
  const symbols = findArithmetic(tokens, counter.maxNesting).get(tokens.length)?.symbols;
  const isPlainNotation = symbols && !symbols.some((symbol) => '+*√π'.includes(symbol));
  if (!symbols || isPlainNotation || ['power', 'tolerance', 'frequency', 'gain'].includes(column.role))
    return undefined;
  const operands: Quantity[] = [];
  const named = symbols.map((symbol) => {
    const token = symbol.startsWith('{') ? tokens[Number(symbol.slice(1, -1))] : undefined;
    if (token) operands.push(counter.quantity(cell, token, column.label, { tags: ['operand'] }));
    return token ? `{${operands.at(-1)?.id}}` : symbol;
  });
  return { operands, equation: named.join(' ') };
}

function readCell(cell: Passage, column: Column, counter: Counter): Quantity[] {
  const quantities = readStatements(cell, counter, column).map(({ quantity }) => quantity);
  const isChannelNumber = ({ role, text }: Quantity): boolean =>
    role === 'frequency' &&
    quantities.length > 1 &&
    /^\d+$/.test(text) &&
    valueOf(text) <= MAX_CHANNEL_NUMBER &&
    !/[-~]/.test(cell.text);
  return quantities
    .filter((quantity) => !isChannelNumber(quantity))
    .map((quantity, index) => {
      if (column.conditions.length > 0) quantity.conditions = column.conditions.map(({ id }) => id);
      if (!quantity.tags.includes('operand'))
        quantity.series = index === 0 ? column.series : `${column.series}.${index}`;
      return quantity;
    });
}

/** Where a row has a distance for each edge or position, a result goes with the one of its name, or the last before it. */
function ownDistanceColumns(columns: readonly Column[]): (number | undefined)[] {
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

/** A full-width row names the rows below it, and may give their frequency, power or gain. */
function readBand(band: Passage, counter: Counter): { name: string; values: Quantity[] } {
  const statements = readStatements(band, counter).filter(
    ({ quantity }) => quantity.role !== 'other' && !isQuoted(quantity),
  );
  const name = band.text.slice(0, statements[0]?.start).replace(/[\s:,(]+$/, '');
  return { name: tidy(name || band.text), values: statements.map(({ quantity }) => quantity) };
}

/** A closing row such as "Total" or "Limit" changes what the numbers in it are. */
function applyRowLabel(name: string, values: readonly Quantity[]): void {
  const own = values.filter(({ tags }) => !tags.includes('spread'));
  if (own.some(({ role }) => role === 'frequency' || role === 'power')) return;
  const cues = cuesIn(name);
  for (const quantity of own) {
    const total = TOTAL_ROLES[quantity.role];
    if (total && cues.has('sum')) assign(quantity, { role: total, otherRoles: [quantity.role] });
    else if (total && cues.has('limit'))
      assign(quantity, { role: total === 'ratio-sum' ? 'ratio-limit' : 'sar-limit' });
  }
}

export function readRows(
  { headers, rows, hasInferredSpans }: Section,
  counter: Counter,
  caption: string | undefined,
): Row[] {
  const table = counter.table();
  const columns: Column[] = [];
  headers.forEach((header, index) => {
    const cells = distinct(rows.flatMap((row) => row.cells[index] ?? []));
    columns.push(readColumn(header, cells, `${table}.${index + 1}`, counter, columns.at(-1)));
  });
  const distanceColumns = ownDistanceColumns(columns);
  const read = new Map<Passage, Quantity[]>();
  const bands = new Map<Passage, ReturnType<typeof readBand>>();
  const above: Passage[] = [];
  return rows.map(({ cells: printedCells, band }, rowIndex) => {
    const names: string[] = [];
    const claims: Claim[] = [];
    let calculation: ReturnType<typeof readCalculation>;
    const byColumn = columns.map((column, index) => {
      const printed = printedCells[index] as Passage;
      const isCarried = !printed.text.trim() && (CARRIED_DOWN.has(column.role) || (column.isName && index === 0));
      const cell = isCarried ? (above[index] ?? printed) : printed;
      above[index] = cell;
      if (printedCells[index - 1] === cell || !cell.text.trim()) return [];
      const claim = claimInCell(cell, column.label);
      if (claim) claims.push({ ...claim, series: column.series });
      if (column.isName || !amountsOf(cell).length || isRemark(cell)) {
        if (
          !claim &&
          /[\p{L}\d]/u.test(cell.text) &&
          !NO_NAME.test(cell.text) &&
          (!isResultRole(column.role) || isRemark(cell))
        )
          names.push(tidy(cell.text));
        return [];
      }
      const earlier = calculation;
      calculation = readCalculation(cell, column, counter);
      const quantities = calculation?.operands ?? read.get(cell) ?? readCell(cell, column, counter);
      if (earlier && !calculation && quantities[0]) quantities[0].equation = earlier.equation;
      const isSpread = isCarried || (hasInferredSpans && rows[rowIndex + 1]?.cells[index] === cell);
      if (isSpread) for (const { tags } of quantities) if (!tags.includes('spread')) tags.push('spread');
      read.set(cell, quantities);
      return quantities;
    });
    const own = byColumn.map((quantities) => quantities.map((quantity) => ({ ...quantity })));
    own.forEach((quantities, index) => {
      const distance = own[distanceColumns[index] ?? -1]?.[0];
      if (distance) for (const quantity of quantities) quantity.conditions = [distance.id];
    });
    const { name: bandName, values: bandValues } = band
      ? remembered(bands, band, () => readBand(band, counter))
      : { name: '', values: [] };
    const inherited = bandValues.filter(
      ({ role }) => role !== 'frequency' || !own.flat().some((value) => value.role === role),
    );
    const values = [...inherited, ...columns.flatMap(({ conditions }) => conditions), ...own.flat()];
    applyRowLabel(names.join(' '), own.flat());
    const mode = [bandName, ...names].filter(Boolean).join(' ') || caption;
    return { mode, claims, values: values.map((quantity) => ({ ...quantity, group: `${table}.r${rowIndex + 1}` })) };
  });
}
