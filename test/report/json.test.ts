import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { UnreadableError } from '../../src/model/errors.js';
import { ROLES } from '../../src/model/records.js';
import { formatJson } from './formats.js';
import { parseRecords, parseResults } from '../../src/report/schema.js';
import { faulty, resultsOf, sayingEverywhere, unreadable } from './builders.js';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
// Never regenerate these two: they stand for the files that users have saved.
const savedResults = read('fixtures/results-v1.json');
const savedRecords = read('fixtures/records-v1.json');

describe('formatJson', () => {
  test.each([resultsOf(), resultsOf(faulty, unreadable), { ...resultsOf(faulty), partial: true }])(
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
  test('version 1 files open', () => {
    expect(parseResults(savedResults, 'a.json')).toEqual(JSON.parse(savedResults));
    expect(parseRecords(savedRecords, 'a.json')).toEqual(JSON.parse(savedRecords));
  });

  test("a later release's fields and an editor's byte order mark are accepted", () => {
    const later = `\ufeff${savedResults.replaceAll('"rule":', '"addedLater": 1, "rule":')}`;
    expect(parseResults(later, 'a.json').documents).toHaveLength(JSON.parse(savedResults).documents.length);
  });

  test('the schema knows every role', () => {
    expect(JSON.parse(read('../../schemas/records.schema.json')).definitions.role.enum).toEqual(ROLES);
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
    ['records[0].values[0].text must be text in double', parseRecords, savedRecords.replace('"2437"', '2437')],
  ])('refuses with "%s"', (words, parse, text) => {
    expect(() => parse(text, 'a.json')).toThrow(UnreadableError);
    expect(() => parse(text, 'a.json')).toThrow(words);
  });
});
