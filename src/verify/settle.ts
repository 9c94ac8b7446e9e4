/** Records an outcome in the ledger, so that later numbers build on it and each error is blamed once. */
import { spanning } from '../math/range.js';
import { ROUNDED_INTERMEDIATES } from './fit.js';
import type { Judgement } from './judge.js';
import { hasTag, rangeAround, type Value } from './ledger.js';
import { amountOf, leavesOf, rangeOf, type Term } from './term.js';

function inherit(value: Value, rule: string, term: Term): void {
  value.derivation = { rule, term };
  value.own = amountOf(term, 'own');
  for (const leaf of leavesOf(term)) for (const role of [leaf.role, ...leaf.ingredients]) value.ingredients.add(role);
}

const rootsOf = (term: Term): Value[] => leavesOf(term).flatMap(({ roots }) => [...roots]);

export function settle(judgement: Judgement): void {
  const { value } = judgement;
  value.isSettled = true;
  if (judgement.outcome === 'open') {
    // A "safe distance" that is a whole number and follows from nothing is the distance that the lab declares.
    const isDeclared = Number.isInteger(value.printed / 10) && !hasTag(value, 'calculated');
    if (value.role === 'safe-distance' && isDeclared) value.role = 'distance';
    return;
  }
  const { rule, role, term, certainty } =
    judgement.outcome === 'agree' ? judgement.match.candidate : judgement.candidate;
  value.role = role;
  if (judgement.outcome === 'mismatch') {
    inherit(value, rule.id, term);
    value.roots = new Set([value, ...rootsOf(term)]);
    const { low, high } = rangeOf(term, 'corrected');
    // The right figure may have been rounded as this one is.
    const { low: below, high: above } = rangeAround(value, 0.5, 0.5);
    const [down, up] = value.quantity.unit?.startsWith('dB')
      ? [low * (below / value.printed), high * (above / value.printed)]
      : [low - (value.printed - below), high + (above - value.printed)];
    value.corrected = spanning(down, up);
    return;
  }
  const { conventions, skipsError, term: fitted } = judgement.match;
  inherit(value, rule.id, conventions.includes(ROUNDED_INTERMEDIATES) ? term : fitted);
  value.roots = new Set(skipsError ? [] : rootsOf(term));
  const limits = rangeAround(value, 1, 1);
  const hidden = rangeOf(term, skipsError ? 'corrected' : 'range');
  const clamp = (amount: number): number => Math.min(limits.high, Math.max(limits.low, amount));
  const asInput = certainty === 'possible' ? [value.range.low, value.range.high] : [];
  const isWholeOperand = hasTag(value, 'operand') && value.reading.step === 1;
  if (!isWholeOperand) value.range = spanning(value.printed, clamp(hidden.low), clamp(hidden.high), ...asInput);
  value.corrected = value.roots.size > 0 ? rangeOf(term, 'corrected') : value.range;
}
