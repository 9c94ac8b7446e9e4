/** How many of a document's numbers ended in each entry of the ledger. */
import { type Check, type Coverage, type DocumentResult, ENTRIES, type Entry } from '../model/result.js';
import { isDoubt } from './findings.js';
import { formatCount, plural } from './wording.js';

/** The entries that are a judgement on a number. A report gives their counts even at zero. */
export const JUDGED_ENTRIES = ['verified', 'wrong', 'doubted', 'unexplained'] as const;

export const ENTRY_WORDS: Record<Entry, string> = {
  verified: 'Verified',
  wrong: 'Wrong',
  doubted: 'Doubted',
  unexplained: 'Unexplained',
  input: 'Input',
  quoted: 'Quoted from a rule',
  other: 'Not an exposure figure',
};

export function entryOf(check: Check): Entry {
  if (check.outcome === 'unchecked') return isDoubt(check) ? 'doubted' : 'unexplained';
  return check.outcome === 'agree' ? 'verified' : 'wrong';
}

export function emptyCoverage(): Coverage {
  return { numbers: 0, verified: 0, input: 0, quoted: 0, other: 0, wrong: 0, doubted: 0, unexplained: 0 };
}

/** Results saved without a ledger are counted by their checks. A document that is no exhibit counts for nothing. */
export function coverageOf({ coverage, checks, status }: DocumentResult): Coverage {
  if (coverage && status !== 'no-exhibit') return coverage;
  const counted = { ...emptyCoverage(), numbers: checks.length };
  for (const check of checks) counted[entryOf(check)] += 1;
  return counted;
}

export function addCoverage(total: Coverage, more: Coverage): void {
  for (const field of ['numbers', ...ENTRIES] as const) total[field] += more[field];
}

/** `60 inputs`, `12 quoted from a rule`: the numbers that needed no judgement, by kind. */
export function describeUnjudged({ input, quoted, other }: Coverage): string[] {
  return [
    input > 0 && plural(input, 'input'),
    quoted > 0 && `${formatCount(quoted)} quoted from a rule`,
    other > 0 && plural(other, 'not an exposure figure', 'not exposure figures'),
  ].filter((part) => part !== false);
}

/** `85 numbers: 24 verified, 1 wrong, 0 doubted, 0 unexplained, 60 inputs` */
export function describeCoverage(coverage: Coverage): string {
  const judged = JUDGED_ENTRIES.map((entry) => `${formatCount(coverage[entry])} ${entry}`);
  return `${plural(coverage.numbers, 'number')}: ${[...judged, ...describeUnjudged(coverage)].join(', ')}`;
}
