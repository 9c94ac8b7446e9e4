/** Reads scanned pages, and pictures of tables on pages that have text of their own. */
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import type { Box, Page, UnreadPage } from '../../model/page.js';
import { type Matrix, toQuarterTurns, transformBox } from '../geometry.js';
import { withDrawableDocument } from '../pdf/library/painter.js';
import { displayTurnsOf, lacksImage, rasterise, viewportOf } from '../pdf/rasterise.js';
import { type ReadLine, withEngine } from './engine.js';
import { grow, PX_PER_PT } from './raster.js';
import { holdsWriting, isBlank, looksLikeTable } from './sheet-kind.js';
import { prepareSheet, readWords, type Sheet, turnUpright } from './sheet.js';
import { measureSkewRad } from './skew.js';

type Content = Pick<Page, 'words' | 'rules'>;

/** What OCR asks of, and tells, the reader that uses it. */
export interface OcrHost {
  /** Why OCR may not be used now, if it may not. */
  refusal: () => string | undefined;
  onUse: () => void;
  /** Where to list what may hold results and was not read. */
  unreadPages: UnreadPage[];
}

/** A page to read, or to read a picture of. */
export interface OcrTarget {
  number: number;
  /** The annotations to leave undrawn. */
  remarkIds: string[];
  hasDamagedImage: boolean;
}

const A4_AREA_PT2 = 595 * 842;
/** Tilt shows as well in a small picture. */
const SKEW_SCALE = 0.3;
const PICTURE_MARGIN_PT = 2;
const MIN_LEGIBILITY = 0.2;
const SCAN = 'The page is a scan or has no usable text';
const PICTURE = 'The page has a table pasted as a picture';
const UNDECODABLE = "its image is damaged or can't be decoded. Get a new copy of the file.";

/** Stops the reading of one page. The message ends a sentence that begins with what the page is. */
class NotRead extends Error {}

/** Photographs saved as PDF claim pages of any size, so every page is drawn as large as an A4 one. */
function pxPerPtOf({ width, height }: { width: number; height: number }): number {
  return PX_PER_PT * Math.sqrt(A4_AREA_PT2 / (width * height));
}

/** Each method gives nothing for what holds no text, and nothing for what it lists as unread. */
export class Ocr {
  constructor(
    private readonly document: PDFDocumentProxy,
    private readonly readLine: ReadLine,
    private readonly host: OcrHost,
  ) {}

  readScan(target: OcrTarget): Promise<Page | undefined> {
    const { number } = target;
    return this.onPage(target, SCAN, async (proxy) => {
      const turns = displayTurnsOf(proxy);
      const { width, height } = viewportOf(proxy, turns);
      const pxPerPt = pxPerPtOf({ width, height });
      const area = { left: 0, top: 0, right: width, bottom: height };
      const preview = await rasterise(proxy, { turns, area, pxPerPt: pxPerPt * SKEW_SCALE });
      if (target.hasDamagedImage || lacksImage(proxy)) throw new NotRead(UNDECODABLE);
      if (isBlank(preview)) return undefined;
      this.claim();

      const skewRad = measureSkewRad(preview);
      const sheet = prepareSheet(await rasterise(proxy, { turns, area, pxPerPt, skewRad }));
      const upright = await turnUpright(sheet, this.readLine);
      if (upright.legibility < MIN_LEGIBILITY) {
        if (!holdsWriting(preview, upright)) return undefined;
        throw new NotRead('OCR could not make it out. Ask for the original PDF, or a sharper scan.');
      }
      const size = upright.turns % 2 === 0 ? { width, height } : { width: height, height: width };
      const content = await this.contentOf(upright, pxPerPt, area);
      return { number, origin: 'ocr', ...size, ...content, turnsToDisplay: toQuarterTurns(-upright.turns), skewRad };
    });
  }

  readPicture(target: OcrTarget, page: Page, picture: Box): Promise<Content | undefined> {
    return this.onPage(target, PICTURE, async (proxy) => {
      const turns = toQuarterTurns(displayTurnsOf(proxy) - page.turnsToDisplay);
      const { left, top, right, bottom } = grow(picture, PICTURE_MARGIN_PT);
      const area = {
        left: Math.max(0, left),
        top: Math.max(0, top),
        right: Math.min(page.width, right),
        bottom: Math.min(page.height, bottom),
      };
      const pxPerPt = pxPerPtOf(page);
      const raster = await rasterise(proxy, { turns, area, pxPerPt });
      if (target.hasDamagedImage || (lacksImage(proxy) && isBlank(raster))) throw new NotRead(UNDECODABLE);
      const sheet = prepareSheet(raster);
      if (!looksLikeTable(sheet)) return undefined;
      this.claim();
      return this.contentOf(sheet, pxPerPt, area);
    });
  }

  private claim(): void {
    const refusal = this.host.refusal();
    if (refusal) throw new NotRead(refusal);
    this.host.onUse();
  }

  private async contentOf(sheet: Sheet, pxPerPt: number, area: Box): Promise<Content> {
    const toPage: Matrix = [1 / pxPerPt, 0, 0, 1 / pxPerPt, area.left, area.top];
    const words = await readWords(sheet, this.readLine);
    return {
      words: words.map((word) => ({ ...word, box: transformBox(toPage, word.box) })),
      rules: sheet.rules.map((rule) => transformBox(toPage, rule)),
    };
  }

  private async onPage<Result>(
    { number, remarkIds }: OcrTarget,
    subject: string,
    read: (proxy: PDFPageProxy) => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    for (const id of remarkIds) this.document.annotationStorage.setValue(id, { noView: true });
    const proxy = await this.document.getPage(number);
    try {
      return await read(proxy);
    } catch (error) {
      const why = error instanceof NotRead ? error.message : `OCR failed (${String(error)}). Ask for the original PDF.`;
      this.host.unreadPages.push({ page: number, reason: `${subject}, and ${why}` });
      return undefined;
    } finally {
      proxy.cleanup();
    }
  }
}

/** Opens the PDF again, this time with its images, and lends `use` the means to read them. */
export function withOcr<Result>(bytes: Uint8Array, host: OcrHost, use: (ocr: Ocr) => Promise<Result>): Promise<Result> {
  return withDrawableDocument(bytes, (document) => withEngine((readLine) => use(new Ocr(document, readLine, host))));
}
