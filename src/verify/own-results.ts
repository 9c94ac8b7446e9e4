/** rfaudit's own result for each channel, also where the exhibit prints none. */
import { fromBase } from '../math/units.js';
import type { ChannelRecord } from '../model/records.js';
import type { AuditedRecord, Evaluation } from '../model/result.js';
import * as d01 from '../rf/kdb-d01.js';
import { pthMw } from '../rf/exemptions.js';
import {
  byExclusionRule,
  type Comparison,
  DENSITY_METHOD,
  EXCLUSION_METHOD,
  holds,
  THRESHOLD_METHOD,
} from './comparisons.js';
import { anyDistances, frequencies } from './inputs.js';
import { type Group, hasTag, type Ledger, type Value } from './ledger.js';
import { ruleLimits } from './rules/density-limit.js';
import { exclusionTerms } from './rules/exclusion-value.js';
import { densityProposals } from './rules/power-density.js';
import { Scope } from './scope.js';
import { amountOf, leavesOf, type Term } from './term.js';

/** By the method that the document names, from the channel's last power. */
function unprintedComparison(group: Group, ledger: Ledger): Comparison | undefined {
  // A figure in mW that nothing names may be a threshold.
  const isNamed = ({ quantity, derivation }: Value): boolean =>
    !!derivation || quantity.tags.length > 0 || quantity.unit === 'dBm';
  const power = group.values.findLast(
    (value) => value.role === 'power' && isNamed(value) && !hasTag(value, 'operand', 'min'),
  );
  if (!power) return undefined;
  const scope = new Scope(ledger, { ...power, position: group.values.at(-1)?.position ?? 0 }, group, 'near');
  const [[frequency], [distance]] = [frequencies(scope, 'high'), anyDistances(scope)];
  if (!frequency || !distance) return undefined;
  const [frequencyMhz, distanceMm] = [amountOf(frequency, 'own'), amountOf(distance, 'own')];
  const of = (
    method: string,
    unit: string | undefined,
    term: Term | undefined,
    limit: number,
  ): Comparison | undefined =>
    term && Number.isFinite(limit)
      ? { method, unit, group, anchor: power, involved: leavesOf(term), own: { value: amountOf(term, 'own'), limit } }
      : undefined;
  const asPrinted: Term = { kind: 'printed', value: power };

  if (distanceMm >= d01.PORTABLE_DISTANCE_MM && scope.mentions('mpe')) {
    const [[density], [[, limit] = []]] = [densityProposals(scope), ruleLimits(power, scope)];
    const comparison = of(DENSITY_METHOD, 'mW/cm²', density?.term, limit ? amountOf(limit, 'own') : NaN);
    // To fail at a distance that rfaudit assumed shows only that the exhibit means another.
    return comparison && (distance.kind === 'printed' || holds(comparison.own)) ? comparison : undefined;
  }
  if (distance.kind !== 'printed') return undefined;
  if (scope.mentions('pth')) return of(THRESHOLD_METHOD, 'mW', asPrinted, pthMw(frequencyMhz, distanceMm));
  if (!scope.mentions('kdb-d01') || frequencyMhz > d01.MAX_FREQUENCY_MHZ) return undefined;
  const limit = scope.mentions('limb-worn') ? d01.EXCLUSION_LIMIT_10G : d01.EXCLUSION_LIMIT_1G;
  if (distanceMm > d01.NEAR_DISTANCE_MM || frequencyMhz < d01.MIN_FREQUENCY_MHZ) {
    return of(THRESHOLD_METHOD, 'mW', asPrinted, d01.exclusionThresholdMw(frequencyMhz, distanceMm, limit));
  }
  const [term] = exclusionTerms(scope);
  const comparison = of(EXCLUSION_METHOD, undefined, term, limit);
  return comparison && term && byExclusionRule(comparison, term);
}

/** For the channels that have no comparison of the exhibit's own. */
export function unprintedComparisons(ledger: Ledger, printed: readonly Comparison[]): Comparison[] {
  const compared = new Set(printed.map(({ group }) => group.record));
  const lastGroups = ledger.groups.filter((group) => group === group.siblings.at(-1) && !compared.has(group.record));
  return lastGroups.flatMap((group) => (group.isChannel ? (unprintedComparison(group, ledger) ?? []) : []));
}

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

export function auditedRecords(
  records: readonly ChannelRecord[],
  ledger: Ledger,
  comparisons: readonly Comparison[],
): AuditedRecord[] {
  const share = ({ own, anchor }: Comparison): number =>
    (own.value / own.limit) ** (anchor.role === 'safe-distance' ? 2 : 1);
  const worst = new Map<ChannelRecord, Comparison>();
  for (const comparison of comparisons.filter(
    ({ anchor, own }) => !anchor.role.endsWith('-sum') && own.limit > 0 && Number.isFinite(own.value + own.limit),
  )) {
    const known = worst.get(comparison.group.record);
    // A ratio only repeats the result that it comes from, give or take rounding.
    const advantage = comparison.anchor.role === 'ratio' || comparison.anchor.role === 'safe-distance' ? 0.9 : 1;
    if (!known || advantage * share(comparison) > share(known) * (known.anchor.role === 'safe-distance' ? 0.9 : 1))
      worst.set(comparison.group.record, comparison);
  }
  return records.map((record) => {
    const frequency = record.values.find(
      ({ role, tags }) => role === 'frequency' && !tags.includes('quoted') && !tags.includes('low'),
    );
    const comparison = worst.get(record);
    const values = record.values.map((quantity) => ({
      ...quantity,
      role: ledger.byId.get(quantity.id)?.role ?? quantity.role,
      otherRoles: undefined,
    }));
    return {
      ...record,
      values,
      frequencyMhz: ledger.byId.get(frequency?.id ?? '')?.own,
      evaluation: comparison && evaluationOf(comparison),
    };
  });
}
