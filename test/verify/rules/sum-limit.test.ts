import { mpeExhibit, mpeTable } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const exhibit = (limit: string) =>
  mpeExhibit(
    mpeTable(
      'Wi-Fi | 2437 | 20.00 | 100.0 | 3.00 | 1.995 | 20 | 0.0397 | 1.0 | Pass',
      'BT | 2441 | 10.00 | 10.00 | 3.00 | 1.995 | 20 | 0.0040 | 1.0 | Pass',
    ),
    `Sum of MPE ratios = 0.0397 + 0.0040 = 0.0437 < ${limit}`,
  );

testNote('sum-limit', {
  valid: { 'compared with 1': exhibit('1.0') },
  invalid: { 'compared with 3': [exhibit('3.0'), /compared with 3\.0/] },
});
