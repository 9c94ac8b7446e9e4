import { inflateRawSync, inflateSync } from 'node:zlib';

const HEADER_BYTES = 2;

/**
 * Unpacks a zlib stream, and holds it to its checksum unless the writer left that out.
 * Throws a `RangeError` past `maxBytes`, and another error if the stream is damaged.
 */
export function inflate(packed: Uint8Array, maxBytes: number): Uint8Array {
  const limit = { maxOutputLength: maxBytes };
  try {
    return inflateSync(packed, limit);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
    return inflateRawSync(packed.subarray(HEADER_BYTES), limit);
  }
}
