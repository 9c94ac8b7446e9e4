/** Writes results, one at a time, in the chosen format and as HTML. */
import type { DocumentResult, Status } from '../model/result.js';
import { FORMATTERS } from '../pipeline/formats.js';
import type { Flags } from './arguments.js';
import { checkOutputFile, openOutputFile, standardOutput } from './destination.js';
import { exitCodeFor } from './exit-code.js';

export interface Publication {
  add(document: DocumentResult): Promise<void>;
  /** Completes every output, and gives the exit code. */
  finish(isPartial: boolean): Promise<number>;
}

/**
 * Refuses unsafe outputs before any work is done. The report's opening is written at once, so that a search of the
 * folder in which it stands already knows it for a report.
 */
export async function startPublication(flags: Flags, named: readonly unknown[]): Promise<Publication> {
  const { format, filesFrom } = flags;
  const output = flags.output === '-' ? undefined : flags.output;
  const inputPaths = [...named, filesFrom].filter((path) => typeof path === 'string');
  if (output !== undefined) checkOutputFile(output, inputPaths);

  const destination = output === undefined ? standardOutput() : await openOutputFile(output);
  const formatter = FORMATTERS[format](destination.textOptions);
  const statuses = new Set<Status>();
  await destination.write(formatter.head());
  return {
    async add(document) {
      statuses.add(document.status);
      await destination.write(formatter.document(document));
    },
    async finish(isPartial) {
      await destination.write(formatter.tail({ partial: isPartial }));
      await destination.close();
      return exitCodeFor(statuses, isPartial);
    },
  };
}
