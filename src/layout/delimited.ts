/** Finds tables whose cells the reader has numbered: rows of text divided by tabs or pipes. */
import { unionOf } from './geometry.js';
import { spreadHeadings } from './headings.js';
import { gapBetween } from './lines.js';
import { groupBy, type NonEmpty, pairsOf, runsOf } from '../model/lists.js';
import { textOf } from './passage.js';
import { bandRow, type Cell, type Item, type Line, type Token } from './types.js';
import { holdsData, isAmount, isNumberLike } from './text-shapes.js';

/** Wider than a spreadsheet that anyone prints. It keeps one endless line from widening every row. */
const MAX_COLUMNS = 256;
const MAX_BLANK_LINES = 2;

type Row = Map<number, NonEmpty<Token>>;

const rowOf = (line: Line): Row => groupBy(line.tokens, (token) => token.word.cell ?? 0);
const textsOf = (row: Row): string[] => [...row.values()].map((tokens) => textOf([tokens]));
const lastCellOf = (line: Line): number => line.tokens.at(-1)?.word.cell ?? -1;

function isDivided(line: Line | undefined): boolean {
  return !!line && lastCellOf(line) >= 0 && lastCellOf(line) < MAX_COLUMNS;
}

/** An undivided line stays in the table where rows of data go on right below it. */
function isBand(lines: Line[], index: number): boolean {
  const [above, line, below] = [lines[index - 1], lines[index], lines[index + 1]];
  if (!above || !line || !below || !isDivided(above) || !isDivided(below) || lastCellOf(line) >= 0) return false;
  return gapBetween(above, below) <= 1 && holdsData(textsOf(rowOf(below)));
}

function continues(above: Line, below: Line): boolean {
  const gap = gapBetween(above, below);
  return gap <= 0 || (gap <= MAX_BLANK_LINES && isDivided(below) && textsOf(rowOf(below)).some(isAmount));
}

/** Labels with their values, or indented text, rather than columns. */
function isList(rows: Row[]): boolean {
  const filled = rows.map(textsOf).filter((texts) => texts.length > 1);
  const labelled = filled.filter(([label = '', value = '']) => /[:=]$/.test(label) || /^[:=]/.test(value));
  if (filled.length < 2 || labelled.length * 2 >= filled.length) return true;
  const [first = [], ...others] = filled;
  const hasHeader = !first.some(isNumberLike) && others.every(([, value = '']) => isNumberLike(value));
  const isPairs = filled.every((texts) => texts.length === 2);
  return isPairs && !filled.some(holdsData) && !(hasHeader && /[([]/.test(first[1] ?? ''));
}

/** Tabs typed until the text lines up leave empty cells that differ from row to row, and mean nothing. */
function isPaddedWithTabs(rows: Row[]): boolean {
  const filled = rows.filter((row) => row.size > 1);
  return pairsOf(filled).every(([above, below]) => above.size === below.size) && hasRaggedEnds(filled);
}

function hasRaggedEnds(rows: Row[]): boolean {
  return new Set(rows.map((row) => Math.max(...row.keys()))).size > 1;
}

function toCells(rows: Row[]): Cell[][] {
  const packed = isPaddedWithTabs(rows) ? rows.map((row): Row => new Map([...row.values()].entries())) : rows;
  const used = [...new Set(packed.flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  return packed.map((row) => {
    const [only] = row.values();
    const isFullWidth = row.size === 1 && only && row.has(used[0] ?? 0) && !isNumberLike(textOf([only]));
    if (isFullWidth) return bandRow(only, used.length);
    return used.map((column) => {
      const tokens = row.get(column);
      return tokens ? [tokens] : [];
    });
  });
}

/** The copies that the reader makes of a spanning cell stand at one place in the file. */
function uniteCopies(rows: Cell[][]): Cell[][] {
  const byPlace = new Map<string, Cell>();
  return rows.map((row) =>
    row.map((cell) => {
      const source = cell[0]?.[0]?.word.source;
      if (!source) return cell;
      const place = `${source.line}:${source.column}`;
      if (!byPlace.has(place)) byPlace.set(place, cell);
      return byPlace.get(place) ?? cell;
    }),
  );
}

function toItems(lines: Line[]): Item[] {
  const divided = lines.map(rowOf);
  if (isList(divided)) return lines;
  const rows = uniteCopies(toCells(divided));
  spreadHeadings(rows, textOf);
  return [{ style: 'delimited', rows, text: lines.map((line) => line.tokens), box: unionOf(lines) }];
}

/** Replaces the lines of each table by its grid. */
export function findDelimitedTables(lines: Line[]): Item[] {
  if (!lines.some(isDivided)) return lines;
  const members = new Set(lines.filter((line, index) => isDivided(line) || isBand(lines, index)));
  const runs = runsOf(lines, (above, below) => members.has(above) && members.has(below) && continues(above, below));
  return runs.flatMap((run) => (run.length > 1 ? toItems(run) : run));
}
