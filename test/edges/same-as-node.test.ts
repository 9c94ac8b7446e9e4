import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sha256 } from '../../src/model/digest.js';
import { inflate } from '../../src/read/pdf/edge/zlib.js';
import { sha256 as sha256InBrowser } from '../../src/web/edges/model/digest.js';
import { inflate as inflateInBrowser } from '../../src/web/edges/read/pdf/edge/zlib.js';

const SEEDED = { seed: 1, numRuns: 300 };

test('the digest is the same in both editions', () => {
  const content = fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array());
  fc.assert(
    fc.property(content, fc.constantFrom('hex' as const, 'base64' as const), (each, encoding) => {
      expect(sha256InBrowser(each, encoding)).toBe(sha256(each, encoding));
    }),
    SEEDED,
  );
});

function outcomeOf(unpack: typeof inflate, packed: Uint8Array, maxBytes: number) {
  try {
    return Buffer.from(unpack(packed, maxBytes)).toString('latin1');
  } catch (error) {
    return (error as Error).name === 'RangeError' ? 'too large' : 'damaged';
  }
}

test('both editions unpack a stream alike, whether whole, cut short, corrupt or too large', () => {
  const harm = fc.oneof(
    fc.record({ cutBytes: fc.constantFrom(0, 2, 4, 9), flippedAt: fc.option(fc.nat(), { freq: 2 }) }),
    fc.constant({ cutBytes: 0, flippedAt: null, maxBytes: 20 }),
  );
  const seen = new Set<string>();
  fc.assert(
    fc.property(fc.lorem({ maxCount: 200 }), harm, (text, { cutBytes, flippedAt, maxBytes = 1e6 }) => {
      const whole = deflateSync(text);
      const packed = whole.subarray(0, whole.length - cutBytes);
      if (flippedAt !== null) packed[flippedAt % packed.length]! ^= 0x10;
      const outcome = outcomeOf(inflateInBrowser, packed, maxBytes);
      expect(outcome).toBe(outcomeOf(inflate, packed, maxBytes));
      seen.add(outcome === text ? 'whole' : outcome);
    }),
    SEEDED,
  );
  expect([...seen]).toEqual(expect.arrayContaining(['whole', 'damaged', 'too large']));
});
