import { describe, expect, test } from '@jest/globals';
import { auditText, checkOn, mpeExhibit, table } from '../support/audit-text.js';

describe('a total of some of the rows', () => {
  // Each density is the EIRP over 5026.5 cm².
  const radios = table(
    'Radio | Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²) | Ratio',
    '802.11b | 2437 | 500 | 20 | 0.0995 | 1.0 | 0.0995',
    '802.11g | 2437 | 300 | 20 | 0.0597 | 1.0 | 0.0597',
    'Bluetooth | 2441 | 20 | 20 | 0.0040 | 1.0 | 0.0040',
    'Zigbee | 2440 | 90 | 20 | 0.0179 | 1.0 | 0.0179',
  );
  const checkOfTotal = async (label: string, total: string) =>
    checkOn(total, await auditText(mpeExhibit(radios, `${label}: ${total}`, 'The device complies with the limits.')));

  test('may take the worst mode of each radio', async () => {
    expect(await checkOfTotal('Sum of ratios', '0.1214')).toMatchObject({ outcome: 'agree' });
  });

  test('may be of the radios that it names', async () => {
    expect(await checkOfTotal('Sum of ratios for Wi-Fi and Bluetooth', '0.1035')).toMatchObject({ outcome: 'agree' });
  });

  test('is questioned where it leaves out a radio without a word', async () => {
    expect(await checkOfTotal('Sum of ratios', '0.1035')).toMatchObject({ doubtful: true });
  });
});
