/** Has zlib unpack a PDF's streams, which pdf.js does in JavaScript. */
import { inflateRawSync, inflateSync } from 'node:zlib';

interface FlateStream {
  /** The packed bytes, read as far as the end of their header. */
  str: { pos: number; getBytes(): Uint8Array };
  bufferLength: number;
  eof: boolean;
  ensureBuffer(length: number): Uint8Array;
  readBlock(): void;
}

export interface StreamInternals {
  FlateStream: { prototype: FlateStream };
}

/** A larger stream is left to pdf.js, which unpacks only as much as is read. */
const MAX_UNPACKED_BYTES = 2 ** 24;

const ZLIB_HEADER = Uint8Array.of(0x78, 0x9c);

const corruptStreams = new WeakSet<object>();

/** Known once its first byte has been read. */
export const isCorrupt = (stream: object): boolean => corruptStreams.has(stream);

/** Holds the bytes to their checksum, unless the writer left it out. */
function unpacked(packed: Uint8Array): Uint8Array {
  const limit = { maxOutputLength: MAX_UNPACKED_BYTES };
  try {
    return inflateSync(Buffer.concat([ZLIB_HEADER, packed]), limit);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'Z_BUF_ERROR') throw error;
    return inflateRawSync(packed, limit);
  }
}

function unpackWhole(stream: FlateStream): boolean {
  const { pos } = stream.str;
  try {
    const bytes = unpacked(stream.str.getBytes());
    stream.ensureBuffer(bytes.length).set(bytes);
    stream.bufferLength = bytes.length;
    stream.eof = true;
    return true;
  } catch (error) {
    if (!(error instanceof RangeError)) corruptStreams.add(stream);
    // pdf.js makes what it can of a damaged stream.
    stream.str.pos = pos;
    return false;
  }
}

export function inflateNatively({ FlateStream }: StreamInternals): void {
  const { readBlock } = FlateStream.prototype;
  const tried = new WeakSet<FlateStream>();
  FlateStream.prototype.readBlock = function () {
    const isFirstBlock = !tried.has(this);
    tried.add(this);
    if (!(isFirstBlock && unpackWhole(this))) readBlock.call(this);
  };
}
