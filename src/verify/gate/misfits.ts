/** Gathers the evidence on a number that doesn't fit. */
import { overlaps } from '../../math/range.js';
import { fromBase, isDecibel } from '../../math/units.js';
import type { Proof } from '../../model/result.js';
import { nearby } from '../ledger/role-index.js';
import { isLimit, isUnlabelled } from '../ledger/roles.js';
import {
  hasTag,
  inDecibels,
  isFine,
  isInFamily,
  isMisfit,
  type Ledger,
  rangeAround,
  sharesGroup,
  type Value,
} from '../ledger/value.js';
import { type Binding, COST, isPlain } from '../search/binding.js';
import type { Fitted, Unfitted } from '../search/index.js';
import { explainsNeighbour, MIN_SIBLINGS, QUORUM } from '../search/series.js';
import { remotenessOf, type Suspect } from '../search/suspects.js';
import { fitOf, plainFitOf } from '../terms/fit.js';
import type { Slip } from '../terms/slips.js';
import { amountOf, constant, leavesOf, nodesOf, rangeOf, replaced, type Term } from '../terms/term.js';
import { type Evidence, isUnsurelyRead, thoseThatHold } from './gate.js';
import type { Uncertainty } from './reasons.js';

/** What the whole ledger shows, once every number has had its turn. */
export interface Hindsight {
  ledger: Ledger;
  /** For each number, the fits that it went into. */
  usesOf: Map<Value, Fitted[]>;
  isUnexplained(value: Value): boolean;
}

/** Fewer digits than this agree too easily to prove anything. */
const TELLING_DIGITS = 3;
/** In prose, a step leads to one of the next few numbers. */
const NEXT_FEW = 3;
const MAX_UNEXPLAINED_FACTOR = 20;
const MAX_LINES_APART = 6;
const ROUND_DISTANCES_MM = [
  5, 10, 15, 20, 25, 30, 40, 50, 100, 150, 200, 250, 300, 304.8, 350, 400, 500, 600, 700, 800, 1000, 1500, 2000, 3000,
];

/** OCR loses a decimal point or a minus sign without any doubt of its own. */
function mayBeMisread(value: Value, { binding, slip }: Suspect): boolean {
  const involved = [value, ...leavesOf(binding.term)];
  const hasLostPoint = ({ reading }: Value): boolean => reading.step === 1 && reading.value > 100;
  const isLostMark =
    /sign/.test(slip?.cause ?? '') || (/times too/.test(slip?.cause ?? '') && involved.some(hasLostPoint));
  return involved.some(isUnsurelyRead) || (value.quantity.ocrConfidence !== undefined && isLostMark);
}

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
function rightPrintings(value: Value, { term, role }: Binding, { ledger }: Hindsight): Value[] {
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

/** A distance from outside the number's own row may be another unit's. */
function fitsAtOtherDistance(value: Value, { term }: Binding): boolean {
  const distance = nodesOf(term).find(
    (node) => node.kind === 'printed' && node.role === 'distance' && !sharesGroup(node.value, value),
  );
  const fitsAt = (distanceMm: number): boolean =>
    !!distance && !!plainFitOf(value, replaced(term, distance, constant(distanceMm)));
  return value.reading.significantDigits > 1 && ROUND_DISTANCES_MM.some(fitsAt);
}

/** In prose, what counts is the stretch from the first input to the number itself. */
function neighboursOf(value: Value, { term }: Binding): Value[] {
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

/** A rebuilt row is as good as a printed one where its headings count off, and its other steps come out. */
function isRowConfirmed(value: Value, { term }: Binding, slip: Slip | undefined): boolean {
  const others = value.groups[0]?.values.filter((other) => other !== value && other.derivation) ?? [];
  const isOfSameSize = Math.abs(Math.log(amountOf(term) / value.printed)) < Math.log(2);
  return !hasTag(value, 'scrambled') && others.length > 0 && !others.some(isMisfit) && (isOfSameSize || !!slip);
}

/** `1/2` just before an equals sign is an exponent that has come down from its root. */
const isLoneFraction = ({ quantity }: Value, { term }: Binding): boolean =>
  !!quantity.equation &&
  leavesOf(term)
    .map((leaf) => leaf.quantity.text)
    .join() === '1,2';

/** In prose, a ratio is tied to its result only by standing right after it. */
const isLooseShare = (value: Value, { rule, term }: Binding): boolean =>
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
function isLooseStep(value: Value, binding: Binding): boolean {
  const leaves = leavesOf(binding.term);
  const isRemote =
    value.position - (leaves[0]?.position ?? Infinity) > leaves.length + NEXT_FEW || isFarFromSource(value, binding);
  return binding.rule === 'power' && binding.link !== 'stated' && !isInFamily(value) && isRemote;
}

/** "Calculated (mW)" says that it is a result, and not of what. */
const isNamedByLabel = (value: Value): boolean =>
  !isUnlabelled(value) &&
  !(value.role === 'power' && hasTag(value, 'result') && !hasTag(value, 'power', 'eirp', 'erp', 'tune-up'));

/** With no slip to explain it, a figure so far off is more likely another quantity than an error. */
const isFarOff = (value: Value, binding: Binding): boolean =>
  !inDecibels(value) && remotenessOf(value, binding) > Math.log(MAX_UNEXPLAINED_FACTOR);

/** A figure of the same unit before a total may be one of its terms. */
const mayLackTerm = (value: Value, { rule, term }: Binding): boolean =>
  rule === 'sum' &&
  isInFamily(value) &&
  !!value.groups[0]?.values.some(
    (other) =>
      other.position < value.position &&
      other.quantity.unit === value.quantity.unit &&
      (!other.derivation || isUnlabelled(other)) &&
      isFine(other) &&
      !isLimit(other.role) &&
      !leavesOf(term).includes(other),
  );

/** Where the inputs have led to a result of this name already, those of this one are missing. */
const followsItsLike = (value: Value, binding: Binding): boolean =>
  !isInFamily(value) &&
  neighboursOf(value, binding).some(
    ({ quantity }) =>
      quantity.label === value.quantity.label &&
      quantity.unit === value.quantity.unit &&
      quantity.role === value.quantity.role &&
      !leavesOf(binding.term).some((leaf) => leaf.quantity === quantity),
  );

const isFarFromSource = ({ quantity }: Value, { term }: Binding): boolean =>
  Math.abs((quantity.line ?? 0) - (leavesOf(term)[0]?.quantity.line ?? 0)) > MAX_LINES_APART;

/** In prose, a figure in mW that nothing names may be a threshold, or another radio's. */
const startsFromUnnamedPower = ({ term }: Binding): boolean =>
  leavesOf(term).some(
    (leaf) =>
      leaf.role === 'power' &&
      isUnlabelled(leaf) &&
      !isInFamily(leaf) &&
      !inDecibels(leaf) &&
      !leaf.derivation &&
      !isFine(leaf),
  );

/** "50.0" for 50.1 was rounded to a whole number, and then given its zero. */
const isPadded = ({ reading, quantity }: Value, { term }: Binding): boolean =>
  reading.value >= 10 &&
  !isDecibel(quantity.unit) &&
  reading.value === Math.round(fromBase(amountOf(term), quantity.unit));

/** A whole number in a column of decimals has strayed into it, from a page's foot or a remark. */
function isStray(value: Value, { families }: Ledger): boolean {
  const { series } = value.quantity;
  const column = (families.get(value.groups[0]?.family) ?? []).filter(
    (other) => other !== value && other.quantity.series === series,
  );
  return !!series && value.reading.step === 1 && column.length > 0 && column.every(({ reading }) => reading.step < 0.1);
}

/** Siblings vouch for a binding, and for each input from outside the row that they take too. */
function siblingsVouch({ value, siblings }: Unfitted, binding: Binding): boolean {
  const sizeOf = ({ groups }: Value): number => groups[0]?.values.length ?? 0;
  const hasNothingMore = siblings.some((sibling) => sizeOf(sibling.value) >= sizeOf(value));
  const borrowed = new Set(siblings.flatMap(({ match }) => leavesOf(match.term)));
  const isVouchedFor = (leaf: Value): boolean =>
    (borrowed.has(leaf) && leaf.role !== binding.role && leaf.role !== 'power') ||
    leaf.groups[0]?.record === value.groups[0]?.record;
  const isBareCopy = binding.link === 'copy' && siblings.every((sibling) => sizeOf(sibling.value) > sizeOf(value) + 1);
  return (
    siblings.length >= MIN_SIBLINGS &&
    hasNothingMore &&
    !isBareCopy &&
    (binding.provenance !== 'choice' || leavesOf(binding.term).every(isVouchedFor))
  );
}

export function evidenceOnMisfit(finding: Unfitted, suspect: Suspect, hindsight: Hindsight): Evidence {
  const { value, rival, outcome, isSeriesUnexplained } = finding;
  const { binding, slip } = suspect;
  const isVouchedFor = siblingsVouch(finding, binding);
  const isStated = binding.link === 'stated';
  // What only repeats a figure is tied to it by a slip too particular for chance.
  const isMiscopied = binding.link === 'copy' && slip?.kind === 'typing' && slip.isTelling && !isSeriesUnexplained;
  const isTypo = ['consistent-frequency', 'copied-operand'].includes(binding.rule) && isPlain(binding);
  const printings = rightPrintings(value, binding, hindsight);
  const restatesIt = (other: Value): boolean =>
    other.position > value.position &&
    other.reading.significantDigits >= TELLING_DIGITS &&
    (hasTag(other, 'operand') || !sharesGroup(other, value));
  // Where its own row has printed that step already, this number is meant as something else.
  const isStepTaken =
    !isStated &&
    !isVouchedFor &&
    !isLimit(binding.role) &&
    !hasTag(value, 'operand') &&
    (slip?.kind !== 'typing' || value.reading.significantDigits === 1) &&
    printings.some(
      (other) =>
        sharesGroup(other, value) &&
        !hasTag(other, 'operand') &&
        (isInFamily(value) || other.position < value.position),
    );
  const isRestated =
    !isSeriesUnexplained &&
    (!!slip?.isTelling || isNamedByLabel(value) || isStated) &&
    binding.role === value.quantity.role &&
    (outcome === 'misfit' ||
      (binding.provenance === 'own' &&
        value.reading.significantDigits > 1 &&
        (!!slip || remotenessOf(value, binding) < Math.LN10))) &&
    (outcome === 'misfit' || (binding.cost < COST.possible && (slip?.isTelling || !inDecibels(value)))) &&
    (isBypassed(value, binding, hindsight) || (outcome === 'misfit' && printings.some(restatesIt)));
  const hasGuessedUnit = [value, ...leavesOf(binding.term)].some((each) => hasTag(each, 'guessed-unit'));
  const isNamed =
    isNamedByLabel(value) && !hasGuessedUnit && (binding.role === value.quantity.role || isPlain(binding));
  // A repair is borne out where the rule's own formula comes to the same figure.
  const givesSameByRule = ({ binding: other }: Suspect): boolean =>
    other.link === 'relation' && other.term.kind === 'formula' && overlaps(rangeOf(other.term), rangeOf(binding.term));
  const isSettledByOthers = isVouchedFor || isRestated;
  return {
    bars: thoseThatHold<Uncertainty>({
      'unsure-reading': mayBeMisread(value, suspect),
      'other-reading':
        isPadded(value, binding) ||
        (binding.rule === 'power' &&
          !isInFamily(value) &&
          !isStated &&
          slip?.kind === 'other-input' &&
          slip.source?.powerKind !== leavesOf(binding.term)[0]?.powerKind) ||
        (value.reading.significantDigits > 1 && !isPlain(binding) && !!fitOf(value, binding.term)) ||
        (rival?.conventions.length === 0 &&
          ((isPlain(rival.binding) && finding.siblings.length < QUORUM) || explainsNeighbour(value, rival))),
      'unnamed-number': !slip && !isStated && (isStray(value, hindsight.ledger) || isFarOff(value, binding)),
      'unclear-formula': isStepTaken,
      'assumed-input': binding.provenance === 'assumed' && !isSettledByOthers,
      'chosen-input':
        binding.provenance === 'choice' &&
        !isVouchedFor &&
        !(isRestated && (slip ?? isInFamily(value))) &&
        !isMiscopied,
      'repaired-notation':
        isStated &&
        (!!binding.liberty ||
          hasTag(value, 'garbled') ||
          isLoneFraction(value, binding) ||
          (!value.quantity.equation && isFarFromSource(value, binding))) &&
        !isSettledByOthers &&
        !finding.suspects.some(givesSameByRule),
      'rebuilt-columns':
        hasTag(value, 'rebuilt') &&
        !isVouchedFor &&
        !(isRestated && slip) &&
        !isStated &&
        !isRowConfirmed(value, binding, slip),
    }),
    proofs: thoseThatHold<Exclude<Proof, 'closed'>>({
      equation: isStated && outcome === 'misfit',
      siblings: isVouchedFor,
      restatement: isRestated || isMiscopied || isTypo,
      rule:
        isLimit(binding.role) &&
        isPlain(binding) &&
        isNamed &&
        (slip?.kind === 'category' || (binding.role.endsWith('-limit') && !rival && !isSeriesUnexplained)),
    }),
    openings: thoseThatHold<Uncertainty>({
      'unnamed-number': !isNamed,
      'chosen-input':
        mayLackTerm(value, binding) || startsFromUnnamedPower(binding) || (!slip && followsItsLike(value, binding)),
      'unclear-formula':
        outcome === 'open' ||
        !isPlain(binding) ||
        isLooseShare(value, binding) ||
        (!slip && isLooseStep(value, binding)),
      'series-unexplained': isSeriesUnexplained && !slip?.isTelling,
      'other-reading':
        (!isInFamily(value) && !!slip?.source && !hindsight.usesOf.has(slip.source)) ||
        (!!rival &&
          rival.binding.cost < (rival.conventions.length > 0 ? COST.possible : COST.remote) &&
          !slip?.isTelling),
      'other-distance': !slip && fitsAtOtherDistance(value, binding),
      'unexplained-neighbour': neighboursOf(value, binding).some(
        (other) => other.role === 'other' && hindsight.isUnexplained(other),
      ),
    }),
  };
}
