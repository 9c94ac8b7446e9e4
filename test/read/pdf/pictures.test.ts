import { deflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { createCanvas } from '@napi-rs/canvas';
import { buildPdf, stream, text } from '../pdf-builder.js';
import { read, textsOf } from '../read-helpers.js';

const SIDE = 16;
const STRIPES = Buffer.from(Array.from({ length: SIDE * SIDE }, (_, index) => (index % 8 === 0 ? 0 : 255)));
const GREY = `/Subtype /Image /Width ${SIDE} /Height ${SIDE} /BitsPerComponent 8 /ColorSpace /DeviceGray`;
const grey = (entries: string, data: Buffer) => stream(`${GREY} ${entries}`, data.toString('latin1'));
const WHOLE_PAGE = '600 0 0 800 0 0 cm';
const SCAN = `q ${WHOLE_PAGE} /Scan Do Q\n`;
const WITH_SCAN = '/Resources << /XObject << /Scan @Scan >> >>';
const tile = (matrix: string) =>
  stream(
    `/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 600 800] /XStep 600 /YStep 800 /Matrix [${matrix}] ${WITH_SCAN}`,
    SCAN,
  );

function pdfOf(content: string, { image = grey('', STRIPES), entries = '' } = {}) {
  const resources = `/Pattern << /Tile @tile /Shifted @shifted >>
    /ExtGState << /Mask << /SMask << /S /Luminosity /G @Form >> >> >>`;
  return buildPdf([{ content, entries, resources, xObjects: '/Scan @Scan /Form @Form /Stencil @Stencil' }], '', {
    objects: {
      Scan: image,
      Form: stream(
        `/Subtype /Form /BBox [0 0 600 800] /Group << /S /Transparency /CS /DeviceGray >> ${WITH_SCAN}`,
        SCAN,
      ),
      Stencil: stream('/Subtype /Image /Width 8 /Height 2 /ImageMask true', '\x7f\x7f'),
      tile: tile('1 0 0 1 0 0'),
      shifted: tile('1 0 0 1 -1200 1600'),
    },
  });
}
const readWithoutOcr = (...spec: Parameters<typeof pdfOf>) => read(pdfOf(...spec), { ocr: false });
const unreadFor = (cause: string) => [{ page: 1, reason: expect.stringContaining(cause) }];

test.each([
  ['with no saved state', `${WHOLE_PAGE} /Scan Do`, ''],
  ['in strips', [0, 200, 400, 600].map((y) => `q 600 0 0 200 0 ${y} cm /Scan Do Q`).join(' '), ''],
  ['in a form', '/Form Do', ''],
  ['as a stencil', `${WHOLE_PAGE} /Stencil Do`, ''],
  ['inline', `${WHOLE_PAGE} BI /W ${SIDE} /H ${SIDE} /BPC 8 /CS /G ID ${STRIPES.toString('latin1')} EI`, ''],
  ['as a pattern', '/Pattern cs /Tile scn 0 0 600 800 re f', ''],
  ['as a pattern that starts elsewhere', '/Pattern cs /Shifted scn 0 0 600 800 re f', ''],
  ['as a soft mask', '/Mask gs 0 0 600 800 re f', ''],
  ['as a stamp', '', '/Annots [<< /Subtype /Stamp /Rect [0 0 600 800] /AP << /N @Form >> >>]'],
])('a scan painted %s is found', async (_, content, entries) => {
  expect((await readWithoutOcr(content, { entries })).unreadPages).toEqual(unreadFor('--no-ocr'));
});

function jpeg(): Buffer {
  const canvas = createCanvas(SIDE, SIDE);
  canvas.getContext('2d').fillRect(0, 0, SIDE / 2, SIDE);
  return canvas.toBuffer('image/jpeg');
}

test.each([
  ['a JPEG of noise', grey('/Filter /DCTDecode', STRIPES)],
  ['a JPEG that is cut short', grey('/Filter /DCTDecode', jpeg().subarray(0, -8))],
  ['a JPEG with no header', grey('/Filter /DCTDecode', jpeg().fill(1, 0, 200))],
  ['a JPEG 2000 of noise', grey('/Filter /JPXDecode', STRIPES)],
  ['a packed image with a hole in it', grey('/Filter /FlateDecode', deflateSync(STRIPES).fill(0, 6, 10))],
  ['an image with rows missing', grey('', STRIPES.subarray(0, 100))],
])('a page that is %s is listed as unread', async (_, image) => {
  expect((await readWithoutOcr(SCAN, { image })).unreadPages).toEqual(unreadFor("can't be decoded"));
});

test('a page whose image is missing is listed as damaged', async () => {
  expect((await readWithoutOcr(SCAN, { image: 'null' })).unreadPages).toEqual(unreadFor('damaged'));
});

test('a comment is not drawn for OCR', async () => {
  const blank = grey('', Buffer.alloc(SIDE * SIDE, 255));
  const withInk = (kind: string) => {
    const objects = {
      Scan: blank,
      ink: stream('/Subtype /Form /BBox [0 0 99 99]', '0 0 99 99 re f'),
      mark: `<< /Subtype /${kind} /Rect [100 100 199 199] /QuadPoints [100 199 199 199 100 100 199 100] /AP << /N @ink >> >>`,
    };
    return read(buildPdf([{ content: SCAN, xObjects: '/Scan @Scan', entries: '/Annots [@mark]' }], '', { objects }), {
      ocr: false,
    });
  };
  expect((await withInk('Highlight')).unreadPages).toEqual([]);
  expect((await withInk('Stamp')).unreadPages).toEqual(unreadFor('--no-ocr'));
});

describe("a scanner's own text", () => {
  const line = (y: number) => text('The power density at 20 cm is 0.0477 mW/cm2 for this channel', 50, y);
  const LAYER = [100, 120, 140, 160].map(line).join('');

  test.each([
    ['over', `${SCAN} 3 Tr ${LAYER}`],
    ['under', LAYER + SCAN],
  ])('%s its picture chooses the page, and stands in unsurely where OCR does not run', async (_, content) => {
    const selectPages = ([first]: string[]) => (first!.includes('power density') ? [1] : []);
    const { pages, unreadPages } = await read(pdfOf(content), { ocr: false, selectPages });
    expect(pages[0]!.words.find(({ text }) => text === '0.0477')).toMatchObject({ ocrConfidence: 0.5 });
    expect(unreadPages).toEqual(unreadFor('--no-ocr'));
  });

  test('is not what invisible text on a letterhead is taken for', async () => {
    const { pages } = await readWithoutOcr(`${SCAN} ${LAYER} 3 Tr ${text('9.99', 50, 300)}`);
    expect(textsOf(pages[0]!)).not.toContain('9.99');
    expect(textsOf(pages[0]!)).toContain('0.0477');
  });
});
