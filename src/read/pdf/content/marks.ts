/**
 * Everything that a page paints, whether or not it ends up in sight. Positions are in points from the top left
 * corner of the crop box, before any turn.
 */
import type { Box } from '../../../model/page.js';
import type { Point } from '../../geometry.js';
import type { Stream } from '../library/internals.js';
import type { Region } from './shapes.js';

/** `0xRRGGBB`, or one of the two values below. */
export type Colour = number;
/** A pattern, a gradient, a picture or a blend. */
export const MIXED_COLOUR = -1;
export const NO_COLOUR = -2;
export const WHITE = 0xffffff;

/** Characters of one size that follow one another along a baseline, with no gap as wide as a space. */
export interface TextRun {
  text: string;
  /** A unit vector along the baseline. */
  direction: Point;
  /** The distance of the baseline from the page's corner, towards the foot of the text. */
  baseline: number;
  /** Along `direction`: where each UTF-16 unit of the text starts, and where the last one ends. */
  edges: number[];
  sizePt: number;
  /** Whether a space parts it from the run before. */
  followsSpace: boolean;
  colour: Colour;
  clip: Region;
  /** How many of the page's areas were painted before it. */
  areasBelow: number;
}

/** Paint that may lie behind text, or over it. */
export interface Area {
  region: Region;
  colour: Colour;
  isOpaque: boolean;
  isPicture: boolean;
}

export interface Picture {
  box: Box;
  /** Absent for an inline image. */
  data?: Stream;
}

export interface Marks {
  runs: TextRun[];
  /** In the order in which they are painted. */
  areas: Area[];
  pictures: Picture[];
  /** Horizontal and vertical lines, piece by piece as they are drawn. */
  rules: Box[];
  /** Short slanted lines, such as a drawn radical sign has. */
  slants: [Point, Point][];
  /** Filled shapes with curves. Text that was converted to outlines makes hundreds. */
  shapeCount: number;
  /** Whether some of the page's content is corrupt or missing. */
  isDamaged: boolean;
}

/** The point at this place along a run, and this many ems above its baseline. */
export function pointOn({ direction, baseline, sizePt }: TextRun, along: number, heightEm: number): Point {
  const across = baseline - heightEm * sizePt;
  return { x: direction.x * along - direction.y * across, y: direction.y * along + direction.x * across };
}

export const startOf = (run: TextRun): number => run.edges[0] as number;
export const endOf = (run: TextRun): number => run.edges[run.text.length] as number;

export function sliceRun(run: TextRun, start: number, end: number): TextRun {
  const followsSpace = run.followsSpace && start === 0;
  return { ...run, text: run.text.slice(start, end), edges: run.edges.slice(start, end + 1), followsSpace };
}
