import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { layOut } from '../../src/layout/index.js';
import type { Block, Passage } from '../../src/model/blocks.js';
import type { Page } from '../../src/model/page.js';
import { readText } from '../../src/read/text/index.js';
import { across, down, layOutText, pdfPage, tablesIn, typeset } from './helpers.js';

const RUNS = { seed: 1, numRuns: 100 };

const word = fc.constantFrom(...'2402 1.5 -3 2 10 ± to (dBm) Power gain BT mW/cm ) Pass 802.11b Note:'.split(' '));
const characters = (texts: string[]) => [...texts.join('').replace(/[\s^()]/g, '')].sort().join('');

function expectNothingLost(page: Page) {
  const blocks = layOut([page]);
  const cellsOf = (block: Block): Passage[] =>
    block.kind === 'table' ? [...new Set(block.rows.flat())] : [block.passage];
  const printed = characters(page.words.map(({ text }) => text));
  expect(characters(blocks.flatMap(cellsOf).map(({ text }) => text))).toBe(printed);
  expect(characters(blocks.map(({ passage }) => passage.text))).toBe(printed);
  for (const block of blocks) {
    if (block.kind === 'table') expect(new Set(block.rows.map((row) => row.length)).size).toBe(1);
  }
}

test.each([
  ['spaces', [' ', '  ', '    ', '       ']],
  ['tabs and pipes', [' ', '   ', '\t', '\t\t', ' | ']],
])('words between %s each come out once, in rectangular tables', (_, gaps) => {
  const line = fc
    .array(fc.tuple(fc.constantFrom(...gaps), word), { maxLength: 7 })
    .map((parts) => parts.flat().join(''));
  const page = fc.array(line, { maxLength: 14, size: 'max' }).map((lines) => readText(lines.join('\n')));
  fc.assert(fc.property(page, expectNothingLost), RUNS);
});

test('words among any rules each come out once, in rectangular tables', () => {
  const step = (size: number, count: number) => fc.nat(count).map((index) => 100 + index * size);
  const words = fc
    .tuple(word, step(25, 9), step(6, 16), fc.constantFrom(6, 10, 10))
    .map(([text, left, top, size]) => typeset(text, left, top, size));
  const rule = fc.oneof(
    fc.tuple(step(20, 5), step(50, 1), step(50, 5)).map(([y, left, right]) => across(y, left, Math.max(left, right))),
    fc.tuple(step(50, 5), step(20, 1), step(20, 5)).map(([x, top, bottom]) => down(x, top, Math.max(top, bottom))),
  );
  const page = fc
    .tuple(fc.array(words, { maxLength: 50, size: 'max' }), fc.array(rule, { maxLength: 20, size: 'max' }))
    .map(([placed, rules]) => pdfPage(placed, { rules }));
  fc.assert(fc.property(page, expectNothingLost), RUNS);
});

test('a table of numbers is read back, however its columns are aligned', () => {
  const HEADINGS = ['Frequency', 'Max power (dBm)', 'Gain', 'Limit (mW)'];
  const number = fc.integer({ min: -999, max: 99_999 }).map((hundredths) => (hundredths / 100).toFixed(2));
  const rows = fc.array(fc.array(number, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 6 });
  const alignment = fc.constantFrom(0, 0.5, 1);
  fc.assert(
    fc.property(rows, alignment, alignment, fc.integer({ min: 2, max: 8 }), (data, ofHeader, ofData, gap) => {
      const set = (cells: string[], share: number) =>
        cells
          .map((text, column) => {
            const width = Math.max(HEADINGS[column]!.length, 6);
            return (' '.repeat(Math.floor((width - text.length) * share)) + text).padEnd(width + gap);
          })
          .join('');
      const blocks = layOutText(set(HEADINGS, ofHeader), ...data.map((row) => set(row, ofData)));
      expect(tablesIn(blocks)).toEqual([[HEADINGS, ...data].map((row) => row.join('|'))]);
    }),
    RUNS,
  );
});
