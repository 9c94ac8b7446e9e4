/** The half of pdf.js that parses files and fonts, patched. */
import { internals } from 'pdfjs-dist/build/pdf.worker.mjs';
import { patchParser } from '../patches/index.js';

export const ERRORS_ONLY = 0;

/** The same under Node and in a browser, so that both see the same page. */
export const PARSER_OPTIONS = {
  isEvalSupported: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
  useWorkerFetch: false,
  useWasm: true,
};

patchParser(internals);
internals.setVerbosityLevel(ERRORS_ONLY);

export const parser = internals;
