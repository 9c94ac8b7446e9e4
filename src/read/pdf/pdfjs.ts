/** Loads pdf.js on first use, and sets it up to be quick. This leans on the pinned version's messages. */
import type * as Pdfjs from 'pdfjs-dist/legacy/build/pdf.mjs';
import { patchParser } from './patches/index.js';

interface Message {
  action?: string;
  chunk?: { fnArray?: unknown[]; argsArray?: unknown[] };
}

type Listener = (event: { data: Message }) => void;

/** Fonts and images, which only drawing needs. */
const DRAWING_MESSAGES = new Set<string | undefined>(['commonobj', 'obj']);

/** Connects pdf.js to its parser on this thread. Its own connection clones every message, glyph by glyph. */
class DirectPort {
  private readonly listeners = new Set<Listener>();

  addEventListener(_type: string, listener: Listener): void {
    this.listeners.add(listener);
  }

  postMessage(data: Message): void {
    if (DRAWING_MESSAGES.has(data.action)) return;
    const { chunk } = data;
    // The parser empties and refills a chunk, and these arrays of it, as soon as it has sent it.
    if (chunk) data.chunk = { ...chunk, fnArray: chunk.fnArray?.slice(), argsArray: chunk.argsArray?.slice() };
    void Promise.resolve().then(() => [...this.listeners].forEach((listener) => listener({ data })));
  }
}

export interface Library {
  pdfjs: typeof Pdfjs;
  /** A parser for one document whose pages will be read and never drawn. */
  startReadingParser: (verbosity: number) => Pdfjs.PDFWorker;
}

async function load(): Promise<Library> {
  const [{ push }, { parse }] = [Array.prototype, JSON];
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const parser = await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  if (parser.internals) patchParser(parser.internals);
  // Its polyfills replace these for the whole process with far slower ones, over corner cases that it never meets.
  Array.prototype.push = push;
  JSON.parse = parse;
  return {
    pdfjs,
    startReadingParser(verbosity) {
      const port = new DirectPort();
      parser.WorkerMessageHandler.initializeFromPort(port);
      return pdfjs.PDFWorker.create({ port: port as never, verbosity });
    },
  };
}

let loading: Promise<Library> | undefined;

export function loadPdfjs(): Promise<Library> {
  return (loading ??= load());
}
