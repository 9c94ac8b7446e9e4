import type { Passage } from '../../model/blocks.js';
import type { Grid, Section } from '../grid.js';

/** Token indexes, both included. */
export interface Span {
  first: number;
  last: number;
  /** A frequency in the name of a row, which has no header of its own. */
  isChannel?: boolean;
  /** For a label that is only a unit: the word above it, such as "ERP". */
  above?: Span;
}

export type Slice = (span: Span) => Passage;

export interface FlattenedTable {
  /** Offsets in the passage. */
  start: number;
  end: number;
  /** Absent where the cells could not be matched with the header. */
  section?: Section;
  /** In place of a section, for a table of thresholds: a row of distances, then one for each frequency. */
  thresholds?: Grid;
}
