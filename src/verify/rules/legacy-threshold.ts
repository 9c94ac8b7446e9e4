import { legacyErpThresholdMw, legacyThresholdMw } from '../../rf/kdb-d01.js';
import { frequencies } from '../inputs.js';
import type { Proposal, Rule } from '../rule.js';
import { formula } from '../term.js';
import { thresholdCertainty } from '../thresholds.js';

export const legacyThreshold: Rule = {
  id: 'legacy-threshold',
  title: 'Former thresholds',
  description:
    'Older exhibits compare the power with 60 / f mW, f in GHz, or the ERP of a mobile device with 1.5 W up to 1.5 GHz and 3 W above.',
  citation: 'KDB 447498 before v05; KDB 616217; 47 CFR 2.1091(c) before 2021',
  caveat: 'These thresholds are taken from filed exhibits, and were not checked against their sources.',
  roles: ['power-threshold'],
  *propose(target, scope): Generator<Proposal> {
    const certainty = thresholdCertainty(target, scope, 'legacy') ?? 'possible';
    for (const frequency of frequencies(scope, 'high')) {
      yield {
        term: formula({
          inputs: [[frequency, 'GHz']],
          compute: legacyThresholdMw,
          show: (f) => `60 / ${f}`,
          unit: 'mW',
        }),
        certainty,
      };
      const show = (f: string): string => `the former ERP threshold at ${f}`;
      const term = formula({ inputs: [[frequency, 'GHz']], compute: legacyErpThresholdMw, show, unit: 'W' });
      if (target.quantity.unit === 'W') yield { term, certainty: 'possible', branch: 'ERP' };
    }
  },
};
