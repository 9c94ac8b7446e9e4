/** Names a likely cause, but only one that reproduces the printed number. */
import { formatNumber } from '../../math/number.js';
import { isSame } from '../../math/range.js';
import { dimensionOf, fromBase, isDecibel, toBase, unitsOf } from '../../math/units.js';
import { range } from '../../model/lists.js';
import { channelOf, nameOf } from '../ledger/names.js';
import { nearby } from '../ledger/role-index.js';
import type { Value } from '../ledger/value.js';
import { reproduces } from './fit.js';
import {
  amountOf,
  constant,
  formula,
  nodesOf,
  printed,
  type PrintedTerm,
  rangeOf,
  replaced,
  type Term,
} from './term.js';
import { showPrinted } from './working.js';

export interface Slip {
  kind: 'typing' | 'other-channel' | 'decibels-as-linear' | 'other-input' | 'omission' | 'formula' | 'category';
  cause: string;
  /** Too particular to be chance, even where the number's role is in doubt. */
  isTelling: boolean;
  /** The number that was used in place of the right input. */
  source?: Value;
}

const TELLING_DIGITS = 3;
const MAX_SLIPPED_PLACES = 6;
const MAX_TELLING_SPREAD = 0.2;
/** Among more right figures than this, one is a slip away by chance. */
const MAX_TELLING_FIGURES = 30;
const MAX_RIGHT_FIGURES = 100;
export const MISTYPED = 'one digit was mistyped';
const TRANSPOSED = 'two digits were transposed';
export const digitsOf = (text: string): string =>
  text
    .replace(/[ex×].*/i, '')
    .replace(/\D/g, '')
    .replace(/^0+/, '');

/** How one string of digits was mistyped as another. */
export function typingSlip(stated: string, right: string): string | undefined {
  const without = (digits: string, index: number): string => digits.slice(0, index) + digits.slice(index + 1);
  const first = [...right].findIndex((digit, index) => digit !== stated[index]);
  if (first < 0) return undefined;
  if (without(right, first) === stated) return 'a digit was dropped';
  if (without(stated, first) === right) return 'an extra digit was typed';
  if (stated.length !== right.length) return undefined;
  if (without(stated, first) === without(right, first)) return MISTYPED;
  const swapped = right.slice(0, first) + right.charAt(first + 1) + right.charAt(first) + right.slice(first + 2);
  return swapped === stated ? TRANSPOSED : undefined;
}

/** The term as it would be after a change to its figure in the target's unit. */
function altered(term: Term, { quantity: { unit } }: Value, change: (figure: number) => number): Term {
  return formula({ inputs: [[term]], compute: (amount) => toBase(change(fromBase(amount, unit)), unit), show: String });
}

function scaleSlip(target: Value, term: Term, expected: number): string | undefined {
  const hasSign = isDecibel(target.quantity.unit) && expected !== 0;
  if (
    hasSign &&
    reproduces(
      target,
      altered(term, target, (figure) => -figure),
    )
  )
    return 'the sign is wrong';
  const exponent = Math.round(Math.log10(target.reading.value / expected));
  if (
    exponent === 0 ||
    !(Math.abs(exponent) <= MAX_SLIPPED_PLACES) ||
    !reproduces(
      target,
      altered(term, target, (figure) => figure * 10 ** exponent),
    )
  )
    return undefined;
  const [rightUnit] = unitsOf(dimensionOf(target.quantity.unit)).filter((unit) =>
    isSame(toBase(1, target.quantity.unit) / toBase(1, unit), 10 ** exponent),
  );
  // One place may as well be a slipped point, as it is between W/m² and mW/cm².
  if (rightUnit && Math.abs(exponent) > 1) return `the number is right in ${rightUnit}, and its unit is wrong`;
  return `it is ${Math.abs(exponent) === 1 ? 'ten' : 10 ** Math.abs(exponent)} times too ${exponent > 0 ? 'large' : 'small'}`;
}

/** The digits that the right figure may have had: in full, or at the printed precision anywhere in its range. */
function rightDigits({ reading, quantity }: Value, term: Term, expected: number): string[] {
  const { low, high } = rangeOf(term);
  const [first = 0, last = 0] = [low, high]
    .map((end) => Math.abs(fromBase(end, quantity.unit)) / reading.step)
    .sort((a, b) => a - b);
  const steps =
    last - first <= MAX_RIGHT_FIGURES && last < Number.MAX_SAFE_INTEGER
      ? range(Math.floor(first), Math.ceil(last))
      : [];
  return [
    digitsOf(formatNumber(expected, 8)),
    String(Math.round(Math.abs(expected) / reading.step)),
    ...steps.map(String),
  ];
}

/** A wide range holds some power of ten of any number. */
function isNarrow(term: Term): boolean {
  const { low, high } = rangeOf(term);
  return high - low <= MAX_TELLING_SPREAD * Math.abs(high);
}

function digitSlip(target: Value, term: Term): Slip | undefined {
  const { reading, quantity } = target;
  const expected = fromBase(amountOf(term), quantity.unit);
  const stated = digitsOf(quantity.text);
  const length = stated.replace(/0+$/, '').length;
  const ofScale = scaleSlip(target, term, expected);
  if (ofScale) return { kind: 'typing', cause: ofScale, isTelling: length >= TELLING_DIGITS && isNarrow(term) };
  if (stated.length < 2 || reading.step === 0) return undefined;
  const candidates = rightDigits(target, term, expected);
  const slips = candidates.flatMap((right) => typingSlip(stated, right) ?? []);
  const isFarOff = Math.abs(expected - reading.value) >= 9 * reading.step && candidates.length <= MAX_TELLING_FIGURES;
  if (slips.includes(TRANSPOSED))
    return { kind: 'typing', cause: TRANSPOSED, isTelling: length >= TELLING_DIGITS && isFarOff };
  // Powers and gains in decibels often differ by whole steps, which look like one wrong digit.
  const isTelling = length > TELLING_DIGITS && isFarOff && !isDecibel(quantity.unit);
  return slips[0] && length >= TELLING_DIGITS ? { kind: 'typing', cause: slips[0], isTelling } : undefined;
}

type RivalsOf = (value: Value) => Value[];
/** A node of a term as it would be after a slip. */
type Slipped = [kind: Slip['kind'], cause: string, node: Term];

const OMISSIBLE_ROLES = ['gain', 'tolerance', 'duty-cycle', 'loss'];

function* inputSlips({ value }: PrintedTerm, target: Value, rivalsOf: RivalsOf): Generator<Slipped> {
  const rows = target.groups.slice(0, 1).flatMap(({ siblings }) => siblings);
  const twins = [value, ...rows.flatMap(({ byRole }) => nearby(byRole, value.role, value.position))].filter(
    (other) => other !== target,
  );
  for (const { quantity, reading, role } of twins) {
    if (!isDecibel(quantity.unit) || reading.value <= 0 || (role !== 'power' && role !== 'gain')) continue;
    yield [
      'decibels-as-linear',
      `${showPrinted(quantity)} was used as ${role === 'gain' ? 'the numeric gain' : 'mW'}`,
      constant(reading.value),
    ];
  }
  for (const twin of twins.filter((other) => other !== value && other.position < target.position)) {
    yield [
      'other-input',
      `${showPrinted(twin.quantity)} was used in place of the ${nameOf(value)}, ${showPrinted(value.quantity)}`,
      printed(twin),
    ];
  }
  for (const rival of rivalsOf(value)) {
    yield [
      'other-channel',
      `it belongs to another channel’s ${nameOf(value)}, ${showPrinted(rival.quantity)}`,
      printed(rival),
    ];
  }
  if (OMISSIBLE_ROLES.includes(value.role)) yield ['omission', `the ${nameOf(value)} was left out`, constant(1)];
}

function slipsAt(node: Term, target: Value, rivalsOf: RivalsOf): Iterable<Slipped> {
  if (node.kind === 'printed') return inputSlips(node, target, rivalsOf);
  if (node.kind === 'constant') return [];
  return Object.entries(node.slips ?? {}).map(([cause, compute]): Slipped => [
    'formula',
    cause,
    formula({ ...node, compute }),
  ]);
}

function methodSlip(target: Value, term: Term, rivalsOf: RivalsOf): Slip | undefined {
  const { significantDigits } = target.reading;
  for (const node of significantDigits > 1 ? nodesOf(term) : []) {
    for (const [kind, cause, slipped] of slipsAt(node, target, rivalsOf)) {
      if (reproduces(target, replaced(term, node, slipped)))
        return {
          kind,
          cause,
          isTelling: (kind === 'formula' || kind === 'decibels-as-linear') && significantDigits >= TELLING_DIGITS,
          source: slipped.kind === 'printed' ? slipped.value : undefined,
        };
    }
  }
  return undefined;
}

/** Rows share a gain as a matter of course, so only a result can be a copy. */
function copySlip(target: Value, rivalsOf: RivalsOf): Slip | undefined {
  if (!target.quantity.series || target.role === 'gain' || target.reading.significantDigits < TELLING_DIGITS)
    return undefined;
  const twin = rivalsOf(target).find(
    ({ quantity, roots }) => quantity.text === target.quantity.text && roots.size === 0,
  );
  return (
    twin && {
      kind: 'other-channel',
      cause: `it repeats the figure for ${channelOf(twin.groups[0]) ?? 'another row'}`,
      isTelling: false,
    }
  );
}

/** `rivalsOf` gives the same quantity of other channels. The more particular explanation is preferred. */
export function slipOf(target: Value, term: Term, rivalsOf: RivalsOf): Slip | undefined {
  const ofDigits = digitSlip(target, term);
  if (ofDigits?.isTelling && ofDigits.cause !== MISTYPED) return ofDigits;
  const ofMethod = methodSlip(target, term, rivalsOf);
  if (ofMethod && ofMethod.kind !== 'other-channel') return ofMethod;
  return copySlip(target, rivalsOf) ?? ofMethod ?? ofDigits;
}
