import type { Box } from '../../model/page.js';
import { unionOf } from '../geometry.js';
import type { Raster } from './raster.js';

/** Dark pixels that touch each other. Boxes exclude their right and bottom edges. */
export interface Blob {
  box: Box;
  /** Unbroken stretches of one row each, from top to bottom. */
  runs: Box[];
  areaPx: number;
}

interface Run extends Box {
  /** A run of the same blob. Following these leads to one run that stands for the blob. */
  parent?: Run;
}

function rootOf(run: Run): Run {
  let root = run;
  while (root.parent) root = root.parent;
  if (root !== run) run.parent = root;
  return root;
}

function runsInRow({ width, pixels }: Raster, y: number, level: number, minRunPx: number): Run[] {
  const runs: Run[] = [];
  const offset = y * width;
  for (let x = 0; x < width; x++) {
    if ((pixels[offset + x] as number) >= level) continue;
    const left = x;
    while (x < width && (pixels[offset + x] as number) < level) x++;
    if (x - left >= minRunPx) runs.push({ left, top: y, right: x, bottom: y + 1, parent: undefined });
  }
  return runs;
}

function linkTouching(above: Run[], below: Run[]): void {
  let first = 0;
  for (const run of below) {
    while ((above[first]?.right ?? Infinity) < run.left) first++;
    for (let index = first; (above[index]?.left ?? Infinity) <= run.right; index++) {
      const [upper, lower] = [rootOf(above[index] as Run), rootOf(run)];
      if (upper !== lower) lower.parent = upper;
    }
  }
}

/** The blobs darker than `level`, counting only stretches of a row that are at least `minRunPx` long. */
export function findBlobs(raster: Raster, level: number, minRunPx = 1): Blob[] {
  const rows: Run[][] = [];
  for (let y = 0; y < raster.height; y++) {
    const row = runsInRow(raster, y, level, minRunPx);
    linkTouching(rows.at(-1) ?? [], row);
    rows.push(row);
  }
  const runsByRoot = new Map<Run, Run[]>();
  for (const run of rows.flat()) {
    const root = rootOf(run);
    const runs = runsByRoot.get(root);
    if (runs) runs.push(run);
    else runsByRoot.set(root, [run]);
  }
  return [...runsByRoot.values()].map((runs) => ({
    box: unionOf(runs),
    runs,
    areaPx: runs.reduce((sum, run) => sum + run.right - run.left, 0),
  }));
}
