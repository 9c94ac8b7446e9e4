import { describe, expect, jest, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { showProgress } from '../../src/cli/progress.js';
import { scratchFolder } from '../scratch.js';
import { CLEAN, LETTER, rfaudit, rfauditJson, sample } from './harness.js';

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

describe('--output', () => {
  test.each(['text', 'json', 'csv'])('%s in the audited folder is replaced, and never audited', (format) => {
    const folder = scratchFolder({ 'a.txt': CLEAN, 'report.txt': '' });
    const expected = rfaudit(folder, ['a.txt', '--format', format]).stdout;
    for (let run = 0; run < 2; run++) {
      expect(rfaudit(folder, ['.', '--format', format, '--output', 'report.txt']).stdout).toBe('');
      expect(read(folder, 'report.txt')).toBe(expected);
    }
    expect(rfauditJson(folder, ['.']).paths).toEqual(['a.txt']);
  });

  test('makes the folders that it needs', () => {
    const folder = scratchFolder({ 'a.txt': CLEAN });
    rfaudit(folder, ['a.txt', '--format', 'json', '--output', 'new/er/a.json']);
    expect(JSON.parse(read(folder, 'new/er/a.json')).documents).toHaveLength(1);
  });

  test.each([
    ['a named input', ['a.txt', '--output', './a.txt'], 'also an input'],
    ['a link to an input', ['a.txt', '--output', 'link'], 'also an input'],
    ['an input found in a folder', ['.', '--output', 'a.txt'], 'not an rfaudit report'],
    ['the list of inputs', ['--files-from', 'list', '--output', 'list'], 'also an input'],
    ['an unrelated file', ['a.txt', '--output', 'other.json'], 'not an rfaudit report'],
    ['a folder', ['a.txt', '--output', '.'], 'is a folder'],
    ['a PDF', ['a.txt', '--output', 'new.pdf'], "can't be a PDF"],
  ])('refuses %s before any work', (_, args, reason) => {
    const files = { 'a.txt': CLEAN, list: 'a.txt', 'other.json': '{ "documents": [] }' };
    const folder = scratchFolder(files);
    symlinkSync('a.txt', join(folder, 'link'));
    const run = rfaudit(folder, [...args, '--html', 'html']);
    expect(run).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
    for (const [name, content] of Object.entries(files)) expect(read(folder, name)).toBe(content);
    expect(existsSync(join(folder, 'html'))).toBe(false);
  });

  test('says why it could not write', () => {
    const run = rfaudit(scratchFolder({ 'a.txt': CLEAN }), ['a.txt', '--output', 'a.txt/out']);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('a file, not a folder') });
  });
});

describe('--html', () => {
  test('draws the pages of a PDF, from standard input too', () => {
    const folder = scratchFolder();
    expect(rfauditJson(folder, ['-', '--html', 'html'], sample('earbuds-clean.pdf')).paths).toEqual(['-']);
    const [page, ...others] = readdirSync(join(folder, 'html')).filter((name) => name !== 'index.html');
    expect(others).toEqual([]);
    expect(read(folder, 'html', page!)).toMatch(/data:image\/(jpeg|png|webp);base64/);
  });

  test("leaves someone's index.html, and an earlier --output, as they are", () => {
    const files = { 'a.txt': LETTER, 'site/index.html': '<p>Mine</p>', 'out.txt': 'rfaudit report\n\nEarlier' };
    const folder = scratchFolder(files);
    expect(rfaudit(folder, ['a.txt', '--html', 'site', '--output', 'out.txt'])).toMatchObject({
      status: 2,
      stdout: '',
    });
    for (const [name, content] of Object.entries(files)) expect(read(folder, name)).toBe(content);
  });
});

describe('progress', () => {
  function shownAfter(done: number, total: number, elapsedMs: number, isTTY = true) {
    jest.useFakeTimers();
    const writes: string[] = [];
    const progress = showProgress('Auditing', total, { isTTY, write: (text) => writes.push(text) });
    for (let count = 0; count < done; count++) progress.advance();
    jest.advanceTimersByTime(elapsedMs);
    progress.stop();
    jest.useRealTimers();
    return writes.slice(-2).join('');
  }

  test.each([
    [0, 300, 5000, '0 of 300'],
    [5, 300, 500, '5 of 300'],
    [100, 300, 10_000, '100 of 300, about 20 s left'],
    [1000, 11_000, 60_000, '1,000 of 11,000, about 10 min left'],
  ])('%i of %i after %i ms, erased at the end', (done, total, elapsedMs, text) => {
    expect(shownAfter(done, total, elapsedMs)).toBe(`\r\x1b[KAuditing: ${text}\r\x1b[K`);
  });

  test('is shown only on a terminal', () => {
    expect(shownAfter(1, 2, 500, false)).toBe('');
  });
});
