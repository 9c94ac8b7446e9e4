import { exclusionTable, exhibitUnder, table } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const D04 = 'KDB 447498 D04 v01';
const WEAK = 'BLE | 2480 | 3.00 | 2.00 | 5 | 0.63 | 3.0 | Pass';
const STRONG = 'BT | 2402 | 8.00 | 6.31 | 5 | 1.96 | 3.0 | Pass';

// At 5 mm, Pth is 2.717 mW at 2480 MHz and 2.788 mW at 2402 MHz.
testNote('mixed-guidance', {
  valid: {
    'D01 cited and used': exhibitUnder('KDB 447498 D01 v06', exclusionTable(STRONG)),
    'D04 cited and used': exhibitUnder(
      D04,
      table('Frequency (MHz) | Power (mW) | Distance (mm) | Pth (mW) | Verdict', '2480 | 2.00 | 5 | 2.72 | Pass'),
    ),
  },
  invalid: {
    'exempt by D04 too': [exhibitUnder(D04, exclusionTable(WEAK)), /2(\.00)? mW.*2\.72 mW.*exempt too/],
    'not exempt by D04, on the least favourable channel': [
      exhibitUnder(D04, exclusionTable(WEAK, STRONG)),
      /6\.31 mW.*2\.79 mW.*not exempt/,
    ],
  },
});
