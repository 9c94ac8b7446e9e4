/** Every reading of one number, in each role that its unit allows. Words order them, and are never required. */
import { fromBase } from '../../math/units.js';
import type { Role } from '../../model/records.js';
import { isLimit, isPresentedAsResult, isUnlabelled, RESULT_ROLES, rolesOf } from '../ledger/roles.js';
import { hasTag, isFine, isInFamily, isRuleFigure, type Ledger, sharesGroup, type Value } from '../ledger/value.js';
import { relationsGiving } from '../relations/index.js';
import type { Relation } from '../relations/relation.js';
import { amountOf, leavesOf } from '../terms/term.js';
import { bind } from './bind.js';
import { type Binding, byCost, COST, isPlain } from './binding.js';
import { copiesOf, statedConversions } from './copies.js';
import { equationBindings } from './equations.js';
import { Scope } from './scope.js';
import { typosOf } from './typos.js';

const MAX_SPANNED_ROWS = 40;
const UNLABELLED_ROLE_COST = 1.2;

export interface Readings {
  /** The cheapest first. */
  bindings: Binding[];
  /** Inputs that a plain reading needs, and that are nowhere. */
  missing: Set<Role>;
}

function costOfRole(role: Role, value: Value): number {
  const { role: labelled, otherRoles = [] } = value.quantity;
  if (role === labelled) return 0;
  if (role === 'power' && isLimit(labelled) && !isFine(value)) return COST.possible;
  if (!otherRoles.includes(role)) return UNLABELLED_ROLE_COST;
  return isInFamily(value) || role === 'safe-distance' || labelled === 'other' ? COST.likely / 2 : COST.likely;
}

/** A round figure is more often quoted or declared than worked out, unless it stands in a labelled series. */
function costOfRoundness(role: Role, value: Value): number {
  if (!RESULT_ROLES.has(role) || (isInFamily(value) && !isUnlabelled(value))) return 0;
  const isPresented = hasTag(value, 'derived', 'listed') && !hasTag(value, 'compared');
  const isUnroundDistance =
    role === 'safe-distance' && value.quantity.role === 'distance' && !!value.quantity.otherRoles;
  const isWhole = Number.isInteger(value.reading.value) && !isUnroundDistance;
  if (isLimit(role)) {
    const isQuoted =
      (isWhole || isRuleFigure(value)) &&
      !(isPresented && value.quantity.unit) &&
      !hasTag(value, 'compared') &&
      !isInFamily(value);
    return hasTag(value, 'operand') || isQuoted ? COST.likely : 0;
  }
  if (isInFamily(value)) return isWhole || isRuleFigure(value) ? COST.likely / 2 + COST.likely : 0;
  return isWhole || hasTag(value, 'operand', 'compared') || (isRuleFigure(value) && !isPresentedAsResult(value))
    ? COST.possible
    : 0;
}

/** A number may fit in any role, but is expected to only in one that its label names as a result. */
function mayBeExpected({ role, rule }: Binding, value: Value): boolean {
  const labelled = value.quantity.role;
  if (role === labelled) return rule !== 'fixed-limit';
  return (
    RESULT_ROLES.has(role) &&
    !isLimit(role) &&
    labelled !== 'other' &&
    labelled !== 'gain' &&
    labelled !== 'sar' &&
    (!isLimit(labelled) || isFine(value)) &&
    !labelled.startsWith('density')
  );
}

function inRole(role: Role, scope: Scope, cost: number): Binding[] {
  const { target } = scope;
  const relations = relationsGiving(role).filter(
    ({ resultUnits }) => resultUnits?.includes(target.quantity.unit) ?? true,
  );
  const isCalledFor = ({ calledFor = [] }: Relation): boolean => hasTag(target, ...calledFor);
  const named = relations.filter(isCalledFor).flatMap((relation) => bind(relation, scope, cost));
  // Where the label calls for one formula, and that can be worked out, any other is second to it.
  const otherCost = cost + (named.some(isPlain) ? COST.likely / 2 : 0);
  const others = relations
    .filter((relation) => !isCalledFor(relation))
    .flatMap((relation) => bind(relation, scope, otherCost));
  const copies = copiesOf(role, scope).map((copy) => ({ ...copy, cost: copy.cost + costOfRole(role, target) }));
  return [...named, ...others, ...copies];
}

/** `11.7 dBm` after `106.9 dBµV/m =` is stated, though it takes a formula. */
function isStatedStep({ term, rule, provenance }: Binding, { quantity }: Value): boolean {
  const leaves = rule === 'field-strength' || quantity.unit === 'dBd' ? leavesOf(term) : [];
  return (
    leaves[0]?.quantity.id === quantity.equals &&
    provenance !== 'choice' &&
    leaves.slice(1).every(({ role }) => role === 'measuring-distance')
  );
}

export function readingsOf(value: Value, ledger: Ledger, budget: number): Readings {
  const [bindings, missing] = [[] as Binding[], new Set<Role>()];
  for (const [index, group] of value.groups.slice(0, MAX_SPANNED_ROWS).entries()) {
    const scope = new Scope(ledger, value, group, budget);
    if (index === 0) bindings.push(...equationBindings(scope), ...statedConversions(scope), ...typosOf(scope));
    for (const role of hasTag(value, 'quoted') ? [] : rolesOf(value)) {
      const cost = costOfRole(role, value) + costOfRoundness(role, value);
      if (Math.min(cost, costOfRole(role, value) + COST.likely) < budget) bindings.push(...inRole(role, scope, cost));
      if (role === value.quantity.role) for (const absent of scope.missing) missing.add(absent);
    }
  }
  for (const binding of bindings) {
    if (value.quantity.equals && isStatedStep(binding, value)) Object.assign(binding, { link: 'stated', cost: 0 });
    else if (binding.link !== 'stated' && isPlain(binding) && !mayBeExpected(binding, value)) binding.isOptional = true;
  }
  // A formula that no label calls for must at least follow its inputs.
  const isOutOfOrder = ({ relation, isOptional, term }: Binding): boolean =>
    !!isOptional &&
    !!relation?.calledFor &&
    leavesOf(term).some((leaf) => leaf.position > value.position && sharesGroup(leaf, value));
  const isUsable = (binding: Binding): boolean =>
    binding.cost < budget &&
    Number.isFinite(fromBase(amountOf(binding.term), value.quantity.unit)) &&
    !isOutOfOrder(binding);
  return { bindings: bindings.filter(isUsable).sort(byCost), missing };
}
