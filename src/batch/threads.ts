/** Starts worker threads. This module is kept light, so that one thread can start before the rest is loaded. */
import { Tinypool } from 'tinypool';
import { DEFAULT_WORKER_LIMITS } from './options.js';

export const WORKER_MODULE = new URL('./worker.js', import.meta.url).href;

let spare: Tinypool | undefined;

function createThreads(size: number, maxMemoryMb: number): Tinypool {
  const threads = new Tinypool({
    minThreads: size,
    maxThreads: size,
    resourceLimits: { maxOldGenerationSizeMb: maxMemoryMb },
    // Some of a host program's flags, such as --input-type, keep a thread from starting.
    execArgv: [],
    // An idle thread must still run the PDF and OCR libraries' clean-up.
    useAtomics: false,
  });
  // A thread that fails between documents is replaced, and costs no document its result.
  return threads.on('error', () => undefined);
}

/** Most of a short run is loading code. Auditing one file, the usual case, can do that on two threads at once. */
export function startSpareThread(): void {
  spare = createThreads(1, DEFAULT_WORKER_LIMITS.maxMemoryMb);
  // A failure here comes again with the first document, and is reported there.
  spare.run({}, { filename: WORKER_MODULE, name: 'load' }).catch(() => undefined);
}

export function dropSpareThread(): void {
  spare?.destroy().catch(() => undefined);
  spare = undefined;
}

export function startThreads(size: number, maxMemoryMb: number): Tinypool {
  if (size !== 1 || maxMemoryMb !== DEFAULT_WORKER_LIMITS.maxMemoryMb) dropSpareThread();
  const threads = spare ?? createThreads(size, maxMemoryMb);
  spare = undefined;
  return threads;
}
