/** Finds tables whose columns are shown by white space alone. */
import type { Box } from '../../model/page.js';
import { concatenated } from '../../model/lists.js';
import { unionOf, type Extent } from '../geometry.js';
import { lineOf } from '../lines.js';
import { columnsOf, type LineInColumns, usualRowGap } from '../body-lines.js';
import { linesToRows } from '../rows.js';
import { fromTopToBottom, type Grid, type Item, type Line, type Token } from '../types.js';
import { isNumberLike } from '../text-shapes.js';
import { bodyEnd, bodyStart } from './body.js';
import { findColumns, assignToColumns } from './columns.js';
import { cellsOf, isDataLine, lastDataLine } from './data-lines.js';
import { findHeaderLines, withEmptyColumns } from './header-lines.js';
import { headerToRows, widenHeadings } from './header-rows.js';
import { withFloatingTextMended } from './floating-text.js';

interface Found {
  grid: Grid;
  /** The index of its last line. */
  end: number;
}

const MAX_HEADER_LINES = 12;
const MIN_HEADED_SHARE = 0.6;
/** With fewer, and no header, rows are as likely a list of labels with a value in two units. */
const MIN_NUMBERS_WITHOUT_HEADER = 3;

/** An exponent that was put back has a new box, but still its place in the file. */
const identityOf = ({ word }: Token): object => word.source ?? word;

function headsMostColumns(header: LineInColumns[], columnCount: number): boolean {
  const pieces = header.flatMap((line) => line.pieces);
  return pieces.length > 1 && new Set(pieces.flatMap(columnsOf)).size >= MIN_HEADED_SHARE * columnCount;
}

function standsWithoutHeader(dataLines: Line[], opensPage: boolean): boolean {
  const counts = dataLines.map((line) => cellsOf(line).filter(({ text }) => isNumberLike(text)).length);
  return counts.filter((count) => count >= MIN_NUMBERS_WITHOUT_HEADER).length >= (opensPage ? 1 : 2);
}

/** The table whose data lines run from `first` to `last`. Lines before `floor` are taken. */
function tableAround(lines: Line[], floor: number, first: number, last: number, rules: Box[]): Found | undefined {
  const core = lines.slice(first, last + 1);
  const rowGap = usualRowGap(core);
  const top = bodyStart(lines, floor, first, last);
  const end = bodyEnd(lines, last, findColumns(lines.slice(top, last + 1)), rowGap);
  const body = lines.slice(top, end + 1);
  const [bodyTop] = body;
  const dataColumns = findColumns(body);
  if (!bodyTop || dataColumns.length < 2) return undefined;

  const above = lines.slice(Math.max(floor, top - MAX_HEADER_LINES), top).reverse();
  const surroundings = { bodyTop, rowGap, rules };
  const headerOver = (columns: Extent[]): LineInColumns[] =>
    widenHeadings(findHeaderLines(above, columns, surroundings), columns);
  let columns = dataColumns;
  let header = headerOver(columns);
  if (headsMostColumns(header, columns.length)) {
    columns = withEmptyColumns(dataColumns, header);
    if (columns.length > dataColumns.length) header = headerOver(columns);
  } else {
    header = [];
    const opensPage = top <= MAX_HEADER_LINES && lines.slice(0, top).every((line) => line.running);
    if (!standsWithoutHeader(core.filter(isDataLine), opensPage)) return undefined;
  }

  const start = top - header.length;
  const own = lines.slice(start, end + 1);
  const assigned = body.map((line) => assignToColumns(line, columns));
  const rows = [...headerToRows(header, columns), ...linesToRows(assigned, columns.length)];
  return { end, grid: { style: 'aligned', rows, text: own.map((line) => line.tokens), box: unionOf(own) } };
}

function findGrids(lines: Line[], rules: Box[]): Grid[] {
  const grids: Grid[] = [];
  let floor = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line || line.running || !isDataLine(line)) continue;
    const last = lastDataLine(lines, index);
    const found = tableAround(lines, floor, index, last, rules);
    if (found) {
      grids.push(found.grid);
      floor = found.end + 1;
    }
    index = found?.end ?? last;
  }
  return grids;
}

/** Replaces the lines of each table by its grid. `rules` are hints as to where a header starts. */
export function findAlignedTables(lines: Line[], rules: Box[]): Item[] {
  const grids = findGrids(withFloatingTextMended(lines), rules);
  if (grids.length === 0) return fromTopToBottom(lines);
  const taken = new Set(concatenated(grids.flatMap((grid) => grid.text)).map(identityOf));
  const rest = lines.flatMap((line) => {
    const free = line.tokens.filter((token) => !taken.has(identityOf(token)));
    if (free.length === line.tokens.length) return [line];
    return free.length > 0 ? [lineOf(free, line)] : [];
  });
  return fromTopToBottom([...rest, ...grids]);
}
