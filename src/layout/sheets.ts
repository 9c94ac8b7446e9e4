/** A page → its ruled tables and its other lines, from top to bottom. */
import type { Page } from '../model/page.js';
import { lastIndexAtMost } from '../model/search.js';
import { lineMakerFor } from './lines.js';
import { groupBy } from './lists.js';
import { findRuledTables } from './ruled/index.js';
import { isGrid, type Item } from './types.js';

/** One printed page. A text file has several if it holds form feeds. */
export interface Sheet {
  page: Page;
  number: number;
  items: Item[];
}

const topOf = (item: Item): number => (isGrid(item) ? item.box.top : item.top);

export function pageToSheets(page: Page): Sheet[] {
  const makeLines = lineMakerFor(page);
  const { grids, rest } = findRuledTables(page, makeLines);
  const items = [...makeLines(rest), ...grids].sort((a, b) => topOf(a) - topOf(b));
  const bySheet = groupBy(items, (item) => lastIndexAtMost(page.pageBreaks ?? [], topOf(item)) + 1);
  return [...bySheet].map(([index, own]) => ({ page, number: page.number + index, items: own }));
}
