/** Runs tasks on workers, and stops any that passes its time limit or is no longer wanted. */
import { fromLatin1 } from '../../model/bytes.js';
import { UnreadableError } from '../../model/errors.js';
import { outOfTime } from '../../pipeline/failure.js';
import type { Reply, Request, Task, TaskInput, TaskValue } from '../worker/messages.js';
import { element, pageLoaded } from './dom.js';
import type { PageOptions } from './limits.js';

const MS_PER_SECOND = 1000;
/** A longer delay makes a timer fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const MOST_WORKERS = 4;
const CANT_START =
  'This browser could not start rfaudit. Open the page in a recent Chrome, Edge, Firefox or Safari; if you have, get a new copy of the page.';

/** Two at least, so that a file that hangs doesn't hold up the rest. */
export const WORKER_COUNT = Math.max(2, Math.min(navigator.hardwareConcurrency - 1 || 0, MOST_WORKERS));

export interface RunOptions {
  options: PageOptions;
  /** Those that the task reads, by path. */
  files?: ReadonlyMap<string, Blob>;
  signal?: AbortSignal;
  showStep?(step: string): void;
}

async function unpack(): Promise<{ codeUrl: string; packedFiles: Blob }> {
  await pageLoaded;
  const [code, files] = [element('#worker-code'), element('#packed-files')];
  const unzipping = new Blob([fromLatin1(atob(code.textContent))])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'));
  const codeUrl = URL.createObjectURL(new Blob([await new Response(unzipping).blob()], { type: 'text/javascript' }));
  const packedFiles = new Blob([files.textContent]);
  for (const each of [code, files]) each.remove();
  return { codeUrl, packedFiles };
}

let unpacking: ReturnType<typeof unpack> | undefined;
const idleWorkers: Promise<Worker>[] = [];

async function startWorker(): Promise<Worker> {
  const { codeUrl, packedFiles } = await (unpacking ??= unpack());
  const worker = new Worker(codeUrl);
  worker.postMessage(packedFiles);
  return new Promise((resolve, reject) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => reject(new UnreadableError(CANT_START));
  });
}

/** Leaves one worker ready for the next task, and frees the memory of the others. */
export async function keepOneWorker(): Promise<void> {
  for (const spare of idleWorkers.splice(1)) void spare.then((worker) => worker.terminate());
  await (idleWorkers[0] ??= startWorker());
}

/** Throws `UnreadableError` if the task fails or runs out of time, and the signal's reason if that aborts. */
export async function run<Name extends Task>(
  task: Name,
  input: TaskInput<Name>,
  { options, files = new Map(), signal, showStep }: RunOptions,
): Promise<TaskValue<Name>> {
  const worker = await (idleWorkers.pop() ?? startWorker());
  const timeUp = AbortSignal.timeout(Math.min(options.maxSeconds * MS_PER_SECOND, LONGEST_TIMER_MS));
  const listening = new AbortController();
  try {
    const reply = await new Promise<Exclude<Reply<Name>, { step: string }>>((resolve, reject) => {
      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: listening.signal });
      timeUp.addEventListener('abort', () => reject(outOfTime(options.maxSeconds)), { signal: listening.signal });
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) =>
        'step' in data ? showStep?.(data.step) : resolve(data);
      worker.postMessage({ task, input, options, files } satisfies Request<Name>);
    }).catch((error: unknown) => {
      worker.terminate();
      throw error;
    });
    idleWorkers.push(Promise.resolve(worker));
    if ('failure' in reply) throw new UnreadableError(reply.failure);
    return reply.value;
  } finally {
    listening.abort();
  }
}
