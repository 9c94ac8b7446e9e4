import { exclusionExhibit, exclusionTable } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (cells: string) => exclusionExhibit(exclusionTable(`802.11b | 2412 | ${cells} | Pass`));

testRule('exclusion-value', {
  valid: {
    unrounded: [row('9.21 | 8.34 | 5 | 2.59 | 3.0'), '2.59'],
    'from whole mW': [row('9.21 | 8.34 | 5 | 2.5 | 3.0'), '2.5'],
    'at 0 mm, which means 5': [row('9.21 | 8.34 | 0 | 2.59 | 3.0'), '2.59'],
    'at "<5" mm': [row('9.21 | 8.34 | <5 | 2.59 | 3.0'), '2.59'],
    'at 15 mm': [row('9.21 | 8.34 | 15 | 0.86 | 3.0'), '0.86'],
    'against the 10-g limit': [row('13.00 | 19.95 | 5 | 6.20 | 7.5'), '6.20'],
  },
  invalid: {
    'a wrong value': {
      text: row('9.21 | 8.34 | 5 | 2.19 | 3.0'),
      stated: '2.19',
      expected: 2.5905,
      changesVerdict: false,
    },
    'a wrong value that hides a failure': {
      text: row('13.00 | 19.95 | 5 | 0.620 | 3.0'),
      stated: '0.620',
      expected: 6.1967,
      cause: /ten times too small/,
      changesVerdict: true,
    },
  },
});
