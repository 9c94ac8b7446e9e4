import { expect, test } from '@jest/globals';
import { plainSymbols } from '../../src/read/symbols.js';

test.each([
  [
    'Symbol-font glyphs',
    '\uf02d3 \uf0a3 \uf0b1 \uf0b4 \uf0d6 \uf070 \uf06d \uf0b3 \uf0d7 \uf03d',
    '-3 ≤ ± × √ π µ ≥ · =',
  ],
  ['pieces of tall Symbol-font brackets', '\uf0e6a\uf0f6', 'a'],
  ['full-width forms', '（２４．５ｄＢｍ）：', '(24.5dBm):'],
  ['CJK unit glyphs', '㎒ ㎓ ㎽ ㎜ ㎝ ㏈m ㎽/㎠ ㎼', 'MHz GHz mW mm cm dBm mW/cm^2 µW'],
  ['spaces', '2\u00a0480\u202fM\u200bHz\u3000x', '2 480 MHz x'],
  ['ligatures', 'ﬁeld eﬀect', 'field effect'],
  ['dashes', '−1 – 2 — ‑3 －4', '-1 - 2 - -3 -4'],
  ['micro signs', '\u03bcV \u00b5V', 'µV µV'],
  ['operators', 'a∗b∙c⋅dꞏe ≦ ≧', 'a*b·c·d·e ≤ ≥'],
  ['mathematical italics', '𝑃𝑡ℎ = 4𝜋𝑅', 'Pth = 4πR'],
  ['superscripts', '20² 10⁻⁷ 10¹² 10⁰˙⁵', '20^2 10^-7 10^12 10^0.5'],
  ['subscripts', 'log₁₀', 'log10'],
  ['a fraction after a digit', '3½', '3(1/2)'],
  ['circled digits, which are labels', '0.18 ① ⑵', '0.18 ① ⑵'],
])('%s', (_, printed, plain) => {
  expect(plainSymbols(printed)).toBe(plain);
});
