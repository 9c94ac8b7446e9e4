/** What runs on each of the page's workers. */
import type { WatchedOptions } from '../../pipeline/audit.js';
import { explainFailure } from '../../pipeline/failure.js';
import { lendFiles } from '../edges/pipeline/disk.js';
import type { Reply, Request, Task, TaskInput, TaskValue } from './messages.js';
import { receivePackedFiles } from './packed-files.js';
import { TASKS } from './tasks.js';

function onScanPage(_page: number, doneCount: number, total: number): void {
  self.postMessage({ step: `Reading scanned page ${doneCount + 1} of ${total}` } satisfies Reply<Task>);
}

async function perform<Name extends Task>({ task, input, options, files }: Request<Name>): Promise<Reply<Name>> {
  const tasks = TASKS as {
    [Each in Task]: (input: TaskInput<Each>, options: WatchedOptions) => TaskValue<Each> | Promise<TaskValue<Each>>;
  };
  lendFiles(files);
  try {
    return { value: await tasks[task](input, { ...options, onScanPage }) };
  } catch (error) {
    return { failure: explainFailure(error) };
  }
}

self.addEventListener('message', async ({ data }: MessageEvent<Blob | Request<Task>>) => {
  self.postMessage(data instanceof Blob ? receivePackedFiles(data) : await perform(data));
});
// pdf.js can leave a rejection behind it after a damaged file.
self.addEventListener('unhandledrejection', (event) => event.preventDefault());
