import { createHash } from 'node:crypto';

/** Chance that depends on nothing but these words, so that adding a document leaves the others' copies as they were. */
export function seededRandom(...words) {
  let draws = 0;
  const below = (bound) => createHash('sha256').update(`${words} ${draws++}`).digest().readUInt32BE() % bound;
  return { below, pick: (items) => items[below(items.length)] };
}
