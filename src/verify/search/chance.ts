/** Among enough readings one fits. A fit counts only where chance is an unlikely explanation. */
import { isSame } from '../../math/range.js';
import { isLimit } from '../ledger/roles.js';
import { rangeAround, type Value } from '../ledger/value.js';
import { amountOf, rangeOf } from '../terms/term.js';
import type { Binding, Match } from './binding.js';

/** Readings of one number mostly lie within this factor of it, spread evenly in their logarithm. */
const NEAR_FACTOR = 3;
const SPREAD = 2 * Math.log(NEAR_FACTOR);
/** A convention is one of about this many that could have been tried in its place. */
const CONVENTIONS_TRIED = 3;
/** Few wrong figures are a limit of the rules to the last digit. */
const EXACT_LIMIT_SHARE = 0.002;

/** The share of all nearby figures that would have fitted this reading. */
export function shareThatFits(value: Value, { term, conventions, binding }: Match): number {
  if (isLimit(binding.role) && isSame(amountOf(term), value.printed)) return EXACT_LIMIT_SHARE;
  const [allowed, stated] = [rangeOf(term), rangeAround(value, 0.5, 0.5)];
  const width = (allowed.high - allowed.low + stated.high - stated.low) / Math.abs(value.printed);
  return Math.min(1, (width / SPREAD) * CONVENTIONS_TRIED ** conventions.length);
}

/** How many different figures near the printed one were tried, up to this reading. */
export function figuresTried(value: Value, { binding }: Match, bindings: readonly Binding[]): number {
  const figures = new Set<string>();
  for (const { term, cost } of bindings) {
    if (cost > binding.cost) break;
    const amount = amountOf(term);
    if (Math.abs(Math.log(amount / value.printed)) < Math.log(NEAR_FACTOR)) figures.add(amount.toPrecision(3));
  }
  return Math.max(1, figures.size);
}
