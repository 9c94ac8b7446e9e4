/** Reads a CSV table as a sheet whose cells also know their line. */
import Papa from 'papaparse';
import { UnreadableError } from '../../model/errors.js';
import { groupBy } from '../../model/lists.js';
import type { Source } from '../../model/page.js';
import { cellsToSheet, columnLabel, rowLabel, type SheetCell, spanAt } from '../draft/sheet.js';
import { cellText, withLeadingMinus } from '../draft/text.js';
import { type Locate, locatorFor } from '../text/locate.js';
import { type Dialect, isDataRecord, isNumberCell } from './dialect.js';

interface Field {
  value: string;
  /** The offset in the file of its first character, inside any quotes. */
  start: number;
  isQuoted: boolean;
}

const SAVE_AGAIN = 'Mend that line, or save the table again from the spreadsheet.';
const TRAILING_MINUS = /^\d+(?:[.,]\d+)*-$/;
const IN_BRACKETS = /^\(\d+(?:[.,]\d+)*\)$/;
/** A heading as a program writes it: `power_dbm`. */
const JOINED_WORDS = /^\p{L}[^\s_]*_\S+$/u;
const MIN_HEADINGS = 3;

const quoteCount = (text: string): number => text.split('"').length - 1;
const valuesOf = (fields: Field[]): string[] => fields.map(({ value }) => value);
const isFilled = (value: string): boolean => value.trim() !== '';

/** The library gives values alone, so each is found again in the text. */
function locateFields(values: string[], text: string, recordStart: number, delimiter: string): Field[] {
  let at = recordStart;
  return values.map((value, index) => {
    const isQuoted = text[at] === '"';
    const start = at + Number(isQuoted);
    const end = start + value.length + (isQuoted ? quoteCount(value) + 1 : 0);
    if (index < values.length - 1) at = text.indexOf(delimiter, end) + delimiter.length;
    return { value, start, isQuoted };
  });
}

function parseRecords(text: string, { delimiter, start }: Dialect, locate: Locate): Field[][] {
  const records: Field[][] = [];
  let recordStart = start;
  Papa.parse<string[]>(text.slice(start), {
    delimiter,
    newline: '\n',
    step({ data, errors: [error], meta }) {
      if (error) {
        const { line } = locate(recordStart);
        throw new UnreadableError(`A quotation mark in line ${line} opens a cell that is not closed. ${SAVE_AGAIN}`);
      }
      records.push(locateFields(data, text, recordStart, delimiter));
      recordStart = start + meta.cursor;
    },
  });
  return records;
}

/** A title or remark that was typed without quotes has commas of its own, each with a space after it. */
function joinTypedSentences(records: Field[][], delimiter: string): Field[][] {
  const isSpaced = ([, ...rest]: Field[]): boolean =>
    rest.every(({ value, isQuoted }) => !isQuoted && value.startsWith(' '));
  if (records.some((fields) => isDataRecord(valuesOf(fields)) && isSpaced(fields))) return records;
  const tableWidth = records.find((fields) => isDataRecord(valuesOf(fields)))?.length;
  return records.map((fields) => {
    const [first] = fields;
    if (!first || first.isQuoted || fields.length === tableWidth || !isSpaced(fields)) return fields;
    return [{ ...first, value: valuesOf(fields).join(delimiter) }];
  });
}

/** A delimiter inside a value, such as a decimal comma, would put every later number under the wrong heading. */
function refuseShiftedRows(records: Field[][], delimiter: string, locate: Locate): void {
  let headingCount = 0;
  for (const fields of records) {
    const values = valuesOf(fields);
    if (!values.some(isNumberCell)) headingCount = Math.max(headingCount, values.length);
    const valueCount = values.findLastIndex(isFilled) + 1;
    if (headingCount < MIN_HEADINGS || valueCount <= headingCount || !isDataRecord(values)) continue;
    const { line } = locate(fields[0]?.start ?? 0);
    const sign = delimiter === '\t' ? 'a tab' : `"${delimiter.trim()}"`;
    throw new UnreadableError(
      `Line ${line} has ${valueCount} values under ${headingCount} headings. A value that holds ${sign} must stand in quotation marks. ${SAVE_AGAIN}`,
    );
  }
}

function fieldToCell({ value, start, isQuoted }: Field, row: number, column: number, locate: Locate): SheetCell {
  const place = { line: locate(start).line, cell: columnLabel(column) + rowLabel(row) };
  const content = cellText(value, place, (offset) =>
    locate(start + offset + (isQuoted ? quoteCount(value.slice(0, offset)) : 0)),
  );
  if (JOINED_WORDS.test(content.text)) content.text = content.text.replaceAll('_', ' ');
  return { rows: spanAt(row), columns: spanAt(column), content };
}

/** Spreadsheets save a negative number as `1.5-` or `(1.5)` too. Among formulas or words, brackets are only brackets. */
function readNegatives(column: SheetCell[]): void {
  const isNumber = (cell: SheetCell | undefined): boolean => isNumberCell(cell?.content.text ?? '');
  column.forEach((cell, index) => {
    const { text } = cell.content;
    const isAmongNumbers = (): boolean => isNumber(column[index + 1] ?? cell) || isNumber(column[index - 1]);
    if (TRAILING_MINUS.test(text) || (IN_BRACKETS.test(text) && isAmongNumbers())) {
      cell.content = withLeadingMinus(cell.content);
    }
  });
}

/** Throws `UnreadableError` where the cells can't be told apart. */
export function readCsv(text: string, dialect: Dialect): Source {
  const locate = locatorFor(text);
  const records = joinTypedSentences(parseRecords(text, dialect, locate), dialect.delimiter);
  refuseShiftedRows(records, dialect.delimiter, locate);
  const cells = records
    .flatMap((fields, row) => fields.map((field, column) => fieldToCell(field, row, column, locate)))
    .filter(({ content }) => content.text !== '');
  for (const column of groupBy(cells, ({ columns }) => columns.first).values()) readNegatives(column);
  return { format: 'csv', pageCount: 1, pages: [], draft: [cellsToSheet(cells)], unreadPages: [] };
}
