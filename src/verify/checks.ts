/** Puts judgements into the words and figures of a report. */
import { fromBase } from '../math/units.js';
import type { Role } from '../model/records.js';
import type { Check } from '../model/result.js';
import type { Blame } from './blame.js';
import { isAtLeast, type Match, type Trial } from './candidates.js';
import { acceptedRange } from './fit.js';
import { hasTag, inDecibels, isInTable, type Ledger, type Value } from './ledger.js';
import { addressOf, labelled, listOf, nameOf, ROLE_NAMES } from './names.js';
import type { Rule } from './rule.js';
import { ARITHMETIC_RULES } from './rules/index.js';
import { amountOf, leavesOf, nodesOf, type Term } from './term.js';
import { digitsFor, showAmount, showPrinted, workingOf } from './working.js';

/** Below this, what OCR read may be the error. */
const SURE_READING = 0.85;
const FINE_STEP = 0.01;

/** Roles that are always worked out, never measured or declared. */
const RESULT_ROLES = new Set<Role>([
  ...(['exclusion-value', 'density', 'power-threshold', 'safe-distance', 'max-gain', 'margin'] as const),
  ...(['ratio', 'ratio-sum', 'estimated-sar', 'sar-sum', 'splsr'] as const),
]);

export const isDoubtfullyRead = ({ quantity }: Value): boolean => (quantity.ocrConfidence ?? 1) < SURE_READING;

/** OCR loses a decimal point or a minus sign without any doubt of its own. */
function mayBeMisread(value: Value, term: Term, cause = ''): boolean {
  const involved = [value, ...leavesOf(term)];
  const lostMark =
    (/times too/.test(cause) &&
      involved.some(
        ({ reading }) =>
          reading.step === 1 && reading.significantDigits > 2 && reading.value > 100 && value.reading.step === 1,
      )) ||
    /sign/.test(cause);
  return involved.some(isDoubtfullyRead) || (value.quantity.ocrConfidence !== undefined && lostMark);
}

/** In prose, a round figure is more often a quoted limit than a result. */
function looksLikeResult({ value, candidates }: Trial): boolean {
  const { quantity, reading, role, groups } = value;
  if (hasTag(value, 'quoted', 'operand') || (role !== quantity.role && role === 'distance')) return false;
  const isDerivable =
    (!inDecibels(value) || hasTag(value, 'derived', 'eirp', 'erp')) &&
    candidates.some((candidate) => isAtLeast(candidate, 'labelled'));
  const isCalculated = hasTag(value, 'calculated') && role === 'power' && !Number.isInteger(reading.value);
  if (isDerivable || isCalculated || hasTag(value, 'unplaced', 'garbled')) return true;
  if (isInTable(value))
    return (
      RESULT_ROLES.has(role) || (role === 'other' && groups.some(({ isChannel }) => isChannel) && reading.step < 0.1)
    );
  const isRound = Number.isInteger(reading.value) || hasTag(value, 'compared');
  return RESULT_ROLES.has(role) && !isRound && (role !== 'power-threshold' || hasTag(value, 'derived', 'listed'));
}

function describe(value: Value, rule: string, term?: Term): Omit<Check, 'outcome' | 'message'> {
  const [group] = value.groups;
  const base = {
    rule,
    stated: addressOf(value),
    label: nameOf(value),
    changesVerdict: false,
    record: group?.isChannel ? group.record.id : undefined,
  };
  if (!term) return base;
  const assumptions = nodesOf(term).flatMap((node) =>
    node.kind === 'constant' && node.assumption ? [node.assumption] : [],
  );
  return {
    ...base,
    expected: fromBase(amountOf(term), value.quantity.unit),
    accepted: acceptedRange(value, term, 1),
    working: workingOf(term, value),
    inputs: [...new Set(leavesOf(term))].map(labelled),
    assumptions: assumptions.length > 0 ? assumptions : undefined,
  };
}

/** The rule that would have judged a number, had its inputs been found. */
function likeliestRule({ value, candidates }: Trial, { topics }: Ledger): Rule | undefined {
  const roles = hasTag(value, 'calculated') ? [value.role, ...(value.quantity.otherRoles ?? [])] : [value.role];
  const apt = ARITHMETIC_RULES.filter((rule) =>
    roles.some((role) => rule.roles !== 'any' && rule.roles.includes(role)),
  );
  return (
    candidates.find((candidate) => isAtLeast(candidate, 'likely'))?.rule ??
    apt.findLast(({ topic = '' }) => topics.has(topic)) ??
    apt.find(({ id }) => id === value.role) ??
    apt.find(({ isQuiet }) => !isQuiet)
  );
}

function reasonFor({ value, missing }: Trial): string {
  if (hasTag(value, 'unplaced')) return 'It stands in a table whose columns could not be told apart.';
  if (value.role === 'other') return 'Its label names no quantity that rfaudit knows, and no known formula gives it.';
  const absent = [...missing].map((role) => `the ${ROLE_NAMES[role]}`);
  if (absent.length > 0) return `It could not be recomputed, because ${listOf(absent)} could not be found.`;
  return 'It follows from none of the figures found, and which of them it is meant to follow from is unclear.';
}

/** A finely printed distance may have been declared or calculated. */
function mayBeSafeDistance(value: Value, { topics }: Ledger): boolean {
  if (!value.quantity.otherRoles?.includes('safe-distance') || hasTag(value, 'quoted', 'operand')) return false;
  return hasTag(value, 'calculated') || (value.reading.step <= FINE_STEP && topics.has('mpe'));
}

/** In a rebuilt row, a result may stand under the wrong heading: after the first step that was verified, or at the end. */
function mayBeMisplacedResult(value: Value): boolean {
  const isFine = ({ reading }: Value): boolean => reading.step <= FINE_STEP && !Number.isInteger(reading.value);
  const row = hasTag(value, 'rebuilt') && isFine(value) ? (value.groups[0]?.values ?? []) : [];
  const firstStep = row.find(({ derivation, role }) => derivation && role !== 'frequency');
  return firstStep ? firstStep.position < value.position : row.findLast(isFine) === value;
}

/** Lists a number that nothing fits, if it looks like a result. `inputs` are the numbers that others followed from. */
export function uncheckedOf(trial: Trial, ledger: Ledger, inputs: ReadonlySet<Value>): Check | undefined {
  const { value } = trial;
  // Where its label leaves it open, a number is a result if it is no input.
  const isAmbiguous = hasTag(value, 'unnamed') || mayBeSafeDistance(value, ledger) || mayBeMisplacedResult(value);
  const isResult = (isAmbiguous && !inputs.has(value)) || (!hasTag(value, 'unnamed') && looksLikeResult(trial));
  // A limit in dBm that a gain is worked out from comes from another part of the rules.
  const isQuotedLimit = value.role === 'power-threshold' && inDecibels(value) && inputs.has(value);
  if (!isResult || isQuotedLimit) return undefined;
  const rule = likeliestRule(trial, ledger)?.id ?? 'printed-arithmetic';
  return { ...describe(trial.value, rule), outcome: 'unchecked', message: reasonFor(trial) };
}

export function mismatchOf(value: Value, { candidate, slip }: Blame): Check {
  const check = describe(value, candidate.rule.id, candidate.term);
  if (mayBeMisread(value, candidate.term, slip?.cause)) {
    const message =
      'It does not fit its inputs as OCR read them, but the reading is in doubt. Compare it with the page.';
    return { ...check, outcome: 'unchecked', message };
  }
  const stated = showPrinted(value.quantity);
  const expected = showAmount(amountOf(candidate.term), value.quantity.unit, digitsFor(value));
  const message = `The ${nameOf(value)} is printed as ${stated}, but should be ${expected}${slip ? `: ${slip.cause}` : ''}.`;
  return { ...check, outcome: 'mismatch', message, cause: slip?.cause };
}

function howItAgrees(value: Value, skipsError: boolean): string {
  if (value.roots.size > 0) return 'follows correctly from a wrong number';
  return skipsError ? 'agrees with the corrected value of its input' : 'agrees with its inputs';
}

/** Nothing, where the number only repeats an input. */
export function agreementOf(value: Value, { candidate, conventions, skipsError, term }: Match): Check | undefined {
  const isBareRepetition =
    candidate.term.kind === 'printed' && candidate.term.value.quantity.unit === value.quantity.unit;
  if (candidate.rule.isQuiet?.(value) && (isBareRepetition || candidate.term.kind === 'constant')) return undefined;
  const liberties = [...(candidate.convention ? [candidate.convention] : []), ...conventions];
  return {
    ...describe(value, candidate.rule.id, candidate.term),
    accepted: acceptedRange(value, term, 1),
    outcome: 'agree',
    message: `The ${nameOf(value)} of ${showPrinted(value.quantity)} ${howItAgrees(value, skipsError)}.`,
    conventions: liberties.length > 0 ? liberties : undefined,
  };
}
