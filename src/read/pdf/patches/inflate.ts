/** Has zlib unpack a PDF's streams, which pdf.js does in JavaScript. */
import { inflate } from '../edge/zlib.js';
import { plainBytes } from '../library/bytes.js';

interface FlateStream {
  /** The packed bytes, read as far as the end of their header. */
  str: { pos: number; getBytes(): Uint8Array };
  buffer: Uint8Array;
  bufferLength: number;
  eof: boolean;
  readBlock(): void;
}

export interface StreamInternals {
  FlateStream: { prototype: FlateStream };
}

/** A larger stream is left to pdf.js, which unpacks only as much as is read. */
const MAX_UNPACKED_BYTES = 2 ** 24;

const HEADER_BYTES = 2;

const corruptStreams = new WeakSet<object>();

/** Known once its first byte has been read. A stream of several filters reads from the next, as `str`. */
export function isCorrupt(stream: object): boolean {
  return corruptStreams.has(stream) || ('str' in stream && Boolean(stream.str) && isCorrupt(stream.str as object));
}

function unpackWhole(stream: FlateStream): boolean {
  const { pos } = stream.str;
  try {
    stream.str.pos -= HEADER_BYTES;
    const bytes = inflate(stream.str.getBytes(), MAX_UNPACKED_BYTES);
    stream.buffer = plainBytes(bytes);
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
