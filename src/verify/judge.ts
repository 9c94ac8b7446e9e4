/** Labels propose, numbers decide: from the trials of a column, or of a lone number, to an outcome for each. */
import { type Candidate, isAtLeast, type Match, matchOf, type Trial, tryRules } from './candidates.js';
import { hasTag, inDecibels, type Ledger, type Value } from './ledger.js';
import type { Reach } from './scope.js';
import { type Slip, slipOf } from './slips.js';
import { amountOf, leavesOf, nodesOf } from './term.js';

export type Judgement =
  | { outcome: 'agree'; value: Value; match: Match }
  | { outcome: 'mismatch'; value: Value; candidate: Candidate; slip?: Slip }
  /** Nothing fits, and nothing is sure enough to accuse. Most such numbers are simply inputs. */
  | { outcome: 'open'; value: Value; trial: Trial };

/** So many rows must follow one pattern before they speak against a row that follows another. */
const QUORUM = 3;
const MAX_RIVALS = 60;

const mostCommon = (patterns: readonly string[]): { pattern?: string; support: number } => {
  const counts = new Map<string, number>();
  for (const pattern of patterns) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  return [...counts].reduce<{ pattern?: string; support: number }>(
    (best, [pattern, support]) => (support > best.support ? { pattern, support } : best),
    { support: 0 },
  );
};

/** An equals sign is a claim of its own: another channel's figure, or a far-fetched route, doesn't make it true. */
function soundMatches({ candidates, matches }: Trial): Match[] {
  if (!candidates.some((candidate) => isAtLeast(candidate, 'printed'))) return matches;
  const repeatsError = ({ term }: Match): boolean => term.kind === 'printed' && term.value.roots.has(term.value);
  return matches.filter(
    (match) =>
      repeatsError(match) ||
      isAtLeast(match.candidate, match.term.kind === 'printed' ? 'printed' : 'likely') ||
      leavesOf(match.term).some(({ role }) => role === 'duty-cycle'),
  );
}

class SeriesJudge {
  private readonly leading: { pattern?: string; support: number };
  private readonly fitting: Trial[];
  /** At least half of the rows that could be tried fit; in a short table, one exact fit will do. */
  readonly isUnderstood: boolean;

  constructor(
    private readonly trials: readonly Trial[],
    private readonly ledger: Ledger,
  ) {
    this.fitting = trials.filter(({ matches }) => matches.length > 0);
    const tried = trials.filter(({ candidates }) => candidates.length > 0);
    const isExact = ({ value, matches: [best] }: Trial): boolean =>
      value.reading.significantDigits > 1 && best?.conventions.length === 0 && isAtLeast(best.candidate, 'labelled');
    const share = tried.length <= QUORUM && this.fitting.some(isExact) ? 1 / QUORUM : 1 / 2;
    this.isUnderstood = this.fitting.length > 0 && this.fitting.length >= share * tried.length;
    this.leading = mostCommon(
      this.fitting.flatMap(({ matches }) => [...new Set(matches.map(({ candidate }) => candidate.pattern))]),
    );
  }

  judge(trial: Trial): Judgement {
    const { value, matches } = trial;
    const usual = trial.candidates.filter(({ pattern }) => pattern === this.leading.pattern);
    const asUsual =
      matches.find(({ candidate }) => usual.includes(candidate)) ??
      (this.leading.support > 1 ? usual.flatMap((each) => matchOf(value, each) ?? [])[0] : undefined);
    const isChanceRole = ({ candidate }: Match): boolean =>
      this.leading.support > 1 &&
      candidate.role !== value.quantity.role &&
      usual[0]?.role === value.quantity.role &&
      usual[0].term.kind === 'constant';
    const match = asUsual ?? matches.find((each) => !isChanceRole(each));
    if (match && !asUsual && usual[0] && this.isOddOneOut(match, usual[0])) return this.accuse(trial, usual);
    if (match) {
      const simpler = this.simplerSlip(trial, match);
      if (simpler) return simpler;
      const isChance =
        !this.isUnderstood && !(isAtLeast(match.candidate, 'labelled') && value.reading.significantDigits > 1);
      return isChance ? { outcome: 'open', value, trial } : { outcome: 'agree', value, match };
    }
    if (this.isUnderstood && this.mayAccuse(usual[0])) return this.accuse(trial, usual);
    const hasLabelledRole = trial.candidates.some(({ role }) => role === value.quantity.role);
    const labelled = trial.candidates.filter(
      (candidate) =>
        isAtLeast(candidate, 'labelled') &&
        (candidate.role === value.quantity.role ||
          !hasLabelledRole ||
          this.isUnderstood ||
          !Number.isInteger(value.printed)),
    );
    const likeliestAmount = ({ candidates: [first] }: Trial): number | undefined => first && amountOf(first.term);
    const isRepeat = (other: Trial): boolean =>
      other.value.printed === value.printed && likeliestAmount(other) === likeliestAmount(trial);
    const isAlone = this.trials.every((other) => other.candidates.length === 0 || isRepeat(other));
    const stated = labelled.filter((candidate) => isAtLeast(candidate, 'printed'));
    if (stated.length > 0) return this.accuse(trial, stated);
    if (labelled.length > 0 && (isAlone || this.isUnderstood || this.isConfirmedBySlip(trial)))
      return this.accuse(trial, labelled);
    return this.accuseBySlip(trial) ?? { outcome: 'open', value, trial };
  }

  /** A fit that needs both an unlikely reading and a convention is chance, where a plain slip gives the number too. */
  private simplerSlip(
    { value, candidates: [likeliest] }: Trial,
    { candidate, conventions }: Match,
  ): Judgement | undefined {
    const isFarFetched =
      conventions.length > 0 &&
      likeliest &&
      candidate !== likeliest &&
      this.leading.support === 1 &&
      isAtLeast(likeliest, 'labelled');
    const slip = isFarFetched && value.reading.significantDigits > 2 ? this.slipFor(value, likeliest) : undefined;
    return likeliest && slip && (slip.isTelling || slip.cause.includes('used as'))
      ? { outcome: 'mismatch', value, candidate: likeliest, slip }
      : undefined;
  }

  /** In a column of two, a mere typing slip in the other row still shows that the formula is the right one. */
  private isConfirmedBySlip(trial: Trial): boolean {
    const other = this.trials.length === 2 ? this.trials.find((each) => each !== trial) : undefined;
    return other !== undefined && this.accuseBySlip(other) !== undefined;
  }

  private mayAccuse(candidate: Candidate | undefined): boolean {
    if (!candidate) return false;
    const isOverwhelming = this.leading.support >= 2 && 3 * this.leading.support >= 2 * this.trials.length;
    return isAtLeast(candidate, 'labelled') || (isAtLeast(candidate, 'likely') && isOverwhelming);
  }

  /** It fits, but by other inputs than all its neighbours, and not because it has one more to allow for. */
  private isOddOneOut({ candidate, conventions }: Match, usual: Candidate): boolean {
    const { support } = this.leading;
    const isLone = support >= QUORUM && this.fitting.length - support <= Math.max(1, support / 10);
    const isSameFormula =
      candidate.role === usual.role && candidate.branch === usual.branch && candidate.rule === usual.rule;
    const isRepetition = candidate.term.kind === 'printed' && candidate.role === usual.role;
    const allowsForMore = conventions.length === 0 && nodesOf(candidate.term).length > nodesOf(usual.term).length;
    return (
      isLone &&
      (isSameFormula || isRepetition) &&
      !allowsForMore &&
      isAtLeast(usual, support >= 2 * QUORUM ? 'likely' : 'labelled')
    );
  }

  private slipFor(value: Value, { term }: Candidate): Slip | undefined {
    const rivalsOf = (input: Value): Value[] => {
      const isRival = (other: Value): boolean =>
        other !== input &&
        other.role === input.role &&
        !hasTag(other, 'quoted', 'tabulated') &&
        (other.quantity.series ? other.quantity.label === input.quantity.label : !input.quantity.series) &&
        !other.groups.some((group) => value.groups.includes(group));
      const nearby = this.ledger.values.slice(
        Math.max(0, input.position - 10 * MAX_RIVALS),
        input.position + 10 * MAX_RIVALS,
      );
      return nearby.filter(isRival).slice(0, MAX_RIVALS);
    };
    return slipOf(value, term, rivalsOf);
  }

  /** Each rule's likeliest reading competes: one that a slip explains wins, then the labelled role, then the nearest. */
  private accuse({ value }: Trial, candidates: readonly Candidate[]): Judgement {
    const neighbour = this.fitting.find((other) => other.value.groups[0]?.record.mode === value.groups[0]?.record.mode);
    const borrowed = neighbour?.matches.flatMap(({ term }) => leavesOf(term)) ?? [];
    const sharedInputs = ({ term }: Candidate): number =>
      leavesOf(term).filter((leaf) => borrowed.includes(leaf)).length;
    const ordered = candidates.every(({ pattern }) => pattern === candidates[0]?.pattern)
      ? candidates.toSorted((a, b) => sharedInputs(b) - sharedInputs(a))
      : candidates;
    const firsts = ordered.filter(
      (candidate, index) =>
        ordered.findIndex(({ rule, role }) => rule === candidate.rule && role === candidate.role) === index,
    );
    const entries = [...new Set([...firsts, ...ordered.slice(0, 12)])].map((candidate) => ({
      candidate,
      slip: this.slipFor(value, candidate),
    }));
    const remoteness = ({ term, role }: Candidate): number =>
      (Math.abs(Math.log(amountOf(term) / value.printed)) || 0) + (role === value.quantity.role ? 0 : 1);
    const isTyped = ({ slip }: (typeof entries)[number]): boolean => slip?.isTelling === true;
    const likeliest = entries.slice(0, firsts.length);
    const chosen =
      entries.find(isTyped) ??
      likeliest.find(({ slip }) => slip) ??
      likeliest.sort((a, b) => remoteness(a.candidate) - remoteness(b.candidate))[0];
    return { outcome: 'mismatch', value, ...(chosen as (typeof entries)[number]) };
  }

  /** Where the reading is in doubt, only a slip too particular for chance, or one that runs through a column, accuses. */
  private accuseBySlip(trial: Trial): Judgement | undefined {
    const { value } = trial;
    const isWorkedOut = (candidate: Candidate): boolean =>
      isAtLeast(candidate, 'likely') ||
      (candidate.term.kind === 'printed' && candidate.term.value.derivation !== undefined) ||
      candidate.term.kind === 'formula' ||
      (candidate.role === 'power' &&
        candidate.term.kind === 'printed' &&
        candidate.term.value.quantity.unit !== value.quantity.unit);
    const mayBeMeasured = inDecibels(value) && !hasTag(value, 'derived');
    for (const candidate of trial.candidates
      .filter((each) => isWorkedOut(each) && (!mayBeMeasured || isAtLeast(each, 'labelled')))
      .slice(0, 4)) {
      const slip = this.slipFor(value, candidate);
      if (
        slip &&
        (isAtLeast(candidate, 'labelled')
          ? slip.isTelling || this.runsThroughColumn(candidate, slip)
          : slip.isTelling && this.trials.length - this.fitting.length < QUORUM)
      ) {
        return { outcome: 'mismatch', value, candidate, slip };
      }
    }
    return undefined;
  }

  private runsThroughColumn({ pattern }: Candidate, { cause }: Slip): boolean {
    const kindOf = (text = ''): string => text.replace(/-?[\d.,]+/g, '');
    return (
      !cause.startsWith('it ') &&
      this.trials.slice(0, QUORUM + 1).every(({ value, candidates }) => {
        const candidate = candidates.find((each) => each.pattern === pattern);
        return candidate && kindOf(this.slipFor(value, candidate)?.cause) === kindOf(cause);
      })
    );
  }
}

export function judgeSeries(series: readonly Value[], ledger: Ledger): Judgement[] {
  const tryAll = (reach: Reach, values = series): Trial[] =>
    values.map((value) => tryRules(value, ledger, reach)).map((trial) => ({ ...trial, matches: soundMatches(trial) }));
  const near = tryAll('near');
  const nearJudge = new SeriesJudge(near, ledger);
  const mayFitWider = (): boolean =>
    series.length <= QUORUM || tryAll('wide', series.slice(0, QUORUM)).some(({ matches }) => matches.length > 0);
  if (
    nearJudge.isUnderstood ||
    near.every(({ candidates, missing }) => candidates.length + missing.size === 0) ||
    !mayFitWider()
  )
    return near.map((trial) => nearJudge.judge(trial));
  // The wider search may acquit, but only the nearer one may accuse.
  const isSureNearby = near.some(({ candidates }) => candidates.some((candidate) => isAtLeast(candidate, 'labelled')));
  const isCredible = ({ conventions }: Match, { reading }: Value): boolean =>
    !isSureNearby || reading.significantDigits > 1 || conventions.length === 0;
  const wide = tryAll('wide').map((trial) => ({
    ...trial,
    matches: trial.matches.filter((match) => isCredible(match, trial.value)),
  }));
  const wideJudge = new SeriesJudge(wide, ledger);
  return wideJudge.isUnderstood
    ? wide.map((trial) => wideJudge.judge(trial))
    : near.map((trial) => nearJudge.judge(trial));
}
