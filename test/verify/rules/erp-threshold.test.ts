import { erpExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const row = (cells: string) =>
  erpExhibit(table('Frequency (MHz) | ERP (W) | Distance (m) | λ/2π (m) | Threshold ERP (W)', cells));

testRule('erp-threshold', {
  valid: {
    'above 1500 MHz': [row('2450 | 0.100 | 0.2 | 0.0195 | 0.768'), '0.0195', '0.768'],
    'below 1500 MHz': [row('915 | 0.100 | 0.2 | 0.0521 | 0.468'), '0.0521', '0.468'],
    'at VHF': [row('144 | 2.00 | 1 | 0.331 | 3.83'), '0.331', '3.83'],
  },
  invalid: {
    'the threshold of another band': {
      text: row('915 | 0.600 | 0.2 | 0.0521 | 0.768'),
      stated: '0.768',
      expected: 0.46848,
      changesVerdict: true,
    },
    'a wrong λ/2π': { text: row('444 | 2.00 | 1 | 0.170 | 5.68'), stated: '0.170', expected: 0.10746 },
  },
});
