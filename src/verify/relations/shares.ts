/** Ratios and margins to a limit, and their sums. */
import { sum } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { DENSITY_LIMIT, own, power } from './inputs.js';
import { fixed } from './limit-forms.js';
import type { Compute, Input, Relation } from './relation.js';

/** Each result with the limit that it is set against. */
const PAIRS: readonly (readonly [result: Input, limit: Input])[] = [
  [{ ...own('density', 'mW/cm²'), isDerivable: true }, DENSITY_LIMIT],
  [power('port'), own('power-threshold', 'mW')],
  [power('erp'), own('power-threshold', 'mW')],
  [own('exclusion-value'), { role: 'exclusion-limit', isDerivable: true }],
  ...(['sar-sum', 'sar', 'estimated-sar'] as const).map(
    (role) => [own(role, 'W/kg'), { role: 'sar-limit', shownIn: 'W/kg', isDerivable: true }] as const,
  ),
  [own('field-strength'), own('field-limit')],
];

const RATIO_UNITS = ['dB', 'dBm', undefined];
const DIFFERENCE_UNITS = ['mW/cm²', 'W/m²', 'mW', 'W', 'W/kg', 'V/m', 'A/m', undefined];

const MARGINS: readonly Pick<Relation, 'compute' | 'show' | 'resultUnits'>[] = [
  { resultUnits: RATIO_UNITS, compute: (v, l) => l / v, show: ([v, l]) => `${l} / ${v}` },
  { resultUnits: RATIO_UNITS, compute: (v, l) => v / l, show: ([v, l]) => `${v} / ${l}` },
  { resultUnits: ['%', undefined], compute: (v, l) => 1 - v / l, show: ([v, l]) => `1 − ${v} / ${l}` },
  { resultUnits: DIFFERENCE_UNITS, compute: (v, l) => l - v, show: ([v, l]) => `${l} − ${v}` },
  { resultUnits: DIFFERENCE_UNITS, compute: (v, l) => v - l, show: ([v, l]) => `${v} − ${l}` },
];

const ratio = (inputs: Relation['inputs']): Relation => ({
  rule: 'ratio',
  result: 'ratio',
  inputs,
  compute: (value, limit) => (value < 0 ? NaN : value / limit),
  show: ([value, limit]) => `${value} / ${limit}`,
});

/** Any one term may have been left out. */
const OMISSIONS = Object.fromEntries(
  ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'].map((ordinal, index): [string, Compute] => [
    `the ${ordinal} term was left out`,
    (...terms) => sum(terms) - (terms[index] ?? NaN),
  ]),
);

const total = (result: Role, several: Role[], shownIn?: string): Relation => ({
  rule: 'sum',
  result,
  inputs: [{ role: result, several, shownIn }],
  compute: (...terms) => sum(terms),
  show: (terms) => terms.join(' + '),
  unit: shownIn,
  slips: OMISSIONS,
});

const DISTANCE_PAIR = [own('distance', 'm'), own('safe-distance', 'm')];

export const SHARE_RELATIONS: readonly Relation[] = [
  fixed('ratio-limit', 1),
  ...PAIRS.map(ratio),
  {
    ...ratio([own('field-strength'), own('field-limit')]),
    compute: (field, limit) => (field / limit) ** 2,
    show: ([field, limit]) => `(${field} / ${limit})²`,
  },
  ...PAIRS.flatMap((inputs) => MARGINS.map((margin): Relation => ({ ...ratio(inputs), result: 'margin', ...margin }))),
  { ...ratio(DISTANCE_PAIR), result: 'margin', resultUnits: [undefined] },
  {
    ...ratio(DISTANCE_PAIR),
    result: 'margin',
    resultUnits: RATIO_UNITS,
    compute: (declared, safe) => (declared / safe) ** 2,
    show: ([declared, safe]) => `(${declared} / ${safe})²`,
  },
  total('ratio-sum', ['ratio', 'other', 'density', 'exclusion-value']),
  {
    ...total('ratio-sum', ['ratio']),
    resultUnits: [undefined],
    isOptional: true,
    compute: (...shares) => 100 * sum(shares),
    show: (shares) => `100 × (${shares.join(' + ')})`,
  },
  total('sar-sum', ['sar', 'estimated-sar', 'other'], 'W/kg'),
  { ...total('density', ['density'], 'mW/cm²'), calledFor: ['sum'] },
];
