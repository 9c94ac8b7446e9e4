import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const gains = (unit: string, first: string, second: string) =>
  mpeExhibit(
    table(
      `Frequency (MHz) | Antenna gain (dBi) | Antenna gain (${unit})`,
      `2437 | 2.00 | ${first}`,
      `5180 | -1.60 | ${second}`,
    ),
  );

testRule('gain', {
  valid: {
    'numeric gain': [gains('numeric', '1.585', '0.692'), '1.585', '0.692'],
    'gain over a dipole': [gains('dBd', '-0.15', '-3.75'), '-0.15', '-3.75'],
  },
  invalid: {
    'a numeric gain that ignores the sign': {
      text: gains('numeric', '1.585', '1.445'),
      stated: '1.445',
      expected: 0.6918,
    },
    'the dipole offset added': { text: gains('dBd', '-0.15', '0.55'), stated: '0.55', expected: -3.75 },
  },
});
