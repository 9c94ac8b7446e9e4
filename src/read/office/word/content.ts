/** What a part of a Word file shows, before its paragraphs and tables are numbered. */

export interface WordParagraph {
  kind: 'paragraph';
  text: string;
  isHeading: boolean;
}

export interface WordCell {
  content: Content[];
}

export interface WordTable {
  kind: 'table';
  /** A merged cell is one object in each position that it covers. A row may leave positions out. */
  rows: (WordCell | undefined)[][];
}

export type Content =
  | WordParagraph
  | WordTable
  | { kind: 'text box'; content: Content[] }
  | { kind: 'footnote' | 'endnote'; id: string }
  /** `what` completes "… was not read". */
  | { kind: 'unread'; what: string }
  | { kind: 'page break' };
