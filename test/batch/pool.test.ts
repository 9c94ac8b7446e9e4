import { expect, test } from '@jest/globals';
import { mapInOrder } from '../../src/batch/in-order.js';
import type { WorkerLimits } from '../../src/batch/options.js';
import { WorkerPool } from '../../src/batch/pool.js';
import { auditFile } from '../../src/batch/tasks.js';

const TROUBLED_WORKER = new URL('./troubled-worker.js', import.meta.url).href;

async function outcomes(paths: string[], concurrency: number, limits: Partial<WorkerLimits>) {
  const pool = new WorkerPool(concurrency, limits, TROUBLED_WORKER);
  const results = mapInOrder(paths, (path) => auditFile({ path }, pool), { concurrency, lookahead: paths.length });
  const found = [];
  for await (const { error, status } of results) found.push(error ?? status);
  await pool.close();
  return found;
}

test.each([
  ['hang', { maxSeconds: 3 }, /limit of 3 s.*--max-seconds/],
  ['heap', { maxMemoryMb: 64 }, /limit of 64 MB.*--max-memory-mb/],
  ['buffers', { maxMemoryMb: 100 }, /limit of 100 MB.*--max-memory-mb/],
  ['crash', {}, /^rfaudit failed unexpectedly on this file \(.*JSON.*\)[^\n]*$/],
])('a worker is replaced after "%s", and the batch goes on', async (trouble, limits, cause) => {
  expect(await outcomes(['a', trouble, 'b'], 1, limits)).toEqual([
    'consistent',
    expect.stringMatching(cause),
    'consistent',
  ]);
});

test("a file is not blamed for its neighbour's memory", async () => {
  expect(await outcomes(['slow', 'buffers', 'a'], 2, { maxMemoryMb: 100 })).toEqual([
    'consistent',
    expect.stringContaining('--max-memory-mb'),
    'consistent',
  ]);
});
