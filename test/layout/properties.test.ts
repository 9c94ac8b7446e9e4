import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { draftToBlocks } from '../../src/layout/draft/index.js';
import { layOut } from '../../src/layout/index.js';
import type { Block, Passage } from '../../src/model/blocks.js';
import type { Page } from '../../src/model/page.js';
import { cellsToSheet, type SheetCell, type Span } from '../../src/read/draft/sheet.js';
import { cellText } from '../../src/read/draft/text.js';
import { readText } from '../../src/read/text/index.js';
import { across, down, layOutText, pdfPage, tablesIn, typeset } from './helpers.js';

const RUNS = { seed: 1, numRuns: 100 };

const word = fc.constantFrom(...'2402 1.5 -3 2 10 ± to (dBm) Power gain BT mW/cm ) Pass 802.11b Note:'.split(' '));
/** Layout adds carets and brackets round exponents. */
const characters = (texts: string[]) => [...texts.join('').replace(/[\s^()]/g, '')].sort().join('');
const cellsOf = (block: Block): Passage[] =>
  block.kind === 'table' ? [...new Set(block.rows.flat())] : [block.passage];

function expectEachOnce(blocks: Block[], texts: string[]) {
  expect(characters(blocks.flatMap(cellsOf).map(({ text }) => text))).toBe(characters(texts));
  expect(characters(blocks.map(({ passage }) => passage.text))).toBe(characters(texts));
  for (const block of blocks) {
    if (block.kind === 'table') expect(new Set(block.rows.map((row) => row.length)).size).toBe(1);
  }
}

const expectNothingLost = (pages: Page[]) =>
  expectEachOnce(
    layOut(pages),
    pages.flatMap(({ words }) => words.map(({ text }) => text)),
  );

test.each([
  ['spaces', [' ', '  ', '    ', '       ']],
  ['tabs and pipes', [' ', '   ', '\t', '\t\t', ' | ']],
])('words between %s each come out once and at their own place, in rectangular tables', (_, gaps) => {
  const line = fc
    .array(fc.tuple(fc.constantFrom(...gaps), word), { maxLength: 7 })
    .map((parts) => parts.flat().join(''));
  const lines = fc.array(line, { maxLength: 9, size: 'max' });
  const text = fc
    .tuple(line, line, fc.array(lines, { minLength: 1, maxLength: 3 }))
    .map(([header, footer, pages]) => pages.map((body) => [header, ...body, footer].join('\n')).join('\n\f'));
  const property = fc.property(text.map(readText), (page) => {
    expectNothingLost([page]);
    const places = layOut([page])
      .flatMap(cellsOf)
      .flatMap((cell) => [...cell.text.matchAll(/[^\s^()]/g)].map(({ index }) => cell.placeOf(index, index + 1)));
    expect(new Set(places.map(({ line, column }) => `${line}:${column}`)).size).toBe(places.length);
  });
  fc.assert(property, RUNS);
});

test('words among any rules, over several pages, each come out once in rectangular tables', () => {
  const step = (size: number, count: number) => fc.nat(count).map((index) => 100 + index * size);
  const words = fc
    .tuple(word, step(25, 9), step(6, 16), fc.constantFrom(6, 10, 10))
    .map(([text, left, top, size]) => typeset(text, left, top, size));
  const rule = fc.oneof(
    fc.tuple(step(20, 5), step(50, 1), step(50, 5)).map(([y, left, right]) => across(y, left, Math.max(left, right))),
    fc.tuple(step(50, 5), step(20, 1), step(20, 5)).map(([x, top, bottom]) => down(x, top, Math.max(top, bottom))),
  );
  const content = fc.tuple(
    fc.array(words, { maxLength: 50, size: 'max' }),
    fc.array(rule, { maxLength: 20, size: 'max' }),
  );
  const pages = fc
    .tuple(word, fc.array(content, { minLength: 1, maxLength: 3 }))
    .map(([footer, contents]) =>
      contents.map(([placed, rules], index) =>
        pdfPage([...placed, typeset(footer, 50, 770)], { rules, number: index + 1 }),
      ),
    );
  fc.assert(fc.property(pages, expectNothingLost), RUNS);
});

test('the cells of a sheet or a Word table each come out once, however they are merged', () => {
  const size = fc.constantFrom(0, 0, 0, 0, 1, 2);
  const text = fc.oneof(word, fc.constantFrom('2402', '8.5', '1\n2', '3\n4'));
  const areas = fc.array(fc.tuple(fc.nat(9), fc.nat(7), size, size, text), { maxLength: 70, size: 'max' });
  const overlap = (a: Span, b: Span) => a.first <= b.last && b.first <= a.last;
  const property = fc.property(areas, (drawn) => {
    const cells: SheetCell[] = [];
    for (const [top, left, height, width, shown] of drawn) {
      const [rows, columns] = [
        { first: top, last: top + height },
        { first: left, last: left + width },
      ];
      if (cells.some((cell) => overlap(cell.rows, rows) && overlap(cell.columns, columns))) continue;
      cells.push({ rows, columns, content: cellText(shown, {}) });
    }
    const sheet = cellsToSheet(cells);
    const texts = cells.map(({ content }) => content.text);
    expectEachOnce(draftToBlocks([sheet]), texts);
    expectEachOnce(draftToBlocks([{ kind: 'table', rows: sheet.rows }]), texts);
  });
  fc.assert(property, RUNS);
});

test('a table of numbers is read back, whatever its words and however its columns are aligned', () => {
  const headings = fc.constantFrom(
    ['Frequency', 'Max power (dBm)', 'Gain', 'Limit (mW)'],
    ['Kivuzoqaw', 'Zix bowek (dBm)', 'Vaju', 'Qexib (mW)'],
  );
  const number = fc.integer({ min: -999, max: 99_999 }).map((hundredths) => (hundredths / 100).toFixed(2));
  const rows = fc.array(fc.array(number, { minLength: 4, maxLength: 4 }), { minLength: 1, maxLength: 6 });
  const alignment = fc.constantFrom(0, 0.5, 1);
  fc.assert(
    fc.property(
      headings,
      rows,
      alignment,
      alignment,
      fc.integer({ min: 2, max: 8 }),
      (header, data, ofHeader, ofData, gap) => {
        const set = (cells: string[], share: number) =>
          cells
            .map((text, column) => {
              const width = Math.max(header[column]!.length, 6);
              return (' '.repeat(Math.floor((width - text.length) * share)) + text).padEnd(width + gap);
            })
            .join('');
        const blocks = layOutText(set(header, ofHeader), ...data.map((row) => set(row, ofData)));
        expect(tablesIn(blocks)).toEqual([[header, ...data].map((row) => row.join('|'))]);
      },
    ),
    RUNS,
  );
});
