/** Shows the original document, whole or in excerpts, from whatever evidence of it there is. */
import type { DraftPart } from '../../model/draft.js';
import { groupBy, minBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { Quantity } from '../../model/records.js';
import type { AuditedRecord } from '../../model/result.js';
import { addressOf } from '../place.js';
import { cropsOf, headerOver } from './crops.js';
import { type DraftReach, type DraftView, draftViewer } from './draft.js';
import type { Evidence, PagePicture, PlacedTable } from './evidence.js';
import { linesAround, type Listing, listLines } from './listing.js';
import { type Mark, pagesOf } from './marks.js';
import { type EmbeddedPicture, embedPictures, type PictureView, wholePage } from './pictures.js';

interface OriginalView {
  pictures?: PictureView[];
  /** The strips of one page scroll together, so that a header stays over its columns. */
  crops?: { page: number; strips: PictureView[] }[];
  listing?: Listing;
  draft?: DraftView;
}

export interface Original {
  embedded: EmbeddedPicture[];
  /** The id of the element of the whole view that shows the place. Absent where none does. */
  anchorOf(place: Place): string | undefined;
  /** A long file is shown only around its judged numbers and the `remarked` places. */
  whole(marks: Mark[], remarked: Place[]): OriginalView;
  /** The first mark is the number under discussion. */
  excerpt(marks: Mark[]): OriginalView;
}

type ColumnFinder = (marks: Mark[]) => Quantity[][];

const EXCERPT_REACH_LINES = 2;
const MOST_LINES_SHOWN_WHOLE = 600;
const LONG_FILE_REACH_LINES = 20;
const DRAFT_EXCERPT: DraftReach = { wholeRows: 8, nearbyRows: 1, showsUnmarked: false };
const WHOLE_DRAFT: DraftReach = {
  wholeRows: MOST_LINES_SHOWN_WHOLE,
  nearbyRows: LONG_FILE_REACH_LINES,
  showsUnmarked: true,
};

const placesOf = (marks: Mark[]): Place[] => marks.flatMap(({ printed, isAside }) => (isAside ? [] : [printed]));

/** For each mark in a table, the cells of its column on the same page. The header stands just above them. */
function columnFinder(records: readonly AuditedRecord[]): ColumnFinder {
  const cells = records.flatMap(({ values }) => values).filter(({ series }) => series !== undefined);
  const columnByAddress = new Map<string, Quantity[]>();
  for (const column of groupBy(cells, ({ series, page }) => `${series} ${page}`).values()) {
    for (const cell of column) columnByAddress.set(addressOf(cell), column);
  }
  return (marks) => marks.map(({ printed }) => columnByAddress.get(addressOf(printed)) ?? []);
}

function listedOriginal(lines: string[], columnsOf: ColumnFinder): Original {
  const allLines = lines.length <= MOST_LINES_SHOWN_WHOLE ? [{ start: 1, end: lines.length }] : [];
  return {
    embedded: [],
    anchorOf: ({ line }) => (line === undefined ? undefined : `line-${line}`),
    whole(marks, remarked) {
      const nearby = linesAround([...placesOf(marks), ...remarked], LONG_FILE_REACH_LINES);
      return { listing: listLines(lines, [...allLines, ...nearby], marks) };
    },
    excerpt(marks) {
      const columnTops = columnsOf(marks).flatMap((column) => minBy(column, ({ line = 0 }) => line) ?? []);
      const places = [...placesOf(marks), ...columnTops];
      return { listing: listLines(lines, linesAround(places, EXCERPT_REACH_LINES), marks) };
    },
  };
}

function picturedOriginal(
  pictures: PagePicture[],
  tables: PlacedTable[],
  columnsOf: ColumnFinder,
  name?: string,
): Original {
  const { embedded, sheets } = embedPictures(pictures, name);
  return {
    embedded,
    anchorOf: ({ page }) => (sheets.some((sheet) => sheet.page === page) ? `page-${page}` : undefined),
    whole: (marks) => ({ pictures: sheets.map((sheet) => wholePage(sheet, marks)) }),
    excerpt(marks) {
      const places = placesOf(marks);
      const headers = places.map((place) => headerOver(place, tables));
      // A table's header may stand on an earlier page.
      const pages = pagesOf(places.flatMap((place, index) => [...(headers[index] ?? []), place]));
      const inOrder = pages.flatMap((page) => sheets.filter((sheet) => sheet.page === page));
      const context = { header: headers.flat(), columns: columnsOf(marks) };
      const crops = inOrder.map((sheet) => ({ page: sheet.page, strips: cropsOf(sheet, marks, context) }));
      return { crops: crops.filter(({ strips }) => strips.length > 0) };
    },
  };
}

function draftOriginal(parts: DraftPart[]): Original {
  const view = draftViewer(parts);
  return {
    embedded: [],
    anchorOf: () => 'original',
    whole: (marks) => ({ draft: view(marks, WHOLE_DRAFT) }),
    excerpt: (marks) => ({ draft: view(marks, DRAFT_EXCERPT) }),
  };
}

/** `name` keeps apart the pictures of several files on one page. */
export function originalOf(evidence: Evidence, records: readonly AuditedRecord[], name?: string): Original {
  if (evidence.kind === 'draft') return draftOriginal(evidence.parts);
  if (evidence.kind === 'lines') return listedOriginal(evidence.lines, columnFinder(records));
  const { pictures, tables } = evidence.kind === 'pictures' ? evidence : { pictures: [], tables: [] };
  return picturedOriginal(pictures, tables, columnFinder(records), name);
}
