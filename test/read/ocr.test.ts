import { beforeAll, describe, expect, test } from '@jest/globals';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { renderPages } from '../../src/read/index.js';
import { findPhrases } from '../../src/read/ocr/phrases.js';
import { measureLine } from '../../src/read/ocr/glyphs.js';
import { WHITE } from '../../src/read/ocr/raster.js';
import { readGlyphs } from '../../src/read/ocr/readings.js';
import { buildPdf, type Jpeg, PAGE_HEIGHT, PAGE_WIDTH, type PageSpec, place, text } from './pdf-builder.js';
import { read, textsOf, wordOf } from './read-helpers.js';

const TRUSTED = 0.85;
const ROWS = [
  ['Frequency', 'Power (dBm)', 'Tune-up', 'Distance', 'Result'],
  ['2402', '-1.25', '8±1', '5', '0.0117'],
  ['2480', '9.21', '13±2', '7', '2.590'],
];
const GRID = [
  '0.8 g 50 580 450 20 re f 0 g 0.5 w',
  ...[0, 1, 2, 3].map((row) => `50 ${600 - 20 * row} m 500 ${600 - 20 * row} l S`),
  ...[0, 1, 2, 3, 4, 5].map((column) => `${50 + 90 * column} 540 m ${50 + 90 * column} 600 l S`),
].join('\n');
const TABLE = `${GRID}\n${ROWS.flatMap((cells, row) => cells.map((cell, column) => text(cell, 60 + 90 * column, 214 + 20 * row))).join('')}`;
const PROSE = text('The maximum output power of each channel is given in this table.', 50, 150);
const NUMBERS = ROWS.slice(1).flat();

/** A 200 dpi picture of a page, turned clockwise; of `band` only, if that is given in points from the top. */
async function photograph(content: string, degrees = 0, [top, bottom] = [0, PAGE_HEIGHT]): Promise<Jpeg> {
  const scale = 200 / 72;
  const [page] = await renderPages(buildPdf([content]), [1], { scale, quality: 95 });
  const [width, height] = [page!.widthPx, Math.round((bottom - top) * scale)];
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.translate(width / 2, height / 2);
  context.rotate((degrees * Math.PI) / 180);
  context.drawImage(await loadImage(page!.bytes), -width / 2, -height / 2 - top * scale);
  return { bytes: canvas.toBuffer('image/jpeg', 80), width, height };
}

const scanOf = (picture: Jpeg, more = ''): PageSpec => ({
  content: place(0, 0, PAGE_WIDTH, PAGE_HEIGHT) + more,
  picture,
});
const unreadWithoutOcr = async (...pages: (PageSpec | string)[]) =>
  (await read(buildPdf(pages), { ocr: false })).unreadPages;

describe('a scan', () => {
  let picture: Jpeg;
  beforeAll(async () => {
    picture = await photograph(PROSE + TABLE, 181.5);
  });

  test('is turned upright, straightened and read exactly, with its rules; pages past the time limit are listed', async () => {
    const limits = { ...DEFAULT_LIMITS, maxSeconds: 10 };
    const { pages, unreadPages } = await read(buildPdf([scanOf(picture), scanOf(picture)]), { limits });
    const page = pages[0]!;
    expect(page).toMatchObject({ origin: 'ocr', turnsToDisplay: 2 });
    expect((page.skewRad! * 180) / Math.PI).toBeCloseTo(1.5, 0.7);
    expect(page.rules).toHaveLength(10);
    const trusted = page.words.filter((word) => word.ocrConfidence! >= TRUSTED).map((word) => word.text);
    expect(trusted).toEqual(expect.arrayContaining([...NUMBERS, '(dBm)']));
    expect(Math.abs(wordOf(page, '9.21').box.left - 150)).toBeLessThan(2);
    expect(unreadPages).toEqual([{ page: 2, reason: expect.stringContaining('--max-seconds') }]);
  }, 180_000);

  test.each([
    ['bare', ''],
    ['with a stamped header', text('Exhibit 11, received 4 May', 50, 30)],
    ["under a scanner's own hidden text", `3 Tr ${PROSE.repeat(4)}`],
  ])('%s is listed as unread without OCR', async (_, more) => {
    expect(await unreadWithoutOcr(scanOf(picture, more))).toEqual([
      { page: 1, reason: expect.stringContaining('--no-ocr') },
    ]);
  });

  test('is what a page of garbled text is taken for', async () => {
    const garbled = [100, 120, 140].map((y) => text('!"#$% &\'()+, !#%&$ "#+,! $%&\'( )+,!" #$%&', 50, y)).join('');
    expect(await unreadWithoutOcr(garbled)).toHaveLength(1);
  });

  test('of a blank page, like a blank page, is not listed', async () => {
    expect(await unreadWithoutOcr(scanOf(await photograph('')), '')).toEqual([]);
  });
});

describe('a pasted picture', () => {
  const pasted = async (content: string): Promise<PageSpec> => ({
    content: PROSE + place(0, 390, PAGE_WIDTH, 80),
    picture: await photograph(content, 0, [190, 270]),
  });

  test('of a table is read into its page, or listed without OCR', async () => {
    const spec = await pasted(TABLE);
    const page = (await read(buildPdf([spec]))).pages[0]!;
    expect(textsOf(page)).toEqual(expect.arrayContaining(['maximum', ...NUMBERS]));
    expect(page.rules).toHaveLength(10);
    expect(Math.abs(wordOf(page, '9.21').box.bottom - 456)).toBeLessThan(2);
    expect(await unreadWithoutOcr(spec)).toEqual([{ page: 1, reason: expect.stringContaining('picture') }]);
  }, 180_000);

  test.each([
    ['a formula', text('S = PG / 4 R', 200, 230, 20)],
    ['a plot', `${GRID} 50 545 m 200 595 l 500 550 l S`],
  ])('of %s is passed over', async (_, content) => {
    expect(await unreadWithoutOcr(await pasted(content))).toEqual([]);
  });
});

describe('confidence in ink shaped like "4.8"', () => {
  async function readAs(answers: string[], firstGlyphLeft = 20) {
    const raster = { width: 100, height: 50, pixels: new Uint8Array(100 * 50).fill(WHITE) };
    for (const [left, top, right] of [
      [firstGlyphLeft, 10, 38],
      [43, 36, 47],
      [52, 10, 70],
    ] as const) {
      for (let y = top; y < 40; y++) raster.pixels.fill(0, y * 100 + left, y * 100 + right);
    }
    const { glyphs } = measureLine(findPhrases(raster, [])[0]!);
    let turn = 0;
    const engine = async () => [{ text: answers[turn++ % answers.length]!, left: 0, right: 999, confidence: 0.99 }];
    const [word] = await readGlyphs(raster, glyphs, engine);
    return [word!.text, word!.confidence >= TRUSTED];
  }

  test.each([
    ['readings that agree are trusted', ['4.8'], ['4.8', true]],
    ['a rival digit casts doubt', ['4.8', '4.3', '4.8', '4.8'], ['4.8', false]],
    ['a dropped point is doubted, however often it is read', ['48'], ['48', false]],
    ['a made-up minus sign is doubted', ['-48'], ['-48', false]],
    ['a reading that the ink refutes is overruled', ['48', '4.8'], ['4.8', true]],
  ])('%s', async (_, answers, expected) => {
    expect(await readAs(answers)).toEqual(expected);
  });

  test('a first glyph too wide for a digit may hide a minus sign', async () => {
    expect(await readAs(['4.8'], 5)).toEqual(['4.8', false]);
    expect(await readAs(['-4.8'], 5)).toEqual(['-4.8', true]);
  });
});
