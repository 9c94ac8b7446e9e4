import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import type { DocumentResult } from '../../src/model/result.js';
import { formatAccepted, formatExpected } from '../../src/report/numbers.js';
import { formatText } from './formats.js';
import {
  check,
  documentResult,
  doubt,
  doubted,
  faulty,
  filing,
  hiddenFailure,
  resultsOf,
  sayingEverywhere,
  unreadable,
  withoutGain,
  wrongFrequency,
} from './builders.js';

const UNCOMPARED = { outcome: 'unchecked' as const, objections: [] };
const textOf = (fields: Partial<DocumentResult>) => formatText(resultsOf(documentResult(fields)));

describe('formatText', () => {
  const text = formatText(resultsOf(faulty));

  test.each([
    /Exclusion value \(line 160\)/,
    /Stated +2\.22\n/,
    /Expected +3\.418\n/,
    /Working +\(7\.08 mW \/ 5 mm\) × √5\.825 GHz = 3\.418\n/,
    /Accepted +3\.410 to 3\.425\n/,
    /Affects +estimated SAR 0\.296 W\/kg \(line 170\)\n/i,
    /Likely cause +A digit was dropped\n/,
    /Proof +Other rows follow this same calculation/,
    /Reference +KDB 447498\n/,
    /5 numbers: 1 verified, 2 wrong, 0 doubted, 2 unexplained/,
  ])('shows %s', (fact) => expect(text).toMatch(fact));

  test('puts the most serious finding first', () => {
    const landmarks = /CHANGES THE VERDICT|3\.4 is above|Frequency \(line|not checked|Page 4 not read|Note \(line 8/g;
    expect(text.match(landmarks)).toEqual([
      'CHANGES THE VERDICT',
      '3.4 is above',
      'Frequency (line',
      'not checked',
      'Page 4 not read',
      'Note (line 8',
    ]);
  });

  test('asks its doubts after the findings, that about the verdict first', () => {
    const output = formatText(
      resultsOf({ ...doubted, status: 'discrepancies', checks: [...doubted.checks, wrongFrequency] }),
    );
    expect(output).toMatch(
      /× Frequency.*\n {2}Doubts\..*\? Sum \(line 2\): QUESTIONS THE VERDICT.*Should 0\.0318 be 0\.199\?.*Would be +0\.1989 mW.*Uncertain +No distance.*1 number not checked/s,
    );
    expect(output).toContain(
      '6 numbers: 0 verified, 0 wrong, 2 doubted, 1 unexplained, 1 input, 1 quoted from a rule, 1 not',
    );
  });

  test('a doubt about a test or a verdict offers no other value for its number', () => {
    const stated = { text: '24125', unit: 'MHz', line: 7 };
    const output = textOf({ checks: [doubt({ stated, expected: 6000, accepted: undefined })] });
    expect(output).toMatch(/Stated +24125 MHz/);
    expect(output).not.toContain('Would be');
  });

  test('a conclusion in doubt is not also listed as a gap', () => {
    const conclusion = { ...UNCOMPARED, reason: 'It depends on a question.' };
    const output = textOf({ ...doubted, conclusion });
    expect(output).toContain('The conclusion is in doubt.');
    expect(output).not.toContain('Conclusion not checked');
  });

  test('says an assumption once', () => {
    const checks = [doubt({ assumptions: ['20 cm assumed'], uncertain: 'it rests on 20 cm assumed' })];
    expect(textOf({ checks }).match(/20 cm assumed/g)).toHaveLength(1);
  });

  test("says a channel's frequency once", () => {
    const records = [{ id: 'r1', mode: 'WLAN, 2462 MHz', frequencyMhz: 2462, values: [], claims: [] }];
    expect(textOf({ records, checks: [{ ...wrongFrequency, record: 'r1' }] })).toMatch(/Channel +WLAN, 2462 MHz\n/);
  });

  test('lists a number that nothing names by its figure alone', () => {
    expect(textOf(doubted)).toContain('Nothing names it.\n    7.7 (line 2)');
  });

  test.each([NaN, Infinity])('never prints %d', (expected) => {
    const checks = [{ ...hiddenFailure, expected, accepted: { low: expected, high: expected } }];
    expect(textOf({ checks })).not.toMatch(/NaN|Infinity/);
  });

  test('says a cause once', () => {
    const checks = [{ ...wrongFrequency, message: 'It should be 2.452 GHz: a digit was dropped.' }];
    expect(textOf({ checks }).match(/digit was dropped/g)).toHaveLength(1);
  });

  test("shows a check's own caveat and clause, and not the caveat of its rule", () => {
    const checks = [{ ...hiddenFailure, citation: '§4.3.1(a)', caveat: 'Not confirmed.' }];
    expect(textOf({ checks })).toMatch(/Reference +§4\.3\.1\(a\)\n +Caveat +Not confirmed/);
    expect(text).not.toContain('Of the whole rule');
  });

  test('where no result was compared, nothing says that the conclusion stands or is unchanged', () => {
    const conclusion = { ...UNCOMPARED, reason: 'No limit was found.' };
    const output = formatText(
      resultsOf(documentResult({ status: 'discrepancies', checks: [wrongFrequency], conclusion })),
    );
    expect(output).toContain('Conclusion not checked. No limit was found.');
    expect(output).not.toMatch(/stands|Does not change/);
  });

  test('an incomplete document with no other gap names the channel that has no result', () => {
    const records = [{ id: 'r1', mode: 'LoRa', frequencyMhz: 915, values: [], claims: [] }];
    expect(textOf({ status: 'incomplete', records })).toContain(
      'Not every result could be compared with its limit (LoRa, 915 MHz).',
    );
  });

  test('names the channel, and gives each step of the working a line', () => {
    const records = [{ id: 'r1', mode: '802.11b', frequencyMhz: 2412, values: [], claims: [] }];
    const checks = [check({ outcome: 'mismatch', record: 'r1', working: '3 dBi = 2; 2 × 4 mW = 8 mW' })];
    const output = textOf({ records, checks });
    expect(output).toMatch(/Channel +802\.11b, 2412 MHz\n.*Working +3 dBi = 2\n +2 × 4 mW = 8 mW\n/s);
  });

  test('shows the corrected result that reverses a verdict, unless the message has it', () => {
    const evaluation = { method: 'Power density', value: 0.3004, limit: 0.3, unit: 'mW/cm²', passes: false };
    const records = [{ id: 'r1', values: [], claims: [], evaluation }];
    const checks = [check({ outcome: 'mismatch', record: 'r1', changesVerdict: true })];
    expect(textOf({ records, checks })).toContain('0.3004 mW/cm², against a limit of 0.3 mW/cm²');
    expect(textOf({ records, checks: [{ ...checks[0]!, proof: 'closed' }] })).not.toContain('0.3004');
  });

  test('says what OCR read', () => {
    const checks = [check({ outcome: 'mismatch', stated: { text: '8.43', page: 2, ocrConfidence: 0.9 } })];
    const output = textOf({ checks });
    expect(output).toMatch(/Power \(page 2, read by OCR\).*Numbers on page 2 were read from a picture/s);
    expect(text).not.toContain('by OCR');
  });

  test('gives a shared reason once', () => {
    expect(text.match(/antenna gain is not given/g)).toHaveLength(1);
    expect(text).toContain('0.021 mW/cm² (line 21); power density 0.022 mW/cm² (line 22)');
  });

  test.each([
    ['The conclusion stands.', documentResult()],
    ['The conclusion still stands.', documentResult({ status: 'discrepancies', checks: [wrongFrequency] })],
    ['as far as it could be checked', documentResult({ status: 'incomplete', checks: [withoutGain(1)] })],
    ['could not be checked', documentResult({ status: 'incomplete', conclusion: UNCOMPARED })],
    ['none was compared with a limit', documentResult({ conclusion: UNCOMPARED })],
    ['as far as it could be checked', documentResult({ status: 'incomplete', checks: [doubt()] })],
    ['The conclusion is in doubt.', doubted],
    ['do not support the conclusion', faulty],
    ['The PDF needs a password.', unreadable],
  ])('says "%s"', (words, document) => expect(formatText(resultsOf(document))).toContain(words));

  test('sums up a batch, and names the documents whose conclusion fails', () => {
    const batch = formatText({ ...resultsOf(documentResult(), faulty, unreadable), partial: true });
    expect(batch.slice(batch.indexOf('3 documents')).split('\n')).toEqual([
      '3 documents, 6 numbers: 2 verified, 2 wrong, 0 doubted, 2 unexplained.',
      '  Conclusion not supported: filings/faulty.txt',
      '  1  Discrepancies found',
      '  1  Could not be read',
      '  1  Consistent',
      expect.stringContaining('interrupted'),
      '',
    ]);
  });

  test("gives a filing's conflicts, then its doubts, then what was not compared", () => {
    expect(formatText({ ...resultsOf(), filings: [filing] })).toMatch(
      /× Power, Wi-Fi.*Source +0\.0731 W \(hub\/grant\.txt, line 2\).*\? Is the peak.*! No manual.*1 filing cross-checked, 1 conflict/s,
    );
  });

  test('colour adds nothing but colour', () => {
    const coloured = formatText(resultsOf(faulty), { color: true });
    expect(coloured).not.toBe(text);
    expect(stripVTControlCharacters(coloured)).toBe(text);
  });

  test('wraps to the width without losing a word', () => {
    const wrapped = formatText(resultsOf(faulty), { width: 52 });
    expect(Math.max(...wrapped.split('\n').map((line) => line.length))).toBeLessThanOrEqual(52);
    expect(wrapped.split(/\s+/)).toEqual(text.split(/\s+/));
  });

  test('a document can neither drive the terminal nor forge a line', () => {
    const output = formatText(resultsOf(sayingEverywhere('a\x1b[2J\x9b\u202e\r\nforged'), unreadable));
    for (const control of ['\x1b', '\x9b', '\u202e', '\r', '\nforged']) expect(output).not.toContain(control);
    expect(output).toContain('a\\u001b[2J\\u009b\\u202e forged');
  });
});

describe('computed numbers', () => {
  test.each([
    ['2.52', 2.452, '2.452'],
    ['0.11740', 0.011740321, '0.011740'],
    ['1995.27', 1995.2623, '1995.262'],
    ['3', 123456.7, '123457'],
    ['1,25E-06', 1.98944e-6, '0.000001989'],
    ['-3.1', -3.0103, '-3.01'],
    ['1.0', 1.0004, '1.0004'],
  ])('beside %s, %d is shown as %s', (text, expected, shown) => {
    expect(formatExpected(check({ outcome: 'mismatch', stated: { text }, expected }))).toBe(shown);
  });

  test('a narrow range gets the digits that tell its ends apart, and a single value is no range', () => {
    expect(formatAccepted(check({ accepted: { low: 8.33681, high: 8.33689 } }))).toBe('8.3368 to 8.3369 mW');
    expect(formatAccepted(check({ accepted: { low: 5, high: 5 } }))).toBeUndefined();
  });

  test('a range that holds the number objected to is left out', () => {
    const limit = { stated: { text: '4' }, accepted: { low: 2, high: 4 } };
    expect(formatAccepted(check({ ...limit, outcome: 'mismatch' }))).toBeUndefined();
    expect(formatAccepted(check(limit))).toBe('2 to 4');
  });
});
