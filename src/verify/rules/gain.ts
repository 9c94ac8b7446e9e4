import { optional } from '../inputs.js';
import { hasTag, inDecibels, isInTable } from '../ledger.js';
import { DIPOLE } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed } from '../term.js';

export const gain: Rule = {
  id: 'gain',
  title: 'Antenna gain',
  description: 'Numeric gain = 10^(dBi/10); dBd = dBi − 2.15; and a gain net of its cable is the gain less the loss.',
  citation: 'OET Bulletin 65, edition 97-01, section 2',
  roles: ['gain'],
  *propose(target, scope): Generator<Proposal> {
    const { unit } = target.quantity;
    const isNet = hasTag(target, 'net');
    const followsDbd = scope.beside('gain')[0]?.quantity.unit === 'dBd';
    if (unit === 'dBi' && !isNet && !isInTable(target) && !followsDbd) return;
    // A whole number of dBd is declared, or is the 0 of "0 dBd = 2.15 dBi".
    if (unit === 'dBd' && !isInTable(target) && target.reading.step === 1) return;
    for (const source of scope.find('gain', (other) => other.quantity.unit !== unit || isNet)) {
      const isBeside = source.groups.includes(scope.group);
      if (inDecibels(target) && !isNet && !isBeside && (unit === 'dBi' || !isInTable(source))) continue;
      const certainty = (isBeside || inDecibels(source)) && !hasTag(source, 'chain') ? 'labelled' : 'likely';
      for (const loss of isNet ? optional(scope, 'loss') : []) {
        const term = formula({
          inputs: [
            [printed(source), 'dBi'],
            [printed(loss), 'dB'],
          ],
          compute: (g, l) => g / l,
          show: (g, l) => `${g} − ${l}`,
          unit: 'dBi',
        });
        yield { term, certainty };
      }
      const inDbd = formula({
        inputs: [
          [printed(source), 'dBi'],
          [DIPOLE, 'dB'],
        ],
        // The unit dBd stands for the exact dipole gain, so a customary one shifts the amount.
        compute: (isotropic, dipole) => (isotropic * DIPOLE.amount) / dipole,
        show: (g, dipole) => `${g} − ${dipole}`,
        unit,
      });
      yield { term: unit === 'dBd' ? inDbd : printed(source), certainty };
    }
  },
};
