/** KDB 447498 D01: the SAR test exclusion, estimated SAR and SPLSR. */
import { formatNumber, roundTo } from '../../math/number.js';
import * as d01 from '../../rf/kdb-d01.js';
import { frequency, PORTABLE_DISTANCE, power } from './inputs.js';
import { atTableRow, fixed } from './limit-forms.js';
import type { Compute, Input, Relation } from './relation.js';

const WHOLE_MW = 'power rounded to whole mW';
const TABLE_ROWS_MHZ = [150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800];
const MASSES = [
  { is10g: false, limit: d01.EXCLUSION_LIMIT_1G, sarLimitWKg: d01.SAR_LIMIT_1G_W_KG, premises: [] },
  { is10g: true, limit: d01.EXCLUSION_LIMIT_10G, sarLimitWKg: d01.SAR_LIMIT_10G_W_KG, premises: ['extremity'] },
] as const;

const rootGhz = (frequencyMhz: number): number => Math.sqrt(frequencyMhz / 1000);
const floored = (distanceMm: number): number => Math.max(distanceMm, d01.MIN_DISTANCE_MM);
const withRoot =
  (decimals: number): Compute =>
  (p, d, f) =>
    (p / floored(d)) * roundTo(rootGhz(f), decimals);

export const EXCLUSION_VALUE: Relation = {
  rule: 'exclusion-value',
  result: 'exclusion-value',
  topics: ['kdb-d01', 'd04'],
  inputs: [power('port'), PORTABLE_DISTANCE, frequency('GHz', 'high')],
  compute: d01.exclusionValue,
  show: ([p, d, f], [, distanceMm = 0]) => `(${p} / ${distanceMm < d01.MIN_DISTANCE_MM ? '5 mm' : d}) × √${f}`,
  customs: {
    [WHOLE_MW]: (p, d, f) => d01.exclusionValue(Math.round(p), Math.round(d), f),
    'root rounded to three decimals': withRoot(3),
    'root rounded to two decimals': withRoot(2),
  },
  slips: {
    'the square root was not taken': (p, d, f) => (p / floored(d)) * (f / 1000),
    'the frequency was left out': (p, d) => p / floored(d),
    'the 5 mm floor was not applied': (p, d, f) => (p / d) * rootGhz(f),
    'it was calculated at 5 mm': (p, _, f) => d01.exclusionValue(p, d01.MIN_DISTANCE_MM, f),
  },
};

/** The appendices round the threshold at 50 mm before they build on it. */
function fromRoundedBase(frequencyMhz: number, distanceMm: number, limit: number): number {
  const atLeast100Mhz = Math.max(frequencyMhz, d01.MIN_FREQUENCY_MHZ);
  if (frequencyMhz === atLeast100Mhz && distanceMm <= d01.NEAR_DISTANCE_MM) return NaN;
  const baseMw = d01.nearThresholdMw(atLeast100Mhz, d01.NEAR_DISTANCE_MM, limit);
  const beyondMw = d01.farAllowanceMw(atLeast100Mhz, Math.max(distanceMm, d01.NEAR_DISTANCE_MM));
  return (
    (d01.exclusionThresholdMw(frequencyMhz, distanceMm, limit) * (Math.round(baseMw) + beyondMw)) / (baseMw + beyondMw)
  );
}

function showThreshold(limit: number): Relation['show'] {
  return ([f, d], [frequencyMhz = 0, distanceMm = 0]) => {
    const isNear = distanceMm <= d01.NEAR_DISTANCE_MM;
    if (frequencyMhz < d01.MIN_FREQUENCY_MHZ)
      return `(${limit} × 50 / √0.1${isNear ? ') × ½' : ` + (${d} − 50 mm) × 100/150)`} × (1 + log(100 MHz / ${formatNumber(frequencyMhz)} MHz))`;
    if (isNear) return `${limit} × ${distanceMm < d01.MIN_DISTANCE_MM ? '5 mm' : d} / √${f}`;
    return `${limit} × 50 mm / √${f} + (${d} − 50 mm) × ${formatNumber(d01.farAllowanceMw(frequencyMhz, 51), 4)}`;
  };
}

function threshold({ limit, premises }: (typeof MASSES)[number]): Relation {
  const compute: Compute = (f, d) => d01.exclusionThresholdMw(f, d, limit);
  const isHalved = (f: number, d: number): boolean => f < d01.MIN_FREQUENCY_MHZ && d <= d01.NEAR_DISTANCE_MM;
  return {
    rule: 'exclusion-threshold',
    result: 'power-threshold',
    topics: ['kdb-d01'],
    premises: ['fcc', ...premises],
    test: 'exclusion-threshold',
    inputs: [frequency('GHz', 'high'), PORTABLE_DISTANCE],
    compute,
    show: showThreshold(limit),
    unit: 'mW',
    customs: {
      'threshold at 50 mm rounded first': (f, d) => fromRoundedBase(f, d, limit),
      'not halved at 50 mm, as in Appendix C': (f, d) =>
        isHalved(f, d) && d === d01.NEAR_DISTANCE_MM ? 2 * fromRoundedBase(f, d, limit) : NaN,
      ...atTableRow(TABLE_ROWS_MHZ, (f, d) => Math.round(compute(f, d)), d01.MIN_FREQUENCY_MHZ),
    },
    slips: { 'the factor ½ was left out': (f, d) => (isHalved(f, d) ? 2 * compute(f, d) : NaN) },
  };
}

function estimatedSar({ is10g }: (typeof MASSES)[number]): Relation {
  return {
    rule: 'estimated-sar',
    result: 'estimated-sar',
    inputs: EXCLUSION_VALUE.inputs,
    compute: (p, d, f) => d01.estimatedSarWKg(p, d, f, is10g),
    show: (inputs, amounts) =>
      (amounts[1] ?? 0) > d01.NEAR_DISTANCE_MM
        ? `the fixed estimate at ${inputs[1]}`
        : `${EXCLUSION_VALUE.show(inputs, amounts)} / ${is10g ? 18.75 : 7.5}`,
    premises: is10g ? ['extremity'] : [],
    unit: 'W/kg',
    customs: { [WHOLE_MW]: (p, d, f) => d01.estimatedSarWKg(Math.round(p), Math.round(d), f, is10g) },
    caveat: () => 'The formula for estimated SAR was not checked against its source.',
  };
}

const SPLSR_DISTANCE: Input = { role: 'distance', shownIn: 'mm' };

export const EXCLUSION_RELATIONS: readonly Relation[] = [
  EXCLUSION_VALUE,
  ...MASSES.map(threshold),
  ...MASSES.map(estimatedSar),
  ...MASSES.map(({ limit, premises }) => fixed('exclusion-limit', limit, premises)),
  ...MASSES.map(({ sarLimitWKg, premises }) => fixed('sar-limit', sarLimitWKg, premises)),
  fixed('sar-limit', 8, ['occupational']),
  fixed('sar-limit', 20, ['occupational', 'extremity']),
  { ...fixed('ratio-limit', d01.SPLSR_LIMIT_1G), isOptional: true },
  { ...fixed('ratio-limit', d01.SPLSR_LIMIT_10G, ['extremity']), isOptional: true },
  {
    rule: 'splsr',
    result: 'splsr',
    inputs: [{ role: 'sar-sum', shownIn: 'W/kg', isDerivable: true }, SPLSR_DISTANCE],
    compute: d01.splsr,
    show: ([total, distance]) => `(${total})^1.5 / ${distance}`,
  },
];
