import { test } from '@jest/globals';
import * as mpe from '../../src/rf/mpe.js';
import { expectToPrintAs } from './worked-values.js';

test.each([
  [1, '100.0', '100.0'],
  [1.34, '100.0', '100.0'],
  [2, '45.00', '100.0'],
  [13.56, '0.9789', '4.8947'],
  [150, '0.200', '1.000'],
  [915, '0.610', '3.050'],
  [2437, '1.000', '5.000'],
  [100_000, '1.000', '5.000'],
  [0.2, 'NaN', 'NaN'],
  [100_001, 'NaN', 'NaN'],
])('the density limit at %d MHz is %s mW/cm², or %s for workers', (frequencyMhz, general, occupational) => {
  expectToPrintAs(mpe.densityLimitMwCm2(frequencyMhz, 'general'), general);
  expectToPrintAs(mpe.densityLimitMwCm2(frequencyMhz, 'occupational'), occupational);
});

test.each([
  ['general', 1, '614', '1.63'],
  ['general', 13.56, '60.767', '0.1615'],
  ['general', 150, '27.5', '0.073'],
  ['general', 915, 'NaN', 'NaN'],
  ['occupational', 2, '614', '1.63'],
  ['occupational', 10, '184.2', '0.489'],
  ['occupational', 150, '61.4', '0.163'],
] as const)('the %s field limits at %d MHz are %s V/m and %s A/m', (population, frequencyMhz, electric, magnetic) => {
  expectToPrintAs(mpe.fieldLimit(frequencyMhz, population, 'V/m'), electric);
  expectToPrintAs(mpe.fieldLimit(frequencyMhz, population, 'A/m'), magnetic);
});

test.each([
  [100, 200, '0.019894'],
  [10 ** 2.237, 200, '0.034334'],
  [2.56 * 1000, 1000, '0.020372'],
  [4 * 1000, 1000, '0.031831'],
])('%d mW at %d mm gives %s mW/cm²', (eirpMw, distanceMm, density) => {
  expectToPrintAs(mpe.densityMwCm2(eirpMw, distanceMm), density);
});

test.each([
  [1000, 1, '89.206'],
  [4000, 0.61, '228.434'],
])('%d mW falls to %d mW/cm² at %s mm', (eirpMw, limit, distanceMm) => {
  expectToPrintAs(mpe.safeDistanceMm(eirpMw, limit), distanceMm);
});

test.each([
  [96.72, 3, '1.40968'],
  [81.28, 3, '0.04028'],
  [100, 10, '33.33333'],
])('%d dBµV/m at %d m is %s mW', (fieldDbuvM, distanceM, eirpMw) => {
  expectToPrintAs(mpe.eirpFromFieldMw(10 ** (fieldDbuvM / 20) / 1e6, 1000 * distanceM), eirpMw);
});

test('61.4 V/m is 1 mW/cm²', () => expectToPrintAs(mpe.planeWaveDensityMwCm2(61.4), '1.0000'));

test.each([
  [100, 200, '0.198939'],
  [1000, 1000, '0.079576'],
])('by way of the field, %d mW at %d mm gives %s W/m²', (eirpMw, distanceMm, density) => {
  expectToPrintAs(10 * mpe.planeWaveDensityMwCm2(mpe.fieldFromEirpVm(eirpMw, distanceMm)), density);
});
