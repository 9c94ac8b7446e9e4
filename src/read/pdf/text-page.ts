import type { PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import type { Page } from '../../model/page.js';
import { type Matrix, toQuarterTurns } from '../geometry.js';
import { displayTurnsOf, viewportOf } from './document.js';
import { type Drawing, readDrawing } from './drawing.js';
import { readTextLayer, type TextRun } from './text-layer.js';
import { readingTurns, wordsOf } from './words.js';

/** A PDF page whose text has been read. Its words are positioned, and its drawing traced, only when asked for. */
export class TextPage {
  #upright?: { page: Page; toPage: Matrix };
  #drawing?: Promise<Drawing>;

  private constructor(
    private readonly proxy: PDFPageProxy,
    private readonly runs: TextRun[],
    readonly plainText: string,
  ) {}

  static async read(proxy: PDFPageProxy): Promise<TextPage> {
    const { runs, plainText } = await readTextLayer(proxy);
    return new TextPage(proxy, runs, plainText);
  }

  get number(): number {
    return this.proxy.pageNumber;
  }

  /** Its words, without rules. */
  get positioned(): Page {
    return this.upright().page;
  }

  drawing(): Promise<Drawing> {
    return (this.#drawing ??= readDrawing(this.proxy, this.upright().toPage));
  }

  private upright(): { page: Page; toPage: Matrix } {
    if (this.#upright) return this.#upright;
    const displayTurns = displayTurnsOf(this.proxy);
    const turns = readingTurns(this.runs, displayTurns);
    const { width, height, transform } = viewportOf(this.proxy, turns);
    const toPage = transform as unknown as Matrix;
    const turnsToDisplay = toQuarterTurns(displayTurns - turns);
    const words = wordsOf(this.runs, toPage);
    const page: Page = { number: this.number, origin: 'pdf', width, height, words, rules: [], turnsToDisplay };
    return (this.#upright = { page, toPage });
  }
}
