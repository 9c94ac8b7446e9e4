/** Finds ruling lines among the shapes that a page draws. */
import type { Box } from '../../model/page.js';
import { boxAround, centreOf, heightOf, type Point, transposeBox, widthOf } from '../geometry.js';
import type { Outline } from './content/shapes.js';

/** A filled shape thicker than this is shading. */
const MAX_RULE_THICKNESS_PT = 3.2;
const MIN_RULE_LENGTH_PT = 4;
const MAX_RULE_SLANT_PT = 1;
/** Word leaves room for a small square between the borders of neighbouring cells. */
const MAX_GAP_IN_RULE_PT = 2;
const SAME_LINE_PT = 0.3;
/** The long stroke of a radical sign, over one line of text or over a fraction. */
const SLANT_LENGTH_PT = { min: 5, max: 80 };
const MIN_SLANT_WIDTH_PT = 0.5;

export type Edge = [from: Point, to: Point];

export const isCurved = (outline: Outline): boolean => outline.some(({ isOnCurve }) => isOnCurve);

export function straightEdgesOf(outline: Outline): Edge[] {
  const edges: Edge[] = [];
  outline.forEach((to, index) => {
    if (index > 0 && !to.isOnCurve) edges.push([outline[index - 1] as Point, to]);
  });
  return edges;
}

export function isSlant([from, to]: Edge): boolean {
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  const length = Math.max(across, down);
  return Math.min(across, down) >= MIN_SLANT_WIDTH_PT && length >= SLANT_LENGTH_PT.min && length <= SLANT_LENGTH_PT.max;
}

/** The middle line of a long, thin box. */
function asRule(box: Box, maxThicknessPt: number): Box | undefined {
  const width = widthOf(box);
  const height = heightOf(box);
  if (Math.min(width, height) > maxThicknessPt || Math.max(width, height) < MIN_RULE_LENGTH_PT) return undefined;
  const { x, y } = centreOf(box);
  const { left, top, right, bottom } = box;
  return width > height ? { left, top: y, right, bottom: y } : { left: x, top, right: x, bottom };
}

/** The rule that a thin shape makes, as Word and browsers draw borders. */
export function barOf(outline: Outline): Box | undefined {
  return isCurved(outline) ? undefined : asRule(boxAround(outline), MAX_RULE_THICKNESS_PT);
}

export function strokedRuleOf(edge: Edge): Box | undefined {
  return asRule(boxAround(edge), MAX_RULE_SLANT_PT);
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
