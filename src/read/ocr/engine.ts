import { access } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import tesseract, { type Worker } from 'tesseract.js';
import { type Raster, WHITE } from './raster.js';

export interface EngineWord {
  text: string;
  left: number;
  right: number;
  /** Of its least certain character, from 0 to 1. */
  confidence: number;
}

/** Whether the engine finds the baseline and type size for itself, or takes the picture as it is. */
export type LineMode = 'fitted' | 'raw';

/** Reads a picture of one line of text. */
export type ReadLine = (line: Raster, mode: LineMode) => Promise<EngineWord[]>;

const PERCENT = 100;
const SEGMENTATION = { fitted: tesseract.PSM.SINGLE_LINE, raw: tesseract.PSM.RAW_LINE };

async function startWorker(): Promise<Worker> {
  const dataPackage = createRequire(import.meta.url).resolve('@tesseract.js-data/eng');
  const langPath = join(dirname(dataPackage), '4.0.0_best_int');
  // tesseract.js would wait for ever on missing language data.
  await access(join(langPath, 'eng.traineddata.gz'));
  const worker = await tesseract.createWorker('eng', tesseract.OEM.LSTM_ONLY, {
    langPath,
    cacheMethod: 'none',
    // A failed job rejects its promise; without a handler it is also thrown where nothing can catch it.
    errorHandler: () => undefined,
  });
  await worker.setParameters({
    tessedit_do_invert: '0',
    user_defined_dpi: '300',
    // A file in the engine's own memory, which keeps its remarks off standard error.
    debug_file: '/remarks.txt',
  });
  return worker;
}

function toPortableGreymap({ width, height, pixels }: Raster): Buffer {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n${WHITE}\n`), pixels]);
}

/** Lends `use` the OCR engine, which starts at the first line it is given and is stopped afterwards. */
export async function withEngine<Result>(use: (readLine: ReadLine) => Promise<Result>): Promise<Result> {
  let starting: Promise<Worker> | undefined;
  const readLine: ReadLine = async (line, mode) => {
    const worker = await (starting ??= startWorker());
    await worker.setParameters({ tessedit_pageseg_mode: SEGMENTATION[mode] });
    const { data } = await worker.recognize(toPortableGreymap(line), {}, { text: false, blocks: true });
    return (data.blocks ?? [])
      .flatMap((block) => block.paragraphs)
      .flatMap((paragraph) => paragraph.lines)
      .flatMap(({ words }) => words)
      .filter(({ text }) => text.trim() !== '')
      .map(({ text, bbox, symbols }) => ({
        text: text.trim(),
        left: bbox.x0,
        right: bbox.x1,
        confidence: Math.min(...symbols.map(({ confidence }) => confidence)) / PERCENT,
      }));
  };
  try {
    return await use(readLine);
  } finally {
    await starting?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
  }
}
