/** One document's page, which needs no other file. */
import type { Place } from '../../model/page.js';
import type { Check, DocumentResult } from '../../model/result.js';
import { coverageOf, describeUnjudged, ENTRY_WORDS, entryOf, JUDGED_ENTRIES } from '../coverage.js';
import { describeExpected, describeProof, expectedLabel, reasoningOf, titleOf, verdictOf } from '../facts.js';
import {
  bearsOnVerdict,
  conclusionFails,
  conclusionInDoubt,
  type Findings,
  findingsOf,
  type Raised,
} from '../findings.js';
import { withUnit } from '../numbers.js';
import { describePlace } from '../place.js';
import { citationOf, type RuleBook } from '../rule-book.js';
import {
  describeConclusion,
  describeGaps,
  describeNumbers,
  describeOcr,
  describeReason,
  DOUBTS_EXPLAINED,
  shownLabel,
  STATUS_WORDS,
} from '../wording.js';
import { channelPlots, channelTable } from './channels.js';
import type { Evidence } from './evidence.js';
import { ledgerView } from './ledger.js';
import { allMarks, anchorOf, excerptMarks } from './marks.js';
import { type Original, originalOf } from './original.js';
import { fileNameOf, INDEX_NAME } from './page-names.js';
import { documentQuery } from './query.js';
import { renderPage } from './templates.js';

export interface PageOptions {
  /** The page has no index beside it to link to. */
  standsAlone?: boolean;
}

/** Links to the page or line where the report shows it. */
function placeView(place: Place, original: Original): object {
  return { words: describePlace(place), anchor: original.anchorOf(place) };
}

function numberView({ label, stated }: Check, original: Original): object {
  return { label: shownLabel(label), text: withUnit(stated), place: placeView(stated, original) };
}

/** What it does to the verdict, in two or three words. */
function tagOf(raised: Raised): { words: string; tone?: string } | undefined {
  if (raised.kind === 'objection') return { words: 'Contradicted by the numbers', tone: 'alarm' };
  if (raised.kind === 'doubt')
    return raised.finding.questionsVerdict && { words: 'Questions the verdict', tone: 'warning' };
  if (raised.finding.changesVerdict) return { words: 'Changes the verdict', tone: 'alarm' };
  return { words: raised.isWeighed ? 'Verdict unchanged' : 'Verdict not checked' };
}

function raisedView(raised: Raised, index: number, original: Original, rules: RuleBook): object {
  const { kind, finding } = raised;
  return {
    kind,
    number: kind === 'doubt' ? `Doubt ${index + 1}` : index + 1,
    anchor: anchorOf(raised, index),
    title: titleOf(raised),
    place: placeView(finding.stated, original),
    tag: tagOf(raised),
    message: finding.message,
    stated: withUnit(finding.stated),
    excerpt: original.excerpt(excerptMarks(raised)),
    inputs: describeNumbers(finding.inputs),
    proof: describeProof(raised),
    rule: rules(finding.rule).title,
    citation: citationOf(finding, rules),
    caveat: finding.caveat,
    ...(kind !== 'objection' && {
      channel: raised.channel,
      verdict: bearsOnVerdict(raised) && verdictOf(raised),
      expected: describeExpected(finding),
      expectedLabel: expectedLabel(finding),
      facts: reasoningOf(finding),
    }),
  };
}

function summaryView(result: DocumentResult, findings: Findings): object {
  const { path, status, fccIds, error, conclusion } = result;
  const coverage = coverageOf(result);
  return {
    path,
    fileName: fileNameOf(path),
    // Without an FCC ID, the heading is the file's name.
    showsPath: fccIds.length > 0 || path !== fileNameOf(path),
    fccIds: fccIds.join(', '),
    status,
    statusWords: STATUS_WORDS[status],
    error,
    conclusion: describeConclusion(result),
    conclusionFails: conclusionFails(result),
    conclusionInDoubt: conclusionInDoubt(result),
    claim: conclusion?.stated?.text,
    gaps: describeGaps(findings),
    coverage: coverage.numbers > 0 && {
      numbers: coverage.numbers,
      judged: JUDGED_ENTRIES.map((entry) => ({ entry, words: ENTRY_WORDS[entry], count: coverage[entry] })),
      unjudged: describeUnjudged(coverage).join(', '),
    },
    ocrWarning: describeOcr(result),
    sha256: result.source?.sha256,
  };
}

function gapsView({ uncheckedConclusion, unchecked, unreadPages }: Findings, original: Original): object {
  return {
    hasGaps: uncheckedConclusion !== undefined || unchecked.length + unreadPages.length > 0,
    uncheckedConclusion,
    unchecked: unchecked.map((group, index) => ({
      anchor: `unchecked-${index + 1}`,
      reason: describeReason(group),
      numbers: group.checks.map((check) => numberView(check, original)),
    })),
    unreadPages: unreadPages.map(({ page, reason }, index) => ({
      anchor: `unread-${index + 1}`,
      reason,
      place: placeView({ page }, original),
    })),
  };
}

export function renderDocumentPage(
  result: DocumentResult,
  evidence: Evidence,
  rules: RuleBook,
  { standsAlone }: PageOptions = {},
): string {
  const findings = findingsOf(result);
  const { discrepancies, doubts, unreadPages, notes } = findings;
  const original = originalOf(evidence, result.records);
  const marks = allMarks(result);
  const notShown = result.checks.filter(({ stated }) => !original.anchorOf(stated));
  return renderPage('document', {
    ...summaryView(result, findings),
    ...gapsView(findings, original),
    indexName: !standsAlone && INDEX_NAME,
    query: documentQuery(result, rules),
    discrepancies: discrepancies.map((each, index) => raisedView(each, index, original, rules)),
    doubts: doubts.map((each, index) => raisedView(each, index, original, rules)),
    doubtsExplained: DOUBTS_EXPLAINED,
    notes: notes.map((note, index) => ({
      anchor: `note-${index + 1}`,
      message: note.message,
      rule: rules(note.rule),
      place: placeView(note, original),
    })),
    channels: result.records.length > 0 && channelTable(result.records, marks),
    plots: channelPlots(result.records),
    embedded: original.embedded,
    hasOriginal: marks.length + unreadPages.length > 0,
    hasAffected: marks.some(({ kind }) => kind === 'affected'),
    original: original.whole(marks, notes),
    missingOriginal: evidence.kind === 'quotes' && evidence.reason,
    ledger: ledgerView(result.ledger),
    quoted: notShown.map((check) => ({
      ...numberView(check, original),
      entry: entryOf(check),
      entryWords: ENTRY_WORDS[entryOf(check)],
      working: check.working ?? check.message,
    })),
  });
}
