import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { auditText } from '../support/audit-text.js';
import { aligned, ruled } from './forms.js';

const SEEDED = { seed: 65, numRuns: 15, includeErrorInReport: true };
const ENTRIES = ['verified', 'input', 'quoted', 'other', 'wrong', 'doubted', 'unexplained'] as const;

/** Has a result, so that the document is an exhibit whatever follows. */
const OPENING = `RF exposure evaluation

At 2437 MHz the EIRP is 100 mW and the distance is 20 cm. The power density is 0.0199 mW/cm².`;

const KNOWN_HEADERS = [
  ...['Frequency (MHz)', 'Power (dBm)', 'Power (mW)', 'Antenna gain (dBi)', 'Distance (cm)', 'Duty cycle (%)'],
  ...['Power density (mW/cm²)', 'Limit (mW/cm²)', 'Result', 'Ratio', 'Channel'],
];
/** Words that suggest a table which is not the device's. */
const MISLEADING_HEADERS = [
  ...['Uncertainty', 'Expanded uncertainty (dB)', 'Averaging time (minutes)', 'Limit f/1500', 'Frequency range (MHz)'],
  ...['Serial number', 'Calibration due', 'Revision', 'Page', 'Temperature (°C)'],
];

const headers = fc.oneof(
  fc.constantFrom(...KNOWN_HEADERS),
  fc.constantFrom(...MISLEADING_HEADERS),
  fc.stringMatching(/^[BKVZ][aeiou][bkvz][aeiou][jqx]$/),
  fc.constant(''),
);

const numbers = fc
  .tuple(fc.integer({ min: 1, max: 5999 }), fc.integer({ min: 0, max: 4 }))
  .map(([digits, decimals]) => (digits / 10 ** decimals).toFixed(decimals));

/** A header, then rows of numbers. */
const grids = fc.integer({ min: 2, max: 6 }).chain((width) => {
  const rowOf = (cells: fc.Arbitrary<string>) => fc.array(cells, { minLength: width, maxLength: width });
  return fc
    .tuple(rowOf(headers), fc.array(rowOf(numbers), { minLength: 1, maxLength: 4 }))
    .map(([header, rows]) => [header, ...rows]);
});

const pairedWithHeaders =
  (pair: (header: string, number: string) => string, separator: string) =>
  ([header, ...rows]: string[][]) =>
    rows.map((row) => row.map((number, column) => pair(header![column]!, number)).join(separator)).join('\n\n');

const WRITERS: Record<string, (grid: string[][]) => string> = {
  'a ruled table': ruled,
  'an aligned table': aligned,
  'a table with tabs': (grid) => grid.map((row) => row.join('\t')).join('\n'),
  'a table with no header': (grid) => aligned(grid.slice(1)),
  'a table with one cell to a line': (grid) => grid.flat().join('\n'),
  'a list': pairedWithHeaders((header, number) => `${header}: ${number}`, '\n'),
  prose: pairedWithHeaders((header, number) => `The ${header || 'figure'} is ${number} here.`, ' '),
};

const numbersIn = (text: string) => (text.match(/\d+(\.\d+)?/g) ?? []).sort();

test.each(Object.entries(WRITERS))('each number in %s has one entry, whatever the headers say', (_, write) =>
  fc.assert(
    fc.asyncProperty(
      grids.map((grid) => `${OPENING}\n\n${write(grid)}\n`),
      async (text) => {
        const { coverage, ledger = [] } = await auditText(text);
        const printed = numbersIn(text);
        expect(ledger.map((line) => line.text).sort()).toEqual(printed);
        const counts = ENTRIES.map((entry) => [entry, ledger.filter((line) => line.entry === entry).length] as const);
        expect(coverage).toEqual({ numbers: printed.length, ...Object.fromEntries(counts) });
        expect(counts.reduce((sum, [, count]) => sum + count, 0)).toBe(printed.length);
      },
    ),
    SEEDED,
  ),
);
