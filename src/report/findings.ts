/** What every report says about a document, and in which order. */
import { groupBy } from '../model/lists.js';
import type { UnreadPage } from '../model/page.js';
import type { AuditedRecord, Check, DocumentResult, Evaluation, Note, Objection } from '../model/result.js';
import { formatNumber } from './numbers.js';

/** A number that its inputs don't give: a mismatch where that is proved, and a doubt where it isn't. */
export interface Misfit {
  kind: 'mismatch' | 'doubt';
  finding: Check;
  channel?: string;
  evaluation?: Evaluation;
  /** Some result was compared with its limit, so the effect on the verdict is known. */
  isWeighed: boolean;
}

/** Something to put to the lab, with its working. */
export type Raised = Misfit | { kind: 'objection'; finding: Objection };

export interface UncheckedGroup {
  reason: string;
  checks: Check[];
}

export interface Findings {
  /** Most serious first: mismatches that change the verdict, objections to the conclusion, other mismatches. */
  discrepancies: Raised[];
  /** Those that question the verdict come first. */
  doubts: Misfit[];
  /** Why the conclusion could not be checked, where it couldn't and no doubt accounts for that. */
  uncheckedConclusion?: string;
  /** Without the doubts. */
  unchecked: UncheckedGroup[];
  unreadPages: UnreadPage[];
  notes: Note[];
}

const FREQUENCY_DIGITS = 7;
const NOTHING_COMPARED = 'No result could be compared with its limit.';

/** `802.11b, 2412 MHz`; empty where neither is known. */
export function describeChannel({ mode, frequencyMhz }: AuditedRecord): string {
  const frequency = frequencyMhz ? `${formatNumber(frequencyMhz, FREQUENCY_DIGITS)} MHz` : '';
  return [mode, !mode?.includes(frequency) && frequency].filter(Boolean).join(', ');
}

export const isDoubt = ({ outcome, doubtful }: Check): boolean => outcome === 'unchecked' && doubtful === true;

/** The conclusion falls with it, or for a doubt, would fall. */
export function bearsOnVerdict({ kind, finding }: Raised): boolean {
  return kind === 'objection' || finding.changesVerdict || finding.questionsVerdict === true;
}

const verdictFirst = <Item extends Raised>(items: Item[]): Item[] =>
  items.toSorted((one, other) => Number(bearsOnVerdict(other)) - Number(bearsOnVerdict(one)));

/** An incomplete document always has something to show for it, be it only the channels that have no result. */
function whyConclusionIsUnchecked(result: DocumentResult): string | undefined {
  const { conclusion, status, checks, records, unreadPages = [] } = result;
  // The doubts themselves say why.
  if (conclusionInDoubt(result)) return undefined;
  if (conclusion?.reason) return conclusion.reason;
  if (conclusion?.outcome === 'unchecked') return NOTHING_COMPARED;
  const hasOtherGaps = unreadPages.length > 0 || checks.some(({ outcome }) => outcome === 'unchecked');
  if (status !== 'incomplete' || hasOtherGaps) return undefined;
  const channels = records.flatMap((record) => (record.evaluation ? [] : describeChannel(record) || []));
  return `Not every result could be compared with its limit${channels.length > 0 ? ` (${channels.join('; ')})` : ''}.`;
}

export function findingsOf(result: DocumentResult): Findings {
  const { checks, records, conclusion, notes, unreadPages = [] } = result;
  const recordsById = new Map(records.map((record) => [record.id, record]));
  const isWeighed = conclusion !== undefined && conclusion.outcome !== 'unchecked';
  const misfitOf = (finding: Check): Misfit => {
    const record = recordsById.get(finding.record ?? '');
    const kind = isDoubt(finding) ? 'doubt' : 'mismatch';
    return { kind, finding, channel: record && describeChannel(record), evaluation: record?.evaluation, isWeighed };
  };
  const mismatches = checks.filter(({ outcome }) => outcome === 'mismatch').map(misfitOf);
  const objections = (conclusion?.objections ?? []).map((finding): Raised => ({ kind: 'objection', finding }));
  const unchecked = checks.filter((check) => check.outcome === 'unchecked' && !isDoubt(check));
  return {
    discrepancies: verdictFirst([...mismatches, ...objections]),
    doubts: verdictFirst(checks.filter(isDoubt).map(misfitOf)),
    uncheckedConclusion: whyConclusionIsUnchecked(result),
    unchecked: [...groupBy(unchecked, ({ message }) => message)].map(([reason, alike]) => ({ reason, checks: alike })),
    unreadPages,
    notes,
  };
}

/** The document's own numbers, once corrected, don't lead to its conclusion. */
export function conclusionFails({ conclusion, checks }: DocumentResult): boolean {
  return conclusion?.outcome === 'unsupported' || checks.some((check) => check.changesVerdict);
}

/** The conclusion is not shown to fail, but would if a doubt were borne out. */
export function conclusionInDoubt(result: DocumentResult): boolean {
  return !conclusionFails(result) && result.checks.some((check) => check.questionsVerdict);
}
