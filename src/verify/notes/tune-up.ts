import { hasTag, isInTable, type Value } from '../ledger.js';
import { factorTerm, referenceOf, toleranceOf } from '../power-routes.js';
import { amountOf, leavesOf } from '../term.js';
import { showAmount, showPrinted } from '../working.js';
import type { NoteRule } from './note-rule.js';

const CITATION = 'KDB 447498 D01 v06, 4.1 and 4.3.1';
/** Without tune-up, a result this near its limit could cross it with the usual 1 dB. */
const NEAR_LIMIT = 10 ** -0.1;
const ROUNDING_MARGIN = 1.005;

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

export const tuneUpAbsent: NoteRule = {
  id: 'tune-up-absent',
  title: 'No tune-up tolerance',
  description:
    'The power must include the tune-up tolerance. Noted where none is given, or it is not used, and 1 dB more would cross the limit.',
  citation: CITATION,
  remark({ comparisons }) {
    const upstream = (value: Value): Value[] => [
      value,
      ...(value.derivation ? leavesOf(value.derivation.term).flatMap(upstream) : []),
    ];
    const exposed = comparisons.find(({ own, involved, group, anchor, printed }) => {
      const isNear =
        printed &&
        own.value > NEAR_LIMIT * own.limit &&
        own.value <= own.limit &&
        group.isChannel &&
        anchor.role !== 'safe-distance';
      const powers = isNear
        ? involved.flatMap(upstream).filter(({ role }) => role === 'power' || role === 'tolerance')
        : [];
      return (
        powers.length > 0 &&
        !group.values.some((value) =>
          powers.some(({ own: usedMw }) => (tuneUpMaximumMw(value) ?? Infinity) <= usedMw),
        ) &&
        !powers.some((value) => value.role === 'tolerance' || hasTag(value, 'tune-up', 'target', 'declared'))
      );
    });
    const message =
      'The power used shows no tune-up tolerance, and the result is within 1 dB of its limit. Ask whether it is the maximum of production.';
    return exposed && { message, at: exposed.anchor.quantity };
  },
};
