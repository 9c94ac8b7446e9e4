/** What `filing/` produces: each exhibit compared with the other documents of its FCC ID. Part of the published JSON. */
import type { UnreadPage } from './page.js';
import type { Printed } from './records.js';

export const DOCUMENT_KINDS = ['exhibit', 'test-report', 'grant', 'manual', 'antenna', 'other'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export const TOPICS = ['power', 'gain', 'frequency', 'distance', 'identity'] as const;
export type Topic = (typeof TOPICS)[number];

export interface FilingDocument {
  path: string;
  /** Judged from the content. A document that could not be read is `other`, and has `error`. */
  kind: DocumentKind;
  /** Its own FCC ID, as opposed to those of the modules and support equipment that it names. */
  fccId?: string;
  /** Tells a later report whether the file is still the one that was compared. */
  sha256?: string;
  unreadPages?: UnreadPage[];
  error?: string;
}

/** A figure as one document of the filing prints it. */
export interface Citation extends Printed {
  path: string;
  /** What the figure is, in plain words: "peak conducted power". */
  label?: string;
}

/** The exhibit's result for a radio, worked out again from the source's figure. */
export interface Reworking {
  /** In plain words: "Power density". */
  method: string;
  /** From the exhibit's own figures. Absent for a radio that the exhibit omits. */
  before?: number;
  value: number;
  limit: number;
  /** Of the values and the limit; empty for a plain number. */
  unit: string;
  passes: boolean;
}

export interface Comparison {
  topic: Topic;
  /** `agree`: the figures are equal, or the exhibit's is the more cautious. */
  outcome: 'agree' | 'conflict' | 'unchecked';
  /** The radio or band in plain words: "Wi-Fi 2412–2462 MHz". Absent for what holds for the whole device. */
  radio?: string;
  /** Absent where the exhibit omits the band or prints no such figure. */
  exhibit?: Citation;
  /** Absent where no document gives the figure. */
  source?: Citation;
  /** On a conflict: the source's figure in the unit of the exhibit's. */
  expected?: number;
  /** The exhibit's conclusion falls with the source's figure. Only a conflict can do that. */
  changesVerdict: boolean;
  /** One or two full sentences. For `unchecked`, the reason. */
  message: string;
  /** On each `unchecked` comparison: why, as a stable id. */
  reasonId?: string;
  /** On an `unchecked` comparison whose figures differ, though nothing proves that they are of the same kind. */
  doubtful?: true;
  /** On each conflict: what becomes of the verdict, or why that can't be said, in a full sentence. */
  effect?: string;
  reworking?: Reworking;
  /** On each conflict: a question for the lab. */
  query?: string;
}

export interface Filing {
  /** Absent where none of its documents prints one. */
  fccId?: string;
  documents: FilingDocument[];
  /** Conflicts, then what could not be compared, then agreements. */
  comparisons: Comparison[];
}
