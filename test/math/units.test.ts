import { expect, test } from '@jest/globals';
import { dimensionOf, fromBase, isDecibel, toBase } from '../../src/math/units.js';
import { expectToPrintAs } from '../rf/worked-values.js';

test.each([
  [9.21, 'dBm', '8.3368', 'mW'],
  [-3, 'dBm', '0.5012', 'mW'],
  [50, 'mW', '16.9897', 'dBm'],
  [24, 'dBm', '0.2512', 'W'],
  [30, 'dBm', '0.000', 'dBW'],
  [250, 'µW', '0.250', 'mW'],
  [5000, 'nW', '5.000', 'µW'],
  [2, 'dBi', '1.5849', 'numeric'],
  [-1.6, 'dBi', '0.6918', 'numeric'],
  [0, 'dBd', '1.6406', 'numeric'],
  [0, 'dBd', '2.15', 'dBi'],
  [12.5, '%', '-9.0309', 'dB'],
  [2.412, 'GHz', '2412.0', 'MHz'],
  [125, 'kHz', '0.125', 'MHz'],
  [20, 'cm', '0.200', 'm'],
  [1, 'ft', '12.00', 'in'],
  [1, 'in', '25.40', 'mm'],
  [1, 'mW/cm²', '10.00', 'W/m²'],
  [1, 'W/m²', '100.0', 'µW/cm²'],
  [1, 'W/cm²', '10000000', 'mW/m²'],
  [100, 'dBµV/m', '0.100', 'V/m'],
  [1, 'mV/m', '1000', 'µV/m'],
  [0.1, 's', '100.0', 'ms'],
  [577, 'µs', '0.577', 'ms'],
])('%d %s is %s %s', (value, unit, converted, otherUnit) => {
  expectToPrintAs(fromBase(toBase(value, unit), otherUnit), converted);
});

test.each([
  ['dBm', 'power', true],
  ['mW', 'power', false],
  ['dBd', 'gain', true],
  ['W/m²', 'density', false],
  ['furlong', 'none', false],
  [undefined, 'none', false],
])('%s measures %s (in decibels: %s)', (unit, dimension, inDecibels) => {
  expect([dimensionOf(unit), isDecibel(unit)]).toEqual([dimension, inDecibels]);
});
