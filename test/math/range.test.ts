import { expect, test } from '@jest/globals';
import { exactly, overlaps, rangeThrough, spanning } from '../../src/math/range.js';

test.each([
  ['that cross', spanning(1, 3), spanning(2, 4), true],
  ['that touch', spanning(1, 2), spanning(2, 3), true],
  ['one inside the other', spanning(4, 1), exactly(2), true],
  ['apart by floating-point error', exactly(0.1 + 0.2), exactly(0.3), true],
  ['apart by a printable digit', exactly(0.30000001), exactly(0.3), false],
  ['apart and tiny', exactly(1e-15), exactly(2e-15), false],
  ['of which one is undefined', exactly(NaN), spanning(0, 1), false],
  ['of which one is infinite', exactly(Infinity), spanning(0, 1), false],
])('ranges %s', (_, a, b, doOverlap) => {
  expect([overlaps(a, b), overlaps(b, a)]).toEqual([doOverlap, doOverlap]);
});

test('a range passes through rising, falling and exact inputs', () => {
  expect(rangeThrough((a, b, c) => (a / b) * c, [spanning(8, 10), spanning(2, 4), exactly(3)])).toEqual({
    low: 6,
    high: 15,
  });
  expect(rangeThrough((a, b) => a - b, [spanning(-2, -1), spanning(1, 2)])).toEqual({ low: -4, high: -2 });
});
