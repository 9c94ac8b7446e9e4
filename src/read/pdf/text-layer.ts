import type { PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import type { TextContent } from 'pdfjs-dist/types/src/display/api.js';
import type { Matrix } from '../geometry.js';
import { plainSymbols } from '../symbols.js';

/** Characters drawn in one font along one baseline. */
export interface TextRun {
  text: string;
  /** From the run's own em square, which starts on its baseline, to PDF user space. */
  matrix: Matrix;
  widthPt: number;
  isMonospace: boolean;
}

export interface TextLayer {
  runs: TextRun[];
  plainText: string;
}

export async function readTextLayer(page: PDFPageProxy): Promise<TextLayer> {
  // pdf.js's own normalising would run ahead of `plainSymbols`, and turns µ into a Greek letter.
  const { items, styles }: TextContent = await page.getTextContent({ disableNormalization: true });
  const runs: TextRun[] = [];
  let text = '';
  for (const item of items) {
    if (!('str' in item)) continue;
    text += item.hasEOL ? `${item.str}\n` : item.str;
    if (item.str === '') continue;
    runs.push({
      text: item.str,
      matrix: item.transform as unknown as Matrix,
      widthPt: item.width,
      isMonospace: styles[item.fontName]?.fontFamily === 'monospace',
    });
  }
  return { runs, plainText: plainSymbols(text) };
}
