/**
 * Rebuilds a table that conversion to text has flattened: its header as a run of words, then its cells as a run of
 * numbers, row by row or column by column.
 */
import { valueOf } from '../math/number.js';
import { median, runsOf } from '../model/lists.js';
import type { Passage } from '../model/blocks.js';
import { cuesIn } from './cues.js';
import { FlattenedHeader, type Span } from './flattened-header.js';
import type { Section } from './grid.js';
import { endsSentence } from './labels.js';
import { EMPTY_PASSAGE, slicePassage } from './passages.js';
import { startsLine, type Token, tokenize } from './tokens.js';

/** A header and the run of cells after it. */
interface Chunk extends Span {
  labels: Span[];
  cells: Span[];
}

export interface FlattenedTable {
  /** Offsets in the passage. */
  start: number;
  end: number;
  /** Absent where the cells could not be matched with the header. */
  section?: Section;
}

const MAX_HEADER_TOKENS = 90;
const MAX_NAME_TOKENS = 8;
const MIN_CELLS = 4;

const isBareAmount = (token: Token | undefined): boolean => token?.kind === 'amount' && !token.unit;

/** `2.5`, `<5`, `8±1` or `2402-2480`, standing on its own. */
function cellAt(tokens: readonly Token[], first: number): Span | undefined {
  let last = tokens[first]?.kind === 'compare' ? first + 1 : first;
  const before = tokens[first - 1];
  if (
    tokens[first]?.kind === 'amount' &&
    tokens[first].unit === 'MHz' &&
    before?.kind === 'open' &&
    tokens[first + 1]?.kind === 'close' &&
    isBareAmount(tokens[first + 2])
  )
    return { first, last: first + 1, isChannel: true };
  if (!isBareAmount(tokens[last]) || (before && ['operator', 'equals', 'open', 'function'].includes(before.kind)))
    return undefined;
  const joint = tokens[last + 1];
  const isRange =
    ['-', '~'].includes(joint?.text ?? '') && valueOf(tokens[last + 2]?.text ?? '') > valueOf(tokens[last]?.text ?? '');
  if ((joint?.kind === 'plus-minus' || isRange) && isBareAmount(tokens[last + 2])) last += 2;
  const after = tokens[last + 1];
  return after && (after.space === 'none' || ['operator', 'equals'].includes(after.kind)) ? undefined : { first, last };
}

/** "WLAN 5 GHz", "0.6 m dish". */
const isInName = (tokens: readonly Token[], index: number): boolean =>
  tokens[index]?.kind === 'amount' &&
  (tokens[index]?.unit === 'GHz' ||
    (tokens[index]?.unit !== undefined && tokens[index + 1]?.kind === 'word' && startsLine(tokens[index])));

/** Cells parted by nothing but the names and verdicts of their rows. */
function cellsFrom(tokens: readonly Token[], first: number): Span[] {
  const cells: Span[] = [];
  for (let index = first; index - (cells.at(-1)?.last ?? first) <= MAX_NAME_TOKENS && index < tokens.length; index++) {
    const cell = cellAt(tokens, index);
    if (cell) cells.push(cell);
    else if (
      (['unit', 'equals', 'amount'].includes(tokens[index]?.kind ?? '') && !isInName(tokens, index)) ||
      tokens[index]?.text === ':' ||
      endsSentence(tokens, index)
    )
      break;
    index = cell?.last ?? index;
  }
  return cells;
}

function headerStart(tokens: readonly Token[], firstCell: number, floor: number): number {
  let first = firstCell;
  const stops = (index: number): boolean =>
    endsSentence(tokens, index) ||
    isBareAmount(tokens[index]) ||
    tokens[index]?.text === ':' ||
    (tokens[index]?.kind === 'equals' && !['cm', 'mm', 'm'].includes(tokens[index + 1]?.unit ?? ''));
  while (first > floor && firstCell - first < MAX_HEADER_TOKENS && !stops(first - 1)) first--;
  return first;
}

function chunksIn(header: FlattenedHeader, tokens: readonly Token[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const cells = cellAt(tokens, index) ? cellsFrom(tokens, index) : [];
    const last = cells.at(-1)?.last;
    if (last === undefined) continue;
    const first = headerStart(tokens, index, (chunks.at(-1)?.last ?? -1) + 1);
    const hasNeighbours = cells.some((cell, position) => cells[position + 1]?.first === cell.last + 1);
    const labels = hasNeighbours ? header.labelsIn({ first, last: index - 1 }) : [];
    if (labels.length > 0) chunks.push({ first, last, labels, cells });
    index = last;
  }
  return chunks;
}

/** The cells of one column look alike: as many decimals, and about the same size. */
function unevenness(rows: readonly Span[][], tokens: readonly Token[]): number {
  const shapeOf = ({ first, last }: Span): number[] => {
    const text = tokens[first]?.text ?? '';
    return [last - first, text.split(/[.,]/)[1]?.length ?? 0, Math.log10(Math.abs(valueOf(text)) + 1) || 0];
  };
  const difference = (a: Span, b: Span): number =>
    shapeOf(a).reduce((total, part, index) => total + Math.abs(part - (shapeOf(b)[index] ?? 0)), 0);
  const differences = rows
    .slice(1)
    .flatMap((row, index) => row.map((cell, column) => difference(cell, rows[index]?.[column] ?? cell)));
  return differences.reduce((total, each) => total + each, 0) / Math.max(1, differences.length);
}

const MAX_UNEVENNESS = 0.6;
const MAX_UNLABELLED_COLUMNS = 3;

/** Where each row has kept its line. A cell that spanned rows stands on a line of its own, and is passed over. */
function byLines({ cells, labels }: Chunk, tokens: readonly Token[]): Span[][] | undefined {
  const lines = runsOf(cells, (before, cell) => !tokens.slice(before.last + 1, cell.first + 1).some(startsLine));
  const width = median(lines.map(({ length }) => length).filter((length) => length > 2)) ?? 0;
  const rows = lines.filter(({ length }) => length === width);
  const isRegular =
    lines.every(({ length }) => length === width || length === 1) &&
    Math.abs(width - labels.length) <= MAX_UNLABELLED_COLUMNS;
  return isRegular && rows.length > 1 ? rows : undefined;
}

/** The most even arrangement in about as many columns as the header names. */
function arranged(
  { cells, labels }: Chunk,
  tokens: readonly Token[],
  rowCount: number | undefined,
): Span[][] | undefined {
  const widths = Array.from(
    { length: MAX_UNLABELLED_COLUMNS + 2 },
    (_, extra) => labels.length + (extra > MAX_UNLABELLED_COLUMNS ? -1 : extra),
  );
  const arrangements = widths.flatMap((width) => {
    const height = cells.length / width;
    if (!Number.isInteger(height) || (rowCount ?? height) !== height || (height === 1 && width > labels.length + 1))
      return [];
    const build = (indexOf: (row: number, column: number) => number): Span[][] =>
      Array.from({ length: height }, (_, row) =>
        Array.from({ length: width }, (__, column) => cells[indexOf(row, column)] as Span),
      );
    return [build((row, column) => row * width + column), build((row, column) => column * height + row)];
  });
  const cost = (rows: Span[][]): number =>
    (rows.length === 1 ? MAX_UNEVENNESS / 2 : unevenness(rows, tokens)) +
    (rows[0]?.length === labels.length ? 0 : 0.05);
  return arrangements.filter((rows) => cost(rows) < MAX_UNEVENNESS).sort((a, b) => cost(a) - cost(b))[0];
}

function sectionOf(parts: readonly [Chunk, Span[][]][], passage: Passage, tokens: readonly Token[]): Section {
  const slice = ({ first, last }: Span): Passage =>
    first > last ? EMPTY_PASSAGE : slicePassage(passage, tokens[first]?.start ?? 0, tokens[last]?.end ?? 0);
  const headers = parts.flatMap(([{ labels }, rows]) => {
    const width = rows[0]?.length ?? 0;
    const named = labels.map((label) => [slice(label)]);
    const leadsWithChannel =
      rows[0]?.[0]?.isChannel ||
      (width > labels.length &&
        cuesIn(named[0]?.[0]?.text ?? '').has('channel') &&
        rows.every(([cell]) => cell && /^\d{1,3}$/.test(slice(cell).text)));
    return Array.from({ length: width }, (_, column) => named[column - Number(Boolean(leadsWithChannel))] ?? []);
  });
  const [[, firstRows] = [undefined, []]] = parts;
  const rows = firstRows.map((row, index) => {
    let start = row[0]?.first ?? 0;
    while (tokens[start - 1]?.kind === 'word' && !startsLine(tokens[start]) && (row[0]?.first ?? 0) - start < 3)
      start--;
    const name = slice({ first: start, last: (row[0]?.first ?? 0) - 1 });
    return { cells: [name, ...parts.flatMap(([, partRows]) => partRows[index]?.map(slice) ?? [])] };
  });
  return { headers: [[], ...headers], rows };
}

/**
 * A matrix has one more input, named in its corner: each of its rows is that input, then a result for every column.
 * It is unfolded into one row per result.
 */
function unfoldedMatrix(run: readonly Chunk[]): [Chunk, Span[][]][] | undefined {
  const [top, body] = [run[0], run.at(-1)];
  if (!top || !body || top.labels.length !== 2 || run.slice(1).some(({ labels }) => labels.length !== 1))
    return undefined;
  const width = top.cells.length;
  const height = body.cells.length / (width + 1);
  if (!Number.isInteger(height) || run.slice(0, -1).some(({ cells }) => cells.length !== width)) return undefined;
  const unfolded = (
    chunk: Chunk,
    labels: Span[],
    indexOf: (row: number, column: number) => number,
  ): [Chunk, Span[][]] => [
    { ...chunk, labels },
    Array.from({ length: width * height }, (_, cell) => [
      chunk.cells[indexOf(Math.floor(cell / width), cell % width)] as Span,
    ]),
  ];
  return [
    ...run.slice(0, -1).map((chunk) => unfolded(chunk, chunk.labels.slice(-1), (_, column) => column)),
    unfolded(body, top.labels.slice(0, 1), (row) => row * (width + 1)),
    unfolded(body, body.labels, (row, column) => row * (width + 1) + column + 1),
  ];
}

export function findFlattenedTables(passage: Passage): FlattenedTable[] {
  const tokens = tokenize(passage.text);
  const header = new FlattenedHeader(passage.text, tokens);
  const runs: Chunk[][] = [];
  for (const chunk of chunksIn(header, tokens)) {
    const run = runs.at(-1);
    const previous = run?.at(-1);
    const startsAgain =
      (previous && byLines(previous, tokens)) ||
      chunk.labels.some((label) => cuesIn(header.textOf(label)).has('frequency') || /Hz/.test(header.textOf(label)));
    if (run && previous && previous.last + 1 === chunk.first && !startsAgain) run.push(chunk);
    else runs.push([chunk]);
  }
  return runs.flatMap((run) => {
    const cellCount = run.reduce((total, { cells }) => total + cells.length, 0);
    if (cellCount < MIN_CELLS || run.flatMap(({ labels }) => labels).length < 2) return [];
    const parts: [Chunk, Span[][]][] = [];
    for (const chunk of run) {
      const rows =
        (run.length === 1 || parts.length === 0 ? byLines(chunk, tokens) : undefined) ??
        arranged(chunk, tokens, parts[0]?.[1].length);
      if (rows) parts.push([chunk, rows]);
    }
    const matched = parts.length === run.length ? parts : unfoldedMatrix(run);
    const section = matched && sectionOf(matched, passage, tokens);
    return [
      {
        start: tokens[run[0]?.cells[0]?.first ?? 0]?.start ?? 0,
        end: tokens[run.at(-1)?.last ?? 0]?.end ?? 0,
        section,
      },
    ];
  });
}
