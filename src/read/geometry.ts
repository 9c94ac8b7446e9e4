/** Points, boxes and the transforms between a page's coordinates. */
import { heightOf, unionOf, widthOf } from '../model/boxes.js';
import type { Box, QuarterTurns } from '../model/page.js';

export { heightOf, unionOf, widthOf };

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { max, min } = Math;

/** An affine transform in PDF order: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export interface Point {
  x: number;
  y: number;
}

/** The transform that applies `inner` and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

export function transformPoint(matrix: Matrix, x: number, y: number): Point {
  return { x: matrix[0] * x + matrix[2] * y + matrix[4], y: matrix[1] * x + matrix[3] * y + matrix[5] };
}

export function boxAround(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = min(box.left, x);
    box.top = min(box.top, y);
    box.right = max(box.right, x);
    box.bottom = max(box.bottom, y);
  }
  return box;
}

/** Its width or height is negative where the boxes lie apart. */
export function intersectionOf(one: Box, other: Box): Box {
  return {
    left: max(one.left, other.left),
    top: max(one.top, other.top),
    right: min(one.right, other.right),
    bottom: min(one.bottom, other.bottom),
  };
}

/** Whether the boxes meet, or come within `reach` of doing so. */
export function overlaps(one: Box, other: Box, reach = 0): boolean {
  return (
    one.left <= other.right + reach &&
    other.left <= one.right + reach &&
    one.top <= other.bottom + reach &&
    other.top <= one.bottom + reach
  );
}

export function transformBox(matrix: Matrix, { left, top, right, bottom }: Box): Box {
  return boxAround([
    transformPoint(matrix, left, top),
    transformPoint(matrix, right, top),
    transformPoint(matrix, left, bottom),
    transformPoint(matrix, right, bottom),
  ]);
}

export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);
export const centreOf = (box: Box): Point => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** The transform that turns a page of this size clockwise, and leaves its top left corner at the origin. */
export function turning(turns: QuarterTurns, width: number, height: number): Matrix {
  const matrices: Record<QuarterTurns, Matrix> = {
    0: IDENTITY,
    1: [0, 1, -1, 0, height, 0],
    2: [-1, 0, 0, -1, width, height],
    3: [0, -1, 1, 0, 0, width],
  };
  return matrices[turns];
}

export const DEGREES_PER_TURN = 90;

export function toQuarterTurns(turns: number): QuarterTurns {
  return (((turns % 4) + 4) % 4) as QuarterTurns;
}

/** Swaps x and y, so that what is written for rows serves for columns. */
export function transposeBox({ left, top, right, bottom }: Box): Box {
  return { left: top, top: left, right: bottom, bottom: right };
}
