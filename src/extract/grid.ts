/** Tells a table's headers from its data, whichever way it runs. */
import type { Passage } from '../model/blocks.js';
import { cuesIn } from './cues.js';
import { closingUnits } from './labels.js';
import { meaningOf } from './roles.js';
import { type Token, tokenize } from './tokens.js';
import { unitsIn } from './unit-spellings.js';

export type Grid = readonly (readonly Passage[])[];

/** Data rows under one header. */
export interface Section {
  /** For each column, its header cells from the top down. */
  headers: Passage[][];
  rows: { cells: readonly Passage[]; band?: Passage }[];
  /** Which rows a cell spans was inferred from white space, and may be off by one. */
  hasInferredSpans?: boolean;
  /** Of a rebuilt table: its headings count off against its columns, one for one. */
  isCountedOff?: boolean;
  /** The line above it, which names the cells of a matrix. */
  caption?: string;
}

const NUMERIC_WORDS = new Set(['to', 'of', 'or', 'x']);
const QUOTIENT_TIMES_ROOT = /\/[^√]*?(?:√|sqrt|[*×·]\s*[[(]?f)/i;
const FOOTNOTE_MARK = /^\*\d\)?$/;
const tokensByCell = new WeakMap<Passage, Token[]>();

export function tokensOf(cell: Passage): Token[] {
  const tokens = tokensByCell.get(cell) ?? tokenize(cell.text);
  tokensByCell.set(cell, tokens);
  return tokens;
}

export const amountsOf = (cell: Passage): Token[] => tokensOf(cell).filter(({ kind }) => kind === 'amount');

export function isNumeric(cell: Passage): boolean {
  const hasWords = tokensOf(cell).some(
    ({ kind, text }) => kind === 'unit' || (kind === 'word' && !NUMERIC_WORDS.has(text)),
  );
  return !hasWords && amountsOf(cell).length > 0 && !FOOTNOTE_MARK.test(cell.text);
}

export const distinct = (cells: readonly Passage[]): Passage[] => [...new Set(cells)].filter(({ text }) => text.trim());
export const headerText = (cells: readonly Passage[]): string => cells.map(({ text }) => text).join('\n');

/** The lowest header cell that gives a unit decides. */
export function headerUnits(cells: readonly Passage[]): string[] {
  const text = headerText(cells);
  const closing = closingUnits(text);
  const units = unitsIn(text).map(({ unit }) => unit);
  const last = units.at(-1);
  // In "(P/d)·√f(GHz)" the unit is that of an input.
  if (last === 'GHz' && QUOTIENT_TIMES_ROOT.test(text)) return [];
  return closing.length > 0 ? closing : units.slice(-1);
}

const declaresUnit = (cell: Passage): boolean =>
  /[([]|^\S+$/.test(cell.text) && unitsIn(cell.text).length > 0 && amountsOf(cell).length === 0;

function isDataRow(row: readonly Passage[]): boolean {
  const cells = distinct(row);
  const numeric = cells.filter(isNumeric).length;
  return numeric > cells.filter(declaresUnit).length && (numeric > 1 || cells.length <= 4);
}

/** "Power (dBm) | 6 dBi | 12 dBi" over bare figures: the head of a matrix, with one input along it and one down its side. */
function isMatrixHead(row: readonly Passage[], below: readonly Passage[] = []): boolean {
  const [corner, ...heads] = distinct(row);
  const units = new Set(heads.map((cell) => isNumeric(cell) && amountsOf(cell).at(-1)?.unit));
  const isBare = (cell: Passage): boolean => isNumeric(cell) && !amountsOf(cell).at(-1)?.unit;
  const [unit] = units;
  const isOverFigures = below.length > 0 && distinct(below).slice(1).every(isBare) && isNumeric(below[0] as Passage);
  return !!corner && !isNumeric(corner) && heads.length > 1 && units.size === 1 && !!unit && isOverFigures;
}

export function sectionsOf(grid: Grid): Section[] {
  const sections: Section[] = [];
  let pending: (readonly Passage[])[] = [];
  let band: Passage | undefined;
  for (const [index, row] of grid.entries()) {
    const cells = distinct(row);
    const topHeader = pending.find((each) => distinct(each).length > 1);
    const sharesHeader =
      topHeader && sections.length === 0 && cells.some((cell) => topHeader.includes(cell) && declaresUnit(cell));
    if (cells.length === 1 && (!isNumeric(cells[0] as Passage) || row.every((cell) => cell === row[0]))) {
      if (topHeader && !row.every((cell) => cell === row[0] || !cell.text)) pending.push(row);
      else band = cells[0];
    } else if (sharesHeader || !isDataRow(row) || isMatrixHead(row, grid[index + 1])) pending.push(row);
    else {
      const isNewHeader =
        pending.flatMap(distinct).filter((cell) => declaresUnit(cell) || cuesIn(cell.text).size > 0).length > 1;
      if (isNewHeader || sections.length === 0) {
        sections.push({
          headers: row.map((_, column) => distinct(pending.flatMap((each) => each[column] ?? []))),
          rows: [],
        });
      }
      sections.at(-1)?.rows.push({ cells: row, band });
      pending = [];
    }
  }
  return sections;
}

/** How many different things the columns are known to hold. */
export function recognisedColumns({ headers, rows }: Section): number {
  const kinds = headers.flatMap((header, column) => {
    const cells = distinct(rows.flatMap(({ cells: row }) => row[column] ?? [])).filter(isNumeric);
    const cellUnits = new Set(cells.flatMap((cell) => amountsOf(cell).at(-1)?.unit ?? []));
    if (header.length === 0 || cells.length === 0 || cellUnits.size > 1) return [];
    const { role, unit, tags } = meaningOf(headerText(header), [...cellUnits][0] ?? headerUnits(header)[0]);
    return role === 'other' ? [] : [`${role} ${unit} ${tags.join()}`];
  });
  return new Set(kinds).size;
}

const isUnitColumn = (cells: readonly Passage[]): boolean =>
  !cells.some(isNumeric) &&
  2 * cells.filter((cell) => tokensOf(cell).some(({ kind }) => kind === 'unit') && cell.text.length < 12).length >=
    cells.length;

/** Rows become columns. A column of units joins the labels, wherever it stood. */
export function transposed(grid: Grid): Grid {
  const columns = (grid[0] ?? []).map((_, column) => grid.flatMap((row) => row[column] ?? []));
  const [labels = [], ...rest] = columns;
  return [labels, ...rest.filter(isUnitColumn), ...rest.filter((column) => !isUnitColumn(column))];
}
