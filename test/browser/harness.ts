import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../scripts/chromium.js';
import type { DocumentResult } from '../../src/model/result.js';
import { resultsOf } from '../report/builders.js';
import { type HtmlOptions, writeHtmlReport } from '../report/write-html.js';

export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };

/** A fresh page for each test. Any console error, or request for anything but a report's page, fails the test. */
export let page: Page;
let browser: Browser;
let folder: string;
let complaints: string[];

beforeAll(async () => {
  browser = await launchChromium();
  folder = mkdtempSync(join(tmpdir(), 'rfaudit-browser-'));
});

beforeEach(async () => {
  complaints = [];
  page = await browser.newPage({ viewport: LAPTOP, permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => {
    if (!/^(blob:|file:.*\.html(#|$))/.test(request.url())) complaints.push(request.url());
  });
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Gives the address of the report's index. */
export async function writeReport(documents: DocumentResult[], options?: HtmlOptions) {
  const directory = mkdtempSync(join(folder, 'report-'));
  await writeHtmlReport(resultsOf(...documents), directory, options);
  return pathToFileURL(join(directory, 'index.html')).href;
}

export async function openPageOf(result: DocumentResult, bytes?: Uint8Array) {
  await page.goto(await writeReport([result], { bytesByPath: new Map(bytes && [[result.path, bytes]]) }));
  await page.click('#documents tbody a');
  await page.waitForURL((url) => !url.pathname.endsWith('index.html'));
}

/** Holds the open page to axe-core, and to the width of the screen, on a laptop and on a phone. */
export async function expectUsable() {
  await page.evaluate(axe.source);
  for (const viewport of [LAPTOP, PHONE]) {
    await page.setViewportSize(viewport);
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  }
}

export async function copiedQuery() {
  await page.getByRole('button', { name: 'Copy query' }).first().click();
  await page.getByText('Copied.').waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}
