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

describe('a word that only sounds like a lenient category', () => {
  // 10 W over 5026.5 cm² is twice the public's limit, and within the workers'.
  const exhibit = (description: string) =>
    [
      'RF exposure evaluation under 47 CFR 1.1310',
      description,
      'Frequency: 2437 MHz',
      'EIRP: 10000 mW',
      'Distance: 20 cm',
      'Power density: 1.989 mW/cm2',
      'Limit: 5.0 mW/cm2',
      'The device complies.',
    ].join('\n');

  test.each(['The camera is remote controlled.', 'The camera needs professional installation.'])(
    'leaves the verdict in doubt: %s',
    async (description) => {
      const { status, checks } = await auditText(exhibit(description));
      expect(status).toBe('incomplete');
      expect(checks.some(({ questionsVerdict }) => questionsVerdict)).toBe(true);
    },
  );

  test('is a claim once the limits are named', async () => {
    const { status } = await auditText(exhibit('Trained staff use the camera in a controlled environment.'));
    expect(status).toBe('consistent');
  });
});

describe('a radiated power in a sentence, from which a later figure follows', () => {
  // 23.00 dBm less 2.15 dB is 20.85 dBm.
  const exhibit = (erpDbm: string, erpW: string) =>
    [
      'RF exposure exemption under 47 CFR 1.1307(b)(3)(i)(C), at 915 MHz and 20 cm.',
      'A conducted power of 22.00 dBm and a gain of 1.00 dBi make an EIRP of 23.00 dBm.',
      `That is an ERP of ${erpDbm} dBm, or ${erpW} W. The device is exempt.`,
    ].join('\n');

  test('agrees where it follows from the earlier figures', async () => {
    expect(checkOn('20.85', await auditText(exhibit('20.85', '0.122')))?.outcome).toBe('agree');
  });

  test.each([
    ['25.15', '0.327'],
    ['19.40', '0.087'],
  ])('is no mere input where it does not: %s dBm', async (erpDbm, erpW) => {
    const result = await auditText(exhibit(erpDbm, erpW));
    expect(result.status).not.toBe('consistent');
    expect(checkOn(erpDbm, result)?.expected).toBeCloseTo(20.85);
  });
});

test('a column that nothing names, and that turns out to be a threshold, convicts no power', async () => {
  // "Qoj" is Pth: 534.2, 534.4 and 382.5 mW at these frequencies and distances.
  const text = [
    'RF exposure: MPE-based exemption, KDB 447498',
    table(
      'Radio | Frequency (MHz) | Power (dBm) | Duty cycle (%) | Time-averaged power (mW) | Gain (dBi) | EIRP (mW) | ERP (mW)',
      'BLE | 2480 | 8.0 | 100 | 6.31 | 1.5 | 8.91 | 5.43',
      'Zigbee | 2475 | 18.0 | 66 | 41.64 | 3.2 | 87.00 | 53.05',
      'DECT | 1928 | 20.5 | 4.2 | 4.71 | 2.4 | 8.19 | 4.99',
    ),
    'The sources are exempt:',
    table(
      'Radio | Frequency (GHz) | Distance (cm) | Qoj (mW) | Greater of P or ERP (mW) | Fraction of Qoj',
      'BLE | 2.480 | 8 | 534.2 | 6.31 | 0.0118',
      'Zigbee | 2.475 | 8 | 534.4 | 53.05 | 0.0993',
      'DECT | 1.928 | 6.5 | 382.5 | 4.99 | 0.0131',
    ),
  ].join('\n\n');
  expect((await auditText(text)).status).not.toBe('discrepancies');
});

test('a threshold that a sentence quotes is not held against the device', async () => {
  const text = [
    'RF exposure',
    'People stay 20 cm away.',
    'EIRP: 4.89 dBm = 3.08 mW',
    'Analysis for IC',
    'Above 1.5 GHz, RSS-102 calls for an analysis only once the E.I.R.P. reaches 5.0 W.',
    'The module meets the exposure rules.',
  ].join('\n');
  expect((await auditText(text)).status).not.toBe('discrepancies');
});
