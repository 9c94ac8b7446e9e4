import { exhibitUnder, mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const limit = (unit: string, cells: string) =>
  table(`Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (${unit}) | Limit (${unit})`, cells);

testRule('density-limit', {
  valid: {
    'f/1500': [mpeExhibit(limit('mW/cm²', '915 | 100 | 20 | 0.0199 | 0.61')), '0.61'],
    '180/f²': [mpeExhibit(limit('mW/cm²', '13.56 | 100 | 20 | 0.0199 | 0.979')), '0.979'],
    'in W/m²': [mpeExhibit(limit('W/m²', '915 | 100 | 20 | 0.199 | 6.10')), '6.10'],
    occupational: [
      mpeExhibit('The radio is for occupational/controlled use.', limit('mW/cm²', '915 | 100 | 20 | 0.0199 | 3.05')),
      '3.05',
    ],
    ISED: [exhibitUnder('RSS-102 Issue 5', limit('W/m²', '2402 | 100 | 20 | 0.199 | 5.35')), '5.35'],
    'an electric field': [
      mpeExhibit(table('Frequency (MHz) | E-field (V/m) | Limit (V/m)', '13.56 | 1.20 | 60.77')),
      '60.77',
    ],
  },
  invalid: {
    'a mistyped limit': {
      text: mpeExhibit(limit('mW/cm²', '915 | 100 | 20 | 0.0199 | 0.16')),
      stated: '0.16',
      expected: 0.61,
      changesVerdict: false,
    },
    'a limit from another band that hides a failure': {
      text: mpeExhibit(limit('mW/cm²', '915 | 4000 | 20 | 0.796 | 1.00')),
      stated: '1.00',
      expected: 0.61,
      changesVerdict: true,
    },
  },
});
