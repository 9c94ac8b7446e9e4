/** The batch index. It keeps a small entry per document, so that a large batch needn't stay in memory. */
import type { Filing } from '../../model/filing.js';
import { groupBy } from '../../model/lists.js';
import type { Coverage, DocumentResult, Results, Status } from '../../model/result.js';
import { coverageOf, describeCoverage } from '../coverage.js';
import { describeExpected, titleOf } from '../facts.js';
import {
  describeComparisonCounts,
  KIND_WORDS,
  nameOfFiling,
  sortComparisons,
  standingOf,
} from '../cross-check/wording.js';
import { conclusionFails, conclusionInDoubt, type Findings, findingsOf } from '../findings.js';
import { withUnit } from '../numbers.js';
import type { RuleBook } from '../rule-book.js';
import { addToTotals, emptyTotals } from '../totals.js';
import { describeGaps, PARTIAL_RUN, STATUS_WORDS, STATUSES } from '../wording.js';
import { fileNameOf } from './page-names.js';
import { renderPage } from './templates.js';

interface Entry {
  path: string;
  /** Absent where the page could not be written. */
  pageName?: string;
  fccIds: string;
  status: Status;
  conclusionFails: boolean;
  conclusionInDoubt: boolean;
  coverage: Coverage;
  /** The rule behind each discrepancy. */
  ruleIds: string[];
  headline?: string;
}

interface FilingEntry {
  name: string;
  pageName?: string;
  status: Status;
  words: string;
  documents: number;
  counts: string;
  conflicts: number;
  changesVerdict: boolean;
  /** Some figure of the exhibit was set against one of a source. */
  wasCompared: boolean;
  headline?: string;
}

export interface BatchIndex {
  add(result: DocumentResult, pageName?: string): void;
  addFiling(filing: Filing, pageName?: string): void;
  render(run: Pick<Results, 'partial'>): string;
}

/** Further rows wait, hidden, until asked for: a browser takes seconds to lay out thousands. */
const ROWS_AT_A_TIME = 200;
const MOST_UNREADABLE_LISTED = 20;

/** The first thing that a reviewer would want to know. */
function headlineOf(findings: Findings): string | undefined {
  const [worst] = findings.discrepancies;
  if (!worst) return findings.doubts[0]?.finding.message ?? describeGaps(findings);
  const expected = worst.kind === 'mismatch' && describeExpected(worst.finding);
  if (!expected) return worst.finding.message;
  return `${titleOf(worst)}: ${withUnit(worst.finding.stated)} stated, ${expected} expected`;
}

function worstFirst(one: Entry, other: Entry): number {
  return (
    Number(other.conclusionFails) - Number(one.conclusionFails) ||
    STATUSES.indexOf(one.status) - STATUSES.indexOf(other.status) ||
    Number(other.conclusionInDoubt) - Number(one.conclusionInDoubt) ||
    other.ruleIds.length - one.ruleIds.length ||
    other.coverage.doubted - one.coverage.doubted ||
    other.coverage.unexplained - one.coverage.unexplained
  );
}

function errorKinds(entries: Entry[], rules: RuleBook): object[] {
  const uses = entries.flatMap((entry) => entry.ruleIds.map((id) => ({ id, entry })));
  return [...groupBy(uses, ({ id }) => id)]
    .map(([id, group]) => ({
      ...rules(id),
      findings: group.length,
      documents: new Set(group.map(({ entry }) => entry)).size,
    }))
    .sort((one, other) => other.findings - one.findings);
}

function unreadableByCause(entries: Entry[]): object[] {
  const unreadable = entries.filter(({ status }) => status === 'unreadable');
  return [...groupBy(unreadable, ({ headline }) => headline)].map(([cause, group]) => ({
    cause,
    paths: group.slice(0, MOST_UNREADABLE_LISTED).map(({ path }) => path),
    more: Math.max(0, group.length - MOST_UNREADABLE_LISTED),
  }));
}

function rowView(entry: Entry, rank: number, placeInFiling?: string): object {
  const fileName = fileNameOf(entry.path);
  return {
    ...entry,
    headline: entry.headline ?? placeInFiling,
    fileName,
    folder: entry.path.slice(0, entry.path.length - fileName.length),
    statusWords: STATUS_WORDS[entry.status],
    kinds: [...new Set(entry.ruleIds)].join(' '),
    discrepancies: entry.ruleIds.length,
    waits: rank >= ROWS_AT_A_TIME,
  };
}

function filingEntry(filing: Filing, pageName?: string): FilingEntry {
  const sorted = sortComparisons(filing);
  const { conflicts, doubts, gaps, agreements } = sorted;
  return {
    ...standingOf(sorted),
    name: nameOfFiling(filing),
    pageName,
    documents: filing.documents.length,
    counts: describeComparisonCounts(filing),
    conflicts: conflicts.length,
    changesVerdict: conflicts.some(({ changesVerdict }) => changesVerdict),
    wasCompared: conflicts.length + doubts.length + agreements.length > 0,
    headline: [...conflicts, ...doubts, ...gaps][0]?.message,
  };
}

function worstFilingFirst(one: FilingEntry, other: FilingEntry): number {
  return (
    Number(other.changesVerdict) - Number(one.changesVerdict) ||
    other.conflicts - one.conflicts ||
    STATUSES.indexOf(one.status) - STATUSES.indexOf(other.status)
  );
}

export function batchIndex(rules: RuleBook): BatchIndex {
  const entries: Entry[] = [];
  const filings: FilingEntry[] = [];
  const placesInFilings = new Map<string, string>();
  const totals = emptyTotals();
  return {
    add(result, pageName) {
      const findings = findingsOf(result);
      addToTotals(totals, result);
      entries.push({
        path: result.path,
        pageName,
        fccIds: result.fccIds.join(', '),
        status: result.status,
        conclusionFails: conclusionFails(result),
        conclusionInDoubt: conclusionInDoubt(result),
        coverage: coverageOf(result),
        ruleIds: findings.discrepancies.map(({ finding }) => finding.rule),
        headline: result.error ?? headlineOf(findings),
      });
    },
    addFiling(filing, pageName) {
      filings.push(filingEntry(filing, pageName));
      for (const { path, kind } of filing.documents) {
        if (kind !== 'exhibit' && kind !== 'other')
          placesInFilings.set(path, `${KIND_WORDS[kind]}. ${nameOfFiling(filing)}.`);
      }
    },
    render: ({ partial }) =>
      renderPage('index', {
        partial: partial && PARTIAL_RUN,
        documents: totals.documents,
        numbers: describeCoverage(totals.coverage),
        failedConclusions: entries.filter((entry) => entry.conclusionFails).length,
        doubtedConclusions: entries.filter((entry) => entry.conclusionInDoubt).length,
        conflictedFilings: filings.filter(({ conflicts }) => conflicts > 0).length,
        statuses: STATUSES.map((id) => ({ id, words: STATUS_WORDS[id], documents: totals.byStatus[id] })),
        kinds: errorKinds(entries, rules),
        hasFilings: filings.length > 0,
        comparedFilings: filings.filter(({ wasCompared }) => wasCompared).sort(worstFilingFirst),
        uncomparedFilings: filings.filter(({ wasCompared }) => !wasCompared),
        rows: entries.toSorted(worstFirst).map((entry, rank) => rowView(entry, rank, placesInFilings.get(entry.path))),
        rowsAtATime: ROWS_AT_A_TIME,
        unreadable: unreadableByCause(entries),
      }),
  };
}
