/** Enters every number of a document, once. */
import { operandIds } from '../../math/expression.js';
import { nameParts } from '../../math/names.js';
import { type Reading, readNumber } from '../../math/number.js';
import { exactly, type Range, spanning } from '../../math/range.js';
import { isDecibel, toBase } from '../../math/units.js';
import { groupBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { ChannelRecord, Extraction, Quantity, Role } from '../../model/records.js';
import { addToIndex, type RoleIndex } from './role-index.js';
import { labelledKind } from './roles.js';
import { type Group, hasTag, isInFamily, type Ledger, rangeAround, type Value } from './value.js';

/** Roles whose numbers are declared, not measured or calculated, so that no rounding hides in them. */
const DECLARED_ROLES = new Set<Role>([
  'frequency',
  'distance',
  'measuring-distance',
  'diameter',
  'tolerance',
  'factor',
  'count',
  'exclusion-limit',
  'ratio-limit',
  'sar-limit',
]);

function rangeAsInput(quantity: Quantity, reading: Reading): Range {
  const isWhole =
    Number.isInteger(reading.value) && (reading.step === 1 || (!isDecibel(quantity.unit) && reading.value !== 0));
  // A frequency in GHz may be a rounded channel: 2.44 for 2441 MHz.
  const isRoundedChannel = quantity.unit === 'GHz' && reading.step === 0.01;
  // A tune-up maximum is declared, as its target is.
  const isDeclaredMaximum =
    quantity.unit === 'dBm' && quantity.tags.includes('tune-up') && Number.isInteger(2 * reading.value);
  const isExact =
    isDeclaredMaximum ||
    isWhole ||
    (DECLARED_ROLES.has(quantity.role) && !isRoundedChannel) ||
    quantity.tags.includes('target');
  return isExact ? exactly(toBase(reading.value, quantity.unit)) : rangeAround({ reading, quantity }, 0.5, 0.5);
}

const ordinalOf = ({ id }: Quantity): number => Number(/\d+/.exec(id)?.[0] ?? 0);
export const heightOf = ({ page = 0, line = 0, box }: Place): number => page + line + (box?.top ?? 0);

/** Each family keeps its own order and so does prose; the two are interleaved by their place on the page. */
function inReadingOrder(values: readonly Value[]): Value[] {
  const tops = new Map<string | undefined, number>();
  let proseTop = 0;
  const keyed = values
    .toSorted((a, b) => ordinalOf(a.quantity) - ordinalOf(b.quantity))
    .map((value) => {
      const family = value.groups[0]?.family;
      if (value.quantity.group === 'rest') return { value, top: heightOf(value.quantity) };
      if (!family) proseTop = Math.max(proseTop, heightOf(value.quantity));
      else if (!tops.has(family)) tops.set(family, heightOf(value.quantity));
      return { value, top: family ? (tops.get(family) ?? 0) : proseTop };
    });
  return keyed.sort((a, b) => a.top - b.top).map(({ value }, position) => Object.assign(value, { position }));
}

function valueOf(quantity: Quantity, decimalComma: boolean): Value | undefined {
  const reading = readNumber(quantity.text, decimalComma);
  if (!reading) return undefined;
  const printed = toBase(reading.value, quantity.unit);
  const range = rangeAsInput(quantity, reading);
  const known = { roots: new Set<Value>(), ingredients: new Set<Role>(), groups: [], position: 0, isSettled: false };
  return {
    quantity,
    role: quantity.role,
    reading,
    printed,
    range,
    corrected: range,
    own: printed,
    powerKind: labelledKind(quantity) ?? 'conducted',
    ...known,
  };
}

function groupsOf(
  record: ChannelRecord,
  isChannel: boolean,
  valueFor: (quantity: Quantity) => Value | undefined,
): Group[] {
  const siblings: Group[] = [];
  for (const [name, quantities] of groupBy(record.values, ({ group }) => group)) {
    const values = quantities.flatMap((quantity) => valueFor(quantity) ?? []);
    const family = /^t\d+/.exec(name)?.[0];
    const frequenciesMhz = family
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
      family,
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
  const [inProse, inFamilies]: [RoleIndex, RoleIndex] = [new Map(), new Map()];
  for (const value of values.filter(
    (each) => !hasTag(each, 'tabulated', 'unplaced') && (!each.quantity.aside || isInFamily(each)),
  )) {
    addToIndex(isInFamily(value) ? inFamilies : inProse, value);
    for (const { byRole } of value.groups) addToIndex(byRole, value);
  }
  const families = groupBy(values, (value) => value.groups[0]?.family);
  const resultOf = new Map<Value, Value>();
  for (const value of values) {
    for (const operand of operandIds(value.quantity.equation).flatMap((id) => byId.get(id) ?? []))
      resultOf.set(operand, value);
  }
  const tokens = [...records, ...shared].flatMap((record) => record.values.filter(({ id }) => !byId.has(id)));
  return { values, tokens, groups, byId, inProse, inFamilies, families, resultOf, topics: new Set(topics) };
}
