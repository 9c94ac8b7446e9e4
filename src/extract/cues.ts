import { type Cue, WORDINGS } from './vocabulary.js';

const SEPARATOR = String.raw`[\s_-]*`;
const LATIN_OR_DIGIT = /[a-z\d]/i;

function patternOf(wording: string): string {
  const words = wording.split(' ').map((word) => {
    if (word === '#') return String.raw`(?:\d(?![\d.])|[AB]\b)`;
    const stem = word.length > 1 ? word.replace(/\*$/, '') : word;
    return stem.replace(/[.*+?^${}()|[\]\\]/g, '\\$&') + (stem === word ? '' : '[a-z]*\\.?');
  });
  const opening = LATIN_OR_DIGIT.test(wording.charAt(0)) ? (/^\d/.test(wording) ? '(?<![\\d.])' : '(?<![a-z])') : '';
  const closing = LATIN_OR_DIGIT.test(wording.slice(-1)) ? '(?![a-z])' : '';
  return opening + words.join(SEPARATOR) + closing;
}

/** Compiles wordings as `vocabulary.ts` describes them. */
export const matcherOf = (wordings: readonly string[]): RegExp => new RegExp(wordings.map(patternOf).join('|'), 'i');

export function matchersOf<Key extends string>(table: Record<Key, readonly string[]>): Record<Key, RegExp> {
  const entries = Object.entries<readonly string[]>(table).map(([key, wordings]) => [key, matcherOf(wordings)]);
  return Object.fromEntries(entries) as Record<Key, RegExp>;
}

export function keysMatching<Key extends string>(matchers: Record<Key, RegExp>, text: string): Key[] {
  return (Object.keys(matchers) as Key[]).filter((key) => matchers[key].test(text));
}

const CUE_MATCHERS = matchersOf(WORDINGS);

/** A narrow column breaks a header inside a word, so a line end is read both as a space and as nothing. */
export function cuesIn(label: string): Set<Cue> {
  const text = label.includes('\n') ? `${label} | ${label.replace(/-?\n(?=[a-z])/g, '')}` : label;
  return new Set(keysMatching(CUE_MATCHERS, text));
}
