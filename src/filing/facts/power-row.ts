/**
 * What the figures of one table row say of each other. The highest power is the one compared, so a column that is taken
 * for a power by mistake would win: beside a lower one, it must be explained by its sum or by its heading.
 */
import { dimensionOf } from '../../math/units.js';
import { sum } from '../../model/lists.js';
import type { Mention } from '../mentions/index.js';
import { hasOnlyKnownWords } from '../plain-words.js';
import { figureOf, fromDecibels, SAME_AMOUNT_DB, toDecibels } from './figure.js';
import type { Power } from './types.js';

/** Figures of two decimals that are added up agree to this. */
const SUM_SLACK_DB = 0.03;

export const isSameSum = (one: number, other: number): boolean => Math.abs(one - other) <= SUM_SLACK_DB;

/** `powers` and `mentions` are all those of the row.  */
export function explainedByRow<Item extends Power>(
  power: Item,
  heading: string,
  powers: readonly Power[],
  mentions: readonly Mention[],
): Item {
  const lower = powers.filter(({ kind, value }) => kind !== 'field' && value < power.value - SUM_SLACK_DB);
  if (power.kind === 'field' || lower.length === 0) return power;
  // Where a header's units were lost, a column of mW reads as dBm.
  const mayBeMilliwatts = lower.some(({ value }) => Math.abs(toDecibels(power.value) - value) <= SAME_AMOUNT_DB);
  if (mayBeMilliwatts && power.printed.unit === 'dBm') return { ...power, hasUnknownHeading: true };
  if (power.kind === 'eirp' || power.kind === 'erp') return power;

  const chains = lower.filter(({ share }) => share === 'chain');
  if (chains.length > 1 && isSameSum(toDecibels(sum(chains.map(({ value }) => fromDecibels(value)))), power.value))
    return { ...power, share: 'total', hasUnknownHeading: false };
  const gains = mentions.flatMap(({ printed }) => (dimensionOf(printed.unit) === 'gain' && figureOf(printed)) || []);
  const addsGain = gains.some((gain) => lower.some(({ value }) => isSameSum(value + gain.value, power.value)));
  if (addsGain && !power.kind && power.share !== 'total') return { ...power, kind: 'eirp', hasUnknownHeading: false };
  return hasOnlyKnownWords(heading, 'power') ? power : { ...power, hasUnknownHeading: true };
}
