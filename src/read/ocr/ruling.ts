/** Finds a picture's ruling lines and rubs them out: OCR reads noise wherever they are left. */
import type { Box } from '../../model/page.js';
import { centreOf, contains, heightOf, transposeBox, widthOf } from '../geometry.js';
import { type Blob, findBlobs } from './blobs.js';
import { darkShare, erase, grow, PX_PER_PT, type Raster, transpose } from './raster.js';

/** Hairlines scan much fainter than text. */
const RULE_LEVEL = 222;
const MIN_RUN_PX = 7 * PX_PER_PT;
const MAX_THICKNESS_PX = 3.5 * PX_PER_PT;
/** A blurred word runs together too, but is thicker than a hairline and has pale gaps along its middle. */
const MAX_FAINT_THICKNESS_PX = 2 * PX_PER_PT;
const MIN_SOLID_SHARE = 0.95;
/** No letter has a stroke this long. A shorter line is a rule only if it runs from one rule to another. */
const FREE_STANDING_LENGTH_PX = 28 * PX_PER_PT;
const JUNCTION_REACH_PX = 1.5 * PX_PER_PT;
/** A row of serifs, or the tops of blurred letters, has ink all along one side. A rule has paper. */
const SIDE = { distancePx: 2, maxInkShare: 0.4, inkLevel: 170 };
const HALO_PX = 1;

interface Stroke {
  /** Its middle line. */
  line: Box;
  /** Its pixels. */
  runs: Box[];
}

function isLineShaped(raster: Raster, { box, areaPx }: Blob): boolean {
  const inkShareAt = (top: number): number => darkShare(raster, { ...box, top, bottom: top + 1 }, SIDE.inkLevel);
  const thicknessPx = areaPx / widthOf(box);
  const isSolid = inkShareAt(Math.floor(centreOf(box).y)) >= MIN_SOLID_SHARE;
  return (
    thicknessPx <= (isSolid ? MAX_THICKNESS_PX : MAX_FAINT_THICKNESS_PX) &&
    Math.max(inkShareAt(box.top - 1 - SIDE.distancePx), inkShareAt(box.bottom + SIDE.distancePx)) <= SIDE.maxInkShare
  );
}

function horizontalStrokes(raster: Raster): Stroke[] {
  return findBlobs(raster, RULE_LEVEL, MIN_RUN_PX)
    .filter((blob) => isLineShaped(raster, blob))
    .map(({ box, runs }) => ({ line: { ...box, top: centreOf(box).y, bottom: centreOf(box).y }, runs }));
}

function verticalStrokes(raster: Raster): Stroke[] {
  return horizontalStrokes(transpose(raster)).map(({ line, runs }) => ({
    line: transposeBox(line),
    runs: runs.map(transposeBox),
  }));
}

const isLong = ({ line }: Stroke): boolean => widthOf(line) + heightOf(line) >= FREE_STANDING_LENGTH_PX;

function keepRules(strokes: Stroke[], crossing: Stroke[]): Stroke[] {
  const junctions = crossing.map(({ line }) => grow(line, JUNCTION_REACH_PX));
  const meetsRule = (x: number, y: number): boolean => junctions.some((junction) => contains(junction, { x, y }));
  return strokes.filter(
    (stroke) =>
      isLong(stroke) ||
      (meetsRule(stroke.line.left, stroke.line.top) && meetsRule(stroke.line.right, stroke.line.bottom)),
  );
}

/** Erases the rules from the raster, and returns them. */
export function liftRules(raster: Raster): Box[] {
  const [horizontal, vertical] = [horizontalStrokes(raster), verticalStrokes(raster)];
  const rules = [...keepRules(horizontal, vertical.filter(isLong)), ...keepRules(vertical, horizontal.filter(isLong))];
  for (const run of rules.flatMap(({ runs }) => runs)) erase(raster, grow(run, HALO_PX));
  return rules.map(({ line }) => line);
}
