import { hasTag, isInTable } from '../ledger.js';
import { powerRoutes, referenceOf } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import { formula } from '../term.js';

export const greaterPower: Rule = {
  id: 'greater-power',
  title: 'The greater of conducted and radiated power',
  description: 'Where an exhibit takes the greater of the conducted power and the ERP or EIRP, it must be the greater.',
  citation: '47 CFR 1.1307(b)(3)(i)(B); RSS-102 Issue 5, 2.5.1',
  roles: ['power'],
  *propose(target, scope): Generator<Proposal> {
    if (!hasTag(target, 'greater')) return;
    const conducted = [...powerRoutes(scope, 'conducted')].filter(({ source }) => referenceOf(source) === 'conducted');
    const usesErp = hasTag(target, 'erp') || (!hasTag(target, 'eirp') && scope.mentions('pth'));
    const radiated = [...powerRoutes(scope, usesErp ? 'erp' : 'eirp')].filter(
      ({ source, steps }) => referenceOf(source) !== 'conducted' || steps.includes('gain'),
    );
    const unit = target.quantity.unit;
    for (const first of conducted.slice(0, 3)) {
      for (const second of radiated.slice(0, 3)) {
        const term = formula({
          inputs: [
            [first.term, unit],
            [second.term, unit],
          ],
          compute: Math.max,
          show: (a, b) => `greater of ${a} and ${b}`,
          unit,
          slips: { 'the lower of the two was taken': Math.min },
        });
        const areNamed = [first, second].every(
          ({ source }) => isInTable(source) || hasTag(source, 'power', 'conducted', 'eirp', 'erp', 'tune-up'),
        );
        yield { term, certainty: areNamed ? 'labelled' : 'possible' };
      }
    }
  },
};
