/** Lines of words → a string whose every character has an address. */
import type { Passage } from '../model/blocks.js';
import { exponentMarks } from '../model/exponents.js';
import { lastIndexAtMost } from '../model/search.js';
import { runsOf } from '../model/lists.js';
import { placeOfParts, type WordPart } from './places.js';
import type { Token } from './types.js';

function marksAround(run: Token[]): [opening: string, closing: string] {
  return run[0]?.raised ? exponentMarks(run.map((token) => token.word.text).join('')) : ['', ''];
}

/** The text, and where in it each word starts. */
function join(lines: Token[][]): { text: string; starts: number[] } {
  let text = '';
  const starts: number[] = [];
  lines.forEach((line, lineIndex) => {
    if (lineIndex > 0) text += '\n';
    for (const run of runsOf(line, (previous, token) => previous.raised && token.raised)) {
      const [opening, closing] = marksAround(run);
      text += (run[0] === line[0] ? '' : run[0].before) + opening;
      for (const token of run) {
        if (token !== run[0]) text += token.before;
        starts.push(text.length);
        text += token.word.text;
      }
      text += closing;
    }
  });
  return { text, starts };
}

export function textOf(lines: Token[][]): string {
  return join(lines).text;
}

export function passageOf(lines: Token[][]): Passage {
  const { text, starts } = join(lines);
  const tokens = lines.flat();

  function partAt(index: number, start: number, end: number): WordPart[] {
    const token = tokens[index];
    if (!token) return [];
    const within = (offset: number): number =>
      Math.min(Math.max(offset - (starts[index] ?? 0), 0), token.word.text.length);
    return [{ word: token.word, page: token.page, start: within(start), end: within(end) }];
  }

  return {
    text,
    placeOf(start, end) {
      const first = Math.max(lastIndexAtMost(starts, start), 0);
      const last = Math.max(lastIndexAtMost(starts, end - 1), first);
      const parts = tokens.slice(first, last + 1).flatMap((_, step) => partAt(first + step, start, end));
      const covered = parts.filter((part) => part.end > part.start);
      return placeOfParts(covered.length > 0 ? covered : parts);
    },
  };
}
