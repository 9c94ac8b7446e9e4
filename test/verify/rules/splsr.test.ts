import { exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (cells: string) =>
  exclusionExhibit(
    table(
      'Position | WWAN SAR (W/kg) | WLAN SAR (W/kg) | Sum of SAR (W/kg) | Peak separation distance (mm) | SPLSR',
      `Back | 1.20 | 0.55 | 1.75 | ${cells}`,
    ),
  );

testRule('splsr', {
  valid: { 'to three digits': [row('60 | 0.0386'), '0.0386'], 'to two decimals': [row('53 | 0.04'), '0.04'] },
  invalid: { 'the exponent left out': { text: row('60 | 0.0292'), stated: '0.0292', expected: 1.75 ** 1.5 / 60 } },
});
