/** 47 CFR 1.1310 Table 1, and the far-field relations of OET Bulletin 65. */
import { type Bands, lookUp } from './bands.js';

export type Population = 'general' | 'occupational';

export const MOBILE_DISTANCE_MM = 200;
/** Of free space. */
export const IMPEDANCE_OHM = 377;
export const DIPOLE_GAIN_DB = 2.15;

const DENSITY_LIMITS_MW_CM2: Record<Population, Bands> = {
  general: [
    [0.3, 1.34, () => 100],
    [1.34, 30, (f) => 180 / f ** 2],
    [30, 300, () => 0.2],
    [300, 1500, (f) => f / 1500],
    [1500, 100_000, () => 1],
  ],
  occupational: [
    [0.3, 3, () => 100],
    [3, 30, (f) => 900 / f ** 2],
    [30, 300, () => 1],
    [300, 1500, (f) => f / 300],
    [1500, 100_000, () => 5],
  ],
};

const fieldBands = (kneeMhz: number, below: number, slope: number, above: number): Bands => [
  [0.1, kneeMhz, () => below],
  [kneeMhz, 30, (f) => slope / f],
  [30, 300, () => above],
];

/** KDB 680106 extends the lowest row down to 100 kHz for wireless chargers. */
const FIELD_LIMITS: Record<'V/m' | 'A/m', Record<Population, Bands>> = {
  'V/m': { general: fieldBands(1.34, 614, 824, 27.5), occupational: fieldBands(3, 614, 1842, 61.4) },
  'A/m': { general: fieldBands(1.34, 1.63, 2.19, 0.073), occupational: fieldBands(3, 1.63, 4.89, 0.163) },
};

export function densityLimitMwCm2(frequencyMhz: number, population: Population): number {
  return lookUp(DENSITY_LIMITS_MW_CM2[population], frequencyMhz);
}

export function fieldLimit(frequencyMhz: number, population: Population, unit: 'V/m' | 'A/m'): number {
  return lookUp(FIELD_LIMITS[unit][population], frequencyMhz);
}

export function densityMwCm2(eirpMw: number, distanceMm: number, pi = Math.PI): number {
  return eirpMw / (4 * pi * (distanceMm / 10) ** 2);
}

export function safeDistanceMm(eirpMw: number, limitMwCm2: number, pi = Math.PI): number {
  return 10 * Math.sqrt(eirpMw / (4 * pi * limitMwCm2));
}

export function eirpFromFieldMw(fieldVm: number, distanceMm: number): number {
  return (1000 * (fieldVm * (distanceMm / 1000)) ** 2) / 30;
}

export function fieldFromEirpVm(eirpMw: number, distanceMm: number): number {
  return Math.sqrt((30 * eirpMw) / 1000) / (distanceMm / 1000);
}

export const planeWaveDensityMwCm2 = (fieldVm: number): number => fieldVm ** 2 / 3770;

/** OET 65 multiplies the density by 2.56 for a typical ground reflection, and by 4 for a perfect one. */
export const TYPICAL_REFLECTION = 2.56;
export const FULL_REFLECTION = 4;

/** KDB 680106 D01 v03r01 holds the field of a wireless charger to this share of the limit. */
export const CHARGER_SHARE_OF_LIMIT = 0.5;
