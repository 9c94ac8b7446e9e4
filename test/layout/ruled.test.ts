import { expect, test } from '@jest/globals';
import { layOut } from '../../src/layout/index.js';
import type { Box, Word } from '../../src/model/page.js';
import { across, down, paragraphsIn, pdfPage, tablesIn, typeset, typesetRow } from './helpers.js';

const WORDS = [
  typesetRow(205, 'Mode', 'MHz', 'mW'),
  typesetRow(225, 'BT', '2402', '1.5'),
  typesetRow(245, 'LE', '2480', '2.5'),
];
const ROWS = ['Mode|MHz|mW', 'BT|2402|1.5', 'LE|2480|2.5'];

const horizontals = (...ys: number[]) => ys.map((y) => across(y, 100, 400));
const verticals = (...xs: number[]) => xs.map((x) => down(x, 200, 260));
const FULL = [...horizontals(200, 220, 240, 260), ...verticals(100, 200, 300, 400)];
const FRAME = [across(20, 20, 580), across(780, 20, 580), down(20, 20, 780), down(580, 20, 780)];
const tablesOn = (words: Word[][], rules: Box[]) => tablesIn(layOut([pdfPage(words, { rules })]));

test.each([
  ['every border', FULL],
  ['no side borders', [...horizontals(200, 220, 240, 260), ...verticals(200, 300)]],
  ['double borders', [...FULL, ...horizontals(198, 222, 262), ...verticals(98, 202, 402)]],
  ['only horizontal rules', horizontals(200, 220, 260)],
  ['only some vertical rules', [...horizontals(200, 220, 240, 260), ...verticals(100, 200, 400)]],
  [
    'no inner borders in its header',
    [...horizontals(200, 220, 240, 260), ...verticals(100, 400), down(200, 220, 260), down(300, 220, 260)],
  ],
  [
    'inner borders in every other row',
    [
      ...horizontals(200, 220, 240, 260),
      ...verticals(100, 400),
      ...[200, 300].flatMap((x) => [down(x, 200, 220), down(x, 240, 260)]),
    ],
  ],
  ['no rule between its rows of numbers', [...horizontals(200, 220, 260), ...verticals(100, 200, 300, 400)]],
  ['a frame round the page', [...FULL, ...FRAME]],
  ['no rules', []],
])('a table with %s', (_, rules) => {
  expect(tablesOn(WORDS, rules)).toEqual([ROWS]);
});

test('a missing border makes a cell span', () => {
  const words = [typesetRow(205, 'Mode', 'Power'), typesetRow(225, 'BT', '0', '1'), typesetRow(245, '', '10', '10')];
  const rules = [
    ...horizontals(200, 220, 260),
    across(240, 200, 400),
    ...verticals(100, 200, 400),
    down(300, 220, 260),
  ];
  expect(tablesOn(words, rules)).toEqual([['Mode|Power|<', 'BT|0|1', '^|10|10']]);
});

test('numbers with their other unit in brackets below are one row', () => {
  const words = [WORDS[0]!, typesetRow(225, 'BT', '2.0', '10'), typesetRow(237, '', '(3dBi)', '(10mW)')];
  const rules = [...horizontals(200, 220, 260), ...verticals(100, 200, 300, 400)];
  expect(tablesOn(words, rules)).toEqual([['Mode|MHz|mW', 'BT|2.0 (3dBi)|10 (10mW)']]);
});

test('a box round a paragraph is no table', () => {
  const blocks = layOut([pdfPage([typeset('Keep 20 cm away.', 50, 100)], { rules: FRAME })]);
  expect(paragraphsIn(blocks)).toEqual(['Keep 20 cm away.']);
});

test('a table goes on over the page, past the running footer', () => {
  const footer = typeset('Example Lab', 50, 770);
  const more = [
    typesetRow(205, '', '2440', '3'),
    typesetRow(225, 'ANT', '2457', '4'),
    typesetRow(245, 'NFC', '13', '5'),
  ];
  const pages = [pdfPage([...WORDS, footer], { rules: FULL }), pdfPage([...more, footer], { rules: FULL, number: 2 })];
  expect(tablesIn(layOut(pages))).toEqual([[...ROWS, '^|2440|3', 'ANT|2457|4', 'NFC|13|5']]);
});

test.each([
  ['stands free in', 190, 270],
  ['rests on the bottom of', 190, 260.5],
  ['fills the height of', 199.5, 260.5],
])('a table that %s a cell of a form is a table of its own', (_, top, bottom) => {
  const labels = [typeset('Model', 25, top - 15), typeset('X1', 105, top - 15), typeset('Results', 25, 225)];
  const verdict = [typeset('Verdict', 25, bottom + 5), typeset('Pass', 105, bottom + 5)];
  const form = [
    ...[top - 20, top, bottom, bottom + 20].map((y) => across(y, 20, 405)),
    ...[20, 95, 405].map((x) => down(x, top - 20, bottom + 20)),
  ];
  expect(tablesOn([...labels, ...WORDS, ...verdict], [...form, ...FULL])).toEqual(
    expect.arrayContaining([ROWS, ['Model|X1', 'Results|', 'Verdict|Pass']]),
  );
});

test('rows between two cells that span them stay in their table', () => {
  const sides = [typeset('Radio', 25, 225), typeset('Pass', 405, 225)];
  const rules = [...FULL, across(200, 20, 480), across(260, 20, 480), ...verticals(20, 480)];
  expect(tablesOn([...WORDS, ...sides], rules)).toEqual([
    ['Radio|Mode|MHz|mW|Pass', '^|BT|2402|1.5|^', '^|LE|2480|2.5|^'],
  ]);
});
