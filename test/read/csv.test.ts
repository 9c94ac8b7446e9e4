import { describe, expect, test } from '@jest/globals';
import { outline, placeOf, readDraft } from './office-builder.js';

const ROWS = [
  ['Mode', 'f (MHz)', 'P (dBm)', 'P (mW)'],
  ['LE', '2402', '-1.5', '0.71'],
  ['EDR', '2480', '3.0', '2.00'],
];
const saved = (delimiter: string, write = (value: string) => value, lineEnd = '\n') =>
  ROWS.map((cells) => cells.map(write).join(delimiter) + lineEnd).join('');
const TABLE = ROWS.map((cells) => cells.join('|'));
const withCommas = (text: string) => text.replaceAll('.', ',');

describe.each(['a.csv', 'a.txt'])('%s', (name) => {
  test.each([
    ['commas', saved(',')],
    ['semicolons and Windows line ends', saved(';', undefined, '\r\n')],
    ['tabs', saved('\t')],
    ['a sep= line', `sep=|\n${saved('|')}`],
    ['every cell quoted', saved(',', (value) => `"${value}"`)],
    ['a space before each quoted cell', saved(', ', (value) => `"${value}"`)],
    ['a delimiter at each line end', saved(',', undefined, ',\n')],
    ['an empty line after each row', saved(',', undefined, '\n\n')],
    ['a negative in brackets', saved(',').replace('-1.5', '(1.5)')],
    ['underscores in the headings', saved(',').replaceAll(' (', '_(')],
    ['a minus at the end', saved(',').replace('-1.5', '1.5-')],
  ])('%s', async (_, text) => {
    expect(await outline(text, name)).toEqual([TABLE]);
  });

  test.each([
    ['semicolons', saved(';', withCommas)],
    ['quotes', saved(',', (value) => `"${withCommas(value)}"`)],
  ])('decimal commas among %s', async (_, text) => {
    expect(await outline(text, name)).toEqual([TABLE.map(withCommas)]);
  });

  test('a list that starts in the second column', async () => {
    expect(await outline(',Power,8\n,Gain,2\n,Distance,20\n', name)).toEqual(['Power\t8\nGain\t2\nDistance\t20']);
  });

  test('a title that was typed with commas stays whole', async () => {
    expect(await outline(`Acme, Inc., model 7\n${saved(',')}`, name)).toEqual(['Acme, Inc., model 7', TABLE]);
  });

  test('a place has the line of the file and the cell of the spreadsheet', async () => {
    const text = 'Mode,"f\n(MHz)",P\n"""LE"" 1M",2402,"a ""b"" 8.5"\nBR,2441,9\n';
    expect(await placeOf('8.5', text, name)).toEqual({ line: 3, column: 27, cell: 'C2', character: 7 });
  });
});

test.each([
  ['a quotation mark that is never closed', saved(',').replace('EDR', '"EDR'), /quotation mark in line 3/],
  ['decimal commas among commas', saved(',', withCommas), /Line 2 has 6 values under 4 headings/],
])('%s is refused', async (_, text, message) => {
  await expect(readDraft(text, 'a.csv')).rejects.toThrow(message);
});

test.each([
  ['prose', 'We tested the low, middle, and high channels.\nThey are 2402, 2441, 2480 MHz.\nAll pass.\n'],
  ['aligned decimal commas', 'f      P     S\n2402   8,5   0,01\n2441   9,5   0,02\n2480   7,5   0,03\n'],
  ['a list with decimal commas', 'Power 12,5 dBm\nGain 2,0 dBi\nDistance 20,0 cm\n'],
  ['a table among sentences', `Results follow.\n${saved('\t')}All pass.\n`],
])('text with %s is no CSV table', async (_, text) => {
  expect((await readDraft(text, 'a.txt')).format).toBe('text');
});
