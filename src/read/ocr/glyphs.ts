/** Measures a phrase's glyphs against its baseline, which tells a point from a minus sign and a 2 from a ². */
import type { Box } from '../../model/page.js';
import { heightOf, unionOf, widthOf } from '../geometry.js';
import type { Blob } from './blobs.js';
import type { Phrase } from './phrases.js';

/** Blobs that stand above one another, such as the two parts of "i" or "≤". */
export interface Glyph {
  box: Box;
  blobs: Blob[];
  kind: 'point' | 'dash' | 'middle-dot' | 'raised' | 'speck' | 'letter';
}

export interface Line {
  glyphs: Glyph[];
  baseline: number;
  /** The height of its capitals and digits; of its small letters if it has no others. */
  capHeightPx: number;
}

const MIN_STACKED_OVERLAP = 0.6;
const TALL_GLYPH_QUANTILE = 0.8;
/** All in cap heights; `lift` is how far a glyph's foot is above the baseline. */
const MARK = { maxHeight: 0.42, minSize: 0.085, maxPointWidth: 0.32, maxPointLift: 0.12, maxMiddleLift: 0.58 };
const DASH = { maxHeight: 0.24, minAspect: 1.3 };
const RAISED = { minLift: 0.3, minHeight: 0.52, maxAspect: 0.85, minAspect: 0.45 };

function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share + 0.5)] ?? 0;
}

function joinStackedBlobs(blobs: Blob[]): Omit<Glyph, 'kind'>[] {
  const stacks: Omit<Glyph, 'kind'>[] = [];
  for (const blob of blobs.toSorted((a, b) => a.box.left - b.box.left)) {
    const last = stacks.at(-1);
    const overlap = last ? Math.min(last.box.right, blob.box.right) - blob.box.left : 0;
    if (last && overlap >= MIN_STACKED_OVERLAP * Math.min(widthOf(last.box), widthOf(blob.box))) {
      last.box = unionOf([last.box, blob.box]);
      last.blobs.push(blob);
    } else {
      stacks.push({ box: blob.box, blobs: [blob] });
    }
  }
  return stacks;
}

function kindOf(box: Box, baseline: number, capHeightPx: number): Glyph['kind'] {
  const [width, height] = [widthOf(box) / capHeightPx, heightOf(box) / capHeightPx];
  const lift = (baseline - box.bottom) / capHeightPx;
  const aspect = width / height;
  if (height > MARK.maxHeight) {
    const isDigitShaped = height >= RAISED.minHeight && aspect >= RAISED.minAspect && aspect <= RAISED.maxAspect;
    return lift >= RAISED.minLift && isDigitShaped ? 'raised' : 'letter';
  }
  if (Math.max(width, height) < MARK.minSize) return 'speck';
  if (lift <= MARK.maxPointLift) return width <= MARK.maxPointWidth ? 'point' : 'letter';
  if (lift > MARK.maxMiddleLift || height > DASH.maxHeight) return 'letter';
  return aspect >= DASH.minAspect ? 'dash' : 'middle-dot';
}

export function measureLine(phrase: Phrase): Line {
  const stacks = joinStackedBlobs(phrase.blobs);
  const tallest = Math.max(...stacks.map(({ box }) => heightOf(box)));
  const letters = stacks.map(({ box }) => box).filter((box) => heightOf(box) > tallest * MARK.maxHeight);
  // Brackets and descenders may be nearly half of a short phrase such as "(mW)", so the middle is taken from above.
  const feet = letters.map((box) => box.bottom);
  const baseline = quantile(feet, 0.4);
  const capHeightPx = Math.max(
    1,
    quantile(
      letters.map((box) => baseline - box.top),
      TALL_GLYPH_QUANTILE,
    ),
  );
  const glyphs = stacks.map((glyph) => ({ ...glyph, kind: kindOf(glyph.box, baseline, capHeightPx) }));
  return { glyphs, baseline, capHeightPx };
}
