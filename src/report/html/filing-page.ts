/** One filing's page: its exhibit beside its other documents. */
import type { Citation, Comparison, Filing } from '../../model/filing.js';
import { remembered } from '../../model/lists.js';
import type { Entry } from '../../model/result.js';
import {
  KIND_WORDS,
  nameOfFiling,
  type SortedComparisons,
  standingOf,
  sortComparisons,
  titleOfComparison,
} from '../cross-check/wording.js';
import { formatAgainst, withUnit } from '../numbers.js';
import { describePlace } from '../place.js';
import { describeWhereabouts } from '../wording.js';
import type { Evidence } from './evidence.js';
import { filingGrid } from './filing-grid.js';
import { type Original, originalOf } from './original.js';
import { fileNameOf, INDEX_NAME, pageNamer } from './page-names.js';
import { filingQuery } from './query.js';
import { renderPage } from './templates.js';

const NO_EVIDENCE: Evidence = { kind: 'quotes', reason: 'The file is not at hand.' };

/** The figures that the page crops from their documents. */
export function citationsToShow(filing: Filing): Citation[] {
  const { conflicts, doubts } = sortComparisons(filing);
  return [...conflicts, ...doubts].flatMap(({ exhibit, source }) => [exhibit ?? [], source ?? []].flat());
}

/** Absent where both print the same unit. */
function inExhibitsUnit({ exhibit, source, expected }: Comparison): string | undefined {
  if (!exhibit || expected === undefined || exhibit.unit === source?.unit) return undefined;
  return withUnit({ ...exhibit, text: formatAgainst(exhibit, expected) });
}

function summaryView(filing: Filing, sorted: SortedComparisons): object {
  const { conflicts, doubts, gaps, agreements } = sorted;
  return {
    name: nameOfFiling(filing),
    ...standingOf(sorted),
    changesVerdict: conflicts.some(({ changesVerdict }) => changesVerdict),
    judged: [
      { entry: 'verified', words: 'Agree', count: agreements.length },
      { entry: 'wrong', words: 'Conflict', count: conflicts.length },
      { entry: 'doubted', words: 'Doubted', count: doubts.length },
      { entry: 'unexplained', words: 'Not compared', count: gaps.length },
    ],
  };
}

export function renderFilingPage(filing: Filing, evidenceByPath: ReadonlyMap<string, Evidence>): string {
  const sorted = sortComparisons(filing);
  const originals = new Map<string, Original>();
  const anchors = new Map(sorted.gaps.map((gap) => [gap, 'not-compared']));

  function sideView(citation: Citation, kind: Entry): object {
    const { path, label } = citation;
    const evidence = evidenceByPath.get(path) ?? NO_EVIDENCE;
    const original = remembered(originals, path, () => originalOf(evidence, [], `file-${originals.size + 1}`));
    return {
      document: KIND_WORDS[filing.documents.find((document) => document.path === path)?.kind ?? 'other'],
      text: withUnit(citation),
      label,
      where: [fileNameOf(path), describePlace(citation)].filter(Boolean).join(', '),
      excerpt: original.excerpt([{ printed: citation, kind }]),
      missingOriginal: evidence.kind === 'quotes' && evidence.reason,
    };
  }

  function comparisonView(comparison: Comparison, index: number): object {
    const { outcome, exhibit, source } = comparison;
    const isConflict = outcome === 'conflict';
    const anchor = `${isConflict ? 'conflict' : 'doubt'}-${index + 1}`;
    anchors.set(comparison, anchor);
    return {
      ...comparison,
      anchor,
      kind: isConflict ? 'mismatch' : 'doubt',
      number: isConflict ? index + 1 : `Doubt ${index + 1}`,
      title: titleOfComparison(comparison),
      exhibit: exhibit && sideView(exhibit, isConflict ? 'wrong' : 'doubted'),
      source: source && { ...sideView(source, 'input'), converted: inExhibitsUnit(comparison) },
    };
  }

  const conflicts = sorted.conflicts.map(comparisonView);
  const doubts = sorted.doubts.map(comparisonView);
  return renderPage('filing', {
    ...summaryView(filing, sorted),
    indexName: INDEX_NAME,
    grid: filing.comparisons.length > 0 && filingGrid(filing, anchors),
    conflicts,
    doubts,
    gaps: sorted.gaps.map((gap) => ({ title: titleOfComparison(gap), message: gap.message })),
    query: filingQuery(filing),
    documents: filing.documents.map(({ path, kind, fccId, error, unreadPages = [] }) => ({
      path,
      kind: error ? 'Could not be read' : KIND_WORDS[kind],
      fccId,
      pageName: kind === 'exhibit' && pageNamer()(path),
      problem: error ?? (unreadPages.length > 0 && `Not read: ${describeWhereabouts(unreadPages)}.`),
    })),
    embedded: [...originals.values()].flatMap(({ embedded }) => embedded),
  });
}
