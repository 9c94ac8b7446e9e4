import { describe, expect, test } from '@jest/globals';
import { compare, exhibit, grant, manual, mpe, mpeRows, outcomes, type Radio, report, table } from './documents.js';

const WIFI: Radio = ['Wi-Fi', '2437', 16, 2];
const BAND = 'Operating frequency: 2412 - 2462 MHz';
const wifiReport = (...parts: string[]) => report(BAND, ...parts);
const powers = (...texts: string[]) => outcomes('power', ...texts);

describe('the highest power is found, and judged, in each house style', () => {
  const STYLES: Record<string, (dbm: string) => string[]> = {
    'channels down, a limit beside': (dbm) => [
      '5 Maximum conducted output power',
      table(
        'Mode | Channel | Frequency (MHz) | Power setting | Conducted power (dBm) | Limit (dBm) | Margin (dB)',
        `802.11g | 6 | 2437 | 21.5 | ${dbm} | 30.00 | 19.55`,
      ),
    ],
    'channels by name only': (dbm) => [
      '5.3 Conducted Output Power',
      'Measurement Data',
      table(
        'Test channel | 802.11b (dBm) | 802.11g (dBm) | Limit (dBm) | Result',
        'Lowest | 11.20 | 12.31 | 30.00 | Pass',
        `Middle | 11.42 | ${dbm} | 30.00 | Pass`,
      ),
    ],
    'modes down, channels across': (dbm) => [
      '4.2 Output power',
      table(
        'Output power (dBm) | 2412 MHz | 2437 MHz | 2462 MHz',
        '802.11b | 12.10 | 12.52 | 12.33',
        `802.11g | 13.01 | ${dbm} | 13.27`,
      ),
    ],
    'data rates across': (dbm) => [
      '4.2 Output power',
      table(
        'Mode | Frequency (MHz) | Conducted power (dBm) | Conducted power (dBm)',
        'Mode | Rate | 36 | 54',
        `802.11g | 2437 | ${dbm} | 12.02`,
      ),
    ],
    'terse headers': (dbm) => [
      'Appendix C. Average Power',
      table(
        'Mod. | NTX | CH. | Freq. (MHz) | Duty Factor (dB) | Average Conducted Power (dBm) | DG (dBi) | Conducted Power Limit (dBm)',
        `11g | 1 | 6 | 2437 | 0.21 | ${dbm} | 2.00 | 30.00`,
      ),
    ],
    'a reading and its correction': (dbm) => [
      '9.4 Output power',
      table(
        "Channel | Frequency (MHz) | Meas Power (dBm) | Total Corr'd Power (dBm) | Power Limit (dBm) | Margin (dB)",
        `Mid | 2437 | 10.11 | ${dbm} | 30.00 | -12.01`,
      ),
    ],
    'a line of the description': (dbm) => [`Maximum RF output power: ${dbm} dBm (802.11g)`],
    'a sentence': (dbm) => [
      '6 Output power',
      `The maximum conducted output power measured was ${dbm} dBm at 2437 MHz.`,
    ],
    'a unit in the key': (dbm) => [
      table('Item | Description', `Max. output power (dBm) | ${dbm}`, 'Power supply | 5 V, 10 W'),
    ],
    'keys and values over each test': (dbm) => [
      table('Test item | Output power', 'Test mode | 802.11g'),
      table(
        'Channel | Frequency (MHz) | Measurement (dBm) | Required limit | Result',
        `6 | 2437 | ${dbm} | 1 Watt = 30 dBm | Pass`,
      ),
    ],
  };
  test.each(Object.entries(STYLES))('%s', async (_, style) => {
    expect(await powers(mpe(WIFI), wifiReport(...style('15.87')))).toEqual(['power 15.87 agree']);
    expect(await powers(mpe(WIFI), wifiReport(...style('18.64')))).toEqual(['power 18.64 conflict']);
  });
});

const measured = (dbm: string, header = 'Output power (dBm)', frequency = '2437') =>
  `5 Output power\n\n${table(`Frequency (MHz) | ${header}`, `${frequency} | ${dbm}`)}`;

describe('what only looks like a power', () => {
  test.each([
    [
      'a table of limits',
      ['5 Output power', 'Limits', table('Frequency (MHz) | Power (dBm)', '902 - 928 | 30', '2400 - 2483.5 | 30.00')],
    ],
    ['a limit in a list', ['Output power limit: 29.42 dBm']],
    [
      'a limit with no such word',
      [
        '5 Output power',
        table(
          'Section | Test item | Value | Frequency range (MHz)',
          '15.247(b)(3) | Peak output power | 1 W or 30 dBm | 2400-2483.5',
        ),
      ],
    ],
    [
      'a limit reduced for gain',
      [
        '5 Output power',
        'The directional gain is 7.2 dBi, so the output power is reduced to 30 - (7.2 - 6) = 28.80 dBm.',
      ],
    ],
    [
      'a spectral density',
      ['6 Power spectral density', table('Frequency (MHz) | Result (dBm) | Total power (dBm)', '2437 | 17.20 | 19.31')],
    ],
    ['a density in the power section', ['5 Output power', table('Frequency (MHz) | Result (dBm/MHz)', '2437 | 17.20')]],
    [
      'a reference level of the band edge test',
      ['7 Band edge', table('Frequency (MHz) | Peak power (dBm) | Result (dBm)', '2412 | 17.22 | -40.12')],
    ],
    ['a test software setting', [table('Mode | Frequency (MHz) | Power level', '802.11b | 2412 | 19.5 dBm')]],
    ['a worked example', ['5 Output power', 'Sample calculation:', 'Output power = 12.50 dBm + 10.25 dB = 22.75 dBm']],
    ['a supply', ['Rated power: 12.5 W', 'Adapter output power: 24.5 W']],
    ["an instrument's range", ['3 Test equipment', 'Amplifier, output power 44.5 dBm']],
    ['a plot', ['5 Output power', 'Ref 25.50 dBm   Att 30 dB', 'Peak Power Ref Level 25.50 dBm']],
    ["a companion device's power", ['8 DFS', 'The master device has a maximum output power of 23.45 dBm.']],
  ])('%s', async (_, parts) => {
    expect(await powers(mpe(WIFI), wifiReport(...parts, measured('15.87')))).toEqual(['power 15.87 agree']);
  });
});

describe('kinds of power', () => {
  const both = (peak: string, average: string) =>
    wifiReport(measured(`${peak} | ${average}`, 'Peak power (dBm) | Average power (dBm)'));
  const averaging = exhibit(mpeRows([WIFI], { powerHeader: 'Max average power' }));

  test('a peak above an exhibit that may use averages is a doubt', async () => {
    expect(await powers(mpe(WIFI), both('23.10', '15.20'))).toEqual(['power 23.10 doubt peak-against-average']);
    expect(await powers(averaging, wifiReport(measured('23.10', 'Peak power (dBm)')))).toEqual([
      'power 23.10 doubt peak-against-average',
    ]);
  });

  test('an average above the exhibit is a conflict, and it is the average that an averaging exhibit is held to', async () => {
    expect(await powers(averaging, both('24.10', '17.20'))).toEqual(['power 17.20 conflict']);
  });

  test("a grant's watts are of the kind of the report's figure that they copy", async () => {
    const granted = grant(['15C   2412.0 - 2462.0   0.204'], 'Output power is conducted.');
    expect(await powers(mpe(WIFI), both('23.10', '15.20'), granted)).toEqual([
      'power 0.204 doubt peak-against-average',
      'power 23.10 doubt peak-against-average',
    ]);
  });

  test('an EIRP meets power plus gain, and an ERP 2.15 dB less', async () => {
    expect(await powers(mpe(WIFI), wifiReport(measured('17.93', 'EIRP (dBm)')))).toEqual(['power 17.93 agree']);
    expect(await powers(mpe(WIFI), wifiReport(measured('17.93', 'ERP (dBm)')))).toEqual(['power 17.93 conflict']);
  });

  test('the total is not held against an exhibit that evaluates each antenna', async () => {
    const chains = mpe(['Wi-Fi Ant 1', '2437', 16, 2], ['Wi-Fi Ant 2', '2437', 16, 2]);
    const total = wifiReport(measured('15.61 | 15.52 | 18.58', 'Ant 1 (dBm) | Ant 2 (dBm) | Total (dBm)'));
    expect(await powers(chains, total)).toEqual(['power 18.58 doubt chain-against-total']);
    expect(await powers(mpe(WIFI), total)).toEqual(['power 18.58 conflict']);
  });

  test("GSM's burst is not held against a frame average", async () => {
    const granted = grant(['22H   824.2 - 848.8   1.78   2.5 PM   246KGXW'], 'Output power is conducted.');
    expect(await powers(mpe(['GSM 850', '824.2', 24, 1]), granted)).toEqual(['power 1.78 doubt burst-against-frame']);
  });

  test("a grant's notes give each rule part its kind", async () => {
    const lines = ['22H   826.4 - 846.6   0.195   2.5 PM   4M15F9W', '24E   1852.4 - 1907.6   0.49   2.5 PM   4M15F9W'];
    const cellular = mpe(['WCDMA V', '826.4', 24, 1], ['WCDMA II', '1852.4', 24, 3]);
    expect(await powers(cellular, grant(lines, 'Power listed is ERP for Part 22 and EIRP for Part 24.'))).toEqual([
      'power 0.195 agree',
      'power 0.49 agree',
    ]);
    expect(await powers(cellular, grant(lines, 'Power listed is conducted.'))).toEqual([
      'power 0.195 agree',
      'power 0.49 conflict',
    ]);
    expect(await powers(cellular, grant(lines, 'Mobile device.'))).toEqual([
      'power 0.195 agree',
      'power 0.49 doubt kind-not-stated',
    ]);
  });

  test('the fundamental meets the field strength that the exhibit starts from', async () => {
    const fromField = exhibit(
      'SAR test exclusion under KDB 447498 D01.',
      table(
        'Frequency (MHz) | Field strength (dBuV/m) | EIRP (dBm) | EIRP (mW) | Distance (mm) | Result | Limit',
        '2440 | 92.20 | -3.03 | 0.498 | 5 | 0.156 | 3.0',
      ),
    );
    const radiated = (level: string) =>
      report(
        'Operating frequency: 2440 MHz',
        '6 Radiated emissions (15.249)',
        table(
          'Frequency (MHz) | Reading (dBuV) | Factor (dB) | Level (dBuV/m) | Limit (dBuV/m) | Detector',
          `2440 | 101.30 | -9.10 | ${level} | 114.00 | Peak`,
          '4880 | 50.20 | 2.00 | 52.20 | 74.00 | Peak',
        ),
      );
    expect(await powers(fromField, radiated('92.20'))).toEqual(['power 92.20 agree']);
    expect(await powers(fromField, radiated('97.45'))).toEqual(['power 97.45 conflict']);
  });
});

describe('whose power it is', () => {
  test('radios that share a band are told apart by name, or by their channels', async () => {
    const ble = report('Operating frequency: 2402 - 2480 MHz', measured('7.31', undefined, '2480'));
    expect(await powers(mpe(WIFI, ['BLE', '2402', 4, 2]), ble)).toEqual(['power 7.31 conflict']);
    expect(await powers(mpe(['A', '2437', 16, 2], ['B', '2402', 4, 2]), ble)).toEqual(['power 7.31 conflict']);
  });

  test('low energy and classic Bluetooth are told apart', async () => {
    const both = mpe(['BT EDR', '2402', 10, 2], ['BLE', '2402', 4, 2]);
    const of = (mode: string) =>
      report(
        'Operating frequency: 2402 - 2480 MHz',
        '5 Output power',
        table('Mode | Frequency (MHz) | Power (dBm)', `${mode} | 2402 | 7.31`),
      );
    expect(await powers(both, of('BLE 1M'))).toEqual(['power 7.31 conflict']);
    expect(await powers(both, of('2-DH5'))).toEqual(['power 7.31 agree']);
  });

  test('each 5 GHz band has its own, by channel number too', async () => {
    const bands = mpe(['Wi-Fi', '5180-5240', 15, 3], ['Wi-Fi', '5745-5825', 20, 3]);
    const unii = report(
      'Operating frequency: 5180 - 5240 MHz, 5745 - 5825 MHz',
      '5 Output power',
      table('Mode | Channel | Power (dBm)', '802.11a | 36 | 17.10', '802.11a | 149 | 19.55'),
    );
    expect(await powers(bands, unii)).toEqual(['power 17.10 conflict', 'power 19.55 agree']);
  });

  test("the highest of an exhibit's modes stands for the radio", async () => {
    expect(
      await powers(mpe(['802.11b', '2437', 18, 2], ['802.11g', '2437', 14, 2]), wifiReport(measured('17.20'))),
    ).toEqual(['power 17.20 agree']);
  });
});

describe("a manual's power", () => {
  test.each([
    ['Transmit power: 23 dBm', 'power 23 conflict'],
    ['Transmit power: 19 dBm', 'power 19 doubt nominal-figure'],
    ['Transmit power: 17 dBm', 'power 17 agree'],
    ['Transmit power: < 23 dBm', 'power 23 doubt unsure-reading'],
    ['EU declaration of conformity\n\nMaximum output power: 23 dBm', 'power 23 doubt unsure-reading'],
    ['Output power: 10 W\n\nWireless charging', 'power 10 doubt unsure-reading'],
  ])('%j', async (line, expected) => {
    expect(await powers(mpe(WIFI), manual(line))).toEqual([expected]);
  });
});

describe('the verdict is worked out again', () => {
  // 10^((P + 2) / 10) mW over 4π × 20² cm².
  test.each([
    ['18.64', 0.02305, false],
    ['35.91', 1.2295, true],
  ])('%s dBm', async (dbm, density, changesVerdict) => {
    const [conflict] = await compare(mpe(WIFI), wifiReport(measured(dbm)));
    expect(conflict).toMatchObject({
      changesVerdict,
      expected: expect.closeTo(Number(dbm), 6),
      reworking: { value: expect.closeTo(density, 3), limit: 1, passes: !changesVerdict },
    });
  });
});
