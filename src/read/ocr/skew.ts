import type { Point } from '../geometry.js';
import type { Raster } from './raster.js';

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { floor, max } = Math;

const RAD_PER_DEGREE = Math.PI / 180;
const MAX_SKEW_RAD = 8 * RAD_PER_DEGREE;
const SEARCH_STEPS_RAD = [0.25, 0.05, 0.01].map((degrees) => degrees * RAD_PER_DEGREE);
/** A pixel this much darker than its neighbours is the edge of a stroke. */
const EDGE_CONTRAST = 40;
const MAX_POINTS = 60_000;

/** Edges rather than dark pixels, so that shading and a scanner's black margins don't outvote the text. */
function edgePoints({ width, height, pixels }: Raster): Point[] {
  const points: Point[] = [];
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      const index = y * width + x;
      const neighbour = max(pixels[index - 1] as number, pixels[index - width] as number);
      if (neighbour - (pixels[index] as number) > EDGE_CONTRAST) points.push({ x, y });
    }
  }
  const stride = Math.ceil(points.length / MAX_POINTS);
  return points.filter((_, index) => index % stride === 0);
}

/** How abruptly the ink changes from row to row, and from column to column, when they are tilted by this angle. */
function sharpness(points: Point[], angleRad: number, extentPx: number): number {
  const [sin, cos] = [Math.sin(angleRad), Math.cos(angleRad)];
  const profileOf = (positionOf: (point: Point) => number): number => {
    const bins = new Float64Array(3 * extentPx);
    for (const point of points) {
      // A quarter-pixel offset keeps an angle of exactly 0 from being favoured by falling on whole bins.
      const position = positionOf(point) + extentPx + 0.25;
      const bin = floor(position);
      bins[bin] = (bins[bin] as number) + 1 - (position - bin);
      bins[bin + 1] = (bins[bin + 1] as number) + position - bin;
    }
    return bins.reduce((sum, count, bin) => sum + (count - (bins[bin - 2] ?? 0)) ** 2, 0);
  };
  return profileOf(({ x, y }) => y * cos - x * sin) + profileOf(({ x, y }) => x * cos + y * sin);
}

/** How far the page's lines are tilted clockwise, whichever way up it is. */
export function measureSkewRad(raster: Raster): number {
  const points = edgePoints(raster);
  const extentPx = max(raster.width, raster.height);
  let best = { angleRad: 0, score: sharpness(points, 0, extentPx) };
  let reachRad = MAX_SKEW_RAD;
  for (const stepRad of SEARCH_STEPS_RAD) {
    const centreRad = best.angleRad;
    for (let angleRad = centreRad - reachRad; angleRad <= centreRad + reachRad; angleRad += stepRad) {
      const score = sharpness(points, angleRad, extentPx);
      if (score > best.score) best = { angleRad, score };
    }
    reachRad = stepRad;
  }
  return best.angleRad;
}
