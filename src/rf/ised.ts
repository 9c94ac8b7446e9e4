/** ISED RSS-102, Issues 5 and 6. */
import { type Bands, lookUp } from './bands.js';
import { IMPEDANCE_OHM, type Population } from './mpe.js';

export type Issue = 5 | 6;

export const CONTROLLED_USE_FACTOR = 5;
export const TABLE_FREQUENCIES_MHZ = [300, 450, 835, 1900, 2450, 3500, 5800];
const TABLE_DISTANCES_MM = [5, 10, 15, 20, 25, 30, 35, 40, 45, 50];

/** Issue 5 Table 1 and Issue 6 Table 11: a row per frequency, a column per distance. */
const SAR_EXEMPTION_MW: Record<Issue, number[][]> = {
  5: [
    [71, 101, 132, 162, 193, 223, 254, 284, 315, 345],
    [52, 70, 88, 106, 123, 141, 159, 177, 195, 213],
    [17, 30, 42, 55, 67, 80, 92, 105, 117, 130],
    [7, 10, 18, 34, 60, 99, 153, 225, 316, 431],
    [4, 7, 15, 30, 52, 83, 123, 173, 235, 309],
    [2, 6, 16, 32, 55, 86, 124, 170, 225, 290],
    [1, 6, 15, 27, 41, 56, 71, 85, 97, 106],
  ],
  6: [
    [45, 116, 139, 163, 189, 216, 246, 280, 319, 362],
    [32, 71, 87, 104, 124, 147, 175, 208, 248, 296],
    [21, 32, 41, 54, 72, 96, 129, 172, 228, 298],
    [6, 10, 18, 33, 57, 92, 138, 194, 257, 323],
    [3, 7, 16, 32, 56, 89, 128, 170, 209, 245],
    [2, 6, 15, 29, 50, 72, 94, 114, 134, 158],
    [1, 5, 13, 23, 32, 41, 54, 74, 102, 128],
  ],
};

/** Linear between the points, and level beyond them. */
function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((candidate) => candidate >= x);
  if (next <= 0) return ys.at(next) ?? NaN;
  const [x0 = NaN, x1 = NaN] = xs.slice(next - 1);
  const [y0 = NaN, y1 = NaN] = ys.slice(next - 1);
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The column to use between two distances, unless the lab interpolates. */
export const shorterTableDistanceMm = (distanceMm: number): number =>
  TABLE_DISTANCES_MM.findLast((columnMm) => columnMm <= distanceMm) ?? distanceMm;

export function sarExemptionMw(frequencyMhz: number, distanceMm: number, issue: Issue): number {
  const column = SAR_EXEMPTION_MW[issue].map((row) => interpolate(TABLE_DISTANCES_MM, row, distanceMm));
  return interpolate(TABLE_FREQUENCIES_MHZ, column, frequencyMhz);
}

/** Issue 5 section 2.5.2 and Issue 6 section 6.6. */
export function eirpExemptionMw(frequencyMhz: number): number {
  if (frequencyMhz < 20) return 1000;
  if (frequencyMhz < 48) return 4490 / Math.sqrt(frequencyMhz);
  if (frequencyMhz < 300) return 600;
  return frequencyMhz < 6000 ? 13.1 * frequencyMhz ** 0.6834 : 5000;
}

const DENSITY_LIMITS_W_M2: Record<Population, Bands> = {
  general: [
    [10, 20, () => 2],
    [20, 48, (f) => 8.944 / Math.sqrt(f)],
    [48, 300, () => 1.291],
    [300, 6000, (f) => 0.02619 * f ** 0.6834],
    [6000, 150_000, () => 10],
    [150_000, 300_000, (f) => 6.67e-5 * f],
  ],
  occupational: [
    [10, 20, () => 10],
    [20, 48, (f) => 44.72 / Math.sqrt(f)],
    [48, 100, () => 6.455],
    [100, 6000, (f) => 0.6455 * Math.sqrt(f)],
    [6000, 150_000, () => 50],
    [150_000, 300_000, (f) => 3.33e-4 * f],
  ],
};

export function isedDensityLimitMwCm2(frequencyMhz: number, population: Population): number {
  return lookUp(DENSITY_LIMITS_W_M2[population], frequencyMhz) / 10;
}

/** The field limits of Table 4 are those of a plane wave at the limit of density. */
export function isedFieldLimit(frequencyMhz: number, population: Population, unit: 'V/m' | 'A/m'): number {
  const densityWM2 = 10 * isedDensityLimitMwCm2(frequencyMhz, population);
  return Math.sqrt(unit === 'V/m' ? densityWM2 * IMPEDANCE_OHM : densityWM2 / IMPEDANCE_OHM);
}

/** Whether a cell of the table of exemptions is one that was confirmed against a source. */
export const isConfirmedCell = (frequencyMhz: number, distanceMm: number, issue: Issue): boolean =>
  frequencyMhz === 2450 && (distanceMm <= 5 || (issue === 5 && distanceMm === 10));
