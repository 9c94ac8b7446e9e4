/** The corrections that a power may take on its way from the transmitter to a formula. Any of them compose. */
import { toBase } from '../../math/units.js';
import type { Role, Tag } from '../../model/records.js';
import { eirpFromFieldMw } from '../../rf/mpe.js';
import { DIPOLE_GAIN } from '../../rf/tests.js';
import { constant } from '../terms/term.js';
import type { Compute, Relation } from './relation.js';

export interface Correction {
  role: Role;
  /** Whether it multiplies the power or divides it. */
  direction: 1 | -1;
  /** A power with one of these tags has it already. */
  includedIn: readonly Tag[];
  /** A power with one of these tags is meant to have it. */
  calledFor: readonly Tag[];
}

/** In the order in which they apply. */
export const CORRECTIONS: readonly Correction[] = [
  { role: 'tolerance', direction: 1, includedIn: ['tune-up', 'greater'], calledFor: ['tune-up', 'max', 'eirp', 'erp'] },
  { role: 'array-gain', direction: 1, includedIn: ['sum'], calledFor: ['sum', 'eirp', 'erp'] },
  {
    role: 'duty-cycle',
    direction: 1,
    includedIn: ['averaged', 'greater'],
    calledFor: ['averaged', 'average', 'eirp', 'erp'],
  },
  { role: 'factor', direction: 1, includedIn: [], calledFor: [] },
  { role: 'loss', direction: -1, includedIn: ['eirp', 'erp', 'greater'], calledFor: ['eirp', 'erp'] },
];

export const GAIN_NOT_APPLIED = 'antenna gain not applied';
export const ERP_AS_EIRP = 'ERP used as EIRP';

export const DIPOLE = constant(DIPOLE_GAIN, {
  customs: {
    'dipole gain taken as 1.64': 1.64,
    'dipole gain taken as 2.17 dB': toBase(2.17, 'dB'),
    'dipole gain taken as 2.14 dB': toBase(2.14, 'dB'),
  },
});

/** GSM has its duty cycle in its name, and labs often apply it without printing it. */
export const TIME_SLOTS = {
  radio: /GSM|GPRS|EDGE|slot/i,
  count: /\b([1-8])\s*(?:tx|up|ul|time|slot|ts\b)/i,
  usualCounts: [1, 2, 3, 4],
  /** Labs use 8.3 to allow for the idle frame. */
  perFrame: [8, 8.3],
};

/** EIRP in dBm is dBµV/m + 20·log(d) − K, with K exactly this. */
const FIELD_CONSTANT_DB = 90 + 10 * Math.log10(30);
const FIELD_CONSTANTS_DB = {
  '104.7': 104.7,
  '104.8': 104.8,
  '104.77': 104.77,
  '95.2': 95.2 + 20 * Math.log10(3),
  '95.3': 95.3 + 20 * Math.log10(3),
};

/** Where a power starts that was measured as a field. */
export const EIRP_FROM_FIELD: Relation = {
  rule: 'field-strength',
  result: 'power',
  inputs: [
    { role: 'field-strength', shownIn: 'dBµV/m' },
    {
      role: 'measuring-distance',
      shownIn: 'm',
      assumed: constant(3000, { assumption: 'a measuring distance of 3 m' }),
    },
  ],
  compute: eirpFromFieldMw,
  show: ([e, d]) => `${e} + 20·log(${d}) − 104.77`,
  unit: 'dBm',
  customs: Object.fromEntries(
    Object.entries(FIELD_CONSTANTS_DB).map(([name, constantDb]): [string, Compute] => [
      `field strength constant taken as ${name}`,
      (fieldVm, distanceMm) => eirpFromFieldMw(fieldVm, distanceMm) * toBase(FIELD_CONSTANT_DB - constantDb, 'dB'),
    ]),
  ),
};
