/** Which rows an excerpt needs, so that a reader can tell what a cell of a table is. */
import { range } from '../../model/lists.js';

type Row = readonly { text: string }[];

const FIGURE = /^[-+±<>≤≥]?\s*\d[\d\s.,]*(e[-+]?\d+)?%?$/i;
/** A header may hold a stray figure, such as an antenna's number. */
const LEAST_SHARE_OF_FIGURES = 0.25;
const MOST_HEADER_ROWS = 5;

function holdsFigures(row: Row): boolean {
  const texts = [...new Set(row)].map(({ text }) => text.trim()).filter(Boolean);
  return texts.filter((text) => FIGURE.test(text)).length > LEAST_SHARE_OF_FIGURES * texts.length;
}

/**
 * Gives, for a row, the indexes of the rows of words that head it: those with which its table opens, and the nearest
 * above it. `opensTable` tells where a further table starts, as on a worksheet.
 */
export function headerFinder(
  rows: readonly Row[],
  opensTable?: (index: number) => boolean,
): (index: number) => number[] {
  let opening: number[] = [];
  let nearest: number[] = [];
  let isOpening = true;
  const headers = rows.map((row, index) => {
    const above = [...opening, ...nearest];
    if (holdsFigures(row)) {
      isOpening = false;
      return above;
    }
    if (opensTable?.(index)) [opening, nearest, isOpening] = [[], [], true];
    const run = isOpening ? opening : nearest;
    const start = Math.max(run.at(-1) === index - 1 ? (run[0] ?? index) : index, index - MOST_HEADER_ROWS + 1);
    if (isOpening) opening = range(start, index);
    else nearest = range(start, index);
    return [...opening, ...nearest];
  });
  return (index) => headers[index] ?? [];
}
