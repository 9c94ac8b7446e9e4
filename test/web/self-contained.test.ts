import { readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Page } from 'playwright-core';
import { inProject } from '../../scripts/command.js';
import { FAULTY_PDF, SAMPLE_FILING } from '../support/documents.js';
import { choose, dropOn, EDITION, page, reportText } from './harness.js';

/** A static host that holds only the page, and notes what is asked of it. */
let host: Server;
let origin: string;
const asked: string[] = [];

beforeAll(async () => {
  host = createServer(({ url = '' }, response) => {
    asked.push(url);
    response.writeHead(200, { 'content-type': 'text/html', 'access-control-allow-origin': '*' });
    response.end(url === '/rfaudit.html' ? readFileSync(EDITION) : '');
  });
  await new Promise<void>((resolve) => host.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${(host.address() as AddressInfo).port}`;
});

afterAll(() => void host.close());

/** With the network on, and the sample's report shown. */
async function withSampleAt(address: string, use: (tab: Page) => Promise<void>) {
  asked.length = 0;
  const tab = await page.context().browser()!.newPage();
  try {
    await tab.goto(address);
    await tab.click('[data-sample=exhibit]');
    await tab.frameLocator('#reports iframe').locator('#discrepancies').waitFor();
    await use(tab);
  } finally {
    await tab.close();
  }
}

test('from a static host it works, and asks for nothing but itself', async () => {
  await withSampleAt(`${origin}/rfaudit.html`, async () => expect(asked).toEqual(['/rfaudit.html']));
});

test('from a static host it takes a dropped folder, which the browser then lists in another way', async () => {
  await withSampleAt(`${origin}/rfaudit.html`, async (tab) => {
    await tab.click('#new-audit');
    await dropOn(tab, inProject(`samples/${SAMPLE_FILING}`));
    await tab.waitForFunction(() => document.title.includes('documents'));
    expect(await tab.title()).toContain('4 documents');
  });
});

test('its policy stops a request from the page, a report or a worker', async () => {
  const tryFetch = (url: string) =>
    fetch(url).then(
      () => 'sent',
      () => 'refused',
    );
  await withSampleAt(pathToFileURL(EDITION).href, async (tab) => {
    const places = [...tab.frames(), tab.workers()[0]!];
    const outcomes = await Promise.all(places.map((place) => place.evaluate(tryFetch, `${origin}/data`)));
    expect(outcomes).toEqual(['refused', 'refused', 'refused']);
    await tab.evaluate((src) => Object.assign(new Image(), { src }).decode().catch(String), `${origin}/picture`);
    expect(asked).toEqual([]);

    await tab.goto(`${origin}/no-policy`);
    expect(await tab.evaluate(tryFetch, `${origin}/data`)).toBe('sent');
  });
});

test('a PDF with text is audited and drawn without the OCR engine', async () => {
  const worker = page.workers()[0] ?? (await page.waitForEvent('worker'));
  await worker.evaluate(() => {
    WebAssembly.compile = () => Promise.reject(Object.assign(self, { hasCompiled: true }));
  });
  await choose({ 'exhibit.pdf': FAULTY_PDF });
  expect(await reportText()).toContain('Discrepancies');
  expect(page.workers()).toEqual([worker]);
  expect(await worker.evaluate(() => 'hasCompiled' in self)).toBe(false);
});

test('it takes at most 20 MB', () => {
  expect(statSync(EDITION).size).toBeLessThanOrEqual(20e6);
});

test('it carries the licence notices of what it bundles', async () => {
  await page.getByText('Licences of the software').click();
  const notices = await page.getByRole('region', { name: 'Licence notices' }).innerText();
  const packages = ['pdfjs-dist', 'pdf-parse', 'tesseract.js', 'tesseract.js-core', 'handlebars', 'fflate', 'pako'];
  for (const name of packages) expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  for (const words of ['Apache License', 'Permission is hereby granted', 'Leptonica', 'Liberation', 'Adobe']) {
    expect(notices).toContain(words);
  }
});
