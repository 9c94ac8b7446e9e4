import { inertLine } from '../report/controls.js';

/** A command that can't be carried out as typed. The message says what to change. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Says one line on standard error, which never holds results. */
export function warn(message: string): void {
  process.stderr.write(`rfaudit: ${inertLine(message)}\n`);
}
