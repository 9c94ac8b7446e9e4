import type { DocumentResult, Status } from '../model/result.js';
import { coverageOf, describeCoverage } from './coverage.js';
import { factsOf, titleOf } from './facts.js';
import { filingParagraphs } from './cross-check/text.js';
import {
  conclusionFails,
  conclusionInDoubt,
  type Findings,
  findingsOf,
  type Raised,
  type UncheckedGroup,
} from './findings.js';
import type { Formatter } from './formatter.js';
import type { RuleBook } from './rule-book.js';
import { type Line, printParagraphs, type Style, type TextOptions } from './terminal.js';
import { addToTotals, emptyTotals, type Totals } from './totals.js';
import { atPlace } from './place.js';
import {
  capitalise,
  describeChecks,
  describeConclusion,
  describeOcr,
  describeReason,
  describeWhereabouts,
  DOUBTS_EXPLAINED,
  formatCount,
  PARTIAL_RUN,
  plural,
  STATUS_WORDS,
  STATUSES,
} from './wording.js';

export type { TextOptions };

/** The text format has no fixed opening of its own to know it by. */
export const TEXT_TITLE = 'rfaudit report\n\n';

const INDENT = '  ';
const DETAIL_INDENT = INDENT.repeat(2);
const LABEL_COLUMNS = 14;
const MOST_REASONS_LISTED = 10;
const STATUS_STYLES: Record<Status, Style> = {
  discrepancies: 'red',
  unreadable: 'red',
  incomplete: 'yellow',
  consistent: 'green',
  'no-exhibit': 'dim',
};

function headingLines(result: DocumentResult): Line[] {
  const fccIds = result.fccIds.length > 0 ? `  FCC ID ${result.fccIds.join(', ')}` : '';
  const verdict = `${STATUS_WORDS[result.status]}. ${result.error ?? describeConclusion(result) ?? ''}`;
  return [
    { text: result.path + fccIds, style: 'bold' },
    { lead: INDENT, text: verdict.trimEnd(), style: STATUS_STYLES[result.status] },
  ];
}

function headlineOf(raised: Raised): Line {
  const text = atPlace(titleOf(raised), raised.finding.stated);
  if (raised.kind === 'doubt') {
    const alarm = raised.finding.questionsVerdict ? ': QUESTIONS THE VERDICT' : '';
    return { lead: `${INDENT}? `, text: text + alarm, style: 'yellow' };
  }
  const alarm = raised.kind === 'mismatch' && raised.finding.changesVerdict ? ': CHANGES THE VERDICT' : '';
  return { lead: `${INDENT}× `, text: text + alarm, style: 'red' };
}

function raisedLines(raised: Raised, rules: RuleBook): Line[] {
  const facts = [...factsOf(raised, rules), { label: 'Rule', lines: [raised.finding.rule] }];
  return [
    headlineOf(raised),
    { lead: DETAIL_INDENT, text: raised.finding.message },
    ...facts.flatMap(({ label, lines }) =>
      lines.map((text, index) => ({ lead: DETAIL_INDENT + (index === 0 ? label : '').padEnd(LABEL_COLUMNS), text })),
    ),
  ];
}

const gapLine = (text: string): Line => ({ lead: `${INDENT}! `, text, style: 'yellow' });

function uncheckedLines(groups: UncheckedGroup[]): Line[] {
  const lines = groups
    .slice(0, MOST_REASONS_LISTED)
    .flatMap((group) => [
      gapLine(`${plural(group.checks.length, 'number')} not checked. ${describeReason(group)}`),
      { lead: DETAIL_INDENT, text: describeChecks(group.checks) },
    ]);
  const rest = groups.slice(MOST_REASONS_LISTED).flatMap(({ checks }) => checks.map(({ stated }) => stated));
  if (rest.length === 0) return lines;
  const where = describeWhereabouts(rest);
  const more = `${plural(rest.length, 'more number')} not checked${where && ` (${where})`}.`;
  return [...lines, gapLine(`${more} The HTML report and --format csv give the reason for each.`)];
}

function gapLines({ uncheckedConclusion, unchecked, unreadPages }: Findings): Line[] {
  return [
    ...(uncheckedConclusion ? [gapLine(`Conclusion not checked. ${uncheckedConclusion}`)] : []),
    ...uncheckedLines(unchecked),
    ...unreadPages.map(({ page, reason }) => gapLine(`Page ${page} not read. ${capitalise(reason)}`)),
  ];
}

function coverageLines(result: DocumentResult): Line[] {
  const coverage = coverageOf(result);
  if (coverage.numbers === 0) return [];
  const channels = result.records.length > 0 ? `${plural(result.records.length, 'channel')}, ` : '';
  const text = `${channels}${describeCoverage(coverage)}.`;
  return [text, describeOcr(result)].flatMap((line) => (line ? [{ lead: INDENT, text: line, style: 'dim' }] : []));
}

function documentParagraphs(result: DocumentResult, rules: RuleBook): Line[][] {
  const findings = findingsOf(result);
  const { discrepancies, doubts, notes } = findings;
  const body: Line[][] = [
    ...discrepancies.map((each) => raisedLines(each, rules)),
    doubts.length > 0 ? [{ lead: INDENT, text: `Doubts. ${DOUBTS_EXPLAINED}`, style: 'bold' }] : [],
    ...doubts.map((each) => raisedLines(each, rules)),
    gapLines(findings),
    notes.map((note) => ({ lead: `${INDENT}- `, text: `${atPlace('Note', note)}: ${note.message}` })),
  ];
  const [heading, coverage] = [headingLines(result), coverageLines(result)];
  return body.flat().length === 0 ? [[...heading, ...coverage]] : [heading, ...body, coverage];
}

function summaryLines({ documents, byStatus, coverage }: Totals, alarms: Line[]): Line[] {
  const countColumns = formatCount(documents).length;
  const statusLines = STATUSES.filter((status) => byStatus[status] > 0).map((status) => ({
    lead: `${INDENT}${formatCount(byStatus[status]).padStart(countColumns)}  `,
    text: STATUS_WORDS[status],
    style: STATUS_STYLES[status],
  }));
  const total: Line = { text: `${plural(documents, 'document')}, ${describeCoverage(coverage)}.`, style: 'bold' };
  return [total, ...alarms, ...statusLines];
}

/** The findings of each document for a terminal, then a summary. */
export function textFormatter(rules: RuleBook, options: TextOptions = {}): Formatter {
  const totals = emptyTotals();
  const failed: Line[] = [];
  const doubted: Line[] = [];
  return {
    head: () => '',
    document(result) {
      const text = result.path;
      addToTotals(totals, result);
      if (conclusionFails(result)) failed.push({ lead: `${INDENT}Conclusion not supported: `, text, style: 'red' });
      if (conclusionInDoubt(result)) doubted.push({ lead: `${INDENT}Conclusion in doubt: `, text, style: 'yellow' });
      return printParagraphs(documentParagraphs(result, rules), options);
    },
    tail({ partial, filings }) {
      // A single document has just been summed up.
      const summary = totals.documents === 1 ? [] : summaryLines(totals, [...failed, ...doubted]);
      if (partial) summary.push({ text: PARTIAL_RUN, style: 'yellow' });
      return printParagraphs([summary, ...filingParagraphs(filings)], options).replace(/\n$/, '');
    },
  };
}
