import type { Box } from '../../model/page.js';
import { heightOf, widthOf } from '../geometry.js';

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { max, min } = Math;

/** A grey image, row by row: 0 is black and 255 white. */
export interface Raster {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export const WHITE = 255;

/** Pages are drawn at about 300 dpi, so that the sizes of type and of rules can be given in pixels. */
export const PX_PER_PT = 4;

function blankRaster(width: number, height: number): Raster {
  return { width, height, pixels: new Uint8Array(width * height).fill(WHITE) };
}

export function transpose({ width, height, pixels }: Raster): Raster {
  const result = new Uint8Array(pixels.length);
  // Bands of rows keep both images within the processor's cache.
  const bandRows = 32;
  for (let top = 0; top < height; top += bandRows) {
    const bottom = min(height, top + bandRows);
    for (let x = 0; x < width; x++) {
      for (let y = top; y < bottom; y++) result[x * height + y] = pixels[y * width + x] as number;
    }
  }
  return { width: height, height: width, pixels: result };
}

export function turnClockwise(raster: Raster): Raster {
  const turned = transpose(raster);
  for (let y = 0; y < turned.height; y++) turned.pixels.subarray(y * turned.width, (y + 1) * turned.width).reverse();
  return turned;
}

/** Whitens the part of a box that lies on the image. */
export function erase({ width, height, pixels }: Raster, box: Box): void {
  const [left, right] = [max(0, box.left), min(width, box.right)];
  for (let y = max(0, box.top); y < min(height, box.bottom); y++) {
    pixels.fill(WHITE, y * width + left, y * width + right);
  }
}

export function grow(box: Box, byX: number, byY = byX): Box {
  return { left: box.left - byX, top: box.top - byY, right: box.right + byX, bottom: box.bottom + byY };
}

/** A copy of `frame` that shows only what lies within the `visible` boxes. */
export function cutOut(source: Raster, frame: Box, visible: readonly Box[]): Raster {
  const result = blankRaster(widthOf(frame), heightOf(frame));
  for (const box of visible) {
    const left = max(0, box.left, frame.left);
    const right = min(source.width, box.right, frame.right);
    const bottom = min(source.height, box.bottom, frame.bottom);
    for (let y = max(0, box.top, frame.top); y < bottom; y++) {
      const row = source.pixels.subarray(y * source.width + left, y * source.width + right);
      result.pixels.set(row, (y - frame.top) * result.width + left - frame.left);
    }
  }
  return result;
}

/** Resamples each row to `factor` times its length. */
export function stretch({ width, height, pixels }: Raster, factor: number): Raster {
  const result = blankRaster(Math.round(width * factor), height);
  for (let x = 0; x < result.width; x++) {
    const from = min(width - 1, max(0, (x + 0.5) / factor - 0.5));
    const [before, after, share] = [Math.floor(from), Math.ceil(from), from % 1];
    for (let y = 0; y < height; y++) {
      const [first, second] = [pixels[y * width + before] as number, pixels[y * width + after] as number];
      result.pixels[y * result.width + x] = first + (second - first) * share;
    }
  }
  return result;
}

export function mapLevels(raster: Raster, levelFor: (level: number) => number): Raster {
  const table = Uint8ClampedArray.from({ length: WHITE + 1 }, (_, level) => levelFor(level));
  const pixels = new Uint8Array(raster.pixels.length);
  for (let index = 0; index < pixels.length; index++) pixels[index] = table[raster.pixels[index] as number] as number;
  return { ...raster, pixels };
}

/** The share of a box's pixels that are darker than `level`. */
export function darkShare({ width, pixels }: Raster, box: Box, level: number): number {
  let dark = 0;
  for (let y = box.top; y < box.bottom; y++) {
    for (let x = box.left; x < box.right; x++) if ((pixels[y * width + x] ?? WHITE) < level) dark++;
  }
  return dark / (widthOf(box) * heightOf(box));
}
