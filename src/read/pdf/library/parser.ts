import { internals } from 'pdfjs-dist/build/pdf.worker.mjs';
import { patchParser } from '../patches/index.js';

patchParser(internals);

/** The same under Node and in a browser, so that both see the same page. */
export const PARSER_OPTIONS = {
  verbosity: 0,
  isEvalSupported: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
  useWorkerFetch: false,
};
