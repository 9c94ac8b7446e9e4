import { availableParallelism } from 'node:os';
import type { DocumentResult } from '../model/result.js';
import { unreadableResult } from '../pipeline/failure.js';
import type { Found } from './find-files.js';
import { mapInOrder } from './in-order.js';
import { type BatchOptions, definedOptions } from './options.js';
import { WorkerPool } from './pool.js';

/** Enough to keep the other workers busy behind a slow scan, and few enough results to hold in memory. */
const LOOKAHEAD_FILES = 1000;

/** Audits the files on a pool of workers and gives their results in order. `onFinished` is called as each one ends. */
export async function* auditFiles(
  files: readonly Found[],
  options: BatchOptions,
  onFinished?: () => void,
): AsyncGenerator<DocumentResult> {
  const { jobs = availableParallelism(), signal, ...fileOptions } = definedOptions(options);
  if (!Number.isInteger(jobs) || jobs < 1) throw new RangeError(`jobs must be a whole number above 0, not ${jobs}.`);
  if (files.length === 0) return;
  const concurrency = Math.min(jobs, files.length);
  const pool = new WorkerPool(concurrency, fileOptions);

  async function audit({ failure, ...input }: Found): Promise<DocumentResult> {
    try {
      return failure ? unreadableResult(input.path, failure) : await pool.run('audit', input);
    } catch (error) {
      return unreadableResult(input.path, error);
    } finally {
      if (!signal?.aborted) onFinished?.();
    }
  }

  try {
    yield* mapInOrder(files, audit, { concurrency, lookahead: LOOKAHEAD_FILES, signal });
  } finally {
    await pool.close();
  }
}
