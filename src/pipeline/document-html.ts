/** The HTML report's pages from bytes and results alone. Nothing here needs a disk, so a browser can run it. */
import type { DocumentResult } from '../model/result.js';
import { type PageOptions, renderDocumentPage } from '../report/html/document-page.js';
import { type BatchIndex, batchIndex } from '../report/html/index-page.js';
import { ruleBookOf } from '../report/html/rule-book.js';
import { RULES } from '../verify/index.js';
import { gatherEvidence } from './evidence.js';

const rules = ruleBookOf(RULES);

/** `bytes` are those that were audited. Drawing the pages of a PDF takes longer than auditing it. */
export async function renderPageFromBytes(
  result: DocumentResult,
  bytes: Uint8Array,
  options?: PageOptions,
): Promise<string> {
  return renderDocumentPage(result, await gatherEvidence(result, bytes), rules, options);
}

/** A page that only quotes the numbers. `reason` says why, in a full sentence. */
export function renderPageWithoutFile(result: DocumentResult, reason: string, options?: PageOptions): string {
  return renderDocumentPage(result, { kind: 'quotes', reason }, rules, options);
}

export function startIndex(): BatchIndex {
  return batchIndex(rules);
}
