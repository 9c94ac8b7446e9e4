import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatNumber, readNumber, roundTo } from '../../src/math/number.js';

const SEEDED = { seed: 1, numRuns: 300 };

test.each([
  ['8.34', 8.34, 0.01, 3],
  ['2.590', 2.59, 0.001, 4],
  ['-3', -3, 1, 1],
  ['+0.0040', 0.004, 0.0001, 2],
  ['.5', 0.5, 0.1, 1],
  ['2 480', 2480, 1, 4],
  ['100,000', 100_000, 1, 6],
  ['8,34', 8.34, 0.01, 3],
  ['0,125', 0.125, 0.001, 3],
  ['1,25E-06', 1.25e-6, 1e-8, 3],
  ['3.4×10^-2', 0.034, 0.001, 2],
  ['6.67 x 10-5', 6.67e-5, 1e-7, 3],
  ['1/8', 0.125, 0, 1],
])('%s is %d, in steps of %d, with %d digits', (text, value, step, significantDigits) => {
  expect(readNumber(text)).toEqual({ value, step, significantDigits });
});

test('1,545 depends on whether the document writes decimal commas', () => {
  expect([readNumber('1,545')?.value, readNumber('1,545', true)?.value]).toEqual([1545, 1.545]);
});

test.each(['', '-', 'mW', '1.2.3', '1,2,3', '1/0', '1e999', 'Infinity', '0x10'])('"%s" is no number', (text) => {
  expect(readNumber(text)).toBeUndefined();
});

test('a number is read back with the precision it was printed at', () => {
  const printed = fc.tuple(fc.double({ min: -1e6, max: 1e6, noNaN: true }), fc.nat(6));
  fc.assert(
    fc.property(printed, ([value, decimals]) => {
      const text = value.toFixed(decimals);
      const reading = { value: Number(text), step: expect.closeTo(10 ** -decimals, 12) };
      expect(readNumber(text)).toMatchObject(reading);
      expect(readNumber(text.replace('.', ','), true)).toMatchObject(reading);
    }),
    SEEDED,
  );
});

test('any text gives a finite reading or none', () => {
  const numberLike = fc.string({ unit: fc.constantFrom(...'0119.,-+eE×^/: ') });
  const examples: [string, boolean][] = [
    ['1/2.3.4', false],
    ['0e999', false],
  ];
  fc.assert(
    fc.property(fc.oneof(numberLike, fc.string({ unit: 'binary' })), fc.boolean(), (text, decimalComma) =>
      Object.values(readNumber(text, decimalComma) ?? {}).every(Number.isFinite),
    ),
    { ...SEEDED, numRuns: 2000, examples },
  );
});

test.each([
  [0.1 + 0.2, '0.3'],
  [2.590512, '2.5905'],
  [1234567.8, '1234568'],
  [-0.000354321, '-0.00035432'],
])('%d is shown as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [1.005, 2, 1.01],
  [2.5, 0, 3],
  [2.5905, 1, 2.6],
])('%d to %d decimals is %d', (value, decimals, rounded) => {
  expect(roundTo(value, decimals)).toBe(rounded);
});
