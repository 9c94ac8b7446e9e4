/** Powers, gains and duty cycles: the steps before any exposure formula. */
import { sum } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { correlatedGain, uncorrelatedGain } from '../../rf/mimo.js';
import { DIPOLE_GAIN } from '../../rf/tests.js';
import { DIPOLE } from './corrections.js';
import { own, power, SAME } from './inputs.js';
import type { Compute, Input, Relation } from './relation.js';

const CHAIN_COUNTS = [1, 2, 3, 4];
const chains = (role: Role, shownIn: string): Input => ({ role, shownIn, several: [role] });

const POWERS: Relation[] = [
  {
    rule: 'mimo',
    result: 'power',
    calledFor: ['sum'],
    inputs: [chains('power', 'mW')],
    compute: (...powersMw) => sum(powersMw),
    show: (powers) => powers.join(' + '),
    unit: 'mW',
    slips: { 'only the strongest chain was counted': Math.max },
    caveat: () => 'The formulas of KDB 662911 were not checked against their source.',
  },
  ...(['erp', 'eirp'] as const).map((radiated): Relation => ({
    rule: 'greater-power',
    result: 'power',
    calledFor: ['greater'],
    ruledOutBy: ['target', 'tune-up', 'measured', 'chain', 'operand', 'conducted', 'erp', 'eirp'],
    takesPlainInputs: true,
    topics: radiated === 'erp' ? ['pth'] : ['ised', 'kdb-d01'],
    inputs: [power('conducted'), power(radiated)],
    compute: Math.max,
    show: ([a, b]) => `greater of ${a} and ${b}`,
    unit: 'mW',
    slips: { 'the lower of the two was taken': Math.min },
  })),
  { rule: 'power', result: 'power', inputs: [{ role: 'power', kind: 'result' }], ...SAME },
  {
    rule: 'field-strength',
    result: 'field-strength',
    resultUnits: ['dBµV/m'],
    isOptional: true,
    inputs: [own('field-strength', 'dBµV/m'), own('tolerance', 'dB')],
    compute: (fieldVm, powerRatio) => fieldVm * Math.sqrt(powerRatio),
    show: ([field, margin]) => `${field} + ${margin}`,
    unit: 'dBµV/m',
  },
];

const directional = (compute: Compute, show: Relation['show'], input = chains('gain', 'numeric')): Relation => ({
  rule: 'mimo',
  result: 'gain',
  resultUnits: ['dBi'],
  calledFor: ['directional', 'sum'],
  inputs: [input],
  compute,
  show,
  unit: 'numeric',
  caveat: () => 'The formulas of KDB 662911 were not checked against their source.',
});

const GAINS: Relation[] = [
  directional(correlatedGain, (gains) => `(${gains.map((each) => `√${each}`).join(' + ')})² / ${gains.length}`),
  directional(uncorrelatedGain, (gains) => `(${gains.join(' + ')}) / ${gains.length}`),
  directional(
    (...gains) => Math.max(...gains) * gains.length,
    (gains) => `max(${gains.join(', ')}) × ${gains.length}`,
  ),
  directional(Math.max, (gains) => `max(${gains.join(', ')})`),
  ...CHAIN_COUNTS.slice(1).map((count) => ({
    ...directional(
      (gain) => gain * count,
      ([gain]) => `${gain} × ${count}`,
      own('gain', 'numeric'),
    ),
    isOptional: true,
  })),
  {
    rule: 'gain',
    result: 'gain',
    calledFor: ['net'],
    inputs: [
      { role: 'gain', shownIn: 'dBi' },
      { role: 'loss', shownIn: 'dB' },
    ],
    compute: (gain, loss) => gain / loss,
    show: ([gain, loss]) => `${gain} − ${loss}`,
    unit: 'dBi',
  },
  {
    rule: 'gain',
    result: 'gain',
    resultUnits: ['numeric', undefined],
    inputs: [{ role: 'gain', units: ['dBi', 'dBd'], shownIn: 'dBi' }],
    ...SAME,
    unit: 'dBi',
  },
  {
    rule: 'gain',
    result: 'gain',
    resultUnits: ['dBi'],
    isOptional: true,
    inputs: [{ ...own('gain'), units: ['numeric', 'dBd'] }],
    ...SAME,
  },
  {
    rule: 'gain',
    result: 'gain',
    resultUnits: ['dBd'],
    inputs: [{ ...own('gain', 'dBi'), units: ['dBi', 'numeric'] }, DIPOLE],
    // The unit dBd stands for the exact dipole gain, so a customary one shifts the amount.
    compute: (isotropic, dipole) => (isotropic * DIPOLE_GAIN) / dipole,
    show: ([gain]) => `${gain} − 2.15 dB`,
    unit: 'dBd',
  },
  {
    rule: 'mimo',
    result: 'array-gain',
    inputs: [{ role: 'count' }],
    compute: (count) => count,
    show: ([count]) => `10·log(${count})`,
    unit: 'dB',
  },
];

const DUTY_CYCLES: Relation[] = [
  {
    rule: 'duty-cycle',
    result: 'duty-cycle',
    inputs: [own('time', 'ms'), own('time', 'ms')],
    compute: (onMs, periodMs) => (onMs < periodMs ? onMs / periodMs : NaN),
    show: ([on, period]) => `${on} / ${period}`,
  },
  ...[10, -10, 20].map((factor): Relation => ({
    rule: 'duty-cycle',
    result: 'duty-cycle',
    resultUnits: ['dB'],
    inputs: [own('duty-cycle')],
    compute: (share) => share ** (factor / 10),
    show: ([share]) => `${factor}·log(${share})`,
    unit: 'dB',
  })),
];

export const CENTRE_FREQUENCY: Relation = {
  rule: 'consistent-frequency',
  result: 'frequency',
  calledFor: ['centre'],
  inputs: [own('frequency', 'MHz'), own('frequency', 'MHz')],
  compute: (low, high) => (low < high ? (low + high) / 2 : NaN),
  show: ([low, high]) => `(${low} + ${high}) / 2`,
  // Labs also call their middle channel the centre, and may choose any in the band.
  isOptionalFor: (centre, low, high) => low < centre && centre < high,
  unit: 'MHz',
};

export const SOURCE_RELATIONS: readonly Relation[] = [...POWERS, ...GAINS, ...DUTY_CYCLES, CENTRE_FREQUENCY];
