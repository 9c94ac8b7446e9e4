import type { Source } from '../model/page.js';
import { findDialect } from './csv/dialect.js';
import { identifyFile } from './file-format.js';
import type { ReadRequest } from './request.js';
import { readText } from './text/index.js';
import { withSelectedPages } from './text/printed-pages.js';

export { type PageImage, type RenderOptions, renderPages } from './pdf/page-images.js';

async function readTextFile(text: string, { name, selectPages }: ReadRequest): Promise<Source> {
  const dialect = findDialect(text, name);
  if (dialect) return (await import('./csv/index.js')).readCsv(text, dialect);
  return { format: 'text', pageCount: 1, pages: [withSelectedPages(readText(text), selectPages)], unreadPages: [] };
}

/** Reads a file of any format, and loads only the libraries that it needs. Throws `UnreadableError`. */
export async function readSource(bytes: Uint8Array, request: ReadRequest): Promise<Source> {
  const file = identifyFile(bytes, request.name);
  if (file.kind === 'text') return readTextFile(file.text, request);
  if (file.kind === 'zip') return (await import('./office/index.js')).readOfficeFile(bytes, request);
  const { readPdf } = await import('./pdf/read-pdf.js');
  return readPdf(bytes, request);
}
