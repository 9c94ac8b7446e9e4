import { exclusionExhibit, exclusionTable } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const exhibit = (id: string) =>
  exclusionExhibit(`FCC ID: ${id}`, exclusionTable('BLE | 2402 | 3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass'));

testNote('malformed-fcc-id', {
  valid: { 'a five-character grantee': exhibit('2XMPL-TAG10'), 'a three-character grantee': exhibit('XM3-9700') },
  invalid: {
    'a 1 in the grantee code': [exhibit('2XM1L-TAG10'), /2XM1L-TAG10/],
    'too long a product code': [exhibit('2XMPL-TAG1234567890AB'), /not a well-formed/],
  },
});
