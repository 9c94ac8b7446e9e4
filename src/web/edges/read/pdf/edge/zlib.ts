/** pako is a port of zlib, so it calls the same streams damaged as Node does. */
import { constants, Inflate } from 'pako';
import { joinBytes } from '../../../../../model/bytes.js';
import type * as Edge from '../../../../../read/pdf/edge/zlib.js';

const HEADER_BYTES = 2;

function unpack(packed: Uint8Array, maxBytes: number, raw: boolean): { inflater: Inflate; chunks: Uint8Array[] } {
  const inflater = new Inflate({ raw, windowBits: 15 });
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  inflater.onData = (chunk) => {
    sizeBytes += chunk.byteLength;
    if (sizeBytes > maxBytes) throw new RangeError(`The stream unpacks to more than ${maxBytes} bytes.`);
    chunks.push(chunk as Uint8Array);
  };
  inflater.push(packed, true);
  return { inflater, chunks };
}

export const inflate: typeof Edge.inflate = (packed, maxBytes) => {
  const checked = unpack(packed, maxBytes, false);
  const lacksChecksum = checked.inflater.err === constants.Z_BUF_ERROR;
  const { inflater, chunks } = lacksChecksum ? unpack(packed.subarray(HEADER_BYTES), maxBytes, true) : checked;
  if (inflater.err) throw new Error(inflater.msg);
  return joinBytes(chunks);
};
