/** Tells a file that rfaudit wrote from one that it should audit, or must not replace. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { OPENING_BYTES, opensAsOwnReport } from '../report/formats.js';

export { type Format, FORMATTERS } from './formatters.js';

function readOpening(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const opening = new Uint8Array(OPENING_BYTES);
    return opening.subarray(0, readSync(descriptor, opening));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether the path is a file that begins as rfaudit's reports do. */
export function isOwnReport(path: string): boolean {
  try {
    return statSync(path).isFile() && opensAsOwnReport(readOpening(path));
  } catch {
    return false;
  }
}
