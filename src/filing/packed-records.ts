/** An exhibit's records wait, compressed, until its whole archive is read: a conflict has them verified again. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Extraction } from '../model/records.js';

export const packRecords = (extraction: Extraction): Uint8Array =>
  deflateSync(strToU8(JSON.stringify(extraction)), { level: 1 });

export const unpackRecords = (packed: Uint8Array): Extraction => JSON.parse(strFromU8(inflateSync(packed)));
