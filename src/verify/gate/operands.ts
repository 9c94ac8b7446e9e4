/** A result that follows from the channel's figures, and not from its own equation, shows an operand to be wrong. */
import { operandIds } from '../../math/expression.js';
import type { Check } from '../../model/result.js';
import { isFine, type Ledger, type Value } from '../ledger/value.js';
import type { Binding } from '../search/binding.js';
import type { Fitted } from '../search/index.js';
import { SAME_BAND } from '../search/typos.js';
import { leavesOf, printed } from '../terms/term.js';
import { checkOnMisfit } from './checks.js';
import { gate, isUnsurelyRead, thoseThatHold } from './gate.js';
import type { Uncertainty } from './reasons.js';

/** For each operand that differs from the input which was really used: its check. */
export function bypassedOperands({ value, match: { binding } }: Fitted, ledger: Ledger): [Value, Check][] {
  if (binding.link !== 'relation' || binding.provenance !== 'own') return [];
  const inputs = leavesOf(binding.term);
  const operands = operandIds(value.quantity.equation).flatMap((id) => ledger.byId.get(id) ?? []);
  return operands.flatMap((operand): [Value, Check][] => {
    const [used, ...others] = inputs.filter(({ role }) => role === operand.role);
    const isBypassed = used && others.length === 0 && !inputs.includes(operand) && !operand.derivation;
    if (!isBypassed || operand.role !== 'frequency' || Math.abs(operand.printed / used.printed - 1) < SAME_BAND)
      return [];
    const copy: Binding = {
      ...binding,
      rule: 'consistent-frequency',
      role: operand.role,
      link: 'copy',
      term: printed(used),
      relation: undefined,
    };
    const bars = thoseThatHold<Uncertainty>({
      'unsure-reading': [operand, used].some(isUnsurelyRead),
      'unnamed-number': !isFine(value),
    });
    return [
      [operand, checkOnMisfit(operand, { binding: copy }, gate({ bars, proofs: ['restatement'], openings: [] }))],
    ];
  });
}
