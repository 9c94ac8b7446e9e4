import { roundTo } from '../../math/number.js';
import { exclusionValue, MIN_DISTANCE_MM, NEAR_DISTANCE_MM } from '../../rf/kdb-d01.js';
import { frequencies, portableDistances } from '../inputs.js';
import { exposurePowers } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { amountOf, type Formula, formula, type Term } from '../term.js';

export const WHOLE_MW = 'power rounded to whole mW';

const rootGhz = (frequencyMhz: number): number => Math.sqrt(frequencyMhz / 1000);
const floored = (distanceMm: number): number => Math.max(distanceMm, MIN_DISTANCE_MM);

/** Its inputs are power, distance and frequency, in that order. */
function exclusionTerm(power: Term, distance: Term, frequency: Term): Formula {
  const withRoot =
    (decimals: number) =>
    (p: number, d: number, f: number): number =>
      (p / floored(d)) * roundTo(rootGhz(f), decimals);
  return formula({
    inputs: [
      [power, 'mW'],
      [distance, 'mm'],
      [frequency, 'GHz'],
    ],
    compute: exclusionValue,
    show: (p, d, f) => `(${p} / ${amountOf(distance) < MIN_DISTANCE_MM ? '5 mm' : d}) × √${f}`,
    customs: {
      [WHOLE_MW]: (p, d, f) => exclusionValue(Math.round(p), Math.round(d), f),
      'root rounded to three decimals': withRoot(3),
      'root rounded to two decimals': withRoot(2),
    },
    slips: {
      'the square root was not taken': (p, d, f) => (p / floored(d)) * (f / 1000),
      'the frequency was left out': (p, d) => p / floored(d),
      'the 5 mm floor was not applied': (p, d, f) => (p / d) * rootGhz(f),
      'it was calculated at 5 mm': (p, _, f) => exclusionValue(p, MIN_DISTANCE_MM, f),
    },
  });
}

export function* exclusionTerms(scope: Scope): Generator<Formula> {
  const [distances, channels] = [portableDistances(scope), frequencies(scope, 'high')];
  for (const { term: power } of exposurePowers(scope)) {
    for (const distance of distances) for (const frequency of channels) yield exclusionTerm(power, distance, frequency);
  }
}

export const exclusionValueRule: Rule = {
  id: 'exclusion-value',
  title: 'SAR test exclusion value',
  description:
    '(P / d) × √f, with P in mW, d in mm (at least 5) and f in GHz, from 100 MHz to 6 GHz and up to 50 mm. The limit is 3.0 for 1-g SAR and 7.5 for 10-g extremity SAR. The rule rounds P and d to whole numbers first; a value with or without that rounding agrees.',
  citation: 'KDB 447498 D01 v06, 4.3.1 a)',
  roles: ['exclusion-value'],
  *propose(target, scope): Generator<Proposal> {
    if (!scope.mentions('kdb-d01') && target.quantity.otherRoles && scope.mentions('mpe')) return;
    for (const term of exclusionTerms(scope)) {
      const isFar = amountOf(term.inputs[1]?.[0] ?? term) > NEAR_DISTANCE_MM;
      yield {
        term,
        certainty: isFar && target.quantity.otherRoles ? 'possible' : 'labelled',
        branch: isFar ? 'far' : 'near',
      };
    }
  },
};
