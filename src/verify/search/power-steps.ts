/** How likely one printed power is to be a step from another. Unlike a result, a power may just be measured. */
import type { Tag } from '../../model/records.js';
import { isUnlabelled, labelledKind } from '../ledger/roles.js';
import { hasTag, inDecibels, isFine, isInFamily, type Value } from '../ledger/value.js';
import { CORRECTIONS } from '../relations/corrections.js';
import { COST } from './binding.js';
import { powerRoutes, type Route } from './power-routes.js';
import type { Scope } from './scope.js';

const AVERAGE = /aver|avg/i;
const KIND_TAGS: readonly Tag[] = ['measured', 'tune-up', 'target', 'averaged', 'chain', 'min'];
const NEVER = Infinity;

const isSameKind = (a: Value, b: Value): boolean => KIND_TAGS.every((tag) => hasTag(a, tag) === hasTag(b, tag));

/** One power printed twice in one unit. */
function costOfRepetition(target: Value, source: Value, isBeside: boolean): number {
  const isRounding = isBeside && hasTag(target, 'rounded');
  const isWorkedOut = hasTag(target, 'derived') && hasTag(target, 'averaged');
  if (!isInFamily(target)) {
    if (isRounding && hasTag(target, 'listed') && target.reading.step > source.reading.step) return 0;
    return isWorkedOut ? COST.likely : COST.possible;
  }
  if (isBeside) return isRounding ? 0 : NEVER;
  return isWorkedOut || isSameKind(source, target) || !hasTag(target, 'measured') ? COST.likely : COST.possible;
}

/** In prose, two units are one power where the source is the only one of its kind that the target could mean. */
function isOnlyPossibleSource(target: Value, source: Value, scope: Scope): boolean {
  const isRival = (other: Value): boolean =>
    inDecibels(other) === inDecibels(source) &&
    other.printed !== source.printed &&
    other.powerKind === source.powerKind;
  const rivals = [...scope.beside('power'), ...(source.groups.includes(scope.group) ? [] : scope.elsewhere('power'))];
  const isPeakAndAverage = AVERAGE.test(source.quantity.label) !== AVERAGE.test(target.quantity.label);
  return isSameKind(source, target) && !isPeakAndAverage && !rivals.some(isRival);
}

function costOfCopy(target: Value, source: Value, scope: Scope): number {
  const isBeside = source.groups.includes(scope.group);
  const isOwn = isBeside || source.groups[0]?.record === scope.group.record;
  if (hasTag(target, 'operand')) return isOwn && (isFine(target) || !inDecibels(target)) ? 0 : COST.likely;
  if (source.quantity.unit === target.quantity.unit) return costOfRepetition(target, source, isBeside);
  if (isInFamily(target)) return isBeside ? 0 : COST.likely;
  if (inDecibels(source) === inDecibels(target)) return COST.possible;
  if (inDecibels(target) && !isBeside) return NEVER;
  if (
    inDecibels(target) &&
    !hasTag(target, 'derived') &&
    target.quantity.label !== source.quantity.label &&
    !isUnlabelled(target)
  )
    return COST.possible;
  if (!isFine(target) || hasTag(target, 'bound')) return COST.possible;
  const isNamed = hasTag(target, 'listed', 'power', 'eirp', 'erp');
  return isNamed && isOnlyPossibleSource(target, source, scope) ? 0 : COST.likely + COST.likely / 2;
}

/** Whether the target's label calls for every step of the route. */
function isCalledFor(target: Value, { source, steps }: Route): boolean {
  const isRadiated = target.powerKind !== 'conducted';
  const callsFor = (step: Route['steps'][number]): boolean => {
    if (step === 'field-strength') return isRadiated || isInFamily(target);
    if (step === 'gain') return isRadiated || (hasTag(target, 'conducted') && steps.includes('field-strength'));
    if (step === 'dipole' || step === 'no-gain') return isRadiated;
    const isNamed = hasTag(target, ...(CORRECTIONS.find(({ role }) => role === step)?.calledFor ?? []));
    if (step !== 'tolerance') return isNamed;
    return isInFamily(target)
      ? isNamed || hasTag(source, 'target')
      : hasTag(source, 'target') && (isNamed || hasTag(target, 'operand'));
  };
  const isIndependent = hasTag(target, 'target') || (hasTag(target, 'measured') && !steps.includes('field-strength'));
  return !isIndependent && steps.every(callsFor);
}

function costOfUncalledStep(target: Value, { provenance }: Route): number {
  if (provenance === 'choice' && inDecibels(target) && hasTag(target, 'power')) return NEVER;
  return isInFamily(target) || isUnlabelled(target) ? COST.likely : COST.likely + COST.likely / 2;
}

/** Decibels are rarely worked out from what follows them. */
function costOfStepBack(target: Value, { steps }: Route): number | undefined {
  if (steps.length === 0 || !hasTag(target, 'tune-up', 'eirp', 'erp')) return NEVER;
  return isInFamily(target) ? undefined : COST.likely;
}

function costOfStep(target: Value, route: Route, scope: Scope): number {
  const { source, steps, liberty } = route;
  if (liberty) return hasTag(target, 'eirp', 'erp') ? NEVER : COST.likely;
  // A formula in symbols ends in it, and nothing says that this gives a power.
  if (hasTag(target, 'calculated') && isUnlabelled(target)) return COST.likely;
  const backwardCost = source.position > target.position && inDecibels(target) && costOfStepBack(target, route);
  if (backwardCost) return backwardCost;
  const lacksGain = target.powerKind !== 'conducted' && source.powerKind === 'conducted' && !steps.includes('gain');
  if (steps.length === 0)
    return Math.max(costOfCopy(target, source, scope), lacksGain && !isInFamily(target) ? COST.likely : 0);
  if (!isCalledFor(target, route)) return costOfUncalledStep(target, route);
  const isOwn = source.groups.some(({ record }) => record === scope.group.record);
  const isStatedAsResult =
    isInFamily(target) || hasTag(target, 'listed', 'derived', 'operand', 'tune-up', 'averaged', 'inferred');
  return isOwn && !lacksGain && isStatedAsResult ? 0 : COST.likely;
}

/** Every way in which a printed power may follow from another. */
export function powerSteps(scope: Scope): Route[] {
  const { target } = scope;
  const isBaseInput = inDecibels(target) && hasTag(target, 'target', 'chain', 'min') && !hasTag(target, 'derived');
  if (hasTag(target, 'greater') || (isBaseInput && (isInFamily(target) || hasTag(target, 'min')))) return [];
  // A power may have been taken for a threshold. An operand that repeats it is still no error.
  if (
    hasTag(target, 'operand') &&
    scope.beside('power-threshold').some(({ printed: limit }) => limit === target.printed)
  )
    return [];
  const kind = labelledKind(target.quantity);
  // A figure that the label calls conducted is often the measured EIRP, carried over as it stands.
  const routes = kind && kind !== 'conducted' ? powerRoutes(scope, kind, false) : powerRoutes(scope, 'port', false);
  return routes
    .filter((route) => kind !== 'conducted' || route.powerKind === kind || route.powerKind === route.source.powerKind)
    .map((route) => ({ ...route, cost: route.cost + costOfStep(target, route, scope) }));
}
