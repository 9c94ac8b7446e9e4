import type { Passage } from './blocks.js';
import { lastIndexAtMost } from './search.js';

export const EMPTY_PASSAGE: Passage = { text: '', placeOf: () => ({}) };

/** One passage from several, each character keeping its address. */
export function joinPassages(passages: readonly Passage[], separator: string): Passage {
  let length = 0;
  const starts = passages.map(({ text }) => {
    const start = length;
    length += text.length + separator.length;
    return start;
  });
  return {
    text: passages.map(({ text }) => text).join(separator),
    placeOf(start, end) {
      const index = Math.max(0, lastIndexAtMost(starts, start));
      const offset = starts[index] ?? 0;
      return passages[index]?.placeOf(start - offset, end - offset) ?? {};
    },
  };
}

export function slicePassage(passage: Passage, from: number, to: number): Passage {
  return { text: passage.text.slice(from, to), placeOf: (start, end) => passage.placeOf(from + start, from + end) };
}

/** The stretches between the occurrences of a character. */
export function splitPassage(passage: Passage, separator: string): Passage[] {
  let start = 0;
  return passage.text.split(separator).map(({ length }) => {
    const part = slicePassage(passage, start, start + length);
    start += length + separator.length;
    return part;
  });
}
