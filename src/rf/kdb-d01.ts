/** KDB 447498 D01 v06, sections 4.3.1 and 4.3.2. A function gives NaN outside the range of its formula. */
export const EXCLUSION_LIMIT_1G = 3;
export const EXCLUSION_LIMIT_10G = 7.5;
export const MIN_DISTANCE_MM = 5;
export const NEAR_DISTANCE_MM = 50;
export const MIN_FREQUENCY_MHZ = 100;
export const MAX_FREQUENCY_MHZ = 6000;
export const PORTABLE_DISTANCE_MM = 200;
export const SAR_LIMIT_1G_W_KG = 1.6;
export const SAR_LIMIT_10G_W_KG = 4;
export const SPLSR_LIMIT_1G = 0.04;
export const SPLSR_LIMIT_10G = 0.1;

const rootGhz = (frequencyMhz: number): number => Math.sqrt(frequencyMhz / 1000);

/** 4.3.1 a), without its rounding. */
export function exclusionValue(powerMw: number, distanceMm: number, frequencyMhz: number): number {
  return (powerMw / Math.max(distanceMm, MIN_DISTANCE_MM)) * rootGhz(frequencyMhz);
}

/** 4.3.1 a) as written: whole mW and mm go in, and one decimal comes out. */
export function exclusionValueByRule(powerMw: number, distanceMm: number, frequencyMhz: number): number {
  return Math.round(10 * exclusionValue(Math.round(powerMw), Math.round(distanceMm), frequencyMhz)) / 10;
}

/** The power at which the exclusion value reaches its limit: Appendix A. */
export function nearThresholdMw(frequencyMhz: number, distanceMm: number, limit: number): number {
  return (limit * Math.max(distanceMm, MIN_DISTANCE_MM)) / rootGhz(frequencyMhz);
}

/** 4.3.1 b): what each millimetre beyond 50 adds to the threshold. */
export function farAllowanceMw(frequencyMhz: number, distanceMm: number): number {
  return (distanceMm - NEAR_DISTANCE_MM) * (Math.min(frequencyMhz, 1500) / 150);
}

/** 4.3.1 c): how the threshold at 100 MHz grows below that frequency. */
const lowFrequencyFactor = (frequencyMhz: number): number => 1 + Math.log10(MIN_FREQUENCY_MHZ / frequencyMhz);

/** 4.3.1 a) to c) as a power threshold. */
export function exclusionThresholdMw(frequencyMhz: number, distanceMm: number, limit: number): number {
  const isNear = distanceMm <= NEAR_DISTANCE_MM;
  if (frequencyMhz >= MIN_FREQUENCY_MHZ) {
    if (isNear) return nearThresholdMw(frequencyMhz, distanceMm, limit);
    return nearThresholdMw(frequencyMhz, NEAR_DISTANCE_MM, limit) + farAllowanceMw(frequencyMhz, distanceMm);
  }
  if (distanceMm >= PORTABLE_DISTANCE_MM) return NaN;
  const at100Mhz = exclusionThresholdMw(MIN_FREQUENCY_MHZ, Math.max(distanceMm, NEAR_DISTANCE_MM), limit);
  return (at100Mhz * lowFrequencyFactor(frequencyMhz)) / (isNear ? 2 : 1);
}

/** 4.3.2 b). */
export function estimatedSarWKg(powerMw: number, distanceMm: number, frequencyMhz: number, is10g: boolean): number {
  if (distanceMm > NEAR_DISTANCE_MM) return is10g ? 1 : 0.4;
  return exclusionValue(powerMw, distanceMm, frequencyMhz) / (is10g ? 18.75 : 7.5);
}

/** 4.3.2 c): the SAR to peak location separation ratio. */
export const splsr = (sarSumWKg: number, separationMm: number): number => sarSumWKg ** 1.5 / separationMm;

/** The threshold of the editions before v05. */
export const legacyThresholdMw = (frequencyMhz: number): number => 60 / (frequencyMhz / 1000);

/** 47 CFR 2.1091(c) before 2021: the ERP below which a mobile device needed no evaluation. */
export const legacyErpThresholdMw = (frequencyMhz: number): number => (frequencyMhz <= 1500 ? 1500 : 3000);
