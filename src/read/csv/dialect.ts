/** Tells whether a text is a CSV table, and what parts its cells. It is run on every text, so it loads no library. */
import { groupBy, minBy, sum } from '../../model/lists.js';

export interface Dialect {
  delimiter: string;
  /** Where the table starts: after the `sep=` line, if there is one. */
  start: number;
}

const DELIMITERS = ['\t', ';', ',', '|'];
const SEP_LINE = /^"?sep=(.)"?[\t;, ]*\n/i;
const CSV_NAME = /\.[ct]sv$/i;
const MARKDOWN_NAME = /\.md$/i;
const SAMPLE_LENGTH = 50_000;

const QUOTED_CELL = /(?<=^|[\t;,|] ?)"((?:[^"]|"")*)"(?=[\t;,|]| *$)/gm;
const NUMBER_CELL = /^\s*[-+−(]?\d+(?:[.,]\d+)*(?:e[-+]?\d+)?[-)]?(?: ?[\p{L}%][\p{L}/²^2]{0,6})?\s*$/iu;
/** Stands for a quoted cell's own delimiters and line breaks. */
const QUOTED_WORDS = 'quoted';

const MIN_TABLE_COLUMNS = 3;
const MIN_LIST_ROWS = 3;
/** The other lines may be titles and remarks. */
const MIN_TABLE_SHARE = 0.2;

export const isNumberCell = (cell: string): boolean => NUMBER_CELL.test(cell);
const standIn = (_: string, quoted: string): string => (isNumberCell(quoted) ? '0' : QUOTED_WORDS);
const numberCount = (cells: string[]): number => cells.filter(isNumberCell).length;

export function isDataRecord(cells: string[]): boolean {
  const count = numberCount(cells);
  return count >= 2 && count * 3 >= cells.filter((cell) => cell.trim() !== '').length;
}

/** A row of headings, and rows of numbers of the same length below it. */
function holdsTable(records: string[][]): boolean {
  const byLength = groupBy(records, (cells) => cells.length);
  return [...byLength].some(([length, alike]) => {
    if (length < MIN_TABLE_COLUMNS || alike.length < records.length * MIN_TABLE_SHARE) return false;
    const firstData = alike.findIndex(isDataRecord);
    return firstData > 0 || (firstData === 0 && alike.length >= Math.max(records.length / 2, MIN_LIST_ROWS));
  });
}

/** Lines of a label and its value. The label of `Power 12,5` would end in a digit. */
function holdsList(records: string[][]): boolean {
  const isLabel = (cell: string): boolean => /\D$/.test(cell) && /\p{L}/u.test(cell);
  const entries = records.filter((cells) => {
    const [label = '', value = ''] = cells.filter((cell) => cell !== '');
    return isNumberCell(value) && isLabel(label);
  });
  return entries.length >= Math.max(records.filter((cells) => cells.some(Boolean)).length / 2, MIN_LIST_ROWS);
}

/** Tabs also lay out ordinary text. A spreadsheet gives itself away by quoting cells, or by padding every row. */
function isSavedBySpreadsheet(records: string[][], hasQuotedCells: boolean): boolean {
  return hasQuotedCells || records.every((cells) => cells.length === records[0]?.length);
}

/** Nothing for a text that is no CSV table. One that is named as CSV needs only a delimiter. */
export function findDialect(text: string, name: string): Dialect | undefined {
  const [sepLine, declared] = SEP_LINE.exec(text) ?? [];
  if (sepLine && declared) return { delimiter: declared, start: sepLine.length };
  if (MARKDOWN_NAME.test(name)) return undefined;

  const sample = text.slice(0, SAMPLE_LENGTH);
  const unquoted = sample.includes('"') ? sample.replace(QUOTED_CELL, standIn) : sample;
  const lines = unquoted.split('\n').filter((line) => line.trim() !== '');
  if (sample.length < text.length) lines.pop();
  const readings = DELIMITERS.filter((delimiter) => unquoted.includes(delimiter)).map((delimiter) => {
    const records = lines.map((line) => line.split(delimiter));
    const divided = records.filter((cells) => cells.length > 1);
    // The right delimiter leaves whole numbers. Among texts with none, it divides the most lines.
    return { delimiter, records, fit: sum(divided.map(numberCount)) + divided.length / (lines.length + 1) };
  });
  const best = minBy(readings, ({ fit }) => -fit);
  if (!best) return undefined;

  const { delimiter, records } = best;
  if (!CSV_NAME.test(name)) {
    if (delimiter === '|' || !(holdsTable(records) || holdsList(records))) return undefined;
    if (delimiter === '\t' && !isSavedBySpreadsheet(records, unquoted !== sample)) return undefined;
  }
  const isAlwaysSpaced = records.every((cells) => cells.slice(1).every((cell) => cell.startsWith(' ')));
  return { delimiter: isAlwaysSpaced ? `${delimiter} ` : delimiter, start: 0 };
}
