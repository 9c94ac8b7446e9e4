import { describe, expect, test } from '@jest/globals';
import { box, buildPdf, stream, text } from '../pdf-builder.js';
import { read, wordsIn } from '../read-helpers.js';

const TITLE = text('Power density limit', 100, 100);
/** From x = 100 to 130.6, on the baseline y = 200. */
const FIGURE = text('0.0477', 100, 200);
const AROUND = box(95, 188, 45, 16);
const ON_FIGURE = 'q 45 0 0 16 95 596 cm';

const image = (entries = '') =>
  stream(`/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray ${entries}`, '\xff');
const form = (content: string, entries = '') => stream(`/Subtype /Form /BBox [0 0 600 800] ${entries}`, content);
const FONT = '/Resources << /Font << /F << /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
const tint = (full: string) =>
  `[/Separation /Spot /DeviceRGB << /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 1 1] /C1 [${full}] >>]`;

const RESOURCES = `
  /ExtGState << /Clear << /ca 0 >> /Half << /ca 0.5 >> /Solid << /ca 1 >> /Multiply << /BM /Multiply >> >>
  /ColorSpace << /Spot ${tint('0 0 1')} /Palette [/Indexed /DeviceRGB 1 <000000ffffff>] /Profile [/ICCBased @profile] >>
  /Shading << /Fade << /ShadingType 2 /ColorSpace /DeviceGray >> >>
  /Properties << /On @on /Off @off /Printed @printed
    /Both << /Type /OCMD /OCGs [@on @off] /P /AllOn >> /Either << /Type /OCMD /OCGs [@on @off] >>
    /NotOn << /Type /OCMD /VE [/Not @on] >> /OnNotOff << /Type /OCMD /VE [/And @on [/Not @off]] >> >>`;
const FORMS_AND_IMAGES = {
  Pixel: image(),
  Masked: image('/SMask @Pixel'),
  Cover: form(`1 g ${AROUND} f`),
  Group: form(`/Solid gs 1 g ${AROUND} f`, '/Group << /S /Transparency >>'),
  Small: stream(`/Subtype /Form /BBox [0 0 50 50] ${FONT}`, FIGURE),
  Layered: form(FIGURE, '/OC @off'),
  Endless: form(`${FIGURE} /Endless Do`),
};
const OBJECTS = {
  ...FORMS_AND_IMAGES,
  profile: stream('/N 3', ''),
  on: '<< /Type /OCG /Name (On) >>',
  off: '<< /Type /OCG /Name (Off) >>',
  printed: '<< /Type /OCG /Name (Print only) /Usage << /View << /ViewState /OFF >> >> >>',
};

function pdfOf(content: string, layers = '/OFF [@off]') {
  const xObjects = Object.keys(FORMS_AND_IMAGES)
    .map((name) => `/${name} @${name}`)
    .join(' ');
  return buildPdf([{ content: TITLE + content, resources: RESOURCES, xObjects }], '', {
    catalog: `/OCProperties << /OCGs [@on @off @printed] /D << ${layers} >> >>`,
    objects: OBJECTS,
  });
}
const shown = async (content: string, layers?: string) =>
  (await wordsIn(pdfOf(content, layers))).replace('Power density limit', '').trim();
const onLayer = (name: string, content: string) => `/OC /${name} BDC ${content} EMC\n`;

test.each([
  ['in the invisible mode', `3 Tr ${FIGURE}`],
  ['that only clips', `q 7 Tr ${FIGURE} Q ${box(300, 300, 50, 50)} f`],
  ['with no opacity', `/Clear gs ${FIGURE}`],
  ['too small to see', text('0.0477', 100, 200, 0.2)],
  ['white in grey', `1 g ${FIGURE}`],
  ['nearly white in RGB', `0.99 1 0.99 rg ${FIGURE}`],
  ['white in CMYK', `0 0 0 0 k ${FIGURE}`],
  ['white in a spot colour', `/Spot cs 0 scn ${FIGURE}`],
  ['white in a palette', `/Palette cs 1 sc ${FIGURE}`],
  ['white in a colour profile', `/Profile cs 1 1 1 scn ${FIGURE}`],
  ['outlined in white', `1 Tr 1 G ${FIGURE}`],
  ['white on a white box on a dark one', `${AROUND} f 1 g ${AROUND} f ${FIGURE}`],
  ['black on black', `${AROUND} f ${FIGURE}`],
  ['outside the clip', `${box(300, 300, 50, 50)} W n ${FIGURE}`],
  ['in a hole in the clip', `0 0 600 800 re ${AROUND} W* n ${FIGURE}`],
  ['outside the bounds of its form', '/Small Do'],
  ['off the page', text('0.0477', 700, 200)],
  ['under a white box', `${FIGURE} 1 g ${AROUND} f`],
  ['under a black box', `${FIGURE} ${AROUND} f`],
  ['under a box drawn line by line', `${FIGURE} 1 g 95 596 m 140 596 l 140 612 l 95 612 l h f`],
  ['under a rounded shape', `${FIGURE} 1 g 90 604 m 90 630 140 630 140 604 c 140 580 90 580 90 604 c f`],
  ['under a broad white stroke', `${FIGURE} 1 G 14 w 95 603 m 140 603 l S`],
  ['under a box in a form', `${FIGURE} /Cover Do`],
  ['under a small image', `${FIGURE} ${ON_FIGURE} /Pixel Do Q`],
  ['under an inline image', `${FIGURE} ${ON_FIGURE} BI /W 1 /H 1 /BPC 8 /CS /G ID \xff EI Q`],
  ['on a layer that is off', onLayer('Off', FIGURE)],
  ['in a section within such a layer', onLayer('Off', `/P << /MCID 0 >> BDC EMC ${onLayer('On', FIGURE)}`)],
  ['on a layer that is only printed', onLayer('Printed', FIGURE)],
  ['that needs two layers', onLayer('Both', FIGURE)],
  ['that needs a layer to be off', onLayer('NotOn', FIGURE)],
  ['in a form on a layer that is off', '/Layered Do'],
  ['struck through', `${FIGURE} ${box(100, 197, 30.6, 0.5)} f`],
  ['struck through twice', `${FIGURE} 0.3 w 100 602 m 130.6 602 l 100 603.5 m 130.6 603.5 l S`],
])('text %s is left out', async (_, content) => {
  expect(await shown(content)).toBe('');
});

test.each([
  ['white on a dark box', `0 0 0.5 rg ${AROUND} f 1 g ${FIGURE}`],
  ['white on an image', `${ON_FIGURE} /Pixel Do Q 1 g ${FIGURE}`],
  ['white on a gradient', `q ${AROUND} W n /Fade sh Q 1 g ${FIGURE}`],
  ['white with a black outline', `2 Tr 1 g ${FIGURE}`],
  ['pale grey', `0.85 g ${FIGURE}`],
  ['in a spot colour', `/Spot cs 1 scn ${FIGURE}`],
  ['filled through itself', `q 7 Tr ${FIGURE} ${AROUND} f Q`],
  ['on shading', `0.8 g ${AROUND} f 0 g ${FIGURE}`],
  ['after an invisible mode is undone', `q 3 Tr Q ${FIGURE}`],
  ['under a translucent box', `${FIGURE} /Half gs 1 1 0 rg ${AROUND} f`],
  ['under a translucent group', `${FIGURE} /Half gs /Group Do`],
  ['under a highlighter', `${FIGURE} /Multiply gs 1 1 0 rg ${AROUND} f`],
  ['under a masked image', `${FIGURE} ${ON_FIGURE} /Masked Do Q`],
  ['within a frame', `${FIGURE} ${box(90, 183, 55, 26)} ${AROUND} f*`],
  ['crossed by a longer line', `${FIGURE} ${box(90, 196, 80, 1)} f`],
  ['underlined', `${FIGURE} ${box(100, 201, 30.6, 0.5)} f`],
  ['overlined', `${FIGURE} ${box(100, 191, 30.6, 0.5)} f`],
  ['beside a box that is clipped away', `${FIGURE} ${box(300, 300, 50, 50)} W n 1 g 0 0 600 800 re f`],
  ['under a box on a layer that is off', FIGURE + onLayer('Off', `1 g ${AROUND} f`)],
  ['with its foot cut off by a tight cell', `${box(95, 188, 45, 9)} W n ${FIGURE}`],
  ['on a layer that is on', onLayer('On', FIGURE)],
  ['after a layer that is off', onLayer('Off', '') + FIGURE],
  ['that needs either layer', onLayer('Either', FIGURE)],
  ['whose condition holds', onLayer('OnNotOff', FIGURE)],
  ['in a form that holds itself', '/Endless Do'],
])('text %s is read', async (_, content) => {
  expect(await shown(content)).toBe('0.0477');
});

test('where layers are off by default, only those listed are on', async () => {
  expect(await shown(onLayer('Off', FIGURE) + onLayer('On', text('20', 100, 300)), '/BaseState /OFF /ON [@on]')).toBe(
    '20',
  );
});

test('a cover or a clip takes only the characters that it hides', async () => {
  // In Helvetica, "S=" is 12.51 pt wide and "0.0477" is 30.58.
  expect(await shown(`${text('S=0.0477mW', 100, 200)} 1 g ${box(112.5, 188, 30.6, 16)} f`)).toBe('S= mW');
  expect(await shown(`${box(95, 188, 30, 16)} W n ${FIGURE}`)).toBe('0.047');
});

test('the rules of a hidden layer are left out', async () => {
  expect((await read(pdfOf(onLayer('Off', '100 590 m 400 590 l S')))).pages[0]!.rules).toEqual([]);
});

describe('a covered figure', () => {
  const notesWith = async (onTop: string) => (await read(pdfOf(`${FIGURE} 1 g ${AROUND} f 0 g ${onTop}`))).notes;

  test('that differs from the one on top gets a note, with its place', async () => {
    expect(await notesWith(text('0.0047', 101, 201))).toEqual([
      {
        rule: 'covered-figure',
        message: expect.stringContaining('shows 0.0047 on top of 0.0477'),
        page: 1,
        box: {
          left: expect.closeTo(100 / 600),
          top: expect.closeTo(192 / 800),
          right: expect.closeTo(130.6 / 600),
          bottom: expect.closeTo(202 / 800),
        },
      },
    ]);
  });

  test.each([
    ['the same value', text('0.04770', 100, 200)],
    ['nothing', text('0.0047', 100, 212)],
  ])('with %s on top gets none', async (_, onTop) => {
    expect(await notesWith(onTop)).toBeUndefined();
  });
});

test.each([
  ['upright', ''],
  ['sideways', '0 1 -1 0 900 0 cm'],
  ['upside down', '-1 0 0 -1 600 800 cm'],
])('a printed tracked change that is %s reads as accepted, and leaves no rule', async (_, turn) => {
  // In Helvetica, "G=" is 13.62 pt wide and "3.0" is 13.9.
  const content = `${turn} ${text('The gain G=3.05.0 dBi', 58.3, 300)} ${box(113.6, 297, 13.9, 0.5)} f`;
  const [page] = (await read(buildPdf([content]))).pages;
  expect(page!.words.map((word) => word.text).join(' ')).toBe('The gain G= 5.0 dBi');
  expect(page!.rules).toEqual([]);
});
