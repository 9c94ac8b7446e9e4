import { DEFAULT_LIMITS } from '../../src/model/options.js';
import type { Page } from '../../src/model/page.js';
import { readSource } from '../../src/read/index.js';
import type { ReadRequest } from '../../src/read/request.js';

/** Reads every page, unless the request says otherwise. */
export function read(bytes: Uint8Array, request: Partial<ReadRequest> = {}) {
  const selectPages = (texts: string[]) => texts.map((_, index) => index + 1);
  return readSource(bytes, { name: 'exhibit.pdf', limits: DEFAULT_LIMITS, ocr: true, selectPages, ...request });
}

export const textsOf = (page: Page) => page.words.map(({ text }) => text);
export const wordOf = (page: Page, text: string) => page.words.find((word) => word.text === text)!;

/** The first page's words, in the order in which they are painted. */
export async function wordsIn(pdf: Uint8Array): Promise<string> {
  const { pages, unreadPages } = await read(pdf);
  if (unreadPages.length > 0) throw new Error(unreadPages[0]!.reason);
  return textsOf(pages[0]!).join(' ');
}
