import { describe, expect, test } from '@jest/globals';
import type { DocumentResult } from '../../src/model/result.js';
import { verify } from '../../src/verify/index.js';
import {
  auditText,
  checkOn,
  exclusionExhibit,
  extractText,
  mpeExhibit,
  statedWith,
  table,
} from '../support/audit-text.js';

/** 100 mW / (4π × (20 cm)²). The exhibits below print 0.0347 for it, which no known slip gives. */
const DENSITY_MW_CM2 = 0.019894;
const HEADER = 'Frequency (MHz) | EIRP (mW) | Distance (cm) | Power density (mW/cm²) | Limit (mW/cm²)';
const HEADER_WITHOUT_DISTANCE = HEADER.replace('Distance (cm) | ', '');
const WRONG_ROW = '2437 | 100 | 20 | 0.0347 | 1.0';
const CLOSED_CASE = mpeExhibit(table(HEADER, WRONG_ROW));

describe('a misfit is a mismatch by the proof', () => {
  test.each([
    ['equation', mpeExhibit('At 2437 MHz, S = 100 / (4 × 3.1416 × 20²) = 0.0347 mW/cm².'), '0.0347', DENSITY_MW_CM2],
    [
      'siblings',
      mpeExhibit(table(HEADER, '2412 | 251 | 20 | 0.0499 | 1.0', WRONG_ROW, '2462 | 158 | 20 | 0.0314 | 1.0')),
      '0.0347',
      DENSITY_MW_CM2,
    ],
    [
      'restatement',
      // The density follows from 100 mW, and not from the 174.0 printed.
      mpeExhibit(table(HEADER.replace('EIRP', 'EIRP (dBm) | EIRP'), '2437 | 20.00 | 174.0 | 20 | 0.01989 | 1.0')),
      '174.0',
      100,
    ],
    ['closed', CLOSED_CASE, '0.0347', DENSITY_MW_CM2],
    [
      'rule',
      mpeExhibit('The device is for the general population.', table(HEADER, '915 | 100 | 20 | 0.0199 | 3.05')),
      '3.05',
      915 / 1500,
    ],
  ])('%s', async (proof, text, stated, expected) => {
    const result = await auditText(text);
    const check = checkOn(stated, result);
    expect(check).toMatchObject({ outcome: 'mismatch', proof, expected: expect.closeTo(expected, 4) });
    expect([check?.doubtful, check?.reasonId]).toEqual([undefined, undefined]);
    expect([result.status, statedWith('mismatch', result)]).toEqual(['discrepancies', [stated]]);
  });
});

function expectOnlyDoubt(result: Omit<DocumentResult, 'path'>, stated: string, reasonId: string) {
  const check = checkOn(stated, result);
  expect(check).toMatchObject({
    outcome: 'unchecked',
    doubtful: true,
    reasonId,
    expected: expect.any(Number),
    working: expect.any(String),
    message: expect.stringContaining('?'),
  });
  expect(check?.proof).toBeUndefined();
  expect([result.status, statedWith('mismatch', result)]).toEqual(['incomplete', []]);
}

describe('nothing is proved from', () => {
  test.each([
    ['an assumed input', 'assumed-input', mpeExhibit(table(HEADER_WITHOUT_DISTANCE, '2437 | 100 | 0.0347 | 1.0'))],
    [
      'a choice among several',
      'chosen-input',
      mpeExhibit(
        'The separation distance is 20 cm for the desk unit.',
        'The separation distance is 30 cm for the wall unit.',
        table(HEADER_WITHOUT_DISTANCE, '2437 | 100 | 0.0347 | 1.0'),
      ),
    ],
    ['repaired notation', 'repaired-notation', mpeExhibit('At 2437 MHz, S = 100 / (4 × 202) = 0.0347 mW/cm².')],
    [
      'rebuilt columns',
      'rebuilt-columns',
      mpeExhibit(`${HEADER} | ${WRONG_ROW.replace('1.0', '1.0 | 3')}`.replaceAll(' | ', '\n')),
    ],
  ])('%s', async (_, reasonId, text) => expectOnlyDoubt(await auditText(text), '0.0347', reasonId));

  test('an unsure OCR reading', async () => {
    const extraction = await extractText(CLOSED_CASE);
    extraction.records[0]!.values.find(({ text }) => text === '100')!.ocrConfidence = 0.4;
    expectOnlyDoubt(verify(extraction), '0.0347', 'unsure-reading');
  });

  test('a declared maximum above the measured power, which is a margin', async () => {
    const header =
      'Frequency (MHz) | Measured power (dBm) | Maximum tune-up power (mW) | Distance (mm) | Result | Limit';
    // 5.21 dBm is 3.32 mW, and (4 / 5) × √2.48 = 1.26.
    const result = await auditText(exclusionExhibit(table(header, '2480 | 5.21 | 4 | 5 | 1.26 | 3.0')));
    expect([result.status, result.checks.filter(({ outcome }) => outcome !== 'agree')]).toEqual(['consistent', []]);
  });
});

test('siblings prove a misfit even in rebuilt columns', async () => {
  const cells = [HEADER, '2412 | 251 | 20 | 0.0499 | 1.0', WRONG_ROW, '2462 | 158 | 20 | 0.0314 | 1.0'];
  const result = await auditText(mpeExhibit(cells.join('\n').replaceAll(' | ', '\n')));
  expect(checkOn('0.0347', result)).toMatchObject({ outcome: 'mismatch', proof: 'siblings' });
});

describe('a case is not closed', () => {
  test.each([
    [
      'beside an unexplained number',
      'unexplained-neighbour',
      mpeExhibit(
        table(HEADER.replace('Power density', 'Kovex | Power density'), '2437 | 100 | 20 | 7.31 | 0.0347 | 1.0'),
      ),
    ],
    [
      'where no label names the number',
      'unnamed-number',
      mpeExhibit(table(HEADER.replace('Power density', 'Kovex'), WRONG_ROW)),
    ],
  ])('%s', async (_, reasonId, text) => expectOnlyDoubt(await auditText(text), '0.0347', reasonId));
});

describe('a pass above the limit', () => {
  // 8000 mW / (4π × (20 cm)²) = 1.59 mW/cm².
  test('draws an objection that carries its proof', async () => {
    const result = await auditText(mpeExhibit(table(`${HEADER} | Verdict`, '2437 | 8000 | 20 | 1.59 | 1.0 | Pass')));
    expect(result.status).toBe('discrepancies');
    expect(result.conclusion?.objections).toMatchObject([{ rule: 'conclusion', proof: 'closed' }]);
  });

  test('draws only a doubt where the result rests on an assumed distance', async () => {
    const result = await auditText(mpeExhibit(table('Frequency (MHz) | EIRP (mW) | Verdict', '2437 | 8000 | Pass')));
    expect([result.status, result.conclusion?.objections]).toEqual(['incomplete', []]);
    expect(result.checks).toContainEqual(
      expect.objectContaining({ doubtful: true, questionsVerdict: true, reasonId: 'assumed-input' }),
    );
  });
});
