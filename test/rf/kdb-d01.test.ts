import { describe, expect, test } from '@jest/globals';
import * as d01 from '../../src/rf/kdb-d01.js';
import { expectToPrintAs, rowsOf } from './worked-values.js';

const APPENDIX_A = rowsOf(`
    MHz    5   10   15   20   25   30   35   40   45   50
    150   39   77  116  155  194  232  271  310  349  387
    300   27   55   82  110  137  164  192  219  246  274
    450   22   45   67   89  112  134  157  179  201  224
    835   16   33   49   66   82   98  115  131  148  164
    900   16   32   47   63   79   95  111  126  142  158
   1500   12   24   37   49   61   73   86   98  110  122
   1900   11   22   33   44   54   65   76   87   98  109
   2450   10   19   29   38   48   57   67   77   86   96
   3600    8   16   24   32   40   47   55   63   71   79
   5200    7   13   20   26   33   39   46   53   59   66
   5400    6   13   19   26   32   39   45   52   58   65
   5800    6   12   19   25   31   37   44   50   56   62
`);
const APPENDIX_B = rowsOf(`
    MHz   50   60   70  100  150  190
    100  474  481  487  507  541  567
    835  164  220  275  442  721  943
   1900  109  209  309  609 1109 1509
   2450   96  196  296  596 1096 1496
   5800   62  162  262  562 1062 1462
`);
/** 25 mm stands for the column "<50". The printed 50 mm column is not halved, so it is read just beyond 50. */
const APPENDIX_C = rowsOf(`
    MHz   25   50   60  100  190
    100  237  474  481  507  567
     50  308  617  625  660  738
     10  474  948  961 1015 1135
      1  711 1422 1442 1522 1702
    0.1  948 1896 1923 2029 2269
   0.01 1185 2370 2403 2537 2837
`);

test.each([
  [8.34, 5, 2412, '2.5905', 2.5],
  [9.55, 5, 2402, '2.9602', 3.1],
  [6.4, 0, 5825, '3.0893', 2.9],
  [24, 12.4, 2300, '2.9353', 3.0],
  [0.4, 5, 2402, '0.1240', 0],
])('%d mW at %d mm and %d MHz gives %s, or %d by the rule', (powerMw, distanceMm, frequencyMhz, unrounded, byRule) => {
  expectToPrintAs(d01.exclusionValue(powerMw, distanceMm, frequencyMhz), unrounded);
  expect(d01.exclusionValueByRule(powerMw, distanceMm, frequencyMhz)).toBe(byRule);
});

test('a value halfway between two decimals rounds up', () => {
  expect(d01.exclusionValueByRule(61, 20, 1000)).toBe(3.1);
});

describe('power thresholds', () => {
  test.each(APPENDIX_A)('Appendix A at $frequencyMhz MHz', ({ frequencyMhz, distancesMm, cellsMw }) => {
    expect(distancesMm.map((mm) => Math.round(d01.exclusionThresholdMw(frequencyMhz, mm, 3)))).toEqual(cellsMw);
  });

  test.each(APPENDIX_B)('Appendix B at $frequencyMhz MHz, within 1 mW', ({ frequencyMhz, distancesMm, cellsMw }) => {
    for (const [column, mm] of distancesMm.entries())
      expect(Math.abs(d01.exclusionThresholdMw(frequencyMhz, mm, 3) - cellsMw[column]!)).toBeLessThanOrEqual(1);
  });

  test.each(APPENDIX_C.slice(1))(
    'Appendix C at $frequencyMhz MHz, within 0.2%',
    ({ frequencyMhz, distancesMm, cellsMw }) => {
      for (const [column, mm] of distancesMm.entries())
        expect(Math.abs(d01.exclusionThresholdMw(frequencyMhz, mm + 1e-6, 3) / cellsMw[column]! - 1)).toBeLessThan(
          0.002,
        );
    },
  );

  test.each([
    [835, 60, 3, '219.819'],
    [2450, 100, 3, '595.831'],
    [2450, 100, 7.5, '739.579'],
    [100, 50, 3, '474.342'],
    [13.56, 5, 3, '442.974'],
    [13.56, 50, 3, '442.974'],
    [13.56, 100, 3, '948.205'],
    [13.56, 200, 3, 'NaN'],
  ])('%d MHz at %d mm with a limit of %d gives %s mW', (frequencyMhz, distanceMm, limit, thresholdMw) => {
    expectToPrintAs(d01.exclusionThresholdMw(frequencyMhz, distanceMm, limit), thresholdMw);
  });
});

test.each([
  [8, 5, 2412, false, '0.3313'],
  [8, 2, 2412, false, '0.3313'],
  [8, 5, 2412, true, '0.1325'],
  [4, 10, 2480, false, '0.0840'],
  [8, 51, 2412, false, '0.4000'],
  [8, 51, 2412, true, '1.0000'],
])(
  'estimated SAR of %d mW at %d mm and %d MHz (10-g: %s) is %s W/kg',
  (powerMw, distanceMm, frequencyMhz, is10g, sar) => {
    expectToPrintAs(d01.estimatedSarWKg(powerMw, distanceMm, frequencyMhz, is10g), sar);
  },
);

test.each([
  [60, '0.0386'],
  [53, '0.0437'],
  [40, '0.0579'],
])('SPLSR of 1.75 W/kg at %d mm is %s', (separationMm, ratio) => {
  expectToPrintAs(d01.splsr(1.75, separationMm), ratio);
});
