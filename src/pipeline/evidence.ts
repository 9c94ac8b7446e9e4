/** Reads a document again, to show it beside its findings. Nothing here throws: findings stand without evidence. */
import { layOut } from '../layout/index.js';
import { sha256 } from '../model/digest.js';
import type { Filing } from '../model/filing.js';
import { groupBy } from '../model/lists.js';
import { DEFAULT_LIMITS } from '../model/options.js';
import type { Box, Page, Place, Source } from '../model/page.js';
import type { DocumentResult, TurnedPage } from '../model/result.js';
import { readSource, renderPages } from '../read/index.js';
import { decodeText } from '../read/text/index.js';
import { headerOver } from '../report/html/crops.js';
import type { Evidence, PlacedTable } from '../report/html/evidence.js';
import { citationsToShow } from '../report/html/filing-page.js';
import { pagesOf, placesToShow } from '../report/html/marks.js';

export const FILE_GONE = 'The file is no longer where it was audited.';
export const FILE_CHANGED = 'The file has changed since it was audited.';
export const NOT_FROM_ORIGINAL = 'The audit was not made from the original file.';

const MOST_PAGES_SHOWN = 30;
/** Further pages are drawn smaller, so that the report stays light enough to mail. */
const FINE_PAGES = 4;
const FINE = { widthPx: 1400, quality: 60 };
const COARSE = { widthPx: 1100, quality: 45 };
/** The file has passed the user's own limits, which may be higher than the usual ones. */
const LIMITS = { ...DEFAULT_LIMITS, maxPages: Infinity, maxUnpackedMb: Infinity };

interface Wanted {
  path: string;
  cropped: Place[];
  others?: Place[];
  /** Without OCR, a second reading can't tell which way up a scan is. */
  turnedPages?: TurnedPage[];
}

const quotesBecause = (reason: string): Evidence => ({ kind: 'quotes', reason });

function inFractionsOf({ width, height }: Page, { left, top, right, bottom }: Box): Box {
  return { left: left / width, top: top / height, right: right / width, bottom: bottom / height };
}

function tablesOn(pages: Page[]): PlacedTable[] {
  return layOut(pages).flatMap((block) => {
    if (block.kind !== 'table') return [];
    const cells = [...new Set(block.rows.flat())];
    const placed = new Map(
      cells.map((cell) => [cell, { text: cell.text, place: cell.text ? cell.placeOf(0, cell.text.length) : {} }]),
    );
    return [block.rows.map((row) => row.flatMap((cell) => placed.get(cell) ?? []))];
  });
}

async function pictureEvidence(bytes: Uint8Array, { pages }: Source, wanted: Wanted): Promise<Evidence> {
  const { cropped, others = [], turnedPages = [] } = wanted;
  const croppedPages = pages.filter(({ number }) => cropped.some(({ page }) => page === number));
  // A header that is repeated on the number's own page is nearer than the one with which its table starts.
  const tables = cropped.length > 0 ? [...croppedPages.flatMap((page) => tablesOn([page])), ...tablesOn(pages)] : [];
  const headers = cropped.flatMap((place) => headerOver(place, tables));
  const numbers = pagesOf([...cropped, ...headers, ...others]).slice(0, MOST_PAGES_SHOWN);
  const images = await renderPages(bytes, numbers.slice(0, FINE_PAGES), FINE);
  if (numbers.length > FINE_PAGES) images.push(...(await renderPages(bytes, numbers.slice(FINE_PAGES), COARSE)));
  if (images.length === 0) return quotesBecause('The pages of the file could not be drawn.');
  const pictures = images.map((image) => {
    const page = pages.find(({ number }) => number === image.page);
    const { turnsToDisplay } = turnedPages.find(({ number }) => number === image.page) ?? page ?? {};
    const words = page?.words.map(({ box }) => inFractionsOf(page, box));
    return { ...image, turnsToDisplay, words };
  });
  return { kind: 'pictures', pictures, tables };
}

async function evidenceOf(bytes: Uint8Array, wanted: Wanted): Promise<Evidence> {
  const { path: name, cropped, others = [] } = wanted;
  const pagesBefore = pagesOf(cropped).flatMap((page) => (page > 1 ? [page - 1] : []));
  const pages = new Set([...pagesOf([...cropped, ...others]).slice(0, MOST_PAGES_SHOWN), ...pagesBefore]);
  const selectPages = (): number[] => [...pages].sort((one, other) => one - other);
  try {
    const source = await readSource(bytes, { name, limits: LIMITS, ocr: false, selectPages });
    if (source.draft) return { kind: 'draft', parts: source.draft };
    if (source.format === 'pdf') return await pictureEvidence(bytes, source, wanted);
    return { kind: 'lines', lines: decodeText(bytes).split('\n') };
  } catch {
    return quotesBecause('The file could not be displayed.');
  }
}

/** `bytes` are those that were audited. */
export async function gatherEvidence(result: DocumentResult, bytes: Uint8Array): Promise<Evidence> {
  const { path, source, checks, ledger = [], unreadPages = [] } = result;
  if (checks.length + ledger.length + unreadPages.length === 0)
    return quotesBecause('The file holds no number to show.');
  if (!source || source.format === 'records') return quotesBecause(NOT_FROM_ORIGINAL);
  return evidenceOf(bytes, { path, ...placesToShow(result), turnedPages: source.turnedPages });
}

/** By path, for each document from which the filing's page crops a figure. */
export async function gatherFilingEvidence(
  filing: Filing,
  bytesOf: (path: string) => Uint8Array | undefined,
): Promise<Map<string, Evidence>> {
  const evidenceByPath = new Map<string, Evidence>();
  for (const [path, cropped] of groupBy(citationsToShow(filing), (citation) => citation.path)) {
    const bytes = bytesOf(path);
    const digest = filing.documents.find((document) => document.path === path)?.sha256;
    if (!bytes) evidenceByPath.set(path, quotesBecause(FILE_GONE));
    else if (digest && digest !== sha256(bytes)) evidenceByPath.set(path, quotesBecause(FILE_CHANGED));
    else evidenceByPath.set(path, await evidenceOf(bytes, { path, cropped }));
  }
  return evidenceByPath;
}
