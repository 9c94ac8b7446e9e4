/** Records a finding in the ledger, so that later numbers build on it and each error is blamed once. */
import { roundTo } from '../../math/number.js';
import { spanning } from '../../math/range.js';
import type { Role } from '../../model/records.js';
import { MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import { REGIME_TAGS } from '../ledger/premises.js';
import { labelledKind } from '../ledger/roles.js';
import { hasTag, inDecibels, isFine, type Ledger, mentions, rangeAround, type Value } from '../ledger/value.js';
import { amountOf, leavesOf, nodesOf, rangeOf, type Term } from '../terms/term.js';
import { type Binding, COST, isPlain, type Match } from './binding.js';
import type { Finding, Unfitted } from './index.js';

function inherit(value: Value, binding: Binding): void {
  value.role = binding.role;
  value.derivation = binding;
  value.own = amountOf(binding.term, 'own');
  value.powerKind =
    labelledKind(value.quantity) ?? binding.powerKind ?? leavesOf(binding.term)[0]?.powerKind ?? 'conducted';
  for (const node of nodesOf(binding.term)) {
    if (node.kind === 'printed') for (const role of [node.role, ...node.value.ingredients]) value.ingredients.add(role);
  }
}

const rootsOf = (term: Term): Value[] => leavesOf(term).flatMap(({ roots }) => [...roots]);

function settleMisfit(value: Value, binding: Binding): void {
  inherit(value, binding);
  value.roots = new Set([value, ...rootsOf(binding.term)]);
  const { low, high } = rangeOf(binding.term, 'corrected');
  // The right figure may have been rounded as this one is.
  const { low: below, high: above } = rangeAround(value, 0.5, 0.5);
  value.corrected = inDecibels(value)
    ? spanning(low * (below / value.printed), high * (above / value.printed))
    : spanning(low - (value.printed - below), high + (above - value.printed));
}

function settleFit(value: Value, { binding, skipsError }: Match): void {
  const { term } = binding;
  inherit(value, binding);
  for (const node of nodesOf(term)) {
    if (node.kind === 'printed' && !node.value.derivation && node.value.isSettled) node.value.role = node.role;
  }
  value.roots = new Set(skipsError ? [] : rootsOf(term));
  const limits = rangeAround(value, 1, 1);
  const hidden = rangeOf(term, skipsError ? 'corrected' : 'range');
  const clamp = (amount: number): number => Math.min(limits.high, Math.max(limits.low, amount));
  const asInput = binding.cost >= COST.possible ? [value.range.low, value.range.high] : [];
  const isWholeOperand = hasTag(value, 'operand') && value.reading.step === 1;
  if (!isWholeOperand) value.range = spanning(value.printed, clamp(hidden.low), clamp(hidden.high), ...asInput);
  value.corrected = value.roots.size > 0 ? rangeOf(term, 'corrected') : value.range;
}

const isRoundDistance = (distanceMm: number): boolean =>
  Number.isInteger(roundTo(distanceMm / (distanceMm > 1000 ? 100 : distanceMm > 500 ? 50 : 10), 6));

/** A "safe distance" that is round, and no shorter than it need be, is the distance that the lab declares. */
function isDeclaredDistance({ value, suspects: [first] }: Unfitted): boolean {
  const isRound = isRoundDistance(value.printed) && !hasTag(value, 'calculated') && !value.quantity.equation;
  const isCalculatedFinely =
    value.reading.step < 1 && value.quantity.unit === 'cm' && value.printed !== MOBILE_DISTANCE_MM;
  return (
    value.role === 'safe-distance' &&
    isRound &&
    !isCalculatedFinely &&
    (!first || !isPlain(first.binding) || amountOf(first.binding.term) <= value.printed)
  );
}

/** "0.04 mW × duty cycle < 0.04 mW" gives the most that the power can be, and no threshold. */
const boundsItself = (value: Value): boolean =>
  value.role === 'power-threshold' &&
  hasTag(value, 'bound') &&
  value.reading.step < 1 &&
  !!value.groups[0]?.values.some(
    (other) => other.role === 'power' && other.position < value.position && other.printed === value.printed,
  );

/** A maker may say that it holds itself to a round limit below the rule's. */
const isMakersLimit = ({ value, suspects: [first] }: Unfitted, ledger: Ledger): boolean =>
  value.role === 'density-limit' &&
  mentions(ledger, 'own-limit') &&
  (!isFine(value) || value.reading.significantDigits <= 2) &&
  !hasTag(value, ...REGIME_TAGS) &&
  (!first || amountOf(first.binding.term) > value.printed);

/** The role of a number that its label takes for a result, and that turns out to be measured or declared. */
function declaredRoleOf(finding: Unfitted, ledger: Ledger): Role | undefined {
  const { value, siblings, isSeriesUnexplained } = finding;
  if (siblings.length > 0) return undefined;
  if (isDeclaredDistance(finding)) return 'distance';
  if (isMakersLimit(finding, ledger)) return 'density-limit';
  if (boundsItself(value)) return 'power';
  // A heading such as "Simultaneous SAR" spans the measured values too.
  return isSeriesUnexplained && !hasTag(value, 'sum') && value.quantity.otherRoles?.includes('sar') ? 'sar' : undefined;
}

export function settle(finding: Finding, ledger: Ledger): void {
  const { value } = finding;
  value.isSettled = true;
  if (finding.outcome === 'fit') return settleFit(value, finding.match);
  const [first] = finding.suspects;
  const declaredRole = declaredRoleOf(finding, ledger);
  if (declaredRole) {
    value.role = declaredRole;
    Object.assign(finding, { outcome: 'open', suspects: [] });
  } else if (first && finding.outcome === 'misfit') settleMisfit(value, first.binding);
}
