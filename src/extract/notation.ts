/** What the signs between neighbouring numbers say: `8±1`, `2402-2480`, `15 dBm (31.6 mW)`, `0.8 < 3`. */
import { valueOf } from '../math/number.js';
import { dimensionOf, isDecibel, toBase } from '../math/units.js';
import type { Quantity } from '../model/records.js';
import { matcherOf } from './cues.js';
import { assign } from './quantities.js';
import { LIMIT_ROLES, meaningOf } from './roles.js';
import { SAME_AMOUNT } from './vocabulary.js';

export interface Neighbours {
  first: Quantity;
  second: Quantity;
  /** The text between the first's unit and the second. */
  between: string;
  /** A bracket closes right after the second. */
  isClosed: boolean;
  /** The units that their label declares. */
  labelUnits: readonly string[];
}

const PLUS_MINUS = String.raw`(?:±|\+ ?/ ?-|\+-)`;
const TOLERANCE = new RegExp(
  String.raw`^[\s(,]*(?:(?:tune[- ]?up |with an? )?toleran\w*(?: of)?[\s:]*)?${PLUS_MINUS}\s*$`,
  'i',
);
const RANGE = /^\s*(?:-|~|to)\s*$/i;
const BRACKETED = /^\s*\)?\s*[([]\s*[x×=]?\s*$/;
const COMPARISON = /^[\s,]*(?:which is |is )?(?:(<=?|≤|less than|under|below)|>=?|≥|greater than|above)\s*$/i;
const SAME_AMOUNT_WORDS = matcherOf(SAME_AMOUNT);
const MAX_LINKING_LENGTH = 70;
export const EXCLUSION_LIMIT = /^(3([.,]0+)?|7[.,]50?)$/;

const withTags = (quantity: Quantity, ...tags: string[]): string[] => [...new Set([...quantity.tags, ...tags])];

function readTolerance({ first, second, between }: Neighbours): boolean {
  if (
    first.role === 'power' &&
    second.unit === '%' &&
    (TOLERANCE.test(between) || /^[\s,(]*(?:plus|\+)\s*$/i.test(between))
  ) {
    assign(first, { tags: withTags(first, 'target') });
    assign(second, { role: 'tolerance', tags: [] });
    return true;
  }
  if (!TOLERANCE.test(between) && !(between.trim() === '' && second.text.startsWith('+') && first.unit === 'dBm'))
    return false;
  const isInDecibels = [first, second].some(({ unit }) => unit === 'dBm' || unit === 'dB');
  if (!isInDecibels || !['power', 'tolerance', 'other'].includes(first.role)) {
    assign(second, { role: 'other' });
    return true;
  }
  assign(first, {
    role: 'power',
    unit: first.unit === 'dB' ? 'dBm' : (first.unit ?? 'dBm'),
    tags: withTags(first, 'target'),
  });
  assign(second, { role: 'tolerance', unit: 'dB', tags: [] });
  return true;
}

function readRange({ first, second, between }: Neighbours): boolean {
  const isFrequency = first.role === 'frequency' || second.role === 'frequency';
  const dashTookSign = isFrequency && between.trim() === '' && second.text.startsWith('-');
  if (!RANGE.test(between) && !dashTookSign) return false;
  if (dashTookSign) second.text = second.text.slice(1);
  const unit = second.unit ?? first.unit;
  if (isFrequency) {
    assign(first, { role: 'frequency', unit: first.unit ?? unit, tags: withTags(first, 'low') });
    assign(second, { role: 'frequency', unit, tags: ['high'] });
  } else if (unit === 'dBm' && (first.unit ?? unit) === unit && valueOf(first.text) < valueOf(second.text)) {
    assign(second, { role: 'power', unit, tags: withTags(first, 'tune-up') });
    assign(first, { role: 'other', unit });
  }
  return true;
}

function readComparison({ first, second, between }: Neighbours): boolean {
  const match = COMPARISON.exec(between);
  if (!match || first.tags.includes('operand')) return false;
  if (first.role === 'other' && !first.unit && EXCLUSION_LIMIT.test(second.text) && /[.,]/.test(first.text)) {
    assign(first, { role: 'exclusion-value' });
  }
  const limitRole = LIMIT_ROLES[first.role];
  if (!limitRole || (second.unit && first.unit && dimensionOf(second.unit) !== dimensionOf(first.unit))) return false;
  if (second.unit && !first.unit) assign(first, meaningOf('', second.unit));
  const [role, ...otherRoles] = [first.role, ...(first.otherRoles ?? [])].flatMap((each) => LIMIT_ROLES[each] ?? []);
  assign(second, { role, otherRoles, unit: second.unit ?? first.unit, tags: withTags(second, 'compared') });
  first.comparison = { sign: match[1] ? '<' : '>', with: second.id };
  return true;
}

function canBeOneAmount(first: Quantity, second: Quantity): boolean {
  const dimensions = [first, second].map(({ unit }) => dimensionOf(unit)).join(' ');
  if (['field power', 'none percent', 'percent decibel', 'none decibel'].includes(dimensions))
    return first.role !== 'other' || !!first.equation;
  return first.unit !== undefined && dimensionOf(first.unit) === dimensionOf(second.unit);
}

/** Presents `second` as another printing of `first`, whose meaning it takes over. */
export function equate(first: Quantity, second: Quantity): void {
  if (first.role === 'gain' && !second.unit) second.unit = 'numeric';
  if (!canBeOneAmount(first, second) || second.equation || (first.unit === 'numeric' && second.unit === 'numeric'))
    return;
  second.equals = first.id;
  if (first.role === 'field-strength' && dimensionOf(second.unit) === 'power') {
    assign(second, { role: 'power', tags: withTags(second, 'eirp') });
  } else if (first.role !== 'other') {
    const tags = withTags(second, ...first.tags.filter((tag) => tag !== 'target' && tag !== 'operand'));
    assign(second, { role: first.role, otherRoles: first.otherRoles, tags });
  }
}

/** Within a factor of two, as one amount would be even after a slip. */
function isNearlyEqual(...pair: [Quantity, Quantity]): boolean {
  const [a = NaN, b = NaN] = pair.map(({ text, unit }) => toBase(valueOf(text, unit), unit));
  return a < 2 * b && b < 2 * a;
}

function readRestatement({ first, second, between, isClosed, labelUnits }: Neighbours): boolean {
  const isPair = between.trim() === '/' && labelUnits.length === 2;
  if (isPair) [first, second].forEach((each, index) => assign(each, meaningOf(first.label, labelUnits[index])));
  const isBracketed =
    isPair ||
    (BRACKETED.test(between) && (isClosed || second.unit !== undefined)) ||
    (between.trim() === '/' && first.unit !== undefined && second.unit !== undefined);
  if (isBracketed && first.role === 'gain' && second.unit === 'dBi' && first.unit === 'dBi') first.unit = 'numeric';
  if (isBracketed && !first.unit && second.unit === 'dBi') assign(first, meaningOf(first.label, 'numeric'));
  if (first.unit === second.unit && !(second.tags.includes('rounded') && first.unit === 'mW')) return false;
  if (
    isBracketed &&
    isDecibel(second.unit) &&
    !isDecibel(first.unit) &&
    !first.equation &&
    canBeOneAmount(first, second)
  ) {
    assign(second, { role: first.role, otherRoles: first.otherRoles, tags: first.tags });
    first.equals = second.id;
    return true;
  }
  const isWorded =
    between.length <= MAX_LINKING_LENGTH && SAME_AMOUNT_WORDS.test(between) && !/[;:]|\.\s/.test(between);
  const repeatsLabel = second.tags.includes('listed') && second.label === first.label && first.role === second.role;
  const namesSameThing =
    (second.role === first.role || (first.role === 'gain' && /[>→=]/.test(between))) &&
    /^[\s(]*(?:numeric(?: gain)?[\s:=]*|->|→|=)?[\s)x×*]*$/i.test(between);
  const changesReference = ['eirp', 'erp'].some((tag) => second.tags.includes(tag) && !first.tags.includes(tag));
  // Frequencies and lengths stand side by side for many reasons; only brackets on one line make them one.
  if (
    ['frequency', 'length'].includes(dimensionOf(first.unit)) &&
    !(
      BRACKETED.test(between) &&
      !/[\n\t]/.test(between) &&
      first.role === second.role &&
      !first.tags.includes('high') &&
      isNearlyEqual(first, second)
    )
  )
    return true;
  if (isBracketed || repeatsLabel || namesSameThing || (isWorded && !changesReference)) equate(first, second);
  return true;
}

/** `96.7 dBµV/m at 3 m` gives no separation from a person. */
function readMeasuringDistance({ first, second, between }: Neighbours): boolean {
  const isAt =
    first.role === 'field-strength' &&
    second.role === 'distance' &&
    second.unit === 'm' &&
    between.length < MAX_LINKING_LENGTH;
  if (isAt) assign(second, { role: 'measuring-distance' });
  return isAt;
}

export function readNeighbours(neighbours: Neighbours): void {
  [readTolerance, readRange, readMeasuringDistance, readComparison, readRestatement].some((read) => read(neighbours));
}
