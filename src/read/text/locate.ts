import { lastIndexAtMost } from '../../model/search.js';

/** Finds an offset of the original text as a 1-based line and column. */
export type Locate = (offset: number) => { line: number; column: number };

export function locatorFor(text: string): Locate {
  const lineStarts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lineStarts.push(end + 1);
  return (offset) => {
    const index = lastIndexAtMost(lineStarts, offset);
    return { line: index + 1, column: offset - (lineStarts[index] ?? 0) + 1 };
  };
}
