import { exclusionExhibit, mpeExhibit } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

testRule('printed-arithmetic', {
  valid: {
    'a square root': [exclusionExhibit('√2.412 = 1.553'), '1.553'],
    'an exclusion formula': [exclusionExhibit('(6.31 mW / 5 mm) × √2.48 GHz = 1.99 < 3.0'), '1.99'],
    'a LaTeX root': [exclusionExhibit(String.raw`$(6.31/5) \times \sqrt{2.48} = 1.99$`), '1.99'],
    'a denominator without brackets': [mpeExhibit('S = 158.49/4*3.14*400 = 0.0315 mW/cm²'), '0.0315'],
    'a logarithm': [mpeExhibit('Correction = 10*log(0.125) = -9.03 dB'), '-9.03'],
  },
  invalid: {
    'a wrong root': {
      text: exclusionExhibit('√2.412 = 1.535'),
      stated: '1.535',
      expected: 1.5531,
      cause: /transposed/,
    },
    'a wrong product': {
      text: exclusionExhibit('(6.31 mW / 5 mm) × √2.48 GHz = 1.79 < 3.0'),
      stated: '1.79',
      expected: 1.9874,
      changesVerdict: false,
    },
    'a wrong sum': { text: mpeExhibit('Total ratio = 0.125 + 0.250 = 0.475 < 1'), stated: '0.475', expected: 0.375 },
  },
});
