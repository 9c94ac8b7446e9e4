/** What `layout/` produces: paragraphs and tables, in reading order, whose every character has an address. */
import type { Place } from './page.js';

/**
 * Words joined into a string: `' '` between neighbours, `'\t'` across a wide gap, `'\n'` at a line end. A superscript
 * is attached with a caret (`cm^2`), and a subscript directly (`Pth`).
 */
export interface Passage {
  text: string;
  /** Where `text.slice(start, end)` stands in the original file. */
  placeOf(start: number, end: number): Place;
}

interface BlockBase {
  /** A running header or footer that an earlier page has too, in the same words but for the page number. */
  isRepeat?: boolean;
}

/** Consecutive lines that are no table. A label–value list is lines with `'\t'` between label and value. */
export interface Paragraph extends BlockBase {
  kind: 'paragraph';
  passage: Passage;
}

export interface Table extends BlockBase {
  kind: 'table';
  /** `ruled`: drawn borders. `delimited`: tabs or pipes. `aligned`: columns inferred from white space alone. */
  style: 'ruled' | 'delimited' | 'aligned';
  /**
   * A rectangular grid, header rows included. A cell that spans rows or columns is the same object in each position
   * that it covers. An empty cell has empty text.
   */
  rows: Passage[][];
  /** The same words as running text, for a reader that finds the grid to be something else. */
  passage: Passage;
}

export type Block = Paragraph | Table;
