/** Compares the filings among audited documents. It reads no file. */
import { compareFilings } from '../filing/index.js';
import type { Filing } from '../model/filing.js';
import type { KeptDocument } from './filing.js';

export function crossCheck(documents: readonly KeptDocument[]): Filing[] {
  return compareFilings(
    documents.map(({ result: { path, source, unreadPages, error }, facts }) => ({
      path,
      sha256: source?.sha256,
      unreadPages,
      error,
      facts,
    })),
  );
}
