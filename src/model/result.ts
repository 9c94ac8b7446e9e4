/** What `verify/` produces and every report renders. This is the published JSON format. */
import type { Filing } from './filing.js';
import type { Page, Place, Source, UnreadPage } from './page.js';
import type { ChannelRecord, Claim, Printed } from './records.js';

export const SCHEMA_VERSION = 1;

export type Status = 'discrepancies' | 'consistent' | 'incomplete' | 'no-exhibit' | 'unreadable';
export type Outcome = 'agree' | 'mismatch' | 'unchecked';

export interface LabelledNumber extends Printed {
  /** What the number is, in plain words: "power density". */
  label: string;
}

/** What let an accusation through the gate. */
export type Proof = 'equation' | 'siblings' | 'restatement' | 'closed' | 'rule';

/** What became of a number. Each number on a page that was read is exactly one of these. */
export const ENTRIES = ['verified', 'input', 'quoted', 'other', 'wrong', 'doubted', 'unexplained'] as const;
export type Entry = (typeof ENTRIES)[number];

/** `numbers` is the sum of the rest. */
export type Coverage = Record<'numbers' | Entry, number>;

export interface LedgerLine extends Printed {
  entry: Entry;
  /** What the number was taken for, in plain words: "antenna gain", "a date". */
  takenFor: string;
}

export interface Check {
  rule: string;
  outcome: Outcome;
  stated: Printed;
  /** What the number is, in plain words. */
  label: string;
  /** One or two full sentences. For `unchecked`, the reason. */
  message: string;
  /** The corrected figure reverses the exhibit's conclusion. Only a mismatch can. */
  changesVerdict: boolean;
  /** The plain recomputation from the printed inputs, unrounded, in the printed unit. */
  expected?: number;
  /** What the rounding of the inputs and of the number itself allows, in the printed unit. */
  accepted?: { low: number; high: number };
  /** The formula with the numbers put in: `(8.34 mW / 5 mm) × √2.412 GHz = 2.5905`. */
  working?: string;
  inputs?: LabelledNumber[];
  /** Habits of calculation that agreement needed, such as "truncated" or "π taken as 3.14". */
  conventions?: string[];
  /** Inputs that the document doesn't print, such as "20 cm assumed". */
  assumptions?: string[];
  /** A known slip that reproduces the printed number, as a clause: "a digit was dropped". */
  cause?: string;
  /** Numbers that follow correctly from this wrong one. */
  affects?: LabelledNumber[];
  /** The id of the channel record to which the number belongs. */
  record?: string;
  /** On each mismatch. */
  proof?: Proof;
  /** On each unchecked number: why, as a stable id. */
  reasonId?: string;
  /** An unchecked number for which a likely reading gives `expected`, without proof. Its message is a question. */
  doubtful?: true;
  /** On a doubt: what stands in the way of a proof, as a clause: "no distance was found". */
  uncertain?: string;
  /** On a doubt: if it is borne out, the exhibit's conclusion falls. */
  questionsVerdict?: true;
  /** The clause that sets the limit in question, where that is more exact than the rule's own citation. */
  citation?: string;
  /** The part of the rule that this check used was not confirmed against its source. */
  caveat?: string;
}

/** A remark on method. It doesn't change the status. */
export interface Note extends Place {
  rule: string;
  message: string;
}

/** rfaudit's own result for a channel, from its base inputs. */
export interface Evaluation {
  /** In plain words: "SAR test exclusion", "Power density". */
  method: string;
  value: number;
  limit: number;
  /** Of both value and limit; empty for a plain number. */
  unit: string;
  /** Positive below the limit. Absent when the value is zero. */
  marginDb?: number;
  passes: boolean;
}

/** The inputs on which rfaudit's own result rests. The strings are ids of printed numbers. */
export interface Basis {
  frequency?: string;
  power?: string;
  tolerance?: string;
  gain?: string;
  distance?: string;
  powerMw?: number;
  powerKind?: 'conducted' | 'eirp' | 'erp';
  gainDbi?: number;
  distanceMm?: number;
}

export interface AuditedRecord extends ChannelRecord {
  frequencyMhz?: number;
  /** The least favourable, where the record is judged by more than one rule. */
  evaluation?: Evaluation;
  basis?: Basis;
}

/** A verdict or printed comparison that the document's own numbers contradict. */
export interface Objection {
  rule: string;
  stated: Printed;
  message: string;
  inputs: LabelledNumber[];
  /** Absent only in results that an earlier release saved. */
  proof?: Proof;
  /** As on a check. */
  citation?: string;
  caveat?: string;
}

export interface Conclusion {
  /** `unchecked`: no result could be compared with its limit. */
  outcome: 'stands' | 'unsupported' | 'unchecked';
  stated?: Claim;
  /** For `unchecked`: why, in full sentences. */
  reason?: string;
  /** Each is a discrepancy, even where all the arithmetic is right. */
  objections: Objection[];
}

/** A PDF page whose text a viewer doesn't display upright. */
export type TurnedPage = Pick<Page, 'number' | 'turnsToDisplay'>;

export interface DocumentResult {
  path: string;
  status: Status;
  fccIds: string[];
  records: AuditedRecord[];
  /** Mismatches, doubts, other unchecked numbers, then agreements. Those that bear on the verdict come first. */
  checks: Check[];
  notes: Note[];
  /** The ledger's counts. Absent for `unreadable`, and in results that an earlier release saved. */
  coverage?: Coverage;
  /** Every number that was read, in reading order. Absent where `coverage` is, and for `no-exhibit`. */
  ledger?: LedgerLine[];
  /** Absent for `no-exhibit` and `unreadable`. */
  conclusion?: Conclusion;
  /** Any of these keeps the document from being `consistent`. */
  unreadPages?: UnreadPage[];
  /** The digest tells a later report whether the file is still the one that was audited. */
  source?: { format: Source['format'] | 'records'; sha256: string; pageCount?: number; turnedPages?: TurnedPage[] };
  /** For `unreadable`: the cause and what to do. */
  error?: string;
}

export interface Results {
  schemaVersion: typeof SCHEMA_VERSION;
  /** The run was interrupted, and holds only the documents that were finished. */
  partial?: boolean;
  documents: DocumentResult[];
  /** Only with `--cross-check`. */
  filings?: Filing[];
}

/** What `rfaudit rules`, the rule reference and a report's citations are made from. */
export interface RuleInfo {
  id: string;
  title: string;
  /** What is checked, with the formula. */
  description: string;
  citation: string;
  /** Says which part of the rule was not checked against its source. */
  caveat?: string;
}
