import { hasTag, inDecibels, isInTable } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed } from '../term.js';

const MAX_TIMES = 4;

export const dutyCycle: Rule = {
  id: 'duty-cycle',
  title: 'Duty cycle',
  description:
    'A duty cycle is the on-time over the period. In decibels it is 10·log of the fraction, or 20·log where it corrects a field strength.',
  citation: 'KDB 447498 D01 v06, 4.3.1; 47 CFR 2.1093(d)',
  roles: ['duty-cycle', 'time'],
  isQuiet: (target) => target.role === 'time',
  *propose(target, scope): Generator<Proposal> {
    const times = scope.beside('time').slice(0, MAX_TIMES);
    if (target.role === 'time') {
      for (const time of times.toSorted(
        (a, b) => Math.abs(a.printed - target.printed) - Math.abs(b.printed - target.printed),
      ))
        yield { term: printed(time), certainty: hasTag(target, 'operand') ? 'likely' : 'possible' };
      return;
    }
    for (const period of times) {
      for (const onTime of times.filter((time) => time.printed < period.printed)) {
        const term = formula({
          inputs: [
            [printed(onTime), 'ms'],
            [printed(period), 'ms'],
          ],
          compute: (on, all) => on / all,
          show: (on, all) => `${on} / ${all}`,
        });
        yield { term, certainty: times.length === 2 && isInTable(target) ? 'labelled' : 'likely' };
      }
    }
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
