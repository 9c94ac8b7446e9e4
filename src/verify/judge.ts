/** Labels propose, numbers decide: from the trials of a column, or of a lone number, to an outcome for each. */
import { type Blame, Blamer } from './blame.js';
import { type Candidate, isAtLeast, type Match, type Trial, tryRules } from './candidates.js';
import { Column, QUORUM } from './column.js';
import { hasTag, type Ledger, type Value } from './ledger.js';
import { amountOf } from './term.js';

export type Judgement =
  | { outcome: 'agree'; value: Value; match: Match }
  | ({ outcome: 'mismatch'; value: Value } & Blame)
  /** Nothing fits, and nothing is sure enough to accuse. Most such numbers are simply inputs. */
  | { outcome: 'open'; value: Value; trial: Trial };

/** Within a factor of ten. */
const isOfSameSize = ({ term }: Candidate, { printed }: Value): boolean =>
  !(Math.abs(Math.log10(amountOf(term) / printed)) > 1.01);

/** The readings that the labels vouch for. A role of second choice accuses no unnamed or whole number, nor one of another size. */
function labelledReadings({ value, candidates }: Trial, column: Column): Candidate[] {
  const hasOwnRole = ({ role }: Candidate): boolean => role === value.quantity.role;
  const isUnnamed = value.quantity.role === 'other';
  const keepsToOwnRole =
    !column.isUnderstood && (isUnnamed || (candidates.some(hasOwnRole) && Number.isInteger(value.printed)));
  const mayBeMeant = (candidate: Candidate): boolean =>
    hasOwnRole(candidate) || (!keepsToOwnRole && (column.isUnderstood || isOfSameSize(candidate, value)));
  return candidates.filter((candidate) => isAtLeast(candidate, 'labelled') && mayBeMeant(candidate));
}

/** For a number that fits nothing. Where a whole column fits nothing, the fault is more likely in our reading of it. */
function blameMisfit(trial: Trial, column: Column, blamer: Blamer): Blame | undefined {
  // A number that nothing names could be anything, unless its equation or the rest of its column says what it is.
  const { role, equation, equals } = trial.value.quantity;
  if (role === 'other' && !equation && !equals && !hasTag(trial.value, 'operand') && column.support < 2)
    return undefined;
  const usual = column.usualFor(trial);
  if (usual[0]?.term.kind === 'printed' && blamer.mayRepeatAnotherRow(trial.value)) return undefined;
  if (usual[0] && column.convicts(usual[0])) return blamer.among(trial, usual);
  const labelled = labelledReadings(trial, column);
  const printed = labelled.filter((candidate) => isAtLeast(candidate, 'printed'));
  if (printed.length > 0) return blamer.among(trial, printed);
  // In a column of two, a mere typing slip in the other row still shows that the formula is the right one.
  const partner = column.trials.length === 2 ? column.trials.find((other) => other !== trial) : undefined;
  const isSure =
    labelled.length > 0 &&
    (column.isUnderstood || column.standsAlone(trial) || (partner && blamer.bySlipAlone(partner)));
  return isSure ? blamer.among(trial, labelled) : blamer.bySlipAlone(trial);
}

/** For a number that fits, but perhaps only by chance. */
function blameFit(match: Match, trial: Trial, column: Column, blamer: Blamer): Blame | undefined {
  const usual = column.usualFor(trial);
  const isOdd = usual[0] && !usual.includes(match.candidate) && column.isOddOneOut(match, usual[0], trial.value);
  return isOdd ? blamer.among(trial, usual) : blamer.simplerThan(match, trial);
}

function judge(trial: Trial, column: Column, blamer: Blamer): Judgement {
  const { value, matches } = trial;
  const match = column.usualMatch(trial) ?? matches[0];
  const blame = match ? blameFit(match, trial, column, blamer) : blameMisfit(trial, column, blamer);
  // In a table that was put back together, a figure that is wildly off is in the wrong column.
  const isMisplaced = blame && !blame.slip && hasTag(value, 'rebuilt') && !isOfSameSize(blame.candidate, value);
  if (blame && !isMisplaced) return { outcome: 'mismatch', value, ...blame };
  const isNoChance =
    match && (column.isUnderstood || (isAtLeast(match.candidate, 'labelled') && value.reading.significantDigits > 1));
  return isNoChance ? { outcome: 'agree', value, match } : { outcome: 'open', value, trial };
}

/** The column as a wider search for inputs finds it, if that makes sense of it. */
function widened(near: Column, ledger: Ledger): Column | undefined {
  if (near.trials.every(({ candidates, missing }) => candidates.length + missing.size === 0)) return undefined;
  const isSureNearby = near.trials.some(({ candidates }) => candidates.some((each) => isAtLeast(each, 'labelled')));
  const tryWide = ({ value }: Trial): Trial => {
    const trial = tryRules(value, ledger, 'wide');
    // A single digit, loosely rounded, would fit something.
    const mustFitPlainly = isSureNearby && value.reading.significantDigits <= 1;
    return {
      ...trial,
      matches: trial.matches.filter(({ conventions }) => !mustFitPlainly || conventions.length === 0),
    };
  };
  const firstRows = near.trials.slice(0, QUORUM).map(tryWide);
  if (firstRows.every(({ matches }) => matches.length === 0)) return undefined;
  const wide = new Column([...firstRows, ...near.trials.slice(QUORUM).map(tryWide)]);
  return wide.isUnderstood ? wide : undefined;
}

export function judgeSeries(series: readonly Value[], ledger: Ledger): Judgement[] {
  const near = new Column(series.map((value) => tryRules(value, ledger, 'near')));
  const column = near.isUnderstood ? near : (widened(near, ledger) ?? near);
  const blamer = new Blamer(column, ledger);
  return column.trials.map((trial) => judge(trial, column, blamer));
}
