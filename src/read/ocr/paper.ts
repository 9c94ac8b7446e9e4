/** Turns a picture of a page into black ink on white paper, whatever its shading. */
import type { Box } from '../../model/page.js';
import { heightOf, widthOf } from '../geometry.js';
import { findBlobs } from './blobs.js';
import { darkShare, mapLevels, PX_PER_PT, type Raster, transpose, WHITE } from './raster.js';

// Looked up once: in a sandbox such as jest's, each use of a global costs more than the arithmetic.
const { max } = Math;

/** Anything dark that is wider than twice this, both ways, is shading and not a stroke. */
const STROKE_REACH_PX = 3 * PX_PER_PT;
const DARK_BAND = {
  level: 125,
  minWidthPx: 20 * PX_PER_PT,
  minHeightPx: 8 * PX_PER_PT,
  minDarkShare: 0.65,
  /** The blurred edge of a band, which would be left as a frame around it. */
  edgePx: 2,
};
/** The share of the ink that is taken as fully black. */
const BLACKEST_SHARE = 0.1;
const FAINTEST_INK_LEVEL = 170;
/** Watermarks and grain are never darkened by more than this. */
const MAX_BLACK_LEVEL = 110;

/** Replaces each pixel by the lightest within `reach` in its row, at a cost that doesn't depend on the reach. */
function lightenRows({ width, height, pixels }: Raster, reach: number): Raster {
  const span = 2 * reach + 1;
  const length = Math.ceil((width + span) / span) * span;
  const [row, fromLeft, fromRight] = [new Uint8Array(length), new Uint8Array(length), new Uint8Array(length)];
  const result = new Uint8Array(pixels.length);
  for (let y = 0; y < height; y++) {
    row.set(pixels.subarray(y * width, (y + 1) * width), reach);
    for (let start = 0; start < length; start += span) {
      for (let step = 0, forwards = 0, backwards = 0; step < span; step++) {
        const mirrored = start + span - 1 - step;
        fromLeft[start + step] = forwards = max(forwards, row[start + step] as number);
        fromRight[mirrored] = backwards = max(backwards, row[mirrored] as number);
      }
    }
    for (let x = 0; x < width; x++) {
      result[y * width + x] = max(fromRight[x] as number, fromLeft[x + span - 1] as number);
    }
  }
  return { width, height, pixels: result };
}

const negative = (raster: Raster): Raster => mapLevels(raster, (level) => WHITE - level);

/** The page with every thin dark stroke removed: a morphological closing. */
function backgroundOf(raster: Raster): Raster {
  const lightened = lightenRows(transpose(lightenRows(raster, STROKE_REACH_PX)), STROKE_REACH_PX);
  return negative(lightenRows(transpose(lightenRows(negative(lightened), STROKE_REACH_PX)), STROKE_REACH_PX));
}

/** Dark headings and header rows, whose text is light. */
function darkBandsOf(raster: Raster): Box[] {
  const { level, minWidthPx, minHeightPx, minDarkShare } = DARK_BAND;
  const bands: Box[] = [];
  // A band may hang together with the table under it, so it is sought as a stack of mostly dark rows.
  for (const { box } of findBlobs(raster, level)) {
    if (widthOf(box) < minWidthPx || heightOf(box) < minHeightPx) continue;
    const shareAt = (top: number): number => darkShare(raster, { ...box, top, bottom: top + 1 }, level);
    for (let top = box.top; top < box.bottom; top++) {
      if (shareAt(top) < minDarkShare) continue;
      let bottom = top;
      while (bottom < box.bottom && shareAt(bottom) >= minDarkShare / 2) bottom++;
      const band = { ...box, top, bottom };
      if (bottom - top >= minHeightPx && darkShare(raster, band, level) >= minDarkShare) bands.push(band);
      top = bottom;
    }
  }
  return bands;
}

function withDarkBandsInverted(raster: Raster): Raster {
  const pixels = raster.pixels.slice();
  for (const band of darkBandsOf(raster)) {
    for (let y = band.top + DARK_BAND.edgePx; y < band.bottom - DARK_BAND.edgePx; y++) {
      const row = pixels.subarray(
        y * raster.width + band.left + DARK_BAND.edgePx,
        y * raster.width + band.right - DARK_BAND.edgePx,
      );
      row.forEach((level, x) => (row[x] = WHITE - level));
    }
  }
  return { ...raster, pixels };
}

function blackLevelOf({ pixels }: Raster): number {
  const counts = new Uint32Array(FAINTEST_INK_LEVEL);
  for (let index = 0; index < pixels.length; index++) {
    const level = pixels[index] as number;
    if (level < FAINTEST_INK_LEVEL) counts[level] = (counts[level] as number) + 1;
  }
  let remaining = counts.reduce((sum, count) => sum + count, 0) * BLACKEST_SHARE;
  return Math.min(
    MAX_BLACK_LEVEL,
    counts.findIndex((count) => (remaining -= count) <= 0),
  );
}

export function whitenPaper(picture: Raster): Raster {
  const raster = withDarkBandsInverted(picture);
  const { pixels } = raster;
  const background = backgroundOf(raster).pixels;
  for (let index = 0; index < pixels.length; index++) {
    pixels[index] = (WHITE * ((pixels[index] as number) + 1)) / ((background[index] as number) + 1);
  }
  const black = blackLevelOf(raster);
  return mapLevels(raster, (level) => ((level - black) * WHITE) / (WHITE - black));
}
