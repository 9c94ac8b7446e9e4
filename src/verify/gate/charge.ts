/** A charge: one number that doesn't fit, with the reading that it ought to fit. */
import { isUnlabelled } from '../ledger/roles.js';
import { hasTag, type Value } from '../ledger/value.js';
import { isPlain } from '../search/binding.js';
import type { Unfitted } from '../search/index.js';
import type { Suspect } from '../search/suspects.js';
import { leavesOf } from '../terms/term.js';
import { type Hindsight, rightPrintings } from './hindsight.js';

export interface Charge extends Suspect {
  value: Value;
  finding: Unfitted;
  hindsight: Hindsight;
  /** The other printings of the figure that it should have been. */
  printings: Value[];
}

const MAX_LINES_APART = 6;

export const chargeOf = (finding: Unfitted, { binding, slip }: Suspect, hindsight: Hindsight): Charge => ({
  value: finding.value,
  finding,
  binding,
  slip,
  hindsight,
  printings: rightPrintings(finding.value, binding, hindsight),
});

/** "Calculated (mW)" says that it is a result, and not of what. */
export const isNamedByLabel = (value: Value): boolean =>
  !isUnlabelled(value) &&
  !(value.role === 'power' && hasTag(value, 'result') && !hasTag(value, 'power', 'eirp', 'erp', 'tune-up'));

/** Label and unit both name the role that the reading gives it. */
export const isNamed = ({ value, binding }: Charge): boolean =>
  isNamedByLabel(value) &&
  ![value, ...leavesOf(binding.term)].some((each) => hasTag(each, 'guessed-unit')) &&
  (binding.role === value.quantity.role || isPlain(binding));

export const isFarFromSource = ({ value, binding }: Charge): boolean =>
  Math.abs((value.quantity.line ?? 0) - (leavesOf(binding.term)[0]?.quantity.line ?? 0)) > MAX_LINES_APART;
