import { exclusionExhibit, mpeExhibit, pthExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const ratios = (total: string) =>
  mpeExhibit(
    table(
      'Mode | Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) | MPE ratio',
      'LoRa | 900 | 1005 | 20 | 0.200 | 0.600 | 0.333',
      'Wi-Fi | 2437 | 1508 | 20 | 0.300 | 1.0 | 0.300',
    ),
    `The radios transmit simultaneously. The sum of the MPE ratios is ${total}, which is below 1.`,
  );
const sars = (cells: string) =>
  exclusionExhibit(
    table(
      'Position | WWAN SAR (W/kg) | Bluetooth SAR (W/kg) | Sum of SAR (W/kg) | Limit (W/kg) | Verdict',
      `Body | ${cells} | 1.6 | Pass`,
    ),
  );
const exemptions = (total: string) =>
  pthExhibit(
    table(
      'Mode | Frequency (MHz) | Power (mW) | Distance (cm) | Pth (mW) | Ratio',
      'BLE | 2480 | 1.50 | 0.5 | 2.717 | 0.552',
      'UHF | 450 | 10.0 | 1 | 44.37 | 0.225',
    ),
    `Sum of ratios: ${total}`,
  );

testRule('sum', {
  valid: {
    'MPE ratios': [ratios('0.633'), '0.633'],
    'SAR values': [sars('1.12 | 0.33 | 1.45'), '1.45'],
    'exemption ratios': [exemptions('0.777'), '0.777'],
  },
  invalid: {
    'MPE ratios': { text: ratios('0.533'), stated: '0.533', expected: 0.633, changesVerdict: false },
    'a SAR sum that hides a failure': {
      text: sars('1.20 | 0.55 | 1.57'),
      stated: '1.57',
      expected: 1.75,
      changesVerdict: true,
    },
  },
});
