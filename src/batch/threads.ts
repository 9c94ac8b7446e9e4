import type { Tinypool } from 'tinypool';

/** Found from this module's folder and from the bundle's alike. */
export const WORKER_MODULE = new URL('../batch/worker.js', import.meta.url).href;

export async function startThreads(size: number, maxMemoryMb: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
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
