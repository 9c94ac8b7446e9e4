/** The words that the terminal, CSV and HTML reports share. */
import { groupBy } from '../model/lists.js';
import type { Place } from '../model/page.js';
import type { Check, DocumentResult, LabelledNumber, Status } from '../model/result.js';
import { conclusionFails, conclusionInDoubt, type Findings, type UncheckedGroup } from './findings.js';
import { withUnit } from './numbers.js';
import { describePlaceBriefly, isReadByOcr } from './place.js';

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

export const DOUBTS_EXPLAINED =
  'These may be wrong, or rfaudit may have misread them. Each is a question, not a finding.';

/** The label of a number that nothing names. It adds nothing to a list of numbers. */
const NO_LABEL = 'number';
const MOST_NUMBERS_LISTED = 12;
const MOST_PLACES_LISTED = 6;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Where some numbers stand, in a few words: `pages 3, 4`, `lines 20 to 80`, `table 2`. Empty if that isn't known. */
export function describeWhereabouts(places: readonly Place[]): string {
  const distinct = <Value>(valueOf: (place: Place) => Value | undefined): Value[] => [
    ...new Set(places.flatMap((place) => valueOf(place) ?? [])),
  ];
  const numbered = (noun: string, numbers: number[]): string => {
    const sorted = numbers.toSorted((one, other) => one - other);
    if (sorted.length > MOST_PLACES_LISTED) return `${noun}s ${sorted[0]} to ${sorted.at(-1)}`;
    return sorted.length > 0 ? `${noun}${sorted.length > 1 ? 's' : ''} ${sorted.join(', ')}` : '';
  };
  return [
    ...(['page', 'line', 'table', 'paragraph'] as const).map((noun) =>
      numbered(
        noun,
        distinct((place) => place[noun]),
      ),
    ),
    ...distinct(({ sheet }) => sheet).map((sheet) => `sheet “${sheet}”`),
  ]
    .filter(Boolean)
    .join('; ');
}

export const shownLabel = (label: string): string => (label === NO_LABEL ? '' : label);

/** `Power density 0.02 mW/cm², 0.03 mW/cm², ratio 0.02 (page 3); sum 0.4 (page 4)`. A long list is cut short. */
export function describeNumbers(numbers: readonly LabelledNumber[] = [], most = MOST_NUMBERS_LISTED): string {
  const places = [...groupBy(numbers.slice(0, most), describePlaceBriefly)].map(([place, here]) => {
    const list = [...groupBy(here, ({ label }) => label)]
      .map(([label, alike]) => `${shownLabel(label)} ${alike.map(withUnit).join(', ')}`.trimStart())
      .join(', ');
    return place ? `${list} (${place})` : list;
  });
  if (numbers.length > most) {
    const where = describeWhereabouts(numbers.slice(most));
    places.push(`and ${formatCount(numbers.length - most)} more${where && ` (${where})`}`);
  }
  return capitalise(places.join('; '));
}

export function describeChecks(checks: readonly Check[], most?: number): string {
  return describeNumbers(
    checks.map(({ stated, label }) => ({ ...stated, label })),
    most,
  );
}

/** A reason is worded for one number, and may be shared by several. */
export function describeReason({ reason, checks }: UncheckedGroup): string {
  return checks.length > 1 ? `For each: ${reason}` : reason;
}

/** What was not checked, and where, in a sentence. Absent where nothing was left out. */
export function describeGaps({ uncheckedConclusion, unchecked, unreadPages }: Findings): string | undefined {
  const numbers = unchecked.flatMap(({ checks }) => checks.map(({ stated }) => stated));
  const where = describeWhereabouts(numbers);
  const gaps = [
    numbers.length > 0 && `${plural(numbers.length, 'number')}${where && ` (${where})`}`,
    unreadPages.length > 0 && `${describeWhereabouts(unreadPages)}, which could not be read`,
  ].filter(Boolean);
  const sentences = [uncheckedConclusion, gaps.length > 0 && `Not checked: ${gaps.join(' and ')}.`];
  return sentences.filter(Boolean).join(' ') || undefined;
}

/** Absent for a document that holds no exhibit or could not be read. */
export function describeConclusion(result: DocumentResult): string | undefined {
  if (conclusionFails(result)) return 'The numbers do not support the conclusion.';
  if (conclusionInDoubt(result)) return 'The conclusion is in doubt.';
  if (!result.conclusion) return undefined;
  if (result.conclusion.outcome === 'unchecked') {
    return result.status === 'consistent'
      ? 'Its results were recomputed, but none was compared with a limit.'
      : 'The conclusion could not be checked.';
  }
  const hasGaps =
    result.status === 'incomplete' ||
    Boolean(result.unreadPages?.length) ||
    result.checks.some(({ outcome }) => outcome === 'unchecked');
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
