import { sum as addUp } from '../../rf/mimo.js';
import { Addends } from '../addends.js';
import { hasTag, isInTable, type Value } from '../ledger.js';
import { nameOf } from '../names.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed, type Term } from '../term.js';
import { showPrinted } from '../working.js';

export function sumOf(addends: readonly Value[], unit: string | undefined): Term {
  // A bare number under a total in per cent is in per cent too.
  const scales = addends.map(({ quantity }) =>
    unit === '%' && !quantity.unit && quantity.role === 'other' ? 0.01 : 1,
  );
  const compute = (...amounts: number[]): number =>
    addUp(...amounts.map((amount, index) => amount * (scales[index] ?? 1)));
  const omissions = addends.map((addend, omitted) => [
    `the ${nameOf(addend)} of ${showPrinted(addend.quantity)} was left out`,
    (...amounts: number[]) => compute(...amounts.with(omitted, 0)),
  ]);
  return formula({
    inputs: addends.map((addend) => [
      printed(addend),
      addend.quantity.unit?.startsWith('dB') ? 'mW' : addend.quantity.unit,
    ]),
    compute,
    show: (...inputs) => inputs.join(' + '),
    unit,
    slips: Object.fromEntries(omissions),
  });
}

const inPerCent = (share: Term): Term =>
  formula({ inputs: [[share, '%']], compute: (amount) => 100 * amount, show: (percent) => percent });

export const sum: Rule = {
  id: 'sum',
  title: 'Sums for simultaneous transmission',
  description:
    'A total must be the sum of the ratios, SAR values or powers beside or above it. Ratios may add up to 1, and SAR to 1.6 W/kg (1-g) or 4.0 W/kg (10-g).',
  citation: 'KDB 447498 D01 v06, 4.3.2 and 7.2; 47 CFR 1.1307(b)(3)(ii)(B)',
  caveat: 'The 10-g figure, and sums that mix SAR with power density, were not checked against their source.',
  roles: ['ratio-sum', 'sar-sum', 'power', 'density'],
  *propose(target, scope): Generator<Proposal> {
    if ((target.role === 'power' || target.role === 'density') && !hasTag(target, 'sum')) return;
    // A bare whole number in a sentence is a count.
    if (!isInTable(target) && !target.quantity.unit && target.reading.step === 1) return;
    const unit = target.role === 'power' ? 'mW' : target.quantity.unit;
    for (const [addends, certainty, branch] of new Addends(target, scope).readings()) {
      const reading = { certainty: target.quantity.role === target.role ? certainty : 'possible', branch } as const;
      const term = sumOf(addends, unit);
      // A bare total of percentages is usually in per cent too.
      if (!unit && addends.every(({ quantity }) => quantity.unit === '%')) yield { ...reading, term: inPerCent(term) };
      yield { ...reading, term };
    }
  },
};
