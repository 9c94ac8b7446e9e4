// The limits, written from the rules' text and apart from src/rf, so that a slip there cannot hide here.

export type Population = 'general' | 'occupational';

/** 47 CFR 1.1310 Table 1, from 30 MHz. */
export function fccDensityMwCm2(frequencyMhz: number, population: Population = 'general') {
  const general = Math.min(Math.max(frequencyMhz, 300), 1500) / 1500;
  return population === 'general' ? general : 5 * general;
}

/** RSS-102 Issue 5 Tables 4 and 6, from 300 MHz to 6 GHz. */
export const isedDensityWM2 = (frequencyMhz: number, population: Population = 'general') =>
  population === 'general' ? 0.02619 * frequencyMhz ** 0.6834 : 0.6455 * Math.sqrt(frequencyMhz);

/** Recommendation 1999/519/EC, from 10 MHz. */
export const europeanDensityWM2 = (frequencyMhz: number) => Math.min(Math.max(frequencyMhz, 400), 2000) / 200;

/** KDB 447498 D01 v06, 4.3.1 b), above 1500 MHz and beyond 50 mm. */
export const exclusionThresholdMw = (frequencyMhz: number, distanceMm: number, limit: 3 | 7.5) =>
  (limit * 50) / Math.sqrt(frequencyMhz / 1000) + (distanceMm - 50) * 10;

/** 47 CFR 1.1307(b)(3)(i)(B), up to 20 cm. */
export function pthMw(frequencyMhz: number, distanceMm: number) {
  const frequencyGhz = frequencyMhz / 1000;
  const erpAt20CmMw = Math.min(2040 * frequencyGhz, 3060);
  return erpAt20CmMw * (distanceMm / 200) ** -Math.log10(60 / (erpAt20CmMw * Math.sqrt(frequencyGhz)));
}

/** 47 CFR 1.1307(b)(3)(i)(C), from 300 MHz. */
export const erpThresholdW = (frequencyMhz: number, distanceM: number) =>
  0.0128 * distanceM ** 2 * Math.min(frequencyMhz, 1500);

/** RSS-102 Issue 5, 2.5.2, from 300 MHz to 6 GHz. */
export const isedEirpLimitW = (frequencyMhz: number) => 0.0131 * frequencyMhz ** 0.6834;

/** The columns for 5, 10 and 15 mm of RSS-102 Issue 5 Table 1 and Issue 6 Table 11, in mW. */
const ISED_ROWS_MHZ = [835, 1900, 2450, 3500, 5800];
const ISED_COLUMNS_MW: Record<5 | 6, Record<number, number[]>> = {
  5: { 5: [17, 7, 4, 2, 1], 10: [30, 10, 7, 6, 6], 15: [42, 18, 15, 16, 15] },
  6: { 5: [21, 6, 3, 2, 1], 10: [32, 10, 7, 6, 5], 15: [41, 18, 16, 15, 13] },
};

export function isedSarExemptionMw(issue: 5 | 6, frequencyMhz: number, distanceMm: number) {
  const column = ISED_COLUMNS_MW[issue][distanceMm]!;
  const above = ISED_ROWS_MHZ.findIndex((rowMhz) => rowMhz > frequencyMhz);
  const [lowMhz, highMhz] = [ISED_ROWS_MHZ[above - 1]!, ISED_ROWS_MHZ[above]!];
  const [lowMw, highMw] = [column[above - 1]!, column[above]!];
  return lowMw + ((highMw - lowMw) * (frequencyMhz - lowMhz)) / (highMhz - lowMhz);
}
