/** Opens a PDF with pdf.js's parser alone. Nothing is drawn, so no image is decoded and no glyph is outlined. */
import { UnreadableError } from '../../model/errors.js';
import { plainBytes } from './library/bytes.js';
import { type DataRequest, fetchData } from './library/data-files.js';
import type { Dict, Evaluator, ParsedDocument } from './library/internals.js';
import { parser, PARSER_OPTIONS } from './library/parser.js';

const LOCKED_PDF =
  'The PDF is password-protected. Open it with its password and save a copy without one, or ask the sender for such a copy.';
export const DAMAGED_PDF =
  'The PDF is damaged. Get a new copy; or, if a PDF viewer can open it, print it to a new PDF.';

export interface PdfFile {
  bytes: Uint8Array;
  document: ParsedDocument;
  catalog: Dict;
  /** Loads the file's fonts and colour spaces. */
  evaluator: Evaluator;
}

const READING_OPTIONS = { ...PARSER_OPTIONS, maxImageSize: 0, useSystemFonts: true, ignoreErrors: true };

/** Stands where the painter would, to answer the parser's requests for data. */
const handler = {
  send: (): void => undefined,
  sendWithPromise: (_action: string, request: DataRequest): Promise<unknown> => fetchData(request),
};

async function parse(document: ParsedDocument, isRecovering: boolean): Promise<void> {
  document.checkHeader();
  document.parseStartXRef();
  document.parse(isRecovering);
  await document.checkFirstPage(isRecovering);
  await document.checkLastPage(isRecovering);
}

async function open(bytes: Uint8Array): Promise<PdfFile> {
  // pdf.js keeps every name and reference that it has met, in all files.
  parser.clearGlobalCaches();
  const source = plainBytes(bytes);
  const options = { ...READING_OPTIONS };
  const document = new parser.LocalPdfManager({ source, docId: 'd', handler, evaluatorOptions: options }).pdfDocument;
  await parse(document, false).catch((error: Error) => {
    if (error.name !== 'XRefParseException') throw error;
    return parse(document, true);
  });
  const { xref, catalog, _globalIdFactory: idFactory } = document;
  const evaluator = new parser.PartialEvaluator({ ...catalog, xref, handler, idFactory, options });
  return { bytes, document, catalog: xref.getCatalogObj(), evaluator };
}

/** Throws `UnreadableError`. There is nothing to close. */
export function openPdf(bytes: Uint8Array): Promise<PdfFile> {
  return open(bytes).catch((cause: Error) => {
    throw new UnreadableError(cause.name === 'PasswordException' ? LOCKED_PDF : DAMAGED_PDF, { cause });
  });
}
