import type { Box } from '../../model/page.js';
import {
  boxAround,
  centreOf,
  heightOf,
  type Matrix,
  type Point,
  transformPoint,
  transposeBox,
  widthOf,
} from '../geometry.js';

/** pdf.js's codes within a path, which it doesn't export. */
const PATH_STEP = { moveTo: 0, lineTo: 1, curveTo: 2, close: 3 };
/** A filled shape thicker than this is shading. */
const MAX_RULE_THICKNESS_PT = 3.2;
const MIN_RULE_LENGTH_PT = 4;
const MAX_RULE_SLANT_PT = 1;
/** Word leaves room for a small square between the borders of neighbouring cells. */
const MAX_GAP_IN_RULE_PT = 2;
const SAME_LINE_PT = 0.3;

/** One connected part of a path. */
export interface Outline {
  edges: [from: Point, to: Point][];
  isCurved: boolean;
}

export function outlinesOf(path: Float32Array, matrix: Matrix): Outline[] {
  const outlines: Outline[] = [];
  let outline: Outline = { edges: [], isCurved: false };
  let start: Point = { x: 0, y: 0 };
  let pen = start;
  let index = 0;
  const nextPoint = (): Point => transformPoint(matrix, path[index++] ?? 0, path[index++] ?? 0);
  while (index < path.length) {
    const step = path[index++];
    if (step === PATH_STEP.moveTo) {
      start = pen = nextPoint();
      outline = { edges: [], isCurved: false };
      outlines.push(outline);
    } else if (step === PATH_STEP.curveTo) {
      [, , pen] = [nextPoint(), nextPoint(), nextPoint()];
      outline.isCurved = true;
    } else {
      const end = step === PATH_STEP.lineTo ? nextPoint() : start;
      outline.edges.push([pen, end]);
      pen = end;
    }
  }
  return outlines;
}

/** The middle line of a long, thin box. */
function asRule(box: Box, maxThicknessPt: number): Box[] {
  const [width, height] = [widthOf(box), heightOf(box)];
  if (Math.min(width, height) > maxThicknessPt || Math.max(width, height) < MIN_RULE_LENGTH_PT) return [];
  const { x, y } = centreOf(box);
  return [width > height ? { ...box, top: y, bottom: y } : { ...box, left: x, right: x }];
}

function cornersOf(edges: Outline['edges']): Point[] {
  return [...edges.slice(0, 1).map(([from]) => from), ...edges.map(([, to]) => to)];
}

/** The rule that a thin shape makes, as Word and browsers draw borders. */
export function barsOf({ edges, isCurved }: Outline): Box[] {
  return isCurved || edges.length === 0 ? [] : asRule(boxAround(cornersOf(edges)), MAX_RULE_THICKNESS_PT);
}

export function straightEdgesOf({ edges }: Outline): Box[] {
  return edges.flatMap((edge) => asRule(boxAround(edge), MAX_RULE_SLANT_PT));
}

function joinHorizontal(rules: Box[]): Box[] {
  const lineOf = (rule: Box): number => Math.round(rule.top / SAME_LINE_PT);
  const joined: Box[] = [];
  for (const rule of rules.toSorted((a, b) => lineOf(a) - lineOf(b) || a.left - b.left)) {
    const last = joined.at(-1);
    if (last && lineOf(last) === lineOf(rule) && rule.left - last.right <= MAX_GAP_IN_RULE_PT) {
      last.right = Math.max(last.right, rule.right);
    } else {
      joined.push({ ...rule });
    }
  }
  return joined;
}

/** Joins borders that were drawn cell by cell into whole lines. */
export function joinRules(rules: Box[]): Box[] {
  const horizontal = rules.filter((rule) => heightOf(rule) === 0);
  const vertical = rules.filter((rule) => heightOf(rule) > 0);
  return [...joinHorizontal(horizontal), ...joinHorizontal(vertical.map(transposeBox)).map(transposeBox)];
}
