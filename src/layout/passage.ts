/** Lines of words → a string whose every character has an address. */
import type { Passage } from '../model/blocks.js';
import { exponentMarks } from '../model/exponents.js';
import { lastIndexAtMost } from '../model/search.js';
import type { Place } from '../model/page.js';
import { placeOfParts, type WordPart } from './places.js';
import type { Token } from './types.js';

/** The marks round the raised words that start at `index`. */
function marksAround(line: Token[], index: number): [opening: string, closing: string] {
  let raised = '';
  for (let next = index; line[next]?.raised; next++) raised += line[next]?.word.text;
  return exponentMarks(raised);
}

/** `onWord` is told where in the text each word starts. */
function joinWords(lines: Token[][], onWord?: (token: Token, start: number) => void): string {
  let text = '';
  lines.forEach((line, lineIndex) => {
    if (lineIndex > 0) text += '\n';
    let closing = '';
    line.forEach((token, index) => {
      if (index > 0) text += token.before;
      if (token.raised && (index === 0 || !line[index - 1]?.raised)) {
        const marks = marksAround(line, index);
        text += marks[0];
        closing = marks[1];
      }
      onWord?.(token, text.length);
      text += token.word.text;
      if (token.raised && !line[index + 1]?.raised) text += closing;
    });
  });
  return text;
}

export function textOf(lines: Token[][]): string {
  return joinWords(lines);
}

interface WordIndex {
  tokens: Token[];
  /** Where each stands in the text. */
  starts: number[];
}

function indexWords(lines: Token[][]): WordIndex {
  const index: WordIndex = { tokens: [], starts: [] };
  joinWords(lines, (token, start) => {
    index.tokens.push(token);
    index.starts.push(start);
  });
  return index;
}

function placeOfStretch({ tokens, starts }: WordIndex, start: number, end: number): Place {
  const first = Math.max(lastIndexAtMost(starts, start), 0);
  const last = Math.max(lastIndexAtMost(starts, end - 1), first);
  const parts = tokens.slice(first, last + 1).map(({ word, page }, step): WordPart => {
    const within = (offset: number): number =>
      Math.min(Math.max(offset - (starts[first + step] ?? 0), 0), word.text.length);
    return { word, page, start: within(start), end: within(end) };
  });
  const covered = parts.filter((part) => part.end > part.start);
  return placeOfParts(covered.length > 0 ? covered : parts);
}

export function passageOf(lines: Token[][]): Passage {
  // Most passages are never asked for a place.
  let index: WordIndex | undefined;
  return { text: textOf(lines), placeOf: (start, end) => placeOfStretch((index ??= indexWords(lines)), start, end) };
}
