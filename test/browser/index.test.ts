import { writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { batchIndex } from '../../src/report/html/index-page.js';
import { ruleBookOf } from '../../src/report/rule-book.js';
import {
  documentResult,
  faulty,
  filing,
  MARKUP,
  sayingEverywhere,
  unreadable,
  withoutGain,
  wrongFrequency,
} from '../report/builders.js';
import { expectUsable, page, writeReport } from './harness.js';

const BATCH = [
  documentResult({ path: 'lab-10/mpe.pdf', fccIds: ['2XMPL-A1'] }),
  documentResult({ path: 'lab-9/mpe.pdf', fccIds: ['2XMPL-C3'], status: 'discrepancies', checks: [wrongFrequency] }),
  documentResult({ path: 'gaps.txt', fccIds: [], status: 'incomplete', checks: [1, 2, 3].map(withoutGain) }),
  unreadable,
  faulty,
];

const openIndex = async () => page.goto(await writeReport(BATCH));
const shownPaths = () =>
  page.locator('#documents tbody tr:visible').evaluateAll((rows) => rows.map((row) => row.dataset.path));
const sortBy = (name: string) => page.getByRole('button', { name }).click();

describe('the index', () => {
  test('lists the worst first, with totals and the cause of each unreadable file', async () => {
    await openIndex();
    expect(await shownPaths()).toEqual([faulty.path, 'lab-9/mpe.pdf', unreadable.path, 'gaps.txt', 'lab-10/mpe.pdf']);
    expect(await page.innerText('.totals')).toMatch(/Discrepancies found\s+2\s+Could not be read\s+1/);
    expect(await page.innerText('.totals tr:has([href="#kind=consistent-frequency"])')).toMatch(/\s2\s+2$/);
    expect(await page.innerText('#unreadable')).toMatch(/needs a password.*locked\.pdf/s);
    await expectUsable();
  });

  test('folds away the filings with nothing to compare, and says what each companion is', async () => {
    const lone = { fccId: '2XMPL-LONE', documents: [], comparisons: [] };
    const grant = documentResult({ path: 'hub/grant.txt', status: 'no-exhibit', conclusion: undefined });
    await page.goto(await writeReport([grant], { filings: [lone, filing] }));
    expect(await page.locator('#filings a:visible').allInnerTexts()).toEqual(['Filing 2XMPL-HUB']);
    await page.getByText('1 filing with nothing to compare').click();
    expect(await page.innerText('#filings')).toContain('2XMPL-LONE');
    expect(await page.innerText('#documents tbody')).toContain('Grant. Filing 2XMPL-HUB.');
    await expectUsable();
  });

  test.each([
    ['2xmplc3', ['lab-9/mpe.pdf']],
    ['MPE lab-10', ['lab-10/mpe.pdf']],
    ['nothing like it', []],
  ])('a search for "%s"', async (words, paths) => {
    await openIndex();
    await page.getByLabel('Search').fill(words);
    expect(await shownPaths()).toEqual(paths);
  });

  test('filters by status and by kind of error, from the form or the totals', async () => {
    await openIndex();
    await page.selectOption('[name=status]', 'discrepancies');
    expect(await shownPaths()).toEqual([faulty.path, 'lab-9/mpe.pdf']);
    await page.selectOption('[name=kind]', 'exclusion-value');
    expect(await shownPaths()).toEqual([faulty.path]);
    await page.getByRole('link', { name: 'Not fully checked' }).click();
    await page.waitForSelector('#documents [data-status=incomplete]');
    expect(await shownPaths()).toEqual(['gaps.txt']);
  });

  test('sorts names with their numbers in order, both ways, and counts largest first', async () => {
    await openIndex();
    const byName = [faulty.path, unreadable.path, 'gaps.txt', 'lab-9/mpe.pdf', 'lab-10/mpe.pdf'];
    await sortBy('File');
    expect(await shownPaths()).toEqual(byName);
    await sortBy('File');
    expect(await shownPaths()).toEqual(byName.toReversed());
    await sortBy('Unexplained');
    expect((await shownPaths()).slice(0, 2)).toEqual(['gaps.txt', faulty.path]);
  });

  test('leads to a page of its own for each namesake, and Back keeps the search', async () => {
    await openIndex();
    await page.getByLabel('Search').fill('mpe.pdf');
    for (const [position, fccId] of ['2XMPL-C3', '2XMPL-A1'].entries()) {
      await page.locator('#documents tbody a').nth(position).click();
      await page.getByRole('heading', { name: `FCC ID ${fccId}` }).waitFor();
      await page.goBack();
      expect(await shownPaths()).toEqual(['lab-9/mpe.pdf', 'lab-10/mpe.pdf']);
    }
  });

  test('shows markup in a file name as text', async () => {
    await page.goto(await writeReport([sayingEverywhere(MARKUP)]));
    expect(await page.locator('img, #injected').count()).toBe(0);
    expect(await page.innerText('#documents tbody')).toContain(MARKUP);
  });

  test('lays out only a few of 10,000 documents, and still searches and sorts them all', async () => {
    const index = batchIndex(ruleBookOf([]));
    for (let count = 1; count <= 10_000; count++) index.add(documentResult({ path: `filing-${count}.pdf` }), 'a.html');
    await openIndex();
    const address = new URL('large.html', page.url());
    writeFileSync(address, index.render({}));
    await page.goto(address.href);
    expect(await shownPaths()).toHaveLength(200);
    await page.click('#more');
    expect(await page.innerText('#showing')).toBe('Showing 400 of 10,000');
    await sortBy('File');
    await sortBy('File');
    expect((await shownPaths())[0]).toBe('filing-10000.pdf');
    await page.getByLabel('Search').fill('filing-7777');
    expect(await shownPaths()).toEqual(['filing-7777.pdf']);
  });
});
