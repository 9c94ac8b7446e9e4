import { readNumber } from '../../math/number.js';
import { toBase } from '../../math/units.js';
import type { Passage } from '../../model/blocks.js';
import type { Printed } from '../../model/records.js';
import type { Band } from '../bands.js';
import type { Section } from '../vocabulary.js';

/** A number with a unit. */
export interface Amount {
  printed: Printed & { unit: string };
  /** In the base unit of `math/units.ts`. */
  base: number;
  /** A frequency, or the range that it opens. */
  band?: Band;
}

/** What stands above a number. */
export interface Headings {
  section?: Section;
  /** The words of the section's heading. */
  title: string;
  /** The latest short line in the section that names a radio, a band or a kind of power. */
  caption: string;
  /** The latest subheading announced the rule's limits. */
  isUnderLimits?: boolean;
}

/** An amount, with the words that say what it is. */
export interface Mention extends Amount, Headings {
  form: 'table' | 'list' | 'sentence';
  /** A sign before it makes it a ceiling or a floor: `≤ 30`. */
  isBound: boolean;
  /** Its header, its key, or the words that lead up to it. */
  label: string;
  /** The words that belong to it alone: the rest of its row, or its share of a line with several amounts. */
  beside: string;
  /** The whole line, sentence or row. */
  statement: string;
  /** A dash stands before it, which may be its minus sign. */
  followsDash?: boolean;
  /** The headers of its table. */
  headers?: string;
  /** What sets its column apart from the others of its row. */
  columnHeader?: string;
  /** The cells of its table row, which the row's other mentions share. */
  row?: readonly Passage[];
  /** The frequency or range that is printed with it. */
  at?: Band;
  /** The band that its number stands for, or that has its position in another list of the same length. */
  namedBand?: Band;
  /** Its column is headed by a frequency. */
  isUnderChannel?: boolean;
  /** The channel number of its row. */
  channel?: number;
}

/** `text` is the number as it stands in the passage from `start`. */
export function amountAt(passage: Passage, start: number, text: string, unit: string): Amount | undefined {
  const reading = readNumber(text, unit !== 'MHz' && unit !== 'mW');
  if (!reading) return undefined;
  return { printed: { text, unit, ...passage.placeOf(start, start + text.length) }, base: toBase(reading.value, unit) };
}

/** All the words that can say what the amount is: its sentence, or else its label and what stands beside it. */
export const ownWordsOf = ({ form, statement, label, beside }: Mention): string =>
  form === 'sentence' ? statement : `${label} ${beside}`;
