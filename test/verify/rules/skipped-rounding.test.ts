import { exclusionExhibit, exclusionTable } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const QUOTE = 'Power and distance are rounded to the nearest mW and mm before calculation.';
const values = (first: string, second: string) =>
  exclusionTable(
    `802.11b | 2412 | 9.21 | 8.34 | 5 | ${first} | 3.0 | Pass`,
    `802.11g | 2412 | 8.68 | 7.38 | 5 | ${second} | 3.0 | Pass`,
  );

testNote('skipped-rounding', {
  valid: {
    'quoted and applied': exclusionExhibit(QUOTE, values('2.5', '2.2')),
    'not quoted': exclusionExhibit(values('2.591', '2.292')),
    'far below the limit': exclusionExhibit(QUOTE, exclusionTable('BLE | 2402 | 1.50 | 1.41 | 5 | 0.437 | 3.0 | Pass')),
  },
  invalid: { 'quoted and skipped in two rows': [exclusionExhibit(QUOTE, values('2.591', '2.292')), /2\.5 at worst/] },
});
