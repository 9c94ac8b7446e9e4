/** The words that the terminal, CSV and HTML reports of a filing share. */
import type { Citation, Comparison, DocumentKind, Filing, Topic } from '../../model/filing.js';
import type { Status } from '../../model/result.js';
import { withUnit } from '../numbers.js';
import { describePlace } from '../place.js';
import { formatCount, plural } from '../wording.js';

export const KIND_WORDS: Record<DocumentKind, string> = {
  exhibit: 'Exhibit',
  'test-report': 'Test report',
  grant: 'Grant',
  manual: 'Manual',
  antenna: 'Antenna sheet',
  other: 'Other',
};

export const TOPIC_WORDS: Record<Topic, string> = {
  power: 'Power',
  gain: 'Antenna gain',
  frequency: 'Frequency',
  distance: 'Distance',
  identity: 'FCC ID',
};

export const withOutcome = ({ comparisons }: Filing, wanted: Comparison['outcome']): Comparison[] =>
  comparisons.filter(({ outcome }) => outcome === wanted);

export function nameOfFiling({ fccId, documents }: Filing): string {
  return fccId ? `Filing ${fccId}` : `Filing of ${documents[0]?.path ?? 'no document'}`;
}

export function titleOfComparison({ topic, radio }: Comparison): string {
  return radio ? `${TOPIC_WORDS[topic]}, ${radio}` : TOPIC_WORDS[topic];
}

export function describeComparisonCounts(filing: Filing): string {
  const parts = [
    plural(withOutcome(filing, 'agree').length, 'agrees', 'agree'),
    plural(withOutcome(filing, 'conflict').length, 'conflict'),
    `${formatCount(withOutcome(filing, 'unchecked').length)} not compared`,
  ];
  return `${plural(filing.comparisons.length, 'comparison')}: ${parts.join(', ')}`;
}

/** `18.64 dBm (ic2/report.pdf, page 12)` */
export function describeCitation(citation: Citation, name = citation.path): string {
  return `${withUnit(citation)} (${[name, describePlace(citation)].filter(Boolean).join(', ')})`;
}

export interface SortedComparisons {
  conflicts: Comparison[];
  /** The figures differ, though nothing proves that they are of the same kind. */
  doubts: Comparison[];
  /** What else could not be compared. */
  gaps: Comparison[];
  agreements: Comparison[];
}

export function sortComparisons(filing: Filing): SortedComparisons {
  const unchecked = withOutcome(filing, 'unchecked');
  return {
    conflicts: withOutcome(filing, 'conflict'),
    doubts: unchecked.filter(({ doubtful }) => doubtful),
    gaps: unchecked.filter(({ doubtful }) => !doubtful),
    agreements: withOutcome(filing, 'agree'),
  };
}

/** The status is that of a document with the like outcome, whose colour and sign it takes. */
export function standingOf({ conflicts, doubts, gaps, agreements }: SortedComparisons): {
  status: Status;
  words: string;
} {
  if (conflicts.length > 0) return { status: 'discrepancies', words: `${plural(conflicts.length, 'conflict')} found` };
  if (agreements.length === 0) return { status: 'incomplete', words: 'Nothing could be confirmed' };
  if (doubts.length + gaps.length > 0) return { status: 'incomplete', words: 'No conflict, but not fully compared' };
  return { status: 'consistent', words: 'No conflict' };
}
