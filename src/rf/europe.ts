/** The public reference levels of Recommendation 1999/519/EC, which EN 62311 and ARPANSA use too. */
import { type Bands, lookUp } from './bands.js';

/** EN 62479 and EN 50663. */
export const LOW_POWER_EXCLUSION_MW = 20;

const DENSITY_LIMITS_W_M2: Bands = [
  [10, 400, () => 2],
  [400, 2000, (f) => f / 200],
  [2000, 300_000, () => 10],
];

const FIELD_LIMITS_V_M: Bands = [
  [10, 400, () => 28],
  [400, 2000, (f) => 1.375 * Math.sqrt(f)],
  [2000, 300_000, () => 61],
];

export const europeanDensityLimitMwCm2 = (frequencyMhz: number): number =>
  lookUp(DENSITY_LIMITS_W_M2, frequencyMhz) / 10;

export const europeanFieldLimitVm = (frequencyMhz: number): number => lookUp(FIELD_LIMITS_V_M, frequencyMhz);
