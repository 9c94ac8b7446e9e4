/** Header lines → header rows, in which the cells down each column read as its heading. */
import { centreXOf, type Extent, extentOf } from '../geometry.js';
import { concatenated, range, runsOf } from '../../model/lists.js';
import { type Piece, pieceAt, type LineInColumns } from '../body-lines.js';
import type { Cell } from '../types.js';
import { isBracketed, isNumberLike, startsMidway } from '../text-shapes.js';

/** How far a heading may be from the centre of its columns, in character widths. */
const MAX_OFF_CENTRE = 4;

const covers = (piece: Piece, column: number): boolean => piece.first <= column && column <= piece.last;
const stem = (text: string): string => text.replace(/[\d.]+/g, '');

/**
 * A short heading centred over many columns touches only the middle ones. It also covers those on both sides that
 * have no name of their own: nothing, a bare unit or number, or one of a series such as `Edge 1`, `Edge 2`. In a
 * header centred from top to bottom, it covers those whose subheadings have sunk as low as its own.
 */
function widen(piece: Piece, level: number, header: LineInColumns[], columns: Extent[]): void {
  const piecesOver = (column: number, lines: LineInColumns[]): Piece[] =>
    concatenated(lines.map(({ pieces }) => pieces.filter((other) => covers(other, column))));
  const subheading = (column: number): string =>
    piecesOver(column, header.slice(level + 1))
      .map(({ text }) => text)
      .join(' ');
  const levelsOf = (column: number): string =>
    header
      .slice(level + 1)
      .map((line) => (pieceAt(line, column) ? 'x' : ' '))
      .join('');
  const isFree = (column: number): boolean =>
    column in columns && !header.some((line, index) => index <= level && pieceAt(line, column));
  if (!isFree(piece.first - 1) && !isFree(piece.last + 1)) return;
  const ownLevels = levelsOf(piece.first);
  const isStaggered = columns.some((_, column) => levelsOf(column).at(-1) !== ownLevels.at(-1));
  const hasSiblings = isStaggered && !startsMidway(subheading(piece.first));
  const isNameless = (column: number): boolean => {
    const text = subheading(column);
    const isBare = text === '' || isBracketed(text) || isNumberLike(text);
    const isInSeries = /\d/.test(text) && stem(text) === stem(subheading(piece.first));
    return isFree(column) && (isBare || isInSeries || (hasSiblings && levelsOf(column) === ownLevels));
  };
  let [lowest, highest] = [piece.first, piece.last];
  while (isNameless(lowest - 1)) lowest--;
  while (isNameless(highest + 1)) highest++;
  const tolerance = MAX_OFF_CENTRE * (header[level]?.line.charWidth ?? 1);
  const [widest] = range(lowest, piece.first)
    .flatMap((first) => range(piece.last, highest).map((last) => ({ first, last })))
    .filter(({ first, last }) => {
      const offCentre = Math.abs(centreXOf(extentOf(columns.slice(first, last + 1))) - centreXOf(piece));
      return offCentre <= tolerance;
    })
    .sort((a, b) => b.last - b.first - (a.last - a.first));
  Object.assign(piece, widest);
}

export function widenHeadings(header: LineInColumns[], columns: Extent[]): LineInColumns[] {
  header.forEach(({ pieces }, level) => {
    for (const piece of pieces) if (!isBracketed(piece.text)) widen(piece, level, header, columns);
  });
  return header;
}

export function headerToRows(header: LineInColumns[], columns: Extent[]): Cell[][] {
  const pieces = header.flatMap((line) => line.pieces);
  const cellStartingWith = new Map<Piece, Cell>();
  const stacks = columns.map((_, column) => {
    const over = pieces.filter((piece) => covers(piece, column));
    return runsOf(over, (above, below) => above.first === below.first && above.last === below.last);
  });
  const taken = new Set<Piece>();
  const cells = stacks.map((runs) =>
    runs.map((run) => {
      const cell = cellStartingWith.get(run[0]) ?? run.filter((piece) => !taken.has(piece)).map(({ tokens }) => tokens);
      cellStartingWith.set(run[0], cell);
      run.forEach((piece) => taken.add(piece));
      return cell;
    }),
  );
  const depth = Math.max(0, ...cells.map((stack) => stack.length));
  const filled = cells.map((stack): Cell[] => (stack.length > 0 ? stack : [[]]));
  return range(0, depth - 1).map((level) => filled.map((stack) => stack[level] ?? stack.at(-1) ?? []));
}
