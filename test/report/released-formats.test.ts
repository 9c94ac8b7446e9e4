/** Release 0.1.0 wrote the fixtures from samples/. Never regenerate them: they stand for the files that users have saved. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import type { Extraction } from '../../src/model/records.js';
import { auditInput, extractInput } from '../../src/pipeline/document.js';
import { renderHtmlPage } from '../../src/pipeline/document-html.js';
import { mergeResults } from '../../src/pipeline/saved-results.js';
import { formatCsv, formatJson, formatText } from './formats.js';

const savedAt = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

describe('results in format 1', () => {
  const path = 'test/report/fixtures/results-v1.json';
  const results = mergeResults([{ path }]);

  test('are written again with every field', () => expect(JSON.parse(formatJson(results))).toEqual(savedAt(path)));

  test('give their finding in each report, and are counted by their checks', async () => {
    const text = formatText(results);
    expect(text).toMatch(
      /CHANGES THE VERDICT.*Stated +2\.22\n +Expected +3\.418\n.*missing\.pdf\n +Could not be read/s,
    );
    expect(text).toContain('18 numbers: 17 verified, 1 wrong');
    expect(formatCsv(results)).toMatch(/"mismatch","yes",1,.*,2\.22,3\.4175/);
    const page = await renderHtmlPage(results.documents[0]!);
    expect(page).toMatch(/Changes the verdict.*<dd>2\.22<\/dd>.*Picture of page 1/s);
  });
});

describe('records in format 1', () => {
  const path = 'test/report/fixtures/records-v1.json';
  const numbersOf = ({ records }: Pick<Extraction, 'records'>) =>
    records.map(({ values }) => values.map(({ text, unit, line }) => [text, unit, line]));

  test('are written again with every field', async () => {
    expect(await extractInput({ path }, {})).toMatchObject(savedAt(path));
  });

  test('are audited with every number, and give the error of their exhibit', async () => {
    const result = await auditInput({ path }, {});
    expect(numbersOf(result)).toEqual(numbersOf(savedAt(path)));
    expect(result.checks.filter(({ outcome }) => outcome !== 'agree')).toMatchObject([
      { outcome: 'mismatch', stated: { text: '2.52' }, expected: expect.closeTo(2.452, 3) },
    ]);
  });
});
