/** Names a likely cause, but only one that reproduces the printed number. */
import { fromBase, isDecibel, toBase } from '../math/units.js';
import { reproduces } from './fit.js';
import type { Value } from './ledger.js';
import { nameOf } from './names.js';
import { amountOf, constant, formula, nodesOf, printed, type PrintedTerm, replaced, type Term } from './term.js';
import { showPrinted } from './working.js';

export interface Slip {
  cause: string;
  /** Too particular to be chance, even where the number's role is in doubt. */
  isTelling: boolean;
}

const TELLING_DIGITS = 3;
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
  return swapped === stated ? 'two digits were transposed' : undefined;
}

function digitSlip(target: Value, term: Term): Slip | undefined {
  const { reading, quantity } = target;
  const expected = fromBase(amountOf(term), quantity.unit);
  const stated = digitsOf(quantity.text);
  const isTelling = stated.replace(/0+$/, '').length >= TELLING_DIGITS;
  const inUnit = (change: (shown: number) => number): Term =>
    formula({
      inputs: [[term]],
      compute: (amount) => toBase(change(fromBase(amount, quantity.unit)), quantity.unit),
      show: String,
    });
  if (
    isDecibel(quantity.unit) &&
    expected !== 0 &&
    reproduces(
      target,
      inUnit((shown) => -shown),
    )
  )
    return { cause: 'the sign is wrong', isTelling };
  const exponent = Math.round(Math.log10(reading.value / expected));
  if (
    exponent !== 0 &&
    reproduces(
      target,
      inUnit((shown) => shown * 10 ** exponent),
    )
  ) {
    const factor = Math.abs(exponent) === 1 ? 'ten' : String(10 ** Math.abs(exponent));
    return { cause: `it is ${factor} times too ${exponent > 0 ? 'large' : 'small'}`, isTelling };
  }
  if (stated.length < 2 || reading.step === 0) return undefined;
  const steps = Math.abs(expected) / reading.step;
  const slips = [Math.round(steps), Math.floor(steps), Math.ceil(steps)].map((right) =>
    typingSlip(stated, String(right)),
  );
  const cause = slips.find((slip) => slip && (isTelling || slip.includes('transposed')));
  const isEarlyDigit = Math.abs(steps - Number(stated)) >= 10;
  // Powers and gains in decibels often differ by whole steps, which look like one wrong digit.
  const isLongEnough = stated.replace(/0+$/, '').length > TELLING_DIGITS && !isDecibel(quantity.unit);
  const isRare = cause?.includes('transposed') ? isTelling : isLongEnough;
  return cause ? { cause, isTelling: isRare && isEarlyDigit } : undefined;
}

function* inputSlips(leaf: PrintedTerm, target: Value, rivalsOf: (value: Value) => Value[]): Generator<[string, Term]> {
  const { value } = leaf;
  const twins = value.groups
    .flatMap(({ values }) => values)
    .filter((other) => other.role === value.role && other !== target);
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
    yield [`the ${nameOf(twin)}, ${showPrinted(twin.quantity)}, was used for the ${nameOf(value)}`, printed(twin)];
  }
  for (const rival of rivalsOf(value)) {
    yield [`it belongs to another ${nameOf(value)}, ${showPrinted(rival.quantity)}`, printed(rival)];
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
  const isCopied = twin && target.reading.significantDigits >= TELLING_DIGITS;
  const copied = isCopied
    ? { cause: `it repeats the figure for ${twin.groups[0]?.record.mode ?? 'another row'}`, isTelling: false }
    : undefined;
  const ofMethod = target.reading.significantDigits > 1 ? methodSlip(target, term, rivalsOf) : undefined;
  return ofMethod?.cause.startsWith('it belongs') ? (copied ?? ofMethod) : (ofMethod ?? copied ?? ofDigits);
}
