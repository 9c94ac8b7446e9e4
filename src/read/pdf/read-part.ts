/** One pass over the pages of one PDF, in which a page that can't be read is listed and costs the others nothing. */
import { range } from '../../model/lists.js';
import type { Box, Page, ReadingNote, UnreadPage } from '../../model/page.js';
import { centreOf, contains } from '../geometry.js';
import type { Ocr, OcrHost, OcrTarget } from '../ocr/index.js';
import type { ReadRequest } from '../request.js';
import { PageTracer } from './content/index.js';
import { coveredFigureNotes } from './covered-figures.js';
import { isDamagedImage } from './damaged-pictures.js';
import type { PdfFile } from './document.js';
import { TextPage } from './text-page.js';
import { isScanUnderLayer, possibleTablePictures, scanTest } from './ocr-candidates.js';
import { plainTextOf } from './words.js';

/** Pages are numbered within the part. */
export interface PartContent {
  pages: Page[];
  extraPages: Page[];
  unreadPages: UnreadPage[];
  notes: ReadingNote[];
  /** False where every page is lost. */
  hasPages: boolean;
}

export type Selection = Pick<ReadRequest, 'selectPages' | 'selectExtraPages' | 'isTextEnough'>;
export type OcrAllowance = Pick<OcrHost, 'refusal' | 'onUse'>;

const DAMAGED_PAGE = 'The page is damaged. Get a new copy of the file.';
const XFA_FORM =
  'The file is an XFA form, whose content only Adobe Reader shows. Open it there, print it to a new PDF, and audit that.';
/** A scanner doesn't say which of its digits are guesses, so none is sure enough to accuse. */
const SCAN_LAYER_CONFIDENCE = 0.5;

/** Its pages hold only a notice for viewers that can't show the form. */
function isXfaOnly({ catalog, document: { formInfo } }: PdfFile): boolean {
  return formInfo.hasXfa && (catalog.get('NeedsRendering') === true || !formInfo.hasAcroForm);
}

/** The page with what a scanner made of its pictures, other than those that have been read afresh. */
function withScanLayer(page: TextPage, readAfresh: Box[] = []): Page {
  const layer = page
    .wordsOf(page.text.scanLayer)
    .filter((word) => !readAfresh.some((box) => contains(box, centreOf(word.box))))
    .map((word) => ({ ...word, ocrConfidence: SCAN_LAYER_CONFIDENCE }));
  return { ...page.positioned, words: page.positioned.words.concat(layer) };
}

function ocrTarget({ number, traced, marks, pictures }: TextPage, area?: Box): OcrTarget {
  const images = marks.pictures.filter((_, index) => !area || contains(area, centreOf(pictures[index] as Box)));
  const hasDamagedImage = images.some(({ data }) => data && isDamagedImage(data));
  return { number, remarkIds: traced.remarkIds, hasDamagedImage };
}

export class PartReading {
  private readonly unreadPages: UnreadPage[] = [];
  private skipsPictures = false;

  constructor(
    private readonly file: PdfFile,
    private readonly allowance: OcrAllowance,
    private readonly onScanPage: ReadRequest['onScanPage'],
  ) {}

  async read({ selectPages, selectExtraPages, isTextEnough }: Selection): Promise<PartContent> {
    if (isXfaOnly(this.file)) this.unreadPages.push({ page: 1, reason: XFA_FORM });
    const opened = await this.openPages();
    const isScan = scanTest(opened);
    const textPages = opened.filter((page) => !isScan(page));

    const texts = range(1, this.file.document.numPages).map(() => '');
    for (const { number, plainText, text } of textPages) texts[number - 1] = plainText + plainTextOf(text.scanLayer);
    this.skipsPictures = isTextEnough?.(texts) ?? false;
    const scans = await this.readScans(opened.filter((page) => !textPages.includes(page)));
    for (const { number, words } of scans) texts[number - 1] = words.map(({ text }) => text).join(' ');
    const among = <Item extends { number: number }>(numbers: Set<number>, items: Item[]): Item[] =>
      items.filter(({ number }) => numbers.has(number));
    const byNumber = (one: Page, other: Page): number => one.number - other.number;

    const selected = new Set(selectPages(texts));
    const chosen = among(selected, textPages);
    const pages = [...among(selected, scans), ...(await this.withPictureText(chosen))].sort(byNumber);
    const extra = new Set(selectExtraPages?.(texts));
    const extraPages = [...among(extra, scans), ...among(extra, textPages).map((page) => withScanLayer(page))].sort(
      byNumber,
    );
    const notes = chosen.flatMap((page) => coveredFigureNotes(page.wordsOf(page.text.covered), page.positioned));
    const unreadPages = this.unreadPages.sort((one, other) => one.page - other.page);
    return { pages, extraPages, unreadPages, notes, hasPages: opened.length > 0 };
  }

  private async openPages(): Promise<TextPage[]> {
    const tracer = new PageTracer(this.file);
    const pages: TextPage[] = [];
    for (const number of range(1, this.file.document.numPages)) {
      const traced = await tracer.trace(number).catch(() => undefined);
      if (traced) pages.push(new TextPage(number, traced));
      if (!traced || traced.marks.isDamaged) this.unreadPages.push({ page: number, reason: DAMAGED_PAGE });
    }
    return pages;
  }

  /** Adds to the words of each page what its pictures say. */
  private async withPictureText(textPages: TextPage[]): Promise<Page[]> {
    const typed = textPages.filter((page) => !isScanUnderLayer(page));
    const pictures = typed.flatMap((page) => possibleTablePictures(page).map((box) => ({ page, box })));
    const contents = await this.byOcr(pictures, (ocr, { page, box }) =>
      ocr.readPicture(ocrTarget(page, box), page.positioned, box),
    );
    const pages = typed.map((page) => {
      const read = pictures.flatMap(({ page: own, box }, index) => {
        const content = own === page && contents[index];
        return content ? [{ box, ...content }] : [];
      });
      const { words, rules } = withScanLayer(
        page,
        read.map(({ box }) => box),
      );
      return {
        ...page.positioned,
        words: words.concat(read.flatMap((content) => content.words)),
        rules: rules.concat(read.flatMap((content) => content.rules)),
      };
    });
    return [...pages, ...(await this.readScans(textPages.filter(isScanUnderLayer)))];
  }

  /** Where OCR gives nothing, the scanner's own reading is better than none. */
  private async readScans(scans: TextPage[]): Promise<Page[]> {
    const pages = await this.byOcr(scans, (ocr, scan) => {
      this.onScanPage?.(scan.number, scans.indexOf(scan), scans.length);
      return ocr.readScan(ocrTarget(scan));
    });
    return scans.flatMap((scan, index) => pages[index] ?? (scan.text.scanLayer.length > 0 ? withScanLayer(scan) : []));
  }

  private async byOcr<Job, Result>(jobs: Job[], run: (ocr: Ocr, job: Job) => Promise<Result>): Promise<Result[]> {
    if (jobs.length === 0 || this.skipsPictures) return [];
    const { withOcr } = await import('../ocr/index.js');
    return withOcr(this.file.bytes, { ...this.allowance, unreadPages: this.unreadPages }, async (ocr) => {
      const results: Result[] = [];
      for (const job of jobs) results.push(await run(ocr, job));
      return results;
    });
  }
}
