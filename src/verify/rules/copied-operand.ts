import { operandIds } from '../../math/expression.js';
import { fromBase, toBase } from '../../math/units.js';
import { fitOf } from '../fit.js';
import type { Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { digitsOf, typingSlip } from '../slips.js';
import { formula, printed, type Term } from '../term.js';
import { equationTerms, figuresBefore } from './printed-arithmetic.js';

/** Shorter figures differ from one another by a digit too often. */
const MIN_DIGITS = 3;

/** A bare operand takes its origin's figure, whatever the unit. */
const atFaceValue = (origin: Value, operand: Value): Term =>
  formula({
    inputs: [[printed(origin), origin.quantity.unit]],
    compute: (amount) => toBase(fromBase(amount, origin.quantity.unit), operand.quantity.unit),
    show: (figure) => `worked out as ${figure}`,
  });

/** Whether the result comes out once `origin` stands in the operand's place, and not before. */
function mendsEquation(operand: Value, origin: Value, result: Value, scope: Scope): boolean {
  const fits = (terms: Iterable<{ term: Term }>): boolean => [...terms].some(({ term }) => fitOf(result, term));
  return !fits(equationTerms(result, scope)) && fits(equationTerms(result, scope, new Map([[operand, origin]])));
}

export const copiedOperand: Rule = {
  id: 'copied-operand',
  title: 'A figure copied into an equation',
  description:
    'An operand that stands for an earlier result must repeat it. One that differs from an unused result by a slip of the keyboard is an error, even if the equation is right as printed.',
  citation: 'The exhibit’s own figures',
  roles: ['other'],
  isQuiet: () => true,
  *propose(target, scope): Generator<Proposal> {
    const result = scope.ledger.resultOf.get(target);
    if (!result || target.quantity.equation || target.reading.significantDigits < MIN_DIGITS) return;
    const figures = figuresBefore(scope);
    if (figures.some((origin) => fitOf(target, atFaceValue(origin, target)))) return;
    const used = operandIds(result.quantity.equation).map((id) => scope.ledger.byId.get(id)?.quantity.text);
    for (const origin of figures) {
      const isSuspect =
        origin.derivation &&
        !used.includes(origin.quantity.text) &&
        origin.reading.step === target.reading.step &&
        typingSlip(digitsOf(target.quantity.text), digitsOf(origin.quantity.text));
      if (!isSuspect) continue;
      const certainty = mendsEquation(target, origin, result, scope) ? 'printed' : 'likely';
      yield { term: atFaceValue(origin, target), certainty };
    }
  },
};
