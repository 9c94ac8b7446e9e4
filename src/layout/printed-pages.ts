/** A page → its ruled tables and its other lines, from top to bottom. */
import type { Page } from '../model/page.js';
import { lastIndexAtMost } from '../model/search.js';
import { lineMakerFor } from './lines.js';
import { groupBy } from '../model/lists.js';
import { findRuledTables } from './ruled/index.js';
import { boxOf, fromTopToBottom, type Item } from './types.js';

/** One printed page. A text file has several if it holds form feeds. */
export interface PrintedPage {
  page: Page;
  number: number;
  items: Item[];
}

export function toPrintedPages(page: Page): PrintedPage[] {
  const makeLines = lineMakerFor(page);
  const { grids, rest } = findRuledTables(page, makeLines);
  const items = fromTopToBottom([...makeLines(rest), ...grids]);
  const byPage = groupBy(items, (item) => lastIndexAtMost(page.pageBreaks ?? [], boxOf(item).top) + 1);
  return [...byPage].map(([index, own]) => ({ page, number: page.number + index, items: own }));
}
