/** Finds the sign that a radical's bar continues, whether it is a character or is drawn. */
import { minBy } from '../../../model/lists.js';
import type { Box, Word } from '../../../model/page.js';
import { boxAround, centreOf, heightOf, widthOf } from '../../geometry.js';
import type { Edge } from '../rules.js';
import { DESCENT_EM } from '../words.js';

/** Word may give the tall forms of the sign the numbers of their glyphs, which read as Sinhala letters. */
export const RADICAL_SIGN = /[√⎷]|[\u0d80-\u0dff]$/;

// In ems of the sign.
const MAX_GAP_TO_BAR = 0.6;
const MAX_RISE_OF_BAR = 3;
/** A fraction under the sign has its own bar at the sign's middle. */
const MIN_RISE_OF_BAR = 0.15;
const MAX_BASELINE_OFFSET = 0.1;

const TOUCHING_PT = 1.5;

/** Where the sign stands in its word, by a count of characters. */
function signBoxOf({ text, box }: Word): Box {
  const characterPt = widthOf(box) / text.length;
  const left = box.left + text.search(RADICAL_SIGN) * characterPt;
  return { ...box, left, right: left + characterPt };
}

function barOfCharacter(sign: Box, lines: Box[]): Box | undefined {
  const [sizePt, middle] = [heightOf(sign), centreOf(sign)];
  const next = lines.filter(({ left }) => left > middle.x && left <= sign.right + sizePt * MAX_GAP_TO_BAR);
  const riseEmOf = ({ top }: Box): number => (middle.y - top) / sizePt;
  // In the fonts of TeX, the sign hangs from its baseline.
  const baseline = sign.bottom - sizePt * DESCENT_EM;
  const atBaseline = next.find(({ top }) => Math.abs(top - baseline) <= sizePt * MAX_BASELINE_OFFSET);
  const above = next.filter((line) => riseEmOf(line) >= MIN_RISE_OF_BAR && riseEmOf(line) <= MAX_RISE_OF_BAR);
  return atBaseline ?? minBy(above, riseEmOf);
}

/** Whether the stroke rises steeply to the bar's left end. */
function leadsUpTo(bar: Box, [one, other]: Edge): boolean {
  const [top, foot] = one.y < other.y ? [one, other] : [other, one];
  const isSteep = foot.x < top.x && top.x - foot.x < foot.y - top.y;
  return isSteep && Math.hypot(top.x - bar.left, top.y - bar.top) <= TOUCHING_PT;
}

export interface RadicalSign {
  box: Box;
  isDrawn: boolean;
}

/** Those of the lines that are the bars of radicals, each with its sign. */
export function radicalSignsOf(lines: Box[], words: Word[], slants: Edge[]): Map<Box, RadicalSign> {
  const signs = new Map<Box, RadicalSign>();
  for (const line of lines) {
    const stroke = slants.find((slant) => leadsUpTo(line, slant));
    if (stroke) signs.set(line, { box: boxAround(stroke), isDrawn: true });
  }
  for (const box of words.filter(({ text }) => RADICAL_SIGN.test(text)).map(signBoxOf)) {
    const bar = barOfCharacter(box, lines);
    if (bar) signs.set(bar, { box: { ...box, right: bar.left }, isDrawn: false });
  }
  return signs;
}
