import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { sha256 } from '../../src/model/digest.js';
import { auditBytes } from '../../src/pipeline/audit.js';
import { check, doubted, DOUBTED_TEXT, faulty, MARKUP, sayingEverywhere, unreadable } from '../report/builders.js';
import { copiedQuery, expectUsable, LAPTOP, openPageOf, page, PHONE } from './harness.js';

const REVERSED = 'body-camera-verdict-reversed.pdf';
const WRONG_FREQUENCY = 'photo-printer-wrong-frequency.txt';

async function openSample(name: string) {
  const path = join('samples', name);
  await openPageOf(await auditBytes(readFileSync(path), path));
}

function openDoubted() {
  const bytes = Buffer.from(DOUBTED_TEXT);
  return openPageOf({ ...doubted, source: { format: 'text', sha256: sha256(bytes) } }, bytes);
}

describe("a document's page", () => {
  test.each(readdirSync('samples').filter(extname))('of %s is usable, and its links lead somewhere', async (name) => {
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

  test('does not mark as verified a number that carries a mistake on', async () => {
    const bytes = Buffer.from('The value is 2.22.\nSo 0.296 W/kg.');
    const [stated, carried] = [
      { text: '2.22', line: 1, column: 14 },
      { text: '0.296', line: 2, column: 4 },
    ];
    const checks = [
      check({ outcome: 'mismatch', stated, affects: [{ ...carried, label: 'SAR' }] }),
      check({ stated: carried }),
    ];
    await openPageOf({ ...faulty, checks, source: { format: 'text', sha256: sha256(bytes) } }, bytes);
    await page.hover('#original .listing .affected');
    expect(await page.getByRole('tooltip').innerText()).toContain('SAR 0.296\nIt follows from 2.22, which is wrong');
    expect(await page.locator('#original .listing .verified').count()).toBe(0);
  });

  test('on a phone, starts a crop at its wrong number', async () => {
    await openSample(REVERSED);
    await page.setViewportSize(PHONE);
    await page.waitForFunction(() => document.querySelector('#discrepancy-1 .scrolls')!.scrollLeft > 0);
    const { x, width } = (await page.locator('#discrepancy-1 .crop .wrong').boundingBox())!;
    expect(x).toBeGreaterThan(0);
    expect(x + width).toBeLessThan(PHONE.width);
  });

  test('copies the query to the lab', async () => {
    await openSample(WRONG_FREQUENCY);
    expect(await copiedQuery()).toMatch(/FCC ID 2XMPL-PRN12.*Stated: 2\.52 GHz\s+Expected: 2\.452 GHz/s);
  });

  test('leaves out of the query what is not ticked, numbers the rest, and adds remarks', async () => {
    await openPageOf(faulty);
    expect(await copiedQuery()).toContain('Please reassess');
    for (const card of ['#discrepancy-1', '#discrepancy-2', '#note-1']) await page.uncheck(`${card} input`);
    await page.locator('#discrepancy-3').getByLabel('Your remark').fill('See page 2.\n<b>Urgent</b>');
    const query = await copiedQuery();
    expect(query.match(/^\d\. \w+/gm)).toEqual(['1. Frequency', '2. Power', '3. Page']);
    expect(query).toContain('\n   Remark: See page 2.\n   <b>Urgent</b>\n\n');
    expect(query).not.toMatch(/2\.22|reassess|remarks on method/);
  });

  test('prints the remarks, and none of the controls', async () => {
    await openPageOf(faulty);
    await page.fill('#discrepancy-1 textarea', 'See page 2.');
    await page.emulateMedia({ media: 'print' });
    const fields = page.locator(':is(textarea, input, button):visible');
    expect(await fields.evaluateAll((each) => each.map((field) => field.value))).toEqual(['See page 2.']);
  });

  test('asks its doubts apart from the findings, that about the verdict first', async () => {
    await openDoubted();
    expect(await page.innerText('.verdict')).toMatch(/conclusion is in doubt.*Not checked: 1 number \(line 2\)/s);
    expect(await page.locator('#discrepancies').count()).toBe(0);
    expect(await page.innerText('#doubts')).toMatch(/Questions the verdict.*the sum be 1\.2\?.*Should 0\.0318 be/s);
    await expectUsable();
  });

  test('shows on request what every number was taken for', async () => {
    await openDoubted();
    const date = page.locator('#original .listing .other');
    await date.hover({ force: true });
    expect(await page.isVisible('#tip')).toBe(false);
    await page.getByLabel('Also mark the other numbers').check();
    await date.hover();
    expect(await page.innerText('#tip')).toMatch(/2024\s+Taken for: a date/);
    expect(await page.locator('#original .listing .mark').allInnerTexts()).toEqual(
      doubted.ledger!.map(({ text }) => text),
    );
    await page.click('#ledger summary');
    expect(await page.innerText('#ledger')).toMatch(/Quoted from a rule 1 number\s+A limit\s+1\.0 \(line 2\)/);
    await expectUsable();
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
