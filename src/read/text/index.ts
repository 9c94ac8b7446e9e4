/** Reads a text file, plain or converted to Markdown, as one page of positioned words. */
import type { Page } from '../../model/page.js';
import { lastIndexAtMost } from '../../model/search.js';
import { decodeText } from './decode.js';
import { type Locate, setOnGrid } from './grid.js';
import { plainHtmlTables } from './html-tables.js';
import { plainLatex } from './latex.js';
import { plainMarkdown } from './markdown.js';
import { trace } from './traced.js';

export { decodeText };

function locatorFor(text: string): Locate {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), (lineEnd) => lineEnd.index + 1)];
  return (offset) => {
    const index = lastIndexAtMost(lineStarts, offset);
    return { line: index + 1, column: offset - (lineStarts[index] ?? 0) + 1 };
  };
}

/** Throws `UnreadableError` if the bytes are not text, or their encoding can't be told. */
export function readText(bytes: Uint8Array): Page {
  const text = decodeText(bytes);
  return setOnGrid(plainMarkdown(plainLatex(plainHtmlTables(trace(text)))), locatorFor(text));
}
