/** Gets a document's bytes from a file, a stream or memory, within the size limit. */
import { joinBytes, toLatin1 } from '../model/bytes.js';
import { UnreadableError } from '../model/errors.js';
import { readRegularFile } from './disk.js';

export interface Input {
  /** The file to read; with `bytes`, only the name under which the document is reported. */
  path: string;
  bytes?: Uint8Array;
}

export const BYTES_PER_MB = 2 ** 20;

/** A `.json` file is taken as channel records. */
export function holdsRecords(path: string): boolean {
  return path.toLowerCase().endsWith('.json');
}

function checkSize(sizeBytes: number, maxSizeMb: number): void {
  if (sizeBytes <= maxSizeMb * BYTES_PER_MB) return;
  throw new UnreadableError(
    `The file is larger than the limit of ${maxSizeMb} MB. Save the exhibit's pages on their own, or raise --max-size-mb.`,
  );
}

export function loadBytes({ path, bytes }: Input, maxSizeMb: number): Uint8Array {
  if (!bytes) return readRegularFile(path, (sizeBytes) => checkSize(sizeBytes, maxSizeMb));
  checkSize(bytes.length, maxSizeMb);
  return bytes;
}

/** Whether the bytes begin no PDF or office file. */
export function opensAsText(bytes: Uint8Array): boolean {
  return !/%PDF|^PK/.test(toLatin1(bytes));
}

/** Whether it can be read, is text whatever its name, and is no longer than `maxBytes`. */
export function isTextWithin(input: Input, maxBytes: number): boolean {
  try {
    return opensAsText(loadBytes(input, maxBytes / BYTES_PER_MB));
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
  return joinBytes(chunks);
}
