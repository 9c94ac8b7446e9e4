/** Tables with about one cell to a line, in which only the name that opens each row shows where it starts. */
import { decimalsOf } from '../../math/number.js';
import { dimensionOf } from '../../math/units.js';
import { range, runsOf } from '../../model/lists.js';
import { meaningOf } from '../roles.js';
import { isAdjacent, startsLine, type Token, type TokenKind } from '../tokens.js';
import { isBareAmount } from './chunks.js';
import { ordersOf } from './headings.js';
import type { Line } from './lines.js';
import { sectionDown } from './sections.js';
import type { FlattenedTable, Slice, Span } from './types.js';

/** The cells after a name. */
interface Run {
  name: Span;
  cells: Span[];
}

const MIN_ROWS = 3;
const MIN_CELLS = 3;
const MAX_NAME_TOKENS = 12;
const MAX_LINE_TOKENS = 8;
const MAX_HEADER_TOKENS = 60;

const isKind = (token: Token | undefined, kind: TokenKind): boolean => token?.kind === kind;

/** A bare number, with any other printing of it as in `40 (16 dBi)`; or a dash for none. */
function cellFrom(tokens: readonly Token[], first: number): Span | undefined {
  const [before, token, next, inner, close] = [-1, 0, 1, 2, 3].map((offset) => tokens[first + offset]);
  if (token?.text === '-' && startsLine(token) && startsLine(next)) return { first, last: first };
  const isInPhrase = isKind(before, 'open') || (isAdjacent(next) && !isKind(next, 'open') && !isKind(next, 'amount'));
  if (!isBareAmount(token) || isInPhrase || isKind(next, 'close')) return undefined;
  const hasTwin = isKind(next, 'open') && isKind(inner, 'amount') && !!inner?.unit && isKind(close, 'close');
  return { first, last: hasTwin ? first + 3 : first };
}

function runsIn(tokens: readonly Token[]): Run[] {
  const runs: Run[] = [];
  for (let index = 0, nameStart = 0; index < tokens.length; index++) {
    const cell = cellFrom(tokens, index);
    if (!cell) continue;
    if (index > nameStart || runs.length === 0) runs.push({ name: { first: nameStart, last: index - 1 }, cells: [] });
    runs.at(-1)?.cells.push(cell);
    index = cell.last;
    nameStart = index + 1;
  }
  return runs;
}

const tokensIn = (tokens: readonly Token[], { first, last }: Span): Token[] => tokens.slice(first, last + 1);

function isName({ name }: Run, tokens: readonly Token[]): boolean {
  const isStatement = ({ kind, text }: Token): boolean => kind === 'equals' || kind === 'unit' || text === ':';
  return name.last - name.first < MAX_NAME_TOKENS && !tokensIn(tokens, name).some(isStatement);
}

/** The header ends with its last unit or known heading, and starts after a caption or the last table's cells. */
function headerBefore(tokens: readonly Token[], lines: readonly Line[], end: number, slice: Slice): Span {
  const closesUnit = (index: number): boolean => isKind(tokens[index], 'close') && isKind(tokens[index - 1], 'unit');
  const lastUnit = range(Math.max(0, end - MAX_NAME_TOKENS), end).findLast(closesUnit) ?? end;
  const isHeading = (line: Line): boolean =>
    line.first > lastUnit && line.last <= end && meaningOf(slice(line).text, undefined).role !== 'other';
  const last = lines.findLast(isHeading)?.last ?? lastUnit;
  const isOutside = ({ first, last: lineEnd, isProse }: Line): boolean =>
    isProse ||
    lineEnd - first >= MAX_LINE_TOKENS ||
    last - first > MAX_HEADER_TOKENS ||
    (isBareAmount(tokens[first]) && decimalsOf(tokens[first]?.text ?? '') > 0);
  const above = lines.findLast((line) => line.last < last && isOutside(line));
  return { first: (above?.last ?? -1) + 1, last };
}

/** A band stands once, before the name of its first row: with its unit, or as one cell more in the run before. */
function withBands(runs: readonly Run[], width: number, opening: Span | undefined, tokens: readonly Token[]): Run[] {
  let band = opening;
  const rows = runs.map(({ name, cells }) => {
    const offset = tokensIn(tokens, name).findIndex(
      ({ kind, unit }) => kind === 'amount' && dimensionOf(unit) === 'frequency',
    );
    const inName = name.first + offset;
    if (offset >= 0) band = { first: inName, last: inName };
    const row = {
      name: offset >= 0 ? { first: inName + 1, last: name.last } : name,
      band,
      cells: cells.slice(0, width),
    };
    band = cells[width] ?? band;
    return row;
  });
  return rows.map(({ name, band: own, cells }) => ({ name, cells: rows[0]?.band && own ? [own, ...cells] : cells }));
}

export function namedRowTables(
  lines: readonly Line[],
  text: string,
  tokens: readonly Token[],
  slice: Slice,
): FlattenedTable[] {
  const runs = runsIn(tokens);
  const continues = (above: Run, run: Run): boolean =>
    [above, run].every(({ cells }) => cells.length >= MIN_CELLS) &&
    Math.abs(above.cells.length - run.cells.length) <= 1 &&
    isName(run, tokens);
  return runsOf(runs, continues).flatMap((body): FlattenedTable[] => {
    const [top] = body;
    const isCellToLine = top.cells.slice(1).some(({ first }) => startsLine(tokens[first]));
    if (body.length < MIN_ROWS || !isCellToLine) return [];
    const width = Math.min(...body.map(({ cells }) => cells.length));
    const before = runs[runs.indexOf(top) - 1];
    const opening = before?.cells.length === 1 && isName(top, tokens) ? before.cells[0] : undefined;
    const header = headerBefore(tokens, lines, (opening?.first ?? top.name.last + 1) - 1, slice);
    const first = { ...top, name: opening ? top.name : { first: header.last + 1, last: top.name.last } };
    const rows = withBands([first, ...body.slice(1)], width, opening, tokens);
    const section = sectionDown(rows, ordersOf(text, tokens, header), slice);
    const [start = 0, end = 0] = [tokens[header.last + 1]?.start, tokens[rows.at(-1)?.cells.at(-1)?.last ?? 0]?.end];
    return section ? [{ start, end, section }] : [];
  });
}
