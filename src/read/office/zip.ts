/**
 * Unpacks single files of a zip archive. fflate's own `unzipSync` trusts the sizes that an archive states and skips its
 * checksums, so the directory is read here, and fflate only inflates.
 */
import { Inflate } from 'fflate';
import { joinBytes } from '../../model/bytes.js';
import { UnreadableError } from '../../model/errors.js';
import { damaged, truncated } from '../refusals.js';

export interface ZipEntry {
  name: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  packedBytes: number;
  unpackedBytes: number;
  headerAt: number;
}

/** The byte offsets of the fields that are used, by the record that holds them. */
const END = { signature: 0x06054b50, directoryAt: 16, length: 22, maxCommentLength: 0xffff };
const ZIP64_LOCATOR = { endAt: 8, length: 20 };
const ZIP64_END = { directoryAt: 48 };
const ENTRY = {
  signature: 0x02014b50,
  flags: 8,
  method: 10,
  checksum: 16,
  packedBytes: 20,
  unpackedBytes: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  headerAt: 42,
  length: 46,
};
const HEADER = { nameLength: 26, extraLength: 28, length: 30 };
const EXTRA = { zip64Id: 1, size: 2, length: 4 };
/** In place of a number that is given in 64 bits elsewhere. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** Inflates to 16 MB at most, so that a false size is noticed early. */
const CHUNK_BYTES = 16_384;

const CRC_POLYNOMIAL = 0xedb88320;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0);
  return ~crc >>> 0;
}

export class Zip {
  readonly entries: ZipEntry[] = [];
  private readonly view: DataView;

  /** Throws `UnreadableError`. */
  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    try {
      for (let at = this.findDirectory(); this.uint32(at) === ENTRY.signature;) at = this.readEntry(at);
    } catch (error) {
      throw error instanceof UnreadableError ? error : damaged('its list of contents is broken');
    }
    if (this.entries.length === 0) throw damaged('its list of contents is empty');
  }

  /** Gives no more than the entry's stated size. Throws `UnreadableError`. */
  unpack(entry: ZipEntry): Uint8Array {
    const content = this.tryToUnpack(entry);
    if (!content || crc32(content) !== entry.checksum) throw damaged(`its part ${entry.name} is corrupt`);
    return content;
  }

  private tryToUnpack({ headerAt, method, packedBytes, unpackedBytes }: ZipEntry): Uint8Array | undefined {
    try {
      const extras = this.uint16(headerAt + HEADER.nameLength) + this.uint16(headerAt + HEADER.extraLength);
      const start = headerAt + HEADER.length + extras;
      const packed = this.bytes.subarray(start, start + packedBytes);
      if (method === STORED) return packed.subarray(0, unpackedBytes);
      const chunks: Uint8Array[] = [];
      let length = 0;
      const inflate = new Inflate((chunk) => {
        chunks.push(chunk);
        length += chunk.length;
      });
      for (let at = 0; at < packed.length && length <= unpackedBytes; at += CHUNK_BYTES) {
        inflate.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
      }
      return length === unpackedBytes ? joinBytes(chunks) : undefined;
    } catch {
      return undefined;
    }
  }

  private findDirectory(): number {
    const latest = this.bytes.length - END.length;
    for (let at = latest; at >= Math.max(latest - END.maxCommentLength, 0); at--) {
      if (this.uint32(at) !== END.signature) continue;
      const directoryAt = this.uint32(at + END.directoryAt);
      if (directoryAt !== SEE_ZIP64) return directoryAt;
      return this.uint64(this.uint64(at - ZIP64_LOCATOR.length + ZIP64_LOCATOR.endAt) + ZIP64_END.directoryAt);
    }
    throw truncated();
  }

  /** Returns where the next one starts. */
  private readEntry(at: number): number {
    const extraAt = at + ENTRY.length + this.uint16(at + ENTRY.nameLength);
    const extraEnd = extraAt + this.uint16(at + ENTRY.extraLength);
    let wideAt = extraAt;
    while (wideAt + EXTRA.length <= extraEnd && this.uint16(wideAt) !== EXTRA.zip64Id) {
      wideAt += EXTRA.length + this.uint16(wideAt + EXTRA.size);
    }
    wideAt += EXTRA.length;
    const wideNumber = (field: number): number => {
      if (this.uint32(at + field) !== SEE_ZIP64) return this.uint32(at + field);
      wideAt += BigUint64Array.BYTES_PER_ELEMENT;
      return this.uint64(wideAt - BigUint64Array.BYTES_PER_ELEMENT);
    };
    this.entries.push({
      name: new TextDecoder().decode(this.bytes.subarray(at + ENTRY.length, extraAt)),
      isEncrypted: (this.uint16(at + ENTRY.flags) & 1) === 1,
      method: this.uint16(at + ENTRY.method),
      checksum: this.uint32(at + ENTRY.checksum),
      // In the order of their 64-bit forms.
      unpackedBytes: wideNumber(ENTRY.unpackedBytes),
      packedBytes: wideNumber(ENTRY.packedBytes),
      headerAt: wideNumber(ENTRY.headerAt),
    });
    return extraEnd + this.uint16(at + ENTRY.commentLength);
  }

  private uint16(at: number): number {
    return this.view.getUint16(at, true);
  }

  private uint32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private uint64(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}
