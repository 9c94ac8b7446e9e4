/** Runs of formatted text → the string that a reader sees. */
import { exponentMarks } from '../../model/exponents.js';
import { runsOf } from '../../model/lists.js';
import { inSymbolFont, plainSymbols } from '../symbols.js';
import type { Element } from './xml.js';

export interface Run {
  text: string;
  script?: 'superscript' | 'subscript';
}

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const WHOLE_NUMBER = /^-?\d+$/;
/** The characters of a symbol font are stored from here up, or by their plain codes. */
const PRIVATE_USE = /[\uf020-\uf0ff]/g;
const SYMBOL_FONT = /^symbol(?: ?mt)?$/i;
const DINGBAT_FONT = /^(?:wing|web)dings/i;

/** The ticks and boxes with which a form chooses among its options. Other dingbats are bullets. */
const DINGBATS: Partial<Record<string, Record<number, string>>> = {
  wingdings: { 0x6f: '☐', 0x71: '☐', 0xa8: '☐', 0x78: '☒', 0xfd: '☒', 0xfe: '☑', 0xfc: '✓', 0xe0: '→', 0xe8: '→' },
  'wingdings 2': { 0xa3: '☐', 0x52: '☑', 0x53: '☒', 0x54: '☒', 0x50: '✓' },
};

export function scriptOf(verticalAlignment: string | undefined): Run['script'] {
  return verticalAlignment === 'superscript' || verticalAlignment === 'subscript' ? verticalAlignment : undefined;
}

/** What a font draws for the text: `p` is π in Symbol. */
export function asDrawnIn(font: string | undefined, text: string): string {
  const codeOf = (character: string): number => character.charCodeAt(0) & 0xff;
  const drawSymbol = (character: string): string => inSymbolFont(codeOf(character));
  if (font && DINGBAT_FONT.test(font)) {
    return text.replace(/[!-\xff\uf020-\uf0ff]/g, (sign) => DINGBATS[font.toLowerCase()]?.[codeOf(sign)] ?? ' ');
  }
  return (font && SYMBOL_FONT.test(font) ? text.replace(/[!-\xff]/g, drawSymbol) : text).replace(
    PRIVATE_USE,
    drawSymbol,
  );
}

/** A character that was inserted from a symbol font, by its code. */
export function symbolToText({ attributes: { font, char = '' } }: Element): string {
  return asDrawnIn(font, String.fromCharCode(parseInt(char, 16) || ' '.charCodeAt(0)));
}

/** `²` where Unicode has the characters, and otherwise `^0.68` or `^(1/2)`. */
export function raise(text: string): string {
  const exponent = text.trim();
  const plain = plainSymbols(exponent);
  if (plain === '') return text;
  const [opening, closing] = exponentMarks(plain);
  const raised = WHOLE_NUMBER.test(plain)
    ? plain.replace(/./g, (sign) => SUPERSCRIPT_DIGITS[Number(sign)] ?? '⁻')
    : opening + exponent + closing;
  return raised + text.slice(text.trimEnd().length);
}

export function runsToText(runs: Run[]): string {
  const filled = runs.filter(({ text }) => text !== '');
  let shown = '';
  for (const alike of runsOf(filled, (previous, run) => previous.script === run.script)) {
    const joined = alike.map((run) => run.text).join('');
    const text = alike[0].script === 'superscript' ? raise(joined) : joined;
    // Digits on different levels are different numbers.
    const wouldMerge = /^\d/.test(text) && /\p{N}/u.test(shown.slice(-1));
    shown += wouldMerge ? ` ${text}` : text;
  }
  return shown;
}
