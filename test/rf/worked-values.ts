import { expect } from '@jest/globals';

/** Worked values are strings, so that each is compared to the digits it is given with. */
export function expectToPrintAs(actual: number, printed: string) {
  expect(actual.toFixed(printed.split('.')[1]?.length ?? 0)).toBe(printed);
}

/** Reads a table whose first line holds distances in mm, and whose other lines start with a frequency in MHz. */
export function rowsOf(text: string) {
  const lines = text.trim().split('\n');
  const [header, ...rows] = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return rows.map(([frequencyMhz, ...cellsMw]) => ({
    frequencyMhz: frequencyMhz!,
    distancesMm: header!.slice(1),
    cellsMw,
  }));
}
