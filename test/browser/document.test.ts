import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { auditBytes } from '../../src/pipeline/audit.js';
import { faulty, MARKUP, sayingEverywhere, unreadable } from '../report/builders.js';
import { expectUsable, LAPTOP, openPageOf, page, PHONE } from './harness.js';

const REVERSED = 'body-camera-verdict-reversed.pdf';
const WRONG_FREQUENCY = 'photo-printer-wrong-frequency.txt';

async function openSample(name: string) {
  const path = join('samples', name);
  await openPageOf(await auditBytes(readFileSync(path), path));
}

describe("a document's page", () => {
  test.each(readdirSync('samples'))('of %s is usable, and its links lead somewhere', async (name) => {
    await openSample(name);
    const targets = await page.locator('a[href^="#"]').evaluateAll((links) => links.map((a) => a.getAttribute('href')));
    for (const target of new Set(targets)) expect([target, await page.locator(target!).count()]).toEqual([target, 1]);
    await expectUsable();
  });

  test.each([faulty, unreadable])('of $path is usable without its source', async (result) => {
    await openPageOf(result);
    await expectUsable();
  });

  test('answers on its first screen', async () => {
    await openSample(REVERSED);
    const header = await page.innerText('header');
    expect(header).toMatch(/2XMPL-CAM58.*body-camera.*Discrepancies found.*do not support the conclusion/s);
    expect(header).toMatch(/Wrong\s+1\s+Doubted\s+0/);
    const comparison = page.locator('#discrepancy-1 .versus');
    // 7.08 mW / 5 mm × √5.825 = 3.4175
    expect(await comparison.innerText()).toMatch(/Stated\s+2\.22\s+Expected\s+3\.418/);
    const { y, height } = (await comparison.boundingBox())!;
    expect(y + height).toBeLessThan(LAPTOP.height);
  });

  test('marks the wrong number in the lines of a text', async () => {
    await openSample(WRONG_FREQUENCY);
    expect(await page.locator('#discrepancy-1 .listing .wrong').allInnerTexts()).toEqual(['2.52']);
  });

  test.each([REVERSED, WRONG_FREQUENCY])('of %s shows the working on hover and on focus', async (name) => {
    await openSample(name);
    const mark = page.locator('#original [data-tip].verified').first();
    for (const reach of [() => mark.hover(), () => mark.focus()]) {
      await reach();
      expect(await page.getByRole('tooltip').innerText()).toMatch(/^Verified: .*\n.*\d/);
      await page.keyboard.press('Escape');
      expect(await page.isVisible('#tip')).toBe(false);
    }
  });

  test('leads from a mark to its finding, and back to the index', async () => {
    await openSample(REVERSED);
    await page.click('#original [href="#discrepancy-1"]');
    expect(await page.innerText(':target')).toContain('Changes the verdict');
    await page.getByRole('link', { name: 'All documents' }).click();
    expect(await page.innerText('#documents')).toContain(REVERSED);
  });

  test('on a phone, starts a crop at its wrong number', async () => {
    await page.setViewportSize(PHONE);
    await openSample(REVERSED);
    const { x, width } = (await page.locator('#discrepancy-1 .crop .wrong').boundingBox())!;
    expect(x).toBeGreaterThan(0);
    expect(x + width).toBeLessThan(PHONE.width);
  });

  test('copies the query to the lab', async () => {
    await openSample(WRONG_FREQUENCY);
    await page.getByRole('button', { name: 'Copy query' }).first().click();
    await page.getByText('Copied.').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toMatch(/FCC ID 2XMPL-PRN12.*Stated: 2\.52 GHz\s+Expected: 2\.452 GHz/s);
  });

  test('selects the query where the clipboard is not available', async () => {
    await openPageOf(faulty);
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await page.getByRole('button', { name: 'Copy query' }).first().click();
    expect(await page.evaluate(() => String(getSelection()))).toContain('Stated: 2.22');
  });

  test('shows markup in any field as text', async () => {
    await openPageOf(sayingEverywhere(MARKUP));
    expect(await page.locator('img, #injected').count()).toBe(0);
    expect(await page.innerText('h1')).toBe(`FCC ID ${MARKUP}`);
  });

  test("shows markup in the document's lines as text", async () => {
    const bytes = Buffer.from(`${readFileSync(join('samples', WRONG_FREQUENCY))}\n${MARKUP}`);
    await openPageOf(await auditBytes(bytes, 'markup.txt'), bytes);
    expect(await page.locator('img, #injected').count()).toBe(0);
    expect(await page.innerText('#original')).toContain(MARKUP);
  });
});
