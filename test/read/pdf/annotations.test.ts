import { expect, test } from '@jest/globals';
import { buildPdf, stream, text } from '../pdf-builder.js';
import { read, wordOf, wordsIn } from '../read-helpers.js';

const FONT = '/Resources << /Font << /F << /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
const FIGURE = 'BT /F 10 Tf 2 4 Td (0.0477) Tj ET';
const appearance = (content: string, entries = '/BBox [0 0 60 16]') =>
  stream(`/Subtype /Form ${entries} ${FONT}`, content);
const OBJECTS = {
  figure: appearance(FIGURE),
  onWhite: appearance(`1 g 0 0 60 16 re B 0 g ${FIGURE}`),
  blank: appearance('1 g 0 0 60 16 re f'),
  doubled: appearance('BT /F 20 Tf 104 108 Td (0.0477) Tj ET', '/BBox [100 100 220 132]'),
  turned: appearance(FIGURE, '/BBox [0 0 60 16] /Matrix [0 1 -1 0 0 0]'),
  parent: '<< /FT /Tx /V (0.0477) /DA (/F 10 Tf) >>',
  off: '<< /Type /OCG /Name (Off) >>',
};

/** The annotation covers x from 98 to 158, and y from 188 to 204. */
function pdfOf(annotation: string, { under = '', form = '', page = '' } = {}) {
  const entries = `${page} /Annots [<< /Rect [98 596 158 612] ${annotation} >>]`;
  return buildPdf([{ content: text('Power density limit', 100, 100) + under, entries }], '', {
    catalog: `/AcroForm << /Fields [] ${form} >> /OCProperties << /OCGs [@off] /D << /OFF [@off] >> >>`,
    objects: OBJECTS,
  });
}
const shown = async (...spec: Parameters<typeof pdfOf>) =>
  (await wordsIn(pdfOf(...spec))).replace('Power density limit', '').trim();
const FIELD = '/Subtype /Widget /FT /Tx';

test.each([
  ['a text field', `${FIELD} /V (0.04775) /AP << /N @figure >>`],
  ['a field whose appearance is scaled to fit', `${FIELD} /AP << /N @doubled >>`],
  ['a field with several appearances', `${FIELD} /AS /B /AP << /N << /A @blank /B @figure >> >>`],
  ['a field with no appearance', `${FIELD} /V (0.0477) /DA (/F 10 Tf 0 g)`],
  ['a field whose text is to fit', `${FIELD} /V (0.0477) /DA (/F 0 Tf)`],
  ['a field whose parent has the value', '/Subtype /Widget /Parent @parent'],
  ['a field in UTF-16', `${FIELD} /V <feff0030002e0030003400370037>`],
  ['a list', '/Subtype /Widget /FT /Ch /V (b) /Opt [[(a) (1.0)] [(b) (0.0477)]]'],
  ['a note', '/Subtype /FreeText /Contents (stale) /AP << /N @figure >>'],
  ['a note with no appearance', '/Subtype /FreeText /Contents (0.0477) /DA (/F 10 Tf)'],
  ['a stamp', '/Subtype /Stamp /Contents (Approved) /AP << /N @figure >>'],
])('%s is read where it stands', async (_, annotation) => {
  expect(await shown(annotation)).toBe('0.0477');
  const { box } = wordOf((await read(pdfOf(annotation))).pages[0]!, '0.0477');
  expect(box.left).toBeCloseTo(100);
  expect(Math.abs(box.bottom - 202)).toBeLessThan(2);
});

test.each([
  ...['Text', 'Highlight', 'Popup', 'Underline', 'Ink', 'Link'].map((kind) => [
    `a ${kind} annotation`,
    `/Subtype /${kind} /Contents (0.0477) /AP << /N @figure >>`,
  ]),
  ['a hidden field', `${FIELD} /F 2 /V (0.0477) /AP << /N @figure >>`],
  ['a field that is only printed', `${FIELD} /F 36 /V (0.0477)`],
  ['a password', `${FIELD} /Ff 8192 /V (0.0477)`],
  ['a signature', '/Subtype /Widget /FT /Sig /AP << /N @figure >>'],
  ['a note on a layer that is off', '/Subtype /FreeText /OC @off /AP << /N @figure >>'],
])('%s is not read', async (_, annotation) => {
  expect(await shown(annotation)).toBe('');
});

test.each([
  ['a filled note', '/Subtype /FreeText /AP << /N @onWhite >>', '0.0477'],
  ['a filled note with no appearance', '/Subtype /FreeText /C [1 1 1] /Contents (0.0477)', '0.0477'],
  ['a filled field with no appearance', `${FIELD} /MK << /BG [1] >> /V (0.0477)`, '0.0477'],
  ['a filled rectangle', '/Subtype /Square /IC [1 1 1] /AP << /N @blank >>', ''],
  ['a translucent rectangle', '/Subtype /Square /IC [1 1 0] /CA 0.4 /AP << /N @blank >>', '0.0047'],
  ['a highlight', '/Subtype /Highlight /AP << /N @blank >>', '0.0047'],
])('%s over a figure leaves what is seen', async (_, annotation, seen) => {
  expect(await shown(annotation, { under: text('0.0047', 100, 200) })).toBe(seen);
});

test('a form that asks for new appearances is read from its values, unless a script formats them', async () => {
  const [field, form] = [`${FIELD} /V (0.04775) /AP << /N @figure >>`, '/NeedAppearances true'];
  expect(await shown(field, { form })).toBe('0.04775');
  expect(await shown(`${field} /AA << /F << /S /JavaScript >> >>`, { form })).toBe('0.0477');
});

test('a note is wrapped to its width, and a field is aligned', async () => {
  const note = (await read(pdfOf('/Subtype /FreeText /Contents (Antenna gain is\r2 dBi) /DA (/F 10 Tf)'))).pages[0]!;
  const tops = ['Antenna', 'is', '2', 'dBi'].map((word) => wordOf(note, word).box.top);
  expect(tops.map((top) => Math.round((top - tops[0]!) / 11.5))).toEqual([0, 1, 2, 2]);
  const field = (await read(pdfOf(`${FIELD} /Q 2 /V (20)`))).pages[0]!;
  expect(wordOf(field, '20').box.right).toBeCloseTo(156);
});

test.each([
  ['by its appearance', `${FIELD} /AP << /N @turned >>`],
  ['with no appearance', `${FIELD} /V (0.0477) /MK << /R 90 >>`],
])('a field that is turned %s runs up the page', async (_, annotation) => {
  const { box } = wordOf((await read(pdfOf(`${annotation} /Rect [100 500 116 560]`))).pages[0]!, '0.0477');
  expect(box.bottom).toBeCloseTo(298);
  expect(box.right - box.left).toBeCloseTo(10);
});

test("the frame of a note is no table's rule", async () => {
  expect((await read(pdfOf('/Subtype /FreeText /AP << /N @onWhite >>'))).pages[0]!.rules).toEqual([]);
});
