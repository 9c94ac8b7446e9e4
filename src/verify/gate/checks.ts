/** Puts findings into the words and figures of a report. */
import { fromBase } from '../../math/units.js';
import type { Quantity, Role } from '../../model/records.js';
import type { Check } from '../../model/result.js';
import { addressOf, labelled, listOf, nameOf, ROLE_NAMES } from '../ledger/names.js';
import { type Ledger, mentions, type Value } from '../ledger/value.js';
import type { RuleId } from '../relations/catalogue.js';
import { relationsGiving } from '../relations/index.js';
import { type Binding, isPlain } from '../search/binding.js';
import type { Fitted } from '../search/index.js';
import type { Suspect } from '../search/suspects.js';
import { acceptedRange } from '../terms/fit.js';
import { amountOf, leavesOf, nodesOf } from '../terms/term.js';
import { showAmount, showPrinted, workingOf } from '../terms/working.js';
import type { Ruling } from './gate.js';
import { type Gap, GAPS, UNCERTAINTIES, type Uncertainty } from './reasons.js';

const FOLLOWS_CORRECTION = 'follows from the corrected value of its input';

export function checkOn(value: Value, rule: string): Omit<Check, 'outcome' | 'message'> {
  const [group] = value.groups;
  return {
    rule,
    stated: addressOf(value.quantity),
    label: nameOf(value),
    changesVerdict: false,
    record: group?.isChannel ? group.record.id : undefined,
  };
}

function recomputation(value: Value, { rule, term, relation }: Binding): Omit<Check, 'outcome' | 'message'> {
  const assumptions = nodesOf(term).flatMap((node) =>
    node.kind === 'constant' && node.assumption ? [node.assumption] : [],
  );
  const amounts = relation?.caveat && term.kind === 'formula' ? term.inputs.map(([input]) => amountOf(input)) : [];
  return {
    ...checkOn(value, rule),
    expected: fromBase(amountOf(term), value.quantity.unit),
    accepted: acceptedRange(value, term),
    working: workingOf(term, value),
    inputs: [...new Set(leavesOf(term))].map(labelled),
    assumptions: assumptions.length > 0 ? assumptions : undefined,
    citation: relation?.citation,
    caveat: relation?.caveat?.(...amounts),
  };
}

export function agreementOf({ value, match: { binding, conventions, skipsError, term } }: Fitted): Check {
  const liberties = [
    ...(binding.liberty ? [binding.liberty] : []),
    ...conventions,
    ...(skipsError ? [FOLLOWS_CORRECTION] : []),
  ];
  const how =
    value.roots.size > 0
      ? 'follows correctly from a number that is in question'
      : skipsError
        ? FOLLOWS_CORRECTION
        : 'agrees with its inputs';
  const check = recomputation(value, binding);
  return {
    ...check,
    accepted: term === binding.term ? check.accepted : acceptedRange(value, term),
    outcome: 'agree',
    message: `The ${nameOf(value)} of ${showPrinted(value.quantity)} ${how}.`,
    conventions: liberties.length > 0 ? liberties : undefined,
  };
}

export const asDoubt = (uncertainty: Uncertainty): Pick<Check, 'outcome' | 'doubtful' | 'reasonId' | 'uncertain'> => ({
  outcome: 'unchecked',
  doubtful: true,
  reasonId: uncertainty,
  uncertain: UNCERTAINTIES[uncertainty],
});

const MIN_DIGITS_SHOWN = 3;

/** One digit more than the exhibit printed, counted by decimals where the right figure is far smaller. */
function digitsToShow({ reading, quantity }: Value, { term }: Binding): number {
  const toLastDecimal = Math.floor(Math.log10(Math.abs(fromBase(amountOf(term), quantity.unit)) / reading.step)) + 1;
  return Math.max(MIN_DIGITS_SHOWN, 1 + Math.min(reading.significantDigits, toLastDecimal || 0));
}

/** A mismatch where the gate gave a proof, and otherwise a doubt. */
export function checkOnMisfit(value: Value, { binding, slip }: Suspect, { proof, uncertainty }: Ruling): Check {
  // Where the reading itself is a guess, a slip that reproduces the figure is mostly chance.
  const isCause = proof ?? (slip?.isTelling || (isPlain(binding) && binding.provenance !== 'choice'));
  const check = { ...recomputation(value, binding), cause: isCause ? slip?.cause : undefined };
  const name = value.role === binding.role ? nameOf(value) : ROLE_NAMES[binding.role];
  const stated = showPrinted(value.quantity);
  const expected = showAmount(amountOf(binding.term), value.quantity.unit, digitsToShow(value, binding));
  if (proof) {
    const message = `The ${name} is printed as ${stated}, but should be ${expected}${slip ? `: ${slip.cause}` : ''}.`;
    return { ...check, outcome: 'mismatch', message, proof };
  }
  const message =
    value.role === 'other' && binding.role !== 'other'
      ? `Is ${stated} the ${name}? That would be ${expected}.`
      : `Should the ${name} of ${stated} be ${expected}?`;
  const doubt = asDoubt(uncertainty);
  const uncertain =
    uncertainty === 'assumed-input' ? `it rests on an assumption: ${listOf(check.assumptions ?? [])}` : doubt.uncertain;
  return { ...check, ...doubt, uncertain, message };
}

/** The rule that would have judged a number, had its inputs been found. */
function likeliestRule({ role }: Value, ledger: Ledger): RuleId {
  const relations = relationsGiving(role);
  const named = relations.find(({ topics = [], isOptional }) => !isOptional && mentions(ledger, ...topics));
  return (named ?? relations.find(({ isOptional, calledFor }) => !isOptional && !calledFor))?.rule ?? 'unexplained';
}

export function checkOnGap(value: Value, gap: Gap, ledger: Ledger, missing: ReadonlySet<Role> = new Set()): Check {
  const absent = listOf([...missing].map((role) => `the ${ROLE_NAMES[role]}`));
  const message = gap === 'missing-input' ? GAPS[gap].replace('an input', absent) : GAPS[gap];
  const rule = gap === 'radio-not-assessed' ? 'conclusion' : likeliestRule(value, ledger);
  return { ...checkOn(value, rule), outcome: 'unchecked', reasonId: gap, message };
}

/** A token that is no number to calculate with, and that nothing sets aside. */
export function checkOnToken(token: Quantity): Check {
  const gap = token.text.startsWith('#') ? 'formula-error' : 'unknown-quantity';
  return {
    rule: 'unexplained',
    stated: addressOf(token),
    label: 'number',
    changesVerdict: false,
    outcome: 'unchecked',
    reasonId: gap,
    message: GAPS[gap],
  };
}
