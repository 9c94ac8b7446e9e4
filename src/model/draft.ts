/** What `read/` produces from a Word file, a workbook or a CSV table, which state their own paragraphs and cells. */
import type { Passage } from './blocks.js';
import type { Place } from './page.js';

/** The text of one paragraph or cell. */
export interface DraftText extends Passage {
  /** As its author sees it. A place's `character` counts in this, whereas `text` has symbols in their plain form. */
  shown: string;
  /** That of the whole paragraph or cell. */
  place: Place;
}

export interface DraftParagraph {
  kind: 'paragraph';
  content: DraftText;
  isHeading?: boolean;
  /** An empty paragraph stands before it, or it opens a box or another part of the file. */
  followsGap?: boolean;
}

/** A table of a Word file. */
export interface DraftTable {
  kind: 'table';
  /** A rectangular grid. Merged cells are one object in each position that they cover. */
  rows: DraftText[][];
}

/** A worksheet or CSV file, without its empty and hidden rows and columns. It may hold any number of tables. */
export interface DraftSheet {
  kind: 'sheet';
  /** A CSV file has none. */
  name?: string;
  /** As in `DraftTable`. */
  rows: DraftText[][];
  /** One for each row: `12`. */
  rowHeads: SheetHead[];
  /** One for each column: `F`. */
  columnHeads: SheetHead[];
}

export interface SheetHead {
  label: string;
  /** An empty row or column stands before this one. */
  followsGap: boolean;
}

export type DraftPart = DraftParagraph | DraftTable | DraftSheet;

/** Equal for a paragraph or cell and for every number in it. */
export function draftKeyOf({ sheet, cell, table, row, tableColumn, paragraph }: Place): string {
  return [sheet, cell, table, row, tableColumn, paragraph].join();
}
