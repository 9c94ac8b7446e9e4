import { expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { findFiles } from '../../src/batch/find-files.js';
import { scratchFolder } from '../scratch.js';

const withFiles = (...names: string[]) => scratchFolder(Object.fromEntries(names.map((name) => [name, 'text'])));

function found(folder: string, ...named: string[]) {
  const files = findFiles(named.map((name) => `${folder}${sep}${name}`));
  return files.map(({ path }) => relative(folder, path).replaceAll(sep, '/'));
}

test('a folder gives its documents in any letter case, sorted, at any depth', () => {
  const folder = withFiles('b.PDF', 'a/z.md', 'a/y.pdf/x.Txt', 'C.txt', 'c.json', 'd.docx', '._b.PDF');
  expect(found(folder, '.')).toEqual(['C.txt', 'a/y.pdf/x.Txt', 'a/z.md', 'b.PDF']);
});

test('named paths keep their order, whatever their extension, and even if missing', () => {
  expect(found(withFiles('b.docx', 'a.json'), 'b.docx', 'gone', 'a.json')).toEqual(['b.docx', 'gone', 'a.json']);
});

test('a file reached in several ways is found once', () => {
  const folder = withFiles('d/a.txt', 'd/b.txt');
  symlinkSync('d', join(folder, 'link'));
  expect(found(folder, 'd/b.txt', 'd/../d/b.txt', 'link/b.txt', 'd', 'link', '.')).toEqual(['d/b.txt', 'd/a.txt']);
});

test('links are followed, loops passed over, and broken links kept to be reported', () => {
  const folder = withFiles('in/a.txt', 'out/b.txt');
  const links = { up: '.', 'self.pdf': 'self.pdf', more: '../out', 'gone.pdf': 'x', 'gone.png': 'x', gone: 'x' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'in', name));
  expect(found(folder, 'in')).toEqual(['in/a.txt', 'in/gone', 'in/gone.pdf', 'in/more/b.txt']);
});

test("rfaudit's own report is left out of a folder and refused by name, in a Windows shell's encoding too", () => {
  const report = 'rfaudit report\n\na.txt\n';
  const folder = scratchFolder({
    'plain.txt': report,
    'windows.txt': Buffer.from(`\ufeff${report.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'memo.txt': 'rfaudit reported nothing.\n\n',
  });
  expect(found(folder, '.')).toEqual(['memo.txt']);
  expect(findFiles([join(folder, 'plain.txt')])[0]!.failure).toHaveProperty(
    'message',
    expect.stringContaining('report'),
  );
});

test('drafts are found on request and otherwise counted, but for lock files and those that are named', () => {
  const folder = withFiles('a.DOCX', '~$a.docx', 'b.xlsx', '~$b.xlsx', 'c.csv', 'd.csv', 'e.doc');
  const passedOver: string[] = [];
  const files = findFiles([folder, join(folder, 'd.csv')], {
    include: ['docx'],
    onPassedOver: (type) => passedOver.push(type),
  });
  expect(files.map(({ path }) => relative(folder, path))).toEqual(['a.DOCX', 'd.csv']);
  expect(passedOver).toEqual(['xlsx', 'csv']);
});
