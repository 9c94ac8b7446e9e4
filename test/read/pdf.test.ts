import { describe, expect, test } from '@jest/globals';
import { renderPages } from '../../src/read/index.js';
import { buildPdf, type PageSpec, text } from './pdf-builder.js';
import { read, textsOf, wordOf } from './read-helpers.js';

const readPage = async (page: PageSpec | string) => (await read(buildPdf([page]))).pages[0]!;
const PROSE = text('The result is within the limit', 100, 100);
/** Helvetica's digits are 0.556 em wide. */
const DIGIT_PT = 5.56;

describe('words', () => {
  test('are boxed by their own glyphs, not by a count of characters', async () => {
    const { box } = wordOf(await readPage(text('illicit limit 8.34 WWMM', 100, 200)), '8.34');
    // From Helvetica's metrics: "illicit limit " is 4.221 em, and "8.34" is 1.946 em.
    expect(Math.abs(box.left - 142.21)).toBeLessThan(3);
    expect(Math.abs(box.right - 161.67)).toBeLessThan(3);
    expect([box.top, box.bottom]).toEqual([192, 202]);
  });

  test('join across a change of font, but not across a space', async () => {
    const page = await readPage(
      text('24', 100, 200) + text('12', 100 + 2 * DIGIT_PT, 200, 10, 'T') + text('5', 125, 200),
    );
    expect(textsOf(page)).toEqual(['2412', '5']);
  });

  test('keep a superscript apart, smaller and raised', async () => {
    const page = await readPage(text('20', 100, 200) + text('2', 100 + 2 * DIGIT_PT, 196, 6));
    expect(textsOf(page)).toEqual(['20', '2']);
    expect(wordOf(page, '2').box.bottom).toBeCloseTo(197.2);
  });

  test('have Symbol-font signs in plain form', async () => {
    expect(textsOf(await readPage(text('-3 \xb11 \xa3', 100, 200, 10, 'S')))).toEqual(['-3', '±1', '≤']);
  });

  test('leave out a diagonal watermark and the second printing of fake bold', async () => {
    const watermark = 'BT /F 40 Tf 0.7 0.7 -0.7 0.7 200 300 Tm (DRAFT) Tj ET\n';
    const page = await readPage(watermark + text('Limit 11', 100, 200) + text('Limit 11', 100.3, 200.2));
    expect(textsOf(page)).toEqual(['Limit', '11']);
  });

  test('include a vertical header, in a tall box', async () => {
    const { box } = wordOf(await readPage(`${PROSE}BT /F 10 Tf 0 1 -1 0 300 500 Tm (2412) Tj ET`), '2412');
    expect([box.left, box.top, box.right, box.bottom].map(Math.round)).toEqual([292, 278, 302, 300]);
  });
});

describe('a page', () => {
  const upwards = 'BT /F 10 Tf 0 1 -1 0 200 100 Tm (Frequency) Tj ET';
  test.each([
    ['upright', text('Frequency', 100, 200), 0, 0, 600],
    ['upright, but shown turned', text('Frequency', 100, 200), 90, 1, 600],
    ['sideways, and shown upright', upwards, 90, 0, 800],
    ['sideways, and shown so', upwards, 0, 3, 800],
  ])('%s reads left to right', async (_, content, rotate, turnsToDisplay, width) => {
    const page = await readPage({ content, entries: `/Rotate ${rotate}` });
    expect(page).toMatchObject({ turnsToDisplay, width, words: [{ box: { left: 100, top: 192 } }] });
  });

  test('is measured from its crop box', async () => {
    const page = await readPage({ content: text('Frequency', 100, 200), entries: '/CropBox [50 50 550 750]' });
    expect(page).toMatchObject({ width: 500, height: 700, words: [{ box: { left: 50, top: 142 } }] });
  });

  test('is positioned only if its text gets it selected', async () => {
    const selectPages = (texts: string[]) => [texts.findIndex((pageText) => pageText.includes('limit')) + 1];
    const source = await read(buildPdf([text('Table of contents', 100, 100), PROSE]), { selectPages });
    expect(source).toMatchObject({ pageCount: 2, pages: [{ number: 2 }] });
  });

  test('is drawn as displayed, and left out if there is no such page', async () => {
    const images = await renderPages(buildPdf([{ content: PROSE, entries: '/Rotate 90' }]), [1, 9], { widthPx: 400 });
    expect(images).toMatchObject([{ page: 1, widthPx: 400, heightPx: 300 }]);
    expect(Buffer.from(images[0]!.bytes).toString('latin1', 8, 12)).toBe('WEBP');
  });
});

describe('rules', () => {
  const cells = text('2412', 200, 200) + text('8.34', 300, 200);
  const across = { left: 100, top: 210, right: 400, bottom: 210 };
  test.each([
    ['a stroke', '100 590 m 400 590 l S', [across]],
    ['thin rectangles, cell by cell', '100 589.5 150 1 re f 251 589.5 149 1 re f', [across]],
    ['a transformed stroke', 'q 0 2 -2 0 100 0 cm 295 0 m 295 -150 l S Q', [across]],
    ['a stroke in a form', '/Form Do', [across]],
    ['shading', '0.8 g 100 590 300 20 re f', []],
    ['a white line, a diagonal and a clip', '100 100 m 200 200 l S 1 G 100 590 m 400 590 l S 0 0 300 1 re W n', []],
  ])('from %s', async (_, drawing, rules) => {
    const form = { content: '0 0 m 150 0 l S', matrix: '2 0 0 2 100 590' };
    expect((await readPage({ content: cells + drawing, form })).rules).toEqual(rules);
  });

  test('from a stroked rectangle are its four sides', async () => {
    expect((await readPage(`${cells}100 590 300 20 re S`)).rules).toHaveLength(4);
  });
});
