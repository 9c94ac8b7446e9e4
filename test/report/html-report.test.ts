import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { pageNamer } from '../../src/report/html/page-names.js';
import { check, documentResult, faulty, MARKUP, resultsOf, sayingEverywhere, unreadable } from './builders.js';
import { writeHtmlReport } from './write-html.js';

let folder: string;
let report: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'rfaudit-html-'));
  report = join(folder, 'report');
});
afterEach(() => rmSync(folder, { recursive: true }));

const pagePath = (path: string) => join(report, pageNamer()(path));
const read = (path: string) => readFileSync(path, 'utf8');

function auditedAs(path: string, format: 'text' | 'pdf', bytes: Uint8Array) {
  const place = format === 'pdf' ? { page: 1, box: { left: 0.1, top: 0.1, right: 0.2, bottom: 0.12 } } : { line: 1 };
  const checks = ['8.43', '8.44'].map((text) => check({ outcome: 'mismatch', stated: { text, ...place } }));
  return documentResult({ path, checks, source: { format, sha256: createHash('sha256').update(bytes).digest('hex') } });
}

describe('the source', () => {
  const text = Buffer.from('The transmitter delivers 8.43 mW');

  test.each([
    ['is shown', text, 'The transmitter delivers'],
    ['is not shown once changed', Buffer.from('The transmitter delivers 8.34 mW'), 'has changed since it was audited'],
    ['is not needed', undefined, 'no longer where it was audited'],
  ])('%s', async (_, onDisk, words) => {
    const path = join(folder, 'exhibit.txt');
    if (onDisk) writeFileSync(path, onDisk);
    await writeHtmlReport(resultsOf(auditedAs(path, 'text', text)), report);
    const html = read(pagePath(path));
    expect(html).toContain(words);
    expect(html).toContain('8.43');
    expect(html.includes('The transmitter')).toBe(onDisk === text);
  });

  test('may come from standard input', async () => {
    await writeHtmlReport(resultsOf(auditedAs('-', 'text', text)), report, { bytesByPath: new Map([['-', text]]) });
    expect(read(pagePath('-'))).toContain('The transmitter delivers');
  });

  test('of a PDF is embedded once, however many crops show it', async () => {
    const path = 'samples/earbuds-clean.pdf';
    await writeHtmlReport(resultsOf(auditedAs(path, 'pdf', readFileSync(path))), report);
    const html = read(pagePath(path));
    expect(html.match(/data:image\//g)).toHaveLength(1);
    expect(html.match(/href="#picture-1"/g)).toHaveLength(3);
    expect(Buffer.byteLength(html)).toBeLessThan(1_000_000);
  });

  test('that cannot be drawn leaves its findings standing', async () => {
    const bytes = Buffer.from('%PDF-1.7 cut short');
    await writeHtmlReport(resultsOf(auditedAs('a', 'pdf', bytes)), report, { bytesByPath: new Map([['a', bytes]]) });
    expect(read(pagePath('a'))).toMatch(/could not be (drawn|displayed).*8\.43/s);
  });
});

describe('the folder', () => {
  test('gets an index and a page per document, and a second run replaces them', async () => {
    await writeHtmlReport(resultsOf(faulty, unreadable), report);
    await writeHtmlReport({ ...resultsOf(faulty, unreadable), partial: true }, report);
    expect(readdirSync(report)).toHaveLength(3);
    expect(read(join(report, 'index.html'))).toContain('The run was interrupted');
    expect(read(pagePath(unreadable.path))).toContain(unreadable.error);
  });

  test("keeps someone else's index.html, and nothing is written", async () => {
    writeFileSync(join(folder, 'index.html'), 'mine');
    await expect(writeHtmlReport(resultsOf(faulty), folder)).rejects.toThrow(/index\.html.*not one of rfaudit's pages/);
    expect(readdirSync(folder)).toEqual(['index.html']);
    expect(read(join(folder, 'index.html'))).toBe('mine');
  });

  test('keeps an input, even one that rfaudit wrote', async () => {
    await writeHtmlReport(resultsOf(faulty), report);
    const protectedPaths = [join(report, 'index.html')];
    await expect(writeHtmlReport(resultsOf(), report, { protectedPaths })).rejects.toThrow('this run also uses');
    expect(read(join(report, 'index.html'))).toContain('faulty.txt');
  });

  test('cannot be a file', async () => {
    writeFileSync(report, 'mine');
    await expect(writeHtmlReport(resultsOf(), report)).rejects.toThrow('a file stands where the folder should be');
  });

  test('a page that cannot be written costs no other', async () => {
    mkdirSync(report);
    writeFileSync(pagePath(faulty.path), 'mine');
    await expect(writeHtmlReport(resultsOf(faulty, unreadable), report)).rejects.toThrow(/lacks 1 page.*faulty\.txt/);
    expect(read(pagePath(faulty.path))).toBe('mine');
    expect(read(pagePath(unreadable.path))).toContain(unreadable.error);
    expect(read(join(report, 'index.html'))).toContain('faulty.txt (its page could not be written)');
  });
});

test('markup and direction overrides stay text', async () => {
  await writeHtmlReport(resultsOf(sayingEverywhere(`${MARKUP}\u202e`)), report);
  for (const name of readdirSync(report)) {
    expect(read(join(report, name))).toContain('&lt;img');
    expect(read(join(report, name))).not.toMatch(/<img|<b id|\u202e/);
  }
});
