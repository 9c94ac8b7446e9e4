import type { Place } from '../model/page.js';
import type { Check, DocumentResult, Objection } from '../model/result.js';
import { inertLine } from './controls.js';
import { coverageOf, describeCoverage } from './coverage.js';
import { describeProof } from './facts.js';
import { filingRows } from './cross-check/csv.js';
import { findingsOf, type Raised } from './findings.js';
import type { Formatter } from './formatter.js';
import { formatNumber, MOST_DIGITS } from './numbers.js';
import { describePlace } from './place.js';
import { citationOf, type RuleBook } from './rule-book.js';
import { describeConclusion, describeNumbers, PARTIAL_RUN, STATUS_WORDS } from './wording.js';

const FIRST_COLUMNS = [
  'file',
  'fcc_ids',
  'status',
  'finding',
  'changes_verdict',
  'page',
  'line',
  'channel',
  'quantity',
  'stated',
  'expected',
  'accepted_low',
  'accepted_high',
  'unit',
  'message',
  'working',
  'cause',
  'affects',
  'rule',
  'read_by_ocr',
] as const;
/** New columns go at the end, since spreadsheets refer to the others by position. */
const COLUMNS = [
  ...FIRST_COLUMNS,
  'place',
  'proof',
  'uncertain',
  'questions_verdict',
  'reason_id',
  'reference',
  'caveat',
  'coverage',
] as const;

type Cell = string | number | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/** Without it, Excel takes the file for the system's code page and garbles `≤` and `²`. */
const BYTE_ORDER_MARK = '\ufeff';
/** How the file starts, in every release. */
export const CSV_OPENING = BYTE_ORDER_MARK + FIRST_COLUMNS.join(',');
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
/** A cell also starts after a semicolon where that is Excel's separator, as in much of Europe. */
const FORMULA_START = /(^\s*|;)(?=[=+\-@＝＋－＠])/g;

function formatCell(cell: Cell): string {
  const text = typeof cell === 'number' ? formatNumber(cell, MOST_DIGITS) : inertLine(cell ?? '');
  if (text === '' || PLAIN_NUMBER.test(text)) return text;
  return `"${text.replace(FORMULA_START, "$1'").replaceAll('"', '""')}"`;
}

function formatRow(row: Row): string {
  return `${COLUMNS.map((column) => formatCell(row[column])).join(',')}\r\n`;
}

function placeCells(place: Place): Row {
  const { page, line, ocrConfidence } = place;
  return { page, line, place: describePlace(place), read_by_ocr: ocrConfidence === undefined ? undefined : 'yes' };
}

function statementCells({ rule, stated, message }: Check | Objection): Row {
  return { ...placeCells(stated), stated: stated.text, unit: stated.unit, message, rule };
}

const yesOrNo = (flag: boolean | undefined): string => (flag ? 'yes' : 'no');

function checkRow(check: Check): Row {
  return {
    ...statementCells(check),
    finding: check.outcome,
    quantity: check.label,
    expected: check.expected,
    accepted_low: check.accepted?.low,
    accepted_high: check.accepted?.high,
    working: check.working,
    cause: check.cause,
    affects: describeNumbers(check.affects, Infinity),
    uncertain: check.uncertain,
    reason_id: check.reasonId,
  };
}

function raisedRow(raised: Raised, rules: RuleBook): Row {
  const { caveat } = raised.finding;
  const grounds = {
    finding: raised.kind,
    proof: describeProof(raised),
    reference: citationOf(raised.finding, rules),
    caveat,
  };
  if (raised.kind === 'objection') return { ...statementCells(raised.finding), ...grounds, changes_verdict: 'yes' };
  const { kind, finding, channel } = raised;
  const verdict =
    kind === 'doubt'
      ? { questions_verdict: yesOrNo(finding.questionsVerdict) }
      : { changes_verdict: yesOrNo(finding.changesVerdict) };
  return { ...checkRow(finding), ...grounds, ...verdict, channel };
}

function findingRows(result: DocumentResult, rules: RuleBook): Row[] {
  if (result.status === 'unreadable') return [{ finding: 'unreadable', message: result.error }];
  const { discrepancies, doubts, uncheckedConclusion, unchecked, unreadPages, notes } = findingsOf(result);
  const rows: Row[] = [
    ...[...discrepancies, ...doubts].map((raised) => raisedRow(raised, rules)),
    ...(uncheckedConclusion ? [{ finding: 'unchecked-conclusion', message: uncheckedConclusion }] : []),
    ...unchecked.flatMap(({ checks }) => checks.map(checkRow)),
    ...unreadPages.map(({ page, reason }) => ({ ...placeCells({ page }), finding: 'unread-page', message: reason })),
    ...notes.map((note) => ({ ...placeCells(note), finding: 'note', message: note.message, rule: note.rule })),
  ];
  if (rows.length > 0) return rows;
  return [{ finding: 'none', message: describeConclusion(result) ?? STATUS_WORDS[result.status] }];
}

/** A row per finding, for a spreadsheet. A document without findings gets one row. */
export function csvFormatter(rules: RuleBook): Formatter {
  return {
    head: () => `${BYTE_ORDER_MARK}${COLUMNS.join(',')}\r\n`,
    document(result) {
      const counts = coverageOf(result);
      const coverage = counts.numbers > 0 ? describeCoverage(counts) : undefined;
      const document = { file: result.path, fcc_ids: result.fccIds.join(' '), status: result.status, coverage };
      return findingRows(result, rules)
        .map((row) => formatRow({ ...document, ...row }))
        .join('');
    },
    tail: ({ partial, filings }) =>
      [...filingRows(filings), ...(partial ? [{ finding: 'partial-run', message: PARTIAL_RUN }] : [])]
        .map(formatRow)
        .join(''),
  };
}
