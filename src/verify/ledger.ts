/** The verifier's working copy of a document's numbers: what each stands for, and what is known of it so far. */
import { operandIds } from '../math/expression.js';
import { nameParts } from '../math/names.js';
import { type Reading, readNumber } from '../math/number.js';
import { exactly, type Range, spanning } from '../math/range.js';
import { isDecibel, toBase } from '../math/units.js';
import { groupBy } from '../model/lists.js';
import type { Place } from '../model/page.js';
import type { ChannelRecord, Extraction, Quantity, Role } from '../model/records.js';
import { addToIndex, type RoleIndex } from './role-index.js';
import type { Term } from './term.js';

/** Amounts are in the base units of `math/units.ts`. */
export interface Value {
  quantity: Quantity;
  /** The role that the arithmetic bore out. */
  role: Role;
  reading: Reading;
  printed: number;
  /** What a later step may have used for it, given hidden digits. */
  range: Range;
  /** The same, had every wrong number before it been right. */
  corrected: Range;
  /** rfaudit's own figure, from base inputs alone. */
  own: number;
  /** The wrong numbers from which it follows, itself included. */
  roots: Set<Value>;
  /** The roles of everything that went into it. */
  ingredients: Set<Role>;
  /** More than one where its cell spans rows. */
  groups: Group[];
  /** Rises in reading order. */
  position: number;
  /** It has had its turn to be judged, so others may build on it. */
  isSettled: boolean;
  derivation?: { rule: string; term: Term };
}

/** A table row, or a stretch of prose. */
export interface Group {
  record: ChannelRecord;
  isChannel: boolean;
  /** Absent for prose. */
  table?: string;
  name: Set<string>;
  /** The lowest and highest frequency of a table row. */
  bandMhz?: Range;
  values: Value[];
  byRole: RoleIndex;
  /** Every group of the same record, itself included. */
  siblings: Group[];
}

export interface Ledger {
  values: Value[];
  groups: Group[];
  byId: Map<string, Value>;
  inProse: RoleIndex;
  inTables: RoleIndex;
  /** The values of each table. */
  tables: Map<string | undefined, Value[]>;
  /** For each operand, the number in which its equation ends. */
  resultOf: Map<Value, Value>;
  topics: Set<string>;
}

/** Roles whose numbers are declared, not measured or calculated, so that no rounding hides in them. */
const DECLARED_ROLES = new Set<Role>([
  'frequency',
  'distance',
  'measuring-distance',
  'tolerance',
  'factor',
  'exclusion-limit',
  'ratio-limit',
  'sar-limit',
]);

export const hasTag = (value: Value, ...tags: string[]): boolean =>
  tags.some((tag) => value.quantity.tags.includes(tag));
export const inDecibels = (value: Value): boolean => isDecibel(value.quantity.unit);
export const isInTable = (value: Value): boolean => value.groups[0]?.table !== undefined;

/** The amounts within so many steps of the last printed digit. */
export function rangeAround(
  { reading, quantity }: Pick<Value, 'reading' | 'quantity'>,
  stepsBelow: number,
  stepsAbove: number,
): Range {
  const ends = [reading.value - stepsBelow * reading.step, reading.value + stepsAbove * reading.step];
  return spanning(...ends.map((end) => toBase(end, quantity.unit)));
}

function rangeAsInput(quantity: Quantity, reading: Reading): Range {
  const isWhole =
    Number.isInteger(reading.value) && (reading.step === 1 || (!isDecibel(quantity.unit) && reading.value !== 0));
  // A frequency in GHz may be a rounded channel: 2.44 for 2441 MHz.
  const isRoundedChannel = quantity.unit === 'GHz' && reading.step === 0.01;
  const isExact =
    isWhole || (DECLARED_ROLES.has(quantity.role) && !isRoundedChannel) || quantity.tags.includes('target');
  return isExact ? exactly(toBase(reading.value, quantity.unit)) : rangeAround({ reading, quantity }, 0.5, 0.5);
}

const ordinalOf = ({ id }: Quantity): number => Number(/\d+/.exec(id)?.[0] ?? 0);
const heightOf = ({ page = 0, line = 0, box }: Place): number => page + line + (box?.top ?? 0);

/** Tables keep their own order and so does prose; the two are interleaved by their place on the page. */
function inReadingOrder(values: readonly Value[]): Value[] {
  const tops = new Map<string | undefined, number>();
  let proseTop = 0;
  const keyed = values
    .toSorted((a, b) => ordinalOf(a.quantity) - ordinalOf(b.quantity))
    .map((value) => {
      const table = value.groups[0]?.table;
      if (!table) proseTop = Math.max(proseTop, heightOf(value.quantity));
      else if (!tops.has(table)) tops.set(table, heightOf(value.quantity));
      return { value, top: table ? (tops.get(table) ?? 0) : proseTop };
    });
  return keyed.sort((a, b) => a.top - b.top).map(({ value }, position) => Object.assign(value, { position }));
}

function valueOf(quantity: Quantity, decimalComma: boolean): Value | undefined {
  const reading = readNumber(quantity.text, decimalComma);
  if (!reading) return undefined;
  const printed = toBase(reading.value, quantity.unit);
  const range = rangeAsInput(quantity, reading);
  const known = { roots: new Set<Value>(), ingredients: new Set<Role>(), groups: [], position: 0, isSettled: false };
  return { quantity, role: quantity.role, reading, printed, range, corrected: range, own: printed, ...known };
}

function groupsOf(
  record: ChannelRecord,
  isChannel: boolean,
  valueFor: (quantity: Quantity) => Value | undefined,
): Group[] {
  const siblings: Group[] = [];
  for (const [name, quantities] of groupBy(record.values, ({ group }) => group)) {
    const values = quantities.flatMap((quantity) => valueFor(quantity) ?? []);
    const table = /^t\d+/.exec(name)?.[0];
    const frequenciesMhz = table
      ? values
          .filter(({ role }) => role === 'frequency')
          .map(({ printed }) => printed)
          .sort((a, b) => a - b)
      : [];
    const bandMhz =
      frequenciesMhz.length > 0 ? spanning(frequenciesMhz[0] ?? 0, frequenciesMhz.at(-1) ?? 0) : undefined;
    const group: Group = {
      record,
      isChannel,
      table,
      name: nameParts(record.mode),
      bandMhz,
      values,
      byRole: new Map(),
      siblings,
    };
    for (const value of values) value.groups.push(group);
    siblings.push(group);
  }
  return siblings;
}

export function openLedger({ records, shared, topics }: Extraction): Ledger {
  const byId = new Map<string, Value>();
  const valueFor = (quantity: Quantity): Value | undefined => {
    const value = byId.get(quantity.id) ?? valueOf(quantity, topics.includes('decimal-comma'));
    if (value) byId.set(quantity.id, value);
    return value;
  };
  const groups = [
    ...records.flatMap((record) => groupsOf(record, true, valueFor)),
    ...shared.flatMap((record) => groupsOf(record, false, valueFor)),
  ];
  const values = inReadingOrder([...byId.values()]);
  const [inProse, inTables]: [RoleIndex, RoleIndex] = [new Map(), new Map()];
  for (const value of values.filter((each) => !hasTag(each, 'tabulated'))) {
    addToIndex(isInTable(value) ? inTables : inProse, value);
    for (const { byRole } of value.groups) addToIndex(byRole, value);
  }
  const tables = groupBy(values, (value) => value.groups[0]?.table);
  const resultOf = new Map<Value, Value>();
  for (const value of values) {
    for (const operand of operandIds(value.quantity.equation).flatMap((id) => byId.get(id) ?? []))
      resultOf.set(operand, value);
  }
  return { values, groups, byId, inProse, inTables, tables, resultOf, topics: new Set(topics) };
}
