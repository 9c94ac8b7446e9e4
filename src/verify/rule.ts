import type { Role } from '../model/records.js';
import type { RuleInfo } from '../model/result.js';
import type { Value } from './ledger.js';
import type { Scope } from './scope.js';
import type { Term } from './term.js';

/**
 * How sure it is that the document meant a number to follow from a term.
 * - `printed`: it says so, with an equals sign or brackets.
 * - `labelled`: the labels leave no other reading.
 * - `likely`: a misfit is an error only where the other rows fit, or a telling slip explains it.
 * - `possible`: a misfit is an error only where a telling slip explains it.
 */
export type Certainty = 'printed' | 'labelled' | 'likely' | 'possible';

export interface Proposal {
  term: Term;
  certainty: Certainty;
  /** Tells the branches of one rule apart, so that a column can show which it follows. */
  branch?: string;
  /** A liberty that this reading takes. */
  convention?: string;
}

/** A rule proposes the ways in which a number may follow from others, the likeliest first. `judge.ts` does the rest. */
export interface Rule extends RuleInfo {
  /** The roles that it can judge. */
  roles: readonly Role[] | 'any';
  /** The topic of the documents that use it, where several rules judge one role. */
  topic?: string;
  /** It only confirms a constant or a repetition, which is no finding unless it fails. */
  isQuiet?: (target: Value) => boolean;
  propose(target: Value, scope: Scope): Iterable<Proposal>;
}
