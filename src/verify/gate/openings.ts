/** What keeps a case from being closed by its labels alone. A misfit with an opening needs another proof. */
import { isLimit, isUnlabelled } from '../ledger/roles.js';
import { hasTag, inDecibels, isFine, isInFamily, isMisfit, sharesGroup, type Value } from '../ledger/value.js';
import { COST, isPlain } from '../search/binding.js';
import { plainFitOf } from '../terms/fit.js';
import { constant, leavesOf, nodesOf, replaced } from '../terms/term.js';
import { type Charge, isFarFromSource, isNamed } from './charge.js';
import { thoseThatHold } from './gate.js';
import { NEXT_FEW } from './hindsight.js';
import type { Uncertainty } from './reasons.js';

const ROUND_DISTANCES_MM = [
  5, 10, 15, 20, 25, 30, 40, 50, 100, 150, 200, 250, 300, 304.8, 350, 400, 500, 600, 700, 800, 1000, 1500, 2000, 3000,
];

/** A distance from outside the number's own row may be another unit's. */
function fitsAtOtherDistance({ value, binding: { term } }: Charge): boolean {
  const distance = nodesOf(term).find(
    (node) => node.kind === 'printed' && node.role === 'distance' && !sharesGroup(node.value, value),
  );
  const fitsAt = (distanceMm: number): boolean =>
    !!distance && !!plainFitOf(value, replaced(term, distance, constant(distanceMm)));
  return value.reading.significantDigits > 1 && ROUND_DISTANCES_MM.some(fitsAt);
}

/** In prose, what counts is the stretch from the first input to the number itself. */
function neighboursOf({ value, binding: { term } }: Charge): Value[] {
  const values = value.groups[0]?.values.filter((other) => other !== value) ?? [];
  if (isInFamily(value)) return values;
  const from = Math.min(
    value.position,
    ...leavesOf(term)
      .filter((leaf) => sharesGroup(leaf, value))
      .map(({ position }) => position),
  );
  return values.filter(({ position }) => position > from && position < value.position);
}

/** In prose, a ratio is tied to its result only by standing right after it. */
const isLooseShare = ({ value, binding: { rule, term } }: Charge): boolean =>
  rule === 'ratio' &&
  !isInFamily(value) &&
  !leavesOf(term).some(
    (leaf) =>
      hasTag(value, 'listed', 'derived') &&
      sharesGroup(leaf, value) &&
      Math.abs(leaf.position - value.position) <= NEXT_FEW &&
      !isLimit(leaf.role),
  );

/** In prose, a power follows from another only where nothing stands between them: it may as well be a power of its own. */
function isLooseStep(charge: Charge): boolean {
  const { value, binding } = charge;
  const leaves = leavesOf(binding.term);
  const isRemote =
    value.position - (leaves[0]?.position ?? Infinity) > leaves.length + NEXT_FEW || isFarFromSource(charge);
  return binding.rule === 'power' && binding.link !== 'stated' && !isInFamily(value) && isRemote;
}

/** A figure of the same unit before a total may be one of its terms. */
const mayLackTerm = ({ value, binding: { rule, term } }: Charge): boolean =>
  rule === 'sum' &&
  isInFamily(value) &&
  !!value.groups[0]?.values.some(
    (other) =>
      other.position < value.position &&
      other.quantity.unit === value.quantity.unit &&
      (!other.derivation || isUnlabelled(other) || isMisfit(other) || other.role !== other.quantity.role) &&
      isFine(other) &&
      !isLimit(other.role) &&
      !leavesOf(term).includes(other),
  );

/** Where the inputs have led to a result of this name already, those of this one are missing. */
function followsItsLike(charge: Charge): boolean {
  const { label, unit, role } = charge.value.quantity;
  const isAlike = ({ quantity }: Value): boolean =>
    quantity.label === label && quantity.unit === unit && quantity.role === role;
  const inputs = leavesOf(charge.binding.term);
  return !isInFamily(charge.value) && neighboursOf(charge).some((other) => isAlike(other) && !inputs.includes(other));
}

/** In prose, a figure in mW that nothing names may be a threshold, or another radio's. */
const startsFromUnnamedPower = ({ binding: { term } }: Charge): boolean =>
  leavesOf(term).some(
    (leaf) =>
      leaf.role === 'power' &&
      isUnlabelled(leaf) &&
      !isInFamily(leaf) &&
      !inDecibels(leaf) &&
      !leaf.derivation &&
      !isFine(leaf),
  );

/** Another relation gives it, or a number that the document has no other use for. */
function isGivenOtherwise({ value, slip, hindsight, finding: { rival } }: Charge): boolean {
  const takesUnusedNumber = !isInFamily(value) && !!slip?.source && !hindsight.usesOf.has(slip.source);
  const hasRival = !!rival && rival.binding.cost < (rival.conventions.length > 0 ? COST.possible : COST.remote);
  return takesUnusedNumber || (hasRival && !slip?.isTelling);
}

export function openingsIn(charge: Charge): Uncertainty[] {
  const { finding, binding, slip, hindsight } = charge;
  const isUnexplained = (other: Value): boolean => other.role === 'other' && hindsight.isUnexplained(other);
  return thoseThatHold({
    'unnamed-number': !isNamed(charge),
    'chosen-input': mayLackTerm(charge) || startsFromUnnamedPower(charge) || (!slip && followsItsLike(charge)),
    'unclear-formula':
      finding.outcome === 'open' || !isPlain(binding) || isLooseShare(charge) || (!slip && isLooseStep(charge)),
    'series-unexplained': finding.isSeriesUnexplained && !slip?.isTelling,
    'other-reading': isGivenOtherwise(charge),
    'other-distance': !slip && fitsAtOtherDistance(charge),
    'unexplained-neighbour': neighboursOf(charge).some(isUnexplained),
  });
}
