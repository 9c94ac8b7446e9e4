import { expect, test } from '@jest/globals';
import { decodeText } from '../../src/read/text/index.js';

// The bytes are those that Python's codecs of these names give.
test.each([
  ['cp949', '출력 8 dBm', 'c3e2b7c220382064426d'],
  [
    'cp949',
    '주파수 2402 MHz, 안테나 이득 2 dBi',
    'c1d6c6c4bcf62032343032204d487a2c20bec8c5d7b3aa20c0ccb5e6203220644269',
  ],
  ['cp949', 'Result 0.8 ≤ 3.0', '526573756c7420302e3820a1c220332e30'],
  ['cp949', 'Power 8±1 dBm', '506f7765722038a1be312064426d'],
  ['cp949', '3.2 ㎽', '332e3220a7d1'],
  ['cp949', 'S = P/4πR²', '53203d20502f34a5f052a9f7'],
  ['cp1251', 'Мощность 8 дБм', 'cceef9edeef1f2fc203820e4c1ec'],
  ['cp1251', 'ПРОТОКОЛ ИСПЫТАНИЙ', 'cfd0ced2cecacecb20c8d1cfdbd2c0cdc8c9'],
  ['cp1251', '12 Вт', '313220c2f2'],
  ['cp1251', '5 мм', '3520ecec'],
  ['cp866', 'Мощность 8 дБм', '8caee9adaee1e2ec203820a481ac'],
  ['cp1253', 'Ισχύς 8 dBm', 'c9f3f7fdf220382064426d'],
  ['cp1253', '5 μW/cm²', '3520ec572f636db2'],
  ['cp1253', 'S = PG/4πR²', '53203d2050472f34f052b2'],
  ['big5', '天線增益 2 dBi 距離', 'a4d1bd75bc57af7120322064426920b65ac2f7'],
  ['shift_jis', 'アンテナ利得', '8341839383658369979893be'],
  ['mac_roman', '0.8 ≤ 3.0', '302e3820b220332e30'],
  ['cp1252', 'Prüfbericht für Geräte', '5072fc66626572696368742066fc7220476572e47465'],
  ['cp1252', '2402–2480', '323430329632343830'],
  ['cp1252', '10 ÷ 5', '313020f72035'],
  ['cp1252', '§§ 1.1307', 'a7a720312e31333037'],
])('decodes %s: %s', (_, text, hex) => {
  expect(decodeText(Buffer.from(hex, 'hex'))).toBe(text);
});

test.each([
  ['cp1251', '5 В', '3520c2'],
  ['cp1253', 'ΕΚΘΕΣΗ ΔΟΚΙΜΩΝ', 'c5cac8c5d3c720c4cfcac9ccd9cd'],
  ['koi8_r', 'плотность потока', 'd0cccfd4cecfd3d4d820d0cfd4cfcbc1'],
  ['cp949', '10 ÷ 5 = 2', '313020a1c02035203d2032'],
])('refuses %s that other code pages explain as well: %s', (_, __, hex) => {
  expect(() => decodeText(Buffer.from(hex, 'hex'))).toThrow(/encoding can't be told.*Save it as UTF-8/);
});
