import { mpeExhibit } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const listed = (line: string) => mpeExhibit(`Frequency: 2437 MHz\n${line}`);

testRule('unit-conversion', {
  valid: {
    'dBm to mW': [listed('Output power: 9.21 dBm = 8.34 mW'), '8.34'],
    'a negative dBm': [listed('Output power: -3 dBm (0.501 mW)'), '0.501'],
    'mW to dBm': [listed('Output power: 50 mW = 16.99 dBm'), '16.99'],
    'dBm to W': [listed('Output power: 24 dBm = 0.251 W'), '0.251'],
    'dBi to numeric': [listed('Antenna gain: 2 dBi = 1.585 (numeric)'), '1.585'],
    'a duty cycle in decibels': [listed('Duty cycle: 12.5% = -9.03 dB'), '-9.03'],
    'a length': [listed('Separation distance: 20 cm (7.87 inches)'), '7.87'],
    'a density': [listed('Power density: 0.0343 mW/cm² = 0.343 W/m²'), '0.343'],
  },
  invalid: {
    'dBm to mW': {
      text: listed('Output power: 9.21 dBm = 8.43 mW'),
      stated: '8.43',
      expected: 8.3368,
      cause: /transposed/,
    },
    'a lost minus sign': { text: listed('Output power: -3.00 dBm = 1.995 mW'), stated: '1.995', expected: 0.5012 },
    'dBm to W': {
      text: listed('Output power: 24.00 dBm = 2.512 W'),
      stated: '2.512',
      expected: 0.2512,
      cause: /ten times too large/,
    },
    'a length': { text: listed('Separation distance: 20 cm = 0.02 m'), stated: '0.02', expected: 0.2 },
  },
});
