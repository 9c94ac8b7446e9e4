/** The figures that the rules themselves print, and that exhibits quote without meaning their device. */

/** The edges of the rows of the limit tables. */
export const RANGE_EDGES_MHZ = [
  ...[0.003, 0.1, 0.3, 1, 1.1, 1.29, 1.34, 3, 10, 20, 30, 48, 100, 300, 400, 1500, 2000, 6000],
  ...[10_000, 15_000, 100_000, 150_000, 300_000],
];

const FIGURES = new Set([
  ...RANGE_EDGES_MHZ,
  // 47 CFR 1.1310: fields, densities, averaging times and SAR.
  ...[614, 1.63, 1842, 4.89, 900, 61.4, 0.163, 824, 2.19, 180, 27.5, 0.073, 0.2, 5, 6, 50, 150],
  ...[0.08, 0.4, 1.6, 4, 8],
  // 47 CFR 1.1307(b)(3) and the former 2.1091(c).
  ...[2040, 3060, 60, 0.5, 40, 1.5, 1920, 3450, 3.83, 0.0128, 19.2, 2, 2.5, 1.92, 3.45],
  // The table of distances λ/2π beside the ERP thresholds.
  ...[159, 35.6, 31.8],
  // KDB 447498 and 680106.
  ...[7.5, 18.75, 0.04, 200, 0.815, 307],
  // RSS-102.
  ...[
    0.02619, 0.6834, 0.0131, 1.31, 4.49, 22.48, 0.6, 8.944, 1.291, 0.6455, 6.455, 44.72, 6.67e-5, 3.33e-4, 6.67, 3.33,
  ],
  ...[83, 90, 87, 0.73, 27.46, 0.0728, 58.07, 0.154, 0.25, 22.06, 0.05852, 3.142, 0.3417, 0.008335, 0.158, 4.21e-4],
  ...[616_000, 1.2, 170, 193, 129.8, 0.3444, 49.33, 0.1309, 15.6, 0.04138, 137, 0.364, 0.354, 9.4e-4],
  // Recommendation 1999/519/EC.
  ...[28, 61, 1.375, 0.0037, 0.16, 0.025, 0.8, 3.2, 6.25, 0.92, 0.092, 0.0046, 1.05],
  // OET Bulletin 65, and the constants of the conversions.
  ...[377, 3770, 37.7, 120, 2.56, 0.282, 2.15, 2.14, 2.17, 2.2, 1.64, 104.7, 104.77, 104.8, 95.2, 95.23, 1.25, 1000],
]);

/** A figure that has one of these kinds of unit is quoted only if the rules print it with such a unit. */
const FIGURES_BY_DIMENSION: Partial<Record<string, readonly number[]>> = {
  density: [
    0.2, 1, 2, 5, 10, 50, 100, 180, 900, 1000, 300, 1500, 1.291, 6.455, 8.944, 44.72, 0.02619, 0.6455, 0.6834, 377,
    3770,
  ],
  power: [
    1, 20, 60, 0.6, 1.5, 3, 5, 2040, 3060, 1920, 3450, 3.83, 0.0128, 19.2, 4.49, 22.48, 0.0131, 1.31, 0.6834, 1000, 30,
  ],
};

const PI_MULTIPLES = [Math.PI, 2 * Math.PI, 4 * Math.PI];

/** `step` is the size of the last printed digit, to which π may be cut. */
export function isFigureOfRules(figure: number, step: number, dimension = 'none'): boolean {
  const ofDimension = FIGURES_BY_DIMENSION[dimension];
  if (ofDimension) return ofDimension.includes(figure);
  return FIGURES.has(Math.abs(figure)) || (step <= 0.01 && PI_MULTIPLES.some((pi) => Math.abs(pi - figure) <= step));
}
