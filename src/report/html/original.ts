/** Shows the original document, whole or in excerpts, from whatever evidence of it there is. */
import type { Place } from '../../model/page.js';
import type { Quantity } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { groupBy } from '../findings.js';
import type { Evidence } from './evidence.js';
import { linesAround, type Listing, listLines } from './listing.js';
import { addressOf, type Mark } from './marks.js';
import { cropsOf, type EmbeddedPicture, embedPictures, type PictureView, wholePage } from './pictures.js';

export interface OriginalView {
  pictures?: PictureView[];
  listing?: Listing;
}

export interface Original {
  embedded: EmbeddedPicture[];
  shows(place: Place): boolean;
  whole(marks: Mark[]): OriginalView;
  /** The first mark is the number under discussion. */
  excerpt(marks: Mark[]): OriginalView;
}

const EXCERPT_REACH_LINES = 2;
/** A longer file is shown only around its judged numbers. */
const MOST_LINES_SHOWN_WHOLE = 600;
const LONG_FILE_REACH_LINES = 20;

/** For a number in a table, the first cell of its column on the same page. The header stands just above that. */
function columnTopsOf({ records }: DocumentResult): (mark: Mark) => Quantity[] {
  const cells = records.flatMap(({ values }) => values).filter(({ series }) => series !== undefined);
  const topByAddress = new Map<string, Quantity[]>();
  for (const column of groupBy(cells, ({ series, page }) => `${series} ${page}`).values()) {
    const top = column.slice(0, 1);
    for (const cell of column) topByAddress.set(addressOf(cell), top);
  }
  return ({ printed }) => topByAddress.get(addressOf(printed)) ?? [];
}

export function originalOf(result: DocumentResult, evidence: Evidence): Original {
  const columnTop = columnTopsOf(result);
  const placesOf = (marks: Mark[]): Place[] => marks.map(({ printed }) => printed);
  if (evidence.kind === 'lines') {
    const { lines } = evidence;
    const allLines = lines.length <= MOST_LINES_SHOWN_WHOLE ? [{ start: 1, end: lines.length }] : [];
    return {
      embedded: [],
      shows: ({ line }) => line !== undefined,
      whole(marks) {
        const places = [...placesOf(marks), ...result.notes];
        return { listing: listLines(lines, [...allLines, ...linesAround(places, LONG_FILE_REACH_LINES)], marks) };
      },
      excerpt(marks) {
        const places = [...placesOf(marks), ...marks.flatMap(columnTop)];
        return { listing: listLines(lines, linesAround(places, EXCERPT_REACH_LINES), marks) };
      },
    };
  }
  const { embedded, sheets } = embedPictures(evidence.kind === 'pictures' ? evidence.pictures : []);
  return {
    embedded,
    shows: ({ page }) => sheets.some((sheet) => sheet.page === page),
    whole: (marks) => ({ pictures: sheets.map((sheet) => wholePage(sheet, marks)) }),
    excerpt: (marks) => ({ pictures: sheets.flatMap((sheet) => cropsOf(sheet, marks, marks.flatMap(columnTop))) }),
  };
}
