/** Positioned words → paragraphs and tables. */
import type { Block, Passage, Table } from '../model/blocks.js';
import type { Page, Source } from '../model/page.js';
import { findAlignedTables } from './aligned/index.js';
import { joinContinuedTables } from './continuation.js';
import { findDelimitedTables } from './delimited.js';
import { draftToBlocks } from './draft/index.js';
import { gapBetween } from './lines.js';
import { remembered, runsOf } from '../model/lists.js';
import { passageOf } from './passage.js';
import { markRunningItems } from './running.js';
import { toPrintedPages, type PrintedPage } from './printed-pages.js';
import { type Cell, type Grid, isGrid, isLine, type Item, type Line } from './types.js';

/** In line heights. One-and-a-half line spacing stays below it. */
const PARAGRAPH_GAP = 0.85;

function findAmongLines(items: Item[], findTables: (lines: Line[]) => Item[]): Item[] {
  const runs = runsOf(items, (above, below) => isLine(above) && isLine(below));
  return runs.flatMap((run) => (isGrid(run[0]) ? run : findTables(run.filter(isLine))));
}

function withUnruledTables(printed: PrintedPage): PrintedPage {
  const withDelimited = findAmongLines(printed.items, findDelimitedTables);
  return { ...printed, items: findAmongLines(withDelimited, (lines) => findAlignedTables(lines, printed.page.rules)) };
}

function gridToTable({ style, rows, text }: Grid): Table {
  const passages = new Map<Cell, Passage>();
  const passageFor = (cell: Cell): Passage => remembered(passages, cell, () => passageOf(cell));
  return { kind: 'table', style, rows: rows.map((row) => row.map(passageFor)), passage: passageOf(text) };
}

function itemsToBlocks(items: Item[]): Block[] {
  const isRepeat = (item: Item): boolean => item.running === 'repeat';
  const isOneParagraph = (above: Item, below: Item): boolean =>
    isLine(above) && isLine(below) && isRepeat(above) === isRepeat(below) && gapBetween(above, below) < PARAGRAPH_GAP;
  return runsOf(items, isOneParagraph).map((run) => {
    const block: Block = isGrid(run[0])
      ? gridToTable(run[0])
      : { kind: 'paragraph', passage: passageOf(run.filter(isLine).map((line) => line.tokens)) };
    if (isRepeat(run[0])) block.isRepeat = true;
    return block;
  });
}

/** The paragraphs and tables of the pages, in reading order. Each word is in exactly one of them. */
export function layOut(pages: Page[]): Block[] {
  const printedPages = pages.flatMap(toPrintedPages);
  markRunningItems(printedPages);
  return joinContinuedTables(printedPages.map(withUnruledTables)).flatMap(itemsToBlocks);
}

/** The paragraphs and tables of a file of any format, in reading order. */
export function sourceToBlocks({ pages, draft, selectedDraft = draft }: Source): Block[] {
  return selectedDraft ? draftToBlocks(selectedDraft) : layOut(pages);
}
