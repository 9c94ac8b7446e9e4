import { exclusionExhibit } from '../../support/audit-text.js';
import { testObjection } from '../rule-tester.js';

testObjection('printed-comparison', {
  valid: {
    'rightly below': exclusionExhibit('(6.31 mW / 5 mm) × √2.48 GHz = 1.99 < 3.0'),
    'rightly above': exclusionExhibit('(20 mW / 5 mm) × √2.48 GHz = 6.30 > 3.0', 'SAR testing is required.'),
  },
  invalid: {
    'wrongly below': [exclusionExhibit('(20 mW / 5 mm) × √2.48 GHz = 6.30 < 3.0'), /6\.30 .*below 3\.0/],
    'wrongly above': [exclusionExhibit('(6.31 mW / 5 mm) × √2.48 GHz = 1.99 > 3.0'), /1\.99 .*above 3\.0/],
  },
});
