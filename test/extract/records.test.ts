import { describe, expect, test } from '@jest/globals';
import { selectPages } from '../../src/extract/index.js';
import { UnreadableError } from '../../src/model/errors.js';
import { auditText, exclusionExhibit, exclusionTable, extractText, statedWith, table } from '../support/audit-text.js';

describe('channel records', () => {
  test('hold each value with its role, text, unit and line', async () => {
    const { records } = await extractText(
      exclusionExhibit(exclusionTable('BLE | 2402 | -3.00 | 0.50 | 5 | 0.155 | 3.0 | Pass')),
    );
    expect(records).toMatchObject([{ mode: 'BLE', claims: [{ text: 'Pass', passes: true }] }]);
    expect(records[0]!.values.map(({ role, text, unit, line }) => [role, text, unit, line])).toEqual([
      ['frequency', '2402', 'MHz', 7],
      ['power', '-3.00', 'dBm', 7],
      ['power', '0.50', 'mW', 7],
      ['distance', '5', 'mm', 7],
      ['exclusion-value', '0.155', undefined, 7],
      ['exclusion-limit', '3.0', undefined, 7],
    ]);
  });

  test('join a table row to the prose about its mode and frequency', async () => {
    const { records } = await extractText(
      exclusionExhibit(
        table(
          'Mode | Frequency (MHz) | Power (dBm) | Power (mW)',
          '802.11b | 2412 | 9.21 | 8.34',
          '802.11g | 2412 | 8.68 | 7.38',
        ),
        '802.11g',
        'At 2.412 GHz, (7.38/5) × √2.412 = 2.292 ≤ 3.0.',
        '802.11b',
        'At 2.412 GHz, (8.34/5) × √2.412 = 2.591 ≤ 3.0.',
      ),
    );
    const results = records.map(({ mode, values }) => [
      mode,
      values.find(({ role }) => role === 'exclusion-value')?.text,
    ]);
    expect(results).toEqual([
      ['802.11b', '2.591'],
      ['802.11g', '2.292'],
    ]);
  });

  test.each([
    ['SAR testing is not required.', true],
    ['The device complies with the limit.', true],
    ['No SAR evaluation is required.', true],
    ['SAR testing is required.', false],
    ['The device does not comply with the limit.', false],
  ])('the conclusion "%s" passes: %s', async (sentence, passes) => {
    const { conclusion } = await extractText(exclusionExhibit('(6.31/5) × √2.48 = 1.99', sentence));
    expect(conclusion?.passes).toBe(passes);
  });
});

test.each([
  ['FCC ID: 2XMPL-TAG1', ['2XMPL-TAG1']],
  ['FCC ID：2XMPLTAG1', ['2XMPLTAG1']],
  ['fcc id 2xmpl-tag1.', ['2XMPL-TAG1']],
  ['**FCC ID:** 2XMPL-TAG1', ['2XMPL-TAG1']],
  [table('Product | Tag', 'FCC ID | 2XMPL-TAG1'), ['2XMPL-TAG1']],
  ['FCC ID: 2XMPL-TAG1\nContains FCC ID: XM3-9700\nFCC ID: 2XMPL-TAG1', ['2XMPL-TAG1', 'XM3-9700']],
  ['The FCC ID label is under the battery.', []],
])('%j holds the FCC IDs %j', async (text, ids) => {
  expect((await extractText(text)).fccIds.map((id) => id.text)).toEqual(ids);
});

describe('page selection', () => {
  const testPages = (count: number) => Array<string>(count).fill('Radiated emissions, peak 43.2 dBµV/m');
  const CALCULATION = 'Power 20 dBm, power density 0.02 mW/cm2';

  test.each([
    ['all of a short exhibit', ['RF exposure', CALCULATION, 'Photographs'], [1, 2, 3]],
    ['none of a document on another subject', testPages(3), []],
    [
      'only the exposure section of a long report',
      ['Contents: RF exposure, page 22', ...testPages(20), 'RF exposure', CALCULATION, ...testPages(20)],
      [22, 23],
    ],
  ])('takes %s', (_, pages, selected) => {
    expect(selectPages(pages)).toEqual(selected);
  });
});

describe('the nesting limit', () => {
  const nested = (depth: number) => exclusionExhibit(`${'('.repeat(depth)}6.31/5${')'.repeat(depth)} × √2.48 = 1.99`);

  test('refuses an equation past it, and names the flag', async () => {
    await expect(auditText(nested(4), { maxNesting: 3 })).rejects.toThrow(/--max-nesting/);
    await expect(auditText(nested(51))).rejects.toThrow(UnreadableError);
  });

  test.each([3, 60])('can be set to %d, and an equation at it is checked', async (maxNesting) => {
    expect(statedWith('agree', await auditText(nested(maxNesting), { maxNesting }))).toContain('1.99');
  });
});
