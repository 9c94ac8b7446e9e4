import type { Passage } from '../model/blocks.js';

/** One passage from several, each character keeping its address. */
export function joinPassages(passages: readonly Passage[], separator: string): Passage {
  let length = 0;
  const starts = passages.map(
    ({ text }) => (length += text.length + separator.length) - text.length - separator.length,
  );
  return {
    text: passages.map(({ text }) => text).join(separator),
    placeOf(start, end) {
      let [low, high] = [0, starts.length - 1];
      while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        [low, high] = (starts[middle] ?? 0) <= start ? [middle, high] : [low, middle - 1];
      }
      const offset = starts[low] ?? 0;
      return passages[low]?.placeOf(start - offset, end - offset) ?? {};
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
