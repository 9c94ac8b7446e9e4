import { MOBILE_DISTANCE_MM, safeDistanceMm } from '../../rf/mpe.js';
import { hasTag, isInTable } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, PI } from '../term.js';
import { limitsFor } from './density-limit.js';
import { radiations, timesReflection } from './power-density.js';

export const safeDistance: Rule = {
  id: 'safe-distance',
  title: 'Safe distance',
  description: 'R = √(EIRP / (4π × limit)): the distance at which the power density falls to its limit.',
  citation: 'OET Bulletin 65, edition 97-01, section 2',
  roles: ['safe-distance'],
  *propose(target, scope): Generator<Proposal> {
    // A round figure may be the distance that the manual declares.
    const isRound = Number.isInteger(target.printed / 50) && target.reading.step >= 1;
    // Where no power density is worked out at it, a finely printed distance is itself the result.
    const isOnlyResult =
      hasTag(target, 'listed') &&
      !scope.group.values.some(({ role }) => role === 'density') &&
      !scope.group.byRole.has('power-threshold');
    const isLabelled = target.quantity.role === 'safe-distance' || (isOnlyResult && scope.mentions('mpe'));
    if ((isRound && !isInTable(target)) || (!isLabelled && !scope.mentions('mpe'))) return;
    const certainty =
      isRound || target.printed === MOBILE_DISTANCE_MM
        ? 'possible'
        : isLabelled && (isInTable(target) || target.reading.step < 1)
          ? 'labelled'
          : 'likely';
    const limits = limitsFor(target, scope);
    for (const { eirp, reflection, convention } of radiations(scope)) {
      for (const limit of limits) {
        const term = formula({
          inputs: [[eirp, 'mW'], [limit, 'mW/cm²'], [PI]],
          compute: (p, s, pi) => safeDistanceMm(reflection * p, s, pi),
          show: (p, s, pi) => `√(${timesReflection(reflection)}${p} / (4 × ${pi} × ${s}))`,
          unit: 'cm',
          customs: { '1/√(4π) taken as 0.282': (p, s) => 2.82 * Math.sqrt((reflection * p) / s) },
          slips: { 'the square root was not taken': (p, s) => safeDistanceMm(p, s) ** 2 / 10 },
        });
        yield { term, certainty, branch: String(reflection), convention };
      }
    }
  },
};
