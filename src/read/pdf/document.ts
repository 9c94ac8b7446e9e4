import { getDocument, type PageViewport, type PDFDocumentProxy, type PDFPageProxy } from 'pdfjs-dist/build/pdf.mjs';
import { UnreadableError } from '../../model/errors.js';
import type { QuarterTurns } from '../../model/page.js';
import { toQuarterTurns } from '../geometry.js';
import { withPainter } from './library/painter.js';

const LOCKED_PDF =
  'The PDF is password-protected. Open it with its password and save a copy without one, or ask the sender for such a copy.';
export const DAMAGED_PDF =
  'The PDF is damaged. Get a new copy; or, if a PDF viewer can open it, print it to a new PDF.';

/** No image is decoded, and no glyph is turned into an outline. */
const READING = { maxImageSize: 0, disableFontFace: false, useSystemFonts: true };

/** Opens a PDF, lends it to `use`, and closes it. Throws `UnreadableError` if it can't be opened. */
export function withDocument<Result>(
  bytes: Uint8Array,
  use: (document: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  return withPainter(bytes, async (parameters) => {
    const loading = getDocument({ ...parameters, ...READING });
    try {
      const document = await loading.promise.catch((cause: unknown) => {
        throw new UnreadableError((cause as Error).name === 'PasswordException' ? LOCKED_PDF : DAMAGED_PDF, { cause });
      });
      return await use(document);
    } finally {
      await loading.destroy();
    }
  });
}

const DEGREES_PER_TURN = 90;

/** How a viewer turns the page, clockwise from PDF user space. */
export function displayTurnsOf(page: PDFPageProxy): QuarterTurns {
  return toQuarterTurns(page.rotate / DEGREES_PER_TURN);
}

/** The page's crop box, turned clockwise from PDF user space, with y growing downwards. */
export function viewportOf(page: PDFPageProxy, turns: QuarterTurns, scale = 1): PageViewport {
  return page.getViewport({ scale, rotation: turns * DEGREES_PER_TURN });
}
