import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Filing } from '../../src/model/filing.js';
import { scratchFolder } from '../scratch.js';
import { built, CLEAN, node, rfaudit, rfauditJson, sample } from './harness.js';

const KINDS = ['exhibit', 'grant', 'manual', 'test-report'];

/** The sample filing, under names that say nothing: 1.pdf is the exhibit, and 4.pdf the test report. */
const FILES = Object.fromEntries(
  KINDS.map((kind, index) => [`in/${index + 1}.pdf`, sample(`filing-soil-probe/${kind}.pdf`)]),
);

const conflictsOf = (filings: Filing[] = []) =>
  filings.flatMap(({ comparisons }) => comparisons.filter(({ outcome }) => outcome === 'conflict'));

test("the sample filing's one conflict is found, placed in both documents, and worked out again", () => {
  const { status, filings, stderr } = rfauditJson(scratchFolder(FILES), ['in', '--cross-check']);
  expect([status, stderr]).toEqual([1, '']);
  expect(filings).toMatchObject([{ fccId: '2XMPL-SOIL1', documents: KINDS.map((kind) => ({ kind })) }]);
  expect(conflictsOf(filings)).toMatchObject([
    {
      topic: 'gain',
      exhibit: { path: join('in', '1.pdf'), page: 1, text: '2.0', box: expect.any(Object) },
      source: { path: join('in', '4.pdf'), page: 1, text: '5.1', box: expect.any(Object) },
      changesVerdict: false,
      // 100 mW × 10^0.51 over 4π × 20² cm², against 903 / 1500.
      reworking: { value: expect.closeTo(0.0644, 4), limit: expect.closeTo(0.602, 3) },
    },
  ]);
});

test('without the flag the results are the same, and one line suggests it', () => {
  const folder = scratchFolder(FILES);
  const plain = rfauditJson(folder, ['in']);
  expect(plain).toMatchObject({ status: 0, stderr: expect.stringMatching(/^rfaudit: .*--cross-check\.\n$/) });
  expect(plain.filings).toBeUndefined();
  expect(plain.documents).toEqual(rfauditJson(folder, ['in', '--cross-check']).documents);
});

test('it is not suggested where there is nothing to compare', () => {
  expect(rfaudit(scratchFolder({ 'a.txt': CLEAN, 'b.txt': CLEAN }), ['.']).stderr).toBe('');
});

test('an unreadable companion is named, and costs only its own comparisons', () => {
  const { status, filings } = rfauditJson(scratchFolder({ ...FILES, 'in/2.pdf': '%PDF-1.7 and no more' }), [
    'in',
    '--cross-check',
  ]);
  expect(status).toBe(2);
  expect(filings![0]!.documents[1]).toMatchObject({ path: join('in', '2.pdf'), error: expect.any(String) });
  expect(conflictsOf(filings)).toHaveLength(1);
});

test('saved results keep their filings, in each format', () => {
  const folder = scratchFolder(FILES);
  rfaudit(folder, ['in', '--cross-check', '--format', 'json', '--output', 'saved.json']);
  const saved = JSON.parse(readFileSync(join(folder, 'saved.json'), 'utf8'));
  const again = (...flags: string[]) => rfaudit(folder, ['report', 'saved.json', ...flags]);
  expect(JSON.parse(again('--format', 'json').stdout).filings).toEqual(saved.filings);
  expect(again('--format', 'csv').stdout).toMatch(/conflict.*5\.1 dBi/);
  expect(again('--html', 'out')).toMatchObject({ status: 1, stdout: expect.stringContaining('gives 5.1 dBi') });
  const pages = readdirSync(join(folder, 'out'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.html'),
  );
  expect(pages.some((name) => readFileSync(join(folder, 'out', name), 'utf8').includes('gives 5.1 dBi'))).toBe(true);
});

test("the library gives the command's filings", () => {
  const folder = scratchFolder(FILES);
  const code = `import { crossCheck } from '${built('index.js')}'; console.log(JSON.stringify(await crossCheck('in')));`;
  const { filings } = JSON.parse(node(folder, ['--input-type=module', '--eval', code]).stdout);
  expect(filings).toEqual(rfauditJson(folder, ['in', '--cross-check']).filings);
});
