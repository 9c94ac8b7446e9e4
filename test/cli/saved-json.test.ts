import { describe, expect, test } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../scratch.js';
import { CLEAN, FAULTY, LETTER, rfaudit, rfauditJson } from './harness.js';

describe('extract', () => {
  test('its records verify as the document does, and can be corrected', () => {
    const folder = scratchFolder({ 'a.txt': FAULTY });
    const { status, stdout } = rfaudit(folder, ['extract', 'a.txt']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ schemaVersion: 1, path: 'a.txt' });
    writeFileSync(join(folder, 'saved.json'), stdout);
    writeFileSync(join(folder, 'corrected.JSON'), stdout.replace('"1.265"', '"1.565"'));

    const { documents, statuses } = rfauditJson(folder, ['a.txt', 'saved.json', 'corrected.JSON']);
    expect(statuses).toEqual(['discrepancies', 'discrepancies', 'consistent']);
    expect(documents[1]).toMatchObject({
      path: 'saved.json',
      checks: documents[0]!.checks,
      source: { format: 'records' },
    });
  });

  test('--output saves them once, since saved records may hold corrections', () => {
    const folder = scratchFolder({ 'a.txt': CLEAN });
    const args = ['extract', 'a.txt', '--output', 'a.json'];
    expect(rfaudit(folder, args)).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(readFileSync(join(folder, 'a.json'), 'utf8')).toBe(rfaudit(folder, ['extract', 'a.txt']).stdout);
    expect(rfaudit(folder, args)).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
  });

  test('an unreadable file prints no JSON', () => {
    const run = rfaudit(scratchFolder(), ['extract', 'a.pdf']);
    expect(run).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^rfaudit: a\.pdf: There is no such/) });
  });

  test('JSON of another kind is unreadable as records', () => {
    expect(rfauditJson(scratchFolder({ 'a.json': '{"name":"x"}' }), ['a.json']).statuses).toEqual(['unreadable']);
  });
});

describe('report', () => {
  const save = (folder: string, path: string, name: string) =>
    rfaudit(folder, [path, '--format', 'json', '--output', name]);

  test.each(['text', 'json', 'csv'])('two runs merge into the %s of one', (format) => {
    const folder = scratchFolder({ 'a.txt': FAULTY, 'b.txt': CLEAN });
    save(folder, 'a.txt', '1.json');
    save(folder, 'b.txt', '2.json');
    const merged = rfaudit(folder, ['report', '1.json', '2.json', '1.json', '--format', format]);
    expect(merged).toEqual(rfaudit(folder, ['a.txt', 'b.txt', '--format', format]));
  });

  test('a retry replaces a failure, and two different files of one name both stay', () => {
    const folder = scratchFolder();
    save(folder, 'a.txt', 'failed.json');
    for (const [name, content] of Object.entries({ 'letter.json': LETTER, 'other.json': `${LETTER}Yours` })) {
      writeFileSync(join(folder, 'a.txt'), content);
      save(folder, 'a.txt', name);
    }
    const { statuses } = rfauditJson(folder, ['report', 'failed.json', 'letter.json', 'other.json', 'letter.json']);
    expect(statuses).toEqual(['no-exhibit', 'no-exhibit']);
  });

  test('a partial run stays partial, and a bad file costs the others nothing', () => {
    const folder = scratchFolder({ 'a.txt': LETTER, 'cut.json': '{"schemaVersion": 1, "docu' });
    const { documents } = rfauditJson(folder, ['a.txt']);
    const partialRun = JSON.stringify({ schemaVersion: 1, partial: true, documents });
    expect(rfauditJson(folder, ['report', 'cut.json', '-'], partialRun)).toMatchObject({
      status: 2,
      partial: true,
      paths: ['cut.json', 'a.txt'],
      statuses: ['unreadable', 'no-exhibit'],
    });
  });

  test('does not write over the results that it reads', () => {
    const folder = scratchFolder({ 'a.txt': LETTER });
    save(folder, 'a.txt', '1.json');
    const saved = readFileSync(join(folder, '1.json'), 'utf8');
    expect(rfaudit(folder, ['report', '1.json', '--output', '1.json']).status).toBe(2);
    expect(readFileSync(join(folder, '1.json'), 'utf8')).toBe(saved);
  });
});
