import { expect, test } from '@jest/globals';
import { auditText, exhibitUnder, table } from '../../support/audit-text.js';
import { testObjection } from '../rule-tester.js';

const twoSources = (arrangement: string, bluetoothMw: string, zigbeeMw: string) =>
  exhibitUnder(
    'the 1 mW exemption of 47 CFR 1.1307(b)(3)',
    table(
      'Mode | Frequency (MHz) | Power (mW) | Limit (mW) | Verdict',
      `Bluetooth | 2402 | ${bluetoothMw} | 1 | Exempt`,
      `Zigbee | 2405 | ${zigbeeMw} | 1 | Exempt`,
    ),
    arrangement,
  );

const AT_ONCE = 'Both radios transmit simultaneously.';
const ONE_ANTENNA = `${AT_ONCE} They share one antenna.`;

// 47 CFR 1.1307(b)(3)(ii)(A): each has its 1 mW if the antennas are 2 cm apart, and otherwise they share it.
testObjection('conclusion', {
  valid: {
    'a total below 1 mW on one antenna': twoSources(ONE_ANTENNA, '0.40', '0.50'),
    'antennas far enough apart': twoSources(`${AT_ONCE} The antennas are more than 2 cm apart.`, '0.80', '0.70'),
    'sources that never send at once': twoSources('The radios cannot transmit simultaneously.', '0.80', '0.70'),
  },
  invalid: {
    'a total above 1 mW on one antenna': [twoSources(ONE_ANTENNA, '0.80', '0.70'), /1\.5.*1 mW/],
    'a total above 1 mW on antennas too close': [
      twoSources(`${AT_ONCE} The antennas are 1 cm apart.`, '0.80', '0.70'),
      /1\.5.*1 mW/,
    ],
  },
});

test('a total above 1 mW is a doubt where the spacing is not given', async () => {
  const { status, checks } = await auditText(twoSources(AT_ONCE, '0.80', '0.70'));
  expect(status).toBe('incomplete');
  expect(checks.filter(({ doubtful }) => doubtful)).toMatchObject([
    { reasonId: 'unclear-spacing', questionsVerdict: true },
  ]);
});

// At 5 mm, Pth is 2.717 mW at 2480 MHz and 8.133 mW at 915 MHz.
const withSum = (secondSource: string, sum: string) =>
  exhibitUnder(
    'the exemptions of 47 CFR 1.1307(b)(3): the SAR-based threshold Pth, and the 1 mW exemption',
    table(
      'Mode | Frequency (MHz) | Distance (mm) | Power (mW) | Threshold (mW) | Ratio',
      'Bluetooth | 2480 | 5 | 1.500 | 2.717 | 0.552',
      secondSource,
    ),
    `${AT_ONCE} The sum of ratios is ${sum} < 1, so the device is exempt.`,
  );

test('shares of Pth may be added up', async () => {
  const { status } = await auditText(withSum('LoRa | 915 | 5 | 0.300 | 8.133 | 0.037', '0.552 + 0.037 = 0.589'));
  expect(status).toBe('consistent');
});

test('a share of the 1 mW may not join a sum', async () => {
  const result = await auditText(withSum('NFC | 13.56 | 5 | 0.300 | 1 | 0.300', '0.552 + 0.300 = 0.852'));
  const messages = [...result.checks, ...result.notes, ...result.conclusion!.objections].map(({ message }) => message);
  expect(result.status).not.toBe('consistent');
  expect(messages).toContainEqual(expect.stringMatching(/1 mW exemption cannot join a sum/));
});
