/** The HTML report's pages from bytes and results alone. Nothing here needs a disk, so a browser can run it. */
import type { Filing } from '../model/filing.js';
import type { DocumentResult } from '../model/result.js';
import { type PageOptions, renderDocumentPage } from '../report/html/document-page.js';
import { type BatchIndex, batchIndex } from '../report/html/index-page.js';
import { renderFilingPage } from '../report/html/filing-page.js';
import { gatherEvidence, gatherFilingEvidence } from './evidence.js';
import { RULE_BOOK } from './rule-book.js';

/** `bytes` are those that were audited. Drawing the pages of a PDF takes longer than auditing it. */
export async function renderPageFromBytes(
  result: DocumentResult,
  bytes: Uint8Array,
  options?: PageOptions,
): Promise<string> {
  return renderDocumentPage(result, await gatherEvidence(result, bytes), RULE_BOOK, options);
}

/** A page that only quotes the numbers. `reason` says why, in a full sentence. */
export function renderPageWithoutFile(result: DocumentResult, reason: string, options?: PageOptions): string {
  return renderDocumentPage(result, { kind: 'quotes', reason }, RULE_BOOK, options);
}

/** `bytesOf` gives a file of the filing, where that is at hand. */
export async function renderFilingPageFromBytes(
  filing: Filing,
  bytesOf: (path: string) => Uint8Array | undefined,
  options?: PageOptions,
): Promise<string> {
  return renderFilingPage(filing, await gatherFilingEvidence(filing, bytesOf), options);
}

export function startIndex(): BatchIndex {
  return batchIndex(RULE_BOOK);
}
