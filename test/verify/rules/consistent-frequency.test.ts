import { describe, expect, test } from '@jest/globals';
import { auditText, exclusionExhibit, table } from '../../support/audit-text.js';
import { testRule } from '../rule-tester.js';

const exhibit = (frequencyGhz: string) =>
  exclusionExhibit(
    table('Mode | Frequency (MHz) | Power (dBm) | Power (mW)', 'BLE | 2402 | 3.00 | 2.00', 'BLE | 2426 | 4.00 | 2.51'),
    'At 2.402 GHz the power is 3.00 dBm = 2.00 mW, so (2.00/5) × √2.402 = 0.620 ≤ 3.0.',
    `At ${frequencyGhz} GHz the power is 4.00 dBm = 2.51 mW, so (2.51/5) × √2.426 = 0.782 ≤ 3.0.`,
  );

/** Each row is a band's low edge, its high edge and its centre. */
const bands = (...rows: string[]) =>
  exclusionExhibit(
    table(
      'Low frequency (MHz) | High frequency (MHz) | Center frequency (MHz) | Power (dBm) | Power (mW)',
      ...rows.map((row) => `${row} | 3.00 | 2.00`),
    ),
  );

testRule('consistent-frequency', {
  valid: {
    'the same in row, prose and formula': [exhibit('2.426'), '2.426'],
    'the centre of a band': [bands('2402 | 2480 | 2441'), '2441'],
  },
  invalid: {
    'a dropped digit': {
      text: exhibit('2.26'),
      stated: '2.26',
      expected: 2.426,
      cause: /dropped/,
      changesVerdict: false,
    },
    'transposed digits': { text: exhibit('2.246'), stated: '2.246', expected: 2.426, cause: /transposed/ },
    'a centre above its band': { text: bands('2402 | 2480 | 2941'), stated: '2941', expected: 2441 },
    'a centre below its band': { text: bands('2402 | 2480 | 2141'), stated: '2141', expected: 2441 },
  },
});

describe('a middle channel that is not the midpoint of its band', () => {
  const midpoints = ['2412 | 2462 | 2437', '5745 | 5825 | 5785', '902 | 928 | 915'];
  const channels = [
    '2402 | 2480 | 2440',
    '2402 | 2480 | 2442',
    '2405 | 2480 | 2440',
    '2412 | 2472 | 2437',
    '5180 | 5240 | 5200',
    '5500 | 5700 | 5580',
  ];
  const outcomesIn = async (...rows: string[]) =>
    (await auditText(bands(...rows))).checks.filter(({ rule }) => rule !== 'power').map(({ outcome }) => outcome);

  test.each(channels)('is taken as declared: %s', async (row) => {
    expect(await outcomesIn(row)).toEqual([]);
  });

  test.each(channels)('is taken as declared among rows that give the midpoint: %s', async (row) => {
    expect(await outcomesIn(...midpoints, row)).toEqual(['agree', 'agree', 'agree']);
  });
});
