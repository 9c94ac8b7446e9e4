import type { Passage } from '../../model/blocks.js';
import type { Grid, Section } from '../grid.js';

/** Token indexes, both included. */
export interface Span {
  first: number;
  last: number;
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
