/** Gives each symbol one spelling, so that later stages need to know only that one. */
import type { Rewrite } from './text/traced.js';

const SYMBOL_FONT_BASE = 0xf000;

/** Runs of the Adobe Symbol encoding, by their first code. Other codes are pieces of tall brackets, or unused. */
const SYMBOL_FONT_RUNS: [firstCode: number, glyphs: string][] = [
  [0x20, ' !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'],
  [0x61, 'αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}~'],
  [0xa1, 'ϒ′≤/∞f♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…'],
  [0xc4, '⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑'],
];

/** Each plain form, with the characters that stand for it. */
const LOOKALIKES: Record<string, string> = {
  '-': '‐‑‒–—―−﹘﹣˗',
  µ: 'µμ',
  '*': '∗⁎﹡',
  '·': '∙⋅ꞏ・･‧',
  '×': '✕⨯╳',
  '/': '⁄∕',
  '~': '∼〜',
  '≤': '≦⩽',
  '≥': '≧⩾',
  '[': '【〔',
  ']': '】〕',
  '(1/2)': '½',
  '(1/4)': '¼',
  '(3/4)': '¾',
};

const PLAIN_FORMS = new Map<string, string>([
  ...SYMBOL_FONT_RUNS.flatMap(([firstCode, glyphs]) =>
    [...glyphs].map((glyph, index) => [String.fromCharCode(SYMBOL_FONT_BASE + firstCode + index), glyph] as const),
  ),
  ...Object.entries(LOOKALIKES).flatMap(([plain, forms]) => [...forms].map((form) => [form, plain] as const)),
]);

/** What the Symbol font draws for a code. */
export function inSymbolFont(code: number): string {
  return PLAIN_FORMS.get(String.fromCharCode(SYMBOL_FONT_BASE + code)) ?? '';
}

const SUPERSCRIPTS = '⁰¹²³⁴-⁹⁺⁻';
const SUPERSCRIPT = new RegExp(`^[${SUPERSCRIPTS}]`, 'u');
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}\uf000-\uf0ff]/u;

/** Where Unicode's compatibility form keeps the meaning. It doesn't elsewhere: it turns ① into 1. */
const SAFELY_DECOMPOSED_RANGES = [
  '\\p{Zs}',
  '\\u2080-\\u209c\\u1d62-\\u1d65', // subscripts
  '\\u2103\\u210e\\u2113\\u2126\\u212a', // letter-like units
  '\\u3371-\\u337a\\u3380-\\u33df', // CJK unit glyphs
  '\\ufb00-\\ufb06', // ligatures
  '\\ufe50-\\ufe6b\\uff01-\\uff5e', // small and full-width forms
  '\\u{1d400}-\\u{1d7ff}', // mathematical letters and digits
];
const SAFELY_DECOMPOSED = new RegExp(`[${SAFELY_DECOMPOSED_RANGES.join('')}]`, 'u');
const SQUARED_OR_CUBED_UNIT = /(?<=[a-z])[23]$/;

/** One symbol that `plainSymbols` may respell: a run of superscripts, or any other character beyond ASCII. */
const SYMBOL = new RegExp(`[${SUPERSCRIPTS}]+(?:[·˙⋅][${SUPERSCRIPTS}]+)?|\\P{ASCII}`, 'gu');

function decompose(symbol: string): string {
  return [...symbol.normalize('NFKC')].map((part) => PLAIN_FORMS.get(part) ?? part).join('');
}

function plainSymbol(symbol: string): string {
  if (SUPERSCRIPT.test(symbol)) return `^${decompose(symbol.replace(/[·˙⋅]/u, '.'))}`;
  const plain = PLAIN_FORMS.get(symbol);
  if (plain !== undefined) return plain;
  if (INVISIBLE.test(symbol)) return '';
  return SAFELY_DECOMPOSED.test(symbol) ? decompose(symbol).replace(SQUARED_OR_CUBED_UNIT, '^$&') : symbol;
}

/** `㎽` becomes `mW`, `−` becomes `-`, and `10⁻⁷` becomes `10^-7`. Any kind of space becomes an ordinary one. */
export function plainSymbols(text: string): string {
  return text.replace(SYMBOL, plainSymbol);
}

/** The same for text that keeps its addresses. */
export const PLAIN_SYMBOLS: Rewrite = [SYMBOL, (group) => [plainSymbol(group(0).text)]];
