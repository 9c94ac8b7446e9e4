import { expect, test } from '@jest/globals';
import {
  auditText,
  erpExhibit,
  exclusionExhibit,
  exclusionTable,
  mpeExhibit,
  mpeTable,
  pthExhibit,
  table,
} from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const exclusion = (cells: string) => exclusionExhibit(exclusionTable(`Radio | ${cells} | 3.0 | Pass`));
const density = (cells: string) =>
  mpeExhibit(mpeTable(`Radio | 2437 | 20.00 | 100.0 | 3.00 | 1.995 | ${cells} | 1.0 | Pass`));

testNote('outside-range', {
  valid: {
    'the exclusion value at 50 mm': exclusion('2450 | 10.00 | 10.00 | 50 | 0.313'),
    'power density at 20 cm': density('20 | 0.0397'),
  },
  invalid: {
    'Pth below 0.5 cm': [
      pthExhibit(table('Frequency (MHz) | Power (mW) | Distance (cm) | Pth (mW)', '2480 | 1.50 | 0.2 | 2.72')),
      /0\.5 cm/,
    ],
  },
});

test.each([
  ['the exclusion value below 100 MHz', exclusion('13.56 | 10.00 | 10.00 | 5 | 0.233'), '13.56', /4\.3\.1 c\)/],
  ['the exclusion value above 6 GHz', exclusion('6500 | 3.00 | 2.00 | 5 | 1.02'), '6500', /MPE limits/],
  ['the exclusion value beyond 50 mm', exclusion('2450 | 10.00 | 10.00 | 80 | 0.196'), '80', /4\.3\.1 b\)/],
  ['power density within 20 cm', density('10 | 0.159'), '10', /4\.3\.1 b\), or Pth/],
  [
    'the ERP threshold within λ/2π',
    erpExhibit(table('Frequency (MHz) | ERP (W) | Distance (m) | Threshold ERP (W)', '144 | 0.050 | 0.2 | 0.153')),
    '0.2',
    /λ\/2π.*MPE limits/,
  ],
])('%s is a doubt about the verdict, which names the test that applies', async (_, text, stated, message) => {
  const { status, checks } = await auditText(text);
  expect(status).toBe('incomplete');
  expect(checks.filter(({ outcome }) => outcome !== 'agree')).toMatchObject([
    {
      rule: 'outside-range',
      stated: { text: stated },
      questionsVerdict: true,
      message: expect.stringMatching(message),
    },
  ]);
});
