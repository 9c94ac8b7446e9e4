/**
 * Rewrites stacked fractions and radicals as one line of text would have them: `(120 × 2)/(4π × 20^2)`, `√(2.4 + 0.08)`.
 * Left stacked, their rows would be read as separate lines.
 */
import type { Box, Page } from '../../../model/page.js';
import { widthOf } from '../../geometry.js';
import type { Edge } from '../rules.js';
import { baseBefore, freeLinesOf, neighboursOf, signsBeside } from './bars.js';
import { radicalSignsOf } from './radical-signs.js';
import { Rewriter } from './rewriter.js';

type Content = Pick<Page, 'words' | 'rules'>;

/** How far one bar lies from that of the fraction or radical that holds it. */
const MAX_NESTING_GAP_PT = 30;
/** A radical's bar may be a little shorter than that of the fraction under it. */
const RADICAL_ALLOWANCE_PT = 1.5;
/** More lines than this make a drawing. */
const MAX_RULES = 2000;

function liesWithin(inner: Box, outer: Box): boolean {
  const overhangPt = Math.max(outer.left - inner.left, inner.right - outer.right);
  return overhangPt <= RADICAL_ALLOWANCE_PT && Math.abs(inner.top - outer.top) <= MAX_NESTING_GAP_PT;
}

/** The bars that were used are no longer rules. `slants` are the page's short slanted lines. */
export function withEquationsInLine({ words, rules }: Content, slants: Edge[]): Content {
  const lines = rules.length > MAX_RULES ? [] : freeLinesOf(rules);
  if (lines.length === 0) return { words, rules };
  const radicalSigns = radicalSignsOf(lines, words, slants);
  // An underlined word may have another centred below it, so a bar needs some sign of an equation about it.
  const certain = lines.filter(
    (line) => radicalSigns.has(line) || signsBeside(neighboursOf(line, words)).length > 0 || baseBefore(line, words),
  );
  const bars = lines.filter((line) => certain.some((outer) => liesWithin(line, outer)));

  const lengthOf = (bar: Box): number => widthOf(bar) + (radicalSigns.has(bar) ? RADICAL_ALLOWANCE_PT : 0);
  const innermostFirst = bars.sort((one, other) => lengthOf(one) - lengthOf(other));
  const rewriter = new Rewriter(words);
  const used = innermostFirst.filter((bar) => {
    const radicalSign = radicalSigns.get(bar);
    return radicalSign ? rewriter.rewriteRadical(bar, radicalSign) : rewriter.rewriteFraction(bar);
  });
  return { words: rewriter.words, rules: rules.filter((rule) => !used.includes(rule)) };
}
