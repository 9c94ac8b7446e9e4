import { mpeExhibit, mpeTable, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (density: string) =>
  mpeExhibit(mpeTable(`802.11b | 2437 | 20.37 | 108.89 | 2.00 | 1.585 | 20 | ${density} | 1.0 | Pass`));
const fromEirp = (cells: string) =>
  table(
    'Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)',
    `2437 | ${cells} | 1.0`,
  );
const concluded = (density: string) => `${row('0.0343')}\nConclusion: the maximum power density is ${density} mW/cm².`;

testRule('power-density', {
  valid: {
    'from power and gain': [row('0.0343'), '0.0343'],
    'in scientific notation': [row('3.43E-02'), '3.43E-02'],
    'from EIRP at 1 m': [mpeExhibit(fromEirp('1000 | 100 | 0.00796')), '0.00796'],
    'with ground reflection': [
      mpeExhibit('We allow for ground reflection by a factor of 2.56.', fromEirp('1000 | 100 | 0.0204')),
      '0.0204',
    ],
  },
  invalid: {
    'miscopied into the conclusion': { text: concluded('0.0433'), stated: '0.0433', expected: 0.034334 },
    'ten times too large': {
      text: row('0.3433'),
      stated: '0.3433',
      expected: 0.034334,
      cause: /ten times too large/,
      changesVerdict: false,
    },
    'a density that hides a failure': {
      text: mpeExhibit(fromEirp('8000 | 20 | 0.159')),
      stated: '0.159',
      expected: 1.5915,
      changesVerdict: true,
    },
  },
});
