import { isSame } from '../../math/range.js';
import { showPrinted } from '../terms/working.js';
import type { NoteRule } from './note-rule.js';

export const sumLimit: NoteRule = {
  id: 'sum-limit',
  title: 'A sum of ratios compared with something other than 1',
  description: 'Each ratio already holds its own limit, so the limit of their sum is 1.',
  citation: 'KDB 447498 D01 v06, 7.2',
  remark({ ledger }) {
    const limits = ledger.values.flatMap(({ role, quantity, derivation }) =>
      role === 'ratio-sum' && derivation ? (ledger.byId.get(quantity.comparison?.with ?? '') ?? []) : [],
    );
    const limit = limits.find(({ printed, role }) => role === 'ratio-limit' && !isSame(printed, 1));
    return (
      limit && {
        message: `The sum of ratios is compared with ${showPrinted(limit.quantity)}. Its limit is 1.`,
        at: limit.quantity,
      }
    );
  },
};
