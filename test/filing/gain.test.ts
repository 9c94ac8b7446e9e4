import { describe, expect, test } from '@jest/globals';
import { grant, manual, mpe, outcomes, type Radio, report, sheet, table } from './documents.js';

const WIFI: Radio = ['Wi-Fi', '2437', 16, 2];
const wifiReport = (...parts: string[]) => report('Operating frequency: 2412 - 2462 MHz', ...parts);
const gains = (...texts: string[]) => outcomes('gain', ...texts);

describe("a report's gain is found, and judged, in each house style", () => {
  const STYLES: Record<string, (dbi: string) => string> = {
    'a key': (dbi) => `Antenna Gain: ${dbi}dBi`,
    'with the type': (dbi) => `Antenna: PCB antenna, ${dbi} dBi (Max.)`,
    'a sentence in plain dB': (dbi) => `The antenna is a fixed chip antenna, and the gain of the antenna is ${dbi} dB.`,
    'beside the limit': (dbi) => `The antenna gain is ${dbi} dBi, which is less than 6 dBi.`,
    'after the rule': (dbi) =>
      `The antenna is permanently attached and must not be replaced, and its gain is ${dbi} dBi.`,
    'a list of radios': (dbi) => `Antenna gain: BT: 4.5 dBi; 2.4G WLAN: ${dbi} dBi; 5G WLAN: 5.1 dBi`,
    'the band after the figure': (dbi) => `Antenna gain: ${dbi} dBi for 2.4 GHz, 5.1 dBi for 5 GHz`,
    'a table of antennas': (dbi) =>
      table(
        'Ant. | Type | Frequency range (MHz) | Gain (dBi)',
        `1 | PIFA | 2400~2483.5 | ${dbi}`,
        '1 | PIFA | 5150~5850 | 5.10',
      ),
    'bands across': (dbi) => table('Antenna | Peak gain 2.4 GHz (dBi) | Peak gain 5 GHz (dBi)', `Main | ${dbi} | 5.10`),
  };
  test.each(Object.entries(STYLES))('%s', async (_, style) => {
    expect(await gains(mpe(WIFI), wifiReport(style('1.9')))).toEqual(['gain 1.9 agree']);
    expect(await gains(mpe(WIFI), wifiReport(style('3.4')))).toEqual(['gain 3.4 conflict']);
  });
});

test.each([
  ['the rule', 'Systems with an antenna gain of 6 dBi may use 1 W, and fixed links of 23 dBi need no reduction.'],
  ['the rule, in a list', 'Antenna gain ≤ 6 dBi: 30 dBm'],
  [
    "the laboratory's antenna",
    table(
      'Frequency (MHz) | SG level (dBm) | Cable loss (dB) | Antenna gain (dBi) | EIRP (dBm)',
      '2437 | 8.10 | 1.20 | 9.50 | 16.40',
    ),
  ],
  ['a list of equipment', `3 Test equipment\n\n${table('Name | Model | Gain (dBi)', 'Antenna | 3115 | 10.5')}`],
  ['a preamplifier', 'The preamplifier behind the antenna has a gain of 32 dB.'],
  ['a receiving antenna', 'GPS antenna gain: 4.5 dBi'],
  [
    'an upper bound for the conducted method',
    'An upper bound of 3.5 dBi is used as the antenna gain for out-of-band emissions.',
  ],
])('%s is not the gain', async (_, text) => {
  expect(await gains(mpe(WIFI), wifiReport('Antenna gain: 2.0 dBi', text))).toEqual(['gain 2.0 agree']);
});

test('a report that gives two gains conflicts by the higher', async () => {
  expect(
    await gains(mpe(WIFI), wifiReport('Antenna gain: 2.0 dBi', 'The best case gain of the antenna is 3.5 dBi.')),
  ).toEqual(['gain 3.5 conflict']);
});

test('an unnamed gain that the exhibit gives to another radio is a doubt', async () => {
  const two = mpe(WIFI, ['LoRa', '915', 20, 5]);
  expect(await gains(two, wifiReport('Antenna 1 gain: 2.0 dBi', 'Antenna 2 gain: 5.0 dBi'))).toEqual([
    'gain 5.0 doubt another-antenna',
  ]);
});

test('directional gain is a doubt where the gain of one antenna agrees', async () => {
  expect(await gains(mpe(WIFI), wifiReport('Antenna gain: 2.0 dBi', 'Directional gain: 5.01 dBi'))).toEqual([
    'gain 5.01 doubt directional-gain',
  ]);
});

test('dBd is 2.15 dB below dBi', async () => {
  expect(await gains(mpe(WIFI), wifiReport('Antenna gain: -0.15 dBd'))).toEqual(['gain -0.15 agree']);
  expect(await gains(mpe(WIFI), wifiReport('Antenna gain: 2.0 dBd'))).toEqual(['gain 2.0 conflict']);
});

describe('an antenna sheet', () => {
  const sweep = (inBand: string) =>
    sheet(
      'Peak gain: 4.40 dBi',
      table(
        'Freq (MHz) | Effi (dB) | Gain (dB) | Directivity (dBi)',
        '2400 | -2.10 | 1.50 | 5.60',
        `2450 | -1.90 | ${inBand} | 5.70`,
        '2600 | -1.20 | 4.40 | 5.90',
      ),
    );

  test('counts by its points in the band', async () => {
    expect(await gains(mpe(WIFI), sweep('1.95'))).toEqual(['gain 1.95 agree']);
    expect(await gains(mpe(WIFI), sweep('2.15'))).toEqual(['gain 2.15 doubt within-sweep']);
    expect(await gains(mpe(WIFI), sweep('3.20'))).toEqual(['gain 3.20 conflict']);
  });

  test('may be in Chinese, and run across the page in GHz', async () => {
    const across = sheet(
      table('频率 (GHz) | 2.40 | 2.45 | 2.60', '增益 (dBi) | 1.10 | 3.20 | 4.40', '效率 (%) | 50 | 55 | 60'),
    );
    expect(await gains(mpe(WIFI), across)).toEqual(['gain 3.20 conflict']);
  });

  test("is not held against one of two radios in its band when it fits the other's gain", async () => {
    expect(await gains(mpe(WIFI, ['BLE', '2402', 4, 3.2]), sweep('3.20'))).toEqual([
      'gain 3.20 agree',
      'gain 3.20 doubt another-antenna',
    ]);
  });

  test('with one peak for many bands proves nothing about one of them', async () => {
    expect(
      await gains(mpe(WIFI), sheet('Frequency range: 2400-2500 MHz, 5150-5850 MHz', 'Peak gain: 4.4 dBi')),
    ).toEqual(['gain 4.4 doubt peak-out-of-band']);
  });

  test('for another band is not compared', async () => {
    expect(await gains(mpe(WIFI), sheet('Frequency range: 902-928 MHz', 'Peak gain: 4.4 dBi'))).toEqual([]);
  });

  test('that names no band is not held against a device with several radios', async () => {
    expect(await gains(mpe(WIFI, ['LoRa', '915', 20, 5]), sheet('Peak gain: 4.4 dBi'))).toEqual([
      'gain 4.4 agree',
      'gain 4.4 doubt another-antenna',
    ]);
  });
});

test('a grant or a manual may allow more gain than was evaluated', async () => {
  const granted = grant(
    ['15C   2412.0 - 2462.0   0.03'],
    'Output power is conducted. The antenna gain must not exceed 5 dBi.',
  );
  expect(await gains(mpe(WIFI), granted)).toEqual(['gain 5 conflict']);
  expect(await gains(mpe(WIFI), manual('Antenna: 5 dBi dipole'))).toEqual(['gain 5 conflict']);
});
