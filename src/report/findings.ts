/** What every report says about a document, and in which order. */
import type { UnreadPage } from '../model/page.js';
import type { Check, DocumentResult, Note, Objection, Outcome } from '../model/result.js';

export type Discrepancy = { kind: 'mismatch'; finding: Check } | { kind: 'objection'; finding: Objection };

export interface UncheckedGroup {
  reason: string;
  checks: Check[];
}

export interface Findings {
  /** Most serious first: mismatches that change the verdict, objections to the conclusion, other mismatches. */
  discrepancies: Discrepancy[];
  unchecked: UncheckedGroup[];
  unreadPages: UnreadPage[];
  notes: Note[];
}

export type Counts = Record<Outcome, number>;

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function findingsOf(result: DocumentResult): Findings {
  const byOutcome = groupBy(result.checks, (check) => check.outcome);
  const mismatches = (byOutcome.get('mismatch') ?? []).map((finding) => ({ kind: 'mismatch' as const, finding }));
  const byReason = groupBy(byOutcome.get('unchecked') ?? [], (check) => check.message);
  return {
    discrepancies: [
      ...mismatches.filter(({ finding }) => finding.changesVerdict),
      ...(result.conclusion?.objections ?? []).map((finding) => ({ kind: 'objection' as const, finding })),
      ...mismatches.filter(({ finding }) => !finding.changesVerdict),
    ],
    unchecked: [...byReason].map(([reason, checks]) => ({ reason, checks })),
    unreadPages: result.unreadPages ?? [],
    notes: result.notes,
  };
}

export function countOutcomes(checks: readonly Check[]): Counts {
  const counts = { agree: 0, mismatch: 0, unchecked: 0 };
  for (const { outcome } of checks) counts[outcome] += 1;
  return counts;
}

/** The document's own numbers, once corrected, don't lead to its conclusion. */
export function conclusionFails({ conclusion, checks }: DocumentResult): boolean {
  return conclusion?.outcome === 'unsupported' || checks.some((check) => check.changesVerdict);
}
