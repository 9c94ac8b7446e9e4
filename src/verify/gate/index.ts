/** Turns the findings of the search into entries and checks. */
import { overlaps } from '../../math/range.js';
import { remembered } from '../../model/lists.js';
import type { Check, Entry } from '../../model/result.js';
import { entryOfFit, entryWithoutFit } from '../ledger/entries.js';
import { labelled } from '../ledger/names.js';
import { namedAgencies } from '../ledger/premises.js';
import { isLimit } from '../ledger/roles.js';
import { hasTag, inDecibels, isInFamily, type Ledger, sharesGroup, type Value } from '../ledger/value.js';
import { COST, isPlain } from '../search/binding.js';
import type { Finding, Fitted, Unfitted } from '../search/index.js';
import { remotenessOf, type Suspect } from '../search/suspects.js';
import { leavesOf, rangeOf } from '../terms/term.js';
import { barsTo } from './bars.js';
import { chargeOf } from './charge.js';
import { agreementOf, checkOnGap, checkOnMisfit } from './checks.js';
import { type Evidence, gate } from './gate.js';
import { type Hindsight, isBypassed } from './hindsight.js';
import { openingsIn } from './openings.js';
import { bypassedOperands } from './operands.js';
import { proofsOf } from './proofs.js';
import type { Gap } from './reasons.js';

export interface Account {
  entries: Map<Value, Entry>;
  checks: Map<Value, Check>;
}

/** With no slip to explain it, a reading is likely only within this factor, or the wider one if its label leads to it. */
const LIKELY_FACTORS = { unnamed: 2.2, named: 12 };

function gapOf({ value, missing, suspects }: Unfitted, ledger: Ledger): Gap {
  if (hasTag(value, 'unplaced')) return 'unplaced-number';
  if (value.role === 'other') return 'unknown-quantity';
  if (missing.size > 0) return 'missing-input';
  const hasFrequency = value.groups.some(({ byRole }) => byRole.has('frequency'));
  const isNamed = namedAgencies(ledger).length > 0;
  return isLimit(value.role) && hasFrequency && isNamed && !suspects.some(({ binding }) => isPlain(binding))
    ? 'no-limit'
    : 'no-reading';
}

/** The readings of an open number that are likely enough to ask about. */
function likelySuspects({ value, suspects }: Unfitted): Suspect[] {
  const isWorkedOut =
    value.role !== 'other' ||
    hasTag(value, 'calculated', 'derived') ||
    (isInFamily(value) && value.groups.some(({ isChannel }) => isChannel));
  return suspects.filter(({ binding, slip }) => {
    const isNamed =
      binding.role === value.quantity.role && binding.cost < COST.possible && !hasTag(value, 'calculated');
    const isNear = remotenessOf(value, binding) < Math.log(LIKELY_FACTORS[isNamed ? 'named' : 'unnamed']);
    const isOfRadio =
      binding.role === value.quantity.role
        ? !isLimit(binding.role) || binding.cost < COST.likely
        : !isLimit(binding.role) &&
          value.reading.significantDigits > 1 &&
          binding.provenance !== 'assumed' &&
          binding.term.kind === 'formula';
    return (
      isWorkedOut &&
      isOfRadio &&
      (slip?.isTelling || (binding.cost < COST.possible + COST.likely / 2 && (isNear || slip?.kind === 'typing')))
    );
  });
}

function evidenceOnMisfit(finding: Unfitted, suspect: Suspect, hindsight: Hindsight): Evidence {
  const charge = chargeOf(finding, suspect, hindsight);
  return { bars: barsTo(charge), proofs: proofsOf(charge), openings: openingsIn(charge) };
}

/** The first suspect decides, but another that comes to the same figure may have the proof that it lacks. */
function ruleOn(finding: Unfitted, suspects: readonly Suspect[], hindsight: Hindsight): Check | undefined {
  const [first] = suspects;
  if (!first) return undefined;
  const comesToSame = ({ binding }: Suspect): boolean => overlaps(rangeOf(binding.term), rangeOf(first.binding.term));
  const rulings = suspects
    .filter((suspect) => suspect === first || comesToSame(suspect))
    .map((suspect) => [suspect, gate(evidenceOnMisfit(finding, suspect, hindsight))] as const);
  const [suspect, ruling] = rulings.find(([, { proof }]) => proof) ?? (rulings[0] as (typeof rulings)[number]);
  return checkOnMisfit(finding.value, suspect, ruling);
}

/** An open number is in question if nothing accounts for it, or if it looks like a step that went wrong. */
function suspectsOfOpen(finding: Unfitted, entry: Entry | undefined, hindsight: Hindsight): Suspect[] {
  const { value, suspects, isSeriesUnexplained } = finding;
  const mayBeStep = !isSeriesUnexplained && entry === 'input' && !hasTag(value, 'measured', 'target', 'chain');
  const isSkipped = ({ binding }: Suspect): boolean =>
    binding.cost < COST.possible &&
    binding.link !== 'copy' &&
    binding.role === value.role &&
    leavesOf(binding.term).every((leaf) => leaf.position < value.position || !sharesGroup(leaf, value)) &&
    isBypassed(value, binding, hindsight);
  const skipped = mayBeStep || entry === 'unexplained' ? suspects.filter(isSkipped) : [];
  if (entry === 'unexplained') return [...skipped, ...likelySuspects(finding)];
  const isMistyped = ({ binding, slip }: Suspect): boolean =>
    slip?.kind === 'typing' &&
    slip.isTelling &&
    (binding.link !== 'copy' || !!leavesOf(binding.term)[0]?.derivation) &&
    (!inDecibels(value) || hasTag(value, 'derived'));
  return mayBeStep ? [...skipped, ...suspects.filter(isMistyped)] : [];
}

/**
 * Whether a formula is likely to give it. One that others go on from can't follow from what comes after it, nor, in
 * decibels, from another row or passage.
 */
const hasReading = ({ value, suspects }: Unfitted, isUsed: boolean): boolean =>
  suspects.some(
    ({ binding: { cost, link, term, provenance } }) =>
      cost < COST.possible &&
      link !== 'copy' &&
      (!isUsed || leavesOf(term).every(({ position }) => position < value.position)) &&
      (!isUsed || !inDecibels(value) || provenance === 'own'),
  );

/** An error is blamed once, where it is first printed, and not again where an equation takes it up. */
const repeatsWrongNumber = (value: Value, checks: ReadonlyMap<Value, Check>): boolean =>
  hasTag(value, 'operand') &&
  checks.get(value)?.outcome === 'unchecked' &&
  !checks.get(value)?.questionsVerdict &&
  !!value.groups[0]?.values.some(
    (other) =>
      other.position < value.position &&
      other.quantity.text === value.quantity.text &&
      checks.get(other)?.outcome === 'mismatch',
  );

/** Each number in question lists the right steps that go on from it. */
function listAffected(checks: ReadonlyMap<Value, Check>): void {
  const isWrong = (each: Value): boolean => checks.get(each)?.outcome === 'mismatch';
  for (const [value, { outcome }] of checks) {
    const operands = value.derivation?.link === 'stated' ? leavesOf(value.derivation.term) : [];
    const miscopied = operands.filter((operand) => isWrong(operand) && !operand.derivation);
    for (const root of outcome === 'agree' ? [...value.roots, ...miscopied] : []) {
      const check = checks.get(root);
      if (check) (check.affects ??= []).push(labelled(value));
    }
  }
}

export function account(findings: readonly Finding[], ledger: Ledger): Account {
  const usesOf = new Map<Value, Fitted[]>();
  for (const finding of findings) {
    if (finding.outcome === 'fit')
      for (const leaf of leavesOf(finding.match.binding.term)) remembered(usesOf, leaf, () => []).push(finding);
  }
  const used = new Set(
    ledger.values.flatMap(({ derivation, role }) =>
      derivation && !(role === 'distance' && derivation.rule === 'unit-conversion') ? leavesOf(derivation.term) : [],
    ),
  );
  const entries = new Map<Value, Entry>();
  for (const finding of findings) {
    const { value, outcome } = finding;
    if (outcome === 'fit') entries.set(value, entryOfFit(finding));
    else if (outcome === 'open')
      entries.set(value, entryWithoutFit(value, used.has(value), hasReading(finding, used.has(value))));
  }
  const hindsight: Hindsight = { ledger, usesOf, isUnexplained: (value) => entries.get(value) === 'unexplained' };
  const checks = new Map<Value, Check>();
  for (const finding of findings) {
    const { value, outcome } = finding;
    const entry = entries.get(value);
    const check =
      outcome === 'fit'
        ? entry === 'verified' && agreementOf(finding)
        : (ruleOn(
            finding,
            outcome === 'misfit' ? finding.suspects : suspectsOfOpen(finding, entry, hindsight),
            hindsight,
          ) ??
          (entry === 'unexplained' && checkOnGap(value, gapOf(finding, ledger), ledger, finding.missing)));
    if (check) checks.set(value, check);
    if (outcome === 'fit')
      for (const [operand, itsCheck] of bypassedOperands(finding, ledger)) checks.set(operand, itsCheck);
  }
  for (const value of [...checks.keys()].filter((each) => repeatsWrongNumber(each, checks))) {
    checks.delete(value);
    entries.set(value, 'input');
  }
  listAffected(checks);
  return { entries, checks };
}
