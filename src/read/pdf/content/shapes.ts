/** Paths as they lie on the page, and which points they enclose. */
import type { Box } from '../../../model/page.js';
import {
  boxAround,
  contains,
  intersectionOf,
  type Matrix,
  type Point,
  transformPoint,
  unionOf,
} from '../../geometry.js';

interface Corner extends Point {
  /** Whether the path comes to it along a curve. */
  isOnCurve: boolean;
}

/** One connected part of a path, with its curves cut into short straight steps. */
export type Outline = Corner[];

/** The points that lie within `bounds`, and within every one of `paths`. A plain rectangle has none. */
export interface Region {
  bounds: Box;
  paths: readonly { outlines: Outline[]; isEvenOdd: boolean }[];
}

const CURVE_STEPS = [0.25, 0.5, 0.75, 1];
const SAME_LINE_PT = 0.01;

function cornerAt(matrix: Matrix, x: number, y: number): Corner {
  const point = transformPoint(matrix, x, y);
  return { x: point.x, y: point.y, isOnCurve: false };
}

export class PathBuilder {
  private outlines: Outline[] = [];

  /** Where the path has got to, on the page. */
  get pen(): Point | undefined {
    return this.outlines.at(-1)?.at(-1);
  }

  moveTo({ x, y }: Point): void {
    this.outlines.push([{ x, y, isOnCurve: false }]);
  }

  lineTo({ x, y }: Point): void {
    this.outlines.at(-1)?.push({ x, y, isOnCurve: false });
  }

  curveTo(first: Point, second: Point, end: Point): void {
    const start = this.pen ?? first;
    for (const t of CURVE_STEPS) {
      const rest = 1 - t;
      const [a, b, c, d] = [rest * rest * rest, 3 * t * rest * rest, 3 * t * t * rest, t * t * t];
      const x = a * start.x + b * first.x + c * second.x + d * end.x;
      const y = a * start.y + b * first.y + c * second.y + d * end.y;
      this.outlines.at(-1)?.push({ x, y, isOnCurve: true });
    }
  }

  close(): void {
    const start = this.outlines.at(-1)?.[0];
    if (start) this.lineTo(start);
  }

  rectangle(matrix: Matrix, { left, top, right, bottom }: Box): void {
    const start = cornerAt(matrix, left, top);
    this.outlines.push([
      start,
      cornerAt(matrix, right, top),
      cornerAt(matrix, right, bottom),
      cornerAt(matrix, left, bottom),
      start,
    ]);
  }

  /** Gives the path, and starts a new one. */
  finish(): Outline[] {
    const { outlines } = this;
    this.outlines = [];
    return outlines;
  }
}

export function isUprightRectangle(outline: Outline): boolean {
  if (outline.length !== 4 && outline.length !== 5) return false;
  return outline.every((from, index) => {
    const to = outline[(index + 1) % outline.length] as Point;
    return Math.abs(from.x - to.x) < SAME_LINE_PT || Math.abs(from.y - to.y) < SAME_LINE_PT;
  });
}

/** The part of `region` that the path encloses. */
export function narrowed(region: Region, outlines: Outline[], isEvenOdd: boolean): Region {
  const first = outlines[0] as Outline;
  if (outlines.length === 1 && isUprightRectangle(first)) {
    return { bounds: intersectionOf(region.bounds, boxAround(first)), paths: region.paths };
  }
  const bounds = intersectionOf(region.bounds, unionOf(outlines.map(boxAround)));
  return { bounds, paths: [...region.paths, { outlines, isEvenOdd }] };
}

export function narrowedToBox(region: Region, matrix: Matrix, box: Box): Region {
  const path = new PathBuilder();
  path.rectangle(matrix, box);
  return narrowed(region, path.finish(), false);
}

/** How many times the path goes round the point, with those in the other direction taken off. */
function windingAround({ x, y }: Point, outlines: Outline[]): number {
  let winding = 0;
  for (const outline of outlines) {
    let from = outline.at(-1) as Point;
    for (const to of outline) {
      const passesOnRight =
        from.y <= y !== to.y <= y && from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y) > x;
      if (passesOnRight) winding += to.y > from.y ? 1 : -1;
      from = to;
    }
  }
  return winding;
}

export function encloses({ bounds, paths }: Region, point: Point): boolean {
  if (!contains(bounds, point)) return false;
  return paths.every(({ outlines, isEvenOdd }) => {
    const winding = windingAround(point, outlines);
    return (isEvenOdd ? winding % 2 : winding) !== 0;
  });
}

/** The band that a pen of this width paints along a straight edge. */
export function bandAlong(from: Point, to: Point, widthPt: number): Outline {
  const share = widthPt / 2 / (Math.hypot(to.x - from.x, to.y - from.y) || Infinity);
  const [dx, dy] = [(from.y - to.y) * share, (to.x - from.x) * share];
  const beside = ({ x, y }: Point, side: number): Corner => ({ x: x + dx * side, y: y + dy * side, isOnCurve: false });
  return [beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)];
}
