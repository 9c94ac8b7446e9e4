import { mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const chains = (totalDbm: string) =>
  mpeExhibit(
    table(
      'Mode | Frequency (MHz) | Chain 0 power (dBm) | Chain 1 power (dBm) | Total power (dBm)',
      '802.11n | 2412 | 17.00 | 17.00 | 20.01',
      `802.11n | 2437 | 15.00 | 18.00 | ${totalDbm}`,
    ),
  );
const antennas = (signals: string, gainDbi: string) =>
  mpeExhibit(
    `The MIMO signals are ${signals}.`,
    table(
      'Frequency (MHz) | Ant 1 gain (dBi) | Ant 2 gain (dBi) | Directional gain (dBi)',
      `2437 | 2.00 | 5.00 | ${gainDbi}`,
    ),
  );

testRule('mimo', {
  valid: {
    'chains add in mW': [chains('19.76'), '20.01', '19.76'],
    'correlated gain': [antennas('correlated', '6.64'), '6.64'],
    'uncorrelated gain': [antennas('uncorrelated', '3.75'), '3.75'],
  },
  invalid: {
    'a wrong total': { text: chains('18.76'), stated: '18.76', expected: 19.7643 },
    'a wrong directional gain': { text: antennas('correlated', '6.46'), stated: '6.46', expected: 6.6392 },
  },
});
