import type { DocumentResult, Results, Status } from '../model/result.js';
import { filingParagraphs } from './filing/text.js';
import { conclusionFails, countOutcomes, type Discrepancy, findingsOf, type UncheckedGroup } from './findings.js';
import { formatAll, type Formatter } from './formatter.js';
import { type Line, printParagraphs, type Style, type TextOptions } from './terminal.js';
import { addToTotals, emptyTotals, type Totals } from './totals.js';
import {
  atPlace,
  capitalise,
  describeChecks,
  describeConclusion,
  describeCounts,
  describeOcr,
  factsOf,
  formatCount,
  PARTIAL_RUN,
  plural,
  STATUS_WORDS,
  STATUSES,
  titleOf,
} from './wording.js';

export type { TextOptions };

const INDENT = '  ';
const DETAIL_INDENT = INDENT.repeat(2);
const LABEL_COLUMNS = 14;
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

function discrepancyLines(discrepancy: Discrepancy): Line[] {
  const { kind, finding } = discrepancy;
  const alarm = kind === 'mismatch' && finding.changesVerdict ? ': CHANGES THE VERDICT' : '';
  const facts = [...factsOf(discrepancy), { label: 'Rule', lines: [finding.rule] }];
  return [
    { lead: `${INDENT}× `, text: atPlace(titleOf(discrepancy), finding.stated) + alarm, style: 'red' },
    { lead: DETAIL_INDENT, text: finding.message },
    ...facts.flatMap(({ label, lines }) =>
      lines.map((text, index) => ({ lead: DETAIL_INDENT + (index === 0 ? label : '').padEnd(LABEL_COLUMNS), text })),
    ),
  ];
}

function uncheckedLines({ reason, checks }: UncheckedGroup): Line[] {
  return [
    { lead: `${INDENT}? `, text: `${plural(checks.length, 'number')} not checked. ${reason}`, style: 'yellow' },
    { lead: DETAIL_INDENT, text: describeChecks(checks) },
  ];
}

function coverageLines(result: DocumentResult): Line[] {
  const { checks, records } = result;
  if (checks.length === 0) return [];
  const text = `${plural(records.length, 'channel')}, ${describeCounts(countOutcomes(checks))}.`;
  return [text, describeOcr(result)].flatMap((line) => (line ? [{ lead: INDENT, text: line, style: 'dim' }] : []));
}

function documentParagraphs(result: DocumentResult): Line[][] {
  const { discrepancies, unchecked, unreadPages, notes } = findingsOf(result);
  const findings: Line[][] = [
    ...discrepancies.map(discrepancyLines),
    unchecked.flatMap(uncheckedLines),
    unreadPages.map(({ page, reason }) => ({
      lead: `${INDENT}? `,
      text: `Page ${page} not read. ${capitalise(reason)}`,
      style: 'yellow',
    })),
    notes.map((note) => ({ lead: `${INDENT}- `, text: `${atPlace('Note', note)}: ${note.message}` })),
  ];
  const [heading, coverage] = [headingLines(result), coverageLines(result)];
  return findings.flat().length === 0 ? [[...heading, ...coverage]] : [heading, ...findings, coverage];
}

function summaryLines({ documents, byStatus, numbers }: Totals, failedPaths: string[]): Line[] {
  const countColumns = formatCount(documents).length;
  const statusLines = STATUSES.filter((status) => byStatus[status] > 0).map((status) => ({
    lead: `${INDENT}${formatCount(byStatus[status]).padStart(countColumns)}  `,
    text: STATUS_WORDS[status],
    style: STATUS_STYLES[status],
  }));
  return [
    { text: `${plural(documents, 'document')}, ${describeCounts(numbers)}.`, style: 'bold' },
    ...failedPaths.map((path): Line => ({ lead: `${INDENT}Conclusion not supported: `, text: path, style: 'red' })),
    ...statusLines,
  ];
}

export function textFormatter(options: TextOptions = {}): Formatter {
  const totals = emptyTotals();
  const failedPaths: string[] = [];
  return {
    head: () => '',
    document(result) {
      addToTotals(totals, result);
      if (conclusionFails(result)) failedPaths.push(result.path);
      return printParagraphs(documentParagraphs(result), options);
    },
    tail({ partial, filings }) {
      // A single document has just been summed up.
      const summary = totals.documents === 1 ? [] : summaryLines(totals, failedPaths);
      if (partial) summary.push({ text: PARTIAL_RUN, style: 'yellow' });
      return printParagraphs([summary, ...filingParagraphs(filings)], options).replace(/\n$/, '');
    },
  };
}

/** The findings of each document for a terminal, then a summary. */
export function formatText(results: Results, options: TextOptions = {}): string {
  return formatAll(textFormatter(options), results);
}
