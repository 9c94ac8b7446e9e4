import { exhibitUnder, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const near = (issue: number, cells: string) =>
  exhibitUnder(
    `the SAR exemption limits of RSS-102 Issue ${issue}`,
    table('Frequency (MHz) | EIRP (mW) | Distance (mm) | Exemption limit (mW)', cells),
  );
const far = (cells: string) =>
  exhibitUnder(
    'RSS-102 Issue 5, section 2.5.2, at more than 20 cm',
    table('Frequency (MHz) | EIRP (W) | Exemption limit (W)', cells),
  );

testRule('ised-exemption', {
  valid: {
    'Issue 5, interpolated': [near(5, '2402 | 2.00 | 5 | 4.26'), '4.26'],
    'Issue 5, at 10 mm': [near(5, '915 | 2.00 | 10 | 28.5'), '28.5'],
    'Issue 6, interpolated': [near(6, '2480 | 2.00 | 5 | 2.97'), '2.97'],
    'beyond 20 cm': [far('2402 | 0.100 | 2.676'), '2.676'],
  },
  invalid: {
    'a wrong interpolation': { text: near(5, '2402 | 2.00 | 5 | 4.62'), stated: '4.62', expected: 4.2618 },
    'the limit of Issue 5 under Issue 6': {
      text: near(6, '2480 | 3.50 | 5 | 3.94'),
      stated: '3.94',
      expected: 2.9714,
      changesVerdict: true,
    },
    'the limit of another band': { text: far('902 | 0.100 | 2.676'), stated: '2.676', expected: 1.3704 },
  },
});
