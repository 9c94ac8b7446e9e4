/** OET Bulletin 65 in the far field, and the limits that its results are set against. */
import {
  CHARGER_SHARE_OF_LIMIT,
  densityMwCm2,
  fieldFromEirpVm,
  FULL_REFLECTION,
  IMPEDANCE_OHM,
  MOBILE_DISTANCE_MM,
  planeWaveDensityMwCm2,
  type Population,
  safeDistanceMm,
  TYPICAL_REFLECTION,
} from '../../rf/mpe.js';
import { type Agency, DIPOLE_GAIN, EXPOSURE_LIMITS } from '../../rf/tests.js';
import { PI } from '../terms/term.js';
import { DENSITY_LIMIT, frequency, mobileDistance, own, power } from './inputs.js';
import type { Compute, Relation } from './relation.js';

/** The lower edges of US bands, at which labs take the limit for a whole band. */
const BAND_EDGES_MHZ = [400, 406, 420, 450, 470, 617, 663, 698, 699, 704, 777, 788, 806, 814, 824, 900, 902];
const MAX_BAND_WIDTH = 0.05;
const REFLECTIONS = [1, TYPICAL_REFLECTION, FULL_REFLECTION];
const AGENCIES = ['fcc', 'ised', 'europe'] as const;
const POPULATIONS = ['general', 'occupational'] as const;

const edgesBelow = (frequencyMhz: number): number[] =>
  BAND_EDGES_MHZ.filter((edge) => edge <= frequencyMhz && edge >= frequencyMhz * (1 - MAX_BAND_WIDTH));

function limitBase(agency: Agency, population: Population): Omit<Relation, 'result' | 'compute'> {
  const { name, citation } = EXPOSURE_LIMITS[agency];
  return {
    rule: agency === 'europe' ? 'foreign-limit' : 'density-limit',
    premises: population === 'general' ? [agency] : [agency, population],
    inputs: [frequency('MHz', 'low')],
    show: ([f]) => `${name} ${population} limit at ${f}`,
    citation,
    caveat: () =>
      agency === 'europe' ? 'The European reference levels were not checked against their source.' : undefined,
  };
}

function densityLimit(agency: Agency, population: Population): Relation {
  const base = limitBase(agency, population);
  const compute: Compute = (f) => EXPOSURE_LIMITS[agency].densityMwCm2(f, population);
  const isSloped = (frequencyMhz = 0): boolean => agency === 'fcc' && frequencyMhz > 300 && frequencyMhz < 1500;
  return {
    ...base,
    result: 'density-limit',
    compute,
    show: (inputs, amounts) =>
      isSloped(amounts[0]) ? `${inputs[0]} / ${population === 'general' ? 1500 : 300}` : base.show(inputs, amounts),
    unit: agency === 'fcc' ? 'mW/cm²' : 'W/m²',
    customs: {
      'limit taken at the edge of the band': (f) => compute(edgesBelow(f).at(-1) ?? NaN),
      'limit taken at the edge of the wider band': (f) => compute(edgesBelow(f)[0] ?? NaN),
    },
  };
}

function fieldLimits(agency: Agency, population: Population): Relation[] {
  return (['V/m', 'A/m'] as const).flatMap((unit) => {
    const compute: Compute = (f) => EXPOSURE_LIMITS[agency].field(f, population, unit);
    const whole: Relation = {
      ...limitBase(agency, population),
      result: 'field-limit',
      resultUnits: unit === 'V/m' ? [unit] : [unit, 'µT'],
      compute,
      unit,
    };
    const half: Relation = {
      ...whole,
      rule: 'measured-field',
      topics: ['charger'],
      isOptional: true,
      compute: (f) => CHARGER_SHARE_OF_LIMIT * compute(f),
      show: (inputs, amounts) => `half the ${whole.show(inputs, amounts)}`,
      citation: 'KDB 680106 D01 v03r01',
    };
    return agency === 'fcc' && population === 'general' ? [whole, half] : [whole];
  });
}

function inFreeSpaceOrOverGround(reflection: number): Relation[] {
  const times = reflection === 1 ? '' : `${reflection} × `;
  const setting = {
    topics: reflection === 1 ? ['mpe'] : ['ground-reflection'],
    isRare: reflection !== 1,
    isOptional: reflection === FULL_REFLECTION,
    caveat: () =>
      reflection === FULL_REFLECTION ? 'The reflection factor 4 was not checked against its source.' : undefined,
  };
  return [
    {
      ...setting,
      rule: 'power-density',
      result: 'density',
      inputs: [power('eirp'), mobileDistance('cm'), PI],
      compute: (p, r, pi) => reflection * densityMwCm2(p, r, pi),
      show: ([p, r, pi]) => `${times}${p} / (4 × ${pi} × (${r})²)`,
      unit: 'mW/cm²',
      customs: {
        'impedance of free space taken as 377 Ω': (p, r) => reflection * densityMwCm2(p, r, IMPEDANCE_OHM / 120),
      },
      slips: {
        'the radius was not squared': (p, r) => (densityMwCm2(p, r) * r) / 10,
        'π was left out': (p, r) => densityMwCm2(p, r, 1),
        'the factor 4 was left out': (p, r) => 4 * densityMwCm2(p, r),
        'it was calculated at 20 cm': (p) => densityMwCm2(p, MOBILE_DISTANCE_MM),
      },
    },
    {
      ...setting,
      rule: 'safe-distance',
      result: 'safe-distance',
      inputs: [power('eirp'), DENSITY_LIMIT, PI],
      compute: (p, s, pi) => safeDistanceMm(reflection * p, s, pi),
      show: ([p, s, pi]) => `√(${times}${p} / (4 × ${pi} × ${s}))`,
      unit: 'cm',
      customs: { '1/√(4π) taken as 0.282': (p, s) => 2.82 * Math.sqrt((reflection * p) / s) },
      slips: { 'the square root was not taken': (p, s) => safeDistanceMm(p, s) ** 2 / 10 },
    },
  ];
}

const FIELDS: Relation[] = [
  {
    rule: 'power-density',
    result: 'field-strength',
    resultUnits: ['V/m'],
    isOptional: true,
    inputs: [power('eirp', 'W'), mobileDistance('m')],
    compute: fieldFromEirpVm,
    show: ([p, d]) => `√(30 × ${p}) / ${d}`,
    unit: 'V/m',
  },
  {
    rule: 'power-density',
    result: 'density',
    inputs: [{ ...own('field-strength', 'V/m'), units: ['V/m'] }],
    compute: planeWaveDensityMwCm2,
    show: ([e]) => `(${e})² / 3770`,
    unit: 'mW/cm²',
  },
  {
    rule: 'power-density',
    result: 'density',
    isOptional: true,
    inputs: [{ ...own('field-strength', 'A/m'), units: ['A/m'] }],
    compute: (fieldAm) => planeWaveDensityMwCm2(IMPEDANCE_OHM * fieldAm),
    show: ([h]) => `37.7 × (${h})²`,
    unit: 'mW/cm²',
  },
  {
    rule: 'measured-field',
    result: 'field-strength',
    resultUnits: ['A/m'],
    inputs: [{ ...own('field-strength', 'µT'), units: ['µT'] }],
    compute: (fieldAm) => fieldAm,
    show: ([flux]) => `${flux} / (0.4 × π)`,
    unit: 'A/m',
    customs: { 'µT divided by 1.25': (fieldAm) => (fieldAm * 0.4 * Math.PI) / 1.25 },
  },
];

const GAIN_LIMITS: Relation[] = [
  {
    rule: 'max-gain',
    result: 'max-gain',
    inputs: [DENSITY_LIMIT, mobileDistance('cm'), power('conducted'), PI],
    compute: (s, r, p, pi) => s / densityMwCm2(p, r, pi),
    show: ([s, r, p, pi]) => `${s} × 4 × ${pi} × (${r})² / ${p}`,
    unit: 'numeric',
  },
  ...[1, DIPOLE_GAIN].map((toEirp): Relation => ({
    rule: 'max-gain',
    result: 'max-gain',
    inputs: [own('power-threshold', 'dBm'), own('power', 'dBm')],
    compute: (limitMw, powerMw) => (toEirp * limitMw) / powerMw,
    show: ([limit, p]) => `${limit}${toEirp === 1 ? '' : ' + 2.15 dB'} − ${p}`,
    unit: 'dBi',
  })),
  {
    rule: 'max-gain',
    result: 'max-gain',
    inputs: [own('max-gain', 'dBi'), own('max-gain', 'dBi')],
    compute: Math.min,
    show: ([a, b]) => `lower of ${a} and ${b}`,
    unit: 'dBi',
  },
];

export const FAR_FIELD_RELATIONS: readonly Relation[] = [
  ...AGENCIES.flatMap((agency) =>
    POPULATIONS.flatMap((population) => [densityLimit(agency, population), ...fieldLimits(agency, population)]),
  ),
  ...REFLECTIONS.flatMap(inFreeSpaceOrOverGround),
  ...FIELDS,
  ...GAIN_LIMITS,
];
