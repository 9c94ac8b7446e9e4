import type { Box, QuarterTurns } from '../model/page.js';

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { max, min } = Math;

/** An affine transform in PDF order: x' = ax + cy + e, y' = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export interface Point {
  x: number;
  y: number;
}

/** The transform that applies `inner` and then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const origin = transformPoint(outer, inner[4], inner[5]);
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    origin.x,
    origin.y,
  ];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function boxAround(points: readonly Point[]): Box {
  return unionOf(points.map(({ x, y }) => ({ left: x, top: y, right: x, bottom: y })));
}

export function unionOf(boxes: readonly Box[]): Box {
  const union = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    union.left = min(union.left, box.left);
    union.top = min(union.top, box.top);
    union.right = max(union.right, box.right);
    union.bottom = max(union.bottom, box.bottom);
  }
  return union;
}

export function transformBox(matrix: Matrix, { left, top, right, bottom }: Box): Box {
  return boxAround([
    transformPoint(matrix, left, top),
    transformPoint(matrix, right, top),
    transformPoint(matrix, left, bottom),
    transformPoint(matrix, right, bottom),
  ]);
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);
export const centreOf = (box: Box): Point => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function toQuarterTurns(turns: number): QuarterTurns {
  return (((turns % 4) + 4) % 4) as QuarterTurns;
}

/** Swaps x and y, so that what is written for rows serves for columns. */
export function transposeBox({ left, top, right, bottom }: Box): Box {
  return { left: top, top: left, right: bottom, bottom: right };
}
