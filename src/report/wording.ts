/** The words that the terminal, CSV and HTML reports share. */
import { groupBy } from '../model/lists.js';
import type { Check, DocumentResult, Evaluation, LabelledNumber, Status } from '../model/result.js';
import { conclusionFails, type Counts, type Discrepancy } from './findings.js';
import { formatAccepted, formatEvaluation, formatExpected, withUnit } from './numbers.js';
import { describePlace, isReadByOcr } from './place.js';

export { atPlace, describePlace, isReadByOcr } from './place.js';

/** In the order in which a reviewer should turn to them. */
export const STATUS_WORDS: Record<Status, string> = {
  discrepancies: 'Discrepancies found',
  unreadable: 'Could not be read',
  incomplete: 'Not fully checked',
  consistent: 'Consistent',
  'no-exhibit': 'No exhibit found',
};

export const STATUSES = Object.keys(STATUS_WORDS) as Status[];

export const PARTIAL_RUN = 'The run was interrupted. This report holds only the documents that were finished.';

const MOST_NUMBERS_LISTED = 12;

/** A label and what it says, such as `Stated` and `2.52 GHz`. A working has a line for each step. */
export interface Fact {
  label: string;
  lines: string[];
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `Power density 0.02 mW/cm², 0.03 mW/cm², ratio 0.02 (page 3); sum 0.4 (page 4)`. A long list is cut short. */
export function describeNumbers(numbers: readonly LabelledNumber[] = [], most = MOST_NUMBERS_LISTED): string {
  const places = [...groupBy(numbers.slice(0, most), describePlace)].map(([place, here]) => {
    const list = [...groupBy(here, ({ label }) => label)]
      .map(([label, alike]) => `${label} ${alike.map(withUnit).join(', ')}`)
      .join(', ');
    return place ? `${list} (${place})` : list;
  });
  if (numbers.length > most) places.push(`and ${formatCount(numbers.length - most)} more`);
  return capitalise(places.join('; '));
}

export function describeChecks(checks: readonly Check[], most?: number): string {
  return describeNumbers(
    checks.map(({ stated, label }) => ({ ...stated, label })),
    most,
  );
}

export function factOnOneLine({ label, lines }: Fact): string {
  return `${label}: ${lines.join('; ')}`;
}

export function describeCounts({ agree, mismatch, unchecked }: Counts): string {
  const parts = [
    plural(agree, 'agrees', 'agree'),
    plural(mismatch, 'mismatch', 'mismatches'),
    `${formatCount(unchecked)} unchecked`,
  ];
  return `${plural(agree + mismatch + unchecked, 'number')}: ${parts.join(', ')}`;
}

/** Absent for a document that holds no exhibit or could not be read. */
export function describeConclusion(result: DocumentResult): string | undefined {
  if (conclusionFails(result)) return 'The numbers do not support the conclusion.';
  if (!result.conclusion) return undefined;
  if (result.conclusion.outcome === 'unchecked') return 'The conclusion could not be checked.';
  const hasGaps = Boolean(result.unreadPages?.length) || result.checks.some(({ outcome }) => outcome === 'unchecked');
  if (hasGaps) return 'The conclusion stands as far as it could be checked.';
  return result.status === 'discrepancies' ? 'The conclusion still stands.' : 'The conclusion stands.';
}

/** Absent where OCR read none of the document's numbers. */
export function describeOcr({ checks, records }: DocumentResult): string | undefined {
  const numbers = [...checks.map(({ stated }) => stated), ...records.flatMap(({ values }) => values)];
  const pages = new Set(numbers.filter(isReadByOcr).flatMap(({ page }) => page ?? []));
  if (pages.size === 0) return undefined;
  const list = [...pages].sort((one, other) => one - other).join(', ');
  return `Numbers on ${pages.size > 1 ? 'pages' : 'page'} ${list} were read from a picture by OCR, which can misread a digit.`;
}

export function titleOf({ kind, finding }: Discrepancy): string {
  return kind === 'mismatch' ? capitalise(finding.label) : 'Unsupported conclusion';
}

function presentFacts(facts: Record<string, string | undefined>): Fact[] {
  return Object.entries(facts).flatMap(([label, text]) => (text ? [{ label, lines: text.split('\n') }] : []));
}

export function describeExpected(check: Check): string | undefined {
  const text = formatExpected(check);
  return text && withUnit({ ...check.stated, text });
}

/** How the expected value came about, and what follows from a difference. */
export function reasoningOf(check: Check): Fact[] {
  return presentFacts({
    Working: check.working?.replaceAll('; ', '\n'),
    Accepted: formatAccepted(check),
    Assumed: check.assumptions?.join('; '),
    'Allowed for': check.conventions?.join('; '),
    'Likely cause': check.cause && capitalise(check.cause),
    Affects: describeNumbers(check.affects),
  });
}

/** Where the channel fails once corrected, this gives the figure that shows it. */
export function verdictOf({ changesVerdict }: Check, evaluation?: Evaluation): string {
  if (!changesVerdict) return 'Does not change';
  if (!evaluation || evaluation.passes) return 'Changes once this is corrected';
  const { value, limit } = formatEvaluation(evaluation);
  return `Changes once this is corrected: the channel's result is ${value}, against a limit of ${limit}`;
}

/** Everything that a reader needs to confirm a discrepancy from text alone. */
export function factsOf(discrepancy: Discrepancy): Fact[] {
  const { kind, finding } = discrepancy;
  const stated = withUnit(finding.stated);
  if (kind === 'objection') return presentFacts({ Stated: `"${stated}"`, Numbers: describeNumbers(finding.inputs) });
  return [
    ...presentFacts({ Channel: discrepancy.channel, Stated: stated, Expected: describeExpected(finding) }),
    ...reasoningOf(finding),
    { label: 'Verdict', lines: [verdictOf(finding, discrepancy.evaluation)] },
  ];
}
