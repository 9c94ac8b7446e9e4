/**
 * Every unit converts to a linear base: mW, MHz, mm, mW/cm², V/m, A/m, W/kg, ms or a plain ratio. Adding decibels is
 * then multiplying, and one formula serves whichever unit a lab prints.
 */
export type Dimension =
  | 'power'
  | 'frequency'
  | 'length'
  | 'area'
  | 'density'
  | 'field'
  | 'magnetic-field'
  | 'sar'
  | 'gain'
  | 'decibel'
  | 'percent'
  | 'time'
  | 'none';

interface Unit {
  dimension: Dimension;
  /** The base amount of one unit, or of 0 dB. */
  scale: number;
  /** 10 for a power in decibels, 20 for a field. */
  decibelsPerDecade?: number;
}

const PLAIN: Unit = { dimension: 'none', scale: 1 };

const UNITS = new Map<string, Unit>([
  ['dBm', { dimension: 'power', scale: 1, decibelsPerDecade: 10 }],
  ['dBW', { dimension: 'power', scale: 1000, decibelsPerDecade: 10 }],
  ['kW', { dimension: 'power', scale: 1e6 }],
  ['W', { dimension: 'power', scale: 1000 }],
  ['mW', { dimension: 'power', scale: 1 }],
  ['µW', { dimension: 'power', scale: 1e-3 }],
  ['nW', { dimension: 'power', scale: 1e-6 }],
  ['GHz', { dimension: 'frequency', scale: 1000 }],
  ['MHz', { dimension: 'frequency', scale: 1 }],
  ['kHz', { dimension: 'frequency', scale: 1e-3 }],
  ['mm', { dimension: 'length', scale: 1 }],
  ['cm', { dimension: 'length', scale: 10 }],
  ['m', { dimension: 'length', scale: 1000 }],
  ['in', { dimension: 'length', scale: 25.4 }],
  ['ft', { dimension: 'length', scale: 304.8 }],
  ['cm²', { dimension: 'area', scale: 100 }],
  ['m²', { dimension: 'area', scale: 1e6 }],
  ['mW/cm²', { dimension: 'density', scale: 1 }],
  ['µW/cm²', { dimension: 'density', scale: 1e-3 }],
  ['W/cm²', { dimension: 'density', scale: 1000 }],
  ['W/m²', { dimension: 'density', scale: 0.1 }],
  ['mW/m²', { dimension: 'density', scale: 1e-4 }],
  ['dBµV/m', { dimension: 'field', scale: 1e-6, decibelsPerDecade: 20 }],
  ['V/m', { dimension: 'field', scale: 1 }],
  ['mV/m', { dimension: 'field', scale: 1e-3 }],
  ['µV/m', { dimension: 'field', scale: 1e-6 }],
  ['A/m', { dimension: 'magnetic-field', scale: 1 }],
  // In air, a flux density stands for the field B/µ0.
  ['µT', { dimension: 'magnetic-field', scale: 1 / (0.4 * Math.PI) }],
  ['W/kg', { dimension: 'sar', scale: 1 }],
  ['dBi', { dimension: 'gain', scale: 1, decibelsPerDecade: 10 }],
  ['dBd', { dimension: 'gain', scale: 10 ** 0.215, decibelsPerDecade: 10 }],
  ['numeric', { dimension: 'gain', scale: 1 }],
  ['dB', { dimension: 'decibel', scale: 1, decibelsPerDecade: 10 }],
  ['%', { dimension: 'percent', scale: 0.01 }],
  ['s', { dimension: 'time', scale: 1000 }],
  ['ms', { dimension: 'time', scale: 1 }],
  ['µs', { dimension: 'time', scale: 1e-3 }],
]);

const unitNamed = (name = ''): Unit => UNITS.get(name) ?? PLAIN;

export const dimensionOf = (unit: string | undefined): Dimension => unitNamed(unit).dimension;
export const isDecibel = (unit: string | undefined): boolean => unitNamed(unit).decibelsPerDecade !== undefined;

export function toBase(value: number, unit: string | undefined): number {
  const { scale, decibelsPerDecade } = unitNamed(unit);
  return scale * (decibelsPerDecade ? 10 ** (value / decibelsPerDecade) : value);
}

export function fromBase(base: number, unit: string | undefined): number {
  const { scale, decibelsPerDecade } = unitNamed(unit);
  return decibelsPerDecade ? decibelsPerDecade * Math.log10(base / scale) : base / scale;
}

/** The linear units of a dimension. */
export const unitsOf = (dimension: Dimension): string[] =>
  [...UNITS].filter(([, unit]) => unit.dimension === dimension && !unit.decibelsPerDecade).map(([name]) => name);
