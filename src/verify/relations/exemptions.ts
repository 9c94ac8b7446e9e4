/** The power thresholds of 47 CFR 1.1307(b)(3), of RSS-102, and of former and foreign rules. */
import { formatNumber, roundTo } from '../../math/number.js';
import type { Role } from '../../model/records.js';
import { LOW_POWER_EXCLUSION_MW } from '../../rf/europe.js';
import * as cfr from '../../rf/exemptions.js';
import * as ised from '../../rf/ised.js';
import * as d01 from '../../rf/kdb-d01.js';
import { anyDistance, frequency, mobileDistance, PORTABLE_DISTANCE } from './inputs.js';
import { atTableRow, fixed } from './limit-forms.js';
import type { Compute, Premise, Relation } from './relation.js';

const PTH_ROWS_MHZ = [300, 450, 835, 1900, 2450, 3600, 5800];
/** c rounded to 3 × 10⁸ m/s. */
const ROUNDED_SPEED_RATIO = 3e8 / 299_792_458;

function pth(factor: number): Relation {
  const withExponent =
    (decimals: number): Compute =>
    (f, d) =>
      factor * cfr.pthMw(f, d, roundTo(cfr.pthExponent(f), decimals));
  return {
    rule: 'sar-based-threshold',
    result: 'power-threshold',
    topics: ['pth'],
    premises: factor === 1 ? ['fcc'] : ['fcc', 'extremity'],
    test: 'pth',
    inputs: [frequency('GHz', 'high'), anyDistance('cm')],
    compute: (f, d) => factor * cfr.pthMw(f, d),
    show([f, d], [frequencyMhz = 0, distanceMm = 0]) {
      const distanceCm = Math.min(Math.max(distanceMm, cfr.PTH_MIN_DISTANCE_MM) / 10, 20);
      const figures = `${formatNumber(cfr.erp20Mw(frequencyMhz))} mW × (${distanceCm} cm / 20 cm)^${formatNumber(cfr.pthExponent(frequencyMhz))}`;
      return `at ${f} and ${d}, ${factor === 1 ? '' : `${factor} × `}${figures}`;
    },
    unit: 'mW',
    customs: {
      'exponent rounded to three decimals': withExponent(3),
      'exponent rounded to two decimals': withExponent(2),
      ...atTableRow(PTH_ROWS_MHZ, (f, d) => factor * Math.round(cfr.pthMw(f, d))),
    },
    caveat(_, distanceMm) {
      if (factor !== 1) return 'The factor 2.5 for extremities was not checked against its source.';
      return distanceMm < cfr.PTH_MIN_DISTANCE_MM
        ? 'That 0.5 cm stands for shorter distances was not checked against its source.'
        : undefined;
    },
  };
}

const length = (result: Role, compute: Compute, show: Relation['show']): Relation => ({
  rule: 'erp-threshold',
  result,
  inputs: [frequency('MHz', 'low')],
  compute,
  show,
  unit: 'm',
  customs: { 'speed of light taken as 3 × 10⁸ m/s': (f) => compute(f) * ROUNDED_SPEED_RATIO },
});

const FCC_EXEMPTIONS: Relation[] = [
  {
    ...fixed('power-threshold', cfr.BLANKET_EXEMPTION_MW, ['fcc']),
    rule: 'one-milliwatt',
    topics: ['1-mw'],
    test: 'one-milliwatt',
    isOptional: true,
  },
  pth(1),
  pth(cfr.EXTREMITY_FACTOR),
  {
    rule: 'sar-based-threshold',
    result: 'pth-exponent',
    topics: ['pth'],
    test: 'pth',
    inputs: [frequency('GHz', 'high')],
    compute: cfr.pthExponent,
    show: ([f], [frequencyMhz = 0]) => `−log(60 / (${formatNumber(cfr.erp20Mw(frequencyMhz))} × √${f}))`,
  },
  {
    rule: 'sar-based-threshold',
    result: 'erp-20cm',
    inputs: [frequency('GHz', 'low')],
    compute: cfr.erp20Mw,
    show: ([f]) => `2040 × min(${f}, 1.5 GHz)`,
    unit: 'mW',
  },
  {
    rule: 'erp-threshold',
    result: 'power-threshold',
    topics: ['erp-threshold'],
    premises: ['fcc'],
    test: 'erp-threshold',
    inputs: [frequency('MHz', 'low'), mobileDistance('m')],
    compute: cfr.erpThresholdMw,
    show: ([f, r], [frequencyMhz = 0]) =>
      `at ${f}, ${formatNumber(cfr.erpThresholdMw(frequencyMhz, 1000) / 1000)} × (${r})²`,
    unit: 'W',
    slips: { 'the distance was not squared': (f, r) => (cfr.erpThresholdMw(f, r) * 1000) / r },
  },
  length('wavelength', cfr.wavelengthMm, ([f]) => `299.79 / ${f}`),
  length('near-field-distance', cfr.nearFieldDistanceMm, ([f]) => `299.79 / (2π × ${f})`),
];

function isedTable(issue: ised.Issue, factor: number, premises: Premise[]): Relation {
  const compute: Compute = (f, d) =>
    d > d01.PORTABLE_DISTANCE_MM ? NaN : factor * ised.sarExemptionMw(f, ised.shorterTableDistanceMm(d), issue);
  return {
    rule: 'ised-exemption',
    result: 'power-threshold',
    topics: ['ised'],
    premises: ['ised', `issue-${issue}`, ...premises],
    test: 'ised-table',
    inputs: [
      frequency('MHz', 'low'),
      { role: 'distance', shownIn: 'mm', within: [0, d01.PORTABLE_DISTANCE_MM], assumed: PORTABLE_DISTANCE.assumed },
    ],
    compute,
    show: ([f, d]) => `${factor === 1 ? '' : `${factor} × `}RSS-102 Issue ${issue} table at ${f} and ${d}`,
    unit: 'mW',
    customs: {
      'interpolated between distances': (f, d) => factor * ised.sarExemptionMw(f, d, issue),
      ...atTableRow(ised.TABLE_FREQUENCIES_MHZ, compute),
    },
    citation: issue === 5 ? 'RSS-102 Issue 5, 2.5.1 Table 1' : 'RSS-102 Issue 6, 6.3 Table 11',
    caveat: (f, d) =>
      factor === 1 && ised.isConfirmedCell(f, d, issue)
        ? undefined
        : 'This part of the RSS-102 table was not checked against its source.',
  };
}

const ISED_EXEMPTIONS: Relation[] = [
  ...([5, 6] as const).flatMap((issue) => [
    isedTable(issue, 1, []),
    isedTable(issue, cfr.EXTREMITY_FACTOR, ['extremity']),
    isedTable(issue, ised.CONTROLLED_USE_FACTOR, ['occupational']),
  ]),
  {
    rule: 'ised-exemption',
    result: 'power-threshold',
    topics: ['ised'],
    premises: ['ised'],
    test: 'ised-eirp',
    inputs: [frequency('MHz', 'low')],
    compute: ised.eirpExemptionMw,
    show: ([f]) => `RSS-102 EIRP limit at ${f}`,
    unit: 'W',
    citation: 'RSS-102 Issue 5, 2.5.2; Issue 6, 6.6',
  },
];

const OTHER_THRESHOLDS: Relation[] = [
  {
    rule: 'legacy-threshold',
    result: 'power-threshold',
    topics: ['legacy'],
    premises: ['fcc'],
    test: 'former-power',
    inputs: [frequency('GHz', 'high')],
    compute: d01.legacyThresholdMw,
    show: ([f]) => `60 / ${f}`,
    unit: 'mW',
    caveat: () => 'The threshold 60 / f is taken from filed exhibits, and was not checked against its source.',
  },
  {
    rule: 'legacy-threshold',
    result: 'power-threshold',
    topics: ['former-erp'],
    premises: ['fcc'],
    test: 'former-erp',
    inputs: [frequency('GHz', 'high')],
    compute: d01.legacyErpThresholdMw,
    show: ([f]) => `the former ERP threshold at ${f}`,
    unit: 'W',
    citation: '47 CFR 2.1091(c) before 2021',
  },
  {
    ...fixed('power-threshold', LOW_POWER_EXCLUSION_MW, ['europe']),
    rule: 'foreign-limit',
    topics: ['europe'],
    test: 'low-power',
  },
];

export const EXEMPTION_RELATIONS: readonly Relation[] = [...FCC_EXEMPTIONS, ...ISED_EXEMPTIONS, ...OTHER_THRESHOLDS];
