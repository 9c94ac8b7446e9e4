import { readFileSync } from 'node:fs';
import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFNumber,
  type PDFRef,
  PDFString,
} from '@cantoo/pdf-lib';
import { describe, expect, test } from '@jest/globals';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { sha256 } from '../../src/model/digest.js';
import type { Check } from '../../src/model/result.js';
import { annotatePdf } from '../../src/pipeline/annotate.js';
import { auditBytes } from '../../src/pipeline/audit.js';
import { renderPages } from '../../src/read/index.js';
import { hasComments } from '../../src/report/pdf/comments.js';
import { buildPdf, PAGE_HEIGHT, PAGE_WIDTH, place, text } from '../read/pdf-builder.js';
import { check, documentResult, doubt, faulty, hiddenFailure } from './builders.js';

const SAMPLE = readFileSync('samples/body-camera-verdict-reversed.pdf');
const EXHIBIT = [
  text('RF exposure evaluation: MPE at 2437 MHz. EIRP = 200 mW, distance = 20 cm.', 90, 170),
  text('Power density S = 200 / (4 * 3.1416 * 20^2) =', 90, 200),
  text('0.3979 mW/cm2', 300, 200),
  text('Limit = 1.0 mW/cm2', 90, 230),
].join('');
const PLACE = { text: '2.22', page: 1, box: { left: 0.1, right: 0.2, top: 0.3, bottom: 0.35 } };

const resultOf = (bytes: Uint8Array, ...checks: Check[]) =>
  documentResult({ checks, source: { format: 'pdf', sha256: sha256(bytes) } });
const markUp = (bytes: Uint8Array, ...checks: Check[]) => annotatePdf(resultOf(bytes, ...checks), bytes);

async function annotationsOf(bytes: Uint8Array) {
  const pdf = await PDFDocument.load(bytes);
  const entries = pdf.getPage(0).node.Annots()!.asArray();
  return entries
    .map((ref) => pdf.context.lookup(ref, PDFDict))
    .filter((fields) => fields.has(PDFName.of('Contents')))
    .map((fields) => ({
      type: String(fields.get(PDFName.of('Subtype'))),
      says: fields.lookup(PDFName.of('Contents'), PDFString, PDFHexString).decodeText(),
      corners: fields
        .lookupMaybe(PDFName.of('QuadPoints'), PDFArray)
        ?.asArray()
        .map((value) => Math.round((value as PDFNumber).asNumber())),
    }));
}

async function auditsAsItsOriginal(bytes: Uint8Array) {
  const before = structuredClone(bytes);
  const result = await auditBytes(bytes, 'a.pdf');
  // Whether OCR is sure enough of the number to raise it is not this test's concern.
  const raised = result.checks.filter(({ outcome }) => outcome !== 'agree').map(({ stated }) => doubt({ stated }));
  const copy = await annotatePdf({ ...result, checks: raised, conclusion: undefined }, bytes);
  const again = await auditBytes(copy, 'a.pdf');
  expect(Buffer.compare(bytes, before)).toBe(0);
  expect(again).toEqual({ ...result, source: { ...result.source, sha256: sha256(copy) } });
  return copy;
}

describe('the comments', () => {
  test('give the stated and expected values, the working and the clause, and ask a doubt', async () => {
    const [finding, question] = await annotationsOf(
      await markUp(
        SAMPLE,
        doubt({ stated: PLACE }),
        { ...hiddenFailure, stated: PLACE, citation: 'KDB 447498' },
        check(),
      ),
    );
    expect(finding).toMatchObject({ type: '/Highlight' });
    expect(finding!.says).toMatch(
      /^Discrepancy: .*Stated: 2\.22\nExpected: 3\.418\nWorking: \(7\.08 mW \/ 5 mm\) × √5\.825.*Reference: KDB 447498/s,
    );
    expect(question!.says).toMatch(/^Question: .*Should 0\.0318 be 0\.199\?.*Uncertain: No distance/s);
  });

  test("keep a document's text as text", async () => {
    const message = ') /Subtype /Link \\ 報告 >> endobj';
    const annotations = await annotationsOf(await markUp(SAMPLE, { ...hiddenFailure, stated: PLACE, message }));
    expect(annotations).toMatchObject([{ type: '/Highlight', says: expect.stringContaining(message) }]);
  });

  test("that have no box on the file's own pages are notes on its first", async () => {
    const places = [{ text: '1' }, { ...PLACE, page: 2 }];
    const annotations = await annotationsOf(await markUp(SAMPLE, ...places.map((stated) => doubt({ stated }))));
    expect(annotations).toMatchObject([{ type: '/Text' }, { type: '/Text', says: expect.stringContaining('page 2') }]);
  });

  test("join the document's own, and are not added twice", async () => {
    const own = '/Annots [<< /Subtype /Text /Rect [0 0 9 9] /Contents (Mine) >>]';
    const once = await markUp(buildPdf([{ content: '', entries: own }]), doubt({ stated: PLACE }));
    const twice = await markUp(once, doubt({ stated: PLACE }));
    expect((await annotationsOf(twice)).map(({ says }) => says.slice(0, 4))).toEqual(['Mine', 'Ques']);
  });

  test('are only for a PDF with a finding or a doubt', () => {
    const results = [resultOf(SAMPLE, doubt()), resultOf(SAMPLE, check()), faulty];
    expect(results.map(hasComments)).toEqual([true, false, false]);
  });
});

/** In Helvetica at 10 points, "0.3979" is 30.6 wide. Its baseline starts at (300, 600) of the page's own space. */
function expectOnTheNumber(corners: number[]) {
  const wanted = [300, 608, 331, 608, 300, 598, 331, 598];
  expect(wanted.filter((value, index) => !(Math.abs(value - corners[index]!) <= 2))).toEqual([]);
}

test.each([
  '',
  '/Rotate 90',
  '/Rotate 180',
  '/Rotate -90',
  '/CropBox [20 300 590 790]',
  '/Rotate 90 /CropBox [-50 300 590 900]',
])('the highlight lies on its number, the right way up, on a page with "%s"', async (entries) => {
  const copy = await auditsAsItsOriginal(buildPdf([{ content: EXHIBIT, entries }]));
  expectOnTheNumber((await annotationsOf(copy))[0]!.corners!);
});

/** pdf-lib encrypts only streams, so a string outside an object stream has to be encrypted for it. */
function encryptTitle({ context }: PDFDocument, title: string) {
  const info = context.trailerInfo.Info as PDFRef;
  const encrypted = context.security!.getEncryptFn(info.objectNumber, info.generationNumber)(Buffer.from(title));
  const escaped = [...encrypted].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  context.assign(info, context.obj({ Title: PDFString.of(escaped) }));
}

describe('the copy', () => {
  test('of a scan audits as the scan does', async () => {
    const page = (await renderPages(buildPdf([EXHIBIT]), [1], { widthPx: 1800, quality: 95 }))[0]!;
    const canvas = createCanvas(page.widthPx, page.heightPx);
    canvas.getContext('2d').drawImage(await loadImage(Buffer.from(page.bytes)), 0, 0);
    const picture = { bytes: await canvas.encode('jpeg', 90), width: page.widthPx, height: page.heightPx };
    const scan = buildPdf([{ content: place(0, 0, PAGE_WIDTH, PAGE_HEIGHT), picture }]);
    expectOnTheNumber((await annotationsOf(await auditsAsItsOriginal(scan)))[0]!.corners!);
  }, 180_000);

  test.each([true, false])(
    'of a PDF with an empty password opens, and keeps its title (%#)',
    async (useObjectStreams) => {
      const pdf = await PDFDocument.load(SAMPLE);
      const title = 'Annex a) \\ MPE';
      pdf.setTitle(title);
      pdf.encrypt({ userPassword: '', ownerPassword: 'owner' });
      if (!useObjectStreams) encryptTitle(pdf, title);
      const copy = await auditsAsItsOriginal(await pdf.save({ useObjectStreams }));
      expect(await annotationsOf(copy)).toHaveLength(1);
      expect((await PDFDocument.load(copy)).getTitle()).toBe(title);
    },
  );

  test('of a signed PDF starts with the signed bytes', async () => {
    const pdf = await PDFDocument.load(SAMPLE);
    pdf.catalog.set(PDFName.of('AcroForm'), pdf.context.obj({ Fields: [], SigFlags: 3 }));
    const signed = await pdf.save();
    const copy = await auditsAsItsOriginal(signed);
    expect(Buffer.compare(copy.subarray(0, signed.length), signed)).toBe(0);
    expect(await annotationsOf(copy)).toHaveLength(1);
  });

  test('is refused, with the cause, for a file that has changed or is no PDF', async () => {
    await expect(annotatePdf(resultOf(SAMPLE, doubt()), SAMPLE.subarray(1))).rejects.toThrow('has changed');
    await expect(markUp(Buffer.from('%PDF-1.7 cut short'), doubt())).rejects.toThrow('could not be marked up');
  });
});
