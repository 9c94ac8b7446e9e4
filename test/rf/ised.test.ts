import { describe, expect, test } from '@jest/globals';
import { eirpExemptionMw, isedDensityLimitMwCm2, sarExemptionMw, shorterTableDistanceMm } from '../../src/rf/ised.js';
import { expectToPrintAs, rowsOf } from './worked-values.js';

const SAR_TABLES = {
  5: rowsOf(`
    MHz    5   10   15   20   25   30   35   40   45   50
    300   71  101  132  162  193  223  254  284  315  345
    450   52   70   88  106  123  141  159  177  195  213
    835   17   30   42   55   67   80   92  105  117  130
   1900    7   10   18   34   60   99  153  225  316  431
   2450    4    7   15   30   52   83  123  173  235  309
   3500    2    6   16   32   55   86  124  170  225  290
   5800    1    6   15   27   41   56   71   85   97  106
`),
  6: rowsOf(`
    MHz    5   10   15   20   25   30   35   40   45   50
    300   45  116  139  163  189  216  246  280  319  362
    450   32   71   87  104  124  147  175  208  248  296
    835   21   32   41   54   72   96  129  172  228  298
   1900    6   10   18   33   57   92  138  194  257  323
   2450    3    7   16   32   56   89  128  170  209  245
   3500    2    6   15   29   50   72   94  114  134  158
   5800    1    5   13   23   32   41   54   74  102  128
`),
};

describe.each([5, 6] as const)('the SAR exemption table of Issue %d', (issue) => {
  test.each(SAR_TABLES[issue])('at $frequencyMhz MHz', ({ frequencyMhz, distancesMm, cellsMw }) => {
    expect(distancesMm.map((mm) => sarExemptionMw(frequencyMhz, mm, issue))).toEqual(cellsMw);
  });
});

test.each([
  [5, 2402, 5, '4.2618'],
  [5, 2480, 5, '3.9429'],
  [5, 915, 10, '28.4977'],
  [5, 100, 2, '71.0'],
  [5, 5900, 120, '106.0'],
  [6, 2402, 5, '3.2618'],
  [6, 2480, 5, '2.9714'],
  [6, 2450, 7, '4.6'],
] as const)('Issue %d exempts, at %d MHz and %d mm, %s mW', (issue, frequencyMhz, distanceMm, limitMw) => {
  expectToPrintAs(sarExemptionMw(frequencyMhz, distanceMm, issue), limitMw);
});

test('the shorter distance may be used between two columns', () => {
  expect(sarExemptionMw(2450, shorterTableDistanceMm(7), 6)).toBe(3);
});

test.each([
  [13.56, '1.0'],
  [27, '0.8641'],
  [48, '0.6000'],
  [902, '1.3704'],
  [2402, '2.6764'],
  [5180, '4.5253'],
  [6000, '5.000'],
])('the EIRP exemption at %d MHz is %s W', (frequencyMhz, limitW) => {
  expectToPrintAs(eirpExemptionMw(frequencyMhz) / 1000, limitW);
});

test.each([
  [13.56, '2.000'],
  [25, '1.7888'],
  [150, '1.291'],
  [902, '2.7398'],
  [2402, '5.3508'],
  [5180, '9.0471'],
  [60_000, '10.00'],
  [200_000, '13.34'],
  [5, 'NaN'],
])('the public density limit at %d MHz is %s W/m²', (frequencyMhz, limitWM2) => {
  expectToPrintAs(10 * isedDensityLimitMwCm2(frequencyMhz, 'general'), limitWM2);
});
