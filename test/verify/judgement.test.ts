import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { verify } from '../../src/verify/index.js';
import {
  auditText,
  checkOn,
  checksWith,
  exclusionExhibit,
  exclusionTable,
  extractText,
  mpeExhibit,
  mpeTable,
  statedWith,
  table,
} from '../support/audit-text.js';
import { expectOnlyMismatch } from './rule-tester.js';

const wifi = (cells: string) => `802.11b | 2437 | ${cells} | 1.0 | Pass`;
const densityExhibit = (density: string) =>
  mpeExhibit(mpeTable(wifi(`20.00 | 100.0 | 3.00 | 1.995 | 20 | ${density}`)));
const DENSITY = (100 * 1.995) / (4 * Math.PI * 20 ** 2);

describe('the root of an error', () => {
  const text = exclusionExhibit(exclusionTable('802.11b | 2412 | 9.21 | 6.34 | 5 | 1.97 | 3.0 | Pass'));

  test('is blamed once, and lists what it affects', async () => {
    await expectOnlyMismatch({ text, stated: '6.34', expected: 8.3368, affects: ['1.97'], changesVerdict: false });
    expect(checkOn('1.97', await auditText(text))?.outcome).toBe('agree');
  });

  test('is blamed once when the next number comes from the right value', async () => {
    await expectOnlyMismatch({ text: text.replace('1.97', '2.59'), stated: '6.34', expected: 8.3368 });
  });

  test('is followed down a chain', async () => {
    const chain = mpeExhibit(
      table(
        'Frequency (MHz) | Power (dBm) | Antenna gain (dBi) | EIRP (dBm) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)',
        '2437 | 20.00 | 3.00 | 24.50 | 281.8 | 20 | 0.0561 | 1.0',
      ),
    );
    await expectOnlyMismatch({ text: chain, stated: '24.50', expected: 23, affects: ['281.8', '0.0561'] });
  });
});

describe('known slips', () => {
  test.each([
    ['a factor of ten', '0.00397', /ten times too small/],
    ['transposed digits', '0.0379', /transposed/],
    ['dBi as numeric gain', '0.0597', /3\.00 dBi was used as the numeric gain/],
    ['dBm as mW', '0.00794', /20\.00 dBm was used as mW/],
    ['the radius not squared', '0.794', /not squared/],
  ])('%s', async (_, stated, cause) => {
    await expectOnlyMismatch({ text: densityExhibit(stated), stated, expected: DENSITY, cause });
  });

  test('another row’s value', async () => {
    const text = exclusionExhibit(
      exclusionTable(
        '802.11b | 2412 | 9.21 | 8.34 | 5 | 2.591 | 3.0 | Pass',
        '802.11g | 2412 | 8.68 | 7.38 | 5 | 2.591 | 3.0 | Pass',
      ),
    );
    const check = await expectOnlyMismatch({ text, stated: '2.591', expected: 2.2923, cause: /802\.11b/ });
    expect(text.split('\n')[check.stated.line! - 1]).toContain('802.11g');
  });

  test('another row’s frequency', async () => {
    const text = exclusionExhibit(
      exclusionTable(
        '802.11b | 2412 | 8.00 | 6.31 | 5 | 1.960 | 3.0 | Pass',
        '802.11a | 5180 | 6.00 | 3.98 | 5 | 1.236 | 3.0 | Pass',
      ),
    );
    await expectOnlyMismatch({
      text,
      stated: '1.236',
      expected: (3.98 / 5) * Math.sqrt(5.18),
      cause: /another .*frequency, 2412/,
    });
  });

  test('measured for tune-up power', async () => {
    const text = exclusionExhibit(
      table(
        'Frequency (MHz) | Measured power (dBm) | Max tune-up power (dBm) | Max tune-up power (mW) | Distance (mm) | Calculated value | Limit',
        '2440 | 7.31 | 9.0 | 7.94 | 5 | 1.682 | 3.0',
      ),
    );
    await expectOnlyMismatch({ text, stated: '1.682', expected: (7.94 / 5) * Math.sqrt(2.44), cause: /7\.31 dBm/ });
  });

  test('none is named where none reproduces the number', async () => {
    const check = await expectOnlyMismatch({ text: densityExhibit('0.05214'), stated: '0.05214', expected: DENSITY });
    expect(check.cause).toBeUndefined();
  });
});

describe('the verdict', () => {
  test('a mismatch that reverses it comes first, though most of its column is wrong', async () => {
    const result = await auditText(
      exclusionExhibit(
        exclusionTable(
          'BLE | 2402 | 3.00 | 2.00 | 5 | 0.62 | 3.0 | Pass',
          '802.11b | 2412 | 9.21 | 8.34 | 5 | 2.19 | 3.0 | Pass',
          '802.11a | 5825 | 9.00 | 7.94 | 5 | 2.83 | 3.0 | Pass',
        ),
      ),
    );
    expect(checksWith('mismatch', result).map(({ stated, changesVerdict }) => [stated.text, changesVerdict])).toEqual([
      ['2.83', true],
      ['2.19', false],
    ]);
    expect(result.conclusion?.outcome).toBe('unsupported');
  });

  test('a wrong conversion upstream can reverse it', async () => {
    const text = exclusionExhibit(exclusionTable('802.11b | 2412 | 12.00 | 1.585 | 5 | 0.492 | 3.0 | Pass'));
    await expectOnlyMismatch({ text, stated: '1.585', expected: 15.849, affects: ['0.492'], changesVerdict: true });
  });

  test('a record carries its own result and margin', async () => {
    const [record] = (await auditText(densityExhibit('0.3969'))).records;
    expect(record?.evaluation).toMatchObject({
      value: expect.closeTo(DENSITY, 4),
      limit: 1,
      marginDb: expect.closeTo(-10 * Math.log10(DENSITY), 2),
      passes: true,
    });
  });

  test('a channel that rightly needs a SAR test fails, in a consistent exhibit', async () => {
    const result = await auditText(
      exclusionExhibit(exclusionTable('BT | 2402 | 13.00 | 19.95 | 5 | 6.18 | 3.0 | SAR required')),
    );
    expect(result).toMatchObject({ status: 'consistent', records: [{ evaluation: { value: 6.2, passes: false } }] });
  });
});

describe('inputs that are not printed', () => {
  test.each([
    [
      'power',
      mpeExhibit(
        table(
          'Frequency (MHz) | Antenna gain (dBi) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)',
          '2437 | 3.00 | 20 | 0.397 | 1.0',
        ),
      ),
    ],
    [
      'frequency',
      exclusionExhibit(
        table('Mode | Power (mW) | Distance (mm) | Calculated value | Limit', 'Radio | 1.26 | 5 | 0.397 | 3.0'),
      ),
    ],
  ])('a missing %s is named, and leaves the exhibit incomplete', async (input, text) => {
    const result = await auditText(text);
    expect(checkOn('0.397', result)).toMatchObject({ outcome: 'unchecked', message: expect.stringContaining(input) });
    expect(result.status).toBe('incomplete');
  });

  test.each([
    [
      '20 cm',
      mpeExhibit(
        table('Frequency (MHz) | EIRP (mW) | Power density (mW/cm²) | Limit (mW/cm²)', '2437 | 1995 | 0.397 | 1.0'),
      ),
    ],
    [
      '5 mm',
      exclusionExhibit(table('Frequency (MHz) | Power (mW) | Calculated value | Limit', '2480 | 1.26 | 0.397 | 3.0')),
    ],
  ])('an assumed %s is shown as assumed', async (distance, text) => {
    expect(checkOn('0.397', await auditText(text))).toMatchObject({
      outcome: 'agree',
      assumptions: [expect.stringContaining(distance)],
    });
  });

  test('an unread page leaves the exhibit incomplete', async () => {
    const extraction = await extractText(densityExhibit('0.0397'));
    expect(verify(extraction).status).toBe('consistent');
    expect(verify({ ...extraction, unreadPages: [{ page: 2, reason: 'It is a scan.' }] }).status).toBe('incomplete');
  });
});

describe('conventions', () => {
  const fromWatt = (density: string) =>
    mpeExhibit(
      table(
        'Frequency (MHz) | EIRP (dBm) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)',
        `2437 | 30.0000 | 20 | ${density} | 1.0`,
      ),
    );

  test.each([
    ['0.198', /truncated/],
    ['0.1990', /rounded up|3\.14/],
    ['0.199045', /3\.14/],
  ])('%s for 0.198944 is named as %s', async (stated, convention) => {
    expect(checkOn(stated, await auditText(fromWatt(stated)))).toMatchObject({
      outcome: 'agree',
      conventions: [expect.stringMatching(convention)],
    });
  });

  test('ordinary rounding needs none, and the accepted range is shown', async () => {
    const { outcome, conventions, accepted } = checkOn('0.1989', await auditText(fromWatt('0.1989')))!;
    expect([outcome, conventions]).toEqual(['agree', undefined]);
    expect(accepted).toEqual({ low: expect.closeTo(0.1989, 3), high: expect.closeTo(0.199, 3) });
  });
});

describe('a reading by OCR', () => {
  async function verifyAsRead(text: string, numbers: string[], ocrConfidence: number) {
    const extraction = await extractText(text);
    for (const value of extraction.records.flatMap(({ values }) => values))
      if (numbers.includes(value.text)) value.ocrConfidence = ocrConfidence;
    return verify(extraction);
  }

  test.each([
    ['result', ['0.0897']],
    ['input', ['20.00', '100.0']],
  ])('a doubtful %s never accuses', async (_, numbers) => {
    const result = await verifyAsRead(densityExhibit('0.0897'), numbers, 0.4);
    expect([result.status, checkOn('0.0897', result)?.outcome]).toEqual(['incomplete', 'unchecked']);
  });

  test('a doubtful result above its limit raises no objection', async () => {
    const result = await verifyAsRead(densityExhibit('8.0397'), ['8.0397'], 0.4);
    expect([result.status, result.conclusion?.objections]).toEqual(['incomplete', []]);
  });

  test('a sure one is judged', async () => {
    expect(statedWith('mismatch', await verifyAsRead(densityExhibit('0.0897'), ['0.0897'], 0.99))).toEqual(['0.0897']);
  });
});

test('text with no calculation holds no exhibit', async () => {
  const { status } = await auditText('To meet RF exposure limits, keep the antenna 20 cm from your body.');
  expect(status).toBe('no-exhibit');
});

test('the photo printer sample has 12 records, one dropped digit and one rounding note', async () => {
  const result = await auditText(readFileSync('samples/photo-printer-wrong-frequency.txt', 'utf8'));
  expect(result.records).toHaveLength(12);
  expect(result.checks.filter(({ outcome }) => outcome !== 'agree')).toMatchObject([
    {
      outcome: 'mismatch',
      stated: { text: '2.52', unit: 'GHz' },
      expected: expect.closeTo(2.452, 6),
      cause: 'a digit was dropped',
      changesVerdict: false,
    },
  ]);
  expect(statedWith('agree', result)).toEqual(expect.arrayContaining(['2.590', '1.926']));
  expect(result.conclusion?.outcome).toBe('stands');
  expect(result.notes.filter(({ rule }) => rule === 'skipped-rounding')).toMatchObject([
    { message: expect.stringContaining('2.5 at worst') },
  ]);
});

test('a declared power is not recomputed from another channel’s figures', async () => {
  const result = await auditText(
    exclusionExhibit(
      'At 2412 MHz the power is 0.00 dBm = 1.00 mW.\nResult: (1.00 mW / 5 mm) × √2.412 GHz = 0.311 < 3.0',
      'At 5180 MHz the power is 1.01 dBm = 1.26 mW.\nResult: (1.26 mW / 5 mm) × √5.18 GHz = 0.574 < 3.0',
    ),
  );
  expect([result.status, statedWith('mismatch', result)]).toEqual(['consistent', []]);
});
