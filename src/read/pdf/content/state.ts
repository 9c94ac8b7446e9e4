/** The graphics state: what `q` saves and `Q` restores. */
import type { Matrix } from '../../geometry.js';
import type { ColourSpace, Dict, Stream } from '../library/internals.js';
import { asDict, asName, asNumber } from '../library/objects.js';
import type { Typeface } from './fonts.js';
import { type Colour, MIXED_COLOUR, NO_COLOUR, type TextRun } from './marks.js';
import type { Region } from './shapes.js';

export interface Paint {
  readonly colour: Colour;
  readonly opacity: number;
  /** Absent for a device's own grey, RGB or CMYK. */
  readonly space?: ColourSpace;
  /** Whether what lies below may show through in places. */
  readonly hasGaps?: boolean;
  /** The cell of a pattern that is laid like tiles. */
  readonly tile?: Stream;
}

export interface GraphicsState {
  /** From the current user space to the page. */
  matrix: Matrix;
  clip: Region;
  /** Text that is part of the clip, and shows only if something is painted through it. */
  clippingText: TextRun[] | undefined;
  fill: Paint;
  stroke: Paint;
  lineWidth: number;
  isBlended: boolean;
  hasSoftMask: boolean;
  /** That of the enclosing groups, which what is in them can't undo. */
  groupOpacity: number;
  typeface: Typeface | undefined;
  fontSize: number;
  characterSpacing: number;
  wordSpacing: number;
  horizontalScale: number;
  leading: number;
  rise: number;
  textMode: number;
}

const BLACK_PAINT: Paint = { colour: 0, opacity: 1 };
const MIN_VISIBLE_OPACITY = 0.02;
const MIN_HIDING_OPACITY = 0.95;
const PLAIN_BLEND_MODES = new Set(['Normal', 'Compatible']);

export function initialState(matrix: Matrix, clip: Region): GraphicsState {
  return {
    matrix,
    clip,
    clippingText: undefined,
    fill: BLACK_PAINT,
    stroke: BLACK_PAINT,
    lineWidth: 1,
    isBlended: false,
    hasSoftMask: false,
    groupOpacity: 1,
    typeface: undefined,
    fontSize: 0,
    characterSpacing: 0,
    wordSpacing: 0,
    horizontalScale: 1,
    leading: 0,
    rise: 0,
    textMode: 0,
  };
}

/** `{ ...state }`, which V8 does slowly for an object that holds fractions. Word saves the state round every phrase. */
export function copyOf(state: GraphicsState): GraphicsState {
  return {
    matrix: state.matrix,
    clip: state.clip,
    clippingText: state.clippingText,
    fill: state.fill,
    stroke: state.stroke,
    lineWidth: state.lineWidth,
    isBlended: state.isBlended,
    hasSoftMask: state.hasSoftMask,
    groupOpacity: state.groupOpacity,
    typeface: state.typeface,
    fontSize: state.fontSize,
    characterSpacing: state.characterSpacing,
    wordSpacing: state.wordSpacing,
    horizontalScale: state.horizontalScale,
    leading: state.leading,
    rise: state.rise,
    textMode: state.textMode,
  };
}

/** Applies a dictionary of the kind that `gs` names. An entry that it lacks changes nothing. */
export function applySettings(state: GraphicsState, settings: Dict): void {
  state.fill = withOpacity(state.fill, asNumber(settings.get('ca')));
  state.stroke = withOpacity(state.stroke, asNumber(settings.get('CA')));
  state.lineWidth = asNumber(settings.get('LW')) ?? state.lineWidth;
  if (settings.has('BM')) state.isBlended = !PLAIN_BLEND_MODES.has(asName(settings.get('BM')) ?? '');
  if (settings.has('SMask')) state.hasSoftMask = asDict(settings.get('SMask')) !== undefined;
}

function withOpacity(paint: Paint, opacity = paint.opacity): Paint {
  return opacity === paint.opacity ? paint : { ...paint, opacity };
}

/** A group is painted as a whole, so that its content is no more opaque than it is. */
export function enterGroup(state: GraphicsState): void {
  const isMixedIn = state.isBlended || state.hasSoftMask;
  state.groupOpacity *= state.fill.opacity * (isMixedIn ? MIN_HIDING_OPACITY / 2 : 1);
  state.fill = withOpacity(state.fill, 1);
  state.stroke = withOpacity(state.stroke, 1);
}

export function visibleColour(state: GraphicsState, { colour, opacity }: Paint): Colour {
  if (opacity * state.groupOpacity < MIN_VISIBLE_OPACITY) return NO_COLOUR;
  return state.isBlended ? MIXED_COLOUR : colour;
}

/** Whether this paint hides what lies below it. */
export function isOpaque(state: GraphicsState, { opacity, hasGaps }: Paint): boolean {
  const isPlain = !state.isBlended && !state.hasSoftMask && !state.clippingText && !hasGaps;
  return isPlain && opacity * state.groupOpacity >= MIN_HIDING_OPACITY;
}
