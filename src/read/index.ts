import type { Source } from '../model/page.js';
import { identifyFormat } from './file-format.js';
import type { ReadRequest } from './request.js';
import { readText } from './text/index.js';
import { withSelectedPages } from './text/printed-pages.js';

export { type PageImage, type RenderOptions, renderPages } from './pdf/page-images.js';

/** Reads a PDF, a scan or text into pages of positioned words. Throws `UnreadableError`. */
export async function readSource(bytes: Uint8Array, request: ReadRequest): Promise<Source> {
  if (identifyFormat(bytes, request.name) === 'text') {
    return {
      format: 'text',
      pageCount: 1,
      pages: [withSelectedPages(readText(bytes), request.selectPages)],
      unreadPages: [],
    };
  }
  const { readPdf } = await import('./pdf/read-pdf.js');
  return readPdf(bytes, request);
}
