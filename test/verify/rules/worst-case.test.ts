import { exclusionExhibit, exclusionTable, mpeExhibit, mpeTable, table } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const summarised = (density: string) =>
  mpeExhibit(
    mpeTable(
      '802.11b | 2412 | 20.00 | 100.0 | 3.00 | 1.995 | 20 | 0.0397 | 1.0 | Pass',
      '802.11b | 2437 | 22.00 | 158.5 | 3.00 | 1.995 | 20 | 0.0629 | 1.0 | Pass',
    ),
    `The maximum power density is ${density} mW/cm², below the limit of 1.0 mW/cm².`,
  );
const chosen = (row: string) =>
  exclusionExhibit(
    table('Mode | Frequency (MHz) | Power (dBm)', 'BLE | 2402 | 3.00', 'BLE | 2480 | 5.00'),
    'The worst case is evaluated below.',
    exclusionTable(row),
  );

testNote('worst-case', {
  valid: {
    'the highest result is named': summarised('0.0629'),
    'the strongest channel is evaluated': chosen('BLE | 2480 | 5.00 | 3.16 | 5 | 1.00 | 3.0 | Pass'),
  },
  invalid: {
    'a lower result is named': [summarised('0.0397'), /another channel has 0\.0629/],
    'a weaker channel is evaluated': [
      chosen('BLE | 2402 | 3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass'),
      /another channel lists 5\.00/,
    ],
  },
});
