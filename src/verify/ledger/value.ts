/** The verifier's working copy of a document's numbers: what each stands for, and what is known of it so far. */
import type { Reading } from '../../math/number.js';
import { type Range, spanning } from '../../math/range.js';
import { dimensionOf, isDecibel, toBase } from '../../math/units.js';
import type { ChannelRecord, Quantity, Role, Tag } from '../../model/records.js';
import { isFigureOfRules } from '../../rf/figures.js';
import type { PowerKind } from '../../rf/tests.js';
import type { Binding } from '../search/binding.js';
import type { RoleIndex } from './role-index.js';

/** Amounts are in the base units of `math/units.ts`. */
export interface Value {
  quantity: Quantity;
  /** The role that the arithmetic bore out. */
  role: Role;
  reading: Reading;
  printed: number;
  /** What a later step may have used for it, given hidden digits. */
  range: Range;
  /** The same, had every misfit before it been right. */
  corrected: Range;
  /** rfaudit's own figure, from base inputs alone. */
  own: number;
  /** The misfits from which it follows, itself included. */
  roots: Set<Value>;
  /** The roles of everything that went into it. */
  ingredients: Set<Role>;
  /** More than one where it is printed once for several channels. */
  groups: Group[];
  /** Rises in reading order. */
  position: number;
  /** It has had its turn to be judged, so others may build on it. */
  isSettled: boolean;
  /** For a power: where it is taken, as its label or its derivation shows. */
  powerKind: PowerKind;
  /** How it follows from other numbers, or ought to. */
  derivation?: Binding;
}

/** Numbers that the document sets together: a row, or a stretch of prose. */
export interface Group {
  record: ChannelRecord;
  isChannel: boolean;
  /** Shared by the groups that stand under the same headings. Absent for prose. */
  family?: string;
  name: Set<string>;
  /** The lowest and highest frequency of a group in a family. */
  bandMhz?: Range;
  values: Value[];
  byRole: RoleIndex;
  /** Every group of the same record, itself included. */
  siblings: Group[];
}

export interface Ledger {
  /** In reading order. */
  values: Value[];
  /** Tokens that are no number to calculate with, such as a date or a spreadsheet's error. */
  tokens: Quantity[];
  groups: Group[];
  byId: Map<string, Value>;
  inProse: RoleIndex;
  inFamilies: RoleIndex;
  families: Map<string | undefined, Value[]>;
  /** For each operand, the number in which its equation ends. */
  resultOf: Map<Value, Value>;
  topics: Set<string>;
}

export const hasTag = (value: Value, ...tags: Tag[]): boolean => tags.some((tag) => value.quantity.tags.includes(tag));
export const inDecibels = (value: Value): boolean => isDecibel(value.quantity.unit);
export const isInFamily = (value: Value): boolean => value.groups[0]?.family !== undefined;
export const sharesGroup = (a: Value, b: Value): boolean => a.groups.some((group) => b.groups.includes(group));
export const isMisfit = (value: Value): boolean => value.roots.has(value);
export const mentions = ({ topics }: Ledger, ...wanted: string[]): boolean => wanted.some((topic) => topics.has(topic));

/** The amounts within so many steps of the last printed digit. */
export function rangeAround(
  { reading, quantity }: Pick<Value, 'reading' | 'quantity'>,
  stepsBelow: number,
  stepsAbove: number,
): Range {
  const ends = [reading.value - stepsBelow * reading.step, reading.value + stepsAbove * reading.step];
  return spanning(...ends.map((end) => toBase(end, quantity.unit)));
}

/** The rules themselves print this figure, for this kind of unit. */
export const isRuleFigure = ({ reading, quantity }: Value): boolean =>
  isFigureOfRules(reading.value, reading.step, dimensionOf(quantity.unit));

/** Too fine a figure to have been declared. */
export const isFine = ({ reading: { step, significantDigits, value } }: Value): boolean =>
  step < 1 && significantDigits > 1 && !Number.isInteger(value);
