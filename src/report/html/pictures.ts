/** Lays marks over pictures of PDF pages. Each picture is embedded once; a crop is a window onto it. */
import { toBase64 } from '../../model/bytes.js';
import type { Box, Place, QuarterTurns } from '../../model/page.js';
import type { PagePicture } from './evidence.js';
import type { Mark } from './marks.js';

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface EmbeddedPicture {
  id: string;
  uri: string;
  widthPx: number;
  heightPx: number;
}

/** A page turned upright, measured in its picture's pixels. */
export interface Sheet {
  page: number;
  pictureId: string;
  turns: QuarterTurns;
  width: number;
  height: number;
  /** The SVG transform that turns the picture upright. */
  transform: string;
  words: PagePicture['words'];
}

/** A part of a page, or all of it, with its highlights. */
export interface PictureView extends Sheet {
  window: Rectangle;
  highlights: (Mark & Rectangle)[];
}

const HIGHLIGHT_PADDING_PX = 3;

/** Gives pages that look the same one embedded picture. `name` keeps apart the pictures of several files. */
export function embedPictures(
  pictures: readonly PagePicture[],
  name = 'picture',
): { embedded: EmbeddedPicture[]; sheets: Sheet[] } {
  const byUri = new Map<string, EmbeddedPicture>();
  const sheets = pictures.map(
    ({ page, widthPx, heightPx, mimeType, bytes, words, turnsToDisplay: turns = 0 }): Sheet => {
      const uri = `data:${mimeType};base64,${toBase64(bytes)}`;
      const picture = byUri.get(uri) ?? { id: `${name}-${page}`, uri, widthPx, heightPx };
      byUri.set(uri, picture);
      const [width, height] = turns % 2 ? [heightPx, widthPx] : [widthPx, heightPx];
      const corner = { 0: [0, 0], 1: [0, height], 2: [width, height], 3: [width, 0] }[turns];
      const transform = `translate(${corner.join(' ')}) rotate(${-90 * turns})`;
      return { page, pictureId: picture.id, turns, width, height, transform, words };
    },
  );
  return { embedded: [...byUri.values()], sheets: sheets.sort((one, other) => one.page - other.page) };
}

function turnAnticlockwise(box: Box, turns: number): Box {
  if (turns === 0) return box;
  return turnAnticlockwise({ left: box.top, top: 1 - box.right, right: box.bottom, bottom: 1 - box.left }, turns - 1);
}

/** Empty for a place that isn't on this sheet. */
export function rectangleOn(sheet: Sheet, { page, box }: Place): Rectangle[] {
  if (page !== sheet.page || !box) return [];
  const { left, top, right, bottom } = turnAnticlockwise(box, sheet.turns);
  const x = Math.round(left * sheet.width) - HIGHLIGHT_PADDING_PX;
  const y = Math.round(top * sheet.height) - HIGHLIGHT_PADDING_PX;
  const width = Math.round(right * sheet.width) + HIGHLIGHT_PADDING_PX - x;
  const height = Math.round(bottom * sheet.height) + HIGHLIGHT_PADDING_PX - y;
  return [{ x, y, width, height }];
}

export function highlightsOn(sheet: Sheet, marks: readonly Mark[]): PictureView['highlights'] {
  return marks
    .flatMap((mark) => rectangleOn(sheet, mark.printed).map((rectangle) => ({ ...mark, ...rectangle })))
    .sort((one, other) => one.y - other.y || one.x - other.x);
}

export function wholePage(sheet: Sheet, marks: readonly Mark[]): PictureView {
  const window = { x: 0, y: 0, width: sheet.width, height: sheet.height };
  return { ...sheet, window, highlights: highlightsOn(sheet, marks) };
}
