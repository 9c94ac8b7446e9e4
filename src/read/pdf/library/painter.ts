/** Sets up the half of pdf.js that draws pages. It is loaded only for OCR and for the pictures of a report. */
import { getDocument, type PDFDocumentProxy, type PDFPageProxy, PDFWorker } from 'pdfjs-dist/build/pdf.mjs';
import { WorkerMessageHandler } from 'pdfjs-dist/build/pdf.worker.mjs';
import type { DocumentInitParameters } from 'pdfjs-dist/types/src/display/api.js';
import { createCanvas } from '../edge/canvas.js';
import { type DataRequest, fetchData } from './data-files.js';
import { ERRORS_ONLY, PARSER_OPTIONS } from './parser.js';

export type { PDFDocumentProxy, PDFPageProxy };

type Listener = (event: { data: unknown }) => void;

/** Connects the painter to a parser on this thread. */
class LocalPort {
  private readonly listeners = new Set<Listener>();

  addEventListener(_type: string, listener: Listener): void {
    this.listeners.add(listener);
  }

  postMessage(message: unknown, transfer?: ArrayBuffer[] | null): void {
    const data = structuredClone(message, transfer ? { transfer } : undefined);
    void Promise.resolve().then(() => [...this.listeners].forEach((listener) => listener({ data })));
  }
}

interface Surface {
  canvas: { width: number; height: number };
  context: unknown;
}

class CanvasFactory {
  create(width: number, height: number): Surface {
    const canvas = createCanvas(width, height);
    return { canvas, context: canvas.getContext('2d') };
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

/** Colour filters are made of SVG, which needs a web page. Pages are drawn without them. */
class FilterFactory {
  addFilter = (): string => 'none';
  addAlphaFilter = this.addFilter;
  addLuminosityFilter = this.addFilter;
  addHCMFilter = this.addFilter;
  destroy = (): void => undefined;
}

class DataFactory {
  fetch(request: DataRequest): Promise<unknown> {
    return fetchData(request);
  }
}

/** Lends `use` what pdf.js, or pdf-parse, needs to draw this document in the same way under Node and in a browser. */
export async function withPainter<Result>(
  bytes: Uint8Array,
  use: (parameters: DocumentInitParameters) => Promise<Result>,
): Promise<Result> {
  const port = new LocalPort();
  WorkerMessageHandler.initializeFromPort(port);
  const worker = PDFWorker.create({ port: port as never, verbosity: ERRORS_ONLY });
  try {
    return await use({
      ...PARSER_OPTIONS,
      // A copy, since pdf.js takes the buffer away from its owner.
      data: new Uint8Array(bytes),
      worker,
      verbosity: ERRORS_ONLY,
      disableFontFace: true,
      useSystemFonts: false,
      CanvasFactory,
      FilterFactory,
      CMapReaderFactory: DataFactory,
      StandardFontDataFactory: DataFactory,
      WasmFactory: DataFactory,
    });
  } finally {
    worker.destroy();
  }
}

/** Opens a PDF with its images and font outlines, lends it to `use`, and closes it. */
export function withDrawableDocument<Result>(
  bytes: Uint8Array,
  use: (document: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  return withPainter(bytes, async (parameters) => {
    const loading = getDocument(parameters);
    try {
      return await use(await loading.promise);
    } finally {
      await loading.destroy();
    }
  });
}
