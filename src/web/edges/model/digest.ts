/** The browser's own digest is asynchronous, and is missing on a page served without TLS. */
import { sha256 as digestOf } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { toBase64 } from '../../../model/bytes.js';
import type * as Edge from '../../../model/digest.js';

export const sha256: typeof Edge.sha256 = (content, encoding = 'hex') => {
  const digest = digestOf(typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return encoding === 'hex' ? bytesToHex(digest) : toBase64(digest);
};
