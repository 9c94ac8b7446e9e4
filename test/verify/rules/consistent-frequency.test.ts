import { exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (frequencyGhz: string) =>
  exclusionExhibit(
    table('Mode | Frequency (MHz) | Power (dBm) | Power (mW)', 'BLE | 2402 | 3.00 | 2.00', 'BLE | 2426 | 4.00 | 2.51'),
    'At 2.402 GHz the power is 3.00 dBm = 2.00 mW, so (2.00/5) × √2.402 = 0.620 ≤ 3.0.',
    `At ${frequencyGhz} GHz the power is 4.00 dBm = 2.51 mW, so (2.51/5) × √2.426 = 0.782 ≤ 3.0.`,
  );

// Midway between 2402 and 2480 MHz is 2441, where Bluetooth LE has no channel.
const band = (centreMhz: string) =>
  exclusionExhibit(
    table(
      'Low frequency (MHz) | High frequency (MHz) | Center frequency (MHz) | Power (dBm) | Power (mW)',
      `2402 | 2480 | ${centreMhz} | 3.00 | 2.00`,
    ),
  );

testRule('consistent-frequency', {
  valid: {
    'the same in row, prose and formula': [exhibit('2.426'), '2.426'],
    'the centre of a band': [band('2441'), '2441'],
    'the channel below the centre': [band('2440'), '2440'],
    'the channel above the centre': [band('2442'), '2442'],
  },
  invalid: {
    'a dropped digit': {
      text: exhibit('2.26'),
      stated: '2.26',
      expected: 2.426,
      cause: /dropped/,
      changesVerdict: false,
    },
    'transposed digits': { text: exhibit('2.246'), stated: '2.246', expected: 2.426, cause: /transposed/ },
  },
});
