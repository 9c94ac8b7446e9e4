import { formatNumber } from '../../math/number.js';
import { erpThresholdMw, nearFieldDistanceMm, wavelengthMm } from '../../rf/exemptions.js';
import { frequencies, mobileDistances } from '../inputs.js';
import type { Proposal, Rule } from '../rule.js';
import { amountOf, formula, type Term } from '../term.js';
import { thresholdCertainty } from '../thresholds.js';

/** c rounded to 3 × 10⁸ m/s. */
const ROUNDED_SPEED_RATIO = 3e8 / 299_792_458;

function lengthTerm(frequency: Term, compute: (frequencyMhz: number) => number, show: (f: string) => string): Term {
  const customs = { 'speed of light taken as 3 × 10⁸ m/s': (f: number) => compute(f) * ROUNDED_SPEED_RATIO };
  return formula({ inputs: [[frequency, 'MHz']], compute, show, unit: 'm', customs });
}

export const erpThreshold: Rule = {
  id: 'erp-threshold',
  title: 'MPE-based exemption threshold',
  description:
    'The threshold ERP in W is 1920·R², 3450·R²/f², 3.83·R², 0.0128·R²·f or 19.2·R², changing at 1.34, 30, 300 and 1500 MHz. It applies where R is at least λ/2π.',
  citation: '47 CFR 1.1307(b)(3)(i)(C)',
  topic: 'erp-threshold',
  roles: ['power-threshold', 'near-field-distance', 'wavelength'],
  *propose(target, scope): Generator<Proposal> {
    const certainty = thresholdCertainty(target, scope, 'erp-threshold');
    for (const frequency of frequencies(scope, 'low')) {
      if (target.role === 'wavelength') {
        yield { term: lengthTerm(frequency, wavelengthMm, (f) => `299.79 / ${f}`), certainty: 'labelled' };
      } else if (target.role === 'near-field-distance') {
        yield {
          term: lengthTerm(frequency, nearFieldDistanceMm, (f) => `299.79 / (2π × ${f})`),
          certainty: target.quantity.series ? 'labelled' : 'likely',
        };
      } else if (certainty) {
        for (const distance of mobileDistances(scope)) {
          const term = formula({
            inputs: [
              [frequency, 'MHz'],
              [distance, 'm'],
            ],
            compute: erpThresholdMw,
            show: (f, r) => `at ${f}, ${formatNumber(erpThresholdMw(amountOf(frequency), 1000) / 1000)} × (${r})²`,
            unit: 'W',
            slips: { 'the distance was not squared': (f, r) => (erpThresholdMw(f, r) * 1000) / r },
          });
          yield { term, certainty };
        }
      }
    }
  },
};
