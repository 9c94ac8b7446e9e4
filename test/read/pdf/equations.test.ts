import { expect, test } from '@jest/globals';
import { sourceToBlocks } from '../../../src/layout/index.js';
import { box, buildPdf, PAGE_HEIGHT, text } from '../pdf-builder.js';
import { read } from '../read-helpers.js';

// The main line has its baseline at y = 200, so that its axis is at 197. Digits are 5.56 pt wide, and a point 2.78.
const filledBar = (left: number, right: number, y = 197) => `${box(left, y - 0.25, right - left, 0.5)} f\n`;
const strokedBar = (left: number, right: number, y = 197) =>
  `0.5 w ${left} ${PAGE_HEIGHT - y} m ${right} ${PAGE_HEIGHT - y} l S\n`;
/** The Symbol font's sign is 5.49 pt wide. */
const radical = (x: number, y = 200, size = 10) => text('\xd6', x, y, size, 'S');
const drawnRadical = (x: number, top: number, foot: number, right: number) =>
  `0.5 w ${x - 6} ${PAGE_HEIGHT - foot + 4} m ${x - 4} ${PAGE_HEIGHT - foot} l ${x} ${PAGE_HEIGHT - top} l ${right} ${PAGE_HEIGHT - top} l S\n`;

async function passagesOf(content: string) {
  return sourceToBlocks(await read(buildPdf([content]))).map(({ passage }) => passage);
}
const lineOf = async (content: string) =>
  (await passagesOf(content)).map(({ text }) => text.replace(/[ \t]/g, '')).join('\n');

const [BEFORE, AFTER] = [text('S =', 80, 200), text('= 1.9', 135, 200)];
const ROWS = text('120 * 2', 100, 193) + text('4 * 3.1', 101, 207);
const QUOTIENT = '(120*2)/(4*3.1)';

test.each([
  ['a filled bar', BEFORE + ROWS + filledBar(99, 132) + AFTER, `S=${QUOTIENT}=1.9`],
  ['a stroked bar, painted last', ROWS + AFTER + BEFORE + strokedBar(99, 132), `S=${QUOTIENT}=1.9`],
  [
    'an exponent and a subscript',
    BEFORE +
      text('P', 108, 192) +
      text('th', 114.7, 194, 7) +
      text('4 * 20', 100, 208) +
      text('2', 126.3, 204, 7) +
      filledBar(99, 132) +
      AFTER,
    'S=Pth/(4*20^2)=1.9',
  ],
  [
    'small rows within a sentence',
    BEFORE + text('95', 100, 195, 7) + text('50', 100, 204, 7) + filledBar(99, 109) + text('= 1.9', 112, 200),
    'S=95/50=1.9',
  ],
  [
    'a factor after it',
    text('9.5', 100, 193) + text('5', 104, 207) + filledBar(99, 115) + text('* 1.57', 118, 200),
    '(9.5/5)*1.57',
  ],
  [
    'a fraction above the bar',
    BEFORE +
      text('8', 104, 186, 7) +
      filledBar(103, 109, 188) +
      text('5', 104, 195, 7) +
      text('7.5', 99, 207) +
      filledBar(98, 114),
    'S=(8/5)/7.5',
  ],
  [
    'a radical below the bar',
    BEFORE +
      text('15', 105, 193) +
      filledBar(98, 123) +
      radical(98, 209) +
      filledBar(103.5, 123, 200) +
      text('2.48', 103.5, 209),
    'S=15/√2.48',
  ],
  [
    'a place in an exponent',
    text('P = 10', 80, 200) +
      text('20', 110, 191, 6) +
      filledBar(109.5, 117, 192.5) +
      text('10', 110, 198, 6) +
      text('= 100', 121, 200),
    'P=10^(20/10)=100',
  ],
  [
    'stretched brackets and their exponent',
    `BT /F 24 Tf 0.4 0 0 1 95 596 Tm (\\() Tj 0.4 0 0 1 113 596 Tm (\\)) Tj ET\n` +
      text('5', 103, 193) +
      text('20', 100, 207) +
      filledBar(99, 112) +
      text('1.9', 117, 189, 7) +
      text('= 0.07', 130, 200),
    '(5/20)^1.9=0.07',
  ],
])('a fraction with %s is read as one line', async (_, content, line) => {
  expect(await lineOf(content)).toBe(line);
});

test.each([
  [
    'over a sum',
    radical(94.5) + filledBar(100, 139, 191) + text('2.4+0.08', 100, 200) + text('= 1.57', 143, 200),
    '√(2.4+0.08)=1.57',
  ],
  ['that ends within a word', radical(94.5) + filledBar(100, 114, 191) + text('2.4+0.08', 100, 200), '√2.4+0.08'],
  [
    'that is drawn',
    drawnRadical(100, 191, 201, 120) + text('2.48', 100.5, 200) + text('= 1.57', 124, 200),
    '√2.48=1.57',
  ],
  [
    'that is drawn over a fraction',
    text('R =', 74, 200) + drawnRadical(98, 183, 209, 133) + ROWS + filledBar(99, 132) + AFTER,
    `R=√(${QUOTIENT})=1.9`,
  ],
  [
    'whose sign is enlarged over a fraction',
    text('R =', 64, 200) + radical(83, 208, 28) + filledBar(98.4, 132, 183) + ROWS + filledBar(99, 132) + AFTER,
    `R=√(${QUOTIENT})=1.9`,
  ],
])('a radical %s takes what is under its bar', async (_, content, line) => {
  expect(await lineOf(content)).toBe(line);
});

test.each([
  [
    'an underlined heading with a line centred below',
    text('Gain', 100, 195) + filledBar(100, 121) + text('2.0', 103, 207),
  ],
  ['an underlined result', text('S =', 80, 195) + text('0.04', 100, 195) + filledBar(100, 120) + text('1.0', 103, 207)],
  [
    'a heading ruled over its unit',
    text('Mode', 70, 200) + text('Gain', 100, 193) + filledBar(99, 122) + text('2.0', 103, 207),
  ],
  ['a long rule beside a sign', BEFORE + text('Gain', 140, 193) + filledBar(99, 200) + text('2.0', 143, 207)],
  ['two cells of a table', `${BEFORE}${ROWS}${box(99, 183, 33, 14)} ${box(99, 197, 33, 14)} S`],
])('%s is no fraction', async (_, content) => {
  expect(await lineOf(content)).not.toContain('/');
});

test('a number in a fraction keeps the place where it is printed', async () => {
  const [passage] = await passagesOf(BEFORE + ROWS + filledBar(99, 132) + AFTER);
  const start = passage!.text.indexOf('120');
  const { left, top, right, bottom } = passage!.placeOf(start, start + 3).box!;
  expect([left * 600, top * 800, right * 600, bottom * 800].map(Math.round)).toEqual([100, 185, 117, 195]);
});
