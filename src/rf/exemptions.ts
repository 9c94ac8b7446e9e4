/** The exemptions of 47 CFR 1.1307(b)(3)(i). A function gives NaN outside the range of its formula. */
import { type Bands, lookUp } from './bands.js';

export const BLANKET_EXEMPTION_MW = 1;
export const PTH_MIN_DISTANCE_MM = 5;
export const PTH_MAX_DISTANCE_MM = 400;
export const PTH_MIN_FREQUENCY_MHZ = 300;
export const PTH_MAX_FREQUENCY_MHZ = 6000;
/** KDB 447498 D04 and RSS-102 both allow this much more for limbs. */
export const EXTREMITY_FACTOR = 2.5;

const SPEED_OF_LIGHT_MM_MHZ = 299_792.458;

export const erp20Mw = (frequencyMhz: number): number => 2.04 * Math.min(frequencyMhz, 1500);

export function pthExponent(frequencyMhz: number): number {
  return -Math.log10(60 / (erp20Mw(frequencyMhz) * Math.sqrt(frequencyMhz / 1000)));
}

/** Below 0.5 cm, which the rule doesn't cover, 0.5 cm is used. */
export function pthMw(frequencyMhz: number, distanceMm: number, exponent = pthExponent(frequencyMhz)): number {
  const isCovered = frequencyMhz >= PTH_MIN_FREQUENCY_MHZ && frequencyMhz <= PTH_MAX_FREQUENCY_MHZ;
  if (!isCovered || distanceMm > PTH_MAX_DISTANCE_MM) return NaN;
  return erp20Mw(frequencyMhz) * Math.min(1, Math.max(distanceMm, PTH_MIN_DISTANCE_MM) / 200) ** exponent;
}

const THRESHOLD_ERP_AT_1M_W: Bands = [
  [0.3, 1.34, () => 1920],
  [1.34, 30, (f) => 3450 / f ** 2],
  [30, 300, () => 3.83],
  [300, 1500, (f) => 0.0128 * f],
  [1500, 100_000, () => 19.2],
];

export function erpThresholdMw(frequencyMhz: number, distanceMm: number): number {
  return 1000 * lookUp(THRESHOLD_ERP_AT_1M_W, frequencyMhz) * (distanceMm / 1000) ** 2;
}

export const wavelengthMm = (frequencyMhz: number): number => SPEED_OF_LIGHT_MM_MHZ / frequencyMhz;

/** λ/2π, inside which the ERP threshold doesn't apply. */
export const nearFieldDistanceMm = (frequencyMhz: number): number => wavelengthMm(frequencyMhz) / (2 * Math.PI);
