import { expect, test } from '@jest/globals';
import { auditBytes } from '../../src/pipeline/audit.js';
import { cell, docx, paragraph, row, sheetData, table, xlsx } from '../read/office-builder.js';
import { MARKUP } from '../report/builders.js';
import { expectUsable, openPageOf, page } from './harness.js';

const TITLE = 'RF exposure evaluation: MPE under 47 CFR 1.1310';
const HEADER = ['Frequency (MHz)', 'EIRP (mW)', 'Distance (cm)', 'Power density (mW/cm2)', 'Limit (mW/cm2)'];
/** 100 mW gives 0.0199 mW/cm² at 20 cm. The ninth of the twelve rows has slipped. */
const ROWS = Array.from({ length: 12 }, (_, index) =>
  [2412 + 5 * index, '100.00', 20, index === 8 ? '0.1990' : '0.0199', '1.0'].map(String),
);

async function open(bytes: Uint8Array, name: string) {
  await openPageOf(await auditBytes(bytes, name), bytes);
}

test.each([
  ['draft.docx', docx([paragraph(TITLE), table(...[HEADER, ...ROWS].map((cells) => row(...cells)))]), '10'],
  ['draft.xlsx', xlsx({ MPE: sheetData([[TITLE], [], HEADER, ...ROWS]) }), '12'],
  ['draft.csv', Buffer.from([TITLE, HEADER, ...ROWS].join('\n')), '11'],
])('a finding in %s shows its row under the header, with the number marked', async (name, bytes, rowLabel) => {
  await open(bytes, name);
  const excerpt = page.locator('#discrepancy-1 .draft');
  expect(await excerpt.locator('.wrong').allInnerTexts()).toEqual(['0.1990']);
  expect(await excerpt.locator('tr:has(.wrong) th').innerText()).toBe(rowLabel);
  expect(await excerpt.innerText()).toMatch(/Power density \(mW\/cm2\).*Rows left out.*2447.*2452.*2457/s);
  expect(await excerpt.innerText()).not.toContain('2417');
  expect(await page.innerText('#original')).toMatch(/RF exposure evaluation.*2417/s);
  await expectUsable();
});

test('a paragraph is shown with the right one of two equal numbers marked, and its markup as text', async () => {
  const sum = 'At 2412 MHz and 0.199 m or more, the power density is S = 100 / (4 * 3.1416 * 20^2) = 0.199 mW/cm2.';
  await open(docx([TITLE, sum, `See ${MARKUP.replaceAll('<', '&lt;')}`].map((text) => paragraph(text))), 'draft.docx');
  const mark = page.locator('#discrepancy-1 .draft .wrong');
  expect(await mark.evaluate(({ nextSibling }) => nextSibling!.textContent)).toBe(' mW/cm2.');
  expect(await page.innerText('#original')).toContain(MARKUP);
});

test('merged cells keep their spans', async () => {
  const top = row(cell('Wi-Fi', '<w:gridSpan w:val="5"/>'));
  await open(docx([paragraph(TITLE), table(top, ...[HEADER, ...ROWS].map((cells) => row(...cells)))]), 'draft.docx');
  expect(await page.locator('#discrepancy-1 td[colspan="5"]').allInnerTexts()).toEqual(['Wi-Fi']);
});
