/** What the HTML report can show of the original file. */
import type { DraftPart } from '../../model/draft.js';
import type { Box, Place, QuarterTurns } from '../../model/page.js';

/** The rows of a table in a PDF. An empty cell has no place. */
export type PlacedTable = { text: string; place: Place }[][];

/** A page as a viewer displays it. */
export interface PagePicture {
  page: number;
  widthPx: number;
  heightPx: number;
  mimeType: string;
  bytes: Uint8Array;
  /** Present where the text is not upright, so that the report can turn it. */
  turnsToDisplay?: QuarterTurns;
  /** Each word's box, in fractions of the upright page, so that a crop cuts no line. Absent for a scan. */
  words?: Box[];
}

export type Evidence =
  | { kind: 'pictures'; pictures: PagePicture[]; tables: PlacedTable[] }
  | { kind: 'lines'; lines: string[] }
  | { kind: 'draft'; parts: DraftPart[] }
  /** Only the numbers quoted in the results can be shown. The reason is a full sentence. */
  | { kind: 'quotes'; reason: string };
