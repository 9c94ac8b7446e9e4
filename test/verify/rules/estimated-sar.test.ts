import { exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (mass: string, cells: string) =>
  exclusionExhibit(table(`Frequency (MHz) | Power (mW) | Distance (mm) | Estimated ${mass} SAR (W/kg)`, cells));

testRule('estimated-sar', {
  valid: {
    '1-g': [row('1-g', '2412 | 8.00 | 5 | 0.331'), '0.331'],
    '10-g': [row('10-g', '2412 | 8.00 | 5 | 0.133'), '0.133'],
    'beyond 50 mm': [row('1-g', '2412 | 8.00 | 60 | 0.400'), '0.400'],
  },
  invalid: {
    'ten times too large': {
      text: row('1-g', '2480 | 4.00 | 10 | 0.840'),
      stated: '0.840',
      expected: 0.084,
      cause: /ten times/,
    },
  },
});
