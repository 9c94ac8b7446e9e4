export interface Schedule {
  /** How many items are worked on at once. */
  concurrency: number;
  /** How far work may run ahead of the item that is given next, which bounds the results held. */
  lookahead: number;
  signal?: AbortSignal;
}

/**
 * Works on several items at once and gives the results in the items' order. Once the signal aborts it starts no more,
 * and gives what was finished by then. `work` must not reject.
 */
export async function* mapInOrder<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  { concurrency, lookahead, signal }: Schedule,
): AsyncGenerator<Result> {
  const finished = new Map<number, Result>();
  let [startedCount, runningCount, givenCount] = [0, 0, 0];
  let isAbandoned = false;
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  const isStopped = (): boolean => isAbandoned || signal?.aborted === true;

  async function start(index: number): Promise<void> {
    runningCount++;
    const result = await work(items[index] as Item);
    runningCount--;
    if (isStopped()) return;
    finished.set(index, result);
    startMore();
    wake();
  }

  function startMore(): void {
    const end = Math.min(items.length, givenCount + lookahead);
    while (!isStopped() && runningCount < concurrency && startedCount < end) void start(startedCount++);
  }

  signal?.addEventListener('abort', onAbort);
  try {
    for (; givenCount < items.length; givenCount++) {
      startMore();
      while (!finished.has(givenCount) && !isStopped()) await new Promise<void>((resolve) => (wake = resolve));
      if (finished.has(givenCount)) yield finished.get(givenCount) as Result;
      finished.delete(givenCount);
    }
  } finally {
    isAbandoned = true;
    signal?.removeEventListener('abort', onAbort);
  }
}
