/** Says which reading a wrong number should have followed, and by what slip it came about. */
import { minBy } from '../model/lists.js';
import { type Candidate, isAtLeast, type Match, type Trial } from './candidates.js';
import { type Column, QUORUM } from './column.js';
import { hasTag, inDecibels, type Ledger, type Value } from './ledger.js';
import { nearby } from './role-index.js';
import { type Slip, slipOf } from './slips.js';
import { amountOf, leavesOf } from './term.js';

export interface Blame {
  candidate: Candidate;
  slip?: Slip;
}

const MAX_RIVALS = 60;
/** Slips are tried on so many readings: more where the number is known to be wrong, fewer where a slip must show it. */
const READINGS_WHEN_WRONG = 12;
const READINGS_WHEN_IN_DOUBT = 4;

/** One declared figure that differs from another is no slip; a figure that was worked out can be miscopied. */
function isWorkedOut({ term, role, certainty }: Candidate, { quantity }: Value): boolean {
  if (certainty !== 'possible' || term.kind === 'formula') return true;
  const source = term.kind === 'printed' ? term.value : undefined;
  return source?.derivation !== undefined || (role === 'power' && source?.quantity.unit !== quantity.unit);
}

export class Blamer {
  constructor(
    private readonly column: Column,
    private readonly ledger: Ledger,
  ) {}

  /** Each rule's likeliest reading competes: one that a slip explains wins, then the labelled role, then the nearest. */
  among({ value }: Trial, candidates: readonly Candidate[]): Blame | undefined {
    const ordered = this.byNeighboursInputs(value, candidates);
    const isFirstOfRule = (candidate: Candidate): boolean =>
      ordered.find(({ rule, role }) => rule === candidate.rule && role === candidate.role) === candidate;
    const firsts = ordered.filter(isFirstOfRule);
    const blames = [...new Set([...firsts, ...ordered.slice(0, READINGS_WHEN_WRONG)])].map((candidate) =>
      this.blame(value, candidate),
    );
    const likeliest = blames.slice(0, firsts.length);
    const remoteness = ({ candidate: { term, role } }: Blame): number =>
      (Math.abs(Math.log(amountOf(term) / value.printed)) || 0) + Number(role !== value.quantity.role);
    return (
      blames.find(({ slip }) => slip?.isTelling) ?? likeliest.find(({ slip }) => slip) ?? minBy(likeliest, remoteness)
    );
  }

  /** Where the reading is in doubt, only a slip too particular for chance, or one that runs through a column, accuses. */
  bySlipAlone({ value, candidates }: Trial): Blame | undefined {
    const mayBeMeasured = inDecibels(value) && !hasTag(value, 'derived');
    const isFewMisfits = this.column.trials.length - this.column.fitting.length < QUORUM;
    const readings = candidates.filter(
      (each) =>
        (each.role === value.quantity.role || !hasTag(value, 'scrambled')) &&
        (mayBeMeasured ? isAtLeast(each, 'labelled') : isWorkedOut(each, value)),
    );
    const accuses = ({ candidate, slip }: Blame): boolean =>
      slip !== undefined &&
      (isAtLeast(candidate, 'labelled')
        ? slip.isTelling || this.runsThroughColumn(candidate, slip)
        : slip.isTelling && slip.kind === 'typing' && isFewMisfits);
    return readings
      .slice(0, READINGS_WHEN_IN_DOUBT)
      .map((candidate) => this.blame(value, candidate))
      .find(accuses);
  }

  /** A fit that needs both an unlikely reading and a convention is chance, where a plain slip gives the number too. */
  simplerThan({ candidate, conventions }: Match, { value, candidates: [likeliest] }: Trial): Blame | undefined {
    const isFarFetched = conventions.length > 0 && candidate !== likeliest && this.column.support === 1;
    if (!isFarFetched || !likeliest || !isAtLeast(likeliest, 'labelled') || value.reading.significantDigits < 3)
      return undefined;
    const blame = this.blame(value, likeliest);
    return blame.slip?.isTelling || blame.slip?.kind === 'decibels-as-linear' ? blame : undefined;
  }

  /** A row without a frequency is matched to another table by name alone, and may mean any row that has its figure. */
  mayRepeatAnotherRow({ groups: [group], role, position, quantity, reading }: Value): boolean {
    if (!group?.table || group.bandMhz || reading.significantDigits < 3) return false;
    return nearby(this.ledger.inTables, role, position).some(
      (other) => other.quantity.text === quantity.text && other.groups[0]?.table !== group.table,
    );
  }

  private blame(value: Value, candidate: Candidate): Blame {
    return { candidate, slip: slipOf(value, candidate.term, (input) => this.rivalsOf(input, value)) };
  }

  /** The same quantity of other channels. */
  private rivalsOf(input: Value, target: Value): Value[] {
    const { inTables, inProse } = this.ledger;
    const { series, label } = input.quantity;
    const isRival = (other: Value): boolean =>
      other.role === input.role &&
      other !== input &&
      !hasTag(other, 'quoted') &&
      (!series || other.quantity.label === label) &&
      !other.groups.some((group) => target.groups.includes(group));
    return nearby(series ? inTables : inProse, input.quantity.role, input.position)
      .filter(isRival)
      .slice(0, MAX_RIVALS);
  }

  /** Of several gains in a remark, a row has the one that the other rows of its mode have. */
  private byNeighboursInputs(value: Value, candidates: readonly Candidate[]): readonly Candidate[] {
    if (candidates.some(({ pattern }) => pattern !== candidates[0]?.pattern)) return candidates;
    const neighbour = this.column.fitting.find(
      (other) => other.value.groups[0]?.record.mode === value.groups[0]?.record.mode,
    );
    const borrowed = neighbour?.matches.flatMap(({ term }) => leavesOf(term)) ?? [];
    const sharedInputs = ({ term }: Candidate): number =>
      leavesOf(term).filter((leaf) => borrowed.includes(leaf)).length;
    return candidates.toSorted((a, b) => sharedInputs(b) - sharedInputs(a));
  }

  private runsThroughColumn({ pattern }: Candidate, { kind }: Slip): boolean {
    const slipsAlike = ({ value, candidates }: Trial): boolean => {
      const candidate = candidates.find((each) => each.pattern === pattern);
      return candidate !== undefined && this.blame(value, candidate).slip?.kind === kind;
    };
    return kind !== 'typing' && kind !== 'other-channel' && this.column.trials.slice(0, QUORUM + 1).every(slipsAlike);
  }
}
