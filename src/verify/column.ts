/** What the rows of a column show together. A lone number is a column of one. */
import { groupBy, minBy } from '../model/lists.js';
import { type Candidate, isAtLeast, type Match, matchOf, type Trial } from './candidates.js';
import { hasTag, type Value } from './ledger.js';
import { amountOf, leavesOf, nodesOf } from './term.js';

/** So many rows must follow one pattern before they speak against a row that follows another. */
export const QUORUM = 3;

const isExact = ({ value, matches: [best] }: Trial): boolean =>
  value.reading.significantDigits > 1 && best?.conventions.length === 0 && isAtLeast(best.candidate, 'labelled');

const likeliestAmount = ({ candidates: [first] }: Trial): number | undefined => first && amountOf(first.term);

/** Whether a row applies one more correction than the others. In a rebuilt table, that must stand in the row itself. */
function allowsForMore({ candidate, conventions }: Match, usual: Candidate, value: Value): boolean {
  const isOwn = (leaf: Value): boolean =>
    leavesOf(usual.term).includes(leaf) || leaf.groups.some((group) => value.groups.includes(group));
  const isCredible =
    isAtLeast(candidate, 'likely') && (!hasTag(value, 'scrambled') || leavesOf(candidate.term).every(isOwn));
  const startsAlike = leavesOf(usual.term).some((leaf) => leavesOf(candidate.term).includes(leaf));
  return (
    isCredible &&
    (startsAlike || usual.term.kind !== 'printed') &&
    conventions.length === 0 &&
    nodesOf(candidate.term).length > nodesOf(usual.term).length
  );
}

export class Column {
  readonly fitting: Trial[];
  /** At least half of the rows that could be tried fit; in a short table, one exact fit will do. */
  readonly isUnderstood: boolean;
  /** How many rows follow the commonest pattern. */
  readonly support: number;
  private readonly pattern: string | undefined;

  constructor(readonly trials: readonly Trial[]) {
    this.fitting = trials.filter(({ matches }) => matches.length > 0);
    const tried = trials.filter(({ candidates }) => candidates.length > 0).length;
    const needed = tried <= QUORUM && this.fitting.some(isExact) ? 1 : Math.max(1, tried / 2);
    this.isUnderstood = this.fitting.length >= needed;
    const patterns = this.fitting.flatMap(({ matches }) => [
      ...new Set(matches.map(({ candidate }) => candidate.pattern)),
    ]);
    const commonest = minBy([...groupBy(patterns, (pattern) => pattern).values()], ({ length }) => -length);
    [this.pattern, this.support] = [commonest?.[0], commonest?.length ?? 0];
  }

  /** A row's readings that follow the commonest pattern. */
  usualFor({ candidates }: Trial): Candidate[] {
    return candidates.filter(({ pattern }) => pattern === this.pattern);
  }

  usualMatch(trial: Trial): Match | undefined {
    const usual = this.usualFor(trial);
    const plain = trial.matches.find(({ candidate }) => usual.includes(candidate));
    return plain ?? (this.support > 1 ? usual.flatMap((each) => matchOf(trial.value, each) ?? [])[0] : undefined);
  }

  /** Whether the other rows are evidence enough against one that fits nothing. */
  convicts(usual: Candidate): boolean {
    const isOverwhelming = this.support >= 2 && 3 * this.support >= 2 * this.trials.length;
    return this.isUnderstood && isAtLeast(usual, isOverwhelming ? 'likely' : 'labelled');
  }

  /** It fits, but by other inputs than all its neighbours, and not because it has one more to allow for. */
  isOddOneOut(match: Match, usual: Candidate, value: Value): boolean {
    const { candidate } = match;
    const { support } = this;
    // Under a column of one fixed limit, a figure that suits some other role does so by chance.
    if (candidate.role !== usual.role) return usual.term.kind === 'constant' && this.convicts(usual);
    const isLone = support >= QUORUM && this.fitting.length - support <= Math.max(1, support / 10);
    // The rows of one table have one population, so another's limit is no other formula.
    const isSameFormula =
      candidate.rule === usual.rule && (candidate.branch === usual.branch || usual.role === 'density-limit');
    const isRepetition = candidate.term.kind === 'printed';
    // No reading of a rebuilt table is more than likely.
    const isSure = isAtLeast(usual, support >= 2 * QUORUM || hasTag(value, 'scrambled') ? 'likely' : 'labelled');
    return isLone && isSure && (isSameFormula || isRepetition) && !allowsForMore(match, usual, value);
  }

  /** No other row has anything to add: each repeats this one, or can't be tried. */
  standsAlone(trial: Trial): boolean {
    const repeats = (other: Trial): boolean =>
      other.value.printed === trial.value.printed && likeliestAmount(other) === likeliestAmount(trial);
    return this.trials.every((other) => other.candidates.length === 0 || repeats(other));
  }
}
