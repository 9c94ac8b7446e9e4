import { describe, expect, test } from '@jest/globals';
import { auditText, table } from '../support/audit-text.js';

const lines = (...texts: string[]) => ['RF exposure evaluation', ...texts, 'The device complies.'].join('\n');

async function expectQuestion(text: string, message: RegExp) {
  const { status, checks } = await auditText(text);
  expect(status).toBe('incomplete');
  expect(checks.filter(({ questionsVerdict }) => questionsVerdict)).toMatchObject([
    { doubtful: true, message: expect.stringMatching(message) },
  ]);
}

const expectConsistent = async (text: string) => expect((await auditText(text)).status).toBe('consistent');

describe('an antenna that the calculation leaves out', () => {
  // 316.2 mW × 1.585 over 5026.5 cm². With 18 dBi it is 3.969; with 5 dBi, 0.199.
  const exhibit = (otherGain: string) =>
    lines(
      `Antenna 1: dipole, 2 dBi. Antenna 2: panel, ${otherGain} dBi.`,
      'Frequency: 2437 MHz',
      'Power: 25 dBm = 316.2 mW',
      'Distance: 20 cm',
      'Power density: 0.0997 mW/cm2',
      'Limit: 1.0 mW/cm2',
    );

  test('is questioned where it would fail', () => expectQuestion(exhibit('18'), /3\.969 mW\/cm².*gain of 18 dBi/));
  test('is let be where it would pass', () => expectConsistent(exhibit('5')));
});

describe('a tune-up tolerance that the calculation leaves out', () => {
  // 9.5 dBm + 2 dB is 14 mW, and 14 / 5 × √2.48 is 4.4. From 5 dBm it is 5 mW, and 1.6.
  const exhibit = (cells: string) =>
    lines(
      'KDB 447498 D01',
      table(
        'Mode | Frequency (MHz) | Measured power (dBm) | Power (mW) | Distance (mm) | Result | Limit',
        `BT | 2480 | ${cells} | 3.0`,
      ),
      'Note: the tune-up tolerance is +2 dB.',
    );

  test('is questioned where it would fail', () => expectQuestion(exhibit('9.5 | 8.91 | 5 | 2.81'), /is 4\.4 .*\+2 dB/));
  test('is let be where it would pass', () => expectConsistent(exhibit('5.0 | 3.16 | 5 | 1.00')));
});

test('a power density at 20 cm does not clear a device that is declared at 5 mm', () =>
  expectQuestion(
    lines(
      'Separation distance: 5 mm',
      'Frequency: 2437 MHz',
      'EIRP: 100 mW',
      'S = 100/(4*pi*20^2) = 0.0199 mW/cm2 < 1.0 mW/cm2',
    ),
    /Does the test apply at 5 mm/,
  ));

describe('radios that send at once, with no sum', () => {
  // Each density is the EIRP over 5026.5 cm².
  const exhibit = (remark: string, secondRow: string) =>
    lines(
      remark,
      table(
        'Mode | Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2)',
        'WLAN | 2437 | 3500 | 20 | 0.696 | 1.0',
        secondRow,
      ),
    );
  const AT_ONCE = 'Both radios transmit simultaneously.';
  const STRONG_LTE = 'LTE | 1880 | 3000 | 20 | 0.597 | 1.0';

  test('are questioned where the sum would fail', () => expectQuestion(exhibit(AT_ONCE, STRONG_LTE), /1\.293.*LTE/));
  test('are let be where it would pass', () =>
    expectConsistent(exhibit(AT_ONCE, 'LTE | 1880 | 500 | 20 | 0.0995 | 1.0')));
  test('are not added up where they take turns', () =>
    expectConsistent(exhibit('The radios cannot transmit simultaneously.', STRONG_LTE)));
  test('are not two channels of one radio', () =>
    expectConsistent(exhibit(AT_ONCE, 'WLAN | 2462 | 3000 | 20 | 0.597 | 1.0')));
});

describe('an exclusion value from other figures than the exhibit declares', () => {
  const exhibit = (declaration: string, header: string, cells: string) =>
    lines(
      'KDB 447498 D01',
      declaration,
      table(`Mode | Frequency (GHz) | ${header} | Distance (mm) | Result | Limit`, `BT | 2.48 | ${cells} | 3.0`),
    );

  // 20 / 5 × √2.48 is 6.3.
  test('a shorter separation', () =>
    expectQuestion(
      exhibit('Minimum separation distance: 5 mm', 'Power (mW)', '20 | 15 | 2.1'),
      /is 6\.3 .*separation of 5 mm/,
    ));

  // 12 dBm is 16 mW, and 16 / 5 × √2.48 is 5.0.
  test('a higher power', () =>
    expectQuestion(
      exhibit('Maximum tune-up power: 12 dBm', 'Power (dBm) | Power (mW)', '6 | 3.98 | 5 | 1.25'),
      /is 5\.0 .*power of 12 dBm/,
    ));

  test('a conducted power above the EIRP', () =>
    expectQuestion(
      exhibit('', 'Conducted power (dBm) | Gain (dBi) | EIRP (dBm) | EIRP (mW)', '12 | -4 | 8 | 6.31 | 5 | 1.99'),
      /is 5\.0 .*conducted power/,
    ));
});

// 0.3 / 0.3584 + 0.5 / 0.768 is 1.488.
test('exempt radios that send at once share their thresholds', () =>
  expectQuestion(
    lines(
      '47 CFR 1.1307(b)(3)(i)(C). Both radios operate simultaneously.',
      table(
        'Radio | Frequency (MHz) | ERP (W) | Distance (m) | Threshold (W)',
        'LTE | 700 | 0.3 | 0.2 | 0.358',
        'WiFi | 2412 | 0.5 | 0.2 | 0.768',
      ),
    ),
    /1\.488/,
  ));
