import { exhibitUnder, table } from '../../support/audit-text.js';
import { testObjection } from '../rule-tester.js';

const exhibit = (powers: string) =>
  exhibitUnder(
    'the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A)',
    table('Frequency (MHz) | Power (dBm) | Power (mW) | Limit (mW) | Verdict', `2402 | ${powers} | 1 | Exempt`),
  );

// The rule only supplies the limit, so a source above it draws an objection to the conclusion.
testObjection('conclusion', {
  valid: { 'below 1 mW': exhibit('-3.00 | 0.50'), 'at 1 mW': exhibit('0.00 | 1.00') },
  invalid: { 'just above 1 mW': [exhibit('0.10 | 1.02'), /1\.02.*limit of 1 mW/] },
});
