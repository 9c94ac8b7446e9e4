/** How a file in one of the formats that rfaudit prints is recognised later. */
import { toLatin1 } from '../model/bytes.js';
import { CSV_OPENING } from './csv.js';
import { jsonFormatter } from './json.js';
import { TEXT_TITLE } from './text.js';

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
