/** Positioned words → paragraphs and tables. */
import type { Block, Passage, Table } from '../model/blocks.js';
import type { Page, Source } from '../model/page.js';
import { findAlignedTables } from './aligned/index.js';
import { joinContinuedTables } from './continuation.js';
import { findDelimitedTables } from './delimited.js';
import { draftToBlocks } from './draft/index.js';
import { gapBetween } from './lines.js';
import { runsOf } from '../model/lists.js';
import { passageOf } from './passage.js';
import { markRunningItems } from './running.js';
import { pageToSheets, type Sheet } from './sheets.js';
import { type Cell, type Grid, isGrid, isLine, type Item, type Line } from './types.js';

/** In line heights. One-and-a-half line spacing stays below it. */
const PARAGRAPH_GAP = 0.85;

function findAmongLines(items: Item[], findTables: (lines: Line[]) => Item[]): Item[] {
  const runs = runsOf(items, (above, below) => isLine(above) && isLine(below));
  return runs.flatMap((run) => (isGrid(run[0]) ? run : findTables(run.filter(isLine))));
}

function withUnruledTables(sheet: Sheet): Sheet {
  const withDelimited = findAmongLines(sheet.items, findDelimitedTables);
  return { ...sheet, items: findAmongLines(withDelimited, (lines) => findAlignedTables(lines, sheet.page.rules)) };
}

function gridToTable({ style, rows, text }: Grid): Table {
  const passages = new Map<Cell, Passage>();
  const passageFor = (cell: Cell): Passage => {
    const passage = passages.get(cell) ?? passageOf(cell);
    passages.set(cell, passage);
    return passage;
  };
  return { kind: 'table', style, rows: rows.map((row) => row.map(passageFor)), passage: passageOf(text) };
}

function itemsToBlocks(items: Item[]): Block[] {
  const shown = items.filter((item) => item.running !== 'repeat');
  const isOneParagraph = (above: Item, below: Item): boolean =>
    isLine(above) && isLine(below) && gapBetween(above, below) < PARAGRAPH_GAP;
  return runsOf(shown, isOneParagraph).map((run) =>
    isGrid(run[0])
      ? gridToTable(run[0])
      : { kind: 'paragraph', passage: passageOf(run.filter(isLine).map((line) => line.tokens)) },
  );
}

/** The paragraphs and tables of the pages, in reading order. */
export function layOut(pages: Page[]): Block[] {
  const sheets = pages.flatMap(pageToSheets);
  markRunningItems(sheets);
  return joinContinuedTables(sheets.map(withUnruledTables)).flatMap(itemsToBlocks);
}

/** The paragraphs and tables of a file of any format, in reading order. */
export function sourceToBlocks({ pages, draft }: Source): Block[] {
  return draft ? draftToBlocks(draft) : layOut(pages);
}
