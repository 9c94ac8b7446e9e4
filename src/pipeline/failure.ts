/** Turns whatever went wrong with a file into its cause and what to do. */
import { UnreadableError } from '../model/errors.js';
import type { DocumentResult } from '../model/result.js';

const NOT_FOUND = 'There is no such file or folder. Check the spelling of the path.';
const NOT_PERMITTED = 'Permission to read it was denied. Ask its owner for access, or audit a copy.';

const SYSTEM_ERRORS: Partial<Record<string, string>> = {
  ENOENT: NOT_FOUND,
  ENOTDIR: NOT_FOUND,
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EBUSY: 'Another program has locked the file. Close it there, and try again.',
  EIO: 'The disk or network drive failed to read it. Check the drive, and try again.',
  ELOOP: 'It is a link that leads back to itself. Name the real file.',
  ENAMETOOLONG: 'The path is too long. Move the file to a shorter path.',
};

/** Node's code for a failure, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

/** The first line of an error's message, without a stack trace. */
export function briefMessage(error: unknown): string {
  const [firstLine = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return firstLine;
}

export function explainFailure(error: unknown): string {
  if (error instanceof UnreadableError) return error.message;
  return (
    SYSTEM_ERRORS[errorCode(error) ?? ''] ??
    `rfaudit failed unexpectedly on this file (${briefMessage(error)}). Review it by hand, and report the fault.`
  );
}

export function outOfTime(maxSeconds: number): UnreadableError {
  return new UnreadableError(
    `Reading it was stopped at the limit of ${maxSeconds} s. The file may be damaged; if it is a long scan, raise --max-seconds.`,
  );
}

export function unreadableResult(path: string, error: unknown): DocumentResult {
  return { path, status: 'unreadable', fccIds: [], records: [], checks: [], notes: [], error: explainFailure(error) };
}
