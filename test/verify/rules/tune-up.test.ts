import { exclusionExhibit, exclusionTable, table } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const tuned = (measuredDbm: string) =>
  exclusionExhibit(
    table(
      'Frequency (MHz) | Measured power (dBm) | Tune-up power (dBm) | Max tune-up power (mW) | Distance (mm) | Calculated value | Limit',
      `2440 | ${measuredDbm} | 8±1 | 7.94 | 5 | 2.48 | 3.0`,
    ),
  );

testNote('tune-up-below-measured', {
  valid: { 'measured within the range': tuned('8.70'), 'measured at the maximum': tuned('9.00') },
  invalid: { 'measured above the maximum': [tuned('9.40'), /9\.40 dBm .*9 dBm/] },
});

const fromPower = (value: string) =>
  exclusionExhibit(
    table(
      'Frequency (MHz) | Measured power (dBm) | Tune-up power (dBm) | Distance (mm) | Calculated value | Limit',
      `2440 | 7.31 | 8±1 | 5 | ${value} | 3.0`,
    ),
  );

testNote('tune-up-not-used', {
  // 9 dBm is 7.943 mW and 7.31 dBm is 5.383 mW; each times √2.44 / 5.
  valid: { 'from the top of the range': fromPower('2.48') },
  invalid: { 'from the measured power': [fromPower('1.68'), /from 7\.31 dBm, not from .* 9 dBm/] },
});

testNote('tune-up-absent', {
  valid: {
    'a tolerance is applied': tuned('8.70'),
    'far below the limit': exclusionExhibit(exclusionTable('BLE | 2402 | 3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass')),
  },
  invalid: {
    'within 1 dB of the limit': [
      exclusionExhibit(exclusionTable('BLE | 2402 | 9.50 | 8.91 | 5 | 2.76 | 3.0 | Pass')),
      /no tune-up/,
    ],
  },
});
