/** How ordinary a word or a sign is, from 0 to 1. A wrong code page gives words that no language spells so. */

export const ODD_SIGN_FIT = 0.5;
/** A word in capitals shows neither case nor accents. */
const CAPITALS_FIT = 0.6;

const USUAL_SIGNS = new Set('\u00a0\u3000§©®°±µμπλΩ·×√¼½¾«»€£º…‘’“”„•–—−™‰№℃、。，：；（）～％');
const UNIT_GLYPH = /[㎐-㎓㎜-㎡㎏㎲㎳㎶㎷㎼-㎾㏈]/;
const CONTEXT_LENGTH = 40;

/** Signs that share their bytes with another usual sign, and where each is at home. */
const USUAL_IN_CONTEXT: Record<string, (before: string, after: string) => boolean> = {
  '²': followsBase,
  '³': followsBase,
  '¹': followsBase,
  '≤': compares,
  '≥': compares,
  '≦': compares,
  '≧': compares,
  '÷': (_, after) => /^[^\n]*=/.test(after),
};

function followsBase(before: string, after: string): boolean {
  return /[A-Za-z\d)]$/.test(before) && !/^[\dA-Za-z]/.test(after);
}

function compares(before: string, after: string): boolean {
  return /^ ?[\dA-Za-z]/.test(after) && (/^\d/.test(after) || !/[A-Za-z\d)]$/.test(before));
}

export function isUsualSign(text: string, at: number): boolean {
  const sign = text.charAt(at);
  const isAtHome = USUAL_IN_CONTEXT[sign];
  if (isAtHome) return isAtHome(text.charAt(at - 1), text.slice(at + 1, at + CONTEXT_LENGTH));
  return USUAL_SIGNS.has(sign) || UNIT_GLYPH.test(sign);
}

const IN_CAPITALS = /^\p{Lu}+$/u;
const IN_SMALL_LETTERS = /^\p{L}\p{Ll}*$/u;

const WESTERN_LONE_LETTERS = 'àèéåøØÀÈƒ';
/** No letter of ASCII, three accents in a row, or a letter that starts no word but is π, μ or λ in Greek. */
const UNLIKE_WESTERN = /^\P{ASCII}+$|\P{ASCII}{3}|^[ðìëß]|\P{Script=Latin}/u;

export function westernFit(word: string): number {
  if (word.length === 1) return Number(WESTERN_LONE_LETTERS.includes(word));
  if (UNLIKE_WESTERN.test(word)) return 0;
  const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
  return Number(parts.every((part) => IN_CAPITALS.test(part) || IN_SMALL_LETTERS.test(part)));
}

const CYRILLIC_UNIT = /^(?:(?:мк|[мкМГ])?(?:Вт|Гц)|дБ(?:м|и|д|мВт|мкВ)?|[смк]м|кг)$/;
const CYRILLIC_WORD = /^[а-яёіїєґўјљњћђџ]+$/i;
const CYRILLIC_VOWEL = /[аеёиоуыэюяіїє]/i;
/** The soft sign and ы follow a consonant; й and э hardly ever do. */
const UNLIKE_CYRILLIC = /(?:^|[аеиоуыэюяйьъ])[ьы]|[бвгджзклмнпрстфхцчшщ][йэ]|^й(?!о)/i;

export function cyrillicFit(word: string): number {
  if (CYRILLIC_UNIT.test(word)) return 1;
  // Any byte can pass for one letter.
  if (word.length === 1 || !CYRILLIC_WORD.test(word)) return 0;
  if (!CYRILLIC_VOWEL.test(word) || UNLIKE_CYRILLIC.test(word)) return 0;
  return IN_CAPITALS.test(word) ? CAPITALS_FIT : Number(IN_SMALL_LETTERS.test(word));
}

/** A Greek letter as a symbol among Latin ones: `μW`, `dBμV`, `πR`, `kΩ`. */
const GREEK_SYMBOL = /^(?:(?:dB)?μ[A-Za-z]{0,2}|[πλΔ][A-Za-z]?|[kM]?Ω)$/;
const GREEK_WORD = /^\p{Script=Greek}+$/u;
const GREEK_ACCENT = /[άέήίόύώΐΆΈΉΊΌΎΏ]/g;
const GREEK_SYLLABLE = /[αεηιουωάέήίόύώϊϋΐ]+/gi;
/** Sigma has one form at the end of a word, and another elsewhere. */
const UNLIKE_GREEK = /ς.|σ$|ΰ/;

export function greekFit(word: string): number {
  if (GREEK_SYMBOL.test(word)) return 1;
  if (word.length === 1 || !GREEK_WORD.test(word) || UNLIKE_GREEK.test(word)) return 0;
  const syllableCount = word.match(GREEK_SYLLABLE)?.length ?? 0;
  const accentCount = word.match(GREEK_ACCENT)?.length ?? 0;
  if (syllableCount === 0) return 0;
  if (IN_CAPITALS.test(word)) return accentCount === 0 ? CAPITALS_FIT : 0;
  return Number(IN_SMALL_LETTERS.test(word) && (accentCount === 1 || (accentCount === 0 && syllableCount === 1)));
}
