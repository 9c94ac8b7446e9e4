import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PDFDict, PDFDocument, PDFHexString, PDFName, PDFString } from '@cantoo/pdf-lib';
import { expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { CLEAN, FAULTY, sample } from '../cli/harness.js';
import { scratchFolder } from '../scratch.js';
import { FAULTY_PDF, textOfPdf } from '../support/documents.js';
import { choose, expectAccessible, follow, page, report, reportText, save, savedResults } from './harness.js';

const statuses = async () => (await savedResults()).documents.map(({ status }) => status);

test('the first screen says what it does and that it makes no request, and is accessible when unfolded', async () => {
  expect(await page.innerText('#start')).toMatch(/recomputes the figures.*makes no request/s);
  await expectAccessible();
  for (const words of ['Settings', 'Licences of the software', 'Paste text'])
    await page.getByText(words).first().click();
  await expectAccessible();
});

test('a file can be chosen, and its results saved, with the keyboard alone', async () => {
  const path = join(scratchFolder({ 'a.md': FAULTY }), 'a.md');
  const choosing = page.waitForEvent('filechooser');
  await page.keyboard.press('Tab');
  await page.waitForSelector('#files:focus');
  await page.keyboard.press('Enter');
  await (await choosing).setFiles(path);
  await report().locator('#discrepancies').waitFor();

  const downloading = page.waitForEvent('download');
  for (const key of ['Shift+Tab', 'Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect((await downloading).suggestedFilename()).toBe('a - rfaudit.html');
});

test('pasted text is audited', async () => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), FAULTY);
  await page.keyboard.press('ControlOrMeta+V');
  await page.getByRole('button', { name: 'Check this text' }).click();
  expect((await savedResults()).documents).toMatchObject([{ path: 'Pasted text', status: 'discrepancies' }]);
});

test('the sample opens on a finding, with its page drawn, and is accessible', async () => {
  await page.getByRole('button', { name: 'a sample exhibit' }).click();
  expect(await report().locator('#discrepancies').innerText()).toContain('0.6008');
  expect(await report().locator('html').innerHTML()).toContain('data:image/webp');
  await page.click('#save summary');
  await expectAccessible();
});

test('the sample filing leads to its conflict', async () => {
  await page.getByRole('button', { name: 'a sample filing' }).click();
  await follow('Filing 2XMPL');
  expect(await report().locator('#conflict-1').innerText()).toContain('5.1 dBi');
});

test('several files open on the index, and Back and Forward move between the pages', async () => {
  await choose({ 'clean.md': CLEAN, 'faulty.md': FAULTY });
  await report().locator('#documents').waitFor();
  await expectAccessible();
  await follow('faulty.md');
  expect(await reportText()).toContain('1.265');

  await page.evaluate(() => history.back());
  await report().locator('#documents').waitFor();
  await page.evaluate(() => history.back());
  await page.waitForSelector('#start');
  await page.evaluate(() => history.forward());
  await report().locator('#documents').waitFor();

  await page.click('#new-audit');
  await page.getByRole('button', { name: 'Back to the results' }).click();
  expect(await statuses()).toEqual(['consistent', 'discrepancies']);
});

test('results that were saved as JSON open again', async () => {
  await choose({ 'clean.md': CLEAN, 'faulty.md': FAULTY });
  const saved = await save('json');
  await page.reload();
  await choose({ [saved.name]: saved.bytes });
  await follow('faulty.md');
  expect(await reportText()).toContain('1.265');
  expect((await save('json')).text).toBe(saved.text);
});

test('a saved report works on its own, and keeps a remark that was made before looking at another page', async () => {
  await choose({ 'clean.md': CLEAN, 'exhibit.pdf': FAULTY_PDF });
  await follow('exhibit.pdf');
  await report().locator('.choice textarea').first().fill('See <our> note.');
  await follow('All documents');
  await follow('exhibit.pdf');
  const { name, text } = await save('page');
  await page.goto(pathToFileURL(join(scratchFolder({ [name]: text }), name)).href);
  expect(await page.locator('a[href]:not([href^="#"])').count()).toBe(0);
  await page.click('header .copy button');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('Remark: See <our> note.');
});

async function highlightsIn(pdf: Uint8Array) {
  const pages = (await PDFDocument.load(pdf)).getPages();
  return pages
    .flatMap(
      ({ node }) =>
        node
          .Annots()
          ?.asArray()
          .map((entry) => node.context.lookup(entry, PDFDict)) ?? [],
    )
    .filter((annotation) => annotation.get(PDFName.of('Subtype')) === PDFName.of('Highlight'))
    .map((annotation) => annotation.lookup(PDFName.of('Contents'), PDFString, PDFHexString).decodeText());
}

test('the button gives a marked-up copy of the PDF, which audits to the same result', async () => {
  await page.getByRole('button', { name: 'a sample exhibit' }).click();
  const [original] = (await savedResults()).documents;
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#mark-up')]);
  const copy = readFileSync(await download.path());
  expect(await highlightsIn(copy)).toEqual([expect.stringContaining('0.6008')]);

  await page.click('#new-audit');
  await choose({ [download.suggestedFilename()]: copy });
  expect((await savedResults()).documents[0]!.checks).toEqual(original!.checks);
});

test('only PDFs with findings are marked up', async () => {
  await choose({ 'a.pdf': FAULTY_PDF, 'b.pdf': FAULTY_PDF, 'clean.pdf': sample('earbuds-clean.pdf'), 'c.md': FAULTY });
  const copies = unzipSync((await save('all-marked-up')).bytes);
  expect(Object.keys(copies)).toEqual(['a - marked up.pdf', 'b - marked up.pdf']);
  await follow('c.md');
  expect(await page.isVisible('#mark-up')).toBe(false);
});

test('printing gives the whole report, and none of the page around it', async () => {
  await choose({ 'exhibit.pdf': FAULTY_PDF });
  await report().locator('#discrepancies').waitFor();
  const printed = await textOfPdf(await page.pdf());
  expect(printed.length).toBeGreaterThan(1);
  expect(printed[0]).toContain('Discrepancies found');
  expect(printed.join()).not.toContain('New audit');
  expect(await page.locator('#new-audit').isVisible()).toBe(true);
});
