import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (cells: string) =>
  mpeExhibit(table('Frequency (MHz) | EIRP (mW) | Limit (mW/cm²) | Safe distance (cm)', cells));

testRule('safe-distance', {
  valid: {
    'at a limit of 1': [row('2437 | 1000 | 1.0 | 8.92'), '8.92'],
    'at a lower limit': [row('915 | 4000 | 0.61 | 22.84'), '22.84'],
  },
  invalid: { 'the limit left out': { text: row('915 | 4000 | 0.61 | 17.84'), stated: '17.84', expected: 22.8434 } },
});
