import { exclusionExhibit, exclusionTable } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (limit: string) =>
  exclusionExhibit(
    exclusionTable(
      'BLE | 2402 | 3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass',
      'BLE | 2440 | 4.00 | 2.51 | 5 | 0.78 | 3.0 | Pass',
      `BLE | 2480 | 5.00 | 3.16 | 5 | 1.00 | ${limit} | Pass`,
    ),
  );

testRule('fixed-limit', {
  valid: { 'one limit in every row': [exhibit('3.0')] },
  invalid: {
    'a row that departs from its column': { text: exhibit('8.0'), stated: '8.0', expected: 3, changesVerdict: false },
  },
});
