import type { DocumentResult } from '../model/result.js';
import { renderPageWithoutFile } from './document-html.js';

/** The HTML page of a document whose drawing had to be stopped. It leaves the file alone. */
export function renderQuotedPage(result: DocumentResult): string {
  return renderPageWithoutFile(result, 'The pages of the file could not be drawn within the time and memory limits.');
}
