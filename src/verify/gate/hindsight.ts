/** What the whole ledger shows of a misfit, once every number has had its turn. */
import { overlaps } from '../../math/range.js';
import { nearby } from '../ledger/role-index.js';
import { isInFamily, type Ledger, rangeAround, sharesGroup, type Value } from '../ledger/value.js';
import type { Binding } from '../search/binding.js';
import type { Fitted } from '../search/index.js';
import { amountOf, leavesOf, nodesOf, rangeOf, type Term } from '../terms/term.js';

export interface Hindsight {
  ledger: Ledger;
  /** For each number, the fits that it went into. */
  usesOf: Map<Value, Fitted[]>;
  isUnexplained(value: Value): boolean;
}

/** In prose, a step leads to one of the next few numbers. */
export const NEXT_FEW = 3;

/** Whether a later number goes on from the figure that this one should have been. */
export function isBypassed(value: Value, { term }: Binding, { usesOf }: Hindsight): boolean {
  if (usesOf.get(value)?.some(({ match }) => match.skipsError)) return true;
  const leaves = leavesOf(term);
  const isSameStep = (node: Term): boolean =>
    Math.abs(amountOf(node) / amountOf(term) - 1) < 1e-6 && leavesOf(node).length === leaves.length;
  const goesOn = ({ value: later, match }: Fitted): boolean =>
    later.position > value.position &&
    (isInFamily(value) || later.position <= value.position + NEXT_FEW) &&
    sharesGroup(later, value) &&
    later.reading.significantDigits > 1 &&
    nodesOf(match.binding.term).some(isSameStep);
  return !!leaves[0] && !usesOf.has(value) && !!usesOf.get(leaves[0])?.some(goesOn);
}

/** The other printings of the figure that it should have been, for the same channel or for none. */
export function rightPrintings(value: Value, { term, role }: Binding, { ledger }: Hindsight): Value[] {
  const [right, leaves] = [rangeOf(term), leavesOf(term)];
  const isRight = (other: Value): boolean =>
    other.role === role &&
    other.quantity.unit === value.quantity.unit &&
    (other.reading.significantDigits > 1 || !!other.derivation) &&
    other !== value &&
    !leaves.includes(other) &&
    other.quantity.series !== (value.quantity.series ?? '') &&
    (other.groups[0]?.record === value.groups[0]?.record || !other.groups[0]?.isChannel) &&
    overlaps(rangeAround(other, 0.5, 0.5), right);
  return [ledger.inProse, ledger.inFamilies].flatMap((index) => nearby(index, role, value.position).filter(isRight));
}
