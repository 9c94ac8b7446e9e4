import { minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { hasTag, isInTable, type Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { printed } from '../term.js';

/** A figure of one role may come back under the name of another: with a limit of 1, a density is its own ratio. */
const REPEATED_AS: Partial<Record<Role, Role[]>> = {
  'exclusion-value': ['exclusion-value'],
  density: ['density'],
  'density-limit': ['density-limit'],
  'power-threshold': ['power-threshold'],
  'safe-distance': ['safe-distance'],
  ratio: ['ratio', 'density'],
  'ratio-sum': ['ratio-sum'],
  sar: ['sar', 'estimated-sar'],
  'estimated-sar': ['estimated-sar'],
  'sar-sum': ['sar-sum'],
  gain: ['gain'],
  power: ['power'],
};

/** A row or block with inputs of its own must follow from those, whatever another channel has. */
function mustFollowFromOwnInputs(target: Value, scope: Scope, alike: readonly Value[]): boolean {
  const isLimit = target.role === 'density-limit' || target.role === 'power-threshold';
  if (scope.beside(isLimit ? 'frequency' : 'power').length === 0) return false;
  const isWorkedRatio = ({ derivation, quantity }: Value): boolean =>
    !!derivation && quantity.unit === target.quantity.unit;
  const mayRepeatRatio = target.role === 'ratio' && scope.beside('ratio').some(isWorkedRatio);
  const isEntry = hasTag(target, 'listed', 'derived') && !hasTag(target, 'max') && alike.length === 0;
  return isEntry || (isInTable(target) && !mayRepeatRatio);
}

export const restatedValue: Rule = {
  id: 'restated-value',
  title: 'A quantity stated in several places',
  description: 'A figure that a summary, a conclusion or a later table repeats must be the figure that was worked out.',
  citation: 'The exhibit’s own figures',
  roles: Object.keys(REPEATED_AS) as Role[],
  isQuiet: (target) =>
    hasTag(target, 'operand', 'compared') || (['gain', 'power'].includes(target.role) && !hasTag(target, 'greater')),
  *propose(target, scope): Generator<Proposal> {
    const roles = REPEATED_AS[target.role] ?? [];
    const isInput = target.role === 'gain' || target.role === 'power';
    const isAlike = (value: Value): boolean => !isInput || value.quantity.unit === target.quantity.unit;
    const beside = isInTable(target) ? [] : roles.flatMap((role) => scope.beside(role));
    const own = [...beside, ...roles.flatMap((role) => scope.inRecord(role))].filter(isAlike);
    if (target.role !== 'power')
      for (const value of own)
        yield { term: printed(value), certainty: isInput && !isInTable(value) ? 'possible' : 'likely' };

    if (isInput ? isInTable(target) : mustFollowFromOwnInputs(target, scope, beside)) return;
    const others = roles
      .flatMap((role) => scope.elsewhere(role))
      .filter((value) => isAlike(value) && (value.derivation || isInTable(value)));
    const remoteness = (value: Value): number => Math.abs(Math.log(value.printed / target.printed)) || 0;
    const closest = minBy(others, remoteness);
    const highest = minBy(
      [...others, ...own].filter(({ role }) => role === target.role),
      (value) => -value.printed,
    );
    const namesWorst =
      !isInput && !isInTable(target) && hasTag(target, 'max') && target.quantity.comparison !== undefined;
    if (highest && namesWorst) yield { term: printed(highest), certainty: 'labelled', branch: 'highest' };
    if (closest) yield { term: printed(closest), certainty: 'possible', branch: 'closest' };
  },
};
