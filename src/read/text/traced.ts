/** Text that remembers where each of its characters came from, through any number of rewrites. */
import { range } from '../../model/lists.js';

export interface Traced {
  text: string;
  /** For each UTF-16 unit of `text`, its offset in the original. */
  offsets: number[];
}

/** A plain string is new text, which takes the place of whatever it replaces. */
export type Piece = Traced | string;

/** Gives a group of the match, or with 0 the whole of it. */
export type Groups = (group: number) => Traced;

export function trace(text: string): Traced {
  return { text, offsets: range(0, text.length - 1) };
}

export function slice({ text, offsets }: Traced, start: number, end?: number): Traced {
  return { text: text.slice(start, end), offsets: offsets.slice(start, end) };
}

function append(target: Traced, piece: Piece, offsetOfNewText: number): void {
  if (typeof piece === 'string') {
    target.text += piece;
    for (let count = piece.length; count > 0; count--) target.offsets.push(offsetOfNewText);
  } else {
    target.text += piece.text;
    for (const offset of piece.offsets) target.offsets.push(offset);
  }
}

/** Needs the pattern's `d` flag for any group but 0. */
export function groupsOf(source: Traced, match: RegExpExecArray): Groups {
  return (group) => {
    const [start, end] =
      group === 0 ? [match.index, match.index + match[0].length] : (match.indices?.[group] ?? [0, 0]);
    return slice(source, start, end);
  };
}

/** Like `String.replace` with a global pattern. */
export function rewrite(source: Traced, pattern: RegExp, replace: (groups: Groups) => Piece[]): Traced {
  if (source.text.search(pattern) < 0) return source;
  const result: Traced = { text: '', offsets: [] };
  let copiedTo = 0;
  for (const match of source.text.matchAll(pattern)) {
    append(result, slice(source, copiedTo, match.index), 0);
    for (const piece of replace(groupsOf(source, match))) append(result, piece, source.offsets[match.index] ?? 0);
    copiedTo = match.index + match[0].length;
  }
  if (copiedTo === 0) return source;
  append(result, slice(source, copiedTo), 0);
  return result;
}

export type Rewrite = [pattern: RegExp, replace: (groups: Groups) => Piece[]];

export function rewriteAll(source: Traced, rewrites: Rewrite[]): Traced {
  return rewrites.reduce((text, [pattern, replace]) => rewrite(text, pattern, replace), source);
}
