/** pako is a port of zlib, so it calls the same streams damaged as Node does. */
import { Inflate, Z_BUF_ERROR } from 'pako';
import type * as Edge from '../../../../../read/pdf/edge/zlib.js';

const HEADER_BYTES = 2;

function unpack(packed: Uint8Array, maxBytes: number, raw: boolean): Inflate {
  const inflater = new Inflate({ raw });
  let sizeBytes = 0;
  inflater.onData = (chunk) => {
    sizeBytes += chunk.length;
    if (sizeBytes > maxBytes) throw new RangeError(`The stream unpacks to more than ${maxBytes} bytes.`);
    inflater.chunks.push(chunk);
  };
  inflater.push(packed, true);
  return inflater;
}

export const inflate: typeof Edge.inflate = (packed, maxBytes) => {
  const checked = unpack(packed, maxBytes, false);
  const lacksChecksum = checked.err === Z_BUF_ERROR;
  const { err, msg, result } = lacksChecksum ? unpack(packed.subarray(HEADER_BYTES), maxBytes, true) : checked;
  if (err) throw new Error(msg);
  return result;
};
