/** What a result rests on: its radio's frequency, distance, gain and power. */
import { isSame, overlaps } from '../../math/range.js';
import { minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { DIPOLE_GAIN, type Position, type PowerKind } from '../../rf/tests.js';
import type { Uncertainty } from '../gate/reasons.js';
import { labelledKind } from '../ledger/roles.js';
import { type Group, hasTag, inDecibels, isInFamily, sharesGroup, type Value } from '../ledger/value.js';
import { ERP_AS_EIRP, GAIN_NOT_APPLIED } from '../relations/corrections.js';
import { isPlain } from '../search/binding.js';
import { factorTerm, toleranceOf } from '../search/power-routes.js';
import type { Scope, Source } from '../search/scope.js';
import { amountOf, upstreamOf } from '../terms/term.js';
import { showAmount, showPrinted } from '../terms/working.js';

/** The power that a result starts from is lower than the one that counts. */
export interface Shortfall {
  factor: number;
  clause: string;
  uncertainty?: Uncertainty;
}

export interface Radio {
  frequency?: Value;
  distance?: Value;
  gain?: Value;
  /** Everything that the result follows from, nearest first. */
  upstream: Value[];
  shortfall?: Shortfall;
}

const ROUNDING_MARGIN = 1.005;
const PEAK = /peak|\bpk\b/i;

export const isPeak = ({ quantity }: Value): boolean => PEAK.test(quantity.label);

export const positionOf = ({ frequency, distance }: Radio, distanceMm = distance?.own): Position => ({
  frequencyMhz: frequency?.own ?? NaN,
  distanceMm,
});

export function tuneUpMaximumMw(power: Value): number | undefined {
  if (
    power.role !== 'power' ||
    !hasTag(power, 'tune-up', 'target') ||
    hasTag(power, 'averaged', 'min') ||
    !inDecibels(power)
  )
    return undefined;
  const tolerance = toleranceOf(power);
  return hasTag(power, 'target') ? tolerance && power.own * amountOf(factorTerm(tolerance)) : power.own;
}

/** A reading of the same kind as a tune-up maximum, and above it. */
export function measuredAbove(tuneUp: Value, maximumMw: number, powers: readonly Value[]): Value | undefined {
  const isReading = (power: Value): boolean =>
    power.role === 'power' &&
    !power.derivation &&
    power.powerKind === tuneUp.powerKind &&
    !hasTag(power, 'tune-up', 'target', 'operand', 'unlabelled') &&
    (isInFamily(power) || hasTag(power, 'listed', 'measured'));
  return minBy(
    powers.filter((power) => isReading(power) && power.printed > maximumMw * ROUNDING_MARGIN),
    (power) => -power.printed,
  );
}

/** The tune-up maximum that the row lists, where the result starts from a lower power. */
export function unusedTuneUpMw(upstream: readonly Value[], group: Group): number | undefined {
  const powers = upstream.filter(({ role }) => role === 'power');
  const maximaMw = powers.length > 0 ? group.values.flatMap((value) => tuneUpMaximumMw(value) ?? []) : [];
  const usesTuneUp = upstream.some(
    (value) => value.role === 'tolerance' || (hasTag(value, 'tune-up') && !hasTag(value, 'target')),
  );
  const [maximumMw = 0] = maximaMw;
  const isOnly = maximaMw.every((each) => isSame(each, maximumMw));
  return isOnly && !usesTuneUp && maximumMw > 0 && powers.every(({ own }) => own * ROUNDING_MARGIN < maximumMw)
    ? maximumMw
    : undefined;
}

function shortfallOf(upstream: readonly Value[], gain: Value | undefined, group: Group): Shortfall | undefined {
  const liberties = upstream.map(({ derivation }) => derivation?.liberty);
  if (liberties.includes(ERP_AS_EIRP))
    return { factor: DIPOLE_GAIN, clause: 'the formula takes the EIRP, and not the ERP' };
  if (liberties.includes(GAIN_NOT_APPLIED) && gain && gain.own > 1)
    return {
      factor: gain.own,
      clause: `the antenna gain of ${showPrinted(gain.quantity)} counts`,
      uncertainty: 'unclear-power',
    };
  const tuneUp = minBy(
    upstream.filter((value) => tuneUpMaximumMw(value)),
    (value) => -(tuneUpMaximumMw(value) ?? 0),
  );
  const maximumMw = (tuneUp && tuneUpMaximumMw(tuneUp)) ?? NaN;
  const measured =
    tuneUp &&
    measuredAbove(
      tuneUp,
      maximumMw,
      group.siblings.flatMap(({ values }) => values),
    );
  if (tuneUp && measured && !upstream.includes(measured)) {
    // A peak reading may rightly stand above a tune-up for the average.
    const isAlike = isPeak(measured) === isPeak(tuneUp) && hasTag(measured, 'average') === hasTag(tuneUp, 'average');
    const clause = `the measured ${showPrinted(measured.quantity)} is above the tune-up maximum`;
    return {
      factor: measured.own / maximumMw,
      clause,
      uncertainty: isAlike && sharesGroup(measured, tuneUp) ? undefined : 'unclear-power',
    };
  }
  const unusedMw = unusedTuneUpMw(upstream, group);
  const root = upstream.findLast(({ role }) => role === 'power');
  if (!unusedMw || !root) return undefined;
  return {
    factor: unusedMw / root.own,
    clause: `the tune-up maximum of ${showAmount(unusedMw, 'dBm', 4)} counts`,
    uncertainty: 'unclear-power',
  };
}

/** A SAR test exclusion goes by the conducted power, which a gain below 0 dBi doesn't lower. */
export function lossyAntennaShortfall({ gain, upstream }: Radio): Shortfall | undefined {
  const isRadiated = (value: Value): boolean => value.role === 'power' && value.powerKind !== 'conducted';
  const root = upstream.findLast(({ role }) => role === 'power');
  const isFromConducted = !!root && !isRadiated(root) && upstream.some(isRadiated);
  if (!gain || gain.own >= 1 || !upstream.includes(gain) || !isFromConducted) return undefined;
  return {
    factor: 1 / gain.own,
    clause: 'the conducted power is the greater, and counts',
    uncertainty: 'unclear-power',
  };
}

/** The one number that the document gives for a role, in this row or anywhere. */
function onlySource(role: Role, scope: Scope): Value | undefined {
  const sources = scope.sources(role).filter(isPlain);
  const [first] = sources;
  const isAlone = sources.every(
    ({ value }) => hasTag(value, 'low', 'high') || overlaps(value.range, (first as Source).value.range),
  );
  return isAlone || role === 'frequency' ? first?.value : undefined;
}

export function radioOf(involved: readonly Value[], scope: Scope): Radio {
  const upstream = [...new Set(involved.flatMap(upstreamOf))];
  const inputOf = (role: Role): Value | undefined =>
    upstream.find((value) => value.role === role && !hasTag(value, 'quoted', 'tabulated')) ?? onlySource(role, scope);
  const gain = inputOf('gain');
  return {
    frequency: inputOf('frequency'),
    distance: inputOf('distance'),
    gain,
    upstream,
    shortfall: shortfallOf(upstream, gain, scope.group),
  };
}

/** A power in each form that can be worked out from it, or that its channel prints. */
export function formsOf(power: Value, { gain, upstream }: Radio, scope: Scope): Partial<Record<PowerKind, number>> {
  const loss = upstream.find(({ role }) => role === 'loss') ?? onlySource('loss', scope);
  const netGain = gain && gain.own / (loss && !gain.ingredients.has('loss') ? loss.own : 1);
  const isPeer = (other: Value): boolean =>
    !hasTag(other, 'operand', 'target', 'min') &&
    !hasTag(power, 'averaged', 'average') &&
    !power.ingredients.has('duty-cycle');
  const printedAs = (kind: PowerKind): number | undefined =>
    scope.beside('power').find((other) => labelledKind(other.quantity) === kind && isPeer(other))?.own;
  if (power.powerKind === 'conducted') {
    const eirp = printedAs('eirp') ?? ((printedAs('erp') ?? NaN) * DIPOLE_GAIN || (netGain && power.own * netGain));
    return { conducted: power.own, eirp, erp: eirp && eirp / DIPOLE_GAIN };
  }
  const eirp = power.own * (power.powerKind === 'erp' ? DIPOLE_GAIN : 1);
  const conducted = netGain && power.ingredients.has('gain') ? eirp / netGain : printedAs('conducted');
  return { conducted, eirp, erp: eirp / DIPOLE_GAIN };
}
