/** Filings for a terminal. */
import type { Comparison, Filing } from '../../model/filing.js';
import type { Line } from '../terminal.js';
import { plural } from '../wording.js';
import {
  describeCitation,
  describeComparisonCounts,
  KIND_WORDS,
  nameOfFiling,
  sortComparisons,
  titleOfComparison,
  withOutcome,
} from './wording.js';

const INDENT = '  ';
const DETAIL_INDENT = INDENT.repeat(2);
const LABEL_COLUMNS = 15;

function conflictLines(conflict: Comparison): Line[] {
  const { exhibit, source, effect, message, changesVerdict } = conflict;
  const facts = {
    Exhibit: exhibit && describeCitation(exhibit),
    Source: source && describeCitation(source),
    Verdict: effect,
  };
  const alarm = changesVerdict ? ': CHANGES THE VERDICT' : '';
  return [
    { lead: `${INDENT}× `, text: titleOfComparison(conflict) + alarm, style: 'red' },
    { lead: DETAIL_INDENT, text: message },
    ...Object.entries(facts).flatMap(([label, text]) =>
      text ? [{ lead: DETAIL_INDENT + label.padEnd(LABEL_COLUMNS - 1), text }] : [],
    ),
  ];
}

function paragraphsOf(filing: Filing): Line[][] {
  const { conflicts, doubts, gaps } = sortComparisons(filing);
  const heading: Line[] = [
    { text: nameOfFiling(filing), style: 'bold' },
    ...filing.documents.map(({ path, kind, error }): Line => ({
      lead: INDENT + (error ? 'Unreadable' : KIND_WORDS[kind]).padEnd(LABEL_COLUMNS),
      text: path,
      style: error ? 'red' : 'dim',
    })),
  ];
  const linesOf = (sign: string, comparisons: Comparison[]): Line[] =>
    [...new Set(comparisons.map(({ message }) => message))].map((text) => ({
      lead: `${INDENT}${sign} `,
      text,
      style: 'yellow',
    }));
  const counts: Line = { lead: INDENT, text: `${describeComparisonCounts(filing)}.`, style: 'dim' };
  return [heading, ...conflicts.map(conflictLines), [...linesOf('?', doubts), ...linesOf('!', gaps), counts]];
}

/** Each filing's documents, conflicts and gaps, then a line that sums them up. Empty without `--cross-check`. */
export function filingParagraphs(filings: readonly Filing[] | undefined): Line[][] {
  if (!filings) return [];
  const conflictCount = filings.flatMap((filing) => withOutcome(filing, 'conflict')).length;
  const total = `${plural(filings.length, 'filing')} cross-checked, ${plural(conflictCount, 'conflict')}.`;
  return [...filings.flatMap(paragraphsOf), [{ text: total, style: conflictCount > 0 ? 'red' : 'bold' }]];
}
