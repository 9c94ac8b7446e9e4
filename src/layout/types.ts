/** What passes between the steps of layout. */
import type { Table } from '../model/blocks.js';
import type { Box, Page, Word } from '../model/page.js';
import type { Extent } from './geometry.js';

/** A word in its line. */
export interface Token {
  word: Word;
  page: Page;
  /** What joins it to the word before it. */
  before: '' | ' ' | '\t';
  /** A space wider than the page's usual one stands before it. */
  startsFragment: boolean;
  /** Set as a superscript. */
  raised: boolean;
}

/** Words that ordinary spaces join. */
export interface Fragment extends Extent {
  tokens: Token[];
  text: string;
}

/** A running header, footer or page number: `first` where it is first seen, then `repeat`. */
type Running = 'first' | 'repeat';

export interface Line extends Box {
  tokens: Token[];
  fragments: Fragment[];
  /** The height of its ordinary words. */
  size: number;
  charWidth: number;
  running?: Running;
  /** The answers of `cellsOf` and `isDataLine`, which every step asks for again. */
  cells?: Fragment[];
  isData?: boolean;
}

/** The lines of words in a table cell. A spanning cell is one object in each position that it covers. */
export type Cell = Token[][];

/** A row of one full-width cell. */
export function bandRow(tokens: Token[], columnCount: number): Cell[] {
  return Array<Cell>(columnCount).fill([tokens]);
}

/** A table whose words are not yet joined into passages. */
export interface Grid {
  style: Table['style'];
  rows: Cell[][];
  /** The same words as running text. */
  text: Token[][];
  box: Box;
  running?: Running;
}

export type Item = Line | Grid;

export function isGrid(item: Item): item is Grid {
  return 'rows' in item;
}

export function isLine(item: Item): item is Line {
  return !isGrid(item);
}

export function boxOf(item: Item): Box {
  return isGrid(item) ? item.box : item;
}

export function fromTopToBottom(items: Item[]): Item[] {
  return items.toSorted((a, b) => boxOf(a).top - boxOf(b).top);
}
