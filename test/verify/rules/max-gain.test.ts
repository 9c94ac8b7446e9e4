import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (gainDbi: string) =>
  mpeExhibit(
    table(
      'Frequency (MHz) | Power (mW) | Distance (cm) | Limit (mW/cm²) | Maximum allowable antenna gain (dBi)',
      `1900 | 250.0 | 20 | 1.0 | ${gainDbi}`,
    ),
  );

testRule('max-gain', {
  valid: { 'the gain that reaches the limit': [exhibit('13.03'), '13.03'] },
  invalid: {
    'too high a gain': {
      text: exhibit('15.03'),
      stated: '15.03',
      expected: 10 * Math.log10((4 * Math.PI * 20 ** 2) / 250),
    },
  },
});
