import { createCanvas, loadImage } from '@napi-rs/canvas';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { readSource, renderPages } from '../../src/read/index.js';
import { sample } from '../cli/harness.js';
import { buildPdf, PAGE_HEIGHT, PAGE_WIDTH, place } from '../read/pdf-builder.js';

export const FAULTY_PDF = sample('body-camera-verdict-reversed.pdf');
export const SAMPLE_FILING = 'filing';
export const DRAFTS = {};

const SCAN_WIDTH_PX = 1700;

/** The first page of a PDF as a picture, with no text. */
export async function scanOf(pdf: Uint8Array) {
  const [{ bytes, widthPx: width, heightPx: height }] = await renderPages(pdf, [1], {
    widthPx: SCAN_WIDTH_PX,
    quality: 95,
  });
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').drawImage(await loadImage(bytes), 0, 0);
  const picture = { bytes: canvas.toBuffer('image/jpeg', 80), width, height };
  return buildPdf([{ content: place(0, 0, PAGE_WIDTH, PAGE_HEIGHT), picture }]);
}

/** The text of each page. */
export async function textOfPdf(pdf: Uint8Array) {
  let texts: string[] = [];
  const selectPages = (pageTexts: string[]) => ((texts = pageTexts), []);
  await readSource(pdf, { name: 'printed.pdf', limits: DEFAULT_LIMITS, ocr: false, selectPages });
  return texts;
}
