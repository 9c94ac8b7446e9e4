import { overlaps, spanning } from '../../math/range.js';
import { exclusionValue } from '../../rf/kdb-d01.js';
import { rangeAround } from '../ledger/value.js';
import type { NoteRule } from './note-rule.js';

/** Further below the limit than this, the rounding can't matter to a reviewer. */
const WORTH_A_NOTE = 0.5;

export const skippedRounding: NoteRule = {
  id: 'skipped-rounding',
  title: 'Whole-mW rounding is quoted and not applied',
  description:
    'The exhibit quotes that power is rounded to whole mW, then uses it unrounded. Noted where a value is above half its limit.',
  citation: 'KDB 447498 D01 v06, 4.3.1 a)',
  remark({ ledger, comparisons }) {
    const exclusions = comparisons.filter(({ exclusion, printed }) => exclusion && printed);
    const skipped = exclusions.find(({ exclusion, anchor, own }) => {
      const rounded =
        exclusion && exclusionValue(Math.round(exclusion.powerMw), exclusion.distanceMm, exclusion.frequencyMhz);
      return anchor.roots.size === 0 && !overlaps(rangeAround(anchor, 1, 1), spanning(rounded ?? NaN, own.value));
    });
    const [worst] = exclusions.map(({ own }) => own).sort((a, b) => b.value / b.limit - a.value / a.limit);
    if (!ledger.topics.has('quotes-rounding') || !skipped || !worst || worst.value < WORTH_A_NOTE * worst.limit)
      return undefined;
    const message = `The exhibit quotes the rounding to whole mW, and then skips it. By the rule the value is ${worst.value.toFixed(1)} at worst, against a limit of ${worst.limit.toFixed(1)}.`;
    return { message, at: skipped.anchor.quantity };
  },
};
