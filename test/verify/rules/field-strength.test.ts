import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (cells: string) =>
  mpeExhibit(
    table('Frequency (MHz) | Field strength (dBµV/m) | Measurement distance (m) | EIRP (dBm)', `2440 | ${cells}`),
  );

testRule('field-strength', {
  valid: {
    'at 3 m': [row('96.72 | 3 | 1.49'), '1.49'],
    'at 10 m': [row('100.00 | 10 | 15.23'), '15.23'],
    'the constant 104.7': [row('96.72 | 3 | 1.56'), '1.56'],
    'the constant 104.8': [row('96.72 | 3 | 1.46'), '1.46'],
    'the constant 95.2': [row('96.72 | 3 | 1.52'), '1.52'],
  },
  invalid: {
    'one decibel out': { text: row('96.72 | 3 | 2.49'), stated: '2.49', expected: 1.491 },
    'the offset for 3 m used at 10 m': { text: row('100.00 | 10 | 4.77'), stated: '4.77', expected: 15.229 },
  },
});
