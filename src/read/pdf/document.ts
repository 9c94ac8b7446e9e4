import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { DocumentInitParameters } from 'pdfjs-dist/types/src/display/api.js';
import { UnreadableError } from '../../model/errors.js';

const ERRORS_ONLY = 0;

function pdfjsFolder(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
  // pdf.js insists on a closing "/", on Windows too.
  return `${join(root, name)}/`;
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
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const loading = getDocument(documentParameters(bytes, purpose));
  try {
    const document = await loading.promise.catch((cause: unknown) => {
      throw new UnreadableError(whyUnopened(cause, bytes), { cause });
    });
    return await use(document);
  } finally {
    await loading.destroy();
  }
}

function whyUnopened(cause: unknown, bytes: Uint8Array): string {
  const isLocked = (cause as Error).name === 'PasswordException';
  return isLocked
    ? 'The PDF is password-protected. Open it with its password and save a copy without one, or ask the sender for such a copy.'
    : damageMessage(bytes);
}

const END_MARKER_WITHIN_BYTES = 2048;

export function damageMessage(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(-END_MARKER_WITHIN_BYTES)).includes('%%EOF')
    ? 'The PDF is damaged. Get a new copy; or, if a PDF viewer can open it, print it to a new PDF.'
    : 'The PDF is truncated: its end is missing, as after an interrupted download. Download or copy it again.';
}
