import { inDecibels, isInTable } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed } from '../term.js';

export const dutyCycle: Rule = {
  id: 'duty-cycle',
  title: 'Duty cycle correction',
  description: 'A duty cycle in decibels is 10·log of the fraction, or 20·log where it corrects a field strength.',
  citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 2.1093(d)',
  roles: ['duty-cycle'],
  *propose(target, scope): Generator<Proposal> {
    for (const duty of inDecibels(target) ? scope.beside('duty-cycle').filter((value) => !inDecibels(value)) : []) {
      const certainty = isInTable(target) ? 'labelled' : 'likely';
      for (const factor of [10, -10, 20]) {
        const term = formula({
          inputs: [[printed(duty)]],
          compute: (share) => share ** (factor / 10),
          show: (share) => `${factor}·log(${share})`,
          unit: 'dB',
        });
        yield { term, certainty, branch: String(factor) };
      }
    }
  },
};
