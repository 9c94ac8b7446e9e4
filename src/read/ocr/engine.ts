import type { ImageLike, PSM } from 'tesseract.js';
import type { Tesseract } from './edge/tesseract.js';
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
/** Tesseract's codes for a single line and a raw line. */
const SEGMENTATION = { fitted: '7' as PSM, raw: '13' as PSM };

async function startWorker(): Promise<Tesseract> {
  // Most pictures are passed over unread, and never need it loaded.
  const { startTesseract } = await import('./edge/tesseract.js');
  const worker = await startTesseract();
  await worker.setParameters({
    tessedit_do_invert: '0',
    user_defined_dpi: '300',
    // A file in the engine's own memory, which keeps its remarks off standard error.
    debug_file: '/remarks.txt',
  });
  return worker;
}

function toPortableGreymap({ width, height, pixels }: Raster): ImageLike {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n${WHITE}\n`);
  const bytes = new Uint8Array(header.length + pixels.length);
  bytes.set(header);
  bytes.set(pixels, header.length);
  return bytes as ImageLike;
}

/** Lends `use` the OCR engine, which starts at the first line it is given and is stopped afterwards. */
export async function withEngine<Result>(use: (readLine: ReadLine) => Promise<Result>): Promise<Result> {
  let starting: Promise<Tesseract> | undefined;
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
