import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (header: string, cells: string) =>
  mpeExhibit(table(`Mode | Frequency (MHz) | ${header}`, `Radio | 2440 | ${cells}`));
const milliwatts = (mw: string) => row('Power (dBm) | Power (mW)', `9.21 | ${mw}`);
const tuneUp = (dbm: string) => row('Tune-up power (dBm) | Max tune-up power (dBm)', `8±1 | ${dbm}`);
const eirp = (dbm: string) =>
  row('Conducted power (dBm) | Antenna gain (dBi) | Cable loss (dB) | EIRP (dBm)', `20.00 | 3.00 | 1.20 | ${dbm}`);
const erp = (dbm: string) => row('EIRP (dBm) | ERP (dBm)', `1.48 | ${dbm}`);
const average = (mw: string) =>
  row('Peak power (dBm) | Duty cycle (%) | Time-averaged power (mW)', `33.00 | 12.5 | ${mw}`);

testRule('power', {
  valid: {
    'mW from dBm': [milliwatts('8.34'), '8.34'],
    'the tune-up maximum': [tuneUp('9.0'), '9.0'],
    'mW from the top of the tune-up range': [
      row('Measured power (dBm) | Tune-up power (dBm) | Max tune-up power (mW)', '8.31 | 8±1 | 7.94'),
      '7.94',
    ],
    'EIRP net of cable loss': [eirp('21.80'), '21.80'],
    'ERP from EIRP': [erp('-0.67'), '-0.67'],
    'a time average': [average('249.41'), '249.41'],
  },
  invalid: {
    'mW from dBm': { text: milliwatts('8.64'), stated: '8.64', expected: 8.3368 },
    'the tune-up maximum': { text: tuneUp('9.5'), stated: '9.5', expected: 9 },
    EIRP: { text: eirp('22.40'), stated: '22.40', expected: 21.8 },
    'ERP with the wrong sign': { text: erp('0.67'), stated: '0.67', expected: -0.67, cause: /sign/ },
    'a time average': { text: average('294.41'), stated: '294.41', expected: 249.408, cause: /transposed/ },
  },
});
