/** Reads a text file, plain or converted to Markdown, as one page of positioned words. */
import type { Page } from '../../model/page.js';
import { decodeText } from './decode.js';
import { setOnGrid } from './grid.js';
import { plainHtmlTables } from './html-tables.js';
import { plainLatex } from './latex.js';
import { locatorFor } from './locate.js';
import { plainMarkdown } from './markdown.js';
import { trace } from './traced.js';

export { decodeText };

export function readText(text: string): Page {
  return setOnGrid(plainMarkdown(plainLatex(plainHtmlTables(trace(text)))), locatorFor(text));
}
