import { describe, expect, test } from '@jest/globals';
import { UnreadableError } from '../../src/model/errors.js';
import { decodeText, readText } from '../../src/read/text/index.js';

const latin1 = (bytes: string) => Buffer.from(bytes, 'latin1');
const wordsOf = (text: string) => readText(text).words;
const plain = (text: string) =>
  wordsOf(text)
    .map((word) => word.text)
    .join(' ');

describe('decoding', () => {
  const TEXT = 'Power: 8 ± 1 dBm – 5 µW/cm²\nPass';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['Windows-1252', latin1('Power: 8 \xb1 1 dBm \x96 5 \xb5W/cm\xb2\nPass')],
    ['Windows line ends', Buffer.from(TEXT.replace('\n', '\r\n'))],
    ['old Mac line ends', Buffer.from(TEXT.replace('\n', '\r'))],
  ])('%s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
  });

  test.each([
    ['UTF-8 with a Windows-1252 sign pasted in', `${'\xc2\xb5W '.repeat(5)}\xb11`, `${'µW '.repeat(5)}±1`],
    [
      'terminal colours',
      '\x1b[32m8.5\x1b[0m dBm is the power that was measured',
      '8.5 dBm is the power that was measured',
    ],
    ['GB18030 signs', '8\xa1\xc01 \xa1\xdc 3', '8±1 ≤ 3'],
    ['GB18030 words', '\xb9\xa6\xc2\xca 8 dBm', '功率 8 dBm'],
    ['Windows-1252 that is also valid GB18030', '94 dB\xb5V/m', '94 dBµV/m'],
  ])('%s', (_, bytes, text) => {
    expect(decodeText(latin1(bytes))).toBe(text);
  });

  test('names the line and the candidates when the encoding cannot be told', () => {
    // These bytes are ± in Chinese and ÷ in Korean.
    expect(() => decodeText(latin1('Power\n10 \xa1\xc0 5 = 2'))).toThrow(/line 2.*GB18030.*EUC-KR.*UTF-8/);
  });

  test.each([
    ['binary data', Uint8Array.from({ length: 300 }, (_, index) => index % 31)],
    ['UTF-16 that is cut short', latin1('\xff\xfea\x00b')],
  ])('refuses %s', (_, bytes) => {
    expect(() => decodeText(bytes)).toThrow(UnreadableError);
  });
});

describe('markup', () => {
  test.each([
    ['## **Result:** *test distance* is __5 mm__', 'Result: test distance is 5 mm'],
    ['**0.52** and ***Pass***', '0.52 and Pass'],
    ['TEST**FCC ID: X1****Limits**', 'TEST FCC ID: X1 Limits'],
    ['cm<sup>2</sup> P<sub>th</sub> a<br>b x<sup>1/2</sup>', 'cm^2 Pth a b x^(1/2)'],
    ['4 \\* 3 &lt; 13 &#177; 1', '4 * 3 < 13 ± 1'],
    ['$(8.34/5)^* \\sqrt{2.412}=2.590 \\leq 3.0$', '(8.34/5)* √(2.412)=2.590 ≤ 3.0'],
    ['$\\frac{P \\cdot G}{4\\pi R^{2}}$', '((P · G)/(4π R^2))'],
    ['$\\sqrt{f_{\\text{GHz}}} \\times 10^{-3} \\pm 1$', '√(fGHz) × 10^-3 ± 1'],
    ['$$\\left( 1{,}5\\,\\mathrm{mW} \\right)$$', '( 1,5 mW )'],
    ['f_{GHz} and \\sqrt{2.48}', 'fGHz and √(2.48)'],
  ])('%s', (marked, expected) => {
    expect(plain(marked)).toBe(expected);
  });

  test.each([
    'S = (30*P*G) / (377*d2)',
    '4 * π * r and 2 *P* 3',
    '*(100) and *(900/f2)',
    '10**2 + 3**2 and r**2 * d**2',
    '(4**r2) and (4**r2)',
    'costs $5 or $6',
    'model T_8X_2 on Form 731\\REL',
    '<5 mm or >50 mm',
  ])('leaves %s alone', (text) => {
    expect(plain(text)).toBe(text);
  });
});

describe('places', () => {
  test('a word keeps the line and column that it has in the file', () => {
    const words = wordsOf('# Title\n---\n\n**Gain** is $\\sqrt{2.4}$');
    expect(words.at(1)).toMatchObject({ text: 'Gain', source: { line: 4, column: 3 } });
    expect(words.at(-1)).toMatchObject({ text: '√(2.4)', source: { line: 4, columns: [14, 14, 20, 21, 22, 14] } });
  });

  test('a unit glyph takes no more of the grid than it did in the file', () => {
    expect(wordsOf('5 ㎒  7').map((word) => word.box.left)).toEqual([0, 2, 5]);
  });

  test('cells are numbered past empty ones', () => {
    expect(wordsOf('a\t\tb c').map((word) => word.cell)).toEqual([0, 2, 2]);
    expect(wordsOf('| a | | b |\n|1|2|3|').map((word) => word.cell)).toEqual([0, 2, 0, 1, 2]);
  });

  test('pipes on one line alone are text', () => {
    expect(plain('the mean of |E| and |H|')).toBe('the mean of |E| and |H|');
  });
});
