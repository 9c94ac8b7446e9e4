import type { Coverage, DocumentResult, Status } from '../model/result.js';
import { addCoverage, coverageOf, emptyCoverage } from './coverage.js';

/** A batch's running totals. */
export interface Totals {
  documents: number;
  byStatus: Record<Status, number>;
  coverage: Coverage;
}

export function emptyTotals(): Totals {
  return {
    documents: 0,
    byStatus: { discrepancies: 0, unreadable: 0, incomplete: 0, consistent: 0, 'no-exhibit': 0 },
    coverage: emptyCoverage(),
  };
}

export function addToTotals(totals: Totals, result: DocumentResult): void {
  totals.documents += 1;
  totals.byStatus[result.status] += 1;
  addCoverage(totals.coverage, coverageOf(result));
}
