import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { UnreadableError } from '../../src/model/errors.js';
import type { Results } from '../../src/model/result.js';
import { mergeResults } from '../../src/pipeline/saved-results.js';
import { formatJson } from './formats.js';
import { parseRecords, parseResults } from '../../src/report/schema.js';
import { doubted, faulty, filing, resultsOf, sayingEverywhere, unreadable } from './builders.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const savedResults = read('fixtures/results-v1.json');
const savedRecords = read('fixtures/records-v1.json');

describe('formatJson', () => {
  test.each([resultsOf(), resultsOf(faulty, doubted, unreadable), { ...resultsOf(faulty), partial: true }])(
    'writes what parseResults reads back (%#)',
    (results) => expect(parseResults(formatJson(results), 'a.json')).toEqual(results),
  );

  test('escapes terminal controls without changing the data', () => {
    const results = resultsOf(sayingEverywhere('\x9b2J\u202e\n'));
    expect(formatJson(results)).not.toMatch(/[\x9b\u202e]/);
    expect(JSON.parse(formatJson(results))).toEqual(results);
  });
});

describe('reading saved JSON', () => {
  test('merged results keep their filings', () => {
    const saved = (filings: Results['filings']) => ({
      path: 'a.json',
      bytes: Buffer.from(formatJson({ ...resultsOf(), filings })),
    });
    const other = { ...filing, fccId: '2XMPL-OTHER', documents: [] };
    const mended = { ...filing, comparisons: [] };
    expect(mergeResults([saved([filing]), saved(undefined), saved([other])]).filings).toEqual([filing, other]);
    expect(mergeResults([saved([filing, other]), saved([mended])]).filings).toEqual([mended, other]);
    expect(mergeResults([saved(undefined)])).not.toHaveProperty('filings');
  });

  test("a later release's fields and an editor's byte order mark are accepted", () => {
    const later = `\ufeff${savedResults.replaceAll('"rule":', '"addedLater": 1, "rule":')}`;
    expect(parseResults(later, 'a.json').documents).toHaveLength(JSON.parse(savedResults).documents.length);
  });

  test.each([
    ['a.json is empty', parseResults, ' \n'],
    ['a.json is not valid JSON near line 3', parseRecords, '{\n"a": 1\n"b": 2}'],
    ['a.json is not valid JSON', parseResults, savedResults.slice(0, 200)],
    ["does not hold rfaudit's audit results", parseResults, 'null'],
    ["does not hold rfaudit's channel records", parseRecords, '{"name": "a package"}'],
    ['written by a newer rfaudit', parseResults, '{"schemaVersion": 2}'],
    ['holds audit results, not channel records. Open it with "rfaudit report', parseRecords, savedResults],
    ['holds channel records, not audit results', parseResults, savedRecords],
    ['schemaVersion must be 1', parseResults, '{"schemaVersion": "1", "documents": []}'],
    ['documents[0] lacks the field "path"', parseResults, '{"schemaVersion": 1, "documents": [{}]}'],
    ['records[0].values[0].role must be one of: frequency,', parseRecords, savedRecords.replace(/"role": "/, '$&x')],
    [
      'records[0].values[0].text must be text in double',
      parseRecords,
      savedRecords.replace(/("role": [^}]*?"text": )"(\d+)"/, '$1$2'),
    ],
  ])('refuses with "%s"', (words, parse, text) => {
    expect(() => parse(text, 'a.json')).toThrow(UnreadableError);
    expect(() => parse(text, 'a.json')).toThrow(words);
  });
});
