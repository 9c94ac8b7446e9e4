/** What keeps any proof from convicting: each is a way in which rfaudit may have misread the document. */
import { overlaps } from '../../math/range.js';
import { fromBase, isDecibel } from '../../math/units.js';
import { isLimit, isUnlabelled } from '../ledger/roles.js';
import { hasTag, isInFamily, isMisfit, type Ledger, sharesGroup, type Value } from '../ledger/value.js';
import { isPlain } from '../search/binding.js';
import { explainsNeighbour, MIN_SIBLINGS, QUORUM } from '../search/series.js';
import { isFarOff, remotenessOf, type Suspect } from '../search/suspects.js';
import { fitOf } from '../terms/fit.js';
import { amountOf, leavesOf, nodesOf, rangeOf } from '../terms/term.js';
import { type Charge, isFarFromSource } from './charge.js';
import { isUnsurelyRead, thoseThatHold } from './gate.js';
import { isMiscopied, isRestated, siblingsVouch } from './proofs.js';
import type { Uncertainty } from './reasons.js';

/** OCR loses a decimal point or a minus sign without any doubt of its own. */
function mayBeMisread({ value, binding, slip }: Charge): boolean {
  const involved = [value, ...leavesOf(binding.term)];
  const hasLostPoint = ({ reading }: Value): boolean => reading.step === 1 && reading.value > 100;
  const isLostMark =
    /sign/.test(slip?.cause ?? '') || (/times too/.test(slip?.cause ?? '') && involved.some(hasLostPoint));
  return involved.some(isUnsurelyRead) || (value.quantity.ocrConfidence !== undefined && isLostMark);
}

/** "50.0" for 50.1 was rounded to a whole number, and then given its zero. */
const isPadded = ({ value: { reading, quantity }, binding: { term } }: Charge): boolean =>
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

/** In prose, a figure that follows from a power of another kind may be meant to. */
const startsFromOtherKind = ({ value, binding, slip }: Charge): boolean =>
  binding.rule === 'power' &&
  binding.link !== 'stated' &&
  !isInFamily(value) &&
  slip?.kind === 'other-input' &&
  slip.source?.powerKind !== leavesOf(binding.term)[0]?.powerKind;

function hasOtherReading(charge: Charge): boolean {
  const { value, binding, finding } = charge;
  const { rival, siblings } = finding;
  const fitsAfterAll = value.reading.significantDigits > 1 && !isPlain(binding) && !!fitOf(value, binding.term);
  const hasGoodRival =
    rival?.conventions.length === 0 &&
    ((isPlain(rival.binding) && siblings.length < (rival.binding.role === binding.role ? QUORUM : MIN_SIBLINGS)) ||
      explainsNeighbour(value, rival));
  // A result that comes out elsewhere may be repeated here, beside inputs that are not its own.
  const repeatsResult =
    !isInFamily(value) &&
    !charge.slip &&
    rival?.binding.link === 'copy' &&
    value.reading.significantDigits > 2 &&
    binding.link !== 'stated';
  return repeatsResult || isPadded(charge) || startsFromOtherKind(charge) || fitsAfterAll || hasGoodRival;
}

/** With no slip to explain it, a stray figure or one so far off is more likely another quantity than an error. */
function mayBeOtherQuantity({ value, binding, slip, hindsight }: Charge): boolean {
  return !slip && binding.link !== 'stated' && (isFarOff(value, binding) || isStray(value, hindsight.ledger));
}

/** An input that nothing names, and that the rest of the document turned out to use as something else. */
const restsOnMistakenInput = ({ binding }: Charge): boolean =>
  binding.link !== 'stated' &&
  nodesOf(binding.term).some(
    (node) =>
      node.kind === 'printed' &&
      isUnlabelled(node.value) &&
      node.value.role !== 'other' &&
      node.value.role !== node.role,
  );

/** Where its own row has printed that step already, this number is meant as something else. */
function isStepTaken({ value, binding, slip, printings }: Charge): boolean {
  const isThatStep = (other: Value): boolean =>
    sharesGroup(other, value) && !hasTag(other, 'operand') && (isInFamily(value) || other.position < value.position);
  return (
    binding.link !== 'stated' &&
    !isLimit(binding.role) &&
    !hasTag(value, 'operand') &&
    (slip?.kind !== 'typing' || value.reading.significantDigits === 1) &&
    printings.some(isThatStep)
  );
}

/** A repair is borne out where the rule's own formula comes to the same figure. */
function restsOnRepair(charge: Charge): boolean {
  const { value, binding, finding } = charge;
  const { equation } = value.quantity;
  // `1/2` just before an equals sign is an exponent that has come down from its root.
  const isLoneFraction =
    !!equation &&
    leavesOf(binding.term)
      .map((leaf) => leaf.quantity.text)
      .join() === '1,2';
  const isRepaired =
    !!binding.liberty || hasTag(value, 'garbled') || isLoneFraction || (!equation && isFarFromSource(charge));
  const givesSameByRule = ({ binding: other }: Suspect): boolean =>
    other.link === 'relation' && other.term.kind === 'formula' && overlaps(rangeOf(other.term), rangeOf(binding.term));
  return binding.link === 'stated' && isRepaired && !finding.suspects.some(givesSameByRule);
}

/** A rebuilt row is as good as a printed one where its headings count off, and its other steps come out. */
function restsOnRebuiltColumns({ value, binding, slip }: Charge): boolean {
  if (!hasTag(value, 'rebuilt') || binding.link === 'stated') return false;
  const others = value.groups[0]?.values.filter((other) => other !== value && other.derivation) ?? [];
  const isOfSameSize = remotenessOf(value, binding) < Math.log(2);
  return hasTag(value, 'scrambled') || others.length === 0 || others.some(isMisfit) || !(isOfSameSize || slip);
}

/** The guesses that went into the reading, unless a restatement bears them out. */
function guessesIn(charge: Charge): Uncertainty[] {
  const { value, binding, slip } = charge;
  const isBorneOut = isRestated(charge);
  return thoseThatHold({
    'unclear-formula': isStepTaken(charge),
    'assumed-input': binding.provenance === 'assumed' && !isBorneOut,
    'chosen-input':
      binding.provenance === 'choice' && !(isBorneOut && (slip ?? isInFamily(value))) && !isMiscopied(charge),
    'repaired-notation': restsOnRepair(charge) && !isBorneOut,
    'rebuilt-columns': restsOnRebuiltColumns(charge) && !(isBorneOut && slip),
  });
}

export function barsTo(charge: Charge): Uncertainty[] {
  const misreadings = thoseThatHold<Uncertainty>({
    'unsure-reading': mayBeMisread(charge),
    'other-reading': hasOtherReading(charge),
    'unnamed-number': mayBeOtherQuantity(charge),
    'chosen-input': restsOnMistakenInput(charge),
  });
  // What was guessed for other rows too, and came out there, is no guess.
  return siblingsVouch(charge) ? misreadings : [...misreadings, ...guessesIn(charge)];
}
