import { formatNumber, roundTo } from '../../math/number.js';
import { erp20Mw, EXTREMITY_FACTOR, PTH_MIN_DISTANCE_MM, pthExponent, pthMw } from '../../rf/exemptions.js';
import { anyDistances, frequencies } from '../inputs.js';
import { hasTag } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { amountOf, constant, formula, type Term } from '../term.js';
import { atTableRow, thresholdCertainty } from '../thresholds.js';

const TABLE_ROWS_MHZ = [300, 450, 835, 1900, 2450, 3600, 5800];

function pthTerm(frequency: Term, distance: Term, factor: number): Term {
  const frequencyMhz = amountOf(frequency);
  const distanceCm = Math.min(Math.max(amountOf(distance), PTH_MIN_DISTANCE_MM) / 10, 20);
  const withExponent =
    (decimals: number) =>
    (f: number, d: number): number =>
      factor * pthMw(f, d, roundTo(pthExponent(f), decimals));
  const figures = (): string =>
    `${formatNumber(erp20Mw(frequencyMhz))} mW × (${distanceCm} cm / 20 cm)^${formatNumber(pthExponent(frequencyMhz))}`;
  return formula({
    inputs: [
      [frequency, 'GHz'],
      [distance, 'cm'],
    ],
    compute: (f, d) => factor * pthMw(f, d),
    show: (f, d) => `at ${f} and ${d}, ${factor === 1 ? '' : `${factor} × `}${figures()}`,
    unit: 'mW',
    customs: {
      'exponent rounded to three decimals': withExponent(3),
      'exponent rounded to two decimals': withExponent(2),
      ...atTableRow(TABLE_ROWS_MHZ, (f, d) => factor * Math.round(pthMw(f, d))),
    },
  });
}

export const sarBasedThreshold: Rule = {
  id: 'sar-based-threshold',
  title: 'SAR-based exemption threshold, Pth',
  description:
    'From 0.3 to 6 GHz, Pth = ERP20 × (d / 20 cm)^x up to 20 cm and ERP20 up to 40 cm, where ERP20 is 2040·f mW below 1.5 GHz and 3060 mW above, and x = −log(60 / (ERP20·√f)). Extremities may have 2.5 times as much.',
  citation: '47 CFR 1.1307(b)(3)(i)(B); KDB 447498 D04 v01, Table B.2',
  caveat: 'The extremity factor, and the use of 0.5 cm for shorter distances, were not checked against their source.',
  topic: 'pth',
  roles: ['power-threshold', 'pth-exponent', 'erp-20cm'],
  *propose(target, scope): Generator<Proposal> {
    const certainty = thresholdCertainty(target, scope, 'pth');
    if (!certainty) return;
    const factors = hasTag(target, 'extremity')
      ? [EXTREMITY_FACTOR, 1]
      : scope.mentions('extremity')
        ? [1, EXTREMITY_FACTOR]
        : [1];
    for (const frequency of frequencies(
      scope,
      amountOf(anyDistances(scope)[0] ?? constant(0)) < 200 ? 'high' : 'low',
    )) {
      const inputs = [[frequency, 'GHz'] as const];
      if (target.role === 'pth-exponent') {
        const show = (f: string): string => `−log(60 / (${formatNumber(erp20Mw(amountOf(frequency)))} × √${f}))`;
        yield { term: formula({ inputs, compute: pthExponent, show }), certainty };
      } else if (target.role === 'erp-20cm') {
        yield {
          term: formula({ inputs, compute: erp20Mw, show: (f) => `2040 × min(${f}, 1.5 GHz)`, unit: 'mW' }),
          certainty,
        };
      } else {
        for (const factor of factors) {
          for (const distance of anyDistances(scope))
            yield { term: pthTerm(frequency, distance, factor), certainty, branch: String(factor) };
        }
      }
    }
  },
};
