import { describe, expect, test } from '@jest/globals';
import { auditText, exclusionExhibit, mpeExhibit, statedWith } from '../support/audit-text.js';

/** Text copied from a PDF viewer: each line of a header cell on its own, and single spaces between cells. */
const copied = (text: string) => text.replaceAll('⏎', '\n');

// 4 dBm = 2.51 mW, which at 5 mm gives 0.778, 0.784 and 0.791.
const exclusionTable = (middle: string) =>
  exclusionExhibit(
    'The separation distance is 5 mm.',
    copied(
      'Mode⏎Frequency⏎(MHz)⏎Tune up⏎(dBm)⏎Maximum tune-up Power⏎Calculated⏎value⏎Exclusion⏎threshold⏎(dBm) (mW)⏎' +
        `GFSK⏎2402 3±1 4 2.51 0.778 3.0⏎2441 3±1 4 2.51 ${middle} 3.0⏎8DPSK⏎2480 3±1 4 2.51 0.791 3.0`,
    ),
  );

// At 20 cm and 3 dBi, 20 dBm gives 0.0397 mW/cm², 17 dBm 0.0199 and 14 dBm 0.0100.
const RIGHT: Record<string, [text: string, verified: string[]]> = {
  'units that close the header': [exclusionTable('0.784'), ['4', '2.51', '0.778', '0.784', '0.791']],
  'cells that span rows, and so break the first': [
    mpeExhibit(
      copied(
        'Freq.⏎(MHz)⏎Power⏎(dBm)⏎Gain⏎(dBi)⏎EIRP⏎(mW)⏎Distance⏎(cm)⏎Result⏎(mW/cm2⏎)⏎' +
          '2412 20.00⏎3.0⏎199.53⏎20⏎0.0397⏎2437 17.00 100.00 0.0199⏎2462 14.00 50.12 0.0100',
      ),
    ),
    ['199.53', '100.00', '50.12', '0.0397', '0.0199', '0.0100'],
  ],
  'numbers in the names of rows': [
    mpeExhibit(
      copied(
        'Band⏎Frequency⏎(MHz)⏎EIRP⏎(mW)⏎Power density⏎at 20 cm⏎(mW/cm2)⏎Limit⏎(mW/cm2)⏎' +
          'SRD 915 902.4 199.53 0.0397 0.602⏎Thread 2405.0 100.00 0.0199 1.000⏎LTE B2 1 850.7 50.12 0.0100 1.000',
      ),
    ),
    ['0.0397', '0.602', '0.0199', '0.0100'],
  ],
  'a row for each quantity': [
    mpeExhibit(
      copied(
        'Frequency MHz 2412 2437 2462⏎EIRP dBm 23.0 20.0 17.0⏎EIRP mW 199.5 100.0 50.1⏎' +
          'Distance cm 20 20 20⏎Power density mW/cm2 0.0397 0.0199 0.0100',
      ),
    ),
    ['199.5', '50.1', '0.0397', '0.0199', '0.0100'],
  ],
  'a cell on each line, with frequencies under "Channel"': [
    exclusionExhibit(
      'The separation distance is 5 mm.',
      copied('Channel⏎Max.⏎(dBm)⏎Max.⏎(mW)⏎Result⏎Limit⏎2402⏎4⏎2.51⏎0.778⏎3.0⏎2441⏎3⏎2.00⏎0.625⏎3.0'),
    ),
    ['2.51', '2.00', '0.778', '0.625'],
  ],
  'a header whose lines are shuffled': [
    mpeExhibit(
      'The antenna gain is 3 dBi, and the distance 20 cm.',
      copied(
        'Conducted Output Power Density⏎Frequency Peak to Antenna Limit Result⏎(MHz) Power (dBm) (mW) (mW/cm2)⏎' +
          '2412 20.00 100.00 0.0397 1.0⏎2437 17.00 50.12 0.0199 1.0⏎2462 14.00 25.12 0.0100 1.0',
      ),
    ),
    ['100.00', '50.12', '0.0397', '0.0199', '0.0100'],
  ],
  'two channels, with each label on the line above its cells': [
    exclusionExhibit(
      copied(
        'Frequency [MHz]⏎2 402 2 480⏎Power [dBm]⏎4.00 3.00⏎Power [mW]⏎2.51 2.00⏎Distance [mm]⏎5 5⏎Result⏎0.78 0.63',
      ),
    ),
    ['2.51', '2.00', '0.78', '0.63'],
  ],
  // 3 × d / √f
  'a table of thresholds': [
    exclusionExhibit(copied('MHz 5 10 15⏎300 27 55 82⏎835 16 33 49⏎2450 10 19 29'), '(2.51/5) × √2.48 = 0.79 < 3.0'),
    ['27', '55', '82', '16', '33', '49', '19', '29'],
  ],
};

describe('a table copied from a PDF viewer', () => {
  test.each(Object.entries(RIGHT))('%s', async (_, [text, verified]) => {
    const result = await auditText(text);
    expect(statedWith('agree', result)).toEqual(expect.arrayContaining(verified));
    expect(result.status).toBe('consistent');
  });

  test('a wrong row is caught', async () => {
    const result = await auditText(exclusionTable('1.250'));
    expect(statedWith('mismatch', result)).toEqual(['1.250']);
    expect(result.checks[0]!.expected).toBeCloseTo(0.784, 3);
  });

  test('a lone row is judged, where its headings count off against its cells', async () => {
    const text = copied('Frequency (MHz)⏎Power (dBm)⏎Power (mW)⏎Distance (mm)⏎Calculated value⏎2480 4.0 2.51 5 1.26');
    expect(statedWith('mismatch', await auditText(exclusionExhibit(text)))).toEqual(['1.26']);
  });

  test('a table in which nothing fits leaves the exhibit incomplete', async () => {
    const unknown = copied(
      'Frequency (MHz) Power (dBm) Gain (dBi) Level (dBm)⏎2412 20.00 3.00 41.37⏎2437 17.00 3.00 12.93',
    );
    const result = await auditText(mpeExhibit(unknown, 'S = 100 / (4 × π × 20^2) = 0.0199 mW/cm2 < 1.0'));
    expect(statedWith('unchecked', result).sort()).toEqual(['12.93', '41.37']);
  });

  test('the rule’s table of limits is no result', async () => {
    const limits = copied(
      'Frequency (MHz) E (V/m) H (A/m) S (mW/cm2) Time⏎0.3-1.34 614 1.63 100 30⏎30-300 27.5 0.073 0.2 30',
    );
    const result = await auditText(mpeExhibit(limits, 'At 2437 MHz, S = 100 / (4 × π × 20^2) = 0.0199 mW/cm2 < 1.0'));
    expect(result.status).toBe('consistent');
  });
});

test('a failure at a distance that was only assumed is no discrepancy', async () => {
  const { conclusion } = await auditText(mpeExhibit('Frequency: 462.6 MHz\nEIRP: 78.2 W', 'The station complies.'));
  expect(conclusion).toMatchObject({ outcome: 'unchecked', objections: [] });
});
