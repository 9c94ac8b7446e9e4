import { minBy } from '../../model/lists.js';
import { nameOf } from '../ledger/names.js';
import { hasTag } from '../ledger/value.js';
import { upstreamOf } from '../terms/term.js';
import { showAmount, showPrinted } from '../terms/working.js';
import { measuredAbove, tuneUpMaximumMw, unusedTuneUpMw } from '../verdict/radio.js';
import type { NoteRule } from './note-rule.js';

const CITATION = 'KDB 447498 D01 v06, 4.1 and 4.3.1';
/** Without tune-up, a result this near its limit could cross it with the usual 1 dB. */
const NEAR_LIMIT = 10 ** -0.1;
const NOTABLY_HIGHER = 1.05;

export const tuneUpBelowMeasured: NoteRule = {
  id: 'tune-up-below-measured',
  title: 'Tune-up maximum below the measured power',
  description: 'The tune-up maximum must cover every unit made, and so the one that was measured.',
  citation: CITATION,
  remark({ ledger }) {
    for (const { siblings, isChannel } of ledger.groups.filter((group) => group === group.siblings[0])) {
      const powers = isChannel ? siblings.flatMap(({ values }) => values).filter(({ role }) => role === 'power') : [];
      const tuneUp = minBy(powers, (power) => -(tuneUpMaximumMw(power) ?? 0));
      const maximumMw = (tuneUp && tuneUpMaximumMw(tuneUp)) ?? NaN;
      const measured = tuneUp && measuredAbove(tuneUp, maximumMw, powers);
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
    for (const { radio, anchor, group, printed } of comparisons) {
      const maximumMw = printed && anchor.roots.size === 0 ? unusedTuneUpMw(radio.upstream, group) : undefined;
      const power = radio.upstream.find(({ role }) => role === 'power');
      if (maximumMw && power && power.own * NOTABLY_HIGHER < maximumMw) {
        const message = `The ${nameOf(anchor)} is calculated from ${showPrinted(power.quantity)}, not from the tune-up maximum of ${showAmount(maximumMw, 'dBm', 4)}.`;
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
