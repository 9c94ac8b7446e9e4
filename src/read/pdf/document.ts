import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PageViewport, PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { DocumentInitParameters } from 'pdfjs-dist/types/src/display/api.js';
import { UnreadableError } from '../../model/errors.js';
import type { QuarterTurns } from '../../model/page.js';
import { toQuarterTurns } from '../geometry.js';
import { loadPdfjs } from './pdfjs.js';

const ERRORS_ONLY = 0;
const LOCKED_PDF =
  'The PDF is password-protected. Open it with its password and save a copy without one, or ask the sender for such a copy.';
export const DAMAGED_PDF =
  'The PDF is damaged. Get a new copy; or, if a PDF viewer can open it, print it to a new PDF.';

let pdfjsRoot: string | undefined;

function pdfjsFolder(name: string): string {
  pdfjsRoot ??= dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  // pdf.js insists on a closing "/", on Windows too.
  return `${join(pdfjsRoot, name)}/`;
}

/** What pdf.js needs to open a document for its text and lines, or to draw it. */
export function documentParameters(bytes: Uint8Array, purpose: 'read' | 'draw'): DocumentInitParameters {
  const common = {
    // A copy, since pdf.js takes the buffer away from its owner.
    data: new Uint8Array(bytes),
    verbosity: ERRORS_ONLY,
    isEvalSupported: false,
    cMapUrl: pdfjsFolder('cmaps'),
  };
  return purpose === 'draw'
    ? { ...common, standardFontDataUrl: pdfjsFolder('standard_fonts'), wasmUrl: pdfjsFolder('wasm') }
    : // No image is decoded, and no glyph is turned into an outline.
      { ...common, maxImageSize: 0, disableFontFace: false, useSystemFonts: true, useWasm: false };
}

/** Opens a PDF, lends it to `use`, and closes it. Throws `UnreadableError` if it can't be opened. */
export async function withDocument<Result>(
  bytes: Uint8Array,
  purpose: 'read' | 'draw',
  use: (document: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  const { pdfjs, startReadingParser } = await loadPdfjs();
  const worker = purpose === 'read' ? startReadingParser(ERRORS_ONLY) : undefined;
  const loading = pdfjs.getDocument({ ...documentParameters(bytes, purpose), worker });
  try {
    const document = await loading.promise.catch((cause: unknown) => {
      throw new UnreadableError((cause as Error).name === 'PasswordException' ? LOCKED_PDF : DAMAGED_PDF, { cause });
    });
    return await use(document);
  } finally {
    await loading.destroy();
    worker?.destroy();
  }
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
