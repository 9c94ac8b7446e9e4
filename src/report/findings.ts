/** What every report says about a document, and in which order. */
import { groupBy } from '../model/lists.js';
import type { UnreadPage } from '../model/page.js';
import type { AuditedRecord, Check, DocumentResult, Evaluation, Note, Objection, Outcome } from '../model/result.js';
import { formatNumber } from './numbers.js';

export type Discrepancy =
  | { kind: 'mismatch'; finding: Check; channel?: string; evaluation?: Evaluation }
  | { kind: 'objection'; finding: Objection };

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

const FREQUENCY_DIGITS = 7;

/** `802.11b, 2412 MHz`; empty where neither is known. */
export function describeChannel({ mode, frequencyMhz }: AuditedRecord): string {
  return [mode, frequencyMhz && `${formatNumber(frequencyMhz, FREQUENCY_DIGITS)} MHz`].filter(Boolean).join(', ');
}

export function findingsOf(result: DocumentResult): Findings {
  const byOutcome = groupBy(result.checks, (check) => check.outcome);
  const records = new Map(result.records.map((record) => [record.id, record]));
  const mismatches = (byOutcome.get('mismatch') ?? []).map((finding) => {
    const record = records.get(finding.record ?? '');
    return {
      kind: 'mismatch' as const,
      finding,
      channel: record && describeChannel(record),
      evaluation: record?.evaluation,
    };
  });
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
