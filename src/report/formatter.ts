import type { DocumentResult, Results } from '../model/result.js';

/**
 * One report in pieces, so that a batch can be written without being held in memory. A formatter keeps running
 * totals: call `head`, then `document` for each result in order, then `tail`, and make a new one for the next report.
 */
export interface Formatter {
  head(): string;
  document(result: DocumentResult): string;
  tail(run: Pick<Results, 'partial' | 'filings'>): string;
}

export function formatAll(formatter: Formatter, results: Results): string {
  const head = formatter.head();
  const documents = results.documents.map((result) => formatter.document(result));
  return head + documents.join('') + formatter.tail(results);
}
