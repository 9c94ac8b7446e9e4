/** What the rows of a series show together. A lone number is a series of one. */
import { minBy, remembered } from '../../model/lists.js';
import { isLimit, isUnlabelled, RESULT_ROLES } from '../ledger/roles.js';
import { hasTag, inDecibels, isInFamily, sharesGroup, type Value } from '../ledger/value.js';
import { amountOf, leavesOf, nodesOf } from '../terms/term.js';
import { type Binding, COST, FIRST_RATE_MARGIN, isExpected, isPlain, type Match } from './binding.js';
import { figuresTried, shareThatFits } from './chance.js';
import { isFarOff, remotenessOf } from './suspects.js';
import { patternOf, type Trial } from './trial.js';

/** So many other rows must follow one pattern before they speak against a row that doesn't fit. */
export const MIN_SIBLINGS = 2;
/** Against a row that fits another pattern, it takes one more. */
export const QUORUM = 3;
/** The most that chance may account for a fit: in general, and where it overrules a plain reading or a whole series. */
const MAX_CHANCE = 0.15;
const MAX_CHANCE_AGAINST_EVIDENCE = 0.02;

/** A printed 3 does not confirm 2.2. */
const MAX_ONE_DIGIT_FACTOR = 1.25;
const MAX_SIBLINGS_KEPT = 12;

export interface Sibling {
  value: Value;
  match: Match;
}

/** Whether a reading gives a part to a number of the same row that nothing else accounts for. */
export const explainsNeighbour = (value: Value, { term }: Match): boolean =>
  leavesOf(term).some(
    (leaf) => leaf.role === 'other' && !leaf.derivation && !hasTag(leaf, 'operand') && sharesGroup(leaf, value),
  );

/** Whether a row applies one more correction to the same inputs as the others. */
function allowsForMore({ binding, conventions }: Match, usual: Binding): boolean {
  const [leaves, usualLeaves] = [leavesOf(binding.term), leavesOf(usual.term)];
  const isLonger = nodesOf(binding.term).length > nodesOf(usual.term).length && leaves.length <= usualLeaves.length + 1;
  const startsAlike = isPlain(binding) || usualLeaves.every((leaf) => leaves.includes(leaf));
  return (
    binding.role === usual.role &&
    isLonger &&
    startsAlike &&
    conventions.length === 0 &&
    binding.cost < usual.cost + COST.possible
  );
}

/** A last digit that is cut off, or read from the rule's table, is no feat of chance. */
function needsLittleExcuse(value: Value, { binding, conventions }: Match): boolean {
  const isClose = remotenessOf(value, binding) < Math.log(MAX_ONE_DIGIT_FACTOR);
  const isTelling = value.reading.significantDigits > 1 || value.reading.step < 0.1 || isClose;
  return conventions.length === 0 || (conventions.length === 1 && isTelling);
}

/** Unlikely choices don't pile up against a plain reading. A limit of another category is one choice, judged later. */
function pilesUpAgainst(expected: Binding, { binding, conventions }: Match): boolean {
  const strays =
    binding.link === 'relation' &&
    RESULT_ROLES.has(binding.role) &&
    !isLimit(binding.role) &&
    binding.cost >= expected.cost + COST.possible - FIRST_RATE_MARGIN;
  return !isPlain(binding) && (conventions.length > 0 || strays);
}

/** A row that has all its inputs doesn't take one more from elsewhere, and then round that in a way of its own. */
const bendsBorrowedInput = ({ binding, term }: Match, expected: Binding | undefined): boolean =>
  term !== binding.term && binding.provenance !== 'own' && expected?.provenance === 'own' && !isLimit(binding.role);

/** A sentence that repeats, digit for digit, the result which its own passage has just worked out. */
function repeatsOwnResult(value: Value, { term, binding }: Match): boolean {
  const source = term.kind === 'printed' && binding.link === 'copy' ? term.value : undefined;
  const isSamePrinting = source?.quantity.text === value.quantity.text && value.reading.significantDigits > 1;
  return (
    isSamePrinting &&
    !!source.derivation &&
    RESULT_ROLES.has(binding.role) &&
    !isInFamily(value) &&
    !hasTag(value, 'listed') &&
    sharesGroup(source, value)
  );
}

/** Many rules take the greater of two powers, which need not be the same one in every row. */
const takesGreaterPower = (binding: Binding, usual: Binding): boolean =>
  isPlain(binding) &&
  binding.provenance === 'own' &&
  !isLimit(usual.role) &&
  usual.role !== 'safe-distance' &&
  amountOf(binding.term) > amountOf(usual.term);

export class Series {
  /** At least half of the rows that could be tried fit; in a short series, one plain fit will do. */
  readonly isUnderstood: boolean;
  /** The rows that follow the commonest pattern. */
  private readonly usual: Sibling[];
  private readonly byPattern = new Map<string, Sibling[]>();
  private readonly counted = new Map<Trial, Match[]>();

  constructor(readonly trials: readonly Trial[]) {
    for (const { value, matches } of trials) {
      for (const match of matches) {
        const rows = remembered(this.byPattern, patternOf(match.binding), () => []);
        if (rows.at(-1)?.value !== value) rows.push({ value, match });
      }
    }
    for (const trial of trials)
      this.counted.set(
        trial,
        trial.matches.filter((match) => this.isNoChance(match, trial)),
      );
    const fitting = [...this.counted.values()].flatMap((matches) => matches.slice(0, 1));
    const tried = trials.filter(({ bindings }) => bindings.length > 0).length;
    const hasPlainFit = fitting.some(({ binding, conventions }) => isPlain(binding) && conventions.length === 0);
    this.isUnderstood = fitting.length >= (tried <= QUORUM && hasPlainFit ? 1 : Math.max(1, tried / 2));
    const patterns = new Set(
      [...this.counted.values()].flatMap((matches) => matches.map(({ binding }) => patternOf(binding))),
    );
    const rankOf = (rows: Sibling[]): number => (rows[0]?.match.binding.cost ?? 0) / COST.budget - rows.length;
    this.usual =
      minBy(
        [...patterns].map((pattern) => this.byPattern.get(pattern) ?? []),
        rankOf,
      ) ?? [];
  }

  /** The other rows that follow the commonest pattern, as many as any proof asks for. */
  siblingsOf({ value, matches }: Trial): Sibling[] {
    const follows = ({ binding }: Match): boolean =>
      (this.byPattern.get(patternOf(binding))?.length ?? 0) > MIN_SIBLINGS;
    // Where this row follows one pattern and others another, the series has no one formula to hold it to.
    const rows = this.isUnderstood && !matches.some(follows) ? this.usual.slice(0, MAX_SIBLINGS_KEPT) : [];
    return rows.filter((row) => row.value !== value);
  }

  /** A row's readings that follow the commonest pattern. */
  usualFor({ bindings }: Trial): Binding[] {
    const pattern = this.usual[0] && patternOf(this.usual[0].match.binding);
    return bindings.filter((binding) => patternOf(binding) === pattern);
  }

  /** The fit that counts for a row, if there is one. */
  matchFor(trial: Trial): Match | undefined {
    const matches = this.counted.get(trial) ?? [];
    const usual = this.usual.length > 1 ? this.usualFor(trial) : [];
    const followsSiblings = ({ binding, conventions }: Match): boolean =>
      usual.includes(binding) &&
      (conventions.length === 0 || trial.value.reading.significantDigits > 1 || matches.length > 0);
    const match = trial.matches.find(followsSiblings) ?? matches[0];
    if (!match || (usual[0] && !usual.includes(match.binding) && this.isOddOneOut(match, usual[0]))) return undefined;
    const speaksForItself =
      this.chanceOf(match, trial) < MAX_CHANCE_AGAINST_EVIDENCE && match.binding.cost < COST.possible;
    return this.isUnderstood || speaksForItself || match.binding.link === 'stated' ? match : undefined;
  }

  /** Whether the commonest pattern is so common that a row which doesn't follow it stands out. */
  expects(usual: Binding): boolean {
    const { length } = this.usual;
    return this.isUnderstood && length >= MIN_SIBLINGS && (isPlain(usual) || 3 * length >= 2 * this.trials.length);
  }

  private chanceOf(match: Match, { value, bindings }: Trial): number {
    const rows = (this.byPattern.get(patternOf(match.binding)) ?? []).slice(0, MAX_SIBLINGS_KEPT);
    const others = new Map(
      rows.filter((row) => row.value.printed !== value.printed).map((row) => [row.value.printed, row]),
    );
    const shares = [{ value, match }, ...others.values()].map((row) => shareThatFits(row.value, row.match));
    return shares.reduce((chance, share) => chance * share, figuresTried(value, match, bindings));
  }

  private isNoChance(match: Match, trial: Trial): boolean {
    const { binding, conventions } = match;
    const { value, bindings } = trial;
    const expected = bindings.find(isExpected);
    const isFirstRate =
      isPlain(binding) &&
      !bendsBorrowedInput(match, expected) &&
      binding.cost < (expected?.cost ?? Infinity) + FIRST_RATE_MARGIN;
    if (binding.link === 'stated' || repeatsOwnResult(value, match) || (isFirstRate && needsLittleExcuse(value, match)))
      return true;
    // A whole number of decibels in prose is declared, and near enough to some sum of its neighbours.
    if (!isPlain(binding) && inDecibels(value) && value.reading.step === 1 && !isInFamily(value)) return false;
    const isSecondRate = !isPlain(binding) || (!isFirstRate && conventions.length > 0);
    if (!expected || !isSecondRate || isUnlabelled(value) || explainsNeighbour(value, match))
      return this.chanceOf(match, trial) < MAX_CHANCE;
    const isOtherQuantity = binding.role !== expected.role && isFarOff(value, expected);
    return (
      (isOtherQuantity || !pilesUpAgainst(expected, match)) &&
      !bendsBorrowedInput(match, expected) &&
      this.chanceOf(match, trial) < MAX_CHANCE_AGAINST_EVIDENCE
    );
  }

  /** It fits, but by other inputs than all its neighbours, and not because it has one more to allow for. */
  private isOddOneOut(match: Match, usual: Binding): boolean {
    const { binding } = match;
    // Which row of another table a row repeats is a guess, unless they are of one channel.
    if (binding.link === 'copy' && usual.link === 'copy' && usual.provenance !== 'own') return false;
    const support = this.usual.length;
    const isLone = this.trials.length - support <= Math.max(1, support / 10);
    const isFarFetched =
      binding.cost >=
      usual.cost + (match.conventions.length > 0 || binding.role !== usual.role ? FIRST_RATE_MARGIN : COST.likely);
    if (isFarFetched && (!usual.isOptional || binding.role !== usual.role) && 2 * support > this.trials.length)
      return !allowsForMore(match, usual);
    if (support < QUORUM) return false;
    if (binding.role !== usual.role) return isLone && isLimit(usual.role) && !isLimit(binding.role);
    if (takesGreaterPower(binding, usual)) return false;
    const isSameFormula =
      binding.rule === usual.rule && (binding.relation === usual.relation || usual.role === 'density-limit');
    const isSure = isPlain(usual) || support >= 2 * QUORUM;
    return isLone && isSure && (isSameFormula || binding.link === 'copy') && !allowsForMore(match, usual);
  }
}
