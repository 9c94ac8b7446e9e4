/** Holds schemas/ to what the program writes, for every kind of input. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { ASIDES, ROLES } from '../../src/model/records.js';
import { ENTRIES } from '../../src/model/result.js';
import { auditInput, extractInput } from '../../src/pipeline/document.js';
import { mergeResults } from '../../src/pipeline/saved-results.js';
import { DRAFTS } from '../support/documents.js';
import { resultsOf } from './builders.js';
import { formatCsv, formatJson, formatText } from './formats.js';

const schemaOf = (name: string) => JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8'));
const saved = (data: unknown) => ({ path: 'saved.json', bytes: Buffer.from(JSON.stringify(data)) });

/** Every object and list in some JSON, at any depth. */
const groupsIn = (data: unknown): object[] =>
  data && typeof data === 'object' ? [data, ...Object.values(data).flatMap(groupsIn)] : [];
const fieldsIn = (data: unknown) => groupsIn(data).flatMap((group) => (Array.isArray(group) ? [] : Object.keys(group)));
const describedFields = new Set(
  groupsIn(['records', 'results'].map(schemaOf)).flatMap((group) =>
    'properties' in group ? Object.keys(group.properties as object) : [],
  ),
);

const INPUTS = [
  ...readdirSync('samples')
    .filter((name) => name.includes('.'))
    .map((name) => ({ path: `samples/${name}` })),
  ...Object.entries(DRAFTS).map(([path, content]) => ({ path, bytes: Buffer.from(content) })),
];

describe.each(INPUTS)('$path', (input) => {
  test('its saved records are judged as it is', async () => {
    const [result, records] = [await auditInput(input, {}), await extractInput(input, {})];
    const again = await auditInput(saved(records), {});
    expect(result.checks.length).toBeGreaterThan(0);
    expect(again).toEqual({ ...result, path: 'saved.json', source: expect.objectContaining({ format: 'records' }) });
    expect(fieldsIn([records, result]).filter((field) => !describedFields.has(field))).toEqual([]);
  });

  test('its saved results are reported as it is', async () => {
    const results = resultsOf(await auditInput(input, {}));
    const reopened = mergeResults([saved(results)]);
    for (const format of [formatText, formatCsv, formatJson]) expect(format(reopened)).toBe(format(results));
  });
});

test('what was noticed in reading a file stays with its records', async () => {
  const note = { rule: 'covered-figure', message: 'The page shows 0.3 on top of 0.03.', page: 1 };
  const records = { ...(await extractInput(INPUTS[0]!, {})), notes: [note] };
  expect((await auditInput(saved(records), {})).notes).toContainEqual(note);
});

test('the schemas list every role, aside and entry', () => {
  const { role, quantity } = schemaOf('records').definitions;
  expect(role.enum).toEqual(ROLES);
  expect(quantity.properties.aside.enum).toEqual(ASIDES);
  expect(schemaOf('results').definitions.ledgerLine.properties.entry.enum).toEqual(ENTRIES);
});
