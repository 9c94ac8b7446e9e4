// Stands in for the real worker: the input's path says what goes wrong.
import { setTimeout as sleep } from 'node:timers/promises';

const BEHAVIOURS = {
  hang() {
    for (;;);
  },
  heap() {
    for (const held = []; ;) held.push(new Array(10_000).fill(held.length));
  },
  async buffers() {
    const held = Array.from({ length: 40 }, () => Buffer.alloc(10 * 2 ** 20, 1));
    await sleep(30_000);
    return held;
  },
  crash: () => new Promise(() => setImmediate(() => JSON.parse('{'))),
  slow: () => sleep(1500),
};

export default async function perform({ input: { path } }) {
  await BEHAVIOURS[path]?.();
  return { value: { path, status: 'consistent' } };
}
