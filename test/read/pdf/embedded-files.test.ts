import { deflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { selectPages } from '../../../src/extract/index.js';
import { DEFAULT_LIMITS } from '../../../src/model/options.js';
import { renderPages } from '../../../src/read/index.js';
import { buildPdf, stream, text } from '../pdf-builder.js';
import { read, textsOf } from '../read-helpers.js';

const page = (words: string) => text(words, 100, 100);
const COVER = page('For the best experience, open this portfolio in version 9 or later');
const EXHIBIT = buildPdf([page('RF exposure evaluation'), { content: page('Density 0.0477'), size: [400, 800] }]);
const LETTER = buildPdf([page('Request for confidentiality')]);
const PORTFOLIO = '/Collection << >>';

function holding(files: Record<string, Buffer>, catalog = PORTFOLIO, cover = COVER) {
  const entries = Object.entries(files);
  const names = entries.map(([name], index) => `(${index}) << /F (${name}) /EF << /F @file${index} >> >>`);
  const packed = (bytes: Buffer) => stream('/Filter /FlateDecode', deflateSync(bytes).toString('latin1'));
  return buildPdf([cover], '', {
    catalog: `${catalog} /Names << /EmbeddedFiles << /Kids [@leaf] >> >>`,
    objects: {
      leaf: `<< /Names [${names.join(' ')}] >>`,
      ...Object.fromEntries(entries.map(([, bytes], index) => [`file${index}`, packed(bytes)])),
    },
  });
}
const readChoosing = (pdf: Buffer) => read(pdf, { selectPages });

describe('a portfolio', () => {
  const portfolio = holding({ 'letter.pdf': LETTER, 'mpe.pdf': EXHIBIT });

  test('gives the pages of its exhibit, numbered on, and says whose they are', async () => {
    const { pageCount, pages, notes, unreadPages } = await readChoosing(portfolio);
    expect(pageCount).toBe(4);
    expect(pages.map((each) => [each.number, textsOf(each).at(-1)])).toEqual([
      [3, 'evaluation'],
      [4, '0.0477'],
    ]);
    expect(notes!.map(({ message }) => message)).toEqual([
      'Page 2 is the embedded file letter.pdf.',
      'Pages 3 to 4 are the embedded file mpe.pdf.',
    ]);
    expect(unreadPages).toEqual([]);
  });

  test('has its pages drawn by the same numbers', async () => {
    expect(await renderPages(portfolio, [4, 1, 5], { scale: 0.1 })).toMatchObject([
      { page: 4, widthPx: 40 },
      { page: 1, widthPx: 60 },
    ]);
  });

  test('counts all its pages against the limit', async () => {
    await expect(read(portfolio, { limits: { ...DEFAULT_LIMITS, maxPages: 3 } })).rejects.toThrow('has 4 pages');
  });

  test('is read within another, to a limit', async () => {
    const nested = (depth: number): Buffer => (depth === 0 ? EXHIBIT : holding({ 'inner.pdf': nested(depth - 1) }));
    expect((await readChoosing(nested(3))).pages.map(({ number }) => number)).toEqual([4, 5]);
    expect((await readChoosing(nested(4))).unreadPages).toEqual([
      { page: 1, reason: expect.stringContaining('too deep') },
    ]);
  });

  test.each([
    ['sums.xlsx', Buffer.from('PK\x03\x04'), /sums\.xlsx was not read\. It is no PDF/],
    ['torn.pdf', EXHIBIT.subarray(0, 40), /torn\.pdf was not read\. The PDF is damaged/],
  ])('lists %s as unread, and reads the rest', async (name, bytes, reason) => {
    const { pages, unreadPages } = await readChoosing(holding({ [name]: bytes, 'mpe.pdf': EXHIBIT }));
    expect(unreadPages).toEqual([{ page: 1, reason: expect.stringMatching(reason) }]);
    expect(pages).toHaveLength(2);
  });
});

test('an attached PDF is read after the letter that carries it, and settings are passed over', async () => {
  const files = { 'mpe.pdf': EXHIBIT, 'Standard.joboptions': Buffer.from('<< >>') };
  const { pages, unreadPages } = await readChoosing(holding(files, '', page('Please find the report attached')));
  expect(pages.map(({ number }) => number)).toEqual([1, 2, 3]);
  expect(unreadPages).toEqual([]);
});

test.each([
  ['that must be rendered', '/NeedsRendering true /AcroForm << /Fields [@field] /XFA @xfa >>', 1],
  ['with no ordinary fields', '/AcroForm << /Fields [] /XFA [(template) @xfa] >>', 1],
  ['with ordinary fields too', '/AcroForm << /Fields [@field] /XFA @xfa >>', 0],
])('an XFA form %s', async (_, catalog, unreadCount) => {
  const objects = { xfa: stream('', '<xdp/>'), field: '<< /FT /Tx /T (power) >>' };
  const { unreadPages } = await read(buildPdf([page('Please wait for the form')], '', { catalog, objects }));
  expect(unreadPages).toEqual(Array(unreadCount).fill({ page: 1, reason: expect.stringContaining('XFA form') }));
});
