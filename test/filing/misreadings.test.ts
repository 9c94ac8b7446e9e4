/** Documents that are in order, written so that a careless reading would find a conflict. */
import { describe, expect, test } from '@jest/globals';
import { compare, exhibit, grant, manual, mpe, mpeRows, outcomes, type Radio, report, table } from './documents.js';

const WIFI: Radio = ['Wi-Fi', '2437', 16, 2];
const wifiReport = (...parts: string[]) => report('Operating frequency: 2412 - 2462 MHz', ...parts);
const results = (headers: string, cells: string) =>
  `5 Output power\n\n${table(`Frequency (MHz) | ${headers}`, `2437 | ${cells}`)}`;
const powers = (...texts: string[]) => outcomes('power', ...texts);
const gains = (...texts: string[]) => outcomes('gain', ...texts);

describe('a higher figure in the row of a measured power', () => {
  const beside = (headers: string, cells: string) =>
    powers(mpe(WIFI), wifiReport(results(`Output power (dBm) | ${headers}`, `15.87 | ${cells}`)));

  test.each(['FCC max. power', 'Power lim.', 'Spec. value', 'Output power incl. antenna gain', 'E. I. R. P. power'])(
    'is a doubt under "%s"',
    async (header) => expect(await beside(`${header} (dBm)`, '20.97')).toEqual(['power 20.97 doubt unknown-heading']),
  );

  test('is a conflict under words that are all known', async () => {
    expect(await beside('Total corrected power (dBm)', '20.97')).toEqual(['power 20.97 conflict']);
  });

  test('is a doubt where it is the same power in mW', async () => {
    expect(await beside('Output power (dBm)', '38.64')).toEqual(['power 38.64 doubt unknown-heading']);
  });

  test('is an EIRP where it adds the gain', async () => {
    expect(await beside('Antenna gain (dBi) | Result (dBm)', '2.0 | 17.87')).toEqual([expect.stringMatching(/agree$/)]);
    expect(await beside('Antenna gain (dBi) | Result (dBm)', '4.0 | 19.87')).toEqual(['power 19.87 conflict']);
  });

  test('is a total where it adds up the antennas', async () => {
    const chains = mpe(['11n ANT1', '2437', 16, 2], ['11n ANT2', '2437', 16, 2]);
    const total = wifiReport(results('Ant 1 (dBm) | Ant 2 (dBm) | Ant 1+2 (dBm)', '15.50 | 15.60 | 18.56'));
    expect(await powers(chains, total)).toEqual(['power 18.56 doubt chain-against-total']);
  });

  test("may be another model's, in a manual", async () => {
    const models = manual(table('Model | Basic | Pro', 'Transmit power (dBm) | 15 | 27'));
    expect(await powers(mpe(WIFI), models)).toEqual(['power 27 doubt unknown-heading']);
  });
});

describe('an exhibit that does not say whether its power is peak or average', () => {
  const peak = results('Peak power (dBm)', '23.40');

  test("is not held to Wi-Fi's peak, as it is to that of a radio with a constant envelope", async () => {
    expect(await powers(mpe(WIFI), wifiReport(peak))).toEqual(['power 23.40 doubt peak-against-average']);
    const zigbee = report('Operating frequency: 2405 - 2480 MHz (Zigbee)', peak);
    expect(await powers(mpe(['Zigbee', '2405', 16, 2]), zigbee)).toEqual(['power 23.40 conflict']);
  });

  test("is not held to a grant's watts that may be that peak", async () => {
    const granted = grant(['15C   2412.0 - 2462.0   0.219'], 'Output power is conducted.');
    expect(await powers(mpe(WIFI), granted)).toEqual(['power 0.219 doubt peak-against-average']);
  });

  test("is not held to a summary's copy of it", async () => {
    const summarised = wifiReport(
      'Output power: 218.776 mW',
      results('Peak power (dBm) | Average power (dBm)', '23.40 | 15.87'),
    );
    expect(await powers(mpe(WIFI), summarised)).toEqual([expect.stringMatching(/doubt peak-against-average$/)]);
  });
});

describe("a gain that is not the antenna's", () => {
  test.each([
    ['a revision', table('Rev | Description', '02 | Changed antenna gain from 3.5 dBi to 2.0 dBi')],
    ['an earlier antenna', 'The original antenna had a gain of 4.5 dBi, and the new antenna has a gain of 2.0 dBi.'],
    ['a sum', 'For PSD, the antenna gain = GANT + 10 log(NANT) = 5.01 dBi'],
    ['an assumption', 'Note: the antenna gain is taken as 3 dBi or the actual gain, whichever is greater.'],
    ['the rule', 'An antenna with a gain of 6.0 dBi or less was used in this test of the product.'],
    ['a dipole', 'The gain of a half-wave dipole antenna is 2.15 dBi.'],
    ["another radio's", 'Bluetooth antenna\n\nGain: 3.5 dBi'],
    ["another band's", 'Antenna gain (2.4G/5G): 2.0 dBi / 4.5 dBi'],
    ['one before its cable', 'Antenna gain: 3.5 dBi\n\nAntenna cable loss: 1.5 dB'],
    ['one with a loose minus sign', 'Antenna gain - 3.5 dBi'],
  ])('%s', async (_, text) => {
    const found = await gains(mpe(WIFI), wifiReport('Antenna gain: 2.0 dBi', text));
    expect(found).toEqual([expect.stringMatching(/agree|doubt/)]);
  });

  test("a product's antenna may have a cable, as the laboratory's has", async () => {
    const antennas = table('Ant. | Antenna gain (dBi) | Cable loss (dB)', '1 | 3.5 | 0.5');
    expect(await gains(mpe(WIFI), wifiReport(antennas))).toEqual(['gain 3.5 conflict']);
  });
});

test.each([
  'For RF exposure, keep the antenna at least 20 cm from your body and at least 5 cm from any other antenna.',
  'This equipment should be operated with a minimum distance of 2 0cm between the radiator and your body.',
  'If the antenna is used closer than 5 cm to the body, a separate SAR evaluation for RF exposure is required.',
])('%j allows no shorter distance', async (sentence) => {
  expect(await outcomes('distance', mpe(WIFI), manual(sentence))).toEqual([expect.stringMatching(/agree|doubt/)]);
});

describe('an exhibit that was not wholly understood', () => {
  const higher = wifiReport('Antenna gain: 3.5 dBi', results('Output power (dBm)', '18.64'));
  const withStrays = (...cells: string[]) =>
    exhibit(mpeRows([WIFI]), table('Kennung | Wert', ...cells.map((cell) => `Funk | ${cell}`)));

  test('may allow for the figure in a number that is unexplained', async () => {
    expect(await outcomes('power gain', withStrays('19.25', '3.50'), higher)).toEqual([
      'gain 3.5 doubt stray-number',
      'power 18.64 doubt stray-number',
    ]);
    expect(await outcomes('power gain', withStrays('9.25', '1.50'), higher)).toEqual([
      'gain 3.5 conflict',
      'power 18.64 conflict',
    ]);
  });

  test('may evaluate a band in such a number', async () => {
    const lora = grant(['15C   902.3 - 914.9   0.1'], 'Output power is conducted.');
    expect(await outcomes('frequency', withStrays('902.3'), lora)).toEqual([expect.stringMatching(/doubt/)]);
  });

  test('does not agree by printing a power that it never uses', async () => {
    const listing = exhibit(
      table('Mode | Frequency (MHz) | Measured power (dBm)', 'Wi-Fi | 2437 | 18.64'),
      mpeRows([WIFI]),
    );
    expect(await powers(listing, higher)).toEqual(['power 18.64 doubt printed-not-used']);
  });
});

test.each([
  'RF power: 802.11b: 23±2 dBm',
  'Output power: up to +23 dBm',
  'Transmit power: 23 dBm\n\nCertification: CE, FCC',
])('a manual advertises its power in %j', async (text) => {
  const [first] = await compare(mpe(WIFI), manual(text));
  expect(first).toMatchObject({ outcome: 'conflict', source: { text: expect.stringContaining('23') } });
});

test("a cellular channel's number is no frequency", async () => {
  const cellular = (...headerAndRow: [string, string]) =>
    report('Operating frequency: 826.4 - 846.6 MHz', '5 Output power', table(...headerAndRow));
  const wcdma = mpe(['WCDMA V', '826.4', 24, 1]);
  for (const source of [
    cellular('Channel | Frequency (MHz) | Output power (dBm)', '4132 | 826.4 | 23.15'),
    cellular('Channel | Output power (dBm)', '4132 | 23.15'),
  ])
    expect(await outcomes('frequency power', wcdma, source)).toEqual([
      'frequency 826.4–846.6 agree',
      'power 23.15 agree',
    ]);
  const merged = cellular('Channel / Frequency (MHz) | Output power (dBm)', '4132 | 23.15');
  expect(await outcomes('frequency', wcdma, merged)).toEqual(['frequency 826.4–846.6 agree']);
});

test('a round result a little above the others is not passed over as a limit', async () => {
  const round = `5 Output power\n\n${table('Frequency (MHz) | Output power (dBm)', '2412 | 15.87', '2437 | 17.00')}`;
  expect(await powers(mpe(WIFI), wifiReport(round))).toEqual(['power 17.00 doubt unsure-reading']);
});

test('a caption may be that of the table before', async () => {
  const both = wifiReport(
    'Operating frequency: 2402 - 2480 MHz (BLE)',
    '5 Output power',
    'BLE mode',
    table('Channel | Power (dBm)', 'Low | 4.10'),
    'For DSSS and OFDM the results are given in the table below.',
    table('Channel | Power (dBm)', 'Low | 15.55'),
  );
  expect(await powers(mpe(WIFI, ['BLE', '2402', 5, 2]), both)).toEqual(['power 15.55 doubt another-radio']);
});

test('a power that is averaged over a duty cycle is not held to the burst', async () => {
  const averaged = exhibit(
    'The source-based duty cycle is 10%.',
    mpeRows([['Wi-Fi', '2437', 10.5, 2]], { powerHeader: 'Time-averaged power' }),
  );
  expect(await powers(averaged, wifiReport(results('Power (dBm)', '20.10')))).toEqual([
    expect.stringContaining('doubt'),
  ]);
});

test('0 dBi beside an EIRP is no antenna', async () => {
  const radiated = exhibit(mpeRows([['Wi-Fi', '2437', 16, 0]], { powerHeader: 'EIRP' }));
  expect(await gains(radiated, wifiReport('Antenna gain: 2.5 dBi'))).toEqual(['gain 2.5 doubt gain-in-power']);
});
