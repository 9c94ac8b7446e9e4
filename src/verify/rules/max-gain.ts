import { densityMwCm2 } from '../../rf/mpe.js';
import { mobileDistances } from '../inputs.js';
import { DIPOLE, powerRoutes, scaled } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { formula, PI, printed } from '../term.js';
import { limitsFor } from './density-limit.js';

function* underPowerLimit(scope: Scope): Generator<Proposal> {
  for (const limit of scope.group.values.filter(({ quantity }) => quantity.role === 'power-threshold')) {
    for (const power of scope.beside('power')) {
      for (const eirp of [printed(limit), scaled(printed(limit), 1, DIPOLE)]) {
        const term = formula({
          inputs: [
            [eirp, 'dBm'],
            [printed(power), 'dBm'],
          ],
          compute: (eirpMw, powerMw) => eirpMw / powerMw,
          show: (e, p) => `${e} − ${p}`,
          unit: 'dBi',
        });
        if (power !== limit) yield { term, certainty: 'likely' };
      }
    }
  }
}

function* lowerOfTwo({ group, target }: Scope): Generator<Proposal> {
  const gains = group.values.filter(
    ({ role, derivation, position }) => role === 'max-gain' && derivation && position < target.position,
  );
  if (gains.length !== 2) return;
  const term = formula({
    inputs: gains.map((gain) => [printed(gain), 'dBi']),
    compute: Math.min,
    show: (a, b) => `lower of ${a} and ${b}`,
    unit: 'dBi',
  });
  yield { term, certainty: 'likely' };
}

export const maxGain: Rule = {
  id: 'max-gain',
  title: 'Maximum antenna gain',
  description:
    'G = limit × 4πR² / P: the gain at which the power density reaches its limit. Under a limit on EIRP or ERP, the gain is that limit less the power; and where a row has both gains, the lower is allowed.',
  citation: 'OET Bulletin 65, edition 97-01, section 2',
  roles: ['max-gain'],
  *propose(target, scope): Generator<Proposal> {
    yield* underPowerLimit(scope);
    yield* lowerOfTwo(scope);
    const [limits, distances] = [limitsFor(target, scope), mobileDistances(scope)];
    for (const { term: power } of powerRoutes(scope, 'conducted')) {
      for (const limit of limits) {
        for (const distance of distances) {
          const term = formula({
            inputs: [[limit, 'mW/cm²'], [distance, 'cm'], [power, 'mW'], [PI]],
            compute: (s, r, p, pi) => s / densityMwCm2(p, r, pi),
            show: (s, r, p, pi) => `${s} × 4 × ${pi} × (${r})² / ${p}`,
            unit: 'numeric',
          });
          // A gain allowed by the ERP limits of another rule part is labelled alike, but is seldom printed finely.
          yield {
            term,
            certainty:
              target.reading.significantDigits > 3 && target.quantity.role === 'max-gain' ? 'labelled' : 'likely',
          };
        }
      }
    }
  },
};
