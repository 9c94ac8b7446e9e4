/** Reads the cells of one worksheet, as they are displayed. */
import type { DraftText } from '../../../model/draft.js';
import type { Place } from '../../../model/page.js';
import {
  columnLabel,
  type Hidden,
  parseCellName,
  rowLabel,
  type SheetCell,
  type Span,
  spanAt,
} from '../../draft/sheet.js';
import { cellText, withLeadingMinus } from '../../draft/text.js';
import type { OfficePackage } from '../package.js';
import { asDrawnIn } from '../runs.js';
import { childAt, childrenNamed, type Element, isTrue } from '../xml.js';
import { type CellStyle, displayNumber, PLAIN_STYLE } from './formats.js';
import { stringToText, unescaped } from './strings.js';

/** What the sheets of a workbook have in common. */
export interface Book {
  archive: OfficePackage;
  strings: string[];
  styles: CellStyle[];
  countsFrom1904: boolean;
  /** The program that wrote it left the formulas for Excel to work out. */
  asksForCalculation: boolean;
}

export interface Worksheet {
  /** Without its rows. */
  root: Element;
  cells: SheetCell[];
  hidden: Hidden;
  hiddenCells: SheetCell[];
  /** The names of the cells whose formula has no saved value. */
  uncalculated: string[];
}

export type Area = Pick<SheetCell, 'rows' | 'columns'>;

const MAX_COLUMNS = 16_384;
const SHOWS_LEADING_MINUS = /^\D*[-−]/;

/** `B2:D5`, or a single cell. */
export function parseArea(reference = ''): Area | undefined {
  const [from, to = from] = reference.split(':').map(parseCellName);
  if (!from || !to) return undefined;
  return { rows: { first: from.row, last: to.row }, columns: { first: from.column, last: to.column } };
}

function contentOf(cell: Element, place: Place, book: Book): DraftText | undefined {
  const { t: type = 'n', s: styleIndex = 0 } = cell.attributes;
  const { pattern, font, isStruck } = book.styles[Number(styleIndex)] ?? PLAIN_STYLE;
  const stored = childAt(cell, 'v')?.text ?? '';
  const inline = childAt(cell, 'is');
  if (isStruck || (stored === '' && !inline)) return undefined;
  if (inline) return cellText(asDrawnIn(font, stringToText(inline)), place);
  if (type === 's') return cellText(asDrawnIn(font, book.strings[Number(stored)] ?? ''), place);
  if (type === 'b') return cellText(isTrue(stored) ? 'TRUE' : 'FALSE', place);
  const value = Number(stored);
  if (type !== 'n' || !Number.isFinite(value)) return cellText(unescaped(stored), place);
  const content = cellText(displayNumber(value, pattern, book.countsFrom1904), place);
  const hidesSign = value < 0 && /[1-9]/.test(content.text) && !SHOWS_LEADING_MINUS.test(content.text);
  return hidesSign ? withLeadingMinus(content) : content;
}

const takesNoRoom = ({ attributes }: Element, size: 'ht' | 'width'): boolean =>
  isTrue(attributes.hidden) || Number(attributes[size]) === 0;

function hiddenColumnsOf(root: Element): Set<number> {
  const hidden = new Set<number>();
  for (const group of childrenNamed(childAt(root, 'cols'), 'col').filter((each) => takesNoRoom(each, 'width'))) {
    const end = Math.min(Number(group.attributes.max), MAX_COLUMNS);
    for (let column = Math.max(Number(group.attributes.min) - 1, 0); column < end; column++) hidden.add(column);
  }
  return hidden;
}

/** A merged cell shows as long as any part of it does. */
function shownPart({ first, last }: Span, hidden: ReadonlySet<number>): Span | undefined {
  let start = first;
  while (start <= last && hidden.has(start)) start++;
  return start <= last ? { first: start, last } : undefined;
}

/** Spreads each merged cell over its area. Values that a merge covers are not displayed. */
function applyMerges(cells: SheetCell[], root: Element): SheetCell[] {
  const merges = childrenNamed(childAt(root, 'mergeCells'), 'mergeCell')
    .flatMap(({ attributes }) => parseArea(attributes.ref) ?? [])
    .sort((a, b) => b.rows.first - a.rows.first);
  const mergeByColumn = new Map<number, Area>();
  return cells.flatMap((cell) => {
    const [row, column] = [cell.rows.first, cell.columns.first];
    for (let next = merges.at(-1); next && next.rows.first <= row; next = merges.at(-1)) {
      for (let covered = next.columns.first; covered <= next.columns.last; covered++) mergeByColumn.set(covered, next);
      merges.pop();
    }
    const merge = mergeByColumn.get(column);
    if (!merge || merge.rows.last < row) return [cell];
    return merge.rows.first === row && merge.columns.first === column ? [{ ...cell, ...merge }] : [];
  });
}

/** A program that can't calculate saves no value for a formula, or saves 0 for every one. */
function findUncalculated(formulas: Map<string, string | undefined>, book: Book): string[] {
  const areAllZero = book.asksForCalculation && [...formulas.values()].every((stored) => stored === '0');
  return [...formulas].filter(([, stored]) => areAllZero || stored === undefined).map(([name]) => name);
}

/** Throws `UnreadableError`. */
export function readWorksheet(book: Book, partName: string, sheet: string): Worksheet {
  const filled: SheetCell[] = [];
  const hiddenRows = new Set<number>();
  const formulas = new Map<string, string | undefined>();
  let row = -1;

  // A row or cell that gives no position follows the one before it.
  function readRow(element: Element): void {
    row = (Number(element.attributes.r) || row + 2) - 1;
    if (takesNoRoom(element, 'ht')) hiddenRows.add(row);
    let column = -1;
    for (const cell of childrenNamed(element, 'c')) {
      column = parseCellName(cell.attributes.r ?? '')?.column ?? column + 1;
      const name = columnLabel(column) + rowLabel(row);
      if (childAt(cell, 'f'))
        formulas.set(name, childAt(cell, 'v')?.text || (cell.attributes.t === 'str' ? '' : undefined));
      const content = contentOf(cell, { sheet, cell: name }, book);
      if (content?.text) filled.push({ rows: spanAt(row), columns: spanAt(column), content });
    }
  }

  const root = book.archive.xml(partName, new Map([['row', readRow]]));
  const hidden = { rows: hiddenRows, columns: hiddenColumnsOf(root) };
  const uncalculated = findUncalculated(formulas, book);
  const isUncalculated = new Set<string | undefined>(uncalculated);
  const calculated = filled.filter(({ content }) => !isUncalculated.has(content.place.cell));
  const [cells, hiddenCells]: [SheetCell[], SheetCell[]] = [[], []];
  for (const cell of applyMerges(calculated, root)) {
    const [rows, columns] = [shownPart(cell.rows, hidden.rows), shownPart(cell.columns, hidden.columns)];
    if (rows && columns) cells.push({ rows, columns, content: cell.content });
    else hiddenCells.push(cell);
  }
  return { root, cells, hidden, hiddenCells, uncalculated };
}
