/** Finds tables with drawn borders: rules → edges → networks → lattices → grids. */
import type { Page, Word } from '../../model/page.js';
import { isDataLine } from '../aligned/data-lines.js';
import { unionOf, centreYOf } from '../geometry.js';
import { fragmentOf, type LineMaker } from '../lines.js';
import { concatenated, groupBy, pairsOf, range, remembered, runsOf } from '../../model/lists.js';
import { lastIndexAtMost } from '../../model/search.js';
import { textOf } from '../passage.js';
import { pieceOf, type LineInColumns } from '../body-lines.js';
import { linesToRows } from '../rows.js';
import type { Cell, Grid, Line, Token } from '../types.js';
import { holdsData, isNumberLike } from '../text-shapes.js';
import { edgesToNetworks, rulesToEdges } from './edges.js';
import { type Compartment, fillLattice, type Lattice, networkToLattice } from './lattice.js';
import { withNestedApart } from './nested.js';

/** An empty column narrower than this is the space inside a double border, or a border out of line. */
const MIN_COLUMN_PT = 9;
/** A full-width cell with more lines is text inside a frame. */
const MAX_LINES_IN_BAND = 3;

/** One row of fewer is a label with its value. One of more may be a header that a page break cut off. */
const MIN_CELLS_IN_LONE_ROW = 3;
/** Of a table's columns, in a row that has no borders between them. */
const MIN_FILLED_SHARE = 0.7;

type Row = Compartment[];
type LinesIn = (compartment: Compartment) => Line[];

const filledIn = (row: Row): Compartment[] =>
  row.filter((compartment, column) => compartment.words.length > 0 && row.indexOf(compartment) === column);

function withoutSlivers({ xs, rows }: Lattice): Row[] {
  const kept = range(0, xs.length - 2);
  pairsOf(xs).forEach(([left, right], column) => {
    const neighbours = [-1, 1].map((step) => kept[kept.indexOf(column) + step] ?? -1);
    const addsNothing = (row: Row): boolean =>
      neighbours.some((other) => row[other] === row[column]) ||
      (right - left < MIN_COLUMN_PT && row[column]?.words.length === 0);
    const isCopy = neighbours.some((other) => rows.every((row) => row[other] === row[column]));
    if (isCopy || (right - left < MIN_COLUMN_PT && rows.every(addsNothing))) kept.splice(kept.indexOf(column), 1);
  });
  const isKept = new Set(kept);
  const narrowed = rows.map((row) => row.filter((_, column) => isKept.has(column)));
  return narrowed.filter((row, index) => filledIn(row).some((cell) => !narrowed[index - 1]?.includes(cell)));
}

/** Nothing unless the words of a full-width cell keep to the table's columns, and fill most of them. */
function cutIntoColumns(whole: Compartment, xs: number[], linesIn: LinesIn): Row | undefined {
  const fragments = linesIn(whole).flatMap((line) => line.fragments);
  const columnAt = (x: number): number => lastIndexAtMost(xs, x);
  if (fragments.some(({ left, right }) => columnAt(left) !== columnAt(right))) return undefined;
  const byColumn = groupBy(fragments, ({ left }) => columnAt(left));
  const columnCount = pairsOf(xs).filter(([left, right]) => right - left >= MIN_COLUMN_PT).length;
  if (byColumn.size < Math.max(MIN_CELLS_IN_LONE_ROW, columnCount * MIN_FILLED_SHARE)) return undefined;
  return pairsOf(xs).map((_, column) => ({
    words: (byColumn.get(column) ?? []).flatMap(({ tokens }) => tokens.map(({ word }) => word)),
  }));
}

/** Many table styles leave the inner borders out of the header, or out of every other row. */
function withUndrawnBorders({ xs, rows }: Lattice, linesIn: LinesIn): Row[] {
  const cut = new Map<Compartment, Row | undefined>();
  return rows.map((row) => {
    const [whole] = row;
    if (!whole || row.some((cell) => cell !== whole)) return row;
    return remembered(cut, whole, () => cutIntoColumns(whole, xs, linesIn)) ?? row;
  });
}

/** Columns of numbers inside one compartment show that only some of the borders are drawn. */
function hidesColumns(rows: Row[], linesIn: LinesIn): boolean {
  const holdsColumns = (row: Row): boolean => filledIn(row).some((cell) => linesIn(cell).some(isDataLine));
  const holdsNumber = (row: Row): boolean => row.some((cell) => linesIn(cell).some(isNumberLine));
  const withColumns = rows.filter(holdsColumns).length;
  return withColumns > 0 && withColumns > rows.filter((row) => !holdsColumns(row) && holdsNumber(row)).length;
}

const isNumberLine = (line: Line): boolean => isNumberLike(textOf([line.tokens]));

/** A ruled row whose cells each hold several aligned lines of numbers is several rows. */
function splitRow(row: Row, own: Compartment[], linesIn: LinesIn, makeLines: LineMaker): Cell[][] | undefined {
  const stacked = own.filter((cell) => linesIn(cell).length > 1 && linesIn(cell).filter(isNumberLine).length > 1);
  if (stacked.length < 2) return undefined;
  const columnOf = new Map(own.flatMap((cell, column) => cell.words.map((word) => [word, column] as const)));
  const lines = makeLines([...columnOf.keys()]).map((line): LineInColumns => {
    const byColumn = groupBy(line.tokens, (token) => columnOf.get(token.word) ?? 0);
    const pieces = [...byColumn].map(([column, tokens]) => pieceOf(fragmentOf(tokens), column));
    return { line, pieces };
  });
  if (lines.filter(({ pieces }) => holdsData(pieces.map((piece) => piece.text))).length < 2) return undefined;
  return linesToRows(lines, own.length).map((cells) => row.map((cell) => cells[own.indexOf(cell)] ?? []));
}

function toCells(rows: Row[], linesIn: LinesIn, makeLines: LineMaker): Cell[][] {
  const cells = new Map<Compartment, Cell>();
  return rows.flatMap((row, index) => {
    const whole = row.map((cell) => remembered(cells, cell, () => linesIn(cell).map((line) => line.tokens)));
    const own = filledIn(row).filter((cell) => !rows[index - 1]?.includes(cell) && !rows[index + 1]?.includes(cell));
    const parts = splitRow(row, own, linesIn, makeLines);
    if (!parts) return [whole];
    const isOwn = row.map((cell) => own.includes(cell));
    return parts.map((part) => whole.map((cell, column) => (isOwn[column] && part[column]) || cell));
  });
}

/** A line for each row, with a tab between cells. */
function runningText(rows: Cell[][]): Token[][] {
  const seen = new Set<Cell>();
  return rows.map((row) => {
    const tokens: Token[] = [];
    for (const cell of row.filter((each) => !seen.has(each) && seen.add(each))) {
      cell.forEach((line, lineIndex) => {
        line.forEach(({ word, page, before, startsFragment, raised }, index) => {
          const lineStart = lineIndex > 0 ? ' ' : '\t';
          tokens.push({ word, page, before: index > 0 ? before : lineStart, startsFragment, raised });
        });
      });
    }
    return tokens;
  });
}

function latticeToGrids(lattice: Lattice, makeLines: LineMaker): Grid[] {
  const lines = new Map<Compartment, Line[]>();
  const linesIn: LinesIn = (cell) => remembered(lines, cell, () => makeLines(cell.words));
  const isFramedText = (row: Row): boolean =>
    row[0] === row.at(-1) &&
    filledIn(row).length === 1 &&
    filledIn(row).some((cell) => linesIn(cell).length > MAX_LINES_IN_BAND);
  const sections = runsOf(
    withUndrawnBorders(lattice, linesIn),
    (above, below) => !isFramedText(above) && !isFramedText(below),
  );
  return sections.flatMap((section): Grid[] => {
    const compartments = withoutSlivers({ ...lattice, rows: section });
    const divided = compartments.filter((row) => filledIn(row).length > 1);
    if (divided.length === 0 || hidesColumns(compartments, linesIn)) return [];
    const rows = toCells(compartments, linesIn, makeLines);
    if (
      rows.length < 2 &&
      divided.flatMap(filledIn).length < MIN_CELLS_IN_LONE_ROW &&
      !holdsData(rows.flat().map(textOf))
    )
      return [];
    const text = runningText(rows);
    return [{ style: 'ruled', rows, text, box: unionOf(concatenated(text).map((token) => token.word.box)) }];
  });
}

const areaOf = ({ xs, ys }: Lattice): number => ((xs.at(-1) ?? 0) - (xs[0] ?? 0)) * ((ys.at(-1) ?? 0) - (ys[0] ?? 0));

/** The tables from top to bottom, and the words outside them. A table inside a frame takes its words first. */
export function findRuledTables(page: Page, makeLines: LineMaker): { grids: Grid[]; rest: Word[] } {
  const networks = edgesToNetworks(rulesToEdges(page.rules)).flatMap(withNestedApart);
  const lattices = networks.flatMap((network) => networkToLattice(network) ?? []);
  if (lattices.length === 0) return { grids: [], rest: page.words };
  const free = new Set(page.words);
  const grids = lattices
    .filter(({ xs }) => xs.length > 2)
    .sort((a, b) => areaOf(a) - areaOf(b))
    .flatMap((lattice) => {
      fillLattice(lattice, free);
      const found = latticeToGrids(lattice, makeLines);
      for (const token of concatenated(found.flatMap((grid) => grid.text))) free.delete(token.word);
      return found;
    });
  return { grids: grids.sort((a, b) => centreYOf(a.box) - centreYOf(b.box)), rest: [...free] };
}
