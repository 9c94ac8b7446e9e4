import { concatenated, groupBy, range } from '../../model/lists.js';
import type { Page } from '../../model/page.js';
import { lastIndexAtMost } from '../../model/search.js';
import type { ReadRequest } from '../request.js';

const LINES_PER_PAGE = 60;
/** A text this long with no form feed has lost its pages. No exhibit is as long. */
const MAX_UNPAGED_LINES = 3000;

function pageBreaksOf({ pageBreaks = [], words }: Page): number[] {
  const lineCount = words.at(-1)?.box.top ?? 0;
  if (pageBreaks.length > 0 || lineCount <= MAX_UNPAGED_LINES) return pageBreaks;
  return range(1, lineCount / LINES_PER_PAGE).map((number) => number * LINES_PER_PAGE);
}

/** A long report saved as text keeps its pages apart with form feeds, so that they can be chosen as a PDF's are. */
export function withSelectedPages(page: Page, selectPages: ReadRequest['selectPages']): Page {
  const [pageBreaks, words] = [pageBreaksOf(page), page.words];
  if (pageBreaks.length === 0) return page;
  const wordsByPage = groupBy(words, ({ box }) => lastIndexAtMost(pageBreaks, box.top) + 2);
  const wordsOn = (number: number): Page['words'] => wordsByPage.get(number) ?? [];
  const texts = range(1, pageBreaks.length + 1).map((number) =>
    wordsOn(number)
      .map(({ text }) => text)
      .join(' '),
  );
  return { ...page, words: concatenated([...selectPages(texts)].map(wordsOn)) };
}
