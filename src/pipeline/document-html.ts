/** Makes the pages of the HTML report, for the command and the browser edition alike. */
import { sha256 } from '../model/digest.js';
import type { Filing } from '../model/filing.js';
import type { DocumentResult } from '../model/result.js';
import { type PageOptions, renderDocumentPage } from '../report/html/document-page.js';
import { renderFilingPage } from '../report/html/filing-page.js';
import { type BatchIndex, batchIndex } from '../report/html/index-page.js';
import { FILE_CHANGED, FILE_GONE, gatherEvidence, gatherFilingEvidence, NOT_FROM_ORIGINAL } from './evidence.js';
import { type Input, loadBytes } from './input.js';
import { RULE_BOOK } from './rule-book.js';

function bytesIfAtHand(input: Input): Uint8Array | undefined {
  try {
    return loadBytes(input, Infinity);
  } catch {
    return undefined;
  }
}

/** A page that only quotes the numbers. `reason` says why, in a full sentence. */
export function renderPageWithoutFile(result: DocumentResult, reason: string, options?: PageOptions): string {
  return renderDocumentPage(result, { kind: 'quotes', reason }, RULE_BOOK, options);
}

/** `ownBytes` are the document's, where it came from no file. Drawing a PDF's pages takes longer than auditing it. */
export async function renderHtmlPage(
  result: DocumentResult,
  ownBytes?: Uint8Array,
  options?: PageOptions,
): Promise<string> {
  const { path, source } = result;
  if (!source) return renderPageWithoutFile(result, NOT_FROM_ORIGINAL, options);
  const bytes = bytesIfAtHand({ path, bytes: ownBytes });
  if (!bytes) return renderPageWithoutFile(result, FILE_GONE, options);
  if (sha256(bytes) !== source.sha256) return renderPageWithoutFile(result, FILE_CHANGED, options);
  return renderDocumentPage(result, await gatherEvidence(result, bytes), RULE_BOOK, options);
}

/** A filing's page. `bytesByPath` holds those of its documents that came from no file. */
export async function renderFilingHtml(filing: Filing, bytesByPath?: ReadonlyMap<string, Uint8Array>): Promise<string> {
  const bytesOf = (path: string): Uint8Array | undefined => bytesIfAtHand({ path, bytes: bytesByPath?.get(path) });
  return renderFilingPage(filing, await gatherFilingEvidence(filing, bytesOf));
}

export function startIndex(): BatchIndex {
  return batchIndex(RULE_BOOK);
}
