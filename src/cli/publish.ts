/** Takes a list of documents through the workers to the outputs, with progress and an orderly stop. */
import type { WorkerPool } from '../batch/pool.js';
import { runBatch } from '../batch/run-batch.js';
import { drawFilingPage, drawPage } from '../batch/tasks.js';
import type { Filing } from '../model/filing.js';
import type { DocumentResult, Status } from '../model/result.js';
import { explainFailure } from '../pipeline/failure.js';
import { hasComments } from '../report/pdf/comments.js';
import type { Flags } from './arguments.js';
import { EXIT, exitCodeFor } from './exit-code.js';
import { type MarkedCopies, openMarkedCopies } from './marked-copies.js';
import { UsageError, warn } from './messages.js';
import type { Outputs } from './outputs.js';
import { showProgress } from './progress.js';

/** `bytes` are the document's own, where it came from no file. */
export interface Job<Item extends { path: string; bytes?: Uint8Array }> {
  /** For the progress line: "Auditing". */
  activity: string;
  items: readonly Item[];
  resolve(item: Item, pool: WorkerPool): Promise<DocumentResult>;
  /** Called once every item is resolved: a part of a filing could seem to omit a radio that the rest covers. */
  conclude(): Promise<Filing[] | undefined>;
  /** The items are already known to be only some of the documents. */
  isPartial?: boolean;
}

/** Gives the reason, if the copy could not be made. */
async function markUp(
  result: DocumentResult,
  bytes: Uint8Array | undefined,
  copies: MarkedCopies,
  pool: WorkerPool,
): Promise<string | undefined> {
  try {
    copies.write(result.path, await pool.run('annotate', { result, bytes }));
    return undefined;
  } catch (error) {
    return error instanceof UsageError ? error.message : `${result.path} was not marked up. ${explainFailure(error)}`;
  }
}

async function addFilingPages(
  filings: readonly Filing[],
  bytesByPath: Map<string, Uint8Array>,
  outputs: Outputs,
  flags: Flags,
): Promise<void> {
  const progress = showProgress('Drawing filings', filings.length);
  const draw = async (filing: Filing, pool: WorkerPool): Promise<[Filing, string | undefined]> => [
    filing,
    await drawFilingPage(filing, bytesByPath, pool),
  ];
  try {
    for await (const [filing, html] of runBatch(filings, draw, { ...flags, signal: outputs.stopped })) {
      outputs.addFilingPage(filing, html);
      progress.advance();
    }
  } finally {
    progress.stop();
  }
}

/** Gives the exit code. */
export async function publish<Item extends { path: string; bytes?: Uint8Array }>(
  job: Job<Item>,
  outputs: Outputs,
  flags: Flags,
): Promise<number> {
  const { activity, items, resolve } = job;
  const progress = showProgress(activity, items.length);
  const paths = items.map(({ path }) => path);
  const copies = flags.annotate === undefined ? undefined : openMarkedCopies(flags.annotate, paths);
  const copyFailures: (string | undefined)[] = [];

  async function prepare(item: Item, pool: WorkerPool): Promise<{ result: DocumentResult; html?: string }> {
    const result = await resolve(item, pool);
    const html = flags.html && (await drawPage(result, item.bytes, pool));
    if (copies && hasComments(result)) copyFailures.push(await markUp(result, item.bytes, copies, pool));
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
  const partial = wasInterrupted || job.isPartial === true;
  const filings = wasInterrupted ? undefined : await job.conclude();
  const piped = new Map(items.flatMap(({ path, bytes }) => (bytes ? [[path, bytes]] : [])));
  if (flags.html && filings) await addFilingPages(filings, piped, outputs, flags);
  await outputs.finish({ partial, filings });

  if (flags.html && process.stderr.isTTY) warn(`The HTML report is in ${flags.html}: open index.html there.`);
  if (wasInterrupted) {
    warn(
      `Interrupted: the report holds ${writtenCount} of ${items.length} documents${flags.crossCheck ? ', and no cross-check' : ''}.`,
    );
    return EXIT.interrupted;
  }
  if (copies && copyFailures.length === 0) warn('No PDF has a finding or a doubt, so none was marked up.');
  const failures = copyFailures.filter((failure) => failure !== undefined);
  for (const failure of failures.sort()) warn(failure);
  return failures.length > 0 ? EXIT.failure : exitCodeFor(statuses, partial, filings);
}
