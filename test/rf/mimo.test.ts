import { test } from '@jest/globals';
import { correlatedGain, uncorrelatedGain } from '../../src/rf/mimo.js';
import { expectToPrintAs } from './worked-values.js';

test.each([
  [[3, 3], '6.0103', '3.0000'],
  [[2, 5], '6.6392', '3.7540'],
  [[3, 3, 3, 3], '9.0206', '3.0000'],
])('antennas of %j dBi give %s dBi correlated and %s dBi uncorrelated', (gainsDbi, correlated, uncorrelated) => {
  const gains = gainsDbi.map((dbi) => 10 ** (dbi / 10));
  expectToPrintAs(10 * Math.log10(correlatedGain(...gains)), correlated);
  expectToPrintAs(10 * Math.log10(uncorrelatedGain(...gains)), uncorrelated);
});
