import { describe, expect, test } from '@jest/globals';
import { erpThresholdMw, EXTREMITY_FACTOR, nearFieldDistanceMm, pthMw } from '../../src/rf/exemptions.js';
import { expectToPrintAs, rowsOf } from './worked-values.js';

const TABLE_B2 = rowsOf(`
    MHz    5   10   15   20   25   30   35   40   45   50
    300   39   65   88  110  129  148  166  184  201  217
    450   22   44   67   89  112  135  158  180  203  226
    835    9   25   44   66   90  116  145  175  207  240
   1900    3   12   26   44   66   92  122  157  195  236
   2450    3   10   22   38   59   83  111  143  179  219
   3600    2    8   18   32   49   71   96  125  158  195
   5800    1    6   14   25   40   58   80  106  136  169
`);

describe('Pth', () => {
  test.each([
    [2480, 5, '2.7172'],
    [2480, 2, '2.7172'],
    [450, 10, '44.3725'],
    [5800, 5, '1.3758'],
    [915, 300, '1866.6'],
    [6000, 400, '3060'],
    [299, 10, 'NaN'],
    [6001, 10, 'NaN'],
    [2450, 401, 'NaN'],
  ])('%d MHz at %d mm gives %s mW', (frequencyMhz, distanceMm, thresholdMw) => {
    expectToPrintAs(pthMw(frequencyMhz, distanceMm), thresholdMw);
  });

  test.each([
    [5, '6.7930'],
    [10, '25.4369'],
  ])('an extremity at 2480 MHz and %d mm may have %s mW', (distanceMm, thresholdMw) => {
    expectToPrintAs(EXTREMITY_FACTOR * pthMw(2480, distanceMm), thresholdMw);
  });

  test.each(TABLE_B2)('Table B.2 at $frequencyMhz MHz', ({ frequencyMhz, distancesMm, cellsMw }) => {
    expect(distancesMm.map((mm) => Math.round(pthMw(frequencyMhz, mm)))).toEqual(cellsMw);
  });
});

describe('threshold ERP', () => {
  test.each([
    [2450, 0.2, '0.768'],
    [915, 0.2, '0.46848'],
    [444, 1, '5.6832'],
    [144, 1, '3.83'],
    [10, 10, '3450'],
    [1, 50, '4800000'],
    [300, 1, '3.83'],
    [0.2, 300, 'NaN'],
  ])('%d MHz at %d m gives %s W', (frequencyMhz, distanceM, thresholdW) => {
    expectToPrintAs(erpThresholdMw(frequencyMhz, 1000 * distanceM) / 1000, thresholdW);
  });

  test('λ/2π at 144 MHz is 331.3 mm', () => expectToPrintAs(nearFieldDistanceMm(144), '331.3'));
});
