/** Works out which rows each cell of a column covers, where no border shows it. */
import { lastOf, minBy, range, runsOf } from '../model/lists.js';
import { textOf } from './passage.js';
import type { Cell } from './types.js';
import { isNumberLike } from './text-shapes.js';

export interface Entry {
  /** Counted in rows: 1.5 is between the second row and the third. */
  position: number;
  lineIndex: number;
  cell: Cell;
}

/** Consecutive lines of a column that are one cell. */
interface Stack {
  position: number;
  firstLine: number;
  lastLine: number;
  cell: Cell;
}

/** A column fuller than this has cells that are really empty, rather than covered by a neighbour. */
const MAX_SPARSE_SHARE = 0.6;
/** How many ways of grouping the rows so far are kept in view. */
const MAX_CANDIDATES = 4;
const MAX_LINES_IN_LABEL = 4;
/** With fewer, a number in one row says nothing about the other. */
const MIN_ROWS_FOR_PATTERN = 3;

const isLabel = (stack: Stack): boolean => !isNumberLike(textOf(stack.cell));

function merge(stacks: [Stack, ...Stack[]]): Stack {
  const [first, last] = [stacks[0], lastOf(stacks)];
  const position = (first.position + last.position) / 2;
  return { position, firstLine: first.firstLine, lastLine: last.lastLine, cell: stacks.flatMap(({ cell }) => cell) };
}

/** Joins the halves of a cell that is wrapped round a row: one just above the row's line, and one just below. */
function joinAroundRows(stacks: Stack[]): Stack[] {
  const straddle = (above: Stack, below: Stack, run: Stack[]): boolean =>
    run.length === 1 &&
    !Number.isInteger(above.position) &&
    below.position === above.position + 1 &&
    below.firstLine === above.lastLine + 2;
  return runsOf(stacks, straddle).map(merge);
}

/** Takes labels on consecutive lines to be one label, wrapped. */
function joinWrappedLabels(stacks: Stack[]): Stack[] {
  const runs = runsOf(
    stacks,
    (above, below) => below.firstLine === above.lastLine + 1 && isLabel(above) && isLabel(below),
  );
  return runs.flatMap((run) => (run.length <= MAX_LINES_IN_LABEL ? [merge(run)] : run));
}

interface Grouping {
  /** The row after each group. */
  end: number;
  inexact: number;
  previous?: Grouping;
}

/** The row after each cell's group, if every cell can stand in the middle of its own and no row is left over. */
function centredGroupEnds(stacks: Stack[], rowCount: number, slack: number): number[] | undefined {
  let groupings: Grouping[] = [{ end: 0, inexact: 0 }];
  for (const { position } of stacks) {
    const extended = groupings.flatMap((previous) =>
      range(-slack, slack)
        .map((shift) => ({
          end: Math.round(2 * position) - previous.end + 1 + shift,
          inexact: previous.inexact + Math.abs(shift),
          previous,
        }))
        .filter(({ end }) => previous.end <= position && position <= end - 1),
    );
    const bestByEnd = new Map(extended.sort((a, b) => b.inexact - a.inexact).map((next) => [next.end, next]));
    groupings = [...bestByEnd.values()].sort((a, b) => a.inexact - b.inexact).slice(0, MAX_CANDIDATES);
  }
  const complete = groupings.filter(({ end }) => end === rowCount);
  const ends: number[] = [];
  for (let group = minBy(complete, ({ inexact }) => inexact); group?.previous; group = group.previous) {
    ends.push(group.end);
  }
  return ends.length > 0 ? ends.reverse() : undefined;
}

/** The row after each cell's group, if every cell stands at the top of its own. */
function toppedGroupEnds(stacks: Stack[], rowCount: number, namesRows: boolean): number[] | undefined {
  const starts = stacks.map((stack) => stack.position);
  if (starts[0] !== 0 || !starts.every(Number.isInteger)) return undefined;
  const ends = [...starts.slice(1), rowCount];
  const spanning = ends.filter((end, index) => end - (starts[index] ?? 0) > 1);
  const isPattern = spanning.length * 2 > ends.length && (rowCount >= MIN_ROWS_FOR_PATTERN || stacks.every(isLabel));
  return namesRows || isPattern ? ends : undefined;
}

/** The groups of an earlier column, if each holds one cell of this column. */
function borrowedGroupEnds(stacks: Stack[], earlier: Cell[][]): number[] | undefined {
  const holdsOneEach = (ends: number[]): boolean =>
    ends.length === stacks.length &&
    stacks.every(({ position }, index) => position >= (ends[index - 1] ?? 0) && position <= (ends[index] ?? 0) - 1);
  return earlier
    .map((cells) => cells.flatMap((cell, row) => (cell === cells[row + 1] ? [] : [row + 1])))
    .find((ends) => ends.length > 1 && holdsOneEach(ends));
}

function fillGroups(stacks: Stack[], ends: number[]): Cell[] {
  return stacks.flatMap(({ cell }, index) => Array<Cell>((ends[index] ?? 0) - (ends[index - 1] ?? 0)).fill(cell));
}

/** With no pattern to go by, a cell between two rows covers those of the two that are free. */
function fillNearest(stacks: Stack[], rowCount: number): Cell[] {
  const cells = range(1, rowCount).map((): Cell => []);
  const onRow = new Set(stacks.map((stack) => stack.position));
  for (const { position, cell } of stacks) {
    const near = [Math.floor(position), Math.ceil(position)].map((row) => Math.min(Math.max(row, 0), rowCount - 1));
    const free = near.filter((row) => cells[row]?.length === 0 && (row === position || !onRow.has(row)));
    for (const row of free) cells[row] = cell;
    if (free.length === 0) cells[near[0] ?? 0]?.push(...cell);
  }
  return cells;
}

/** The cell of each row of one column. `earlier` holds the same for the columns to its left. */
export function spreadOverRows(entries: Entry[], rowCount: number, earlier: Cell[][]): Cell[] {
  const fillsEachRow = entries.length === rowCount && entries.every(({ position }, row) => position === row);
  if (fillsEachRow) return entries.map(({ cell }) => cell);
  const lines = entries.map(({ position, lineIndex, cell }) => ({
    position,
    firstLine: lineIndex,
    lastLine: lineIndex,
    cell,
  }));
  const inOrder = joinAroundRows(lines).sort((a, b) => a.position - b.position);
  const stacks = runsOf(inOrder, (above, below) => above.position === below.position).map(merge);

  const isSparse = stacks.length <= rowCount * MAX_SPARSE_SHARE && rowCount >= MIN_ROWS_FOR_PATTERN;
  // Text has no half lines, so the cell of an even number of rows may stand on either of the middle two.
  const slack = isSparse ? 1 : 0;
  const wrapped =
    isSparse || stacks.some(({ position }) => !Number.isInteger(position)) ? joinWrappedLabels(stacks) : stacks;
  const fill = (cells: Stack[], ends: number[] | undefined): Cell[] | undefined => ends && fillGroups(cells, ends);
  return (
    fill(stacks, borrowedGroupEnds(stacks, earlier)) ??
    fill(stacks, centredGroupEnds(stacks, rowCount, 0)) ??
    fill(wrapped, centredGroupEnds(wrapped, rowCount, 0)) ??
    fill(stacks, toppedGroupEnds(stacks, rowCount, earlier.length === 0)) ??
    fill(wrapped, centredGroupEnds(wrapped, rowCount, slack)) ??
    fill(stacks, centredGroupEnds(stacks, rowCount, slack)) ??
    fillNearest(stacks, rowCount)
  );
}
