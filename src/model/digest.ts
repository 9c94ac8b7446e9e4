import { createHash } from 'node:crypto';

/** Text is hashed as UTF-8. */
export function sha256(content: Uint8Array | string, encoding: 'hex' | 'base64' = 'hex'): string {
  return createHash('sha256').update(content).digest(encoding);
}
