/** What `read/` produces: pages of positioned words and ruling lines, whatever the file format. */
import type { DraftPart } from './draft.js';

/**
 * A rectangle with y growing downwards. On a PDF page it is in points, with the page turned so that its text reads
 * left to right. In a text file, x counts character columns and y counts lines.
 */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where a reader finds something in the original file. */
export interface Place {
  /** 1-based; PDF input. */
  page?: number;
  /** Fractions (0 to 1) of the page as a viewer displays it, from its top left corner; PDF input. */
  box?: Box;
  /** 1-based line of the original file; text input. */
  line?: number;
  /** 1-based character position in that line; text input. */
  column?: number;
  /** Present when OCR read it: how sure the reading is, from 0 to 1. */
  ocrConfidence?: number;
  /** The name on the sheet's tab; a workbook. */
  sheet?: string;
  /** Such as `F12`, and for merged cells the first of them; a workbook or CSV table. */
  cell?: string;
  /** The nearest heading above; a Word file. */
  heading?: string;
  /** Present outside the main text of a Word file. */
  area?: 'header' | 'footer' | 'text box' | 'footnote' | 'endnote';
  /** 1-based among the tables of a Word file, in the order in which they start. */
  table?: number;
  /** 1-based row of that table, header rows included. */
  row?: number;
  /** 1-based column of that table. */
  tableColumn?: number;
  /** 1-based among the paragraphs that are no part of a grid's cell; a Word file, or a sheet's text boxes. */
  paragraph?: number;
  /** The first words of that paragraph, to search for. */
  opening?: string;
  /** 1-based position in the text of the cell or paragraph; a workbook, CSV table or Word file. */
  character?: number;
}

const PLACE_FIELDS = Object.keys({
  page: true,
  box: true,
  line: true,
  column: true,
  ocrConfidence: true,
  sheet: true,
  cell: true,
  heading: true,
  area: true,
  table: true,
  row: true,
  tableColumn: true,
  paragraph: true,
  opening: true,
  character: true,
} satisfies Record<keyof Place, true>) as (keyof Place)[];

/** The place alone, without the other fields of whatever stands there. */
export function placeOnly(item: Place): Place {
  const place: Record<string, unknown> = {};
  for (const field of PLACE_FIELDS) if (item[field] !== undefined) place[field] = item[field];
  return place;
}

export interface Word {
  /** Without spaces, and with symbols in their plain form (`mW` for `㎽`, `-` for U+2212). */
  text: string;
  box: Box;
  /** Where it is printed, if `box` has it moved: the rows of a stacked fraction are set along one line. */
  printedBox?: Box;
  /** Present for text input. `columns` has one entry per character, where they don't simply count up from `column`. */
  source?: { line: number; column: number; columns?: number[] };
  /** In a line that tabs or pipes divide: how many of them stand before the word. */
  cell?: number;
  /** Present when OCR read the word, from 0 to 1. */
  ocrConfidence?: number;
}

/** Clockwise turn from the upright page, in which word boxes are given, to the page as displayed. */
export type QuarterTurns = 0 | 1 | 2 | 3;

export interface Page {
  /** 1-based. A text file is one page. */
  number: number;
  origin: 'text' | 'pdf' | 'ocr';
  width: number;
  height: number;
  words: Word[];
  /** Horizontal and vertical ruling lines, as boxes with no height or no width. */
  rules: Box[];
  turnsToDisplay: QuarterTurns;
  /** How far a scan is tilted clockwise about its centre, in radians. Word boxes are given straightened. */
  skewRad?: number;
  /** In a text file: the y at which each form feed starts a new printed page. */
  pageBreaks?: number[];
}

/** A page, or a picture on it, that may hold results and could not be read. */
export interface UnreadPage {
  page: number;
  reason: string;
}

/** What the reader saw that a person should know, such as a figure hidden under another. */
export interface ReadingNote extends Place {
  rule: string;
  message: string;
}

export interface Source {
  format: 'text' | 'pdf' | 'docx' | 'xlsx' | 'csv';
  pageCount: number;
  /** Only the pages that the caller selected. */
  pages: Page[];
  /** The pages that `selectExtraPages` asked for. */
  extraPages?: Page[];
  /** In place of pages: the content of a Word file, workbook or CSV table, in reading order. */
  draft?: DraftPart[];
  /** Of a Word file: the parts on the pages that the caller selected. */
  selectedDraft?: DraftPart[];
  unreadPages: UnreadPage[];
  /** They join the result's notes. */
  notes?: ReadingNote[];
}
