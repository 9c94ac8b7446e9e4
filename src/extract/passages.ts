import type { Passage } from '../model/blocks.js';
import { slicePassage } from '../model/passages.js';

/** A part of another passage. */
interface Excerpt extends Passage {
  whole?: Passage;
  offset?: number;
}

/** The passage that an excerpt was cut from, and where in it the excerpt starts. */
export function originOf(passage: Excerpt): [whole: Passage, offset: number] {
  return [passage.whole ?? passage, passage.offset ?? 0];
}

export function excerptOf(passage: Passage, from: number, to: number): Excerpt {
  const [whole, offset] = originOf(passage);
  return {
    ...slicePassage(passage, from, to),
    whole,
    offset: offset + from,
  };
}

/** The same passage with some stretches blanked out, so that every offset still holds. */
export function withoutStretches(passage: Passage, stretches: readonly { start: number; end: number }[]): Excerpt {
  const kept = stretches.map(
    ({ start, end }, index) =>
      passage.text.slice(stretches[index - 1]?.end ?? 0, start) + ';'.padEnd(end - start, '\n'),
  );
  return { ...excerptOf(passage, 0, 0), text: kept.join('') + passage.text.slice(stretches.at(-1)?.end ?? 0) };
}
