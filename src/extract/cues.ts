import { groupBy } from '../model/lists.js';
import { type Cue, WORDINGS } from './vocabulary.js';

const SEPARATOR = String.raw`[\s_-]*`;
const LATIN_OR_DIGIT = /[a-z\d]/i;

const stemOf = (word: string): string => (word.length > 1 ? word.replace(/\*$/, '') : word);

function patternOf(wording: string): string {
  const words = wording.split(' ').map((word) => {
    if (word === '#') return String.raw`(?:\d(?![\d.])|[AB]\b)`;
    const stem = stemOf(word);
    return stem.replace(/[.*+?^${}()|[\]\\]/g, '\\$&') + (stem === word ? '' : '[a-z]*\\.?');
  });
  const boundary = /^\d/.test(wording) ? '(?<![\\d.])' : '(?<![a-z])';
  const opening = LATIN_OR_DIGIT.test(wording.charAt(0)) ? boundary : '';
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
const CUES = Object.keys(WORDINGS) as Cue[];
const BITS_PER_LETTER = 7;

/** Letters that any text with this wording must hold. */
function longestStemOf(wording: string): string {
  const stems = wording.split(' ').map((word) => (word === '#' ? '' : stemOf(word).toUpperCase()));
  return stems.reduce((longest, stem) => (stem.length > longest.length ? stem : longest));
}

/** A small hash of the letter at `index` and the next. */
const pairAt = (text: string, index: number): number =>
  (text.charCodeAt(index) << BITS_PER_LETTER) ^ text.charCodeAt(index + 1);

const STEMS = CUES.flatMap((cue) => WORDINGS[cue].map((wording) => ({ cue, stem: longestStemOf(wording) })));
const ONE_LETTER_STEMS = STEMS.filter(({ stem }) => stem.length < 2);
const STEMS_BY_OPENING = groupBy(STEMS, ({ stem }) => pairAt(stem, 0));

/** Looking up stems is much quicker than compiling and trying the pattern of every cue. */
function possibleCuesIn(text: string): Set<Cue> {
  const capitals = text.toUpperCase();
  const possible = new Set<Cue>();
  for (const { cue, stem } of ONE_LETTER_STEMS) if (capitals.includes(stem)) possible.add(cue);
  for (let index = 0; index < capitals.length - 1; index++) {
    const stems = STEMS_BY_OPENING.get(pairAt(capitals, index));
    if (stems) for (const { cue, stem } of stems) if (capitals.startsWith(stem, index)) possible.add(cue);
  }
  return possible;
}

/** A narrow column breaks a header inside a word, so a line end is read both as a space and as nothing. */
export function cuesIn(label: string): Set<Cue> {
  const text = label.includes('\n') ? `${label} | ${label.replace(/-?\n(?=[a-z])/g, '')}` : label;
  const possible = possibleCuesIn(text);
  return new Set(CUES.filter((cue) => possible.has(cue) && CUE_MATCHERS[cue].test(text)));
}
