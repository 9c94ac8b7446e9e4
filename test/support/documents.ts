import { createCanvas, loadImage } from '@napi-rs/canvas';
import { DEFAULT_LIMITS } from '../../src/model/options.js';
import { readSource, renderPages } from '../../src/read/index.js';
import { sample } from '../cli/harness.js';
import { docx, paragraph, row, sheetData, table, xlsx } from '../read/office-builder.js';
import { buildPdf, PAGE_HEIGHT, PAGE_WIDTH, place } from '../read/pdf-builder.js';

export const FAULTY_PDF = sample('body-camera-verdict-reversed.pdf');
export const SAMPLE_FILING = 'filing-soil-probe';

const HEADING = 'RF exposure evaluation under KDB 447498 D01: SAR test exclusion';
/** (10 mW / 10 mm) × √2.450 GHz is 1.565. */
const ROWS = [
  ['Frequency (MHz)', 'Max tune-up power (dBm)', 'Max tune-up power (mW)', 'Distance (mm)', 'Result', 'Limit'],
  ['2450', '10.00', '10.00', '10', '1.265', '3.0'],
];
export const DRAFTS = {
  'exhibit.docx': docx([paragraph(HEADING), table(...ROWS.map((cells) => row(...cells)))]),
  'exhibit.xlsx': xlsx({ Exposure: sheetData([[HEADING], [], ...ROWS]) }),
  'exhibit.csv': [HEADING, '', ...ROWS].join('\n'),
};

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
