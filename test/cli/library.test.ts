import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import * as library from '../../src/index.js';
import { buildPdf } from '../read/pdf-builder.js';
import { scratchFolder } from '../scratch.js';
import { built, CLEAN, copies, FAULTY, LETTER, node, rfauditJson, sample } from './harness.js';

const { audit, auditAll, extract, UnreadableError } = library;
const runModule = (cwd: string, code: string) => node(cwd, ['--input-type=module', '--eval', code]);
const IMPORT_LIBRARY = `import { auditAll } from '${built('index.js')}';`;

test('the public names', () => {
  expect(Object.keys(library).sort()).toEqual(['UnreadableError', 'audit', 'auditAll', 'crossCheck', 'extract']);
});

test('a file, its bytes and its text give one result', async () => {
  const name = join(scratchFolder({ 'a.txt': FAULTY }), 'a.txt');
  const result = await audit(name);
  expect(result.checks[0]).toMatchObject({
    outcome: 'mismatch',
    stated: { text: '1.265' },
    expected: expect.closeTo(1.565),
  });
  expect(await audit({ content: FAULTY, name })).toEqual(result);
  expect(await audit({ content: Buffer.from(FAULTY), name }, { maxSizeMb: undefined })).toEqual(result);
});

test.each(['earbuds-clean.pdf', 'gateway-landscape-slipped-decimal.pdf'])(
  'the bundle reads %s as the source does',
  async (name) => {
    const content = sample(name);
    const fromSource = await audit({ content });
    expect(fromSource.checks).not.toHaveLength(0);
    expect(rfauditJson('.', ['-'], content).documents).toEqual([JSON.parse(JSON.stringify(fromSource))]);
  },
);

test('the bundle reads the signs of a Chinese font', () => {
  // In GBK, A1C1 is × and A1CC is √. (6.31 / 5) × √2.44 = 1.971.
  const lines = ['SAR test exclusion under KDB 447498', String.raw`\(6.31/5\)\241\301\241\3142.44 = 1.79`];
  const content = buildPdf([`BT /C 12 Tf 20 TL 50 700 Td ${lines.map((line) => `(${line}) '`).join(' ')} ET`]);
  expect(rfauditJson('.', ['-'], content).documents[0].checks[0]).toMatchObject({
    outcome: 'mismatch',
    stated: { text: '1.79' },
    expected: expect.closeTo(1.971, 3),
  });
});

test.each([
  ['whole', (bytes: Buffer) => bytes, []],
  ['without its checksum', (bytes: Buffer) => bytes.subarray(0, -4), []],
  ['with a wrong header', (bytes: Buffer) => bytes.fill(0, 0, 2), [2]],
  ['with a hole in it', (bytes: Buffer) => bytes.fill(0, 20, 30), [2]],
  ['cut short', (bytes: Buffer) => bytes.subarray(0, 30), [2]],
])('a packed page, %s', (_, change, damagedPages) => {
  const page = (text: string) => `BT /F 12 Tf 50 700 Td (${text}) Tj ET`;
  const packed = change(deflateSync(page('The antenna is kept away from the body by the housing of the device.')));
  const content = buildPdf([
    page('SAR test exclusion, KDB 447498: (6.31/5)*sqrt(2.44) = 1.97 < 3.0'),
    { content: packed.toString('latin1'), contentEntries: '/Filter /FlateDecode' },
  ]);
  const [{ status, unreadPages = [] }] = rfauditJson('.', ['-'], content).documents;
  expect(unreadPages.map(({ page }: { page: number }) => page)).toEqual(damagedPages);
  expect(status).toBe(damagedPages.length > 0 ? 'incomplete' : 'consistent');
});

test('a missing file is a result for audit, and an error for extract', async () => {
  const path = join(scratchFolder(), 'a.pdf');
  expect(await audit(path)).toMatchObject({
    path,
    status: 'unreadable',
    error: expect.stringContaining('no such file'),
  });
  await expect(extract(path)).rejects.toBeInstanceOf(UnreadableError);
});

test('extract gives the channel records', async () => {
  expect((await extract({ content: CLEAN })).records).toHaveLength(1);
});

test('auditAll refuses a number of jobs that could never finish', async () => {
  await expect(auditAll('a.txt', { jobs: 0 }).next()).rejects.toThrow('jobs must be');
});

test('auditAll gives what the command gives', () => {
  const folder = scratchFolder({ 'a.txt': FAULTY, 'b.txt': '' });
  const { stdout } = runModule(
    folder,
    `${IMPORT_LIBRARY}
    const results = [];
    for await (const result of auditAll(['.', { content: ${JSON.stringify(CLEAN)} }])) results.push(result);
    console.log(JSON.stringify(results));`,
  );
  expect(JSON.parse(stdout)).toEqual(rfauditJson(folder, ['.', '-'], CLEAN).documents);
});

test('leaving the loop early lets the program end', () => {
  const code = `${IMPORT_LIBRARY} for await (const { path } of auditAll('.')) { console.log(path); break; }`;
  expect(runModule(scratchFolder(copies(50, LETTER)), code)).toEqual({ status: 0, stdout: '0000.txt\n', stderr: '' });
});

test('what a worker prints goes to standard error', () => {
  const thread = `import('${built('batch/worker.js')}').then(() => console.log('noise'))`;
  const code = `new (require('node:worker_threads').Worker)(${JSON.stringify(thread)}, { eval: true })`;
  expect(node('.', ['--eval', code])).toEqual({ status: 0, stdout: '', stderr: 'noise\n' });
});
