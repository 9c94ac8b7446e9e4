import { describe, expect, test } from '@jest/globals';
import type { AuditedRecord } from '../../src/model/result.js';
import { channelPlots } from '../../src/report/html/channels.js';
import { linesAround, listLines } from '../../src/report/html/listing.js';
import { judgedMarks, type Mark } from '../../src/report/html/marks.js';
import { pageNamer } from '../../src/report/html/page-names.js';
import { cropsOf, embedPictures, wholePage } from '../../src/report/html/pictures.js';
import { queryToLab } from '../../src/report/html/query.js';
import { ruleBookOf } from '../../src/report/html/rule-book.js';
import { check, documentResult, faulty } from './builders.js';

const picture = { page: 1, widthPx: 1000, heightPx: 2000, mimeType: 'image/webp', bytes: Uint8Array.of(1, 2, 3) };
const markAt = (top: number): Mark => ({
  kind: 'mismatch',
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
    const crops = cropsOf(sheet!, [markAt(0), markAt(0.03), markAt(0.99)], []);
    expect(crops.map(({ highlights }) => highlights.length)).toEqual([2, 1]);
    expect([crops[0]!.window.y, crops[1]!.window.y + crops[1]!.window.height]).toEqual([0, 2000]);
  });

  test("a crop shows the header above its column's highest cell", () => {
    const [sheet] = embedPictures([picture]).sheets;
    const [header, row] = cropsOf(sheet!, [markAt(0.8)], [[0.8, 0.2, 0.5].map((top) => markAt(top).printed)]);
    expect(header!.window.y).toBeLessThan(300);
    expect(header!.window.y + header!.window.height).toBeGreaterThan(400);
    expect(row!.highlights).toHaveLength(1);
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
    return listLines([line], linesAround([printed], 2), [{ kind: 'agree', printed }])[0]![0]![0]!.cells[0]!;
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
  const marks = judgedMarks(documentResult({ checks: [check(), check({ outcome: 'mismatch' })] }));
  expect(marks.map(({ kind }) => kind)).toEqual(['mismatch']);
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
  const rules = ruleBookOf([{ id: 'exclusion-value', title: 'Exclusion', description: '', citation: 'KDB 447498' }]);

  test("numbers every finding and cites its rule, without the reviewer's folders", () => {
    const query = queryToLab(faulty, rules)!;
    expect(query).toMatch(/^Query .* FCC ID 2XMPL-B2 \(faulty\.txt\)\n/);
    expect(query.match(/^\d\./gm)).toEqual(['1.', '2.', '3.', '4.', '5.', '6.']);
    expect(query).toContain('Reference: KDB 447498');
  });

  test('is absent where there is nothing to ask', () => expect(queryToLab(documentResult(), rules)).toBeUndefined());
});
