import { exhibitUnder, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (thresholdMw: string) =>
  exhibitUnder(
    'the low power threshold of 60/f(GHz) mW',
    table('Frequency (MHz) | Power (mW) | Threshold (mW)', `2480 | 3.16 | ${thresholdMw}`),
  );

testRule('legacy-threshold', {
  valid: { '60/f': [exhibit('24.19'), '24.19'] },
  invalid: { 'a wrong threshold': { text: exhibit('29.14'), stated: '29.14', expected: 60 / 2.48 } },
});
