import type { DocumentResult } from '../model/result.js';
import { renderDocumentPage } from '../report/html/document-page.js';
import { ruleBookOf } from '../report/html/rule-book.js';
import { RULES } from '../verify/index.js';

/** The HTML page of a document whose drawing had to be stopped. It leaves the file alone. */
export function renderQuotedPage(result: DocumentResult): string {
  const reason = 'The pages of the file could not be drawn within the time and memory limits.';
  return renderDocumentPage(result, { kind: 'quotes', reason }, ruleBookOf(RULES));
}
