import { exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const HEADER = 'Frequency (MHz) | Power (mW) | Distance (mm) | SAR exclusion threshold (mW)';
const row = (cells: string) => exclusionExhibit(table(HEADER, cells));
const appendix = (cell: string) =>
  exclusionExhibit(
    'SAR test exclusion thresholds in mW, by frequency and separation distance:',
    table(
      'MHz | 5 mm | 10 mm | 15 mm | 20 mm | 25 mm',
      '835 | 16 | 33 | 49 | 66 | 82',
      `1900 | 11 | 22 | ${cell} | 44 | 54`,
      '2450 | 10 | 19 | 29 | 38 | 48',
      '5800 | 6 | 12 | 19 | 25 | 31',
    ),
  );

testRule('exclusion-threshold', {
  valid: {
    'within 50 mm': [row('2450 | 4.0 | 5 | 9.58'), '9.58'],
    'beyond 50 mm, below 1500 MHz': [row('835 | 100 | 60 | 219.8'), '219.8'],
    'beyond 50 mm, above 1500 MHz': [row('2450 | 100 | 100 | 595.8'), '595.8'],
    '10-g': [
      exclusionExhibit(
        'The device is worn on the wrist, so 10-g extremity SAR applies.',
        table(HEADER, '2450 | 100 | 100 | 739.6'),
      ),
      '739.6',
    ],
    'below 100 MHz, within 50 mm': [row('13.56 | 10 | 5 | 443'), '443'],
    'below 100 MHz, beyond 50 mm': [row('13.56 | 10 | 100 | 948.2'), '948.2'],
    'a quoted table': [appendix('33'), '16', '82', '54', '29', '31'],
  },
  invalid: {
    'beyond 50 mm': { text: row('2450 | 100 | 100 | 559.8'), stated: '559.8', expected: 595.831 },
    'below 100 MHz': { text: row('13.56 | 10 | 5 | 493'), stated: '493', expected: 442.974 },
    'a cell of a quoted table': { text: appendix('39'), stated: '39', expected: 32.646 },
    'a threshold that hides a failure': {
      text: row('2450 | 20.0 | 5 | 95.8'),
      stated: '95.8',
      expected: 9.5831,
      changesVerdict: true,
    },
  },
});
