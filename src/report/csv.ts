import type { Place } from '../model/page.js';
import type { Check, DocumentResult, Objection, Results } from '../model/result.js';
import { inertLine } from './controls.js';
import { filingRows } from './filing/csv.js';
import { type Discrepancy, findingsOf } from './findings.js';
import { formatAll, type Formatter } from './formatter.js';
import { formatNumber, MOST_DIGITS } from './numbers.js';
import { describePlace } from './place.js';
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
const COLUMNS = [...FIRST_COLUMNS, 'place'] as const;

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

function checkRow(check: Check, channel?: string): Row {
  return {
    ...statementCells(check),
    channel,
    finding: check.outcome,
    changes_verdict: check.outcome === 'unchecked' ? undefined : check.changesVerdict ? 'yes' : 'no',
    quantity: check.label,
    expected: check.expected,
    accepted_low: check.accepted?.low,
    accepted_high: check.accepted?.high,
    working: check.working,
    cause: check.cause,
    affects: describeNumbers(check.affects, Infinity),
  };
}

function discrepancyRow(discrepancy: Discrepancy): Row {
  if (discrepancy.kind === 'mismatch') return checkRow(discrepancy.finding, discrepancy.channel);
  return { ...statementCells(discrepancy.finding), finding: 'objection', changes_verdict: 'yes' };
}

function findingRows(result: DocumentResult): Row[] {
  if (result.status === 'unreadable') return [{ finding: 'unreadable', message: result.error }];
  const { discrepancies, unchecked, unreadPages, notes } = findingsOf(result);
  const rows: Row[] = [
    ...discrepancies.map(discrepancyRow),
    ...unchecked.flatMap(({ checks }) => checks.map((check) => checkRow(check))),
    ...unreadPages.map(({ page, reason }) => ({ finding: 'unread-page', page, message: reason })),
    ...notes.map((note) => ({ ...placeCells(note), finding: 'note', message: note.message, rule: note.rule })),
  ];
  if (rows.length > 0) return rows;
  return [{ finding: 'none', message: describeConclusion(result) ?? STATUS_WORDS[result.status] }];
}

export function csvFormatter(): Formatter {
  return {
    head: () => `${BYTE_ORDER_MARK}${COLUMNS.join(',')}\r\n`,
    document(result) {
      const document = { file: result.path, fcc_ids: result.fccIds.join(' '), status: result.status };
      return findingRows(result)
        .map((row) => formatRow({ ...document, ...row }))
        .join('');
    },
    tail: ({ partial, filings }) =>
      [...filingRows(filings), ...(partial ? [{ finding: 'partial-run', message: PARTIAL_RUN }] : [])]
        .map(formatRow)
        .join(''),
  };
}

/** A row per finding, for a spreadsheet. A document without findings gets one row. */
export function formatCsv(results: Results): string {
  return formatAll(csvFormatter(), results);
}
