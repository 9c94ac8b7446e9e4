import { lstatSync, readFileSync, statSync } from 'node:fs';
import { UnreadableError } from '../model/errors.js';
import { errorCode } from './failure.js';

/** `checkSize` may throw, to refuse the file before it is read. */
export function readRegularFile(path: string, checkSize: (sizeBytes: number) => void): Uint8Array {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new UnreadableError('It is a folder. Name a file inside it.');
    // Reading a pipe or a device can block in a way that no time limit ends.
    if (!stats.isFile()) throw new UnreadableError('It is a pipe or a device, not a file. Pipe it into "rfaudit -".');
    checkSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || !lstatSync(path, { throwIfNoEntry: false })) throw error;
    throw new UnreadableError('It is a broken link: its target is missing. Restore the target, or remove the link.');
  }
}
