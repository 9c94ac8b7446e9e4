import { describe, expect, test } from '@jest/globals';
import type { AuditedRecord } from '../../src/model/result.js';
import { channelPlots } from '../../src/report/html/channels.js';
import { linesAround, listLines } from '../../src/report/html/listing.js';
import { allMarks, type Mark } from '../../src/report/html/marks.js';
import { pageNamer } from '../../src/report/html/page-names.js';
import { cropsOf } from '../../src/report/html/crops.js';
import { embedPictures, wholePage } from '../../src/report/html/pictures.js';
import { documentQuery } from '../../src/report/html/query.js';
import { headerFinder } from '../../src/report/html/table-headers.js';
import { check, documentResult, doubted, faulty } from './builders.js';
import { RULES } from './formats.js';

const picture = { page: 1, widthPx: 1000, heightPx: 2000, mimeType: 'image/webp', bytes: Uint8Array.of(1, 2, 3) };
const markAt = (top: number): Mark => ({
  kind: 'wrong',
  printed: { text: '1', page: 1, box: { left: 0.1, right: 0.2, top, bottom: top + 0.01 } },
});

describe('pictures', () => {
  // As displayed, the number's centre is 150 px from the left edge and 410 px from the top.
  test.each([
    [0, 150, 410],
    [1, 410, 850],
    [2, 850, 1590],
    [3, 1590, 150],
  ] as const)('a highlight follows a page turned back by %d quarters', (turnsToDisplay, centreX, centreY) => {
    const [sheet] = embedPictures([{ ...picture, turnsToDisplay }]).sheets;
    const { x, y, width, height } = wholePage(sheet!, [markAt(0.2)]).highlights[0]!;
    expect([x + width / 2, y + height / 2]).toEqual([centreX, centreY]);
  });

  test('near numbers share a crop, far ones get their own, and none leaves the page', () => {
    const [sheet] = embedPictures([picture]).sheets;
    const crops = cropsOf(sheet!, [markAt(0), markAt(0.03), markAt(0.99)]);
    expect(crops.map(({ highlights }) => highlights.length)).toEqual([2, 1]);
    expect([crops[0]!.window.y, crops[1]!.window.y + crops[1]!.window.height]).toEqual([0, 2000]);
  });

  test("a crop shows the header above its column's highest cell", () => {
    const [sheet] = embedPictures([picture]).sheets;
    const [header, row] = cropsOf(sheet!, [markAt(0.8)], {
      columns: [[0.8, 0.2, 0.5].map((top) => markAt(top).printed)],
    });
    expect(header!.window.y).toBeLessThan(300);
    expect(header!.window.y + header!.window.height).toBeGreaterThan(400);
    expect(row!.highlights).toHaveLength(1);
  });

  test('a crop takes in every line of a tall header, and cuts no line of text', () => {
    // Lines 24 px high, every 30 px.
    const words = Array.from({ length: 66 }, (_, line) => ({
      left: 0.1,
      right: 0.9,
      top: (30 * line) / 2000,
      bottom: (30 * line + 24) / 2000,
    }));
    const [sheet] = embedPictures([{ ...picture, words }]).sheets;
    const header = [{ page: 1, box: { left: 0.1, right: 0.2, top: 0.15, bottom: 0.45 } }];
    const crops = cropsOf(sheet!, [markAt(0.8)], { header }).map(({ window: { y, height } }) => [y, y + height]);
    expect(crops[0]![0]).toBeLessThanOrEqual(300);
    expect(crops[0]![1]).toBeGreaterThanOrEqual(900);
    expect(crops.flat().filter((edge) => edge % 30 > 0 && edge % 30 < 24)).toEqual([]);
  });

  test('pages that look the same are embedded once', () => {
    const { embedded, sheets } = embedPictures([picture, { ...picture, page: 2 }]);
    expect(embedded).toHaveLength(1);
    expect(sheets.map(({ pictureId }) => pictureId)).toEqual([embedded[0]!.id, embedded[0]!.id]);
  });
});

describe('listing', () => {
  const partsOf = (line: string, column: number) => {
    const printed = { text: '5.0', line: 1, column };
    return listLines([line], linesAround([printed], 2), [{ kind: 'verified', printed }])[0]![0]![0]!.cells[0]!;
  };

  test('marks the number at its column, not its twin', () => {
    expect(partsOf('5.0 dBm at 5.0 mm', 12).map(({ text }) => text)).toEqual(['5.0 dBm at ', '5.0', ' mm']);
  });

  test('sets tab-separated lines as one table, apart from the prose around it', () => {
    const [blocks] = listLines(['Results', 'MHz\tmW', '', '2412\t8.3', 'Pass'], [{ start: 1, end: 5 }], []);
    expect(blocks!.map((block) => block.map(({ number }) => number))).toEqual([[1], [2, 4], [5]]);
    expect(blocks![1]![1]!.cells).toEqual([[{ text: '2412' }], [{ text: '8.3' }]]);
  });

  test('shortens an enormous line around its number', () => {
    const [before, number] = partsOf(`${'x'.repeat(100_000)} is 5.0`, 100_005);
    expect(before!.text).toMatch(/^x{1,500} \[…\] x{1,500} is $/);
    expect(number!.text).toBe('5.0');
  });
});

test('a number that was judged twice shows its worse outcome', () => {
  const marks = allMarks(documentResult({ checks: [check(), check({ outcome: 'mismatch' })] }));
  expect(marks.map(({ kind }) => kind)).toEqual(['wrong']);
});

test('a bar is to the limit line as its result is to its limit', () => {
  const record = (value: number, limit: number): AuditedRecord => {
    const evaluation = { method: 'Power density', value, limit, unit: 'mW/cm²', passes: value <= limit };
    return { id: 'r', values: [], claims: [], evaluation };
  };
  const [plot] = channelPlots([record(0.3, 0.6), record(2, 1), record(0.996, 1), record(1.004, 1)]);
  expect(plot!.bars.slice(0, 2).map(({ lengthPercent }) => lengthPercent / plot!.limitPercent)).toEqual([0.5, 2]);
  expect(plot!.bars.map(({ share }) => share)).toEqual(['50%', '200%', '99.6%', '100.4%']);
});

test('page names are safe on any file system, distinct, and the same on every run', () => {
  const paths = [
    'a/mpe.pdf',
    'b/mpe.pdf',
    'a/MPE.pdf',
    'a/mpe.pdf',
    '../index',
    'C:\\x\\報告',
    `${'é'.repeat(300)}?#.txt`,
  ];
  const names = paths.map(pageNamer());
  expect(new Set(names).size).toBe(paths.length);
  for (const name of names) expect(name).toMatch(/^[a-z\d-]{1,80}\.html$/);
  expect(pageNamer()('b/mpe.pdf')).toBe(names[1]);
});

describe('the query to the lab', () => {
  test("numbers every finding and cites its rule, without the reviewer's folders", () => {
    const { heading, requests, closing } = documentQuery(faulty, RULES)!;
    const items = requests.flatMap(({ items }) => items);
    expect(heading).toMatch(/^Query .* FCC ID 2XMPL-B2 \(faulty\.txt\)$/);
    expect(items.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(items[0]!.lines).toContain('Reference: KDB 447498');
    expect(closing).toContain('reassess');
  });

  test('asks for no reassessment on a doubt', () => expect(documentQuery(doubted, RULES)!.closing).toBeUndefined());

  test('is absent where there is nothing to ask', () => expect(documentQuery(documentResult(), RULES)).toBeUndefined());
});

test.each([
  ['a header of two rows', ['Power|Power', 'dBm|mW', '3|2.0', '6|4.0'], [0, 1]],
  ['a header that holds a figure', ['Mode|Antenna|1|Gain|Limit', 'BLE|A|3|2.0|1'], [0]],
  ['a row that names a section', ['MHz|mW', '2412|2.0', '2437|2.0', '802.11g|', '2412|4.0'], [0, 3]],
  ['no header', ['2412|2.0', '2437|2.0'], []],
])('the last row of a table with %s is headed by the right rows', (_, lines, header) => {
  const rows = lines.map((line) => line.split('|').map((text) => ({ text })));
  expect(headerFinder(rows)(rows.length - 1)).toEqual(header);
});
