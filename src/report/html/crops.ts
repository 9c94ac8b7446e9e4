/** Chooses the strips of a page that show a finding: its numbers, and the whole header of their table. */
import { median, minBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { PlacedTable } from './evidence.js';
import type { Mark } from './marks.js';
import { highlightsOn, type PictureView, type Rectangle, rectangleOn, type Sheet } from './pictures.js';
import { mergeSpans, type Span } from './spans.js';
import { headerFinder } from './table-headers.js';

/** A crop's reach, in heights of the number's own line. */
const LINES_AROUND_NUMBER = 2;
const LINES_AROUND_HEADER = 1;
/** Where the header can't be found, as on a scan, it is taken to lie within this reach above its column. */
const LINES_ABOVE_COLUMN = 10;
/** Taller text is a watermark or a heading set sideways, which a crop may cut. */
const TALLEST_WORD_LINES = 3;
/** Tightly set lines touch, and are still two. */
const OVERLAP_PX = 2;
/** Crops closer than this share of the page's height are shown as one. */
const JOINING_GAP = 0.08;
/** In shares of the page's width: the room left beside the text, and the least that a crop shows. */
const SIDE_ROOM = 0.035;
const NARROWEST = 0.7;

function holdsCentreOf(cell: Place, { page, box }: Place): boolean {
  if (!box || !cell.box || cell.page !== page) return false;
  const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return cell.box.left <= x && x <= cell.box.right && cell.box.top <= y && y <= cell.box.bottom;
}

/** The header cells that stand over a place, in the first of the tables that has any. */
export function headerOver(place: Place, tables: readonly PlacedTable[]): Place[] {
  for (const rows of tables) {
    const index = rows.findIndex((row) => row.some((cell) => holdsCentreOf(cell.place, place)));
    const header = index < 0 ? [] : headerFinder(rows)(index).flatMap((each) => rows[each] ?? []);
    if (header.length > 0) return header.map((cell) => cell.place);
  }
  return [];
}

/** Stretches of the sheet's height, in pixels, that a crop should not cut. */
function linesOf({ words: extents = [], height }: Sheet): Span[] {
  const words = extents.map(({ top, bottom }) => ({ start: top * height, end: bottom * height }));
  const tallest = TALLEST_WORD_LINES * (median(words.map(({ start, end }) => end - start)) ?? 0);
  return mergeSpans(
    words.filter(({ start, end }) => end - start <= tallest),
    -OVERLAP_PX,
  );
}

function betweenLines({ start, end }: Span, lines: Span[], sheetHeight: number): Span {
  const lineAt = (y: number): Span | undefined => lines.find((line) => line.start < y && y < line.end);
  return {
    start: Math.max(0, Math.floor(lineAt(start)?.start ?? start)),
    end: Math.min(sheetHeight, Math.ceil(lineAt(end)?.end ?? end)),
  };
}

/** The stretch of the sheet's width that holds the text of the strips, or for a scan, nearly all of it. */
function widthToShow({ words, width, height }: Sheet, strips: Span[], wanted: Rectangle[]): Span {
  const shown = words?.filter(({ top, bottom }) =>
    strips.some(({ start, end }) => bottom * height > start && top * height < end),
  );
  const edges = [
    ...wanted.flatMap((rectangle) => [rectangle.x / width, (rectangle.x + rectangle.width) / width]),
    ...(shown?.length ? shown.flatMap(({ left, right }) => [left, right]) : [2 * SIDE_ROOM, 1 - 2 * SIDE_ROOM]),
  ].sort((one, other) => one - other);
  const [left = 0, right = 1] = [edges[0], edges.at(-1)];
  const room = Math.max(SIDE_ROOM, (NARROWEST - (right - left)) / 2);
  return { start: Math.round(Math.max(0, left - room) * width), end: Math.round(Math.min(1, right + room) * width) };
}

/** `header` holds the header cells of the marks' tables. Failing those, the cells of the marks' `columns` serve. */
export function cropsOf(
  sheet: Sheet,
  marks: readonly Mark[],
  { header = [], columns = [] }: { header?: readonly Place[]; columns?: readonly Place[][] } = {},
): PictureView[] {
  const onSheet = (places: readonly Place[]): Rectangle[] => places.flatMap((place) => rectangleOn(sheet, place));
  const highlights = highlightsOn(sheet, marks);
  const headerCells = onSheet(header);
  const wanted = [...highlights, ...headerCells];
  const lineHeight = minBy(wanted, ({ height }) => height)?.height;
  if (lineHeight === undefined) return [];
  const around = ({ y, height }: Rectangle, linesAbove: number, linesBelow = linesAbove): Span => ({
    start: y - linesAbove * lineHeight,
    end: y + height + linesBelow * lineHeight,
  });
  const columnTops = header.length > 0 ? [] : columns.flatMap((column) => minBy(onSheet(column), ({ y }) => y) ?? []);
  const lines = linesOf(sheet);
  const spans = [
    ...highlights.map((highlight) => around(highlight, LINES_AROUND_NUMBER)),
    ...headerCells.map((cell) => around(cell, LINES_AROUND_HEADER)),
    ...columnTops.map((top) => around(top, LINES_ABOVE_COLUMN, LINES_AROUND_HEADER)),
  ].map((span) => betweenLines(span, lines, sheet.height));
  const strips = mergeSpans(spans, JOINING_GAP * sheet.height);
  const across = widthToShow(sheet, strips, wanted);
  return strips.map(({ start, end }) => ({
    ...sheet,
    window: { x: across.start, y: start, width: across.end - across.start, height: end - start },
    highlights: highlights.filter(({ y, height }) => y < end && y + height > start),
  }));
}
