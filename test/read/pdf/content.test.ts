/** rfaudit's own reading of content streams, on the edited and patched pdf.js, against pdf.js as it is published. */
import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { plainSymbols } from '../../../src/read/symbols.js';
import { buildPdf, stream, text } from '../pdf-builder.js';
import { read, wordsIn } from '../read-helpers.js';

const PDFJS = 'node_modules/pdfjs-dist';
const squeezed = (characters: string) => plainSymbols(characters).replace(/\s/g, '');

/** Each page's characters, and how far to the left and right they reach. */
async function publishedReading(pdf: Uint8Array) {
  const data = new Uint8Array(pdf);
  const folders = { cMapUrl: `${PDFJS}/cmaps/`, standardFontDataUrl: `${PDFJS}/standard_fonts/` };
  const document = await getDocument({ data, verbosity: 0, ...folders }).promise;
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const { items } = await (await document.getPage(number)).getTextContent({ disableNormalization: true });
    const runs = items.filter((item) => 'str' in item).filter(({ str }) => str.trim() !== '');
    pages.push({
      characters: [...squeezed(runs.map(({ str }) => str).join(''))].sort().join(''),
      left: expect.closeTo(Math.min(...runs.map(({ transform }) => transform[4])), 1),
      right: expect.closeTo(Math.max(...runs.map(({ transform, width }) => transform[4] + width)), 1),
    });
  }
  await document.destroy();
  return pages;
}

async function ownReading(pdf: Uint8Array) {
  return (await read(pdf, { ocr: false })).pages.map(({ words }) => ({
    characters: [...words.map(({ text }) => text).join('')].sort().join(''),
    left: Math.min(...words.map(({ box }) => box.left)),
    right: Math.max(...words.map(({ box }) => box.right)),
  }));
}

const inFont = (font: string, codes: string, objects = {}) =>
  buildPdf([{ content: `BT /X 10 Tf 100 600 Td ${codes} Tj ET`, fonts: `/X << /Type /Font ${font} >>` }], '', {
    objects,
  });
const program = (file: string) =>
  stream('/Filter /FlateDecode', deflateSync(readFileSync(`${PDFJS}/standard_fonts/${file}`)).toString('latin1'));
const trueType = (entries: string) =>
  inFont(
    `/Subtype /TrueType /BaseFont /Sans /FirstChar 48 /LastChar 51 /Widths [500 600 700 800] ${entries}
      /FontDescriptor << /FontName /Sans /Flags 32 /MissingWidth 400 /FontFile2 @program >>`,
    '(0123\\265W)',
    { program: program('LiberationSans-Regular.ttf'), map: stream('', '1 beginbfrange <30> <33> <0035> endbfrange') },
  );
const eastAsian = (encoding: string, ordering: string, codes: string) =>
  inFont(
    `/Subtype /Type0 /BaseFont /Song /Encoding /${encoding} /DescendantFonts [<< /Subtype /CIDFontType2 /BaseFont /Song
      /W [1 95 500] /FontDescriptor << /FontName /Song /Flags 6 >> /CIDSystemInfo << /Registry (Adobe) /Ordering (${ordering}) >> >>]`,
    codes,
  );
const inText = (operators: string) => buildPdf([`BT /F 10 Tf 100 600 Td ${operators} ET`]);

test.each([
  ['a TrueType font with an encoding', trueType('/Encoding /WinAnsiEncoding')],
  ['a TrueType font with differences', trueType('/Encoding << /Differences [48 /pi /multiply] >>')],
  ['a TrueType font with a map of its characters', trueType('/Encoding /WinAnsiEncoding /ToUnicode @map')],
  ['a TrueType font with neither', trueType('')],
  ['Chinese in GBK', eastAsian('GBK-EUC-H', 'GB1', '<32a1c1b9a6c2ca>')],
  ['Chinese in GBK, again', eastAsian('GBK-EUC-H', 'GB1', '<a1cc35d4f6d2e6>')],
  ['Chinese in Big5', eastAsian('ETen-B5-H', 'CNS1', '<32a55cb276>')],
  ['Japanese in Shift JIS', eastAsian('90ms-RKSJ-H', 'Japan1', '<3293649765>')],
  ['Korean in UCS-2', eastAsian('UniKS-UCS2-H', 'Korea1', '<0032c804b825>')],
  ['kerning and spacing', inText('1 Tc 3 Tw 80 Tz [(24)-50(12 M)120(Hz)] TJ (5) Tj')],
  [
    'the operators that start a line',
    inText('14 TL (a) Tj T* (bb) Tj (ccc) \' 2 1 (d d dd) " 30 -20 TD (e) Tj T* (f) Tj'),
  ],
  [
    'nested transforms',
    buildPdf([`q 2 0 0 2 0 0 cm 1 0 0 1 20 -300 cm ${text('2412', 50, 200)} Q ${text('MHz', 30, 300)}`]),
  ],
  ['escapes', inText('(\\(a\\) (b) \\\\ \\61\\0612\\\ncd\\q) Tj <34 3 5 4> Tj')],
  ['odd numbers and comments', inText('% (no) Tj\n+.5 -.5 Td (a) Tj 20. 0 Td --3 0 Td (b) Tj')],
  ['operators with no space between them', buildPdf(['qBT/F 10 Tf 100 600 Td(a)TjETQBT/F 10 Tf 200 600 Td[(b)]TJ ET'])],
  ['marked content', inText('/Span <</Alt (x>>y) /On true /In <</N null /A [1 2]>> >> BDC (a) Tj EMC')],
  [
    'an inline image that holds "EI"',
    buildPdf([`BI /W 9 /H 1 /BPC 8 /CS /G ID \xff EI \x00(\xfe\xfd EI ${text('after the image', 100, 200)}`]),
  ],
  [
    'a name with an escape',
    buildPdf([
      { content: 'BT /A#20B 10 Tf 100 600 Td (iiii) Tj ET', fonts: '/A#20B << /Subtype /Type1 /BaseFont /Courier >>' },
    ]),
  ],
  ['a font that is missing', buildPdf([text('2412', 100, 200, 10, 'Lost')])],
  ...readdirSync('samples')
    .filter((name) => name.endsWith('.pdf'))
    .map((name): [string, Buffer] => [name, readFileSync(`samples/${name}`)]),
])('%s reads as it does in the published pdf.js', async (_, pdf) => {
  expect(await ownReading(pdf)).toEqual(await publishedReading(pdf));
});

test('the parts of a content stream are read as one', async () => {
  const objects = { first: stream('', 'BT /F 10 Tf 100'), second: stream('', '600 Td (2412) Tj ET') };
  const pdf = buildPdf([{ content: '', entries: '' }], '', { objects });
  const split = pdf.toString('latin1').replace(/\/Contents 5 0 R/, '/Contents [3 0 R 4 0 R]');
  expect(await wordsIn(Buffer.from(split, 'latin1'))).toBe('2412');
});

test.each([
  ['a font that cannot be loaded', { content: text('2412', 100, 200, 10, 'X'), fonts: '/X << /Subtype /Type0 >>' }],
  ['a form that is corrupt', { content: '/X Do', xObjects: '/X @corrupt' }],
])('a page with %s is listed as damaged, and the rest of it read', async (_, { content, ...resources }) => {
  const packed = deflateSync(text('The antenna is kept away from the body', 100, 300)).fill(0, 10, 20);
  const objects = { corrupt: stream('/Subtype /Form /Filter /FlateDecode', packed.toString('latin1')) };
  const pdf = buildPdf([{ content: content + ' ' + text('Power density limit', 100, 100), ...resources }], '', {
    objects,
  });
  expect(await read(pdf)).toMatchObject({
    pages: [{ words: expect.arrayContaining([expect.objectContaining({ text: 'density' })]) }],
    unreadPages: [{ page: 1, reason: expect.stringContaining('damaged') }],
  });
});
