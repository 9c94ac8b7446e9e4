/** The formats in which results are printed, and how a file in one of them is recognised later. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { csvFormatter } from '../report/csv.js';
import type { Formatter } from '../report/formatter.js';
import { jsonFormatter } from '../report/json.js';
import { textFormatter, type TextOptions } from '../report/text.js';

/** The text format has no fixed opening of its own to know it by. */
const TEXT_TITLE = 'rfaudit report\n\n';

export const FORMATTERS = {
  text: (options?: TextOptions): Formatter => ({ ...textFormatter(options), head: () => TEXT_TITLE }),
  json: jsonFormatter,
  csv: csvFormatter,
};

export type Format = keyof typeof FORMATTERS;

const OPENING_BYTES = 1024;
/** Shells on Windows save output as UTF-16 or with their own line ends. */
const NOT_PRINTABLE_ASCII = /[^\n -~]/g;

const printable = (text: string): string => text.replace(NOT_PRINTABLE_ASCII, '');
const HEADS = Object.values(FORMATTERS).map((create) => printable(create().head()));

function readOpening(path: string): string {
  const descriptor = openSync(path, 'r');
  try {
    const opening = Buffer.alloc(OPENING_BYTES);
    return opening.toString('latin1', 0, readSync(descriptor, opening));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether the path is a file that begins as rfaudit's reports do. */
export function isOwnReport(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const opening = printable(readOpening(path));
    return HEADS.some((head) => opening.startsWith(head));
  } catch {
    return false;
  }
}
