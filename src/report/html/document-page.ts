/** One document's page, which needs no other file. */
import type { Place } from '../../model/page.js';
import type { Printed } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { conclusionFails, countOutcomes, type Discrepancy, findingsOf } from '../findings.js';
import { withUnit } from '../numbers.js';
import {
  describeConclusion,
  describeExpected,
  describeNumbers,
  describeOcr,
  describePlace,
  reasoningOf,
  STATUS_WORDS,
  titleOf,
  verdictOf,
} from '../wording.js';
import { channelPlots, channelTable } from './channels.js';
import type { Evidence } from './evidence.js';
import { discrepancyAnchor, judgedMarks, marksOfDiscrepancy, OUTCOME_WORDS } from './marks.js';
import { type Original, originalOf } from './original.js';
import { fileNameOf, INDEX_NAME } from './page-names.js';
import { queryToLab } from './query.js';
import type { RuleBook } from './rule-book.js';
import { renderPage } from './templates.js';

export interface PageOptions {
  /** The page has no index beside it to link to. */
  standsAlone?: boolean;
}

/** Links to the page or line where the report shows it. */
function placeView(place: Place, original: Original): object {
  const anchor = place.page === undefined ? `line-${place.line}` : `page-${place.page}`;
  return { words: describePlace(place), anchor: original.shows(place) && anchor };
}

function numberView(label: string, number: Printed, original: Original): object {
  return { label, text: withUnit(number), place: placeView(number, original) };
}

function discrepancyView(discrepancy: Discrepancy, index: number, original: Original, rules: RuleBook): object {
  const { kind, finding } = discrepancy;
  return {
    number: index + 1,
    anchor: discrepancyAnchor(index),
    title: titleOf(discrepancy),
    place: placeView(finding.stated, original),
    message: finding.message,
    stated: withUnit(finding.stated),
    excerpt: original.excerpt(marksOfDiscrepancy(discrepancy)),
    inputs: describeNumbers(finding.inputs),
    rule: rules(finding.rule),
    ...(kind === 'mismatch'
      ? {
          channel: discrepancy.channel,
          changedVerdict: finding.changesVerdict && verdictOf(finding, discrepancy.evaluation),
          expected: describeExpected(finding),
          facts: reasoningOf(finding),
        }
      : { isObjection: true }),
  };
}

function summaryView(result: DocumentResult): object {
  const { path, status, fccIds, error, checks, conclusion } = result;
  return {
    path,
    fileName: fileNameOf(path),
    fccIds: fccIds.join(', '),
    status,
    statusWords: STATUS_WORDS[status],
    error,
    conclusion: describeConclusion(result),
    conclusionFails: conclusionFails(result),
    claim: conclusion?.stated?.text,
    counts: checks.length > 0 && countOutcomes(checks),
    ocrWarning: describeOcr(result),
    sha256: result.source?.sha256,
  };
}

export function renderDocumentPage(
  result: DocumentResult,
  evidence: Evidence,
  rules: RuleBook,
  { standsAlone }: PageOptions = {},
): string {
  const { discrepancies, unchecked, unreadPages, notes } = findingsOf(result);
  const original = originalOf(result, evidence);
  const marks = judgedMarks(result);
  const notShown = result.checks.filter(({ stated }) => !original.shows(stated));
  return renderPage('document', {
    ...summaryView(result),
    indexName: !standsAlone && INDEX_NAME,
    query: queryToLab(result, rules),
    discrepancies: discrepancies.map((each, index) => discrepancyView(each, index, original, rules)),
    hasGaps: unchecked.length + unreadPages.length > 0,
    unchecked: unchecked.map(({ reason, checks }) => ({
      reason,
      numbers: checks.map(({ label, stated }) => numberView(label, stated, original)),
    })),
    unreadPages: unreadPages.map(({ page, reason }) => ({ reason, place: placeView({ page }, original) })),
    notes: notes.map((note) => ({ message: note.message, rule: rules(note.rule), place: placeView(note, original) })),
    channels: result.records.length > 0 && channelTable(result.records, marks),
    plots: channelPlots(result.records),
    embedded: original.embedded,
    hasOriginal: marks.length + unreadPages.length > 0,
    original: original.whole(marks),
    missingOriginal: evidence.kind === 'quotes' && evidence.reason,
    quoted: notShown.map((check) => ({
      ...numberView(check.label, check.stated, original),
      outcome: check.outcome,
      outcomeWords: OUTCOME_WORDS[check.outcome],
      working: check.working ?? check.message,
    })),
  });
}
