import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeEach, expect } from '@jest/globals';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { inProject, RFAUDIT } from '../../scripts/command.js';
import type { Results } from '../../src/model/result.js';
import { LAPTOP, page, PHONE } from '../browser/harness.js';

export { page };
export const EDITION = inProject('dist/rfaudit.html');
/** Long enough for a busy machine. */
const PATIENCE_MS = 50_000;

/** Runs in the page. A worker then loops for ever on a file with "slow" in its name, as on one that hangs a reader. */
function hangOnSlowFiles() {
  const hang = `const { readAsArrayBuffer } = FileReaderSync.prototype;
    FileReaderSync.prototype.readAsArrayBuffer = function (file) {
      while (file.name?.includes('slow'));
      return readAsArrayBuffer.call(this, file);
    };`;
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob: Blob) =>
    createObjectURL(blob.type === 'text/javascript' ? new Blob([`{${hang}}`, blob], { type: blob.type }) : blob);
}

/** Each test starts on the first screen, with the network off. The shared harness fails it on any request. */
beforeEach(async () => {
  page.setDefaultTimeout(PATIENCE_MS);
  await page.context().setOffline(true);
  await page.addInitScript(hangOnSlowFiles);
  await page.goto(pathToFileURL(EDITION).href);
});

const SHOWN_FRAME = '#reports:not([hidden]) iframe:not([inert])';
export const report = () => page.frameLocator(SHOWN_FRAME);
export const reportText = () => report().locator('body').innerText();
export const message = () => page.locator('#message p').innerText();

export async function choose(files: Record<string, string | Uint8Array>) {
  const chosen = Object.entries(files).map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) }));
  await page.setInputFiles('#files', chosen);
}

export const chooseFolder = (path: string) => page.setInputFiles('#folder', path);

/** Drags files or folders from the disk onto the page, as the system would. */
export async function dropOn(tab: Page, ...files: string[]) {
  const session = await tab.context().newCDPSession(tab);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 400, data });
  }
}

export const drop = (...files: string[]) => dropOn(page, ...files);

export async function follow(linkText: string) {
  const before = await page.title();
  await report().getByRole('link', { name: linkText }).first().click();
  await page.waitForFunction((title) => document.title !== title, before);
  await page.waitForSelector(SHOWN_FRAME);
}

export async function setSetting(label: string, value: number) {
  await page.locator('#limits').evaluate((details: HTMLDetailsElement) => (details.open = true));
  await page.getByLabel(label).fill(String(value));
}

/** `choice` is the `data-save` of an item in the Save menu. */
export async function save(choice: string) {
  await page.click('#save summary');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#save [data-save=${choice}]`)]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export const savedResults = async (): Promise<Results> => JSON.parse((await save('json')).text);

export function command(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [RFAUDIT, ...args], { cwd, encoding: 'utf8', maxBuffer: 1e8 }).stdout;
}

export const commandResults = (cwd: string, ...args: string[]): Results =>
  JSON.parse(command(cwd, ...args, '--format', 'json'));

/** Holds the page, and the report in it, to every rule of axe-core and to the screen's width, on a laptop and a phone. */
export async function expectAccessible() {
  for (const frame of page.frames()) await frame.evaluate(axe.source);
  for (const viewport of [PHONE, LAPTOP]) {
    await page.setViewportSize(viewport);
    // axe talks to frames by messages, which a page from disk can't address.
    for (const frame of page.frames()) {
      if (frame.parentFrame() && !(await (await frame.frameElement()).isVisible())) continue;
      const { violations } = await frame.evaluate<axe.AxeResults>('axe.run({ iframes: false })');
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)).toEqual([]);
      expect(await frame.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(viewport.width);
    }
  }
}
