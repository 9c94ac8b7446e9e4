/** Aperture antennas by OET Bulletin 65, section 2. `powerMw` is the power at the feed. */

const MM2_PER_CM2 = 100;

export const apertureAreaMm2 = (diameterMm: number): number => (Math.PI * diameterMm ** 2) / 4;

/** P/A, which holds between the reflector and the ground. The surface has four times as much. */
export const meanDensityMwCm2 = (powerMw: number, areaMm2: number): number => (MM2_PER_CM2 * powerMw) / areaMm2;

export const nearFieldExtentMm = (diameterMm: number, wavelengthMm: number): number =>
  diameterMm ** 2 / (4 * wavelengthMm);

export const farFieldStartMm = (diameterMm: number, wavelengthMm: number): number =>
  (0.6 * diameterMm ** 2) / wavelengthMm;

export const nearFieldDensityMwCm2 = (powerMw: number, diameterMm: number, efficiency: number): number =>
  4 * efficiency * meanDensityMwCm2(powerMw, apertureAreaMm2(diameterMm));

export const apertureEfficiency = (gain: number, wavelengthMm: number, diameterMm: number): number =>
  (gain * wavelengthMm ** 2) / (Math.PI * diameterMm) ** 2;

/** One diameter or more from the beam, the density is this many times lower. */
export const OFF_AXIS_FACTOR = 100;
