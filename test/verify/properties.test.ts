import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  auditText,
  exclusionExhibit,
  exclusionTable,
  mpeExhibit,
  mpeTable,
  statedWith,
} from '../support/audit-text.js';

const SEEDED = { seed: 447498, numRuns: 20, includeErrorInReport: true };

const hundredths = (min: number, max: number) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((count) => count / 100);

interface Channel {
  frequencyMhz: number;
  powerDbm: number;
  gainDbi: number;
  distanceMm: number;
}

const channels = fc.uniqueArray(
  fc.record({
    frequencyMhz: fc.constantFrom(2412, 2437, 2462, 5180, 5500, 5825),
    powerDbm: hundredths(0, 7),
    gainDbi: hundredths(-2, 6),
    distanceMm: fc.constantFrom(5, 10, 15),
  }),
  { minLength: 1, maxLength: 6, selector: ({ frequencyMhz }) => frequencyMhz },
);

/** Prints a derived number, and gives the value that the next step starts from. */
type Print = (value: number) => [text: string, carried: number];

function exclusionFigures({ frequencyMhz, powerDbm, distanceMm }: Channel, print: Print) {
  const [mw, powerMw] = print(10 ** (powerDbm / 10));
  const [value] = print((powerMw / distanceMm) * Math.sqrt(frequencyMhz / 1000));
  return { dbm: powerDbm.toFixed(2), mw, value };
}

const WRITERS: Record<string, (channels: Channel[], print: Print) => string> = {
  'an exclusion table': (rows, print) =>
    exclusionExhibit(
      exclusionTable(
        ...rows.map((row) => {
          const { dbm, mw, value } = exclusionFigures(row, print);
          return `Wi-Fi | ${row.frequencyMhz} | ${dbm} | ${mw} | ${row.distanceMm} | ${value} | 3.0 | Pass`;
        }),
      ),
    ),
  'an MPE table': (rows, print) =>
    mpeExhibit(
      mpeTable(
        ...rows.map(({ frequencyMhz, powerDbm, gainDbi }) => {
          const mobileDbm = powerDbm + 18;
          const [mw, powerMw] = print(10 ** (mobileDbm / 10));
          const [numeric, gain] = print(10 ** (gainDbi / 10));
          const [density] = print((powerMw * gain) / (4 * Math.PI * 20 ** 2));
          return `Wi-Fi | ${frequencyMhz} | ${mobileDbm.toFixed(2)} | ${mw} | ${gainDbi.toFixed(2)} | ${numeric} | 20 | ${density} | 1.0 | Pass`;
        }),
      ),
    ),
  'a prose chain': (rows, print) =>
    exclusionExhibit(
      ...rows.map((row) => {
        const { dbm, mw, value } = exclusionFigures(row, print);
        return `At ${row.frequencyMhz} MHz the power is ${dbm} dBm = ${mw} mW.\nResult: (${mw} mW / ${row.distanceMm} mm) × √${row.frequencyMhz / 1000} GHz = ${value} < 3.0`;
      }),
    ),
};

function printer(digits: number, carriesRounded: boolean): Print {
  return (value) => {
    const text = value.toFixed(Math.max(0, digits - 1 - Math.floor(Math.log10(value))));
    return [text, carriesRounded ? Number(text) : value];
  };
}

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  test('never mismatches when computed correctly, at any precision', () =>
    fc.assert(
      fc.asyncProperty(channels, fc.integer({ min: 1, max: 7 }), fc.boolean(), async (rows, digits, carriesRounded) => {
        const text = write(rows, printer(digits, carriesRounded));
        const result = await auditText(text);
        expect({ text, wrong: statedWith('mismatch', result), open: statedWith('unchecked', result) }).toEqual({
          text,
          wrong: [],
          open: [],
        });
      }),
      SEEDED,
    ));

  test('always mismatches when one derived number is changed beyond its rounding', () => {
    const factors = fc.oneof(hundredths(0.3, 0.9), hundredths(1.1, 4), fc.constantFrom(0.1, 10));
    return fc.assert(
      fc.asyncProperty(
        channels,
        fc.integer({ min: 3, max: 6 }),
        fc.boolean(),
        fc.nat(),
        factors,
        async (rows, digits, carriesRounded, pick, factor) => {
          const print = printer(digits, carriesRounded);
          let count = 0;
          write(rows, (value) => {
            count++;
            return print(value);
          });
          let countdown = pick % count;
          let changed = '';
          const text = write(rows, (value) => {
            if (countdown-- !== 0) return print(value);
            [changed] = print(value * factor);
            return [changed, Number(changed)];
          });
          expect({ text, wrong: statedWith('mismatch', await auditText(text)) }).toEqual({ text, wrong: [changed] });
        },
      ),
      SEEDED,
    );
  });
});
