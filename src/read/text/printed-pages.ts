import { concatenated, groupBy, range } from '../../model/lists.js';
import type { Page } from '../../model/page.js';
import { lastIndexAtMost } from '../../model/search.js';
import type { ReadRequest } from '../request.js';

/** A long report saved as text keeps its pages apart with form feeds, so that they can be chosen as a PDF's are. */
export function withSelectedPages(page: Page, selectPages: ReadRequest['selectPages']): Page {
  const { pageBreaks = [], words } = page;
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
