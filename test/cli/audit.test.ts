import { describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseResults } from '../../src/report/schema.js';
import { scratchFolder } from '../scratch.js';
import { CLEAN, copies, FAULTY, LETTER, rfaudit, rfauditJson, sample, startRfaudit } from './harness.js';

const PDF = sample('earbuds-clean.pdf');

test.each([
  [['clean.txt', 'letter.txt'], 0, ['consistent', 'no-exhibit']],
  [['faulty.txt', 'clean.txt'], 1, ['discrepancies', 'consistent']],
  [['missing.txt', 'faulty.txt'], 2, ['unreadable', 'discrepancies']],
  [['letter.txt'], 3, ['no-exhibit']],
])('%j exits with %i', (paths, status, statuses) => {
  const folder = scratchFolder({ 'clean.txt': CLEAN, 'faulty.txt': FAULTY, 'letter.txt': LETTER });
  expect(rfauditJson(folder, paths)).toMatchObject({ status, paths, statuses, stderr: '' });
});

describe('inputs', () => {
  test('numeric-looking and non-ASCII paths', () => {
    const folder = scratchFolder({ '1e3': LETTER, '007/射频 é.TXT': LETTER });
    expect(rfauditJson(folder, ['1e3', '007'])).toMatchObject({
      paths: ['1e3', join('007', '射频 é.TXT')],
      statuses: ['no-exhibit', 'no-exhibit'],
    });
  });

  test('a PDF on standard input gives what its file gives', () => {
    const [piped, filed] = rfauditJson(scratchFolder({ 'a.pdf': PDF }), ['-', 'a.pdf'], PDF).documents;
    expect(piped).toEqual({ ...filed, path: '-' });
    expect(piped!.source!.format).toBe('pdf');
  });

  test.each([
    ['lines', 'b é.txt\r\n\r\na.txt\n'],
    ['NULs', 'b é.txt\0a.txt\0'],
    ['UTF-16', Buffer.from('\ufeffb é.txt\r\na.txt\r\n', 'utf16le')],
  ])('--files-from reads %s', (_, list) => {
    const folder = scratchFolder({ 'a.txt': LETTER, 'b é.txt': LETTER, list });
    expect(rfauditJson(folder, ['--files-from', 'list']).paths).toEqual(['b é.txt', 'a.txt']);
    expect(rfauditJson(folder, ['a.txt', '--files-from', '-'], list).paths).toEqual(['a.txt', 'b é.txt']);
  });

  test('a folder without documents says so', () => {
    const run = rfauditJson(scratchFolder({ 'photo.png': 'x' }), ['.']);
    expect(run).toMatchObject({ status: 3, documents: [], stderr: expect.stringContaining('No .pdf') });
  });
});

describe('bad files', () => {
  test('each gets its cause, and the rest are audited', () => {
    const folder = scratchFolder({ 'cut.pdf': PDF.subarray(0, 600), 'empty.pdf': '', 'letter.txt': LETTER });
    symlinkSync('gone.pdf', join(folder, 'link.pdf'));
    const { status, stderr, documents } = rfauditJson(folder, ['.', 'missing.pdf']);
    expect({ status, stderr }).toEqual({ status: 2, stderr: '' });
    expect(documents.map(({ error }) => error)).toEqual([
      expect.stringContaining('truncated'),
      expect.stringContaining('empty'),
      undefined,
      expect.stringContaining('broken link'),
      expect.stringContaining('no such file'),
    ]);
  });

  test.each([
    ['--max-size-mb', '1'],
    ['--max-seconds', '0.01'],
  ])('a file past %s is refused with the name of the flag', (flag, value) => {
    const folder = scratchFolder({ 'long.txt': CLEAN.repeat(50_000) });
    expect(rfauditJson(folder, ['long.txt', flag, value]).documents[0]!.error).toContain(flag);
  });

  test('standard input has the size limit too', () => {
    expect(rfauditJson('.', ['-', '--max-size-mb', '0.0001'], CLEAN).documents[0]!.error).toContain('--max-size-mb');
  });
});

describe('a batch', () => {
  test('prints the same for any --jobs', () => {
    const folder = scratchFolder({ '0.pdf': PDF, ...copies(6, FAULTY), 'empty.md': '' });
    const run = (jobs: string) => rfaudit(folder, ['.', '--format', 'json', '--jobs', jobs]);
    expect(run('3')).toEqual(run('1'));
  });

  test('is not cut short by a slow reader', async () => {
    const { child, ended } = startRfaudit(scratchFolder(copies(600, LETTER)), ['.', '--format', 'json']);
    child.stdout.pause();
    setTimeout(() => child.stdout.resume(), 2000);
    expect(JSON.parse((await ended).stdout).documents).toHaveLength(600);
  });

  test('ends quietly when its reader leaves', async () => {
    const { child, ended, hasPrinted } = startRfaudit(scratchFolder(copies(2000, FAULTY)), ['.', '--format', 'json']);
    await hasPrinted('"path"');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 141, stderr: '' });
  });

  test('leaves a valid partial report, in HTML too, after Ctrl-C', async () => {
    const folder = scratchFolder(copies(2000, FAULTY));
    const { child, ended, hasPrinted } = startRfaudit(folder, ['.', '--format', 'json', '--html', 'html']);
    await hasPrinted('"path"');
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    const { partial, documents } = parseResults(stdout, 'stdout');
    expect({ status, partial }).toEqual({ status: 130, partial: true });
    expect(documents.length).toBeLessThan(2000);
    expect(documents.filter((document) => document.status === 'unreadable')).toEqual([]);
    expect(readdirSync(join(folder, 'html'))).toHaveLength(documents.length + 1);
    expect(readFileSync(join(folder, 'html', 'index.html'), 'utf8')).toContain('interrupted');
  });
});
