import { splsr as separationRatio } from '../../rf/kdb-d01.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed } from '../term.js';
import { sumOf } from './sum.js';

export const splsr: Rule = {
  id: 'splsr',
  title: 'SAR to peak location separation ratio',
  description:
    '(SAR1 + SAR2)^1.5 / R, with R in mm between the two peaks. The limit is 0.04 for 1-g SAR and 0.10 for 10-g.',
  citation: 'KDB 447498 D01 v06, 4.3.2 c)',
  caveat: 'The 10-g limit and the rounding to two decimals were not checked against their source.',
  roles: ['splsr'],
  *propose(_, scope): Generator<Proposal> {
    const pair = [...scope.beside('sar'), ...scope.beside('estimated-sar')];
    const sums = [...(pair.length === 2 ? [sumOf(pair, 'W/kg')] : []), ...scope.find('sar-sum').map(printed)];
    for (const total of sums) {
      for (const distance of scope.find('distance')) {
        const term = formula({
          inputs: [
            [total, 'W/kg'],
            [printed(distance), 'mm'],
          ],
          compute: separationRatio,
          show: (s, r) => `(${s})^1.5 / ${r}`,
        });
        yield { term, certainty: 'labelled' };
      }
    }
  },
};
