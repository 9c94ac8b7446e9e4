import { densityMwCm2 } from '../../rf/mpe.js';
import { mobileDistances } from '../inputs.js';
import { powerRoutes } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, PI } from '../term.js';
import { limitsFor } from './density-limit.js';

export const maxGain: Rule = {
  id: 'max-gain',
  title: 'Maximum antenna gain',
  description: 'G = limit × 4πR² / P: the gain at which the power density reaches its limit.',
  citation: 'OET Bulletin 65, edition 97-01, section 2',
  roles: ['max-gain'],
  *propose(target, scope): Generator<Proposal> {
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
          yield { term, certainty: target.reading.significantDigits > 3 ? 'labelled' : 'likely' };
        }
      }
    }
  },
};
