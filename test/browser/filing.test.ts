import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import type { Filing } from '../../src/model/filing.js';
import { filing, FILING_TEXTS, MARKUP } from '../report/builders.js';
import { copiedQuery, expectUsable, page, writeReport } from './harness.js';

const TEXTS = new Map(Object.entries(FILING_TEXTS).map(([path, text]) => [path, Buffer.from(text)]));

async function open(shown: Filing, bytesByPath: Map<string, Uint8Array> = TEXTS) {
  await page.goto(await writeReport([], { filings: [shown], bytesByPath }));
  await page.click('#filings a');
  await page.waitForSelector('#files');
}

describe("a filing's page", () => {
  test('has a grid of radios by topic and source, which leads to each conflict', async () => {
    await open(filing);
    const rows = await page.locator('#grid tr').allInnerTexts();
    expect(rows.map((text) => text.replace(/\s+/g, ' ').trim())).toEqual([
      'Radio and topic Exhibit Test report Grant',
      'Wi-Fi',
      'Power 16.00 dBm 17.2 dBm : Doubt 0.0731 W : Conflict',
      'Antenna gain 2.0 dBi 2.0 dBi : Agrees',
      'Whole device',
      'Distance None No manual gives a distance.',
    ]);
    await page.click('#grid table .wrong');
    expect(await page.innerText(':target')).toMatch(/16\.00 dBm.*0\.0731 W = 18\.639 dBm.*stays within its limit/s);
    expect(await page.innerText('#files')).toContain('The PDF needs a password.');
    await expectUsable();
  });

  test('sets the crops of two PDFs side by side, each from its own file', async () => {
    const paths = ['samples/earbuds-clean.pdf', 'samples/body-camera-verdict-reversed.pdf'];
    const box = { left: 0.4, right: 0.45, top: 0.3, bottom: 0.32 };
    const [exhibit, source] = paths.map((path) => ({ path, text: '8', page: 1, box }));
    const comparisons = [{ ...filing.comparisons[0]!, exhibit, source }];
    await open({ ...filing, comparisons }, new Map(paths.map((path) => [path, readFileSync(path)])));
    const [left, right] = await Promise.all((await page.locator('.crop').all()).map((crop) => crop.boundingBox()));
    expect(right!.y).toBe(left!.y);
    expect(right!.x).toBeGreaterThan(left!.x + left!.width);
    const pictures = await page
      .locator('.crop svg > use')
      .evaluateAll((uses) =>
        uses.map((use) => document.querySelector(use.getAttribute('href')!)!.getAttribute('href')),
      );
    expect(new Set(pictures).size).toBe(2);
    await expectUsable();
  });

  test('quotes a figure whose file has gone or changed', async () => {
    const documents = filing.documents.map((each) => ({ ...each, sha256: '0' }));
    await open({ ...filing, documents }, new Map([...TEXTS].slice(0, 1)));
    expect(await page.innerText('#conflict-1')).toMatch(/16\.00 dBm.*has changed.*0\.0731 W.*no longer where/s);
  });

  test('copies a query that cites both documents', async () => {
    await open(filing);
    await page.locator('#doubt-1').getByLabel('Put in the query').uncheck();
    const query = await copiedQuery();
    expect(query).toMatch(
      /2XMPL-HUB.*1\. Power, Wi-Fi: Which power is right\?.*exhibit\.txt, line 1.*grant\.txt, line 2/s,
    );
    expect(query).not.toContain('17.2');
  });

  test('shows markup in any field as text', async () => {
    const figure = { path: MARKUP, text: MARKUP, unit: MARKUP, label: MARKUP };
    const words = { radio: MARKUP, message: MARKUP, effect: MARKUP, query: MARKUP, exhibit: figure, source: figure };
    await open({
      fccId: MARKUP,
      documents: [{ path: MARKUP, kind: 'exhibit', fccId: MARKUP, error: MARKUP }],
      comparisons: filing.comparisons.map((each) => ({ ...each, ...words })),
    });
    expect(await page.locator('img, #injected').count()).toBe(0);
    expect(await page.innerText('h1')).toBe(`Filing ${MARKUP}`);
  });
});
