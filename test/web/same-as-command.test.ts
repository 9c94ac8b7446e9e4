import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { inProject } from '../../scripts/command.js';
import type { DocumentResult } from '../../src/model/result.js';
import { FAULTY, sample } from '../cli/harness.js';
import { scratchFolder } from '../scratch.js';
import { DRAFTS, FAULTY_PDF, SAMPLE_FILING, scanOf } from '../support/documents.js';
import { choose, chooseFolder, command, commandResults, drop, page, report, save, savedResults } from './harness.js';

const SCAN_TIMEOUT_MS = 240_000;
const ALL_TYPES = ['--include', 'docx,xlsx,csv'];

/** Engines may differ in the last bit of a power or a logarithm. */
const rounded = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_key, each) => (typeof each === 'number' ? Number(each.toPrecision(12)) : each)));

const mismatchesOf = ({ checks }: DocumentResult) => checks.filter(({ outcome }) => outcome === 'mismatch');

test.each(Object.entries({ 'exhibit.pdf': FAULTY_PDF, 'exhibit.md': FAULTY, ...DRAFTS }))(
  '%s gets the results of the command, and opens on its report',
  async (name, content) => {
    await choose({ [name]: content });
    const results = await savedResults();
    expect(rounded(results)).toEqual(rounded(commandResults(scratchFolder({ [name]: content }), name)));
    expect(results.documents[0]!.status).toBe('discrepancies');
    expect(await report().locator('#discrepancies').innerText()).toContain(
      mismatchesOf(results.documents[0]!)[0]!.stated.text,
    );
    expect(await report().getByRole('link', { name: 'All documents' }).count()).toBe(0);
  },
);

test(
  'a scan gets the status and checks of the command',
  async () => {
    const files = { 'scan.pdf': await scanOf(FAULTY_PDF) };
    await choose(files);
    await page
      .getByText(/scanned page/)
      .first()
      .waitFor({ state: 'attached' });
    const [inPage] = (await savedResults()).documents;
    const [inCommand] = commandResults(scratchFolder(files), 'scan.pdf').documents;

    // Two builds of one graphics library draw the page, so boxes and confidences may differ by a little.
    const findings = ({ status, checks }: DocumentResult) =>
      rounded([status, checks.map(({ rule, outcome, expected, stated }) => [rule, outcome, expected, stated.text])]);
    expect(findings(inPage!)).toEqual(findings(inCommand!));
    const read = inPage!.checks.filter(({ outcome, stated }) => outcome === 'agree' && stated.ocrConfidence);
    expect(read.length).toBeGreaterThan(5);
  },
  SCAN_TIMEOUT_MS,
);

test.each([
  ['chosen', chooseFolder],
  ['dropped', drop],
])("a filing's folder, %s, gets the results and comparisons of --cross-check", async (_how, give) => {
  await give(inProject(`samples/${SAMPLE_FILING}`));
  const results = await savedResults();
  const expected = commandResults(inProject('samples'), SAMPLE_FILING, '--cross-check', ...ALL_TYPES);
  expect(rounded(results)).toEqual(rounded(expected));
  expect(results.filings![0]!.comparisons.map(({ outcome }) => outcome)).toContain('conflict');
  expect(await report().locator('#documents tbody tr').count()).toBe(results.documents.length);
});

test('a folder is searched as the command searches it', async () => {
  const folder = scratchFolder({
    'in/b.txt': FAULTY,
    'in/B.MD': FAULTY,
    'in/a/z.txt': FAULTY,
    'in/a b.txt': FAULTY,
    'in/._b.txt': 'attributes',
    'in/~$draft.docx': 'lock',
    'in/photo.jpg': 'picture',
    'in/earlier.txt': command(inProject('samples'), 'smart-plug-clean.txt'),
  });
  await chooseFolder(join(folder, 'in'));
  const paths = ['in/B.MD', 'in/a/z.txt', 'in/a b.txt', 'in/b.txt'];
  expect((await savedResults()).documents.map(({ path }) => path)).toEqual(paths);
  expect(commandResults(folder, 'in', ...ALL_TYPES).documents.map(({ path }) => path)).toEqual(paths);
});

test('corrected channel records are verified', async () => {
  const files = { 'records.json': command(scratchFolder({ 'a.md': FAULTY }), 'extract', 'a.md') };
  await choose(files);
  const results = await savedResults();
  expect(rounded(results)).toEqual(rounded(commandResults(scratchFolder(files), 'records.json')));
  expect(results.documents[0]!.status).toBe('discrepancies');
});

test('the CSV and the HTML report are those of the command, byte for byte', async () => {
  const files = { 'a.md': FAULTY, 'b.txt': sample('smart-plug-clean.txt') };
  const folder = scratchFolder(files);
  await choose(files);
  const csv = command(folder, 'a.md', 'b.txt', '--cross-check', '--format', 'csv', '--html', 'out');
  expect((await save('csv')).text).toBe(csv);

  const saved = Object.entries(unzipSync((await save('site')).bytes)).map(([name, bytes]) => [name, strFromU8(bytes)]);
  const written = readdirSync(join(folder, 'out')).map((name) => [
    name,
    readFileSync(join(folder, 'out', name), 'utf8'),
  ]);
  expect(Object.fromEntries(saved)).toEqual(Object.fromEntries(written));
});
