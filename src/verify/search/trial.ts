/** Tries the readings of one number against it. */
import { overlaps } from '../../math/range.js';
import { remembered } from '../../model/lists.js';
import { isMisfit, type Ledger, rangeAround, type Value } from '../ledger/value.js';
import type { Compute, Relation } from '../relations/relation.js';
import { fitOf, plainFitOf } from '../terms/fit.js';
import { amountOf, leavesOf, nodesOf, rangeOf, upstreamOf } from '../terms/term.js';
import { type Binding, COST, FIRST_RATE_MARGIN, isExpected, isPlain, type Match } from './binding.js';
import { type Readings, readingsOf } from './readings.js';

export interface Trial extends Readings {
  value: Value;
  /** The plainest first. */
  matches: Match[];
}

const SAME_FIGURE_SHARE = 0.005;
const REACH = 1.3;
const MISREAD_FACTOR = 3;

const patterns = new WeakMap<Binding, string>();
const numbers = new Map<unknown, number>();
const numberOf = (key: Relation | Compute | undefined): number => remembered(numbers, key, () => numbers.size);

/** The same for rows that follow one formula from the same series. */
export function patternOf(binding: Binding): string {
  let pattern = patterns.get(binding);
  if (pattern === undefined) {
    const relation = numberOf(binding.relation);
    // A family that goes on over a page starts anew, so its series are known by their number alone.
    const nodes = nodesOf(binding.term).map((node) =>
      node.kind === 'printed'
        ? `${node.role}${node.value.quantity.series?.replace(/^t\d+/, '') ?? ''}`
        : node.kind === 'formula' && binding.relation
          ? numberOf(node.compute)
          : node.kind,
    );
    pattern = [binding.rule, binding.role, relation, binding.liberty, ...nodes].join(' ');
    patterns.set(binding, pattern);
  }
  return pattern;
}

/** An equals sign is a claim of its own: another channel's figure, or a far-fetched route, doesn't make it true. */
function outweighsEquation({ binding, term, conventions }: Match, stated: Binding): boolean {
  if (binding.link === 'stated') return true;
  if (conventions.length > 0 && binding.role !== stated.role) return false;
  if (term.kind === 'printed') return isMisfit(term.value);
  // A figure that is far from its equation shows a misread equation; a near one shows a factor left out.
  const factor = Math.exp(Math.abs(Math.log(amountOf(stated.term) / amountOf(term))));
  const isFactorLeftOut =
    !stated.liberty &&
    stated.term.kind === 'formula' &&
    factor > REACH &&
    factor < MISREAD_FACTOR &&
    leavesOf(stated.term).length > leavesOf(term).length;
  const isBareConversion =
    stated.rule === 'unit-conversion' && binding.role === 'power' && leavesOf(term).some(({ role }) => role === 'gain');
  if (binding.liberty || binding.rule === 'sum' || isFactorLeftOut || (isBareConversion && !isPlain(binding)))
    return false;
  return (
    (binding.cost < COST.possible && binding.provenance !== 'choice') ||
    leavesOf(term).some(({ role }) => role === 'duty-cycle')
  );
}

/** A number can't be confirmed by one that follows from it. */
const isCircular = (value: Value, { term, link }: Binding): boolean =>
  link !== 'stated' && leavesOf(term).some((leaf) => upstreamOf(leaf).includes(value));

/** No convention moves a figure far, and most readings lie far off. A plain one may be a limit read from a table. */
function mayReach(value: Value, binding: Binding): boolean {
  const [{ low, high }, amount] = [rangeAround(value, 1, 1), amountOf(binding.term)];
  const isNear = amount > low / REACH && amount < high * REACH;
  return isNear || isPlain(binding) || amount <= 0 || leavesOf(binding.term).some(({ roots }) => roots.size > 0);
}

const rankOf = ({ binding, conventions }: Match): number =>
  binding.cost + conventions.length * (COST.likely + COST.step);

/** Most numbers are right, and follow from a plain reading with no convention. Nothing more need be tried for them. */
export function plainMatchOf(value: Value, ledger: Ledger): Match | undefined {
  const { bindings } = readingsOf(value, ledger, COST.likely);
  const isStated = bindings.some(({ link }) => link === 'stated');
  const highestCost = (bindings.find(isExpected)?.cost ?? Infinity) + FIRST_RATE_MARGIN;
  for (const binding of bindings.filter(({ cost }) => cost < highestCost)) {
    const fit = isStated && binding.link !== 'stated' ? undefined : plainFitOf(value, binding.term);
    if (fit && !isCircular(value, binding)) return { ...fit, binding };
  }
  return undefined;
}

export function trialOf(value: Value, ledger: Ledger, budget: number): Trial {
  const readings = readingsOf(value, ledger, budget);
  const stated = readings.bindings.find((binding) => binding.link === 'stated' && isPlain(binding));
  // An equation that comes to the same figure as a formula of the rules was read rightly.
  const bearsOut = ({ link, term, ...choice }: Binding): boolean =>
    link === 'relation' &&
    isPlain({ term, ...choice }) &&
    term.kind === 'formula' &&
    !!stated?.term &&
    Math.abs(amountOf(term) / amountOf(stated.term) - 1) < SAME_FIGURE_SHARE;
  const isBorneOut = !!value.quantity.equation && !stated?.liberty && readings.bindings.some(bearsOut);
  const matches = readings.bindings.flatMap((binding) => {
    // Conventions don't pile up on a reading that is far-fetched already.
    const fit =
      mayReach(value, binding) &&
      (binding.cost < COST.possible + COST.likely / 2 ? fitOf : plainFitOf)(value, binding.term);
    const match = fit && { ...fit, binding };
    return match &&
      (!stated ||
        (outweighsEquation(match, stated) &&
          (!isBorneOut ||
            binding.link !== 'relation' ||
            match.skipsError ||
            leavesOf(binding.term).some(({ role }) => role === 'duty-cycle') ||
            overlaps(rangeOf(match.term), rangeOf(stated.term))))) &&
      !isCircular(value, binding)
      ? [match]
      : [];
  });
  return { ...readings, value, matches: matches.sort((a, b) => rankOf(a) - rankOf(b)) };
}
