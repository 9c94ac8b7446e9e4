import { expect, test } from '@jest/globals';
import { outline, placeOf, readDraft, relationships, sheetData, xlsx } from './office-builder.js';

function formatted(value: number, pattern: string | number, settings = '') {
  const code = String(pattern).replaceAll('"', '&quot;');
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts>
    <cellXfs><xf numFmtId="${typeof pattern === 'number' ? pattern : 164}"/></cellXfs></styleSheet>`;
  return xlsx({ Sheet1: sheetData([[value]]) }, { 'styles.xml': styles }, settings);
}

test.each([
  [0.0281015415662, '0.0000', '0.0281'],
  [3, '0.0', '3.0'],
  [1.005, 2, '1.01'],
  [0.1 + 0.2, 0, '0.3'],
  [141.253754462275, 'General', '141.2537545'],
  [0.184272, 10, '18.43%'],
  [0.000316, 11, '3.16E-04'],
  [2412, '#,##0.0', '2,412.0'],
  [20, '0 "cm"', '20 cm'],
  [-1.5, '0.0', '-1.5'],
  [-1.5, '0.0_);(0.0)', '-1.5'],
  [-1.5, '0.0;[Red]0.0', '-1.5'],
  [-1.5, '0.0;0.0-', '-1.5'],
  [45658, 14, '2025-01-01'],
  [2.5, '0.0"', '2.5'],
])('%d in the format %s reads as %s', async (value, pattern, text) => {
  expect(await outline(formatted(value, pattern))).toEqual([text]);
});

test('dates may count from 1904', async () => {
  expect(await outline(formatted(1, 14, '<workbookPr date1904="1"/>'))).toEqual(['1904-01-02']);
});

test('strings keep their superscripts and line breaks, and errors and truth values their names', async () => {
  const strings = `<sst><si><r><t>S_x000D_\n(mW/cm</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r><r><t>)</t></r><rPh><t>x</t></rPh></si></sst>`;
  const rows = [
    ['f', '<c t="s"><v>0</v></c>', 'OK'],
    [2402, '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', '<c t="b"><v>1</v></c>'],
  ];
  expect(await outline(xlsx({ Sheet1: sheetData(rows) }, { 'sharedStrings.xml': strings }))).toEqual([
    ['f|S\n(mW/cm^2)|OK', '2402|#DIV/0!|TRUE'],
  ]);
});

test('a merged cell fills its area, hides what it covers, and is placed at its first cell', async () => {
  const data = sheetData([
    ['f', 'Gain'],
    [2402, 2.5],
    [2480, 9.9],
  ]);
  const file = xlsx({ 'MPE calc': `${data}<mergeCells><mergeCell ref="B2:B3"/></mergeCells>` });
  expect(await outline(file)).toEqual([['f|Gain', '2402|2.5', '2480|2.5']]);
  expect(await placeOf('2.5', file)).toEqual({ sheet: 'MPE calc', cell: 'B2', character: 1 });
});

test('hidden sheets, rows and columns are left out, with a note on hidden numbers', async () => {
  const data = sheetData(
    [
      ['f', 'Loss', 'P'],
      [2402, 0.5, 8],
      [2441, 0.5, 9],
      [2480, 0.5, 7],
    ],
    { 3: 'hidden="1"' },
  );
  const file = xlsx({ Old: sheetData([[1]]), New: `<cols><col min="2" max="2" hidden="true"/></cols>${data}` });
  expect(await outline(file)).toEqual([['f|P', '2402|8', '2480|7']]);
  expect((await readDraft(file)).notes).toMatchObject([{ rule: 'hidden-cells', sheet: 'New', cell: 'B2' }]);
});

test('a cell far from the corner keeps its name', async () => {
  const file = xlsx({ Sheet1: '<sheetData><row r="1048576"><c r="XFD1048576"><v>7</v></c></row></sheetData>' });
  expect(await placeOf('7', file)).toMatchObject({ cell: 'XFD1048576' });
});

test.each([
  ['no value', '<c><f>A1*2</f><v/></c>', ''],
  ['a zero to be recalculated', '<c><f>A1*2</f><v>0</v></c>', '<calcPr fullCalcOnLoad="1"/>'],
])('a formula that was saved with %s is reported as unread', async (_, formula, settings) => {
  const file = xlsx({ Sheet1: sheetData([[4, formula]]) }, {}, settings);
  expect(await outline(file)).toEqual(['4']);
  expect((await readDraft(file)).unreadPages).toEqual([
    { page: 1, reason: expect.stringMatching(/no saved values.*B1/) },
  ]);
});

test('text boxes and the printed header are read', async () => {
  const header =
    '<headerFooter><oddHeader>&amp;L&amp;"Arial,Bold"&amp;12FCC ID: 2AB-X&amp;R&amp;P</oddHeader></headerFooter>';
  const file = xlsx(
    { Sheet1: sheetData([['Title']]) + header },
    {
      '_rels/worksheet0.xml.rels': relationships('drawing1.xml'),
      'drawing1.xml':
        '<xdr:wsDr><xdr:sp><xdr:txBody><a:p><a:r><a:t>R = 20 cm</a:t></a:r></a:p></xdr:txBody></xdr:sp></xdr:wsDr>',
    },
  );
  expect(await outline(file)).toEqual(['FCC ID: 2AB-X', 'Title', 'R = 20 cm']);
  expect(await placeOf('20', file)).toMatchObject({ sheet: 'Sheet1', area: 'text box' });
});
