/** Names a likely cause, but only one that reproduces the printed number. */
import { formatNumber } from '../math/number.js';
import { range } from '../model/lists.js';
import { fromBase, isDecibel, toBase } from '../math/units.js';
import { reproduces } from './fit.js';
import type { Value } from './ledger.js';
import { nearby } from './role-index.js';
import { channelOf, nameOf } from './names.js';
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
  cause: string;
  /** Too particular to be chance, even where the number's role is in doubt. */
  isTelling: boolean;
}

const TELLING_DIGITS = 3;
const MAX_RIGHT_FIGURES = 100;
const TRANSPOSED = 'two digits were transposed';
const digitsOf = (text: string): string =>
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
  if (without(stated, first) === without(right, first)) return 'one digit was mistyped';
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
    !Number.isFinite(exponent) ||
    !reproduces(
      target,
      altered(term, target, (figure) => figure * 10 ** exponent),
    )
  )
    return undefined;
  return `it is ${Math.abs(exponent) === 1 ? 'ten' : 10 ** Math.abs(exponent)} times too ${exponent > 0 ? 'large' : 'small'}`;
}

/** The digits that the right figure may have had: in full, or at the printed precision anywhere in its range. */
function rightDigits({ reading, quantity }: Value, term: Term, expected: number): string[] {
  const { low, high } = rangeOf(term);
  const [first = 0, last = 0] = [low, high]
    .map((end) => Math.abs(fromBase(end, quantity.unit)) / reading.step)
    .sort((a, b) => a - b);
  const steps = last - first <= MAX_RIGHT_FIGURES ? range(Math.floor(first), Math.ceil(last)) : [];
  return [
    digitsOf(formatNumber(expected, 8)),
    String(Math.round(Math.abs(expected) / reading.step)),
    ...steps.map(String),
  ];
}

function digitSlip(target: Value, term: Term): Slip | undefined {
  const { reading, quantity } = target;
  const expected = fromBase(amountOf(term), quantity.unit);
  const stated = digitsOf(quantity.text);
  const length = stated.replace(/0+$/, '').length;
  const ofScale = scaleSlip(target, term, expected);
  if (ofScale) return { cause: ofScale, isTelling: length >= TELLING_DIGITS };
  if (stated.length < 2 || reading.step === 0) return undefined;
  const slips = rightDigits(target, term, expected).flatMap((right) => typingSlip(stated, right) ?? []);
  const isFarOff = Math.abs(expected - reading.value) >= 9 * reading.step;
  if (slips.includes(TRANSPOSED)) return { cause: TRANSPOSED, isTelling: length >= TELLING_DIGITS && isFarOff };
  // Powers and gains in decibels often differ by whole steps, which look like one wrong digit.
  const isTelling = length > TELLING_DIGITS && isFarOff && !isDecibel(quantity.unit);
  return slips[0] && length >= TELLING_DIGITS ? { cause: slips[0], isTelling } : undefined;
}

function* inputSlips(leaf: PrintedTerm, target: Value, rivalsOf: (value: Value) => Value[]): Generator<[string, Term]> {
  const { value } = leaf;
  const rows = target.groups.slice(0, 1).flatMap(({ siblings }) => siblings);
  const twins = [value, ...rows.flatMap(({ byRole }) => nearby(byRole, value.role, value.position))].filter(
    (other) => other !== target,
  );
  for (const twin of twins) {
    const { unit } = twin.quantity;
    if (isDecibel(unit) && twin.reading.value > 0 && ['power', 'gain'].includes(twin.role)) {
      yield [
        `${showPrinted(twin.quantity)} was used as ${twin.role === 'gain' ? 'the numeric gain' : 'mW'}`,
        constant(twin.reading.value),
      ];
    }
  }
  for (const twin of twins.filter((other) => other !== value && other.position < target.position)) {
    yield [
      `${showPrinted(twin.quantity)} was used in place of the ${nameOf(value)}, ${showPrinted(value.quantity)}`,
      printed(twin),
    ];
  }
  for (const rival of rivalsOf(value)) {
    yield [`it belongs to another channel’s ${nameOf(value)}, ${showPrinted(rival.quantity)}`, printed(rival)];
  }
  if (['gain', 'tolerance', 'duty-cycle', 'loss'].includes(value.role))
    yield [`the ${nameOf(value)} was left out`, constant(1)];
}

function methodSlip(target: Value, term: Term, rivalsOf: (value: Value) => Value[]): Slip | undefined {
  const isTelling = target.reading.significantDigits >= TELLING_DIGITS;
  for (const node of nodesOf(term)) {
    const ofFormula =
      node.kind === 'formula'
        ? Object.entries(node.slips ?? {}).map(([cause, compute]) => [cause, { ...node, compute }] as const)
        : [];
    for (const [cause, slipped] of node.kind === 'printed' ? inputSlips(node, target, rivalsOf) : ofFormula) {
      if (reproduces(target, replaced(term, node, slipped)))
        return { cause, isTelling: isTelling && node.kind === 'formula' };
    }
  }
  return undefined;
}

/** `rivalsOf` gives the same quantity of other channels. */
export function slipOf(target: Value, term: Term, rivalsOf: (value: Value) => Value[] = () => []): Slip | undefined {
  const ofDigits = digitSlip(target, term);
  if (ofDigits?.isTelling && !ofDigits.cause.includes('mistyped')) return ofDigits;
  const twin = rivalsOf(target).find(
    ({ quantity, roots, groups }) =>
      quantity.text === target.quantity.text &&
      roots.size === 0 &&
      groups[0]?.values.some(({ role }) => role === 'power'),
  );
  const isCopied =
    twin?.quantity.series && target.role !== 'gain' && target.reading.significantDigits >= TELLING_DIGITS;
  const copied = isCopied
    ? { cause: `it repeats the figure for ${channelOf(twin.groups[0]) ?? 'another row'}`, isTelling: false }
    : undefined;
  const ofMethod = target.reading.significantDigits > 1 ? methodSlip(target, term, rivalsOf) : undefined;
  return ofMethod?.cause.startsWith('it belongs') ? (copied ?? ofMethod) : (ofMethod ?? copied ?? ofDigits);
}
