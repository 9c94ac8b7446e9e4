/** Takes a list of documents through the workers to the outputs, with progress and an orderly stop. */
import type { WorkerPool } from '../batch/pool.js';
import { runBatch } from '../batch/run-batch.js';
import { drawPage } from '../batch/tasks.js';
import type { DocumentResult, Status } from '../model/result.js';
import type { Flags } from './arguments.js';
import { EXIT, exitCodeFor } from './exit-code.js';
import { warn } from './messages.js';
import type { Outputs } from './outputs.js';
import { showProgress } from './progress.js';

export interface Job<Item> {
  /** For the progress line: "Auditing". */
  activity: string;
  items: readonly Item[];
  /** `bytes` are the document's own, where it came from no file. */
  resolve(item: Item, pool: WorkerPool): Promise<{ result: DocumentResult; bytes?: Uint8Array }>;
  /** The items are already known to be only some of the documents. */
  isPartial?: boolean;
}

/** Gives the exit code. */
export async function publish<Item>(job: Job<Item>, outputs: Outputs, flags: Flags): Promise<number> {
  const { activity, items, resolve } = job;
  const progress = showProgress(activity, items.length);

  async function prepare(item: Item, pool: WorkerPool): Promise<{ result: DocumentResult; html?: string }> {
    const { result, bytes } = await resolve(item, pool);
    const html = flags.html && (await drawPage(result, bytes, pool));
    progress.advance();
    return { result, html };
  }

  const statuses = new Set<Status>();
  let writtenCount = 0;
  try {
    for await (const { result, html } of runBatch(items, prepare, { ...flags, signal: outputs.stopped })) {
      if (outputs.isOnTerminal) progress.erase();
      await outputs.add(result, html);
      statuses.add(result.status);
      writtenCount++;
    }
  } finally {
    progress.stop();
  }

  const wasInterrupted = writtenCount < items.length;
  const isPartial = wasInterrupted || job.isPartial === true;
  await outputs.finish(isPartial);
  if (flags.html && process.stderr.isTTY) warn(`The HTML report is in ${flags.html}: open index.html there.`);
  if (wasInterrupted) warn(`Interrupted: the report holds ${writtenCount} of ${items.length} documents.`);
  return wasInterrupted ? EXIT.interrupted : exitCodeFor(statuses, isPartial);
}
