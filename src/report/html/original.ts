/** Shows the original document, whole or in excerpts, from whatever evidence of it there is. */
import { groupBy, minBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { Quantity } from '../../model/records.js';
import type { DocumentResult } from '../../model/result.js';
import { addressOf } from '../place.js';
import type { Evidence } from './evidence.js';
import { linesAround, type Listing, listLines } from './listing.js';
import type { Mark } from './marks.js';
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

/** For each mark in a table, the cells of its column on the same page. The header stands just above them. */
function columnFinder({ records }: DocumentResult): (marks: Mark[]) => Quantity[][] {
  const cells = records.flatMap(({ values }) => values).filter(({ series }) => series !== undefined);
  const columnByAddress = new Map<string, Quantity[]>();
  for (const column of groupBy(cells, ({ series, page }) => `${series} ${page}`).values()) {
    for (const cell of column) columnByAddress.set(addressOf(cell), column);
  }
  return (marks) => marks.map(({ printed }) => columnByAddress.get(addressOf(printed)) ?? []);
}

export function originalOf(result: DocumentResult, evidence: Evidence): Original {
  const columnsOf = columnFinder(result);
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
        const columnTops = columnsOf(marks).flatMap((column) => minBy(column, ({ line = 0 }) => line) ?? []);
        const places = [...placesOf(marks), ...columnTops];
        return { listing: listLines(lines, linesAround(places, EXCERPT_REACH_LINES), marks) };
      },
    };
  }
  const { embedded, sheets } = embedPictures(evidence.kind === 'pictures' ? evidence.pictures : []);
  return {
    embedded,
    shows: ({ page }) => sheets.some((sheet) => sheet.page === page),
    whole: (marks) => ({ pictures: sheets.map((sheet) => wholePage(sheet, marks)) }),
    excerpt(marks) {
      const pages = [...new Set(placesOf(marks).map(({ page }) => page))];
      const inOrder = pages.flatMap((page) => sheets.filter((sheet) => sheet.page === page));
      return { pictures: inOrder.flatMap((sheet) => cropsOf(sheet, marks, columnsOf(marks))) };
    },
  };
}
