import { auditFiles } from '../../batch/audit-files.js';
import { findFiles } from '../../batch/find-files.js';
import type { Invocation } from '../arguments.js';
import { EXIT } from '../exit-code.js';
import { namedInputs } from '../inputs.js';
import { warn } from '../messages.js';
import { showProgress } from '../progress.js';
import { startPublication } from '../publication.js';

/** Ctrl-C, and what a job scheduler sends. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** npm and npx pass Ctrl-C on, so one key press can arrive twice. */
const ECHO_MS = 1000;

/** Aborts at the first request to stop. A later request ends the process at once. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
    setTimeout(() => STOP_SIGNALS.forEach((name) => process.off(name, stop)), ECHO_MS).unref();
  };
  for (const name of STOP_SIGNALS) process.on(name, stop);
  return controller.signal;
}

export async function run({ operands, flags }: Invocation): Promise<number> {
  const named = await namedInputs(operands, flags);
  const signal = stopSignal();
  const publication = await startPublication(flags, named);
  const files = findFiles(named);
  if (files.length === 0) warn('No .pdf, .txt or .md file was found.');

  const progress = showProgress('Auditing', files.length);
  let finishedCount = 0;
  try {
    for await (const document of auditFiles(files, { ...flags, signal }, progress.advance)) {
      finishedCount++;
      if (process.stdout.isTTY && flags.output === undefined) progress.erase();
      await publication.add(document);
    }
  } finally {
    progress.stop();
  }

  const isPartial = finishedCount < files.length;
  const exitCode = await publication.finish(isPartial);
  if (isPartial) warn(`Interrupted: the report holds ${finishedCount} of ${files.length} documents.`);
  return isPartial ? EXIT.interrupted : exitCode;
}
