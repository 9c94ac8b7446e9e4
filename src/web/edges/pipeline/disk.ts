/** A worker's disk is the chosen files that the page lends it for one task. */
import { UnreadableError } from '../../../model/errors.js';
import type * as Edge from '../../../pipeline/disk.js';

const OUT_OF_REACH =
  'The browser could not read the file. It may have been moved, changed or locked since it was chosen. Choose it again.';

let filesByPath: ReadonlyMap<string, Blob> = new Map();

export function lendFiles(files: ReadonlyMap<string, Blob>): void {
  filesByPath = files;
}

export const readRegularFile: typeof Edge.readRegularFile = (path, checkSize) => {
  const file = filesByPath.get(path);
  if (!file) throw new UnreadableError(OUT_OF_REACH);
  checkSize(file.size);
  try {
    return new Uint8Array(new FileReaderSync().readAsArrayBuffer(file));
  } catch (cause) {
    throw new UnreadableError(OUT_OF_REACH, { cause });
  }
};
