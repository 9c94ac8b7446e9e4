/** A whole report in one string. */
import type { Results } from '../../src/model/result.js';
import { csvFormatter } from '../../src/report/csv.js';
import { formatAll } from '../../src/report/formatter.js';
import { jsonFormatter } from '../../src/report/json.js';
import { ruleBookOf } from '../../src/report/rule-book.js';
import { textFormatter, type TextOptions } from '../../src/report/text.js';

export const RULES = ruleBookOf([
  { id: 'exclusion-value', title: 'Exclusion', description: '', citation: 'KDB 447498', caveat: 'Of the whole rule.' },
]);

export const formatText = (results: Results, options?: TextOptions) =>
  formatAll(textFormatter(RULES, options), results);
export const formatCsv = (results: Results) => formatAll(csvFormatter(RULES), results);
export const formatJson = (results: Results) => formatAll(jsonFormatter(), results);
