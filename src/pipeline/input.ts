/** Gets a document's bytes from a file, a stream or memory, within the size limit. */
import { lstatSync, readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { UnreadableError } from '../model/errors.js';
import { errorCode } from './failure.js';

export interface Input {
  /** The file to read; with `bytes`, only the name under which the document is reported. */
  path: string;
  bytes?: Uint8Array;
}

export const BYTES_PER_MB = 2 ** 20;

/** A `.json` file is taken as channel records. */
export function holdsRecords(path: string): boolean {
  return extname(path).toLowerCase() === '.json';
}

function checkSize(sizeBytes: number, maxSizeMb: number): void {
  if (sizeBytes <= maxSizeMb * BYTES_PER_MB) return;
  throw new UnreadableError(
    `The file is larger than the limit of ${maxSizeMb} MB. Save the exhibit's pages on their own, or raise --max-size-mb.`,
  );
}

function readRegularFile(path: string, maxSizeMb: number): Uint8Array {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new UnreadableError('It is a folder. Name a file inside it.');
  // Reading a pipe or a device can block in a way that no time limit ends.
  if (!stats.isFile()) throw new UnreadableError('It is a pipe or a device, not a file. Pipe it into "rfaudit -".');
  checkSize(stats.size, maxSizeMb);
  return readFileSync(path);
}

export function loadBytes({ path, bytes }: Input, maxSizeMb: number): Uint8Array {
  if (bytes) {
    checkSize(bytes.length, maxSizeMb);
    return bytes;
  }
  try {
    return readRegularFile(path, maxSizeMb);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || !lstatSync(path, { throwIfNoEntry: false })) throw error;
    throw new UnreadableError('It is a broken link: its target is missing. Restore the target, or remove the link.');
  }
}

/** Whether it can be read, is no PDF whatever its name, and is no longer than `maxBytes`. */
export function isTextWithin(input: Input, maxBytes: number): boolean {
  try {
    return !Buffer.from(loadBytes(input, maxBytes / BYTES_PER_MB)).includes('%PDF');
  } catch {
    return false;
  }
}

/** Stops just past the size limit, so that an endless stream is refused like a large file. */
export async function readStream(stream: AsyncIterable<Uint8Array>, maxSizeMb: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    sizeBytes += chunk.length;
    if (sizeBytes > maxSizeMb * BYTES_PER_MB) break;
  }
  return Buffer.concat(chunks);
}
