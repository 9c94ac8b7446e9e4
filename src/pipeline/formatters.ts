/** The formats in which results are printed. Nothing here needs a disk, so a browser can run it. */
import { csvFormatter } from '../report/csv.js';
import type { Formatter } from '../report/formatter.js';
import { jsonFormatter } from '../report/json.js';
import { TEXT_TITLE, textFormatter, type TextOptions } from '../report/text.js';
import { RULE_BOOK } from './rule-book.js';

export const FORMATTERS = {
  text: (options?: TextOptions): Formatter => ({ ...textFormatter(RULE_BOOK, options), head: () => TEXT_TITLE }),
  json: jsonFormatter,
  csv: (): Formatter => csvFormatter(RULE_BOOK),
};

export type Format = keyof typeof FORMATTERS;
