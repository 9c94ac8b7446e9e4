import { hasTag, isInTable, type Value } from '../ledger.js';
import { factorTerm, referenceOf, toleranceOf } from '../power-routes.js';
import { nameOf } from '../names.js';
import { amountOf, upstreamOf } from '../term.js';
import { showAmount, showPrinted } from '../working.js';
import type { NoteRule } from './note-rule.js';

const CITATION = 'KDB 447498 D01 v06, 4.1 and 4.3.1';
/** Without tune-up, a result this near its limit could cross it with the usual 1 dB. */
const NEAR_LIMIT = 10 ** -0.1;
const ROUNDING_MARGIN = 1.005;
const NOTABLY_HIGHER = 1.05;

function tuneUpMaximumMw(power: Value): number | undefined {
  if (
    power.role !== 'power' ||
    !hasTag(power, 'tune-up', 'target') ||
    hasTag(power, 'averaged') ||
    !power.quantity.unit?.startsWith('dB')
  )
    return undefined;
  const tolerance = toleranceOf(power);
  return hasTag(power, 'target') ? tolerance && power.own * amountOf(factorTerm(tolerance)) : power.own;
}

export const tuneUpBelowMeasured: NoteRule = {
  id: 'tune-up-below-measured',
  title: 'Tune-up maximum below the measured power',
  description: 'The tune-up maximum must cover every unit made, and so the one that was measured.',
  citation: CITATION,
  remark({ ledger }) {
    for (const { siblings, isChannel } of ledger.groups.filter((group) => group === group.siblings[0])) {
      const powers = isChannel ? siblings.flatMap(({ values }) => values).filter(({ role }) => role === 'power') : [];
      const tuneUps = powers.filter((power) => tuneUpMaximumMw(power) !== undefined);
      const maximumMw = Math.max(...tuneUps.map((power) => tuneUpMaximumMw(power) ?? 0));
      const isMeasured = (power: Value): boolean =>
        !power.derivation &&
        !hasTag(power, 'tune-up', 'target', 'operand') &&
        (isInTable(power) || hasTag(power, 'listed', 'measured')) &&
        tuneUps.some((each) => referenceOf(each) === referenceOf(power));
      const measured = powers.find((power) => isMeasured(power) && power.printed > maximumMw * ROUNDING_MARGIN);
      if (measured)
        return {
          message: `The measured power of ${showPrinted(measured.quantity)} is above the tune-up maximum of ${showAmount(maximumMw, 'dBm', 4)}.`,
          at: measured.quantity,
        };
    }
    return undefined;
  },
};

export const tuneUpNotUsed: NoteRule = {
  id: 'tune-up-not-used',
  title: 'Result from a power below the tune-up maximum',
  description:
    'A result follows from the measured or target power, although the channel lists a higher tune-up maximum.',
  citation: CITATION,
  remark({ comparisons }) {
    for (const { involved, anchor, group, printed } of comparisons) {
      const upstream = printed && anchor.roots.size === 0 ? involved.flatMap(upstreamOf) : [];
      const powers = upstream.filter(({ role }) => role === 'power');
      const maximaMw = powers.length > 0 ? group.values.flatMap((value) => tuneUpMaximumMw(value) ?? []) : [];
      const isUnused = maximaMw.length === 1 || new Set(maximaMw.map((each) => each.toPrecision(3))).size === 1;
      const usesTuneUp = upstream.some(
        (value) => value.role === 'tolerance' || (hasTag(value, 'tune-up') && !hasTag(value, 'target')),
      );
      const [maximumMw = 0] = maximaMw;
      if (isUnused && !usesTuneUp && powers.every(({ own }) => own * NOTABLY_HIGHER < maximumMw)) {
        const message = `The ${nameOf(anchor)} is calculated from ${showPrinted((powers[0] as Value).quantity)}, not from the tune-up maximum of ${showAmount(maximumMw, 'dBm', 4)}.`;
        return { message, at: anchor.quantity };
      }
    }
    return undefined;
  },
};

export const tuneUpAbsent: NoteRule = {
  id: 'tune-up-absent',
  title: 'No tune-up tolerance',
  description:
    'The power must include the tune-up tolerance. Noted where none is given and 1 dB more would cross the limit.',
  citation: CITATION,
  remark({ comparisons }) {
    const exposed = comparisons.find(({ own, involved, group, anchor, printed }) => {
      const isNear = own.value > NEAR_LIMIT * own.limit && own.value <= own.limit && anchor.role !== 'safe-distance';
      if (!printed || !isNear || !group.isChannel) return false;
      const known = [...involved.flatMap(upstreamOf), ...group.values];
      return (
        known.some(({ role }) => role === 'power') &&
        !known.some((value) => value.role === 'tolerance' || hasTag(value, 'tune-up', 'target', 'declared'))
      );
    });
    const message =
      'The power used shows no tune-up tolerance, and the result is within 1 dB of its limit. Ask whether it is the maximum of production.';
    return exposed && { message, at: exposed.anchor.quantity };
  },
};
