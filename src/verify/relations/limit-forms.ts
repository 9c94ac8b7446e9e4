/** Forms that the limits of several rules share. */
import { minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import type { Compute, Premise, Relation } from './relation.js';

/** A limit that is a constant. */
export const fixed = (result: Role, limit: number, premises: readonly Premise[] = []): Relation => ({
  rule: 'fixed-limit',
  result,
  premises,
  inputs: [],
  compute: () => limit,
  show: () => 'the rule’s limit',
});

/** Labs often read a threshold from the table row next to their frequency, which is the formula's first input. */
export function atTableRow(rowsMhz: readonly number[], compute: Compute, fromMhz = 0): Record<string, Compute> {
  const at =
    (rowFor: (frequencyMhz: number) => number | undefined): Compute =>
    (frequencyMhz, ...rest) =>
      frequencyMhz < fromMhz ? NaN : compute(rowFor(frequencyMhz) ?? NaN, ...rest);
  return {
    'read from the nearest row of the table': at((f) => minBy(rowsMhz, (row) => Math.abs(row - f))),
    'read from the next row of the table': at((f) => rowsMhz.find((row) => row >= f)),
  };
}
