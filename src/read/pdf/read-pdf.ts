/** Reads a PDF, with the PDFs inside it, as one run of pages. */
import { UnreadableError } from '../../model/errors.js';
import type { Page, ReadingNote, Source } from '../../model/page.js';
import type { ReadRequest } from '../request.js';
import { DAMAGED_PDF } from './document.js';
import { isPortfolio, openParts, type Part, type PassedOver } from './embedded-files.js';
import { type OcrAllowance, type PartContent, PartReading, type Selection } from './read-part.js';

/** A generous allowance for a full page on a busy machine, so that OCR stops before the file's time runs out. */
const OCR_SECONDS_PER_PAGE = 10;
/** Unlike the settings and signatures that programs attach, these may hold an exhibit. */
const DOCUMENT_NAME = /\.(pdf|docx?|rtf|odt|xls[xm]?|ods|csv|txt|md|html?|zip|png|jpe?g|tiff?)$/i;

function ocrAllowance({ ocr, limits }: ReadRequest): OcrAllowance {
  const allowed = Math.ceil(limits.maxSeconds / OCR_SECONDS_PER_PAGE);
  let uses = 0;
  return {
    onUse: () => uses++,
    refusal() {
      if (!ocr) return 'OCR is turned off. Run again without --no-ocr.';
      if (uses < allowed) return undefined;
      return `OCR stopped at the ${allowed} that the time limit allows. Raise --max-seconds by ${OCR_SECONDS_PER_PAGE} for each further page.`;
    },
  };
}

/** A file of one page is selected whatever it says. A blank second page keeps that from a cover sheet or an enclosure. */
function withoutLonePageRule(selection: Selection): Selection {
  return { ...selection, selectPages: (texts) => selection.selectPages(texts.length === 1 ? [...texts, ''] : texts) };
}

function renumbered(content: PartContent, { pagesBefore }: Part): PartContent {
  const moved = (page: Page): Page => ({ ...page, number: page.number + pagesBefore });
  return {
    ...content,
    pages: content.pages.map(moved),
    extraPages: content.extraPages.map(moved),
    unreadPages: content.unreadPages.map((unread) => ({ ...unread, page: unread.page + pagesBefore })),
    notes: content.notes.map((note) => ({ ...note, page: note.page && note.page + pagesBefore })),
  };
}

function numberingNote({ name, file, pagesBefore }: Part): ReadingNote {
  const [first, last] = [pagesBefore + 1, pagesBefore + file.document.numPages];
  const pages = first === last ? `Page ${first} is` : `Pages ${first} to ${last} are`;
  return { rule: 'embedded-file', message: `${pages} the embedded file ${name}.`, page: first };
}

function whyPassedOver({ name, failure }: PassedOver): string {
  return `The embedded file ${name} was not read. ${failure ?? 'It is no PDF. Save it on its own, and audit that.'}`;
}

export async function readPdf(bytes: Uint8Array, request: ReadRequest): Promise<Source> {
  const { parts, pageCount, passedOver } = await openParts(bytes);
  const { maxPages } = request.limits;
  if (pageCount > maxPages) {
    throw new UnreadableError(
      `The PDF has ${pageCount} pages, more than the limit of ${maxPages}. Save the RF exposure pages as a file of their own, or raise the limit with --max-pages.`,
    );
  }
  const hasPortfolio = parts.some(({ file }) => isPortfolio(file));
  const missed = passedOver.filter(({ name, failure }) => hasPortfolio || failure || DOCUMENT_NAME.test(name));
  const selectionFor = (part: Part): Selection =>
    part.name === undefined && !hasPortfolio ? request : withoutLonePageRule(request);
  const allowance = ocrAllowance(request);
  const contents: PartContent[] = [];
  for (const part of parts) {
    const onScanPage: ReadRequest['onScanPage'] = (page, ...counts) =>
      request.onScanPage?.(page + part.pagesBefore, ...counts);
    contents.push(renumbered(await new PartReading(part.file, allowance, onScanPage).read(selectionFor(part)), part));
  }
  if (!contents.some(({ hasPages }) => hasPages)) throw new UnreadableError(DAMAGED_PDF);

  const pages = contents.flatMap((content) => content.pages);
  const unreadPages = [
    ...missed.map((file) => ({ page: 1, reason: whyPassedOver(file) })),
    ...contents.flatMap((content) => content.unreadPages),
  ];
  const notes = [...parts.slice(1).map(numberingNote), ...contents.flatMap((content) => content.notes)];
  const extra = request.selectExtraPages && { extraPages: contents.flatMap((content) => content.extraPages) };
  return { format: 'pdf', pageCount, pages, ...extra, unreadPages, ...(notes.length > 0 && { notes }) };
}
