import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mapInOrder } from '../../src/batch/in-order.js';

async function afterTurns(count: number) {
  for (let turn = 0; turn < count; turn++) await Promise.resolve();
}

test('results keep their order, and work keeps within its bounds', async () => {
  const bound = fc.integer({ min: 1, max: 6 });
  const property = fc.asyncProperty(fc.array(fc.nat(30)), bound, bound, async (delays, concurrency, lookahead) => {
    const indexes = [...delays.keys()];
    const given: number[] = [];
    let [running, mostRunning, furthestAhead] = [0, 0, 0];
    const work = async (index: number) => {
      mostRunning = Math.max(mostRunning, ++running);
      furthestAhead = Math.max(furthestAhead, index - given.length);
      await afterTurns(delays[index]!);
      running--;
      return index;
    };
    for await (const index of mapInOrder(indexes, work, { concurrency, lookahead })) given.push(index);
    expect(given).toEqual(indexes);
    expect(mostRunning).toBe(Math.min(concurrency, lookahead, delays.length));
    expect(furthestAhead).toBeLessThan(lookahead);
  });
  await fc.assert(property, { seed: 1 });
});

test('an abort gives what was finished, even behind an item that never ends', async () => {
  const controller = new AbortController();
  const started: string[] = [];
  const work = async (item: string) => {
    started.push(item);
    if (item === 'abort') controller.abort();
    return item === 'stuck' ? new Promise<string>(() => undefined) : item;
  };
  const schedule = { concurrency: 2, lookahead: 9, signal: controller.signal };
  const given = [];
  for await (const item of mapInOrder(['stuck', 'a', 'b', 'abort', 'c'], work, schedule)) given.push(item);
  expect(given).toEqual(['a', 'b']);
  expect(started).not.toContain('c');
});
