/** Inputs follow from nothing, but one that is printed twice can be mistyped once. */
import { operandIds } from '../../math/expression.js';
import { formatNumber } from '../../math/number.js';
import { isSame, overlaps } from '../../math/range.js';
import { fromBase, toBase } from '../../math/units.js';
import { isChannelOf, radiosNamed } from '../../rf/channels.js';
import { nearby } from '../ledger/role-index.js';
import { hasTag, rangeAround, type Value } from '../ledger/value.js';
import { fitOf } from '../terms/fit.js';
import { digitsOf, MISTYPED, typingSlip } from '../terms/slips.js';
import { formula, printed, type Term } from '../terms/term.js';
import { type Binding, COST } from './binding.js';
import { equationTerms, figuresBefore } from './equations.js';
import type { Scope } from './scope.js';

/** Shorter figures differ from one another by a digit too often. */
const MIN_DIGITS = 3;
/** Below this, a figure in MHz is a span or a bandwidth. */
const MIN_CHANNEL_MHZ = 100;
const MAX_STATEMENTS = 50;
/** Channels of one band lie closer than this, so that a lab may use one for another on purpose. */
export const SAME_BAND = 0.035;

/** A bare operand takes its origin's figure, whatever the unit. */
const atFaceValue = (origin: Value, operand: Value): Term =>
  formula({
    inputs: [[printed(origin), origin.quantity.unit]],
    compute: (amount) => toBase(fromBase(amount, origin.quantity.unit), operand.quantity.unit),
    show: (figure) => `worked out as ${figure}`,
  });

function miscopiedOperands(scope: Scope): Binding[] {
  const { target, ledger } = scope;
  const result = ledger.resultOf.get(target);
  if (!result || target.quantity.equation || target.reading.significantDigits < MIN_DIGITS) return [];
  const figures = figuresBefore(scope);
  if (figures.some((origin) => fitOf(target, atFaceValue(origin, target)))) return [];
  const used = operandIds(result.quantity.equation).map((id) => ledger.byId.get(id)?.quantity.text);
  const isSuspect = (origin: Value): boolean =>
    !!origin.derivation &&
    !used.includes(origin.quantity.text) &&
    origin.reading.step === target.reading.step &&
    !!typingSlip(digitsOf(target.quantity.text), digitsOf(origin.quantity.text));
  const comesOut = (exchanged?: Map<Value, Value>): boolean =>
    [...equationTerms(result, scope, exchanged)].some(({ term }) => fitOf(result, term));
  return figures.filter(isSuspect).map((origin) => ({
    rule: 'copied-operand',
    role: 'other',
    link: 'copy',
    term: atFaceValue(origin, target),
    provenance: 'only',
    cost: !comesOut() && comesOut(new Map([[target, origin]])) ? 0 : COST.likely,
  }));
}

const isChannelFrequency = (value: Value): boolean =>
  value.role === 'frequency' && !hasTag(value, 'low', 'high', 'quoted', 'centre', 'tabulated');
const spellingsOf = (value: Value): string[] => [
  digitsOf(value.quantity.text),
  formatNumber(value.printed, 7).replace('.', ''),
];

/** A typing slip of the other, and found nowhere else in the document nor among the radio's channels. */
function isMistyped(rival: Value, { target, ledger, group }: Scope): boolean {
  const [slip] = spellingsOf(target).flatMap((stated) =>
    spellingsOf(rival).flatMap((right) => typingSlip(stated, right) ?? []),
  );
  if (!slip || target.printed < MIN_CHANNEL_MHZ) return false;
  const everywhere = [ledger.inProse, ledger.inFamilies].flatMap((index) =>
    nearby(index, 'frequency', target.position),
  );
  const countOf = (value: Value): number => everywhere.filter((other) => isSame(other.printed, value.printed)).length;
  if (countOf(target) > 1) return false;
  const radios = radiosNamed(group.record.mode ?? '');
  const isOnPlan = (value: Value): boolean => radios.some((radio) => isChannelOf(radio, value.printed));
  if (radios.length > 0) return isOnPlan(rival) && !isOnPlan(target);
  const isOutvoted = countOf(rival) > 1 || (rival.position < target.position && hasTag(target, 'operand'));
  return isOutvoted && (Math.abs(target.printed / rival.printed - 1) > SAME_BAND || slip !== MISTYPED);
}

function frequencyCopies(scope: Scope): Binding[] {
  const { target, group } = scope;
  const statements = group.siblings.flatMap(({ byRole }) => nearby(byRole, 'frequency', target.position));
  if (!isChannelFrequency(target) || statements.length > MAX_STATEMENTS) return [];
  const copy = (rival: Value): Binding => ({
    rule: 'consistent-frequency',
    role: 'frequency',
    link: 'copy',
    term: printed(rival),
    provenance: 'own',
    cost: 0,
  });
  const rivals = statements.filter((value) => value !== target && isChannelFrequency(value));
  const twins = rivals.filter((rival) => isSame(rival.printed, target.printed));
  const isRounding = (rival: Value): boolean =>
    overlaps(rival.range, rangeAround(target, 1, 1)) || overlaps(target.range, rangeAround(rival, 1, 1));
  if (rivals.some(isRounding))
    return twins
      .filter(({ position }) => position < target.position)
      .slice(0, 1)
      .map(copy);
  return rivals.filter((rival) => isMistyped(rival, scope)).map(copy);
}

export function typosOf(scope: Scope): Binding[] {
  const { role } = scope.target;
  return role === 'frequency' ? frequencyCopies(scope) : role === 'other' ? miscopiedOperands(scope) : [];
}
