import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { formatCsv } from './formats.js';
import { check, documentResult, doubted, faulty, filing, resultsOf, sayingEverywhere, unreadable } from './builders.js';

function cellsOf(csv: string): string[][] {
  const lines = csv.slice(1).split('\r\n').slice(0, -1);
  return lines.map((line) =>
    [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^,"]*)),/gy)].map(
      ([, quoted, bare]) => bare ?? quoted!.replaceAll('""', '"'),
    ),
  );
}

function rowsOf(csv: string) {
  const [header, ...rows] = cellsOf(csv);
  return rows.map((row) => Object.fromEntries(header!.map((column, index) => [column, row[index]])));
}

describe('formatCsv', () => {
  test('starts with the byte order mark that tells Excel it is UTF-8', () => {
    expect(formatCsv(resultsOf())).toMatch(/^\ufefffile,fcc_ids,status,.*\r\n$/);
  });

  test('has a row per finding, and one for a document without any', () => {
    const rows = rowsOf(formatCsv({ ...resultsOf(faulty, documentResult(), unreadable), partial: true }));
    expect(rows.map(({ finding }) => finding).join(' ')).toBe(
      'mismatch objection mismatch unchecked unchecked unread-page note none unreadable partial-run',
    );
    expect(rows[0]).toMatchObject({ line: '160', stated: '2.22', expected: '3.41752', changes_verdict: 'yes' });
    expect(rows[2]).toMatchObject({ file: 'filings/faulty.txt', unit: 'GHz', changes_verdict: 'no' });
    expect(rows[8]).toMatchObject({ file: 'filings/locked.pdf', message: unreadable.error });
  });

  test('keeps the released columns in their places', () => {
    expect(cellsOf(formatCsv(resultsOf()))[0]!.slice(0, 20).join()).toBe(
      'file,fcc_ids,status,finding,changes_verdict,page,line,channel,quantity,stated,expected,accepted_low,accepted_high,unit,message,working,cause,affects,rule,read_by_ocr',
    );
  });

  test('gives doubts rows of their own, that about the verdict first', () => {
    expect(rowsOf(formatCsv(resultsOf(doubted)))).toMatchObject([
      { finding: 'doubt', stated: '0.97', questions_verdict: 'yes', changes_verdict: '' },
      { finding: 'doubt', expected: '0.198944', questions_verdict: 'no', uncertain: 'no distance was found' },
      { finding: 'unchecked', place: 'line 2', coverage: expect.stringMatching(/^6 numbers: .*2 doubted/) },
    ]);
  });

  test("gives a row to each of a filing's comparisons that does not agree", () => {
    expect(rowsOf(formatCsv({ ...resultsOf(), filings: [filing] }))).toMatchObject([
      { finding: 'conflict', file: 'hub/exhibit.txt', stated: '16.00', expected: '18.63917', changes_verdict: 'no' },
      { finding: 'doubt', rule: 'cross-check-power' },
      { finding: 'not-compared', message: 'No manual gives a distance.' },
    ]);
  });

  test('keeps commas, quotes and negative numbers as they are', () => {
    const checks = [check({ outcome: 'mismatch', stated: { text: '-3.2' }, expected: -2.1 - 0.2 })];
    const [row] = rowsOf(formatCsv(resultsOf(documentResult({ path: 'a, "b" 報告.pdf', checks }))));
    expect(row).toMatchObject({ file: 'a, "b" 報告.pdf', stated: '-3.2', expected: '-2.3' });
  });

  test('no text starts a formula or shifts a column, whether Excel splits at commas or semicolons', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'=+-@;," \t\r\nA1('), minLength: 1 });
    const property = fc.property(texts, (text) => {
      const [header, ...rows] = cellsOf(formatCsv(resultsOf(sayingEverywhere(text))));
      expect(rows.map((row) => row.length)).toEqual(Array(6).fill(header!.length));
      expect(rows.flat().filter((cell) => /(^\s*|;)[=+\-@]/.test(cell) && !/^-\d+$/.test(cell))).toEqual([]);
    });
    fc.assert(property, { seed: 1 });
  });
});
