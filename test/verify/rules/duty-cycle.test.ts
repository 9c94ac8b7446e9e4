import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const timed = (percent: string) =>
  mpeExhibit(
    table(
      'Mode | Frequency (MHz) | On time (ms) | Period (ms) | Duty cycle (%)',
      `GSM | 824.2 | 0.577 | 4.615 | ${percent}`,
    ),
  );
const corrected = (factorDb: string) =>
  mpeExhibit(
    table('Mode | Frequency (MHz) | Duty cycle (%) | Duty cycle factor (dB)', `Remote | 433.92 | 12.5 | ${factorDb}`),
  );

testRule('duty-cycle', {
  valid: {
    'on-time over period': [timed('12.5'), '12.5'],
    'a correction printed without its sign': [corrected('9.03'), '9.03'],
    'a correction to a field strength': [corrected('-18.06'), '-18.06'],
  },
  invalid: { 'a wrong share': { text: timed('15.2'), stated: '15.2', expected: 57.7 / 4.615, cause: /transposed/ } },
});
