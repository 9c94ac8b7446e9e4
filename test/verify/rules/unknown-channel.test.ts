import { mpeExhibit, mpeTable } from '../../support/audit-text.js';
import { testNote } from '../rule-tester.js';

const exhibit = (mode: string, frequencyMhz: number) =>
  mpeExhibit(mpeTable(`${mode} | ${frequencyMhz} | 20.00 | 100.0 | 3.00 | 1.995 | 20 | 0.0397 | 1.0 | Pass`));

testNote('unknown-channel', {
  valid: {
    'a channel centre': exhibit('802.11n', 2452),
    'a band edge': exhibit('Bluetooth', 2483.5),
    'a radio with no channel plan': exhibit('Proprietary', 2521),
  },
  invalid: {
    'Wi-Fi': [exhibit('802.11n', 2520), /2520 MHz is no channel of Wi-Fi/],
    Zigbee: [exhibit('Zigbee', 2442), /2442 MHz is no channel of 802\.15\.4/],
  },
});
