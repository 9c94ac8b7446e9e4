/** The screen that shows a long job, and lets the user stop it. */
import { escapeControls } from '../../report/controls.js';
import { formatCount } from '../../report/wording.js';
import { element, onClick } from './dom.js';
import { sayFailure, showScreen } from './screens.js';

/** A job that ends sooner than this would only make the screen flash. */
const SHOWN_AFTER_MS = 150;

const screen = element('#working');
const bar = element<HTMLProgressElement>('progress', screen);
const list = element('ul', screen);

export interface FileAtWork {
  /** Aborts when the user skips this file or cancels the job. */
  signal: AbortSignal;
  showStep(step: string): void;
}

/** One job runs at a time: starting another cancels it. */
export class Job {
  static #latest: Job | undefined;
  readonly #controller = new AbortController();
  readonly #timer = setTimeout(() => showScreen('working'), SHOWN_AFTER_MS);
  #doneCount = 0;
  #total = 0;

  constructor(title: string) {
    Job.abandon();
    Job.#latest = this;
    list.replaceChildren();
    this.begin(title);
  }

  /** Stops the job, which then gives what it has finished. */
  static cancel(): void {
    if (Job.#latest) Job.#latest.#controller.abort();
  }

  /** Stops the job, whose outcome is no longer wanted. */
  static abandon(): void {
    Job.cancel();
    Job.#latest?.end();
    Job.#latest = undefined;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isWanted(): boolean {
    return Job.#latest === this;
  }

  /** Starts a part of the job, of `total` files. */
  begin(title: string, total = 0): void {
    if (Job.#latest !== this) return;
    element('h1', screen).textContent = escapeControls(title);
    [this.#doneCount, this.#total] = [0, total];
    this.#showCount();
  }

  /** Lists the file for as long as the work on it lasts. */
  async onFile<Value>(path: string, work: (file: FileAtWork) => Promise<Value>): Promise<Value> {
    const row = document.importNode(element('li', element<HTMLTemplateElement>('#file-at-work').content), true);
    const [skipped, skipButton] = [new AbortController(), element('button', row)];
    element('.name', row).textContent = escapeControls(path);
    skipButton.hidden = this.#total < 2;
    skipButton.ariaLabel = `Skip ${path}`;
    skipButton.addEventListener('click', () => skipped.abort());
    list.append(row);
    try {
      return await work({
        signal: AbortSignal.any([this.signal, skipped.signal]),
        showStep: (step) => (element('.step', row).textContent = step),
      });
    } finally {
      row.remove();
      this.#doneCount++;
      if (this.isWanted) this.#showCount();
    }
  }

  end(): void {
    clearTimeout(this.#timer);
  }

  #showCount(): void {
    const [done, total] = [this.#doneCount, this.#total];
    if (total > 1) bar.value = done / total;
    else bar.removeAttribute('value');
    element('[role=status]', screen).textContent =
      total > 1 ? `${formatCount(done)} of ${formatCount(total)} done` : '';
  }
}

let afterJob = (): void => undefined;

/** `action` takes the screen back once a job has ended, however it did. */
export function afterEachJob(action: () => void): void {
  afterJob = action;
}

/** Never rejects: a failure is said on the page. */
export async function runJob(title: string, work: (job: Job) => Promise<void>): Promise<void> {
  const job = new Job(title);
  try {
    await work(job);
  } catch (error) {
    if (!job.signal.aborted) sayFailure(error);
  }
  job.end();
  if (job.isWanted) afterJob();
}

onClick('#cancel', () => Job.cancel());
