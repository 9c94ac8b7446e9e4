import { describe, expect, test } from '@jest/globals';
import {
  auditText,
  erpExhibit,
  exclusionExhibit,
  exhibitUnder,
  mpeExhibit,
  statedWith,
  table,
} from '../support/audit-text.js';

const lines = (...rows: string[]) => rows.join('\n');

// 8 dBm = 6.310 mW, and 6.310 / 5 × √2.44 = 1.971. 100 mW at 2 dBi and 20 cm is 0.0315 mW/cm², and 50.12 mW is 0.0158.
const RIGHT: Record<string, [text: string, verified: string[]]> = {
  'numbered chains above their units': [
    mpeExhibit(
      table('Frequency (MHz) | Chain 0 (dBm) | Chain 1 (dBm) | Total power (dBm)', '2437 | 20.00 | 20.00 | 23.01'),
    ),
    ['23.01'],
  ],
  'a legend that gives π after the gain': [
    mpeExhibit(
      lines('G = linear gain of the antenna', 'pi = 3.1416'),
      lines('Gain: 2 dBi', 'Power: 100 mW', 'Power density: 0.0315 mW/cm2'),
    ),
    ['0.0315'],
  ],
  'constants of a formula in symbols': [
    mpeExhibit('At 915 MHz the limit is f/1500 mW/cm2, and ERP = EIRP - 2.15 dB.', 'The power is 20 dBm = 100.0 mW.'),
    ['100.0'],
  ],
  'a limit in a header': [
    exclusionExhibit(
      table('Frequency (MHz) | Power (mW) | Distance (mm) | Value | ≤ 7.5?', '2440 | 16 | 5 | 5.0 | Yes'),
      'No SAR test is needed.',
    ),
    ['5.0'],
  ],
  'a ratio headed as a quotient': [
    erpExhibit(
      table(
        'Frequency (MHz) | R (m) | ERP (W) | Threshold ERP (W) | ERP / Threshold',
        '2450 | 0.2 | 0.192 | 0.768 | 0.250',
      ),
    ),
    ['0.768', '0.250'],
  ],
  'a column of symbols, and times inside a label': [
    exhibitUnder(
      'the exemption for no more than 1 mW',
      lines(
        'Conducted power\tP\t4.00\tmW',
        'Duty cycle (10 ms / 80 ms)\tD\t12.5\t%',
        'Time-averaged power\tPave\t0.500\tmW',
      ),
    ),
    ['12.5', '0.500'],
  ],
  'a minimum distance that was calculated': [
    mpeExhibit(
      table(
        'Frequency (MHz) | EIRP (mW) | Limit (mW/cm2) | Min. dist. (cm)',
        '2437 | 1000 | 1.0 | 8.92',
        '2462 | 500 | 1.0 | 6.31',
      ),
    ),
    ['8.92', '6.31'],
  ],
  'GSM slots named in the mode alone': [
    mpeExhibit(
      table(
        'Mode | Frequency (MHz) | EIRP (mW) | Average EIRP (mW)',
        'GPRS, 2 Tx slots | 824.2 | 2000 | 500.0',
        'GPRS, 4 Tx slots | 824.2 | 1000 | 500.0',
      ),
    ),
    ['500.0'],
  ],
  'a tolerance in per cent': [
    mpeExhibit(lines('Rated power:\t25 W', 'Maximum power (rated + 20%):\t30.0 W')),
    ['30.0'],
  ],
  'inputs in a full-width row': [
    exclusionExhibit(
      '<table><tr><th>Position</th><th>Distance (mm)</th><th>Calculated value</th></tr><tr><td colspan="3">BLE: 2440 MHz, power 8.0 dBm = 6.31 mW</td></tr><tr><td>Back</td><td>5</td><td>1.97</td></tr><tr><td>Edge</td><td>10</td><td>0.99</td></tr></table>',
    ),
    ['6.31', '1.97', '0.99'],
  ],
  'operands glossed in brackets': [
    exclusionExhibit('6.31 mW [maximum power] / 5 mm [closest spacing] * √2.44 = 1.97'),
    ['1.97'],
  ],
  'a root written as a power': [exclusionExhibit('Value = (6.31 / 5) x 2.44^0.5 = 1.97 < 3.0'), ['1.97']],
  'a root flattened into its base': [exclusionExhibit('(6.31/5)*2.441/2=1.97'), ['1.97']],
  // 100 dBµV/m at 3 m is 3 mW of EIRP, which is 1.5 mW before a gain of 2.
  'a field formula without brackets': [exclusionExhibit('pt={[10(100/20)/106 x3]2/30x2.0}x1000 mW =1.50 mW'), ['1.50']],
  'a numbered list after a colon': [
    exclusionExhibit(
      lines('These exclusions apply:', '1) For distances up to 50 mm.'),
      'At 2440 MHz and 5 mm the power is 8 dBm = 6.31 mW.',
    ),
    ['6.31'],
  ],
  'the frequency in the name of the channel': [
    exclusionExhibit(
      table('Channel | Power (mW) | Distance (mm) | Calculated value', 'Middle (2440MHz) | 6.31 | 5 | 1.97'),
    ),
    ['1.97'],
  ],
  'the formula as a header': [
    exclusionExhibit(table('Frequency (MHz) | Power (mW) | Distance (mm) | (P/d) × √f(GHz)', '2440 | 6.31 | 5 | 1.97')),
    ['1.97'],
  ],
  'the maximum given as a bound': [
    exclusionExhibit(
      'The measured power was 6.9 dBm. Production allows no more than 8 dBm, equivalent to 6.31 mW. So (6.31/5) × √2.44 = 1.97.',
    ),
    ['6.31', '1.97'],
  ],
  // 19 dBm + 1 dBd is 0.100 W, and 19.2 × 0.2² is 0.768 W.
  'the units of a flattened header on a line of their own': [
    erpExhibit(
      lines(
        'Mode Frequency (MHz) Conducted power (dBm) Antenna Gain ERP Distance (m) ERP Limit (W)',
        '(dBi) (dBd) (dBm) (W)',
        'WLAN 2412 19.0 3.15 1.00 20.00 0.100 0.2 0.768',
        'WLAN 5180 16.0 4.15 2.00 18.00 0.063 0.2 0.768',
      ),
    ),
    ['20.00', '0.100', '18.00', '0.063', '0.768'],
  ],
  'a field strength in two units': [
    exclusionExhibit(lines('Field strength: 100.0 dBµV/m at 3 m', 'Maximum: 103.0 dBµV/m at 3 m', 'E = 0.141 V/m')),
    ['0.141'],
  ],
  'a rating in watts, then in dBm': [mpeExhibit('The output power is 25 W (43.98 dBm).'), ['43.98']],
  'a flattened exponent before the unit of its formula': [
    mpeExhibit('The e.i.r.p. must be less than 1.31 x 10-2 f 0.6834 W. The e.i.r.p. is 8.35 dBm = 6.84 mW.'),
    ['6.84'],
  ],
  'a maximum that is no choice between two': [
    exclusionExhibit('The power is 7 dBm ± 1 dB, giving a maximum of 8 dBm.'),
    ['8'],
  ],
  // 1.69^1.5 / 84.6 = 0.026
  'the limit of SPLSR': [
    exclusionExhibit(
      'The frequency is 2462 MHz.',
      table(
        'Pair | SAR 1 (W/kg) | SAR 2 (W/kg) | Σ SAR (W/kg) | Distance (mm) | SPLSR | Limit',
        'A | 1.080 | 0.610 | 1.690 | 84.6 | 0.026 | 0.04',
      ),
    ),
    ['1.690', '0.026'],
  ],
  // 100, 50.12 and 10 mW at 20 cm
  'a sum of the radios that its row names': [
    mpeExhibit(
      table(
        'Mode | Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2) | Ratio',
        'WLAN 2.4 GHz | 2437 | 100 | 20 | 0.020 | 1 | 0.020',
        'WLAN 5 GHz | 5180 | 50.12 | 20 | 0.010 | 1 | 0.010',
        'Bluetooth | 2440 | 10 | 20 | 0.002 | 1 | 0.002',
      ),
      table('Mode | Sum of ratios | Limit', 'WLAN 5 GHz + Bluetooth | 0.012 | 1'),
    ),
    ['0.012'],
  ],
  'a column of units before the values': [
    mpeExhibit(lines('Power\tdBm\t20.0', '\tmW\t100.00', 'Gain\tdBi\t2.0', '\tlin\t1.585', 'EIRP\tmW\t158.5')),
    ['100.00', '1.585', '158.5'],
  ],
  // 40 W less 2 dB at 8.15 dBi is 165 W, which falls to 0.3 mW/cm² at 209 cm.
  'a manual that works out a whole distance in prose': [
    mpeExhibit(
      'With 40 W, 2 dB of feeder loss and an 8.15 dBi whip, the EIRP is 165 W. At 450 MHz, stay at least 209 cm away.',
    ),
    ['165', '209'],
  ],
  'addends with names': [exclusionExhibit('Sum of SAR: WWAN 0.614 + BT 0.075 = 0.689 W/kg < 1.6'), ['0.689']],
  'a numeric gain without a colon': [mpeExhibit('Antenna gain: 2.00 dBi (Numeric gain 1.58)'), ['1.58']],
  'slots as a duty cycle': [
    exclusionExhibit(lines('Burst power: 95.5 mW', 'Slots used: 1 of 24', 'Frame averaged power: 3.98 mW')),
    ['3.98'],
  ],
  'an exponent before the equals sign': [
    exhibitUnder(
      'RSS-102 Issue 5, clause 2.5.2',
      'Frequency: 902.4 MHz. Distance: 20 cm.',
      '1.31 x 10-2 f 0.6834 W = 1.37 W',
    ),
    ['1.37'],
  ],
  // 1 mW/cm² at 20 cm is 37.01 dBm of EIRP.
  'the gains allowed by exposure and by a power limit': [
    mpeExhibit(
      table(
        'Frequency (MHz) | Power (dBm) | Gain by MPE (dBi) | EIRP limit (dBm) | Gain by EIRP (dBi) | Allowed (dBi)',
        '1850.7 | 25.0 | 12.01 | 33.00 | 8.00 | 8.0',
        '1710.7 | 25.0 | 12.01 | 40.00 | 15.00 | 12.0',
      ),
    ),
    ['12.01', '8.00', '15.00', '8.0', '12.0'],
  ],
  'a bare total of percentages': [
    mpeExhibit(
      table('Case | WLAN ratio (%) | LTE ratio (%) | Sum of ratios', 'A | 3.15 | 24.58 | 27.73'),
      'The device complies.',
    ),
    ['27.73'],
  ],
  'a header that has slipped by a column': [
    exclusionExhibit(
      table('Power (dBm) | Power (mW) | Gain (dBi) | Gain (dBm) | ERP (mW)', '2.5 | 1.78 | -4.36 | -4.01 | 0.40'),
    ),
    ['1.78', '0.40'],
  ],
  'π after the gain, in one line of a legend': [
    mpeExhibit('G = gain of antenna in linear scale, Pi = 3.1416;', 'Antenna gain: 2 dBi = 1.58 numeric'),
    ['1.58'],
  ],
  'a model that looks like watts': [
    mpeExhibit(lines('Model: 100W-P', 'Conducted power: 26.84 dBm, 483.06 mW')),
    ['483.06'],
  ],
  'a constant after a logarithm in symbols': [
    exclusionExhibit('The field strength is 84.9 dBµV/m at 3 m', 'EIRP = E + 20log(d) - 104.77 = -10.33 dBm'),
    ['-10.33'],
  ],
  'lost root signs over short frequencies': [
    exclusionExhibit('2/5*(2.48) = 0.6 < 3.0', '(0.0337/5) × 0.315 = 0.0038', '(7.08/5)* 2.462 1/2=2.22'),
    ['0.6', '0.0038', '2.22'],
  ],
  'a unit in brackets after a root': [exclusionExhibit('(6.31mW / 5mm) × [√(2.44)(GHz)] = 1.97 < 3.0'), ['1.97']],
  'the former limit on ERP': [
    erpExhibit(lines('Frequency: 2412 MHz', 'Distance: 20 cm', 'ERP: 0.057 W', 'ERP Limit: 3.00 W')),
    ['3.00'],
  ],
  'gains in the names of antennas': [
    mpeExhibit(
      table('Antenna | Power (W) | Numeric gain', 'Sector (17 dBi) | 0.079 | 50.1', 'Dish (23 dBi) | 0.501 | 199.5'),
    ),
    ['50.1', '199.5'],
  ],
  'a list with a footnote mark and a limit': [
    exclusionExhibit(
      lines(
        'Upper frequency    2.48 [GHz]',
        'Output power       2 [mW]',
        'Distance           5 [mm]  *1)',
        'Calculation        0.6  ≦ 3.0',
      ),
    ),
    ['0.6'],
  ],
  'one rating in two units, stated twice': [
    mpeExhibit('The power is 25 W (43.98 dBm). With 3 dBi, the EIRP is 46.98 dBm.', 'Power: 43.98 dBm'),
    ['46.98'],
  ],
  'the definition of dBd': [
    mpeExhibit('Antenna gain: -1.85 dBi. Note: 0dBd=2.15dBi', 'Power: 20 dBm = 100.0 mW'),
    ['100.0'],
  ],
  'a named last term': [exclusionExhibit('Maximum power = -4 dBm + 1.5 dB tolerance = -2.5 dBm'), ['-2.5']],
  'a density per square centimetre in words': [
    mpeExhibit('At 2437 MHz the EIRP is 158.5 mW, and the power density at 20 cm is 0.0315 mW/sq cm.'),
    ['0.0315'],
  ],
  'an ERP named after its number': [
    mpeExhibit(lines('Measured ERP\t17.35 dBm', 'Upper limit of production\t18.0 dBm ERP', 'EIRP\t20.15 dBm')),
    ['20.15'],
  ],
  'a list with all its labels before its values': [
    mpeExhibit(
      lines(
        'Power (dBm):',
        'Power (mW):',
        'Distance (cm):',
        'Gain (dBi):',
        'Power density (mW/cm2):',
        '20.00',
        '100.0',
        '20',
        '2.0',
        '0.0315',
      ),
    ),
    ['100.0', '0.0315'],
  ],
  'a count after the word MIMO': [
    mpeExhibit(
      table('Case | Ratio A | Ratio B | Total ratio', 'A | 0.950 | 0.020 | 0.970', 'B | 0.900 | 0.020 | 0.920'),
      'MIMO uses Nss = 2. The device complies.',
    ),
    ['0.970'],
  ],
  'dot leaders': [
    mpeExhibit(
      lines(`Power ${'.'.repeat(40)} 20 dBm`, `Gain ${'.'.repeat(40)} 2 dBi`, `EIRP ${'.'.repeat(40)} 158.5 mW`),
    ),
    ['158.5'],
  ],
  'an exponent that has floated away': [
    mpeExhibit('Antenna gain: 2 dBi', lines('      (2/10)', 'G = 10       = 1.585')),
    [],
  ],
  'flattened rows under a header of two tiers': [
    mpeExhibit(
      lines(
        ...[
          'Mode Frequency',
          '(MHz)',
          'Antenna Gain Output power',
          'Distance',
          '(cm)',
          'Power Density',
          '(mW/cm2)',
          '(dBi) (numeric) (dBm) (mW)',
        ],
        ...['DSSS 2412 2.0 1.58 20.0 100.00 20 0.0315', 'OFDM 2437 2.0 1.58 17.0 50.12 20 0.0158'],
      ),
    ),
    ['1.58', '50.12', '0.0315', '0.0158'],
  ],
};

describe('a right exhibit raises no alarm', () => {
  test.each(Object.entries(RIGHT))('%s', async (_, [text, verified]) => {
    const result = await auditText(text);
    expect(statedWith('mismatch', result)).toEqual([]);
    expect(result.conclusion?.objections ?? []).toEqual([]);
    expect(statedWith('agree', result)).toEqual(expect.arrayContaining(verified));
  });
});

const block = (frequencyMhz: number, value: string) =>
  lines(`Frequency:\t${frequencyMhz} MHz`, 'Tune-up power:\t6.31 mW', 'Distance:\t5 mm', `Exclusion value:\t${value}`);

const WRONG: Record<string, [text: string, stated: string, expected: number]> = {
  'a block worked at the frequency of the block before': [
    exclusionExhibit(block(2440, '1.97'), block(5240, '1.97')),
    '1.97',
    2.889,
  ],
  'a slip that the gain and whole-mW rounding would happen to excuse': [
    exclusionExhibit(
      'Antenna gain: 1.7 dBi',
      table(
        'Frequency (MHz) | Power (dBm) | Power (mW) | Distance (mm) | Calculated value',
        '2441 | 7 | 5.01 | 5 | 2.187',
      ),
    ),
    '2.187',
    1.5655,
  ],
  'a second unit on the line below, with no label': [
    exclusionExhibit(lines('Average power  :  8.00 [dBm]', '               :  6.71 [mW]')),
    '6.71',
    6.31,
  ],
  'a rounded power in a list': [
    exclusionExhibit(lines('Power: 8.00 dBm', 'Power: 6.31 mW', 'Rounded power: 9 mW')),
    '9',
    6.31,
  ],
  'two units parted by a comma': [exclusionExhibit('Tune-up output power: 8 (dBm), 7.31 (mW)'), '7.31', 6.31],
  // 103 dBµV/m at 3 m is 5.99 mW; 3.00 mW is the nominal 100 dBµV/m.
  'an EIRP from the nominal field strength, though the tolerance was added': [
    exclusionExhibit(
      lines('Nominal field strength: 100.0 dBµV/m at 3 m', 'Production tolerance: +/- 3 dB'),
      'The maximum field strength with tolerance is 103.0 dBµV/m at 3 m, so the EIRP = [(FS*D)^2*1000/30] = 3.00 mW',
    ),
    '3.00',
    5.986,
  ],
  // 0.0131 × 902.4^0.6834 = 1.371 W
  'a list with single spaces, whose second block keeps the limit of the first': [
    exhibitUnder(
      'RSS-102 Issue 5, clause 2.5.2',
      lines('Frequency 2402 MHz', 'EIRP 11.3 dBm', 'Distance 20 cm', 'Exemption limit 2.68 W'),
      lines('Frequency 902.4 MHz', 'EIRP 25.6 dBm', 'Distance 20 cm', 'Exemption limit 2.68 W'),
    ),
    '2.68',
    1.371,
  ],
  'an entry labelled with its unit alone': [
    exclusionExhibit('Maximum tune-up power', '(dBm) -3', '(mW) 1.995'),
    '1.995',
    0.501,
  ],
  'a row that happens to fit as a power density': [
    exclusionExhibit(
      table(
        'f (GHz) | Tune-up (mW) | Distance (mm) | Result',
        '2.437 | 6.31 | 5 | 1.97',
        '5.200 | 3.98 | 5 | 1.82',
        '5.785 | 3.55 | 5 | 1.13',
      ),
    ),
    '1.13',
    1.708,
  ],
  'an EIRP that a sentence infers': [
    exclusionExhibit('The conducted power was 6.12 dBm and the antenna gain is 1.87 dBi, so the EIRP is 4.99 dBm.'),
    '4.99',
    7.99,
  ],
  // √(2.56 × 74473 / (4π × 0.2)) = 275.42; without the factor it is 172.1.
  'a reflection factor that is printed and not applied': [
    mpeExhibit('At 150 MHz, with ground reflection, EIRP = 74473 mW', 'R = √(2.56 × 74473 / (4 × π × 0.2)) = 172.1 cm'),
    '172.1',
    275.423,
  ],
  'one row with the occupational limit': [
    mpeExhibit(
      'The limits are those for the general population, and not the occupational ones.',
      table(
        'Frequency (MHz) | EIRP (mW) | Power density (mW/cm2) | Limit (mW/cm2)',
        ...[
          '824 | 100 | 0.0199 | 0.549',
          '699 | 100 | 0.0199 | 0.466',
          '902 | 100 | 0.0199 | 0.601',
          '777 | 100 | 0.0199 | 2.590',
        ],
      ),
    ),
    '2.590',
    0.518,
  ],
  'a conversion put in words': [
    exclusionExhibit('-1.36 dBm taken from its logarithmic form and converted is close to 1.37 mW.'),
    '1.37',
    0.7311,
  ],
};

describe('a wrong one is caught', () => {
  test.each(Object.entries(WRONG))('%s', async (_, [text, stated, expected]) => {
    const { checks } = await auditText(text);
    const mismatches = checks.filter(({ outcome }) => outcome === 'mismatch');
    expect(mismatches.map((check) => check.stated.text)).toEqual([stated]);
    expect(mismatches[0]!.expected).toBeCloseTo(expected, 2);
  });
});

describe('a result that nothing names is listed, not passed over', () => {
  const checked = 'At 2440 MHz and 5 mm, 8 dBm = 6.31 mW, so (6.31/5) × √2.44 = 1.97 ≤ 3.0.';
  test.each([
    ['the cells of a scrambled table', lines('0.394', '0.226', '0.248', '0.805'), ['0.394', '0.226', '0.248', '0.805']],
    ['a bare symbol', 'Q = 52.276', ['52.276']],
    ['a constant that the rules do not use', 'K = 1.414', ['1.414']],
    [
      'but not a constant, or a figure from the table of limits',
      lines('K = 3.1416', '', '614 1.63 1.34 2.19 0.073'),
      [],
    ],
  ])('%s', async (_, text, unchecked) => {
    const result = await auditText(exclusionExhibit(checked, text));
    expect(statedWith('unchecked', result)).toEqual(unchecked);
    expect(result.status).toBe(unchecked.length > 0 ? 'incomplete' : 'consistent');
  });
});

test('"KDB" in a label is no unit', async () => {
  const { status, checks } = await auditText('SAR test exclusion, KDB 447498: (6.31/5) × √2.44 = 1.97 < 3.0');
  expect(status).toBe('consistent');
  expect(checks[0]!.stated.unit).toBeUndefined();
});

test('a long report saved as text is read only on its exposure pages', async () => {
  const otherPage = 'Marker\n10 dBm = 50 mW\n';
  const pages = [
    ...Array.from({ length: 20 }, () => otherPage),
    exclusionExhibit('8 dBm = 6.31 mW, so (6.31/5) × √2.44 = 1.97 ≤ 3.0'),
  ];
  const result = await auditText(pages.join('\f'));
  expect(result.status).toBe('consistent');
  expect(statedWith('agree', result)).toEqual(['6.31', '1.97']);
});
