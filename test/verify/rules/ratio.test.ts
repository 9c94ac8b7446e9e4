import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (heading: string, value: string) =>
  mpeExhibit(
    table(
      `Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) | ${heading}`,
      `915 | 1000 | 20 | 0.1989 | 0.61 | ${value}`,
    ),
  );

testRule('ratio', {
  valid: {
    'a fraction': [exhibit('MPE ratio', '0.326'), '0.326'],
    'a percentage': [exhibit('Percent of limit (%)', '32.6'), '32.6'],
    'a margin in decibels': [exhibit('Margin (dB)', '4.87'), '4.87'],
    'a margin as a difference': [exhibit('Margin (mW/cm²)', '0.411'), '0.411'],
  },
  invalid: {
    'a wrong ratio': {
      text: exhibit('MPE ratio', '0.236'),
      stated: '0.236',
      expected: 0.1989 / 0.61,
      cause: /transposed/,
    },
    'a wrong margin': {
      text: exhibit('Margin (dB)', '7.01'),
      stated: '7.01',
      expected: 10 * Math.log10(0.61 / 0.1989),
    },
  },
});
