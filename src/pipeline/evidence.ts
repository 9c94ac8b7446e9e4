/** Reads a document again, to show it beside its findings. */
import { DEFAULT_LIMITS } from '../model/options.js';
import type { DocumentResult } from '../model/result.js';
import { readSource, renderPages } from '../read/index.js';
import { decodeText } from '../read/text/index.js';
import type { Evidence, PagePicture } from '../report/html/evidence.js';
import { pagesToShow } from '../report/html/marks.js';

const MOST_PAGES_SHOWN = 30;
/** More pages are drawn smaller, so that the report stays light enough to mail. */
const FEW_PAGES = 4;
const FINE = { widthPx: 1400, quality: 60 };
const COARSE = { widthPx: 1100, quality: 45 };
/** A number of this many characters is wider than it is tall, unless it lies on its side. */
const WIDE_NUMBER_LENGTH = 4;

const quotesBecause = (reason: string): Evidence => ({ kind: 'quotes', reason });

function liesSideways({ checks }: DocumentResult, { page, widthPx, heightPx }: PagePicture): boolean {
  return checks.some(({ stated: { box, text, ...place } }) => {
    if (!box || place.page !== page || text.length < WIDE_NUMBER_LENGTH) return false;
    return (box.bottom - box.top) * heightPx > (box.right - box.left) * widthPx;
  });
}

/** Results tell that a page lies on its side, but only the reader knows on which. */
async function withTurns(result: DocumentResult, bytes: Uint8Array, pictures: PagePicture[]): Promise<PagePicture[]> {
  const sideways = pictures.filter((picture) => liesSideways(result, picture)).map(({ page }) => page);
  if (sideways.length === 0) return pictures;
  const limits = { ...DEFAULT_LIMITS, maxPages: Infinity };
  const { pages } = await readSource(bytes, { name: result.path, limits, ocr: false, selectPages: () => sideways });
  const turnsByPage = new Map(pages.map(({ number, turnsToDisplay }) => [number, turnsToDisplay]));
  return pictures.map((picture) => ({ ...picture, turnsToDisplay: turnsByPage.get(picture.page) }));
}

async function pictureEvidence(result: DocumentResult, bytes: Uint8Array): Promise<Evidence> {
  const pages = pagesToShow(result).slice(0, MOST_PAGES_SHOWN);
  const pictures = await renderPages(bytes, pages, pages.length <= FEW_PAGES ? FINE : COARSE);
  if (pictures.length === 0) return quotesBecause('The pages of the file could not be drawn.');
  return { kind: 'pictures', pictures: await withTurns(result, bytes, pictures) };
}

/** `bytes` are those that were audited. Never throws: the findings stand without evidence. */
export async function gatherEvidence(result: DocumentResult, bytes: Uint8Array): Promise<Evidence> {
  const { source, checks, unreadPages = [] } = result;
  if (checks.length + unreadPages.length === 0) return quotesBecause('The file holds no number to show.');
  if (!source || source.format === 'records') return quotesBecause('The audit was not made from the original file.');
  try {
    if (source.format === 'pdf') return await pictureEvidence(result, bytes);
    return { kind: 'lines', lines: decodeText(bytes).split('\n') };
  } catch {
    return quotesBecause('The file could not be displayed.');
  }
}
