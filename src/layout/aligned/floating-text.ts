/** Clears up what a conversion from PDF to text strews between the rows of a table. */
import { lineOf } from '../lines.js';
import type { Fragment, Line, Token } from '../types.js';

/** How far, in characters, an exponent may have drifted from the end of its base. */
const MAX_DRIFT = 4;
const MAX_DRIFT_FROM_HOLE = 10;
const MAX_WORDS_IN_LINE = 200;
const MIN_BLANKS_BEFORE_WATERMARK = 2;

const EXPONENT = /^[23]$/;
const ENDS_IN_LETTER = /\p{L}$/u;
const PER_LENGTH = /(?:\/|^\(?)c?m$/;
const WATERMARK_PIECE = /^\p{L}{1,3}$/u;

/** The word that lacks this exponent: `cm` in `(mW/cm )`, or in `mW/cm` with nothing after it. */
function baseOf(exponent: Fragment, line: Line | undefined): Token | undefined {
  return line?.tokens.find(({ word }, index) => {
    const leavesHole = /^[)\]]/.test(line.tokens[index + 1]?.word.text ?? '') && ENDS_IN_LETTER.test(word.text);
    const isCutShort = word.text.includes('/') && PER_LENGTH.test(word.text);
    const drift = Math.abs(exponent.left - word.box.right);
    return (leavesHole && drift <= MAX_DRIFT_FROM_HOLE) || (isCutShort && drift <= MAX_DRIFT);
  });
}

/** Each base with the exponent that floats beside, above or below it. */
function findExponents(lines: Line[]): Map<Token, Token> {
  const exponents = new Map<Token, Token>();
  lines.forEach((line, index) => {
    const near = [lines[index + 1], line, lines[index - 1]].filter(
      (other) => other && Math.abs(other.top - line.top) <= 1 && other.tokens.length <= MAX_WORDS_IN_LINE,
    );
    for (const fragment of line.fragments.filter(({ text }) => EXPONENT.test(text))) {
      const base = near.map((other) => baseOf(fragment, other)).find((token) => token && !exponents.has(token));
      if (base && fragment.tokens[0]) exponents.set(base, fragment.tokens[0]);
    }
  });
  return exponents;
}

function withExponents(line: Line, exponents: Map<Token, Token>, moved: Set<Token>): Line {
  if (!line.tokens.some((token) => exponents.has(token) || moved.has(token))) return line;
  const attached = { before: '', startsFragment: false } as const;
  const tokens = line.tokens.flatMap((token, index): Token[] => {
    const [exponent, previous] = [exponents.get(token), line.tokens[index - 1]];
    if (moved.has(token)) return [];
    if (exponent)
      return [token, { ...exponent, ...attached, raised: true, word: { ...exponent.word, box: token.word.box } }];
    return previous && exponents.has(previous) && /^[)\]]/.test(token.word.text)
      ? [{ ...token, ...attached }]
      : [token];
  });
  return lineOf(tokens, line);
}

/** A slanted watermark comes out a few letters at a time, each after a run of blank lines. */
function isWatermark(line: Line, previous: Line | undefined): boolean {
  const isSetOff = !!previous && line.top - previous.bottom >= MIN_BLANKS_BEFORE_WATERMARK;
  return (
    isSetOff &&
    line.tokens.every(({ word }) => WATERMARK_PIECE.test(word.text)) &&
    line.tokens.length === line.fragments.length
  );
}

/** Lines of text with floating exponents put back, watermarks left out, and the room that they took closed up. */
export function withFloatingTextMended(lines: Line[]): Line[] {
  if (lines[0]?.tokens[0]?.page.origin !== 'text') return lines;
  const exponents = findExponents(lines);
  const moved = new Set(exponents.values());
  let freed = 0;
  return lines.flatMap((original, index) => {
    const line = withExponents(original, exponents, moved);
    const previous = lines[index - 1];
    if (line.tokens.length === 0 || isWatermark(line, previous)) {
      freed += line.tokens.length === 0 ? line.size : line.bottom - (previous?.bottom ?? line.top);
      return [];
    }
    const closedUp = freed > 0 ? { ...line, top: line.top - freed } : line;
    freed = 0;
    return [closedUp];
  });
}
