/** Filings as rows of the findings' spreadsheet, in its existing columns. */
import type { Comparison, Filing } from '../../model/filing.js';
import { describePlace, isReadByOcr } from '../place.js';
import { describeCitation, TOPIC_WORDS } from './wording.js';

type Cells = Record<string, string | number | undefined>;

function comparisonRow(comparison: Comparison, { fccId, documents }: Filing): Cells {
  const { topic, outcome, exhibit, source, changesVerdict } = comparison;
  const isConflict = outcome === 'conflict';
  const working = [source && `Source: ${describeCitation(source)}.`, comparison.effect];
  return {
    file: exhibit?.path ?? (documents.find(({ kind }) => kind === 'exhibit') ?? documents[0])?.path,
    fcc_ids: fccId,
    finding: isConflict ? 'conflict' : comparison.doubtful ? 'doubt' : 'not-compared',
    changes_verdict: isConflict ? (changesVerdict ? 'yes' : 'no') : undefined,
    page: exhibit?.page,
    line: exhibit?.line,
    place: exhibit && describePlace(exhibit),
    reason_id: comparison.reasonId,
    channel: comparison.radio,
    quantity: TOPIC_WORDS[topic].replace(/^\p{Lu}(?=\p{Ll})/u, (initial) => initial.toLowerCase()),
    stated: exhibit?.text,
    expected: comparison.expected,
    unit: exhibit?.unit,
    message: comparison.message,
    working: working.filter(Boolean).join(' '),
    rule: `cross-check-${topic}`,
    read_by_ocr: [exhibit, source].some((figure) => figure && isReadByOcr(figure)) ? 'yes' : undefined,
  };
}

/** A row for each conflict, and for each thing that could not be compared. */
export function filingRows(filings: readonly Filing[] = []): Cells[] {
  return filings.flatMap((filing) =>
    filing.comparisons.filter(({ outcome }) => outcome !== 'agree').map((each) => comparisonRow(each, filing)),
  );
}
