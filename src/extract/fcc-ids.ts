import type { Passage } from '../model/blocks.js';
import type { Printed } from '../model/records.js';

const LABEL = String.raw`FCC[ -]?ID(?:entifier)?(?: No\.?| number)?`;
const LEADER = String.raw`[\s:.#]{0,80}`;
const FCC_ID = new RegExp(String.raw`${LABEL}${LEADER}([A-Z\d][A-Z\d-]{3,30})(?![A-Z\d])`, 'gid');

/** Each FCC ID once, where it is first printed. */
export function fccIdsIn(passage: Passage): Printed[] {
  const found = new Map<string, Printed>();
  for (const { 1: printed = '', indices } of passage.text.matchAll(FCC_ID)) {
    const text = printed.toUpperCase();
    const isWord = !/\d/.test(printed) && (printed !== text || printed.length < 6);
    if (!isWord && !found.has(text)) found.set(text, { text, ...passage.placeOf(...(indices?.[1] ?? [0, 0])) });
  }
  return [...found.values()];
}
