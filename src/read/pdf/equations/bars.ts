/** Tells the bars of fractions from a page's other horizontal lines. */
import type { Box, Word } from '../../../model/page.js';
import { minBy } from '../../../model/lists.js';
import { centreOf, heightOf, overlaps } from '../../geometry.js';

const RELATIONS = '=≈≤≥<>';
const PRODUCTS = '×*·÷/';
const endsWith = (signs: string): RegExp => new RegExp(`[${signs}]$|^[-x]$`);
const startsWith = (signs: string): RegExp => new RegExp(`^[${signs}]|^[-x]$`);
const LEADS_TO_TERM = endsWith(`${RELATIONS}${PRODUCTS}+([√`);
const FOLLOWS_TERM = startsWith(`${RELATIONS}${PRODUCTS}+)\\]√`);
/** Between these, a quotient needs no brackets round it. */
const OPENS_QUOTIENT = endsWith(`${RELATIONS}+([√`);
const CLOSES_QUOTIENT = startsWith(`${RELATIONS}+)\\]`);

// In ems of the neighbouring word.
const MAX_AXIS_OFFSET = 0.35;
const MAX_GAP_TO_NEIGHBOUR = 1;
export const MAX_GAP_TO_BASE = 0.4;
export const MAX_KERNING = 0.15;
const MAX_EXPONENT_RISE = 0.6;

const TOUCHING_PT = 1.5;

/** The horizontal lines that no upright one meets, as it would in a table. */
export function freeLinesOf(rules: Box[]): Box[] {
  const uprights = rules.filter((rule) => heightOf(rule) > 0);
  return rules.filter((rule) => heightOf(rule) === 0 && !uprights.some((upright) => overlaps(rule, upright, 1 / 2)));
}

export interface Neighbours {
  before?: Word;
  after?: Word;
}

/** The words next to a bar's ends that have it at their middle, as the signs of an equation have a fraction's. */
export function neighboursOf(bar: Box, words: Word[]): Neighbours {
  const onAxis = words.filter(({ box }) => Math.abs(centreOf(box).y - bar.top) <= heightOf(box) * MAX_AXIS_OFFSET);
  const nearest = (gapOf: (box: Box) => number): Word | undefined =>
    minBy(
      onAxis.filter(({ box }) => gapOf(box) >= -TOUCHING_PT && gapOf(box) <= heightOf(box) * MAX_GAP_TO_NEIGHBOUR),
      ({ box }) => gapOf(box),
    );
  return { before: nearest((box) => bar.left - box.right), after: nearest((box) => box.left - bar.right) };
}

export function signsBeside({ before, after }: Neighbours): Word[] {
  return [
    ...(before && LEADS_TO_TERM.test(before.text) ? [before] : []),
    ...(after && FOLLOWS_TERM.test(after.text) ? [after] : []),
  ];
}

export function needsBrackets({ before, after }: Neighbours): boolean {
  return Boolean((before && !OPENS_QUOTIENT.test(before.text)) || (after && !CLOSES_QUOTIENT.test(after.text)));
}

/** The number or bracket just before the bar, if the bar stands as high as an exponent of it would. */
export function baseBefore(bar: Box, words: Word[]): Word | undefined {
  return words.find(({ text, box }) => {
    const [gapEm, riseEm] = [(bar.left - box.right) / heightOf(box), (box.top - bar.top) / heightOf(box)];
    const isRaised = riseEm >= -MAX_AXIS_OFFSET / 2 && riseEm <= MAX_EXPONENT_RISE;
    return gapEm >= -MAX_KERNING && gapEm <= MAX_GAP_TO_BASE && isRaised && /[\d)]$/.test(text);
  });
}
