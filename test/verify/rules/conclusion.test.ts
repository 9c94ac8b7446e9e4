import { exclusionExhibit, exclusionTable, mpeExhibit, mpeTable, pthExhibit, table } from '../../support/audit-text.js';
import { testObjection } from '../rule-tester.js';

const exclusion = (cells: string, ...closing: string[]) =>
  exclusionExhibit(exclusionTable(`BT | 2402 | ${cells}`), ...closing);

testObjection('conclusion', {
  valid: {
    'a rightful pass': exclusion('3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass', 'SAR testing is not required.'),
    'a rightful call for a SAR test': exclusion(
      '13.00 | 19.95 | 5 | 6.18 | 3.0 | SAR required',
      'SAR testing is required.',
    ),
    'a value that the rule rounds to the limit': exclusionExhibit(
      exclusionTable('802.11a | 5825 | 8.06 | 6.40 | 5 | 2.9 | 3.0 | Pass'),
    ),
  },
  invalid: {
    'a pass above the exclusion limit': [
      exclusion('13.00 | 19.95 | 5 | 6.18 | 3.0 | Pass'),
      /is 6\.2 against a limit of 3/,
    ],
    'a pass that the rule’s rounding reverses': [exclusion('9.80 | 9.55 | 5 | 2.96 | 3.0 | Pass'), /3\.1 .*limit of 3/],
    'a pass above the MPE limit': [
      mpeExhibit(mpeTable('LoRa | 915 | 30.00 | 1000 | 6.00 | 3.981 | 20 | 0.792 | 0.61 | Pass')),
      /0\.792.*0\.61/,
    ],
    'a closing exemption above Pth': [
      pthExhibit(
        table('Frequency (MHz) | Power (mW) | Distance (cm) | Pth (mW)', '2480 | 3.16 | 0.5 | 2.72'),
        'The device is exempt from routine evaluation.',
      ),
      /3\.16.*2\.72/,
    ],
  },
});
