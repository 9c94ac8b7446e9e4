/** Starts the OCR engine under Node. The browser edition has a module of its own in place of this one. */
import { access } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Worker } from 'tesseract.js';
// The package's main module would add a polyfill to the globals of the host.
import OEM from 'tesseract.js/src/constants/OEM.js';
import createWorker from 'tesseract.js/src/createWorker.js';

/** `recognize` is given the bytes of a portable greymap. */
export type Tesseract = Pick<Worker, 'setParameters' | 'recognize' | 'terminate'>;

/** English, with the LSTM recogniser only. */
export async function startTesseract(): Promise<Tesseract> {
  const dataPackage = createRequire(import.meta.url).resolve('@tesseract.js-data/eng');
  const langPath = join(dirname(dataPackage), '4.0.0_best_int');
  // tesseract.js would wait for ever on missing language data.
  await access(join(langPath, 'eng.traineddata.gz'));
  return createWorker('eng', OEM.LSTM_ONLY, {
    langPath,
    cacheMethod: 'none',
    // A failed job rejects its promise; without a handler it is also thrown where nothing can catch it.
    errorHandler: () => undefined,
  });
}
