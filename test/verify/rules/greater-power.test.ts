import { pthExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (greaterMw: string) =>
  pthExhibit(
    table(
      'Frequency (MHz) | Conducted power (mW) | ERP (mW) | Higher of conducted power and ERP (mW) | Distance (cm) | Pth (mW)',
      `2480 | 1.64 | 0.86 | ${greaterMw} | 0.5 | 2.72`,
    ),
  );

testRule('greater-power', {
  valid: { 'the greater is taken': [exhibit('1.64'), '1.64'] },
  invalid: { 'the lesser is taken': { text: exhibit('0.86'), stated: '0.86', expected: 1.64, changesVerdict: false } },
});
