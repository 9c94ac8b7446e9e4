/** The formats in which results are printed, and how a file in one of them is recognised later. */
import { toLatin1 } from '../model/bytes.js';
import { CSV_OPENING, csvFormatter } from './csv.js';
import type { Formatter } from './formatter.js';
import { jsonFormatter } from './json.js';
import { textFormatter, type TextOptions } from './text.js';

/** The text format has no fixed opening of its own to know it by. */
const TEXT_TITLE = 'rfaudit report\n\n';

export const FORMATTERS = {
  text: (options?: TextOptions): Formatter => ({ ...textFormatter(options), head: () => TEXT_TITLE }),
  json: jsonFormatter,
  csv: csvFormatter,
};

export type Format = keyof typeof FORMATTERS;

export const OPENING_BYTES = 1024;
/** Shells on Windows save output as UTF-16 or with their own line ends. */
const NOT_PRINTABLE_ASCII = /[^\n -~]/g;

const printable = (text: string): string => text.replace(NOT_PRINTABLE_ASCII, '');
const OPENINGS = [TEXT_TITLE, jsonFormatter().head(), CSV_OPENING].map(printable);

/** Whether a file that starts with these bytes is a report of this release or an earlier one. */
export function opensAsOwnReport(bytes: Uint8Array): boolean {
  const opening = printable(toLatin1(bytes.subarray(0, OPENING_BYTES)));
  return OPENINGS.some((own) => opening.startsWith(own));
}
