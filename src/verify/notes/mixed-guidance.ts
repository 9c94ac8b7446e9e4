import { minBy } from '../../model/lists.js';
import * as cfr from '../../rf/exemptions.js';
import { mentions } from '../ledger/value.js';
import { showAmount } from '../terms/working.js';
import { holds } from '../verdict/comparison.js';
import type { NoteRule } from './note-rule.js';

export const mixedGuidance: NoteRule = {
  id: 'mixed-guidance',
  title: 'KDB 447498 D04 cited, and the formula of D01 used',
  description:
    'D04 has no exclusion value: it compares the power with Pth. The note gives the result by D04, for the least favourable channel.',
  citation: 'KDB 447498 D04 v01; 47 CFR 1.1307(b)(3)(i)(B)',
  remark({ ledger, comparisons }) {
    if (!mentions(ledger, 'd04') || comparisons.some(({ test }) => test === 'pth')) return undefined;
    const byD04 = comparisons.flatMap(({ exclusion, printed, anchor }) =>
      exclusion && printed
        ? [{ anchor, value: exclusion.powerMw, limit: cfr.pthMw(exclusion.frequencyMhz, exclusion.distanceMm) }]
        : [],
    );
    const worst = minBy(
      byD04.filter(({ limit }) => Number.isFinite(limit)),
      ({ value, limit }) => -value / limit,
    );
    if (!worst) return undefined;
    const result = `${showAmount(worst.value, 'mW', 3)} against a Pth of ${showAmount(worst.limit, 'mW', 3)}`;
    return {
      message: `The exhibit cites KDB 447498 D04, but uses the exclusion value of D01. By D04 the power is ${result}, and is ${holds(worst) ? 'exempt too' : 'not exempt'}.`,
      at: worst.anchor.quantity,
    };
  },
};
