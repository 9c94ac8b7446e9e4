/** What the HTML report can show of the original file. */
import type { QuarterTurns } from '../../model/page.js';

/** A page as a viewer displays it. */
export interface PagePicture {
  page: number;
  widthPx: number;
  heightPx: number;
  mimeType: string;
  bytes: Uint8Array;
  /** Present where the text lies on its side, so that the report can turn it upright. */
  turnsToDisplay?: QuarterTurns;
}

export type Evidence =
  | { kind: 'pictures'; pictures: PagePicture[] }
  | { kind: 'lines'; lines: string[] }
  /** Only the numbers quoted in the results can be shown. The reason is a full sentence. */
  | { kind: 'quotes'; reason: string };
