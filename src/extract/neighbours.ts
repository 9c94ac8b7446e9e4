import type { Quantity } from '../model/records.js';

/** Two numbers that follow each other in a passage. */
export interface Neighbours {
  first: Quantity;
  second: Quantity;
  /** The text between the first's unit and the second. */
  between: string;
  /** A bracket closes right after the second. */
  isClosed: boolean;
  /** The units that their label declares. */
  labelUnits: readonly string[];
}

/** More characters than this between two numbers don't link them. */
export const MAX_LINKING_LENGTH = 70;
