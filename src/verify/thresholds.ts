/** What the rules for power thresholds share. */
import { hasTag, isInTable, type Value } from './ledger.js';
import type { Certainty } from './rule.js';
import type { Scope } from './scope.js';
import type { Formula } from './term.js';

/** A label with one of these tags names the method, which is the topic of the same name. */
const METHOD_TAGS = ['ised', 'erp-threshold', 'pth', 'legacy'];

/** How surely a threshold is one of a method; nothing where the document doesn't use that method. */
export function thresholdCertainty(target: Value, scope: Scope, topic: string): Certainty | undefined {
  const named = METHOD_TAGS.filter((tag) => hasTag(target, tag));
  const isNamed = named.includes(topic);
  if (topic === 'ised' ? hasTag(target, 'fcc') && !isNamed : hasTag(target, 'ised') && !hasTag(target, 'fcc'))
    return undefined;
  // Labs cite the wrong rule and borrow its symbols, so a method that the document doesn't name may still fit.
  if (!isNamed && (named.length > 0 || !scope.mentions(topic)))
    return topic === 'ised' || topic === 'legacy' ? undefined : 'possible';
  const isCalculated =
    isInTable(target) ||
    (hasTag(target, 'derived', 'listed') && !hasTag(target, 'compared')) ||
    target.reading.step < 1;
  return isCalculated && !(hasTag(target, 'bound') && !hasTag(target, 'compared')) ? 'labelled' : 'possible';
}

/** Labs often read a threshold from the table row next to their frequency, which is the formula's first input. */
export function atTableRow(
  rowsMhz: readonly number[],
  compute: Formula['compute'],
): Record<string, Formula['compute']> {
  const nearestMhz = (frequencyMhz: number): number =>
    rowsMhz.reduce((best, row) => (Math.abs(row - frequencyMhz) < Math.abs(best - frequencyMhz) ? row : best));
  return {
    'read from the nearest row of the table': (frequencyMhz, ...rest) => compute(nearestMhz(frequencyMhz), ...rest),
    'read from the next row of the table': (frequencyMhz, ...rest) =>
      compute(rowsMhz.find((row) => row >= frequencyMhz) ?? NaN, ...rest),
  };
}
