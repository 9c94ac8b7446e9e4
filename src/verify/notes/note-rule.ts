import type { Place } from '../../model/page.js';
import type { Printed } from '../../model/records.js';
import type { Check, RuleInfo } from '../../model/result.js';
import type { Ledger } from '../ledger/value.js';
import type { Comparison } from '../verdict/comparison.js';

export interface Findings {
  ledger: Ledger;
  comparisons: readonly Comparison[];
  checks: readonly Check[];
  fccIds: readonly Printed[];
}

/** A remark on method, given at most once for a document. */
export interface NoteRule extends RuleInfo {
  remark(findings: Findings): { message: string; at: Place } | undefined;
}
