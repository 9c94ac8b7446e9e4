/** Puts a run of cells back into rows and columns. */
import { decimalsOf, valueOf } from '../../math/number.js';
import { median, minBy, pairsOf, range, runsOf, sum } from '../../model/lists.js';
import { startsLine, type Token } from '../tokens.js';
import type { Chunk } from './chunks.js';
import type { Heading } from './headings.js';
import type { Span } from './types.js';

type Rows = Span[][];

/** Some of a table's columns. Parts stand side by side, and have as many rows. */
export interface Part {
  labels: Heading[];
  rows: Rows;
}

const MAX_UNEVENNESS = 0.6;
const [MIN_WIDTH, MAX_WIDTH] = [3, 14];
const MAX_UNLABELLED_COLUMNS = 3;
/** Settles a tie in favour of as many columns as the header names. */
const UNLABELLED_COST = 0.05;

/** The cells of one column look alike: as many decimals, and about the same size. */
function unevenness(rows: Rows, tokens: readonly Token[]): number {
  const shapeOf = ({ first, last }: Span): number[] => {
    const text = tokens[first]?.text ?? '';
    return [last - first, decimalsOf(text), Math.log10(Math.abs(valueOf(text)) + 1) || 0];
  };
  const difference = (a: number[], b: number[]): number =>
    sum(a.map((part, index) => Math.abs(part - (b[index] ?? 0))));
  const differences = pairsOf(rows.map((row) => row.map(shapeOf))).flatMap(([above, row]) =>
    row.map((shape, column) => difference(shape, above[column] ?? shape)),
  );
  return sum(differences) / Math.max(1, differences.length);
}

/** Where each row has kept its line. A cell that spanned rows stands on a line of its own, and is passed over. */
export function byLines({ cells, labels }: Chunk, tokens: readonly Token[]): Rows | undefined {
  const lines = runsOf(cells, (before, cell) => !tokens.slice(before.last + 1, cell.first + 1).some(startsLine));
  const width = median(lines.map(({ length }) => length).filter((length) => length > 2)) ?? 0;
  const rows = lines.filter(({ length }) => length === width);
  const isRegular =
    lines.every(({ length }) => length === width || length === 1) &&
    Math.abs(width - labels.length) <= MAX_UNLABELLED_COLUMNS;
  return isRegular && rows.length > 1 ? rows : undefined;
}

function gridOf(cells: Span[], height: number, width: number, indexOf: (row: number, column: number) => number): Rows {
  return range(0, height - 1).map((row) => range(0, width - 1).map((column) => cells[indexOf(row, column)] as Span));
}

/** The most even arrangement, row by row or column by column, in about as many columns as the header names. */
function byEvenness({ cells, labels }: Chunk, tokens: readonly Token[], rowCount?: number): Rows | undefined {
  const widths = [...range(labels.length, labels.length + MAX_UNLABELLED_COLUMNS), labels.length - 1];
  // A single row may have one cell without a label, but a lone label heads all of its cells.
  const longestRow = labels.length > 1 ? labels.length + 1 : labels.length;
  const arrangements = widths.flatMap((width) => {
    const height = cells.length / width;
    const isOverlongRow = height === 1 && width > longestRow;
    if (!Number.isInteger(height) || (rowCount ?? height) !== height || isOverlongRow) return [];
    return [
      gridOf(cells, height, width, (row, column) => row * width + column),
      gridOf(cells, height, width, (row, column) => column * height + row),
    ];
  });
  const cost = (rows: Rows): number =>
    (rows.length === 1 ? MAX_UNEVENNESS / 2 : unevenness(rows, tokens)) +
    (rows[0]?.length === labels.length ? 0 : UNLABELLED_COST);
  const best = minBy(arrangements, cost);
  return best && cost(best) < MAX_UNEVENNESS ? best : undefined;
}

function sideBySide(run: readonly Chunk[], tokens: readonly Token[]): Part[] | undefined {
  const parts: Part[] = [];
  for (const chunk of run) {
    const [first] = parts;
    const rows = (first ? undefined : byLines(chunk, tokens)) ?? byEvenness(chunk, tokens, first?.rows.length);
    if (!rows) return undefined;
    parts.push({ labels: chunk.labels, rows });
  }
  return parts;
}

/**
 * A matrix has one more input, named in its corner: each of its rows is that input, then a result for every column.
 * It is unfolded into one row per result.
 */
function unfoldedMatrix(run: readonly Chunk[]): Part[] | undefined {
  const [top, body] = [run[0], run.at(-1)];
  if (!body || top?.labels.length !== 2 || run.slice(1).some(({ labels }) => labels.length !== 1)) return undefined;
  const heads = run.slice(0, -1);
  const width = top.cells.length;
  const height = body.cells.length / (width + 1);
  if (!Number.isInteger(height) || heads.some(({ cells }) => cells.length !== width)) return undefined;
  const unfolded = ({ cells }: Chunk, labels: Heading[], indexOf: (row: number, column: number) => number): Part => ({
    labels,
    rows: gridOf(cells, height, width, indexOf).flatMap((row) => row.map((cell) => [cell])),
  });
  return [
    ...heads.map((chunk) => unfolded(chunk, chunk.labels.slice(-1), (_, column) => column)),
    unfolded(body, top.labels.slice(0, 1), (row) => row * (width + 1)),
    unfolded(body, body.labels, (row, column) => row * (width + 1) + column + 1),
  ];
}

export function arrange(run: readonly Chunk[], tokens: readonly Token[]): Part[] | undefined {
  return sideBySide(run, tokens) ?? unfoldedMatrix(run);
}

/** Every way to cut the cells into rows that look alike, the most even first; and last, as a single row. */
export function evenArrangements({ cells }: Chunk, tokens: readonly Token[]): Rows[] {
  const widths = range(MIN_WIDTH, MAX_WIDTH).filter((width) => cells.length % width === 0 && width < cells.length);
  const even = widths
    .map((width) => gridOf(cells, cells.length / width, width, (row, column) => row * width + column))
    .map((rows) => ({ rows, cost: unevenness(rows, tokens) }))
    .filter(({ cost }) => cost < MAX_UNEVENNESS)
    .sort((a, b) => a.cost - b.cost);
  return [...even.map(({ rows }) => rows), [cells]];
}
