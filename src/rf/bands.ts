/** The rows of a limit table: from and to in MHz, both included, and the limit as a function of MHz. */
export type Bands = readonly (readonly [number, number, (frequencyMhz: number) => number])[];

/** Where two rows share an endpoint the lower limit holds. NaN outside the table. */
export function lookUp(bands: Bands, frequencyMhz: number): number {
  const rows = bands.filter(([fromMhz, toMhz]) => fromMhz <= frequencyMhz && frequencyMhz <= toMhz);
  return rows.length === 0 ? NaN : Math.min(...rows.map(([, , limit]) => limit(frequencyMhz)));
}
