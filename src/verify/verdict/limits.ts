/** Which limits bind a result: those printed beside it, and the one of its category. */
import { dimensionOf } from '../../math/units.js';
import type { Role, Tag } from '../../model/records.js';
import type { Agency, Category } from '../../rf/tests.js';
import {
  AGENCIES,
  LENIENCIES,
  type Leniency,
  namedAgencies,
  REGIME_TAGS,
  type Standing,
  standingOf,
  standingOfDevice,
} from '../ledger/premises.js';
import { hasTag, isInFamily, type Ledger, type Value } from '../ledger/value.js';
import type { Premise, Relation } from '../relations/relation.js';
import type { Scope } from '../search/scope.js';
import { upstreamOf } from '../terms/term.js';

/** Two figures this close are one result. */
export const SAME_RESULT_SHARE = 0.02;

export interface Setting {
  category: Category;
  /** A lenient limit is printed, and the exhibit neither claims its category for this device nor rules it out. */
  isUnclear: boolean;
}

/** The relation that gives a limit, through any repetitions of it. */
export const relationOf = (limit: Value): Relation | undefined =>
  upstreamOf(limit).find(({ derivation, role }) => role === limit.role && derivation?.relation)?.derivation?.relation;

const restsOn = (limit: Value, premise: Premise & Tag): boolean =>
  relationOf(limit)?.premises?.includes(premise) ?? hasTag(limit, premise);

export function agencyOf(limit: Value | undefined, ledger: Ledger): Agency {
  return AGENCIES.find((agency) => limit && restsOn(limit, agency)) ?? namedAgencies(ledger)[0] ?? 'fcc';
}

/** The stricter category holds unless the exhibit claims the other for this device, or names it as this result's. */
export function settingOf(result: Value, limits: readonly Value[], ledger: Ledger): Setting {
  const standings = LENIENCIES.map((leniency): Standing | 'unclear' => {
    const ofDevice = standingOfDevice(leniency, ledger);
    const lenient = limits.filter((limit) => restsOn(limit, leniency));
    const standing = standingOf(leniency, result, ledger);
    const isNamedLimit =
      lenient.length === limits.length && lenient.some((limit) => standingOf(leniency, limit, ledger) === 'claimed');
    if (ofDevice !== 'contradicted' && (standing === 'claimed' || (standing === 'open' && isNamedLimit)))
      return 'claimed';
    return (standing === 'open' || hasTag(result, leniency)) && (lenient.length > 0 || hasTag(result, leniency))
      ? 'unclear'
      : 'contradicted';
  });
  const isClaimed = (leniency: Leniency): boolean => standings[LENIENCIES.indexOf(leniency)] === 'claimed';
  const isIssue6 =
    limits.some((limit) => relationOf(limit)?.premises?.includes('issue-6')) ||
    standingOf('issue-5', result, ledger) === 'contradicted';
  return {
    category: {
      population: isClaimed('occupational') ? 'occupational' : 'general',
      isLimb: isClaimed('extremity'),
      issue: isIssue6 ? 6 : 5,
    },
    isUnclear: standings.includes('unclear'),
  };
}

/** Where a lenient category holds and its limit is printed, the stricter limit beside it is only for information. */
export function bindingLimits(limits: readonly Value[], { population, isLimb }: Category): Value[] {
  const holding: Leniency[] = [
    ...(population === 'occupational' ? (['occupational'] as const) : []),
    ...(isLimb ? (['extremity'] as const) : []),
  ];
  const lenient = limits.filter((limit) => holding.some((leniency) => restsOn(limit, leniency)));
  return lenient.length > 0 ? lenient : [...limits];
}

/** The limits printed for a result: the one that it is compared with, all in its row, or the next of several. */
export function limitsOf(result: Value, role: Role, scope: Scope): Value[] {
  const stated = scope.ledger.byId.get(result.quantity.comparison?.with ?? '');
  if (stated?.role === role) return [stated];
  const isOfDimension = ({ quantity }: Value): boolean =>
    role !== 'field-limit' || dimensionOf(quantity.unit) === dimensionOf(result.quantity.unit);
  const limits = scope
    .beside(role)
    .filter((limit) => isOfDimension(limit) && (isInFamily(limit) || hasTag(limit, 'listed')))
    .sort((a, b) => a.position - b.position);
  const isOtherResult = (other: Value): boolean =>
    isOfDimension(other) && Math.abs(other.own / result.own - 1) > SAME_RESULT_SHARE;
  if (!scope.beside(result.role).some(isOtherResult)) return limits;
  const isAlike = (limit: Value): boolean => REGIME_TAGS.every((tag) => !hasTag(result, tag) || hasTag(limit, tag));
  const pools = [limits.filter((limit) => isAlike(limit) && limit.quantity.unit === result.quantity.unit), limits];
  const pool = pools.find(({ length }) => length > 0) ?? [];
  const next = pool.find(({ position }) => position > result.position) ?? pool.at(-1);
  return next ? [next] : [];
}
