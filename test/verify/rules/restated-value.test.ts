import { exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (total: string) =>
  exclusionExhibit(
    table(
      'Position | WWAN SAR (W/kg) | Bluetooth SAR (W/kg) | Sum of SAR (W/kg) | Limit (W/kg)',
      'Body | 1.124 | 0.331 | 1.455 | 1.6',
    ),
    `Conclusion: the highest sum of SAR is ${total} W/kg < 1.6 W/kg.`,
  );

testRule('restated-value', {
  valid: { repeated: [exhibit('1.455'), '1.455'], 'repeated with fewer digits': [exhibit('1.46'), '1.46'] },
  invalid: {
    'miscopied into the conclusion': {
      text: exhibit('1.545'),
      stated: '1.545',
      expected: 1.455,
      changesVerdict: false,
    },
  },
});
