/** What proves a misfit wrong. The last proof, `closed`, is the absence of any opening. */
import { isLimit } from '../ledger/roles.js';
import { hasTag, inDecibels, sharesGroup, type Value } from '../ledger/value.js';
import type { RuleId } from '../relations/catalogue.js';
import { COST, isPlain } from '../search/binding.js';
import { MIN_SIBLINGS } from '../search/series.js';
import { remotenessOf } from '../search/suspects.js';
import { leavesOf } from '../terms/term.js';
import { type Charge, isNamed, isNamedByLabel } from './charge.js';
import { type Evidence, thoseThatHold } from './gate.js';
import { isBypassed } from './hindsight.js';

/** Fewer digits than this agree too easily to prove anything. */
const TELLING_DIGITS = 3;
const TYPO_RULES: readonly RuleId[] = ['consistent-frequency', 'copied-operand'];

/** Siblings vouch for a binding, and for each input from outside the row that they take too. */
export function siblingsVouch({ value, finding: { siblings }, binding }: Charge): boolean {
  const sizeOf = ({ groups }: Value): number => groups[0]?.values.length ?? 0;
  const hasNothingMore = siblings.some((sibling) => sizeOf(sibling.value) >= sizeOf(value));
  const borrowed = new Set(siblings.flatMap(({ match }) => leavesOf(match.term)));
  const isVouchedFor = (leaf: Value): boolean =>
    (borrowed.has(leaf) && leaf.role !== binding.role && leaf.role !== 'power') ||
    leaf.groups[0]?.record === value.groups[0]?.record;
  const isBareCopy = binding.link === 'copy' && siblings.every((sibling) => sizeOf(sibling.value) > sizeOf(value) + 1);
  return (
    siblings.length >= MIN_SIBLINGS &&
    hasNothingMore &&
    !isBareCopy &&
    (binding.provenance !== 'choice' || leavesOf(binding.term).every(isVouchedFor))
  );
}

/** A number that may just be declared needs a likely reading from its own row, and a figure that looks like a slip of it. */
function looksLikeFailedStep({ value, binding, slip }: Charge): boolean {
  const isNear = value.reading.significantDigits > 1 && (!!slip || remotenessOf(value, binding) < Math.LN10);
  const isLikely = binding.provenance === 'own' && binding.cost < COST.possible;
  return isLikely && isNear && (!!slip?.isTelling || !inDecibels(value));
}

/** The document itself goes on from the right figure, or prints it later. */
export function isRestated(charge: Charge): boolean {
  const { value, finding, binding, slip, hindsight, printings } = charge;
  const isTied = !!slip?.isTelling || isNamedByLabel(value) || binding.link === 'stated';
  if (finding.isSeriesUnexplained || !isTied || binding.role !== value.quantity.role) return false;
  if (finding.outcome === 'open') return looksLikeFailedStep(charge) && isBypassed(value, binding, hindsight);
  const restatesIt = (other: Value): boolean =>
    other.position > value.position &&
    other.reading.significantDigits >= TELLING_DIGITS &&
    (hasTag(other, 'operand') || !sharesGroup(other, value));
  return isBypassed(value, binding, hindsight) || printings.some(restatesIt);
}

/** What only repeats a figure is tied to it by a slip too particular for chance. */
export const isMiscopied = ({ binding, slip, finding }: Charge): boolean =>
  binding.link === 'copy' && slip?.kind === 'typing' && slip.isTelling && !finding.isSeriesUnexplained;

function contradictsRule(charge: Charge): boolean {
  const { binding, slip, finding } = charge;
  const isNoLimitAtAll = binding.role.endsWith('-limit') && !finding.rival && !finding.isSeriesUnexplained;
  return isLimit(binding.role) && isPlain(binding) && isNamed(charge) && (slip?.kind === 'category' || isNoLimitAtAll);
}

export function proofsOf(charge: Charge): Evidence['proofs'] {
  const { binding, finding } = charge;
  return thoseThatHold({
    equation: binding.link === 'stated' && finding.outcome === 'misfit',
    siblings: siblingsVouch(charge),
    restatement: isRestated(charge) || isMiscopied(charge) || (TYPO_RULES.includes(binding.rule) && isPlain(binding)),
    rule: contradictsRule(charge),
  });
}
