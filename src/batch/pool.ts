/** Runs documents on worker threads, and stops any that passes its time or memory limit. */
import type { Tinypool } from 'tinypool';
import { UnreadableError } from '../model/errors.js';
import type { AuditOptions } from '../model/options.js';
import { errorCode, outOfTime } from '../pipeline/failure.js';
import { BYTES_PER_MB } from '../pipeline/input.js';
import { DEFAULT_WORKER_LIMITS, type WorkerLimits } from './options.js';
import { startThreads, WORKER_MODULE } from './threads.js';
import type { Reply, Request, Task, TaskInput, TaskValue } from './worker.js';

const WATCH_INTERVAL_MS = 100;
const MS_PER_SECOND = 1000;

/** The process grew too much while several documents were being read, so none can be blamed yet. */
const CROWDED = Symbol('crowded');

export class WorkerPool {
  readonly #options: AuditOptions & WorkerLimits;
  readonly #workerModule: string;
  readonly #size: number;
  readonly #running = new Set<AbortController>();
  #threads: Promise<Tinypool> | undefined;
  #soloRuns: Promise<unknown> | undefined;
  #isClosed = false;

  constructor(size: number, options: AuditOptions & Partial<WorkerLimits>, workerModule = WORKER_MODULE) {
    this.#options = { ...DEFAULT_WORKER_LIMITS, ...options };
    this.#size = size;
    this.#workerModule = workerModule;
  }

  /** The clock starts at once, so keep no more calls open than the pool's size. Throws where the file is unreadable. */
  async run<Name extends Task>(task: Name, input: TaskInput<Name>): Promise<TaskValue<Name>> {
    while (this.#soloRuns) await this.#soloRuns;
    try {
      return await this.#attempt(task, input);
    } catch (error) {
      if (error !== CROWDED) throw error;
      return this.#runSolo(() => this.#attempt(task, input));
    }
  }

  /** Ends the threads. Open calls reject. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await (await this.#threads)?.destroy();
  }

  async #attempt<Name extends Task>(task: Name, input: TaskInput<Name>): Promise<TaskValue<Name>> {
    if (!this.#isClosed) this.#threads ??= startThreads(this.#size, this.#options.maxMemoryMb);
    const threads = await this.#threads;
    if (!threads || this.#isClosed) throw new Error('The pool is closed.');
    const controller = new AbortController();
    const { signal } = controller;
    const watch = this.#watch(controller);
    this.#running.add(controller);
    try {
      const request: Request<Name> = { task, input, options: this.#options };
      const reply: Reply<Name> = await threads.run(request, { filename: this.#workerModule, signal });
      if ('failure' in reply) throw new UnreadableError(reply.failure);
      return reply.value;
    } catch (error) {
      if (signal.aborted) throw signal.reason;
      throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? this.#outOfMemory() : error;
    } finally {
      clearInterval(watch);
      this.#running.delete(controller);
    }
  }

  /** A thread's heap limit doesn't cover buffers, such as a stream that unpacks to gigabytes; the process's size does. */
  #watch(controller: AbortController): NodeJS.Timeout {
    const { maxSeconds, maxMemoryMb } = this.#options;
    const deadlineMs = performance.now() + maxSeconds * MS_PER_SECOND;
    let lowestMb = residentMb();
    let mostRunning = 1;
    return setInterval(() => {
      const nowMb = residentMb();
      lowestMb = Math.min(lowestMb, nowMb);
      mostRunning = Math.max(mostRunning, this.#running.size);
      if (performance.now() > deadlineMs) controller.abort(outOfTime(maxSeconds));
      else if (nowMb - lowestMb > maxMemoryMb * mostRunning)
        this.#stopAll(mostRunning > 1 ? CROWDED : this.#outOfMemory());
    }, WATCH_INTERVAL_MS);
  }

  #stopAll(reason: unknown): void {
    for (const controller of this.#running) controller.abort(reason);
  }

  /** Solo runs go one after another, and hold back all other work. */
  #runSolo<Value>(attempt: () => Promise<Value>): Promise<Value> {
    const run = Promise.resolve(this.#soloRuns).then(attempt);
    const settled = Promise.allSettled([run]).then(() => {
      if (this.#soloRuns === settled) this.#soloRuns = undefined;
    });
    this.#soloRuns = settled;
    return run;
  }

  #outOfMemory(): UnreadableError {
    return new UnreadableError(
      `Reading it needed more than the limit of ${this.#options.maxMemoryMb} MB of memory. The file may be damaged; if it opens in a viewer, raise --max-memory-mb.`,
    );
  }
}

function residentMb(): number {
  return process.memoryUsage.rss() / BYTES_PER_MB;
}
