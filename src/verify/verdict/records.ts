/** Each channel with rfaudit's own result, and the inputs on which that rests. */
import { isSame } from '../../math/range.js';
import { fromBase, toBase } from '../../math/units.js';
import { groupBy, minBy } from '../../model/lists.js';
import type { ChannelRecord } from '../../model/records.js';
import type { AuditedRecord, Basis, Evaluation } from '../../model/result.js';
import { isLimit, RESULT_ROLES } from '../ledger/roles.js';
import type { Group, Ledger, Value } from '../ledger/value.js';
import { factorTerm } from '../search/power-routes.js';
import { amountOf, upstreamOf } from '../terms/term.js';
import { type Comparison, holds } from './comparison.js';
import { SAME_RESULT_SHARE } from './limits.js';
import { assessedRecords } from './unprinted.js';
import { hasOtherWayOut } from './weigh.js';

const BAND_SHARE = 0.15;

function evaluationOf({ method, unit, own }: Comparison): Evaluation {
  const marginDb = own.value > 0 ? 10 * Math.log10(own.limit / own.value) : undefined;
  return {
    method,
    value: fromBase(own.value, unit),
    limit: fromBase(own.limit, unit),
    unit: unit ?? '',
    marginDb,
    passes: holds(own),
  };
}

/** The highest power of the calculation before any gain or duty cycle: what the exhibit declares. */
function basisOf({ radio: { frequency, distance, gain, upstream } }: Comparison): Basis {
  const isDeclared = ({ role, ingredients }: Value): boolean =>
    role === 'power' && !ingredients.has('gain') && !ingredients.has('duty-cycle');
  const declared = upstream.filter(isDeclared);
  const topMw = Math.max(...declared.map(({ own }) => own));
  // The first printing of it, which is the one that a test report has too.
  const power = declared.findLast(({ own }) => own * (1 + SAME_RESULT_SHARE) >= topMw);
  const tolerance = upstream.find(({ role }) => role === 'tolerance');
  const awaitsTolerance = !!tolerance && !power?.ingredients.has('tolerance');
  const gainInDecibels =
    (gain && upstreamOf(gain).findLast(({ role, own }) => role === 'gain' && isSame(own, gain.own))) ?? gain;
  return {
    frequency: frequency?.quantity.id,
    power: power?.quantity.id,
    tolerance: awaitsTolerance ? tolerance.quantity.id : undefined,
    gain: gainInDecibels?.quantity.id,
    distance: distance?.quantity.id,
    powerMw: power && power.own * (awaitsTolerance ? amountOf(factorTerm(tolerance)) : 1),
    powerKind: power?.powerKind,
    gainDbi: gain && gain.own > 0 ? fromBase(gain.own, 'dBi') : undefined,
    distanceMm: distance?.own,
  };
}

/** For each channel, its least favourable comparison. */
function worstOfEach(comparisons: readonly Comparison[]): Map<ChannelRecord, Comparison> {
  // A ratio or a distance only repeats the result that it comes from, give or take rounding.
  const shareOf = ({ own, anchor: { role } }: Comparison): number =>
    role === 'safe-distance'
      ? 0.9 * (own.value / own.limit) ** 2
      : (own.value / own.limit) * (role === 'ratio' ? 0.9 : 1);
  const usable = comparisons.filter(
    ({ anchor, own, fault }) =>
      !fault && !anchor.role.endsWith('-sum') && own.limit > 0 && Number.isFinite(own.value + own.limit),
  );
  const byRecord = groupBy(
    usable,
    ({ group, involved }) => (group.isChannel ? group : (involved[0]?.groups[0] ?? group)).record,
  );
  const worstOf = (all: Comparison[]): Comparison => {
    const counted = all.filter((each) => holds(each.own) || !hasOtherWayOut(each, all));
    return minBy(counted, (each) => -shareOf(each)) as Comparison;
  };
  return new Map([...byRecord].map(([record, all]) => [record, worstOf(all)]));
}

export function auditedRecords(
  records: readonly ChannelRecord[],
  ledger: Ledger,
  comparisons: readonly Comparison[],
): AuditedRecord[] {
  const worst = worstOfEach(comparisons);
  return records.map((record) => {
    const frequency = record.values.find(
      ({ role, tags }) => role === 'frequency' && !tags.includes('quoted') && !tags.includes('low'),
    );
    const comparison = worst.get(record);
    return {
      ...record,
      values: record.values.map((quantity) => ({
        ...quantity,
        role: ledger.byId.get(quantity.id)?.role ?? quantity.role,
        otherRoles: undefined,
      })),
      frequencyMhz: ledger.byId.get(frequency?.id ?? '')?.own,
      evaluation: comparison && evaluationOf(comparison),
      basis: comparison && basisOf(comparison),
    };
  });
}

export type OtherInputs = Pick<Basis, 'powerMw' | 'gainDbi' | 'distanceMm'>;

/** A channel’s result with these in place of its basis. Nothing, where it has none to work out again. */
export function evaluationWith(
  comparisons: readonly Comparison[],
  recordId: string,
  { powerMw, gainDbi, distanceMm }: OtherInputs,
): Evaluation | undefined {
  const comparison = [...worstOfEach(comparisons)].find(([{ id }]) => id === recordId)?.[1];
  if (!comparison) return undefined;
  const basis = basisOf(comparison);
  const power = powerMw === undefined ? 1 : powerMw / (basis.powerMw ?? NaN);
  const gain = gainDbi === undefined ? 1 : toBase(gainDbi - (basis.gainDbi ?? 0), 'dB');
  const pair = comparison.ownWith({ power, gain, distanceMm });
  return Number.isFinite(pair.value + pair.limit) ? evaluationOf({ ...comparison, own: pair }) : undefined;
}

/** The power of each radio that has no result, and is in no band that has one. */
export function unassessedPowers(
  { groups }: Ledger,
  comparisons: readonly Comparison[],
  isUsed: (value: Value) => boolean,
): Value[] {
  const assessed = assessedRecords(comparisons);
  const frequenciesOf = ({ siblings }: Group): number[] =>
    siblings.flatMap(({ values }) => values.filter(({ role }) => role === 'frequency').map(({ own }) => own));
  const hasResult = (group: Group): boolean =>
    assessed.has(group.record) ||
    group.siblings.some(({ values }) =>
      values.some(({ role, derivation }) => derivation && RESULT_ROLES.has(role) && !isLimit(role)),
    );
  const channels = groups.filter((group) => group.isChannel && group === group.siblings[0]);
  const coveredMhz = [
    ...new Set([
      ...channels.filter(hasResult).flatMap(frequenciesOf),
      ...comparisons.flatMap(({ radio }) => radio.frequency?.own ?? []),
    ]),
  ];
  const isCovered = (frequencyMhz: number): boolean =>
    coveredMhz.some((each) => Math.abs(each / frequencyMhz - 1) < BAND_SHARE);
  return channels.flatMap((group) => {
    const frequenciesMhz = hasResult(group) || coveredMhz.length === 0 ? [] : frequenciesOf(group);
    const powers =
      frequenciesMhz.length === 0 || frequenciesMhz.some(isCovered)
        ? []
        : group.values.filter(({ role }) => role === 'power');
    const last = powers.at(-1);
    return last && !isUsed(last) ? powers.slice(0, 1) : [];
  });
}
