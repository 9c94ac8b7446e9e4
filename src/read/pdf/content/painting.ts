/** Records what filling, stroking and placing a picture leave on the page. */
import type { Box } from '../../../model/page.js';
import { heightOf, overlaps, widthOf } from '../../geometry.js';
import type { Stream } from '../library/internals.js';
import { barOf, isCurved, isSlant, straightEdgesOf, strokedRuleOf } from '../rules.js';
import { type Marks, MIXED_COLOUR, NO_COLOUR, WHITE } from './marks.js';
import { bandAlong, isUprightRectangle, narrowed, narrowedToBox, type Outline, type Region } from './shapes.js';
import { type GraphicsState, isOpaque, type Paint, visibleColour } from './state.js';

/** Anything thinner hides no letter, and is the background of none. */
const MIN_AREA_THICKNESS_PT = 2;
const UNIT_SQUARE: Box = { left: 0, top: 0, right: 1, bottom: 1 };

const isInked = (state: GraphicsState, paint: Paint): boolean =>
  paint.colour !== WHITE && visibleColour(state, paint) !== NO_COLOUR;

function addArea(marks: Marks, state: GraphicsState, region: Region, paint: Paint, isPicture = false): void {
  if (Math.min(widthOf(region.bounds), heightOf(region.bounds)) < MIN_AREA_THICKNESS_PT) return;
  if (visibleColour(state, paint) === NO_COLOUR) return;
  for (const run of state.clippingText ?? []) run.colour = MIXED_COLOUR;
  const isHiding = isOpaque(state, paint);
  marks.areas.push({ region, colour: isHiding ? paint.colour : MIXED_COLOUR, isOpaque: isHiding, isPicture });
}

export function fillRegion(marks: Marks, state: GraphicsState, region: Region): void {
  addArea(marks, state, region, state.fill);
  // The mask decides what such a fill shows, and may be a whole scan.
  if (state.hasSoftMask) marks.pictures.push({ box: region.bounds });
}

/** A gradient may stop short of the clip, so it is not taken to hide anything. */
export function shadeClip(marks: Marks, state: GraphicsState): void {
  addArea(marks, state, state.clip, { ...state.fill, hasGaps: true });
}

export function strokePath(marks: Marks, state: GraphicsState, outlines: Outline[]): void {
  const [a, b, c, d] = state.matrix;
  const widthPt = state.lineWidth * Math.sqrt(Math.abs(a * d - b * c));
  if (widthPt < MIN_AREA_THICKNESS_PT) return;
  for (const [from, to] of outlines.flatMap(straightEdgesOf)) {
    addArea(marks, state, narrowed(state.clip, [bandAlong(from, to, widthPt)], false), state.stroke);
  }
}

/** Notes the lines that a path draws. White ones draw nothing. */
export function traceLines(
  marks: Marks,
  state: GraphicsState,
  outlines: Outline[],
  painted: { isFilled: boolean; isStroked: boolean },
): void {
  const isFilled = painted.isFilled && isInked(state, state.fill);
  const isStroked = painted.isStroked && isInked(state, state.stroke);
  if (!isFilled && !isStroked) return;
  const addRule = (rule: Box | undefined): unknown =>
    rule && overlaps(rule, state.clip.bounds, 1) && marks.rules.push(rule);
  for (const outline of outlines) {
    const bar = barOf(outline);
    addRule(bar);
    if (isFilled && isCurved(outline)) marks.shapeCount++;
    // Most paths are upright rectangles that are only filled, and have no slant.
    if (!isStroked && isUprightRectangle(outline)) continue;
    for (const edge of straightEdgesOf(outline)) {
      if (isSlant(edge)) marks.slants.push(edge);
      else if (isStroked && !bar) addRule(strokedRuleOf(edge));
    }
  }
}

/** Places an image in the unit square. A mask lets what is below it show through. */
export function placePicture(marks: Marks, state: GraphicsState, isMasked: boolean, data?: Stream): void {
  const region = narrowedToBox(state.clip, state.matrix, UNIT_SQUARE);
  const paint = { colour: MIXED_COLOUR, opacity: state.fill.opacity, hasGaps: isMasked };
  if (widthOf(region.bounds) <= 0 || heightOf(region.bounds) <= 0 || visibleColour(state, paint) === NO_COLOUR) return;
  marks.pictures.push({ box: region.bounds, data });
  addArea(marks, state, region, paint, true);
}

const MASK_ENTRIES = ['ImageMask', 'Mask', 'SMask', 'SMaskInData'];

export function isMaskedImage({ dict }: Stream): boolean {
  return MASK_ENTRIES.some((key) => Boolean(dict?.getRaw(key)));
}
