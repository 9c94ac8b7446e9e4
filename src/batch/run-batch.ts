import { availableParallelism } from 'node:os';
import { mapInOrder } from './in-order.js';
import { type BatchOptions, definedOptions } from './options.js';
import { WorkerPool } from './pool.js';

/** Enough to keep the other workers busy behind a slow scan, and few enough results to hold in memory. */
const LOOKAHEAD_PER_JOB = 100;

/** Does `work` on each item with a pool of workers, and gives the results in order. `work` must not reject. */
export async function* runBatch<Item, Result>(
  items: readonly Item[],
  work: (item: Item, pool: WorkerPool) => Promise<Result>,
  options: BatchOptions,
): AsyncGenerator<Result> {
  const { jobs = availableParallelism(), signal, ...fileOptions } = definedOptions(options);
  if (!Number.isInteger(jobs) || jobs < 1) throw new RangeError(`jobs must be a whole number above 0, not ${jobs}.`);
  const concurrency = Math.min(jobs, items.length);
  const pool = new WorkerPool(concurrency, fileOptions);
  try {
    yield* mapInOrder(items, (item) => work(item, pool), { concurrency, lookahead: jobs * LOOKAHEAD_PER_JOB, signal });
  } finally {
    await pool.close();
  }
}
