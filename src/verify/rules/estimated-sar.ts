import { estimatedSarWKg, NEAR_DISTANCE_MM } from '../../rf/kdb-d01.js';
import { hasTag } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { amountOf, formula } from '../term.js';
import { exclusionTerms, WHOLE_MW } from './exclusion-value.js';

export const estimatedSar: Rule = {
  id: 'estimated-sar',
  title: 'Estimated SAR',
  description:
    'Up to 50 mm, the exclusion value divided by 7.5 (1-g) or 18.75 (10-g), in W/kg. Beyond, 0.4 or 1.0 W/kg.',
  citation: 'KDB 447498 D01 v06, 4.3.2 b)',
  caveat: 'This formula was not checked against its source.',
  roles: ['estimated-sar'],
  *propose(target, scope): Generator<Proposal> {
    const hasOwnPower = scope.beside('power').length + scope.inRecord('power').length > 0;
    if (!hasOwnPower && target.quantity.series) return;
    for (const is10g of hasTag(target, 'extremity') ? [true, false] : [false, true]) {
      for (const value of exclusionTerms(scope)) {
        const isFar = amountOf(value.inputs[1]?.[0] ?? value) > NEAR_DISTANCE_MM;
        const term = formula({
          inputs: value.inputs,
          compute: (p, d, f) => estimatedSarWKg(p, d, f, is10g),
          show: (p, d, f) => (isFar ? `the fixed estimate at ${d}` : `${value.show(p, d, f)} / ${is10g ? 18.75 : 7.5}`),
          unit: 'W/kg',
          customs: { [WHOLE_MW]: (p, d, f) => estimatedSarWKg(Math.round(p), Math.round(d), f, is10g) },
        });
        yield {
          term,
          certainty: target.quantity.role === 'estimated-sar' ? 'labelled' : 'possible',
          branch: String(is10g),
        };
      }
    }
  },
};
