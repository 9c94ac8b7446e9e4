import { hasTag, inDecibels, isInTable, type Value } from '../ledger.js';
import { exposurePowers, powerRoutes, referenceOf, type Route } from '../power-routes.js';
import type { Certainty, Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';

const KIND_TAGS = ['measured', 'tune-up', 'target', 'averaged', 'chain', 'min'];

/** What a lab measures or declares follows from nothing else. */
const isBaseInput = (power: Value): boolean =>
  inDecibels(power) && hasTag(power, 'target', 'chain', 'min') && !hasTag(power, 'derived');

function certaintyOfCopy(target: Value, source: Value, scope: Scope): Certainty | undefined {
  const isBeside = source.groups.includes(scope.group);
  const isSameKind = KIND_TAGS.every((tag) => hasTag(source, tag) === hasTag(target, tag));
  if (hasTag(target, 'operand'))
    return isBeside || source.groups[0]?.record === scope.group.record ? 'labelled' : 'likely';
  if (source.quantity.unit === target.quantity.unit) {
    if (isBeside && isInTable(target)) return hasTag(target, 'rounded') ? 'labelled' : undefined;
    if (hasTag(target, 'derived') && hasTag(target, 'averaged')) return 'likely';
    return isInTable(target) && (isSameKind || !hasTag(target, 'measured')) ? 'likely' : 'possible';
  }
  if (isInTable(target)) return isBeside ? 'labelled' : 'likely';
  if (inDecibels(source) === inDecibels(target)) return 'possible';
  if (inDecibels(target) && !isBeside) return undefined;
  // In prose, two units are one power where the source is the only one of its kind that the target could mean.
  const isRival = (other: Value): boolean =>
    inDecibels(other) === inDecibels(source) &&
    other.printed !== source.printed &&
    referenceOf(other) === referenceOf(source);
  const isPeakAndAverage = /aver/i.test(source.quantity.label) !== /aver/i.test(target.quantity.label);
  const isSole =
    !isPeakAndAverage && ![...scope.beside('power'), ...(isBeside ? [] : scope.elsewhere('power'))].some(isRival);
  const isNamed =
    hasTag(target, 'power', 'eirp', 'erp') ||
    (hasTag(target, 'listed') && !hasTag(target, 'derived') && !/\p{L}{4}/u.test(target.quantity.label));
  const isWorkedOut =
    target.reading.step < 1 && target.reading.significantDigits > 1 && !Number.isInteger(target.reading.value);
  return isNamed &&
    isWorkedOut &&
    isSole &&
    isSameKind &&
    referenceOf(source) === referenceOf(target) &&
    !hasTag(target, 'bound')
    ? 'labelled'
    : 'possible';
}

function certaintyOf(target: Value, { source, steps, convention }: Route, scope: Scope): Certainty | undefined {
  if (convention) return hasTag(target, 'eirp', 'erp') ? undefined : 'possible';
  if (steps.length === 0 && source.position > target.position && inDecibels(target)) return undefined;
  if (steps.length === 0) return certaintyOfCopy(target, source, scope);
  const isRadiated = referenceOf(target) !== 'conducted';
  const calledFor: Record<string, boolean> = {
    'field-strength': isRadiated || isInTable(target),
    tolerance: isInTable(target)
      ? hasTag(target, 'tune-up', 'max') || hasTag(source, 'target') || isRadiated
      : hasTag(source, 'target') && hasTag(target, 'tune-up', 'max', 'operand'),
    'duty-cycle': hasTag(target, 'averaged', 'average') || (isRadiated && isInTable(target)),
    gain: isRadiated || (hasTag(target, 'conducted') && steps.includes('field-strength')),
    dipole: isRadiated,
    loss: isRadiated,
  };
  const isIndependent = hasTag(target, 'target') || (hasTag(target, 'measured') && !steps.includes('field-strength'));
  const comesLater =
    source.position > target.position && inDecibels(target) && !hasTag(target, 'tune-up', 'eirp', 'erp');
  if (comesLater) return undefined;
  if (isIndependent || !steps.every((step) => calledFor[step])) return isInTable(target) ? 'likely' : 'possible';
  const isOwn = source.groups.some(({ record }) => record === scope.group.record);
  const lacksGain = isRadiated && referenceOf(source) === 'conducted' && !steps.includes('gain');
  return isOwn && !lacksGain && (isInTable(target) || hasTag(target, 'listed', 'derived', 'operand', 'tune-up'))
    ? 'labelled'
    : 'likely';
}

/** Every way in which a printed power may follow from what precedes it. */
export function* powerProposals(target: Value, scope: Scope): Generator<Proposal & { route: Route }> {
  if (hasTag(target, 'greater') || (isBaseInput(target) && isInTable(target))) return;
  const reference = referenceOf(target);
  const isUnspecified = reference === 'conducted' && !hasTag(target, 'conducted');
  for (const route of isUnspecified ? exposurePowers(scope) : powerRoutes(scope, reference)) {
    const isStatedLink = route.source.quantity.id === target.quantity.equals && route.steps.join() === 'field-strength';
    const certainty = isStatedLink ? 'printed' : certaintyOf(target, route, scope);
    if (certainty) yield { term: route.term, certainty, route };
  }
}

export const power: Rule = {
  id: 'power',
  title: 'Power conversion',
  description:
    'Each form of power must follow from the one before: mW from dBm; the tune-up maximum from target plus tolerance; the time average from the duty cycle; EIRP from power, antenna gain and cable loss; and ERP as EIRP − 2.15 dB.',
  citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 2.1091(d) and 2.1093(d)',
  roles: ['power'],
  isQuiet: (target) => hasTag(target, 'operand'),
  *propose(target, scope): Generator<Proposal> {
    for (const proposal of powerProposals(target, scope)) if (proposal.route.source.role === 'power') yield proposal;
  },
};
