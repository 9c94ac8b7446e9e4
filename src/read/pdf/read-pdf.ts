import type { PDFDocumentProxy } from 'pdfjs-dist/build/pdf.mjs';
import { UnreadableError } from '../../model/errors.js';
import type { Box, Page, Source, UnreadPage } from '../../model/page.js';
import type { Ocr } from '../ocr/index.js';
import type { ReadRequest } from '../request.js';
import { DAMAGED_PDF, withDocument } from './document.js';
import { damagedPagesDuring } from './patches/damaged-pages.js';
import { TextPage } from './text-page.js';
import { hasRoomForPicture, isScanUnderHiddenText, mayHoldTable, possibleTablePictures, scanTest } from './triage.js';

const DAMAGED_PAGE = 'The page is damaged. Get a new copy of the file.';
/** A generous allowance for a full page on a busy machine, so that OCR stops before the file's time runs out. */
const OCR_SECONDS_PER_PAGE = 10;

/** One pass over a PDF, in which a page that can't be read is listed and costs the others nothing. */
class PdfReading {
  private readonly unreadPages: UnreadPage[] = [];
  private ocrUses = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly document: PDFDocumentProxy,
    private readonly request: ReadRequest,
  ) {}

  async read(): Promise<Source> {
    const pageCount = this.document.numPages;
    const numbers = Array.from({ length: pageCount }, (_, index) => index + 1);
    const { textPages, scanNumbers } = await this.sortPages(numbers);
    const scans = await this.readScans(scanNumbers);

    const texts = numbers.map(() => '');
    for (const { number, plainText } of textPages) texts[number - 1] = plainText;
    for (const { number, words } of scans) texts[number - 1] = words.map(({ text }) => text).join(' ');
    const selected = new Set(this.request.selectPages(texts));
    const isSelected = ({ number }: { number: number }): boolean => selected.has(number);

    const pages = [...scans.filter(isSelected), ...(await this.complete(textPages.filter(isSelected)))];
    return {
      format: 'pdf',
      pageCount,
      pages: pages.sort((a, b) => a.number - b.number),
      unreadPages: this.unreadPages.sort((a, b) => a.page - b.page),
    };
  }

  private async sortPages(numbers: number[]): Promise<{ textPages: TextPage[]; scanNumbers: number[] }> {
    const opened: TextPage[] = [];
    const partlyRead = await damagedPagesDuring(this.document.loadingTask.docId, async () => {
      for (const number of numbers) {
        await this.unlessDamaged(number, async () =>
          opened.push(await TextPage.read(await this.document.getPage(number))),
        );
      }
    });
    for (const number of partlyRead) this.listAsDamaged(number);
    if (opened.length === 0) throw new UnreadableError(DAMAGED_PDF);

    const isScan = scanTest(opened);
    const [textPages, scanNumbers]: [TextPage[], number[]] = [[], []];
    for (const page of opened) {
      await this.unlessDamaged(page.number, async () =>
        (await isScan(page)) ? scanNumbers.push(page.number) : textPages.push(page),
      );
    }
    return { textPages, scanNumbers };
  }

  /** Adds to the words of each page its rules, and what its pictures of tables say. */
  private async complete(textPages: TextPage[]): Promise<Page[]> {
    const pages: Page[] = [];
    const scanNumbers: number[] = [];
    const pictures: [Page, Box][] = [];
    for (const textPage of textPages) {
      await this.unlessDamaged(textPage.number, async () => {
        const page = textPage.positioned;
        if (!mayHoldTable(page) && !hasRoomForPicture(page)) return pages.push(page);
        const drawing = await textPage.drawing();
        if (isScanUnderHiddenText(page, drawing)) return scanNumbers.push(page.number);
        for (const picture of possibleTablePictures(page, drawing)) pictures.push([page, picture]);
        page.rules = drawing.rules;
        return pages.push(page);
      });
    }
    await this.byOcr(pictures, async (ocr, [page, picture]) => {
      const content = await ocr.readPicture(page, picture);
      page.words = page.words.concat(content?.words ?? []);
      page.rules = page.rules.concat(content?.rules ?? []);
    });
    return [...pages, ...(await this.readScans(scanNumbers))];
  }

  private async readScans(numbers: number[]): Promise<Page[]> {
    const pages = await this.byOcr(numbers, (ocr, number) => ocr.readScan(number));
    return pages.filter((page) => page !== undefined);
  }

  private async byOcr<Job, Result>(jobs: Job[], run: (ocr: Ocr, job: Job) => Promise<Result>): Promise<Result[]> {
    if (jobs.length === 0) return [];
    const { withOcr } = await import('../ocr/index.js');
    const host = { refusal: () => this.ocrRefusal(), onUse: () => this.ocrUses++, unreadPages: this.unreadPages };
    return withOcr(this.bytes, host, async (ocr) => {
      const results: Result[] = [];
      for (const job of jobs) results.push(await run(ocr, job));
      return results;
    });
  }

  private ocrRefusal(): string | undefined {
    if (!this.request.ocr) return 'OCR is turned off. Run again without --no-ocr.';
    const allowed = Math.ceil(this.request.limits.maxSeconds / OCR_SECONDS_PER_PAGE);
    return this.ocrUses < allowed
      ? undefined
      : `OCR stopped at the ${allowed} that the time limit allows. Raise --max-seconds by ${OCR_SECONDS_PER_PAGE} for each further page.`;
  }

  private async unlessDamaged(number: number, read: () => Promise<unknown>): Promise<void> {
    try {
      await read();
    } catch {
      this.listAsDamaged(number);
    }
  }

  private listAsDamaged(number: number): void {
    if (!this.unreadPages.some(({ page }) => page === number))
      this.unreadPages.push({ page: number, reason: DAMAGED_PAGE });
  }
}

export function readPdf(bytes: Uint8Array, request: ReadRequest): Promise<Source> {
  return withDocument(bytes, (document) => {
    const { maxPages } = request.limits;
    if (document.numPages > maxPages) {
      throw new UnreadableError(
        `The PDF has ${document.numPages} pages, more than the limit of ${maxPages}. Save the RF exposure pages as a file of their own, or raise the limit with --max-pages.`,
      );
    }
    return new PdfReading(bytes, document, request).read();
  });
}
