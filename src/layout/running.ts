/** Finds running headers, footers and page numbers: what stands at the edge of several pages in the same words. */
import { isDataLine } from './aligned/data-lines.js';
import { groupBy } from '../model/lists.js';
import { textOf } from './passage.js';
import type { PrintedPage } from './printed-pages.js';
import { boxOf, isGrid, type Item } from './types.js';
import { holdsData } from './text-shapes.js';

const MARGIN_SHARE = 0.13;
const MAX_ITEMS_IN_MARGIN = 5;
/** Text has no margins to go by, so fewer of its lines are in question. */
const MAX_LINES_IN_TEXT_MARGIN = 3;

const PAGE_NUMBER = /\b(?:page|seite|p\.) ?(?:no\.?)?\s*:?\s*\d+|\b\d+ ?(?:of|von|\/) ?\d+$/gi;
const BARE_NUMBER = /^[-( ]*(\d{1,4})[-) ]*$/;
const UNIT_IN_BRACKETS = /[([][\p{L}%][^\s()[\]]{0,8}[)\]]/u;
/** A value with its label may recur at the top of each page, and matters every time. */
const STATED_AMOUNT = /[:=]\s*-?\d+(?:[.,]\d+)? ?\(?\p{L}{1,3}\b(?! \d)/u;

function isContent(item: Item): boolean {
  if (isGrid(item)) {
    const texts = item.rows.map((row) => row.map(textOf));
    return texts.some(holdsData) || texts.flat().some((text) => UNIT_IN_BRACKETS.test(text));
  }
  const isHeader = item.fragments.length > 1 && item.fragments.some(({ text }) => UNIT_IN_BRACKETS.test(text));
  return (
    isHeader || isDataLine(item) || item.tokens[0]?.word.cell !== undefined || STATED_AMOUNT.test(textOf([item.tokens]))
  );
}

/** A bare number is a page number only if it counts along with the pages. */
function keyOf(item: Item, printed: PrintedPage): string {
  const parts = isGrid(item) ? item.rows.flat().map(textOf) : item.fragments.map((fragment) => fragment.text);
  return parts
    .join(' ')
    .replace(PAGE_NUMBER, '#')
    .replace(BARE_NUMBER, (_, digits: string) => `#${Number(digits) - printed.number}`);
}

/** The items in the top and in the bottom margin, each from the edge inwards. */
function marginsOf({ page, items }: PrintedPage): Item[][] {
  const isText = page.origin === 'text';
  const count = isText ? MAX_LINES_IN_TEXT_MARGIN : MAX_ITEMS_IN_MARGIN;
  const isInMargin = (item: Item): boolean => {
    const { top, bottom } = boxOf(item);
    return isText || top < page.height * MARGIN_SHARE || bottom > page.height * (1 - MARGIN_SHARE);
  };
  return [items.slice(0, count), items.slice(-count).reverse()].map((margin) =>
    takeWhile(margin, (item) => isInMargin(item) && !isContent(item)),
  );
}

function takeWhile<T>(items: T[], holds: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !holds(item));
  return end < 0 ? items : items.slice(0, end);
}

/** Sets `running` on each such item. */
export function markRunningItems(printedPages: PrintedPage[]): void {
  if (printedPages.length < 2) return;
  const margins = printedPages.flatMap((printed) =>
    marginsOf(printed).map((items, side) =>
      items.map((item) => ({ item, printed, key: `${side} ${keyOf(item, printed)}` })),
    ),
  );
  const sightings = groupBy(margins.flat(), ({ key }) => key);
  const recurs = (key: string): boolean => sightings.get(key)?.[0].printed !== sightings.get(key)?.at(-1)?.printed;
  for (const { item, printed, key } of margins.flatMap((margin) => takeWhile(margin, (seen) => recurs(seen.key)))) {
    item.running ??= sightings.get(key)?.[0].printed === printed ? 'first' : 'repeat';
  }
}
