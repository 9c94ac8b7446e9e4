/** Weighs the exhibit's claims against each comparison. */
import { groupBy } from '../../model/lists.js';
import type { Claim } from '../../model/records.js';
import { type Group, rangeAround, type Value } from '../ledger/value.js';
import { type Comparison, EXCLUSION_METHOD, holds, THRESHOLD_METHOD } from './comparison.js';

/** A pass that the figures don't bear out, before the gate has ruled on it. */
export interface Failure {
  comparison: Comparison;
  claim?: Claim;
}

export interface Weighing {
  /** Misfits whose correction reverses a verdict. */
  decisive: Map<Value, Comparison>;
  failures: Failure[];
  /** Tests that are used outside their range. */
  strays: Comparison[];
}

/** An excess of half a per cent may come from digits that the exhibit doesn't print. */
const HAIRSBREADTH = 1.005;

const columnOf = (series = ''): number => Number(series.split('.')[1]);

const claimsOf = ({ family, record }: Group): Claim[] =>
  family ? record.claims.filter(({ series }) => series?.startsWith(`${family}.`)) : [];

/** The verdict in the same row: the first after the result, or else the last before it. */
function rowClaim({ anchor, group }: Comparison): Claim | undefined {
  const claims = claimsOf(group);
  return (
    claims.find(({ series }) => columnOf(series) > columnOf(anchor.quantity.series)) ??
    (claims.length === 1 ? claims[0] : undefined)
  );
}

/** Any one exemption suffices, so one that is missed counts only where no other test of that agency is met. */
export function hasOtherWayOut(failed: Comparison, others: readonly Comparison[]): boolean {
  const isQuoted = failed.uncertainties.includes('unclear-pairing');
  const isAlternative = (other: Comparison): boolean =>
    other !== failed &&
    (other.agency === failed.agency || isQuoted) &&
    (other.test !== failed.test || other.involved[0] === failed.involved[0] || isQuoted) &&
    !other.anchor.role.startsWith('ratio') &&
    (other.test !== failed.test || isQuoted || other.radio.distance?.printed === failed.radio.distance?.printed);
  return (
    failed.method === THRESHOLD_METHOD &&
    others.some((other) => isAlternative(other) && holds(other.own) && !other.fault)
  );
}

/** The rule's own rounding decides an exclusion value; any other result must be within its printed limit too. */
function fails({ printed: asPrinted, own, method, involved }: Comparison): boolean {
  if (method === EXCLUSION_METHOD || method === 'SPLSR') return !holds(own);
  const isSound = involved.every(({ roots }) => roots.size === 0);
  const limit = involved[1];
  // A threshold that is cut to whole mW may fall below a power that the rule allows.
  const failsAsPrinted =
    !!asPrinted &&
    isSound &&
    asPrinted.value > (limit ? rangeAround(limit, 0, 1).high : asPrinted.limit) * HAIRSBREADTH;
  return failsAsPrinted || own.value > own.limit * (!asPrinted || holds(asPrinted) ? HAIRSBREADTH : 1 + 1e-9);
}

/** The misfits without which a comparison would go the other way than the exhibit says. */
function decisiveRoots(comparison: Comparison, claim: Claim | undefined): Value[] {
  const passesAsPrinted = comparison.printed ? holds(comparison.printed) : !fails(comparison);
  const isReversed = (claim?.passes ?? passesAsPrinted) === passesAsPrinted && passesAsPrinted === fails(comparison);
  return isReversed ? comparison.involved.flatMap(({ roots }) => [...roots]) : [];
}

export function weigh(comparisons: readonly Comparison[], conclusion: Claim | undefined): Weighing {
  const weighing: Weighing = { decisive: new Map(), failures: [], strays: [] };
  const byRecord = groupBy(comparisons, ({ group }) => group.record);
  const surelyPaired = comparisons.filter(
    ({ uncertainties, printed: pair }) => pair && !uncertainties.includes('unclear-pairing'),
  );
  const mostClaims = new Map(
    [...groupBy(comparisons, ({ group }) => group.family)].map(([family, all]) => [
      family,
      all.reduce((most, { group }) => Math.max(most, claimsOf(group).length), 0),
    ]),
  );
  // Where other rows have a verdict that this one lacks, its own is in words that were not understood.
  const lacksOwnClaim = (comparison: Comparison): boolean => {
    const [own, most] = [claimsOf(comparison.group).length, mostClaims.get(comparison.group.family) ?? 0];
    return own < most || (most > 0 && !rowClaim(comparison));
  };
  for (const comparison of comparisons) {
    const { involved, group, fault, uncertainties } = comparison;
    // A closing pass doesn't cover a result that is said to be above its limit.
    const saysAbove = involved[0]?.quantity.comparison?.sign === '>';
    const claim = rowClaim(comparison) ?? (saysAbove ? undefined : conclusion);
    const isLoose = uncertainties.includes('unclear-pairing') && comparison.method === THRESHOLD_METHOD;
    if (hasOtherWayOut(comparison, isLoose ? surelyPaired : (byRecord.get(group.record) ?? []))) continue;
    const admitsFailure = claim?.passes === false;
    if (fault && !admitsFailure) weighing.strays.push(comparison);
    // A closing failure may be another radio's.
    const roots = decisiveRoots(comparison, admitsFailure && claim === conclusion ? undefined : claim);
    for (const root of roots) weighing.decisive.set(root, comparison);
    if (roots.length === 0 && fails(comparison) && !admitsFailure && !saysAbove)
      weighing.failures.push({ comparison, claim: lacksOwnClaim(comparison) ? undefined : claim });
  }
  return weighing;
}
