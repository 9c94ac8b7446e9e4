/** Lays marks over the paragraphs and tables of a Word file, a workbook or a CSV file. */
import {
  draftKeyOf,
  type DraftParagraph,
  type DraftPart,
  type DraftSheet,
  type DraftTable,
  type DraftText,
} from '../../model/draft.js';
import { groupBy, range, remembered } from '../../model/lists.js';
import { markText } from './marked-text.js';
import type { Mark, MarkedText } from './marks.js';
import { headerFinder } from './table-headers.js';

interface CellView {
  parts: MarkedText[];
  rowSpan: number;
  columnSpan: number;
}

interface RowView {
  /** The number by which its author finds the row. */
  label: string;
  /** Rows above it are left out. */
  followsCut: boolean;
  cells: CellView[];
}

type PartView =
  | { paragraph: MarkedText[]; isHeading?: boolean }
  | { caption: string; columnLabels?: string[]; columnCount: number; rows: RowView[] };

export type DraftView = PartView[];

/** How much is shown besides the marked paragraphs and rows. */
export interface DraftReach {
  /** A table with no more rows than this is shown whole. */
  wholeRows: number;
  nearbyRows: number;
  /** Paragraphs and tables without a mark are shown too. */
  showsUnmarked: boolean;
}

type Grid = DraftTable | DraftSheet;
type MarksIn = (text: DraftText) => Mark[];

function captionOf(grid: Grid): string {
  if (grid.kind === 'sheet') return grid.name === undefined ? 'Table' : `Sheet “${grid.name}”`;
  const { table, heading } = grid.rows[0]?.[0]?.place ?? {};
  return `Table ${table ?? ''}${heading ? `, under “${heading}”` : ''}`;
}

/** The first row in which each cell stands, by its key. */
function rowsByKeyOf({ rows }: Grid): Map<string, number> {
  const entries = rows.flatMap((row, index) => row.map(({ place }): [string, number] => [draftKeyOf(place), index]));
  return new Map(entries.reverse());
}

/** Gives the indexes of the rows to show, in order. It is made once, since a long table may have many findings. */
function rowChooser(grid: Grid): (marks: readonly Mark[], reach: DraftReach) => number[] {
  const { rows } = grid;
  const rowsByKey = rowsByKeyOf(grid);
  const headerOf = headerFinder(rows, (index) => grid.kind === 'sheet' && grid.rowHeads[index]?.followsGap === true);
  return (marks, { wholeRows, nearbyRows, showsUnmarked }) => {
    const marked = new Set(
      marks.flatMap(({ printed, isAside }) => (isAside ? [] : (rowsByKey.get(draftKeyOf(printed)) ?? []))),
    );
    if (marked.size === 0 && !showsUnmarked) return [];
    if (rows.length <= wholeRows) return range(0, rows.length - 1);
    const wanted = (marked.size > 0 ? [...marked] : [0]).flatMap((index) => [
      ...headerOf(index),
      ...range(Math.max(0, index - nearbyRows), Math.min(rows.length - 1, index + nearbyRows)),
    ]);
    return [...new Set(wanted)].sort((one, other) => one - other);
  };
}

/** How many positions, from the first, hold the same cell. */
function spanOf(cellAt: (step: number) => DraftText | undefined): number {
  let span = 1;
  while (cellAt(span) === cellAt(0)) span++;
  return span;
}

/** A row's only text, such as a title, runs on across the empty cells beside it. */
function withLoneTextWidened(row: DraftText[], above: DraftText[] = [], below: DraftText[] = []): DraftText[] {
  const [first] = row;
  const isLone = first !== above[0] && first !== below[0] && row.every((cell) => cell === first || cell.shown === '');
  return first && isLone ? row.map(() => first) : row;
}

function gridView(grid: Grid, indexes: number[], marksIn: MarksIn): PartView[] {
  if (indexes.length === 0) return [];
  const shown = new Map(
    indexes.map((index) => [
      index,
      withLoneTextWidened(grid.rows[index] ?? [], grid.rows[index - 1], grid.rows[index + 1]),
    ]),
  );
  const rows = [...shown].map(([index, row]): RowView => {
    const cells = row.flatMap((cell, column): CellView[] => {
      // One object may stand for every empty cell, without their being merged.
      if (cell.shown === '') return [{ parts: [], rowSpan: 1, columnSpan: 1 }];
      if (cell === row[column - 1] || cell === shown.get(index - 1)?.[column]) return [];
      const rowSpan = spanOf((step) => shown.get(index + step)?.[column]);
      const columnSpan = spanOf((step) => row[column + step]);
      return [{ parts: markText(cell.shown, marksIn(cell), 'character'), rowSpan, columnSpan }];
    });
    const label = grid.kind === 'sheet' ? (grid.rowHeads[index]?.label ?? '') : String(index + 1);
    return { label, followsCut: index !== indexes[0] && !shown.has(index - 1), cells };
  });
  const columnLabels = grid.kind === 'sheet' ? grid.columnHeads.map(({ label }) => label) : undefined;
  return [{ caption: captionOf(grid), columnLabels, columnCount: (grid.rows[0]?.length ?? 0) + 1, rows }];
}

function paragraphView({ content, isHeading }: DraftParagraph, marksIn: MarksIn, reach: DraftReach): PartView[] {
  const marks = marksIn(content);
  if (marks.length === 0 && !reach.showsUnmarked) return [];
  return [{ paragraph: markText(content.shown, marks, 'character'), isHeading }];
}

export function draftViewer(parts: readonly DraftPart[]): (marks: readonly Mark[], reach: DraftReach) => DraftView {
  const choosers = new Map<Grid, ReturnType<typeof rowChooser>>();
  return (marks, reach) => {
    const marksByKey = groupBy(marks, ({ printed }) => draftKeyOf(printed));
    const marksIn: MarksIn = ({ place }) => marksByKey.get(draftKeyOf(place)) ?? [];
    return parts.flatMap((part) => {
      if (part.kind === 'paragraph') return paragraphView(part, marksIn, reach);
      const chooseRows = remembered(choosers, part, () => rowChooser(part));
      return gridView(part, chooseRows(marks, reach), marksIn);
    });
  };
}
