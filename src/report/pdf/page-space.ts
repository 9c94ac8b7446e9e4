/** Turns places on the displayed page into the page's own coordinates: points, with y growing upwards. */
import type { PDFPage } from '@cantoo/pdf-lib';
import type { Box, QuarterTurns } from '../../model/page.js';

export type Point = [x: number, y: number];
/** Left, bottom, right, top. */
export type Bounds = [number, number, number, number];

const QUARTER_DEGREES = 90;
const QUARTERS = 4;

export function boundsOf(points: readonly Point[]): Bounds {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** A viewer shows what the crop box and the media box share. */
function visibleBounds(page: PDFPage): Bounds {
  const [media, crop] = [page.getMediaBox(), page.getCropBox()].map(({ x, y, width, height }) =>
    boundsOf([
      [x, y],
      [x + width, y + height],
    ]),
  ) as [Bounds, Bounds];
  const [left, bottom] = [Math.max(media[0], crop[0]), Math.max(media[1], crop[1])];
  const [right, top] = [Math.min(media[2], crop[2]), Math.min(media[3], crop[3])];
  return left < right && bottom < top ? [left, bottom, right, top] : media;
}

function pointOn(page: PDFPage, displayed: Point): Point {
  const { angle } = page.getRotation();
  const turns = angle % QUARTER_DEGREES === 0 ? (((angle / QUARTER_DEGREES) % QUARTERS) + QUARTERS) % QUARTERS : 0;
  let [across, down] = displayed;
  for (let turn = 0; turn < turns; turn++) [across, down] = [down, 1 - across];
  const [left, bottom, right, top] = visibleBounds(page);
  return [left + across * (right - left), top - down * (top - bottom)];
}

/** The corners of a box as its text is read: top left, top right, bottom right, bottom left. */
export function cornersOn(page: PDFPage, { left, top, right, bottom }: Box, turnsToDisplay: QuarterTurns): Point[] {
  const clockwise: Point[] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return [...clockwise.slice(turnsToDisplay), ...clockwise.slice(0, turnsToDisplay)].map((each) => pointOn(page, each));
}
