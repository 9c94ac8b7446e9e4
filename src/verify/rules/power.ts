import { hasTag, inDecibels, isInTable, type Value } from '../ledger.js';
import { exposurePowers, powerRoutes, referenceOf, type Route } from '../power-routes.js';
import type { Certainty, Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';

const AVERAGE = /aver|avg/i;
const ORDINARY_WORD = /\p{L}{4}/u;
const KIND_TAGS = ['measured', 'tune-up', 'target', 'averaged', 'chain', 'min'];

/** What a lab measures or declares follows from nothing else. */
const isBaseInput = (power: Value): boolean =>
  inDecibels(power) && hasTag(power, 'target', 'chain', 'min') && !hasTag(power, 'derived');

const isSameKind = (a: Value, b: Value): boolean => KIND_TAGS.every((tag) => hasTag(a, tag) === hasTag(b, tag));

/** One power printed twice in one unit. */
function certaintyOfRepetition(target: Value, source: Value, isBeside: boolean): Certainty | undefined {
  const isRounding = isBeside && hasTag(target, 'rounded');
  if (!isInTable(target)) {
    if (isRounding && hasTag(target, 'listed') && target.reading.step > source.reading.step) return 'labelled';
    return hasTag(target, 'derived') && hasTag(target, 'averaged') ? 'likely' : 'possible';
  }
  if (isBeside) return isRounding ? 'labelled' : undefined;
  const isWorkedOut = hasTag(target, 'derived') && hasTag(target, 'averaged');
  return isWorkedOut || isSameKind(source, target) || !hasTag(target, 'measured') ? 'likely' : 'possible';
}

/** In prose, two units are one power where the source is the only one of its kind that the target could mean. */
function isOnlyPossibleSource(target: Value, source: Value, scope: Scope): boolean {
  const isRival = (other: Value): boolean =>
    inDecibels(other) === inDecibels(source) &&
    other.printed !== source.printed &&
    referenceOf(other) === referenceOf(source);
  const rivals = [...scope.beside('power'), ...(source.groups.includes(scope.group) ? [] : scope.elsewhere('power'))];
  const isPeakAndAverage = AVERAGE.test(source.quantity.label) !== AVERAGE.test(target.quantity.label);
  const isAlike = isSameKind(source, target) && referenceOf(source) === referenceOf(target) && !isPeakAndAverage;
  return isAlike && !rivals.some(isRival);
}

/** Named as a power, and too fine a figure to have been declared. */
function looksConverted(power: Value): boolean {
  const { step, significantDigits, value } = power.reading;
  const isBareEntry = hasTag(power, 'listed') && !hasTag(power, 'derived') && !ORDINARY_WORD.test(power.quantity.label);
  const isNamed = isBareEntry || hasTag(power, 'power', 'eirp', 'erp');
  return isNamed && !hasTag(power, 'bound') && step < 1 && significantDigits > 1 && !Number.isInteger(value);
}

function certaintyOfCopy(target: Value, source: Value, scope: Scope): Certainty | undefined {
  const isBeside = source.groups.includes(scope.group);
  if (hasTag(target, 'operand'))
    return isBeside || source.groups[0]?.record === scope.group.record ? 'labelled' : 'likely';
  if (source.quantity.unit === target.quantity.unit) return certaintyOfRepetition(target, source, isBeside);
  if (isInTable(target)) return isBeside ? 'labelled' : 'likely';
  if (inDecibels(source) === inDecibels(target)) return 'possible';
  if (inDecibels(target) && !isBeside) return undefined;
  return looksConverted(target) && isOnlyPossibleSource(target, source, scope) ? 'labelled' : 'possible';
}

/** Whether the target's label calls for every step of the route. */
function isCalledFor(target: Value, { source, steps }: Route): boolean {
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
  return !isIndependent && steps.every((step) => calledFor[step]);
}

function certaintyOf(target: Value, route: Route, scope: Scope): Certainty | undefined {
  const { source, steps, convention } = route;
  if (convention) return hasTag(target, 'eirp', 'erp') ? undefined : 'possible';
  const precedesSource = source.position > target.position && inDecibels(target);
  if (steps.length === 0) return precedesSource ? undefined : certaintyOfCopy(target, source, scope);
  if (precedesSource && !hasTag(target, 'tune-up', 'eirp', 'erp')) return undefined;
  if (!isCalledFor(target, route)) return isInTable(target) ? 'likely' : 'possible';
  const isOwn = source.groups.some(({ record }) => record === scope.group.record);
  const lacksGain =
    referenceOf(target) !== 'conducted' && referenceOf(source) === 'conducted' && !steps.includes('gain');
  const isStatedAsResult =
    isInTable(target) || hasTag(target, 'listed', 'derived', 'operand', 'tune-up', 'averaged', 'inferred');
  return isOwn && !lacksGain && isStatedAsResult ? 'labelled' : 'likely';
}

/** Every way in which a printed power may follow from what precedes it. */
export function* powerProposals(target: Value, scope: Scope): Generator<Proposal & { route: Route }> {
  if (hasTag(target, 'greater') || (isBaseInput(target) && isInTable(target))) return;
  // A power may have been taken for a threshold. An operand that repeats it is still no error.
  const repeatsBound = ({ printed }: Value): boolean => printed === target.printed;
  if (hasTag(target, 'operand') && scope.beside('power-threshold').some(repeatsBound)) return;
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
