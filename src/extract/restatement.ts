/** Recognises one amount printed twice: `15 dBm (31.6 mW)`, `2 dBi, or 1.58 as a numeric gain`. */
import { valueOf } from '../math/number.js';
import { dimensionOf, isDecibel, toBase } from '../math/units.js';
import type { Quantity } from '../model/records.js';
import { matcherOf } from './cues.js';
import { MAX_LINKING_LENGTH, type Neighbours } from './neighbours.js';
import { assign, withTags } from './quantities.js';
import { isExponent } from './quoted.js';
import { meaningOf } from './roles.js';
import { unitsIn } from './unit-spellings.js';
import { SAME_AMOUNT } from './vocabulary.js';

const BRACKETED = /^\s*\)?\s*[([]\s*[x×=]?\s*$/;
const ARROW_OR_EQUALS = /[>→=]/;
const BARE_LINK = /^[\s(]*(?:numeric(?: gain)?[\s:=]*|[-=]+>|[→=:])?[\s)x×*]*$/i;
/** "25 W (43.98 dBm)" starts from the watts. */
const RATING = /^(?:[1-9]|\d+[05])$/;
const CLAUSE_END = /[;:]|(?<!i\.e|resp|approx)\.\s/;
const LINE_OR_CELL_END = /[\n\t]/;
const SAME_AMOUNT_WORDS = matcherOf(SAME_AMOUNT);
/** Pairs of dimensions that can express one amount. */
const CONVERTIBLE = ['field power', 'none percent', 'percent decibel', 'none decibel'];

function canBeOneAmount(first: Quantity, second: Quantity): boolean {
  const dimensions = [first, second].map(({ unit }) => dimensionOf(unit)).join(' ');
  if (CONVERTIBLE.includes(dimensions)) return first.role !== 'other' || !!first.equation;
  return first.unit !== undefined && dimensionOf(first.unit) === dimensionOf(second.unit);
}

/** Presents `second` as another printing of `first`, whose meaning it takes over. */
export function equate(first: Quantity, second: Quantity): void {
  if (first.role === 'gain' && !second.unit) second.unit = 'numeric';
  const areBothNumeric = first.unit === 'numeric' && second.unit === 'numeric';
  if (!canBeOneAmount(first, second) || second.equation || areBothNumeric || isExponent(first)) return;
  // In "ERP 20 (mW) = 3060" the first number is part of a name.
  if (first.unit === second.unit && /^\d+$/.test(first.text + second.text) && !isNearlyEqual(first, second)) return;
  second.equals = first.id;
  if (first.role === 'field-strength' && dimensionOf(second.unit) === 'power') {
    assign(second, { role: 'power', tags: withTags(second, 'eirp') });
  } else if (first.role !== 'other') {
    const tags = [...new Set([...second.tags, ...first.tags.filter((tag) => tag !== 'target' && tag !== 'operand')])];
    assign(second, { role: first.role, otherRoles: first.otherRoles, tags });
  }
}

/** Within a factor of two, as one amount would be even after a slip. */
function isNearlyEqual(...pair: [Quantity, Quantity]): boolean {
  const [a = NaN, b = NaN] = pair.map(({ text, unit }) => toBase(valueOf(text, unit), unit));
  return a < 2 * b && b < 2 * a;
}

/** Whether brackets or a slash pair the two. Where they do, each is given the unit that the pairing implies. */
function readPairing({ first, second, between, isClosed, labelUnits }: Neighbours): boolean {
  const isSlashed = between.trim() === '/';
  const followsLabel = isSlashed && labelUnits.length === 2;
  if (followsLabel) [first, second].forEach((each, index) => assign(each, meaningOf(first.label, labelUnits[index])));
  const isPaired =
    followsLabel ||
    (BRACKETED.test(between) && (isClosed || second.unit !== undefined)) ||
    (isSlashed && first.unit !== undefined && second.unit !== undefined);
  if (isPaired && second.unit === 'dBi') {
    if (first.role === 'gain' && first.unit === 'dBi') first.unit = 'numeric';
    if (!first.unit) assign(first, meaningOf(first.label, 'numeric'));
  }
  return isPaired;
}

/** Whether the label, a sign or the words between them say that they are one amount. */
function isSaidToBeSame({ first, second, between }: Neighbours): boolean {
  const hasSameRole = second.role === first.role;
  // An entry that is labelled with a unit alone goes on from the one above.
  const isOnlyUnit = unitsIn(second.label).some(({ start, end }) => second.label.length - (end - start) <= 2);
  const repeatsLabel = hasSameRole && second.tags.includes('listed') && (second.label === first.label || isOnlyUnit);
  const isLinked = BARE_LINK.test(between) && (hasSameRole || (first.role === 'gain' && ARROW_OR_EQUALS.test(between)));
  const isWorded = between.length <= MAX_LINKING_LENGTH && SAME_AMOUNT_WORDS.test(between) && !CLAUSE_END.test(between);
  const changesReference = ['eirp', 'erp'].some((tag) => second.tags.includes(tag) && !first.tags.includes(tag));
  const isApposition = hasSameRole && between.trim() === ',' && isDecibel(first.unit) && !isDecibel(second.unit);
  return repeatsLabel || isLinked || isApposition || (isWorded && !changesReference);
}

/** Frequencies and lengths stand side by side for many reasons; only brackets on one line make them one. */
function mayBeCoincidence({ first, second, between }: Neighbours): boolean {
  if (!['frequency', 'length'].includes(dimensionOf(first.unit))) return false;
  const isBracketedOnLine = BRACKETED.test(between) && !LINE_OR_CELL_END.test(between);
  const isAlike = first.role === second.role && !first.tags.includes('high') && isNearlyEqual(first, second);
  const isInOtherUnit =
    ['/', 'or'].includes(between.trim()) && dimensionOf(first.unit) === 'length' && isNearlyEqual(first, second);
  return !(isBracketedOnLine && isAlike) && !isInOtherUnit;
}

export function readRestatement(neighbours: Neighbours): void {
  const { first, second } = neighbours;
  const isPaired = readPairing(neighbours);
  const isRoundedPower = second.tags.includes('rounded') && first.unit === 'mW';
  if (first.unit === second.unit && !isRoundedPower) return;
  // In "31.6 mW (15 dBm)" the decibels were measured, and the first number comes from them.
  const isReversed = isPaired && isDecibel(second.unit) && !isDecibel(first.unit) && !first.equation;
  const isRating = first.role === 'power' && RATING.test(first.text) && /[.,]\d\d/.test(second.text);
  if (isReversed && !isRating && canBeOneAmount(first, second)) {
    assign(second, { role: first.role, otherRoles: first.otherRoles, tags: first.tags });
    first.equals = second.id;
  } else if ((isPaired || isSaidToBeSame(neighbours)) && !mayBeCoincidence(neighbours)) {
    equate(first, second);
  }
}
