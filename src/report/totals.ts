import type { DocumentResult, Status } from '../model/result.js';
import { countOutcomes, type Counts } from './findings.js';

/** A batch's running totals. */
export interface Totals {
  documents: number;
  byStatus: Record<Status, number>;
  numbers: Counts;
}

export function emptyTotals(): Totals {
  return {
    documents: 0,
    byStatus: { discrepancies: 0, unreadable: 0, incomplete: 0, consistent: 0, 'no-exhibit': 0 },
    numbers: countOutcomes([]),
  };
}

export function addToTotals(totals: Totals, result: DocumentResult): void {
  totals.documents += 1;
  totals.byStatus[result.status] += 1;
  for (const { outcome } of result.checks) totals.numbers[outcome] += 1;
}
