/** Readings of a number as another printing of one that stands elsewhere. */
import { overlaps } from '../../math/range.js';
import { dimensionOf } from '../../math/units.js';
import { minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { REGIME_TAGS } from '../ledger/premises.js';
import { isLimit, isUnlabelled, RESULT_ROLES } from '../ledger/roles.js';
import { hasTag, isInFamily, type Value } from '../ledger/value.js';
import type { RuleId } from '../relations/catalogue.js';
import type { Compute, Relation } from '../relations/relation.js';
import { printed, type Term } from '../terms/term.js';
import { type Binding, COST, type Provenance } from './binding.js';
import { applied } from './inputs.js';
import type { Scope } from './scope.js';

/** A figure of one role may come back under the name of another: with a limit of 1, a density is its own ratio. */
const ALSO_REPEATS: Partial<Record<Role, Role[]>> = { ratio: ['density'], sar: ['estimated-sar'] };
const REPEATED_INPUTS: readonly Role[] = ['gain', 'power', 'sar'];
/** Powers and gains have relations of their own, which know more than units. */
const CONVERTED_INPUTS: readonly Role[] = ['duty-cycle', 'field-strength', 'distance', 'diameter', 'area', 'frequency'];

const copyOf = (source: Value, role: Role, rule: RuleId, cost: number, provenance: Provenance = 'own'): Binding => ({
  rule,
  role,
  link: 'copy',
  term: printed(source),
  cost,
  provenance,
  powerKind: source.powerKind,
});

const METRE_IN_FEET = 1 / 0.3048;
const IN_FEET: Relation = {
  rule: 'unit-conversion',
  result: 'distance',
  inputs: [],
  compute: (lengthMm) => lengthMm,
  show: ([length]) => `${length} / 0.3048`,
  unit: 'ft',
  customs: Object.fromEntries(
    [3.28, 3.281].map((feet): [string, Compute] => [
      `a metre taken as ${feet} ft`,
      (lengthMm) => (lengthMm * feet) / METRE_IN_FEET,
    ]),
  ),
};

const converted = (source: Value, { quantity }: Value): Term =>
  quantity.unit === 'ft' && source.quantity.unit === 'm' ? applied(IN_FEET, [printed(source)]) : printed(source);

/** `9.21 dBm = 8.34 mW`. */
export function statedConversions({ target, ledger }: Scope): Binding[] {
  const { equals = '', unit } = target.quantity;
  const source = ledger.byId.get(equals);
  const takesFormula = (source?.role === 'field-strength' && dimensionOf(unit) === 'power') || unit === 'dBd';
  if (!source || takesFormula) return [];
  return [
    {
      ...copyOf(source, source.isSettled && isUnlabelled(target) ? source.role : target.role, 'unit-conversion', 0),
      link: 'stated',
      term: converted(source, target),
    },
  ];
}

/** The same amount in another unit, in the same row or just before. */
function conversions(role: Role, scope: Scope): Binding[] {
  const { target } = scope;
  if (!RESULT_ROLES.has(role) && !CONVERTED_INPUTS.includes(role)) return [];
  const { unit } = target.quantity;
  const converts = (twin: Value): boolean =>
    twin.quantity.unit !== unit &&
    (isInFamily(target) || unit === 'V/m' || twin.position === target.position - 1) &&
    REGIME_TAGS.every((tag) => hasTag(twin, tag) === hasTag(target, tag)) &&
    (role !== 'field-strength' || dimensionOf(twin.quantity.unit) === dimensionOf(unit));
  const cost = role === 'duty-cycle' && isInFamily(target) ? 0 : COST.likely;
  return scope
    .beside(role)
    .filter(converts)
    .map((twin) => ({
      ...copyOf(twin, role, 'unit-conversion', cost),
      link: 'relation',
      term: converted(twin, target),
    }));
}

/** A row or block with inputs of its own must follow from those, whatever another channel has. */
function hasOwnInputs(role: Role, scope: Scope, alike: readonly Value[]): boolean {
  const { target } = scope;
  if (scope.beside(isLimit(role) ? 'frequency' : 'power').length === 0) return false;
  const isWorkedRatio = ({ derivation, quantity }: Value): boolean =>
    !!derivation && quantity.unit === target.quantity.unit;
  const mayRepeatRatio = role === 'ratio' && scope.beside('ratio').some(isWorkedRatio);
  const isEntry = hasTag(target, 'listed', 'derived') && !hasTag(target, 'max') && alike.length === 0;
  return isEntry || (isInFamily(target) && !mayRepeatRatio);
}

/** A summary, a conclusion or a later table repeats a figure. */
function repetitions(role: Role, scope: Scope): Binding[] {
  const { target } = scope;
  const isInput = REPEATED_INPUTS.includes(role);
  if (!RESULT_ROLES.has(role) && !isInput) return [];
  const roles = [role, ...(ALSO_REPEATS[role] ?? [])];
  const isAlike = (value: Value): boolean =>
    (!isInput || value.quantity.unit === target.quantity.unit) &&
    !hasTag(value, 'quoted', 'operand') &&
    (isInput || !!value.derivation || isInFamily(value));
  const beside = isInFamily(target) ? [] : roles.flatMap((each) => scope.beside(each));
  const own = [...beside, ...roles.flatMap((each) => scope.inRecord(each))].filter(isAlike);
  const ownCost = isInput && !isInFamily(target) ? COST.possible : COST.likely;
  const found = role === 'power' ? [] : own.map((value) => copyOf(value, role, 'restated-value', ownCost));
  if (isInput && role !== 'sar' ? isInFamily(target) : hasOwnInputs(role, scope, beside)) return found;

  const others = roles
    .flatMap((each) => scope.elsewhere(each))
    .filter((value) => isAlike(value) && (value.derivation || isInFamily(value)));
  const highest = minBy(
    [...others, ...own].filter((value) => value.role === role),
    (value) => -value.printed,
  );
  const namesWorst =
    !isInput && !isInFamily(target) && hasTag(target, 'max') && target.quantity.comparison !== undefined;
  if (highest && namesWorst) found.push(copyOf(highest, role, 'restated-value', 0, 'only'));
  const closest = minBy(others, (value) => Math.abs(Math.log(value.printed / target.printed)) || 0);
  const isOnly = others.every((value) => overlaps(value.range, (closest as Value).range));
  if (closest)
    found.push(
      copyOf(
        closest,
        role,
        'restated-value',
        isInput ? COST.possible : COST.likely + COST.likely / 2,
        isOnly ? 'only' : 'choice',
      ),
    );
  return found;
}

export const copiesOf = (role: Role, scope: Scope): Binding[] => [
  ...conversions(role, scope),
  ...(scope.budget > COST.likely || hasTag(scope.target, 'max') ? repetitions(role, scope) : []),
];
