import { expect, test } from '@jest/globals';
import { compare, exhibit, manual, mpe, mpeRows, report, table } from './documents.js';

const ble = (dbm: string, dbi = '0.0') =>
  report(
    'Operating frequency: 2402 - 2480 MHz',
    `Antenna gain: ${dbi} dBi`,
    '5 Output power',
    table('Frequency (MHz) | Output power (dBm)', `2480 | ${dbm}`),
  );

const excluded = (distanceMm: number) =>
  exhibit(
    'SAR test exclusion under KDB 447498 D01.',
    table(
      'Mode | Frequency (MHz) | Max tune-up power (dBm) | Max tune-up power (mW) | Distance (mm) | Result | Limit',
      `BLE | 2480 | 9.00 | 7.94 | ${distanceMm} | ${((7.94 / distanceMm) * Math.sqrt(2.48)).toFixed(2)} | 3.0`,
    ),
  );

test("an exclusion value is worked out with the rule's rounding", async () => {
  // 10.41 dBm rounds to 11 mW, and 11 / 5 × √2.48 to 3.5.
  const [conflict] = await compare(excluded(5), ble('10.41'));
  expect(conflict).toMatchObject({ topic: 'power', changesVerdict: true, reworking: { value: 3.5, limit: 3 } });
});

test('and at a shorter distance', async () => {
  // 8 / 5 × √2.48
  const [conflict] = await compare(excluded(15), manual('For RF exposure, keep 5 mm away from your body.'));
  expect(conflict).toMatchObject({ topic: 'distance', changesVerdict: false, reworking: { value: 2.5 } });
});

test('a gain counts against the threshold of an exemption', async () => {
  const exempt = exhibit(
    'SAR-based exemption under 47 CFR 1.1307(b)(3)(i)(B).',
    table(
      'Mode | Frequency (MHz) | Max tune-up power (dBm) | Antenna gain (dBi) | ERP (dBm) | ERP (mW) | Distance (cm) | Pth (mW)',
      'BLE | 2480 | 3.00 | 3.00 | 3.85 | 2.43 | 0.5 | 2.72',
    ),
  );
  // 3 + 5.5 − 2.15 dBm
  const [conflict] = await compare(exempt, ble('2.87', '5.5'));
  expect(conflict).toMatchObject({
    topic: 'gain',
    changesVerdict: true,
    reworking: { value: expect.closeTo(4.32, 1) },
  });
});

test('of several rows, the one that comes out worst is given', async () => {
  // 10^2.2 mW over 4π × 20² cm², by the row with 4 dBi.
  const [conflict] = await compare(
    mpe(['BLE', '2402', 6, 1], ['BLE', '2440', 3, 4], ['BLE', '2480', 5, 2]),
    ble('18.01'),
  );
  expect(conflict!.reworking!.value).toBeCloseTo(0.0316, 3);
});

test('a density within its limit does not clear a device that has become portable', async () => {
  const [conflict] = await compare(
    mpe(['BLE', '2480', 5, 0]),
    manual('For RF exposure, keep 5 cm away from your body.'),
  );
  expect(conflict!.effect).toMatch(/within the limit.*portable/);
  expect(conflict!.effect).not.toContain('stands');
});

test('nor a sum of ratios that would pass 1', async () => {
  const together = exhibit(
    mpeRows([
      ['BLE', '2480', 30, 0],
      ['Wi-Fi', '5180', 35, 0],
    ]),
    'The sum of the MPE ratios is 0.19894 + 0.62912 = 0.828 < 1.',
  );
  // 33.01 dBm doubles the first term.
  const [conflict] = await compare(together, ble('33.01'));
  expect(conflict!.effect).toContain('sum of ratios would be 1.03');
});
