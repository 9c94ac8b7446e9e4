import { legacyThresholdMw } from '../../rf/kdb-d01.js';
import { frequencies } from '../inputs.js';
import type { Proposal, Rule } from '../rule.js';
import { formula } from '../term.js';
import { thresholdCertainty } from '../thresholds.js';

export const legacyThreshold: Rule = {
  id: 'legacy-threshold',
  title: 'The former 60/f threshold',
  description: 'Older exhibits compare the power with 60 / f mW, f in GHz.',
  citation: 'KDB 447498 before v05; KDB 616217',
  caveat: 'This formula is taken from filed exhibits, and was not checked against its source.',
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
    }
  },
};
