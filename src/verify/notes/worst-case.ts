import { isSameName } from '../../math/names.js';
import { nameOf } from '../ledger/names.js';
import { hasTag, type Value } from '../ledger/value.js';
import { upstreamOf } from '../terms/term.js';
import { showPrinted } from '../terms/working.js';
import type { NoteRule } from './note-rule.js';

/** A smaller difference is no more than the spread between channels. */
const NOTABLY_HIGHER = 1.05;
const MAX_RESULTS = 200;

const highestOf = (values: readonly Value[]): Value | undefined =>
  values.reduce<Value | undefined>((top, value) => (top && top.own >= value.own ? top : value), undefined);

export const worstCase: NoteRule = {
  id: 'worst-case',
  title: 'A worst case that is not the worst',
  description:
    'A result named as the highest, or a power chosen for evaluation, is exceeded by another of the same radio.',
  citation: 'KDB 447498 D01 v06, 4.1',
  remark({ ledger, comparisons }) {
    const printed = comparisons.filter((comparison) => comparison.printed).slice(0, MAX_RESULTS);
    for (const { anchor } of printed.filter(
      ({ anchor: each }) => hasTag(each, 'max') && !each.groups[0]?.family && each.derivation,
    )) {
      const isRival = (value: Value): boolean => value.role === anchor.role && value.derivation !== undefined;
      const highest = highestOf(ledger.values.filter(isRival));
      const isOnlySummary = ledger.values.filter((value) => isRival(value) && !value.groups[0]?.family).length === 1;
      if (highest && isOnlySummary && highest.own > anchor.own * NOTABLY_HIGHER) {
        return {
          message: `${showPrinted(anchor.quantity)} is given as the highest ${nameOf(anchor)}, but another channel has ${showPrinted(highest.quantity)}.`,
          at: anchor.quantity,
        };
      }
    }
    const evaluated = new Set(printed.map(({ group }) => group.record));
    const used = printed.flatMap(({ involved }) => involved.flatMap(upstreamOf).filter(({ role }) => role === 'power'));
    if (
      used.length === 0 ||
      used.some(
        (power) => power.powerKind !== 'conducted' || hasTag(power, 'averaged') || power.ingredients.has('duty-cycle'),
      )
    )
      return undefined;
    const skipped = ledger.groups.filter(
      ({ record, family, isChannel }) => family && isChannel && !evaluated.has(record),
    );
    const strongest = highestOf(
      skipped.flatMap(({ values }) =>
        values.filter((value) => value.role === 'power' && value.powerKind === 'conducted'),
      ),
    );
    const top = highestOf(used);
    const isSameRadio =
      strongest && top && isSameName(strongest.groups[0]?.name ?? new Set(), top.groups[0]?.name ?? new Set());
    if (
      !isSameRadio ||
      strongest.own <= top.own * NOTABLY_HIGHER ||
      (hasTag(strongest, 'measured') !== hasTag(top, 'measured') && hasTag(top, 'average'))
    )
      return undefined;
    return {
      message: `The evaluation uses at most ${showPrinted(top.quantity)}, but another channel lists ${showPrinted(strongest.quantity)}.`,
      at: strongest.quantity,
    };
  },
};
