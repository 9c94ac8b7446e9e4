/** Takes each number in turn, and finds the reading that it fits or ought to fit. It accuses nothing. */
import { isSame } from '../../math/range.js';
import { LIMIT_OF, type Role } from '../../model/records.js';
import { AGENCIES, contradictedPremise } from '../ledger/premises.js';
import { isLimit, RESULT_ROLES } from '../ledger/roles.js';
import { hasTag, inDecibels, isFine, isInFamily, isRuleFigure, type Ledger, type Value } from '../ledger/value.js';
import type { Premise } from '../relations/relation.js';
import { plainFitOf } from '../terms/fit.js';
import { amountOf, leavesOf } from '../terms/term.js';
import { type Binding, COST, isExpected, isPlain, type Match } from './binding.js';
import { seriesInOrder } from './order.js';
import { QUORUM, Series, type Sibling } from './series.js';
import { settle } from './settle.js';
import { type Suspect, suspectOf, suspectsAmong } from './suspects.js';
import { patternOf, plainMatchOf, type Trial, trialOf } from './trial.js';

export interface Fitted {
  outcome: 'fit';
  value: Value;
  match: Match;
}

export interface Unfitted {
  /** `misfit`: it is expected to follow from its suspects. `open`: it may just be measured, declared or quoted. */
  outcome: 'misfit' | 'open';
  value: Value;
  /** The likeliest first. */
  suspects: Suspect[];
  /** The other rows that fit the first suspect's pattern. */
  siblings: Sibling[];
  /** The rest of its series doesn't fit either, and no one slip explains that. */
  isSeriesUnexplained: boolean;
  /** A reading that gives it, though perhaps by chance. */
  rival?: Match;
  missing: Set<Role>;
}

export type Finding = Fitted | Unfitted;

const LIKELY_SUSPECTS = 6;
/** Far more than an exhibit needs. It keeps a file of unrelated numbers from taking minutes. */
const MAX_WIDE_SEARCHES = 600;
const WIDE_SHARE = 0.05;

const PREMISE_NAMES: Record<Premise, string> = {
  occupational: 'for workers',
  extremity: 'for limbs',
  fcc: 'of the FCC',
  ised: 'of ISED',
  europe: 'for Europe',
  'issue-5': 'of RSS-102 Issue 5',
  'issue-6': 'of RSS-102 Issue 6',
};

/** A limit that is right for a category which the exhibit rules out, and more lenient than the right one. */
function wrongCategory({ value, bindings }: Trial, { binding }: Match, ledger: Ledger): Suspect | undefined {
  const isApplied =
    isInFamily(value) ||
    hasTag(value, 'compared') ||
    (hasTag(value, 'listed') && !!value.quantity.unit) ||
    (isFine(value) && !isRuleFigure(value));
  const premise = isLimit(binding.role) && isApplied && contradictedPremise(binding.relation, value, ledger);
  const plain = bindings.filter(
    (each) =>
      (isPlain(each) || each.cost < binding.cost - COST.likely) &&
      each.role === binding.role &&
      !each.relation?.isOptional,
  );
  const alike = plain.filter(({ relation }) => relation?.test === binding.relation?.test);
  const right = alike.length > 0 ? alike : plain;
  // A document may name one agency and serve two, so that another's limit is wrong only where it lets a result pass.
  const isExceeded = (other: Value): boolean =>
    LIMIT_OF[other.role] === value.role &&
    other.quantity.unit === value.quantity.unit &&
    right.every(({ term }) => other.printed > amountOf(term));
  const isHarmless =
    AGENCIES.some((agency) => agency === premise) &&
    !hasTag(value, ...AGENCIES) &&
    !value.groups[0]?.values.some(isExceeded);
  // A row that gives the right limit too only lists the other.
  const listsBoth =
    isInFamily(value) &&
    !!value.groups[0]?.values.some(
      (other) => other.role === value.role && right.some(({ term }) => plainFitOf(other, term)),
    );
  if (!premise || isHarmless || listsBoth || right.some(({ term }) => amountOf(term) >= value.printed))
    return undefined;
  const [nearest] = right;
  return (
    nearest && {
      binding: nearest,
      slip: { kind: 'category', cause: `it is the limit ${PREMISE_NAMES[premise]}`, isTelling: true },
    }
  );
}

/** A limit may be taken at the edge of a band, but not once the same passage has worked it out exactly. */
function secondLimit({ value }: Trial, { binding, term }: Match, ledger: Ledger): Suspect | undefined {
  const isCustomary = isLimit(binding.role) && term !== binding.term && !isInFamily(value) && isPlain(binding);
  const isExactPrinting = (other: Value): boolean =>
    other.derivation?.relation === binding.relation &&
    isSame(other.own, amountOf(binding.term, 'own')) &&
    !!plainFitOf(other, binding.term);
  return isCustomary && value.reading.significantDigits > 2 && value.groups[0]?.values.some(isExactPrinting)
    ? suspectOf(value, binding, ledger)
    : undefined;
}

/** Whether every row is off by the same mistake of method, or merely repeats this one. */
function isOffAlike({ value }: Trial, { binding, slip }: Suspect, { trials }: Series, ledger: Ledger): boolean {
  const isOfMethod = slip !== undefined && slip.kind !== 'other-channel';
  return trials.slice(0, QUORUM + 1).every((other) => {
    const same = other.bindings.find((each) => patternOf(each) === patternOf(binding));
    if (!same) return other.bindings.length === 0;
    const repeats = other.value.printed === value.printed && amountOf(same.term) === amountOf(binding.term);
    const otherSlip = isOfMethod && !repeats ? suspectOf(other.value, same, ledger).slip : undefined;
    return (
      repeats ||
      (otherSlip?.kind === slip?.kind && (slip?.kind === 'typing' ? otherSlip?.cause === slip.cause : !!otherSlip))
    );
  });
}

/** Of several gains in a remark, a row has the one that the other rows of its mode have. */
function bySiblingsInputs({ value }: Trial, bindings: Binding[], siblings: readonly Sibling[]): Binding[] {
  const mode = value.groups[0]?.record.mode;
  const sibling = siblings.find((row) => row.value.groups[0]?.record.mode === mode) ?? siblings[0];
  const borrowed = sibling ? leavesOf(sibling.match.term) : [];
  const sharedInputs = ({ term }: Binding): number => leavesOf(term).filter((leaf) => borrowed.includes(leaf)).length;
  return bindings.toSorted((a, b) => sharedInputs(b) - sharedInputs(a)).slice(0, 1);
}

/** A declared maximum above the measured power and its tolerance is a margin, not an error. */
function isMargin(value: Value, { term, link }: Binding): boolean {
  const isDeclared =
    value.quantity.unit === 'dBm' && hasTag(value, 'tune-up', 'max') && Number.isInteger(2 * value.reading.value);
  const isFromReading = !leavesOf(term).some((leaf) => hasTag(leaf, 'target') || leaf.role === 'gain');
  return link !== 'stated' && isDeclared && isFromReading && value.printed >= amountOf(term);
}

/** Which row of another table a power repeats is a guess, unless it is a slip away from that row's. */
const isGuessedCopy = (value: Value, binding: Binding, ledger: Ledger): boolean =>
  binding.link === 'copy' &&
  binding.role === 'power' &&
  binding.provenance === 'choice' &&
  suspectOf(value, binding, ledger).slip?.kind !== 'typing';

function unfitted(trial: Trial, series: Series, ledger: Ledger): Unfitted {
  const { value, matches, missing } = trial;
  // Where the labelled formula lacks an input, that is the reason to give, and not a misfit with some other formula.
  const isLabelled = ({ role, link }: Binding): boolean => role === value.quantity.role || link === 'stated';
  const lacksInput = missing.size > 0 && !trial.bindings.some((binding) => isLabelled(binding) && isPlain(binding));
  const bindings = trial.bindings.filter(
    (binding) => !lacksInput || isLabelled(binding) || binding.provenance !== 'assumed',
  );
  const among = (chosen: readonly Binding[]): Suspect[] => suspectsAmong(value, chosen, ledger);
  const base = {
    value,
    missing,
    rival: matches.find(({ binding }) => isPlain(binding) || value.reading.significantDigits > 1),
    siblings: [],
    isSeriesUnexplained: false,
  };
  const expected = bindings.filter((binding) => isExpected(binding) && !isMargin(value, binding));
  const stated = expected.filter(({ link }) => link === 'stated');
  if (stated.length > 0) {
    const others = bindings.filter(
      (binding) => binding.link !== 'stated' && binding.cost < COST.possible && !binding.isOptional,
    );
    return { ...base, outcome: 'misfit', suspects: [...among(stated), ...among(others)] };
  }
  const usual = series
    .usualFor(trial)
    .filter((binding) => !isMargin(value, binding) && !isGuessedCopy(value, binding, ledger));
  if (
    usual[0] &&
    series.expects(usual[0]) &&
    (!usual[0].relation?.calledFor || !usual[0].isOptional || RESULT_ROLES.has(value.role))
  ) {
    const siblings = series.siblingsOf(trial);
    return { ...base, outcome: 'misfit', siblings, suspects: among(bySiblingsInputs(trial, usual, siblings)) };
  }
  const suspects = among(series.isUnderstood && usual.some(isExpected) ? usual.filter(isExpected) : expected);
  if (suspects[0]) {
    const isSeriesUnexplained = !series.isUnderstood && !isOffAlike(trial, suspects[0], series, ledger);
    const mayBeMeasured =
      isSeriesUnexplained && !RESULT_ROLES.has(value.role) && inDecibels(value) && value.powerKind === 'conducted';
    return { ...base, outcome: mayBeMeasured ? 'open' : 'misfit', suspects, isSeriesUnexplained };
  }
  const likely = bindings.filter(
    (binding) => binding.cost < COST.remote && !binding.isOptional && !isMargin(value, binding),
  );
  const isSeriesUnexplained = !series.isUnderstood && series.trials.length > 1;
  return {
    ...base,
    outcome: 'open',
    isSeriesUnexplained,
    suspects: isSeriesUnexplained && series.trials.length > QUORUM ? [] : among(likely.slice(0, 4 * LIKELY_SUSPECTS)),
  };
}

function findingOf(trial: Trial, series: Series, ledger: Ledger): Finding {
  const { value, missing } = trial;
  const match = series.matchFor(trial);
  if (!match) return unfitted(trial, series, ledger);
  const suspect = wrongCategory(trial, match, ledger) ?? secondLimit(trial, match, ledger);
  if (!suspect) return { outcome: 'fit', value, match };
  return { outcome: 'misfit', value, missing, suspects: [suspect], siblings: [], isSeriesUnexplained: false };
}

/** A figure that may well be declared is not worth a wide search, which would find it a reading by chance. */
function budgetFor(value: Value): number {
  const isResult = RESULT_ROLES.has(value.quantity.role) || !!(value.quantity.equation ?? value.quantity.equals);
  if (isResult || (isFine(value) && !inDecibels(value) && value.role !== 'other')) return COST.budget;
  return value.role === 'other' ? COST.remote : COST.possible + COST.likely / 2;
}

function search(values: readonly Value[], ledger: Ledger, mayGoWide: () => boolean): Finding[] {
  // Most numbers of a report are dates, clauses and page numbers, which nothing is asked to give.
  if (values.every(({ quantity }) => quantity.group === 'rest'))
    return values.map((value) => ({
      outcome: 'open',
      value,
      suspects: [],
      siblings: [],
      isSeriesUnexplained: false,
      missing: new Set(),
    }));
  const plain = values.map((value) => plainMatchOf(value, ledger));
  const patterns = new Set(plain.map((match) => match && (values.length > QUORUM ? patternOf(match.binding) : '')));
  if (patterns.size === 1 && plain[0])
    return values.map((value, index) => ({ outcome: 'fit', value, match: plain[index] as Match }));
  // A series of measurements fits nothing. Once its first rows have shown that, the rest are spared the wide search.
  let isPromising = plain.some(Boolean);
  const trials = values.map((value, index) => {
    const isWide = !plain[index] && (isPromising || index <= QUORUM) && mayGoWide();
    const trial = trialOf(value, ledger, isWide ? budgetFor(value) : plain[index] ? COST.possible : COST.likely);
    isPromising ||= trial.matches.length > 0;
    return trial;
  });
  const series = new Series(trials);
  return trials.map((trial) => findingOf(trial, series, ledger));
}

export function searchAll(ledger: Ledger): Finding[] {
  let wideSearches = 0;
  const mayGoWide = (): boolean => ++wideSearches <= MAX_WIDE_SEARCHES + ledger.values.length * WIDE_SHARE;
  return seriesInOrder(ledger).flatMap((values) => {
    const findings = search(values, ledger, mayGoWide);
    for (const finding of findings) settle(finding, ledger);
    return findings;
  });
}
