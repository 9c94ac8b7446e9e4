/** Finds tables that have kept a line for each row, though only single spaces part their cells. */
import { groupBy, lastOf, minBy, type NonEmpty, range, runsOf } from '../../model/lists.js';
import { SPACED_THOUSANDS } from '../../model/thousands.js';
import { endsSentence } from '../labels.js';
import { isAdjacent, startsLine, type Token } from '../tokens.js';
import { looksAlike } from './alignment.js';
import { cellAt, isBareAmount } from './chunks.js';
import type { Span } from './types.js';

export interface Line extends Span {
  /** The words before its first cell. */
  name: Span;
  cells: Span[];
  isProse: boolean;
}

export interface LinedTable {
  header: Span;
  /** Each row; one that a spanning cell has broken over several lines is joined again. */
  rows: Line[];
}

export const MAX_CELLS = 24;
const MIN_ROW_CELLS = 3;
const MAX_NAME_TOKENS = 12;
const MAX_WORDS_AMONG_CELLS = 4;
/** Lines between rows, which hold the names of modes and the cells that span rows. */
const MAX_LINES_BETWEEN_ROWS = 5;
const MAX_LABEL_LINES = 2;
const MAX_HEADER_LINES = 45;
const MAX_HEADER_TOKENS = 130;
const ONE_SPACED_NUMBER = new RegExp(`^(?=[1-7] )${SPACED_THOUSANDS}$`);
const MIN_SENTENCE_TOKENS = 3;
const CAPITALISED = /^[A-Z]/;
const UNITS_IN_CELLS = ['%', 'MHz', 'mm', 'cm'];

/** `1/8`, or `1 850` after the name of a row. */
function cellOfTwoAmounts(tokens: readonly Token[], first: number): Span | undefined {
  const [token, next, third] = tokens.slice(first, first + 3);
  if (next?.text === '/' && next.space === 'none' && third?.kind === 'amount')
    return startsLine(token) ? undefined : { first, last: first + 2 };
  const isUnderMegahertz = tokens
    .slice(Math.max(0, first - 4), first)
    .some(({ kind, unit }) => kind === 'unit' && unit === 'MHz');
  const followsName = (isUnderMegahertz || (!isBareAmount(tokens[first - 1]) && isAdjacent(token))) && isAdjacent(next);
  return followsName && ONE_SPACED_NUMBER.test(`${token?.text} ${next?.text}`) ? { first, last: first + 1 } : undefined;
}

function cellInLine(tokens: readonly Token[], index: number): Span | undefined {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (token?.kind !== 'amount') return cellAt(tokens, index);
  if (token.unit && ['@', 'at'].includes(before?.text ?? '')) return undefined;
  // A frequency in brackets belongs to the name of the row.
  if (before?.kind === 'open' && token.space === 'none') return undefined;
  const standsAlone = token.space !== 'none' && after?.space !== 'none';
  // A dash or a slash on its own is an empty cell, and no operator.
  const isOperand = [before, after].some((each) => each?.kind === 'operator' && !'-/'.includes(each.text));
  const opensName = startsLine(token) && after?.kind === 'word' && isAdjacent(after);
  const isCell = standsAlone && !isOperand && (!token.unit || (UNITS_IN_CELLS.includes(token.unit) && !opensName));
  return (
    cellOfTwoAmounts(tokens, index) ?? cellAt(tokens, index) ?? (isCell ? { first: index, last: index } : undefined)
  );
}

function lineOf(tokens: readonly Token[], first: number, last: number): Line {
  const cells: Span[] = [];
  let isProse = false;
  let wordsAmongCells = 0;
  // A short line of a header may end in an abbreviation.
  const mayBeSentence = last - first >= MIN_SENTENCE_TOKENS || !CAPITALISED.test(tokens[first]?.text ?? '');
  for (let index = first; index <= last; index++) {
    const cell = cellInLine(tokens, index);
    if (cell && cell.last <= last) {
      cells.push(cell);
      index = cell.last;
    } else if (cells.length > 0 && tokens[index]?.kind === 'word') wordsAmongCells++;
    const isStatement = tokens[index]?.kind === 'equals' && cells.length > 0;
    isProse ||= isStatement || tokens[index]?.text === ':' || (mayBeSentence && endsSentence(tokens, index));
  }
  const name = { first, last: (cells[0]?.first ?? last + 1) - 1 };
  isProse ||= cells.length > 0 && (wordsAmongCells > MAX_WORDS_AMONG_CELLS || name.last - first >= MAX_NAME_TOKENS);
  return { first, last, name, cells: isProse ? [] : cells, isProse };
}

export function linesOf(tokens: readonly Token[]): Line[] {
  const starts = tokens.flatMap((token, index) => (index === 0 || startsLine(token) ? [index] : []));
  return starts.map((first, index) => lineOf(tokens, first, (starts[index + 1] ?? tokens.length) - 1));
}

const isRow = ({ cells }: Line): boolean => cells.length >= MIN_ROW_CELLS;
const isBare = ({ name, cells }: Line): boolean => cells.length > 0 && name.last < name.first;

/** A line that may stand between two rows: a mode's name, or a cell that spans rows. */
function isBetweenRows({ first, last, isProse }: Line, tokens: readonly Token[]): boolean {
  const own = tokens.slice(first, last + 1);
  return !isProse && own.length <= MAX_NAME_TOKENS && own.every(({ kind }) => kind !== 'unit');
}

/** A cell that spans rows stands on a line of its own, and breaks the first of those rows into several. */
function joinedRows(lines: readonly Line[], tokens: readonly Token[]): Line[] {
  const byLength = [...groupBy(lines.filter(isRow), ({ cells }) => cells.length)];
  const [width = 0, [usual] = []] = minBy(byLength, ([length, alike]) => -length * alike.length) ?? [];
  const openingOf = (line: Line | undefined): string | undefined => tokens[line?.cells[0]?.first ?? -1]?.text;
  const continuesRow = (_: Line, line: Line, run: readonly Line[]): boolean => {
    const count = run.flatMap(({ cells }) => cells).length;
    if (count === 0) return run.length < MAX_LINES_BETWEEN_ROWS;
    const isFull = line.cells.length >= width;
    const opensRow = isFull || looksAlike(openingOf(line), openingOf(usual));
    const isIncomplete = count < (isFull ? MIN_ROW_CELLS : width);
    return isBare(line) && count < MAX_CELLS && (isIncomplete || !opensRow);
  };
  // Cells too few for a row belong to the row before.
  const isRemnant = (run: readonly Line[]): boolean =>
    run.every(isBare) && run.flatMap(({ cells }) => cells).length < MIN_ROW_CELLS;
  return runsOf(runsOf(lines, continuesRow), (_, run) => isRemnant(run))
    .map((runs): Line => {
      const run = runs.flat() as NonEmpty<Line>;
      const all = run.flatMap((line) => line.cells);
      const [{ first }] = run;
      // The 850 of "GSM 850" makes its row one longer than the others.
      const endsName =
        all.length === width + 1 && tokens[(all[0]?.first ?? 0) - 1]?.kind === 'word' && all[0]?.first !== first;
      const cells = endsName && looksAlike(tokens[all[1]?.first ?? -1]?.text, openingOf(usual)) ? all.slice(1) : all;
      const name = { first, last: (cells[0]?.first ?? first) - 1 };
      return { first, last: lastOf(run).last, name, cells, isProse: false };
    })
    .filter(isRow);
}

function headerAbove(lines: readonly Line[], firstRow: number, floor: number): Span {
  const last = (lines[firstRow]?.first ?? 0) - 1;
  // A line that opens with a number is a title or another table's row, unless it is only the square of a unit.
  const isHeaderLine = (line: Line | undefined): boolean =>
    !!line &&
    !line.isProse &&
    !isRow(line) &&
    (!isBare(line) || line.first === line.last) &&
    last - line.first < MAX_HEADER_TOKENS;
  let top = firstRow;
  while (top > floor && firstRow - top < MAX_HEADER_LINES && isHeaderLine(lines[top - 1])) top--;
  return { first: lines[top]?.first ?? 0, last };
}

export function findLinedTables(lines: readonly Line[], tokens: readonly Token[]): LinedTable[] {
  const rowIndexes = lines.flatMap((line, index) => (isRow(line) ? [index] : []));
  const bodies = runsOf(
    rowIndexes,
    (above, below) =>
      below - above <= MAX_LINES_BETWEEN_ROWS + 1 &&
      lines.slice(above + 1, below).every((line) => isBetweenRows(line, tokens)),
  );
  let floor = 0;
  return bodies.map((body) => {
    let [top] = body;
    let bottom = lastOf(body);
    const isFragment = (line: Line | undefined): boolean =>
      !!line && isBare(line) && line.last === line.cells.at(-1)?.last;
    while (top > floor && isBare(lines[top] as Line) && isFragment(lines[top - 1])) top--;
    while (
      isFragment(lines[bottom + 1]) &&
      !isRow(lines[bottom + 1] as Line) &&
      bottom - lastOf(body) < MAX_LINES_BETWEEN_ROWS
    )
      bottom++;
    const header = headerAbove(lines, top, floor);
    floor = bottom + 1;
    return { header, rows: joinedRows(lines.slice(top, floor), tokens) };
  });
}

/** Runs of lines that have as many cells each, with their labels before them or on the lines above. */
export function findLabelledRuns(lines: readonly Line[]): Line[][] {
  const countAt = (index: number): number => lines[index]?.cells.length ?? 0;
  const indexes = lines.flatMap((_, index) => (countAt(index) > 1 ? [index] : []));
  const hasNoCells = (line: Line | undefined): boolean => line?.cells.length === 0 && !line.isProse;
  /** A label and one cell, which spans the columns. */
  const spansAll = (line: Line): boolean => line.cells.length === 1 && !isBare(line);
  const continues = (above: number, below: number): boolean =>
    countAt(above) === countAt(below) &&
    below - above <= MAX_LABEL_LINES + 1 &&
    lines.slice(above + 1, below).every((line) => hasNoCells(line) || spansAll(line));
  const withLabel = (index: number): Line => {
    const line = lines[index] as Line;
    let top = index;
    while (isBare(line) && index - top < MAX_LABEL_LINES && hasNoCells(lines[top - 1])) top--;
    return { ...line, first: lines[top]?.first ?? line.first };
  };
  const rowsOf = (run: NonEmpty<number>): Line[] =>
    range(run[0], lastOf(run))
      .filter((index) => countAt(index) > 0)
      .map(withLabel)
      .map((line) =>
        spansAll(line) ? { ...line, cells: Array<Span>(countAt(run[0])).fill(line.cells[0] as Span) } : line,
      );
  return runsOf(indexes, continues).flatMap((run) => (run.length >= MIN_ROW_CELLS ? [rowsOf(run)] : []));
}
