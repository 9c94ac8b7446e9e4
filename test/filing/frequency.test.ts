import { describe, expect, test } from '@jest/globals';
import { compare, exhibit, grant, manual, mpe, mpeRows, outcomes, type Radio, report, table } from './documents.js';

const WIFI: Radio = ['Wi-Fi', '2437', 16, 2];
const bands = (...texts: string[]) => outcomes('frequency', ...texts);
const granted = (...lines: string[]) => grant(lines, 'Output power is conducted.');
const measuring = (name: string, range: string, frequency: string, dbm: string, ...more: string[]) =>
  report(
    `Operating frequency: ${range} MHz (${name})`,
    'Antenna gain: 3.0 dBi',
    ...more,
    '5 Output power',
    table('Frequency (MHz) | Output power (dBm)', `${frequency} | ${dbm}`),
  );
const LORA = measuring('LoRa', '902.3 - 914.9', '902.3', '20.15');

describe('an omitted radio', () => {
  test('is a conflict with each source, and is evaluated on its own', async () => {
    const [first, second] = await compare(mpe(WIFI), LORA, granted('15C   902.3 - 914.9   0.1035'));
    // 10^(23.15 / 10) mW over 4π × 20² cm², against 902.3 / 1500.
    const reworking = { value: expect.closeTo(0.0411, 4), limit: expect.closeTo(0.6015, 4), passes: true };
    for (const conflict of [first, second])
      expect(conflict).toMatchObject({
        topic: 'frequency',
        outcome: 'conflict',
        radio: 'LoRa 902.3–914.9 MHz',
        reworking,
      });
    expect(first).not.toHaveProperty('exhibit');
  });

  test('changes the verdict if it fails alone', async () => {
    const [conflict] = await compare(mpe(WIFI), measuring('LoRa', '902.3 - 914.9', '902.3', '33.15'));
    expect(conflict!.changesVerdict).toBe(true);
  });

  test('counts however weak, and with no watts', async () => {
    expect(await bands(mpe(WIFI), granted('15C   13.56 - 13.56'))).toEqual(['frequency 13.56 conflict']);
  });

  test('may share its band with a radio that is evaluated', async () => {
    const ble = measuring('BLE', '2402 - 2480', '2402', '4.15');
    expect(await bands(mpe(WIFI), ble)).toEqual(['frequency 2402–2480 conflict']);
    expect(await bands(exhibit(mpeRows([WIFI]), 'Only the worst case is shown.'), ble)).toEqual([
      'frequency 2402–2480 doubt worst-case',
    ]);
    expect(await bands(mpe(['2.4 GHz', '2437', 16, 2]), ble)).toEqual(['frequency 2402–2480 agree']);
  });

  test('is a doubt where the exhibit mentions it', async () => {
    expect(await bands(exhibit(mpeRows([WIFI]), 'The LoRa module has its own evaluation.'), LORA)).toEqual([
      'frequency 902.3–914.9 doubt named-not-evaluated',
    ]);
  });

  test('is none where a second exhibit evaluates it', async () => {
    expect(await bands(mpe(WIFI), mpe(['LoRa', '902.3', 21, 3]), LORA)).toEqual(['frequency 902.3–914.9 agree']);
  });

  test('is a doubt beside a SAR report', async () => {
    const sar = `SAR Test Report\n\nThe phantom was filled with tissue liquid after the system check, for a zoom scan.`;
    expect(await bands(mpe(WIFI), LORA, sar)).toEqual(['frequency 902.3–914.9 doubt evaluated-elsewhere']);
  });

  test('is a doubt where the report only lists it', async () => {
    const listing = measuring('Wi-Fi', '2412 - 2462', '2437', '15.15', 'Operating frequency: 863 - 870 MHz (LoRa)');
    expect(await bands(mpe(WIFI), listing)).toEqual([
      'frequency 2412–2462 agree',
      'frequency 863–870 doubt listed-not-tested',
    ]);
  });
});

describe('5 GHz bands', () => {
  const upper = (watts: string) => granted(`15E   5745.0 - 5825.0   ${watts}`);
  test('one channel may be the worst case of them all, unless the other band is stronger', async () => {
    expect(await bands(mpe(['Wi-Fi', '5180', 16, 2]), upper('0.03'))).toEqual([
      'frequency 5745.0–5825.0 doubt worst-case',
    ]);
    expect(await bands(mpe(['Wi-Fi', '5180', 16, 2]), upper('0.09'))).toEqual(['frequency 5745.0–5825.0 conflict']);
  });
  test('a stated range covers only itself', async () => {
    expect(await bands(mpe(['Wi-Fi', '5180-5240', 16, 2]), upper('0.03'))).toEqual([
      'frequency 5745.0–5825.0 conflict',
    ]);
    expect(await bands(mpe(['Wi-Fi', '5150-5850', 16, 2]), upper('0.03'))).toEqual(['frequency 5745.0–5825.0 agree']);
  });
});

test.each([
  [
    'band edges against channel centres',
    '2412-2462',
    measuring('Wi-Fi', '2400 - 2483.5', '2462', '15.15'),
    '2400–2483.5 agree',
  ],
  ['channel centres against band edges', '2400-2483.5', granted('15C   2412.0 - 2462.0   0.03'), '2412.0–2462.0 agree'],
  [
    'the range of the widest channels',
    '2422-2452',
    granted('15C   2412.0 - 2462.0   0.03'),
    '2412.0–2462.0 doubt channel-width',
  ],
  ['a range that stops short', '2412-2462', granted('15C   2412.0 - 2472.0   0.03'), '2412.0–2472.0 conflict'],
])('%s', async (_, range, source, expected) => {
  expect(await bands(mpe(['Wi-Fi', range, 16, 2]), source)).toEqual([`frequency ${expected}`]);
});

test.each([
  ['a receiver', report('Operating frequency: 433.92 MHz (receiver)')],
  ['a downlink', report('Frequency range: RX: 2110 - 2155 MHz')],
  ['a range of measurement', report('Frequency range: 30 MHz - 1000 MHz')],
  [
    'a row of the limits',
    report('5 Output power', table('Frequency range (MHz) | Output power (W)', '5725 - 5850 | 1')),
  ],
  [
    'a report on digital circuits',
    'FCC Test Report\n\nPart 15 Subpart B: conducted emissions and radiated emissions.\n\nOperating frequency: 915 MHz\n',
  ],
  ['a grant for a receiver', granted('15B   433.92 - 433.92')],
  ["a manual's bands", manual('Frequency range: 863 - 870 MHz')],
])('%s is no transmitter', async (_, source) => {
  expect(await bands(mpe(WIFI), source)).toEqual([]);
});

test('cellular bands are known by number where the exhibit prints no frequency', async () => {
  const byNumber = exhibit(
    table(
      'Band | Max tune-up power (dBm) | Antenna gain (dBi) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2)',
      'LTE Band 12 | 24.00 | 0.00 | 20 | 0.0500 | 0.466',
    ),
  );
  const lines = granted('27   699.7 - 715.3   0.2   2.5 PM   1M10G7D', '27   779.5 - 784.5   0.2   2.5 PM   4M51G7D');
  expect(await bands(byNumber, lines)).toEqual([
    'frequency 699.7–715.3 unchecked no-frequency-in-exhibit',
    'frequency 779.5–784.5 conflict',
  ]);
});

test('what no source covers is said', async () => {
  const gaps = (await compare(mpe(WIFI), manual('Keep it dry.'))).map(
    ({ outcome, reasonId }) => `${outcome} ${reasonId}`,
  );
  expect(gaps).toEqual(['unchecked no-test-report', 'unchecked no-gain-in-source', 'unchecked no-distance-in-manual']);
});
