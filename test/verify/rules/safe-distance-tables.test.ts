import { expect, test } from '@jest/globals';
import { auditText, checksWith, mpeExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

// Throughout, R = √(EIRP / (4π × limit)).

const matrix = (middle: string) =>
  mpeExhibit(
    'The table gives the minimum safe distance in cm at 5800 MHz, for a limit of 1.0 mW/cm².',
    table(
      'Power (dBm) | 6 dBi | 12 dBi | 18 dBi',
      '20 | 5.63 | 11.23 | 22.41',
      `27 | 12.60 | ${middle} | 50.16`,
      '30 | 17.80 | 35.51 | 70.86',
    ),
  );

/** The three antennas need 11.23, 25.14 and 70.86 cm at 1 mW/cm². */
const antennas = (remark: string, unit: string, [omni, panel, dish]: string[]) =>
  mpeExhibit(
    remark,
    table(
      `Antenna | Frequency (MHz) | Power (dBm) | Antenna gain (dBi) | Safe distance (${unit})`,
      `Omni | 5800 | 26.0 | 6.0 | ${omni}`,
      `Panel | 5800 | 27.0 | 12.0 | ${panel}`,
      `Dish | 5800 | 30.0 | 18.0 | ${dish}`,
    ),
  );

const FCC_LIMIT = 'The limit is 1.0 mW/cm².';
const OWN_LIMIT = 'As a precaution, the manufacturer applies its own stricter limit of 0.25 mW/cm².';

testRule('safe-distance', {
  valid: {
    'a matrix of power by gain': [matrix('25.14'), '5.63', '22.41', '25.14', '17.80', '70.86'],
    'a maker’s own limit': [antennas(OWN_LIMIT, 'cm', ['22.5', '50.3', '141.7']), '22.5', '50.3', '141.7'],
    'rounded up': [antennas(FCC_LIMIT, 'cm', ['12', '26', '71']), '12', '26', '71'],
    'in metres': [antennas(FCC_LIMIT, 'm', ['0.112', '0.251', '0.709']), '0.112', '0.251', '0.709'],
    'in feet': [antennas(FCC_LIMIT, 'ft', ['0.368', '0.825', '2.325']), '0.368', '0.825', '2.325'],
  },
  invalid: {
    'one cell of a matrix': { text: matrix('15.24'), stated: '15.24', expected: 25.142 },
    'one distance under a maker’s own limit': {
      text: antennas(OWN_LIMIT, 'cm', ['22.5', '30.5', '141.7']),
      stated: '30.5',
      expected: 50.283,
    },
    'too short, among distances that are rounded up': {
      text: antennas(FCC_LIMIT, 'cm', ['12', '26', '51']),
      stated: '51',
      expected: 70.859,
    },
  },
});

test('metres printed as centimetres are one finding, named as a wrong unit', async () => {
  const text = mpeExhibit(table('Frequency (MHz) | EIRP (mW) | Safe distance (cm)', '915 | 4000 | 0.2284'));
  expect(checksWith('mismatch', await auditText(text))).toMatchObject([
    { rule: 'safe-distance', cause: 'the number is right in m, and its unit is wrong' },
  ]);
});
