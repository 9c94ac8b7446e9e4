import type { Filing } from '../model/filing.js';
import type { Status } from '../model/result.js';

export const EXIT = {
  success: 0,
  discrepancies: 1,
  failure: 2,
  inconclusive: 3,
  /** As shells report the signals for Ctrl-C and for a closed pipe. */
  interrupted: 130,
  pipeClosed: 141,
} as const;

/** `isPartial`: some documents were never audited, so the run can't show that all is well. */
export function exitCodeFor(
  statuses: ReadonlySet<Status>,
  isPartial: boolean,
  filings: readonly Filing[] = [],
): number {
  if (statuses.has('unreadable')) return EXIT.failure;
  const hasConflict = filings.some(({ comparisons }) => comparisons.some(({ outcome }) => outcome === 'conflict'));
  if (statuses.has('discrepancies') || hasConflict) return EXIT.discrepancies;
  if (isPartial || statuses.has('incomplete') || !statuses.has('consistent')) return EXIT.inconclusive;
  return EXIT.success;
}
