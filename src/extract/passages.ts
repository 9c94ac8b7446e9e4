import type { Passage } from '../model/blocks.js';
import { lastIndexAtMost } from '../model/search.js';

/** One passage from several, each character keeping its address. */
export function joinPassages(passages: readonly Passage[], separator: string): Passage {
  let length = 0;
  const starts = passages.map(
    ({ text }) => (length += text.length + separator.length) - text.length - separator.length,
  );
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

/** The same passage with some stretches blanked out, so that every offset still holds. */
export function withoutStretches(passage: Passage, stretches: readonly { start: number; end: number }[]): Passage {
  const kept = stretches.map(
    ({ start, end }, index) =>
      passage.text.slice(stretches[index - 1]?.end ?? 0, start) + ';'.padEnd(end - start, '\n'),
  );
  return { ...passage, text: kept.join('') + passage.text.slice(stretches.at(-1)?.end ?? 0) };
}

export const EMPTY_PASSAGE: Passage = { text: '', placeOf: () => ({}) };
