/** Agreement is overlap: between what a printed number stands for and what its inputs allow. */
import { roundTo } from '../../math/number.js';
import { exactly, overlaps, type Range, spanning } from '../../math/range.js';
import { fromBase, isDecibel, toBase } from '../../math/units.js';
import { rangeAround, type Value } from '../ledger/value.js';
import { amountOf, constant, formula, leavesOf, nodesOf, rangeOf, replaced, type Term } from './term.js';

export interface Fit {
  /** The term with any custom applied. */
  term: Term;
  conventions: string[];
  /** It agrees with the right value of a wrong input, not with the printed one. */
  skipsError: boolean;
}

const ROUNDED_INTERMEDIATES = 'rounded intermediate values';
const INTERMEDIATE_DECIMALS = [2, 3, 4, 1];
/** At worst, 0.005 is rounded to 0.01. */
const MAX_ROUNDING_FACTOR = 2;

/** How a number came to its last digit: the name of the convention, or '' for ordinary rounding. */
function roundingOf(target: Value, range: Range): string | undefined {
  if (overlaps(rangeAround(target, 0.5, 0.5), range)) return '';
  // A step is no rounding when it is the whole number: 0.001 isn't 0.0019 cut short, nor is 2 a rounded 1.1.
  const almostOne =
    target.reading.significantDigits <= 1 && Math.abs(target.reading.value) <= target.reading.step ? 0.9 : 0.999;
  const isNegative = target.reading.value < 0;
  if (overlaps(rangeAround(target, 0, almostOne), range)) return isNegative ? 'rounded down' : 'truncated';
  if (overlaps(rangeAround(target, almostOne, 0), range)) return isNegative ? 'truncated' : 'rounded up';
  return undefined;
}

/** Every value that the working shows, cut to so many decimals before it is used. */
function withRoundedSteps(term: Term, decimals: number): Term {
  if (term.kind !== 'formula') return term;
  const inputs = term.inputs.map(([input, unit]) => {
    const isConverted = input.kind === 'printed' && isDecibel(input.value.quantity.unit) && !isDecibel(unit);
    if (input.kind !== 'formula' && !isConverted) return [input, unit] as const;
    const rounded = roundTo(fromBase(amountOf(withRoundedSteps(input, decimals)), unit), decimals);
    return [
      constant(rounded === 0 || (decimals === 1 && Math.abs(rounded) < 1) ? amountOf(input) : toBase(rounded, unit)),
      unit,
    ] as const;
  });
  return inputs.some(([input], index) => input !== term.inputs[index]?.[0]) ? formula({ ...term, inputs }) : term;
}

/** The term as it stands, and then with each custom in turn. */
function* variantsOf(term: Term): Generator<[conventions: string[], Term]> {
  yield [[], term];
  for (const node of nodesOf(term)) {
    if (node.kind === 'constant') {
      for (const [name, amount] of Object.entries(node.customs ?? {}))
        yield [[name], replaced(term, node, constant(amount))];
    } else if (node.kind === 'formula') {
      for (const [name, compute] of Object.entries(node.customs ?? {}))
        yield [[name], replaced(term, node, formula({ ...node, compute, customs: {} }))];
    }
  }
}

/** Whether rounding on the way could close the gap. Most readings that are tried lie far off, and this spares them. */
function isWithinReach(target: Value, { low, high }: Range): boolean {
  const stated = rangeAround(target, 1, 1);
  const reach = spanning(
    low / MAX_ROUNDING_FACTOR,
    low * MAX_ROUNDING_FACTOR,
    high / MAX_ROUNDING_FACTOR,
    high * MAX_ROUNDING_FACTOR,
  );
  return overlaps(stated, reach);
}

const sourcesFor = (term: Term): ('range' | 'corrected')[] =>
  leavesOf(term).some(({ roots }) => roots.size > 0) ? ['range', 'corrected'] : ['range'];

/** The fit that needs no convention, if there is one. */
export function plainFitOf(target: Value, term: Term): Fit | undefined {
  const source = sourcesFor(term).find((each) => roundingOf(target, rangeOf(term, each)) === '');
  return source && { term, conventions: [], skipsError: source === 'corrected' };
}

function fitByRoundedSteps(target: Value, nearMisses: readonly Fit[]): Fit | undefined {
  for (const decimals of INTERMEDIATE_DECIMALS) {
    for (const { term, conventions, skipsError } of nearMisses) {
      const rounded = withRoundedSteps(term, decimals);
      if (rounded === term || roundingOf(target, rangeOf(rounded, skipsError ? 'corrected' : 'range')) !== '') continue;
      return { term: rounded, conventions: [ROUNDED_INTERMEDIATES, ...conventions], skipsError };
    }
  }
  return undefined;
}

/** The fit that needs the fewest conventions, if there is one. */
export function fitOf(target: Value, term: Term): Fit | undefined {
  const sources = sourcesFor(term);
  const nearMisses: Fit[] = [];
  let loose: Fit | undefined;
  for (const [conventions, variant] of variantsOf(term)) {
    for (const source of sources) {
      const range = rangeOf(variant, source);
      if (!isWithinReach(target, range)) continue;
      const fit = { term: variant, conventions, skipsError: source === 'corrected' };
      const rounding = roundingOf(target, range);
      if (rounding === '') return fit;
      if (rounding) loose ??= { ...fit, conventions: [...conventions, rounding] };
      nearMisses.push(fit);
    }
  }
  return fitByRoundedSteps(target, nearMisses) ?? loose;
}

/** The test of whether a slip explains a number. A short one must come out by ordinary rounding. */
export function reproduces(target: Value, term: Term): boolean {
  const rounding = isWithinReach(target, exactly(amountOf(term))) ? roundingOf(target, rangeOf(term)) : undefined;
  return rounding === '' || (rounding !== undefined && target.reading.significantDigits > 3);
}

/** The printed values that would agree, in the printed unit. A constant of the rules has no range. */
export function acceptedRange({ reading, quantity: { unit } }: Value, term: Term): Range | undefined {
  const { low, high } = rangeOf(term);
  const margin = leavesOf(term).length > 0 ? reading.step : 0;
  const floor = isDecibel(unit) || low < 0 ? -Infinity : 0;
  const accepted = { low: Math.max(floor, fromBase(low, unit) - margin), high: fromBase(high, unit) + margin };
  return Number.isFinite(accepted.low + accepted.high) ? accepted : undefined;
}
