import { describe, expect, test } from '@jest/globals';
import { sourceToBlocks } from '../../src/layout/index.js';
import {
  cell,
  docx,
  outline,
  paragraph,
  placeOf,
  readDraft,
  row,
  run,
  sheetData,
  table,
  xlsx,
} from './office-builder.js';
import { read } from './read-helpers.js';

const raised = (text: string) => run(text, '<w:vertAlign w:val="superscript"/>');
const lowered = (text: string) => run(text, '<w:vertAlign w:val="subscript"/>');
const symbol = (font: string, code: string) => `<w:r><w:sym w:font="${font}" w:char="${code}"/></w:r>`;
const mark = (type: string, data = '') => `<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;
const field = (instruction: string, result: string) =>
  `${mark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${mark('separate')}${run(result)}${mark('end')}`;
const heading = (text: string) => paragraph('<w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>', text);
const STYLES = {
  'styles.xml': `<w:styles>
    <w:style w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>
    <w:style w:styleId="Aside"><w:rPr><w:vanish/></w:rPr></w:style>
    <w:style w:styleId="Hint"><w:basedOn w:val="Aside"/></w:style>
    <w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style>
  </w:styles>`,
};

describe('a paragraph reads as it is shown', () => {
  test.each([
    ['a number in several runs', ['6', '3.', '10 mW'], '63.10 mW'],
    [
      'superscripts',
      ['mW/cm', raised('2'), ' 10', raised('−'), raised('2'), ' f', raised('0.68')],
      'mW/cm^2 10^-2 f^0.68',
    ],
    ['a fraction as an exponent', ['10', raised('18/10'), ' mW'], '10^(18/10) mW'],
    ['an exponent lifted by hand', ['R', run('2', '<w:position w:val="8"/>')], 'R^2'],
    ['an accent stored apart from its letter', ['Gera\u0308t'], 'Ger\u00e4t'],
    ['subscripts', ['P', lowered('th'), ' = 3.0', lowered('1g')], 'Pth = 3.0 1g'],
    ['Symbol characters', ['4', symbol('Symbol', 'F070'), symbol('Symbol', 'F0A3')], '4π≤'],
    ['text in the Symbol font', ['5 ', run('m', '<w:rFonts w:ascii="Symbol"/>'), 'W'], '5 µW'],
    ['ticked boxes', [symbol('Wingdings', 'F0FE'), 'Mobile', symbol('Wingdings', 'F0A8')], '☑Mobile☐'],
    [
      'a form',
      [mark('begin', '<w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData>'), mark('end'), 'Yes'],
      '☒Yes',
    ],
    ['tracked changes', ['<w:del><w:r><w:delText>3</w:delText></w:r></w:del>', `<w:ins>${run('5')}</w:ins>`], '5'],
    ['moved text', [`<w:moveFrom>${run('a')}</w:moveFrom>`, 'b', `<w:moveTo>${run('a')}</w:moveTo>`], 'ba'],
    [
      'hidden and struck text',
      [run('1', '<w:vanish/>'), run('2', '<w:strike/>'), run('3', '<w:vanish w:val="0"/>')],
      '3',
    ],
    ['text that a style hides', [run('1', '<w:rStyle w:val="Hint"/>'), run('2', '<w:rStyle w:val="Loop"/>')], '2'],
    ['fields', [field('=2*4', '8'), ' mW', field('PAGE', '3')], '8 mW'],
    ['a content control', [`<w:sdt><w:sdtPr/><w:sdtContent>${run('20 cm')}</w:sdtContent></w:sdt>`], '20 cm'],
  ])('%s', async (_, pieces, text) => {
    expect(await outline(docx(paragraph(...pieces), STYLES))).toEqual([text]);
  });

  test('a deleted paragraph mark joins its two sides', async () => {
    const body = [paragraph('<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>', '12.'), paragraph('5 mW')];
    expect(await outline(docx(body))).toEqual(['12.5 mW']);
  });
});

describe('an equation is put on one line', () => {
  const math = (text: string) => (text.startsWith('<') ? text : `<m:r><m:t>${text}</m:t></m:r>`);
  const built = (name: string, parts: Record<string, string>) =>
    `<m:${name}>${Object.entries(parts)
      .map(([part, text]) => `<m:${part}>${math(text)}</m:${part}>`)
      .join('')}</m:${name}>`;
  const square = built('sSup', { e: '20', sup: '2' });

  test.each([
    [[built('f', { num: '3.98', den: '5' }), built('rad', { e: '2.441' })], '(3.98/5)√(2.441)'],
    [[built('f', { num: '8+2', den: math('4π×') + square })], '((8+2)/(4π×20^2))'],
    [[built('f', { num: '(1+2)×(3+4)', den: built('d', { e: '5+6' }) })], '(((1+2)×(3+4))/(5+6))'],
    [[built('rad', { deg: '3', e: '8' })], '(8)^(1/3)'],
    [[built('sSup', { e: '10', sup: built('f', { num: '18', den: '10' }) })], '10^(18/10)'],
    [['4', square], '4·20^2'],
    [[built('func', { fName: built('sSub', { e: 'log', sub: '10' }), e: '50' })], 'log10(50)'],
    [['1', '<m:r><w:ins><m:t>5</m:t></w:ins></m:r>', '<m:r><w:del><m:t>9</m:t></w:del></m:r>'], '15'],
    [['1', `<w:del>${math('9')}</w:del>`, '2'], '12'],
  ])('%#', async (pieces, text) => {
    expect(await outline(docx(paragraph(`<m:oMath>${pieces.map(math).join('')}</m:oMath>`)))).toEqual([text]);
  });
});

describe('tables', () => {
  const [restart, merged] = ['<w:vMerge w:val="restart"/>', '<w:vMerge/>'];
  const spanning = (text: string, count = 2) => cell(text, `<w:gridSpan w:val="${count}"/>`);
  const inner = table(row('f', 'P'), row('2402', '8.0'));

  test('merged cells fill each position, and deleted rows are gone', async () => {
    const rows = [
      row(cell('Mode', restart), spanning('Power')),
      row(cell('', merged), 'dBm', 'mW'),
      row('<w:trPr><w:del/></w:trPr>', 'old', '1', '2'),
      row('<w:trPr><w:gridBefore w:val="1"/></w:trPr>', '10', '10.0'),
    ];
    expect(await outline(docx(table(...rows)))).toEqual([['Mode|Power|Power', 'Mode|dBm|mW', '|10|10.0']]);
  });

  test('borders that are out of line make no column', async () => {
    const grid = `<w:tblGrid>${[2000, 15, 2000].map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>`;
    const body = table(grid, row(spanning('dBm'), 'mW'), row('20', spanning('100')));
    expect(await outline(docx(body))).toEqual([['dBm|mW', '20|100']]);
  });

  test('a nested table is read in its turn, and numbered after the one that holds it', async () => {
    const file = docx(
      table(row('Applicant', 'Acme'), row('Results', paragraph('At 5 mm:') + inner), row('Verdict', 'Pass')),
    );
    expect(await outline(file)).toEqual([
      ['Applicant|Acme'],
      'Results',
      'At 5 mm:',
      ['f|P', '2402|8.0'],
      ['Verdict|Pass'],
    ]);
    expect(await placeOf('8.0', file)).toEqual({ table: 2, row: 2, tableColumn: 2, character: 1 });
    expect(await placeOf('5 mm', file)).toMatchObject({ table: 1, row: 2, opening: 'At 5 mm:' });
  });

  test('cells that list their numbers line by line are several rows', async () => {
    const lines = (...texts: string[]) => texts.map((text) => paragraph(text)).join('');
    const body = table(row('Mode', 'f', 'P'), row('LE', lines('2402', '2480'), lines('1.0', '2.0')));
    expect(await outline(docx(body))).toEqual([['Mode|f|P', 'LE|2402|1.0', 'LE|2480|2.0']]);
  });

  test('a table typed with tabs', async () => {
    const body = ['Results', 'Mode\tf\t\tP', 'LE\t2402\t1.0'].map((line) => paragraph(line));
    expect(await outline(docx(body))).toEqual(['Results', ['Mode|f|P', 'LE|2402|1.0']]);
  });

  test('an embedded workbook gives the range that it shows', async () => {
    const book = xlsx(
      {
        Calc: sheetData([
          ['f', 'P', 'scratch'],
          [2402, 8, 99],
        ]),
      },
      {},
      '<oleSize ref="A1:B2"/>',
    );
    const object = '<w:r><w:object><o:OLEObject ProgID="Excel.Sheet.12" r:id="package.xlsx"/></w:object></w:r>';
    expect(await outline(docx(paragraph(object), { 'package.xlsx': book }))).toEqual([['f|P', '2402|8']]);
  });
});

describe('text outside the body', () => {
  test('a text box is read once, though it is stored twice', async () => {
    const box = `<w:txbxContent>${paragraph('Sum 0.27')}</w:txbxContent>`;
    const stored = `<mc:Choice><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback>`;
    const file = docx(paragraph('See the box.', `<w:r><mc:AlternateContent>${stored}</mc:AlternateContent></w:r>`));
    expect(await outline(file)).toEqual(['See the box.', 'Sum 0.27']);
    expect(await placeOf('0.27', file)).toMatchObject({ area: 'text box' });
  });

  test('headers, footers and notes are read where they are shown; comments are not', async () => {
    const references = [
      '<w:headerReference w:type="default" r:id="header1.xml"/>',
      '<w:headerReference w:type="first" r:id="header2.xml"/>',
      '<w:footerReference w:type="default" r:id="footer1.xml"/>',
    ];
    const body = paragraph('Body', '<w:r><w:footnoteReference w:id="2"/></w:r>');
    const note = (id: number, text: string) => `<w:footnote w:id="${id}">${paragraph(text)}</w:footnote>`;
    const file = docx(`${body}<w:sectPr>${references.join('')}</w:sectPr>`, {
      'header1.xml': `<w:hdr>${paragraph('Top')}</w:hdr>`,
      'header2.xml': `<w:hdr>${paragraph('Unused')}</w:hdr>`,
      'footer1.xml': `<w:ftr>${paragraph('Bottom')}</w:ftr>`,
      'footnotes.xml': `<w:footnotes>${note(1, 'Deleted')}${note(2, 'Note')}</w:footnotes>`,
      'comments.xml': `<w:comments><w:comment>${paragraph('Wrong?')}</w:comment></w:comments>`,
    });
    expect(await outline(file)).toEqual(['Top', 'Body', 'Note', 'Bottom']);
  });
});

test('a place gives the heading, the opening words and the character as shown', async () => {
  const file = docx([heading('Results'), paragraph('At 20 cm', raised('2'), '  it is 0.03.')], STYLES);
  expect(await placeOf('0.03', file)).toEqual({
    heading: 'Results',
    paragraph: 2,
    opening: 'At 20 cm² it is 0.03.',
    character: 'At 20 cm²  it is '.length + 1,
  });
});

test('a large picture and an equation object are reported as unread, and a logo is not', async () => {
  const picture = (cm: number) =>
    paragraph(`<w:r><w:drawing><wp:extent cx="${cm * 360_000}" cy="900000"/><a:blip/></w:drawing></w:r>`);
  const equation = paragraph('<w:r><w:object><o:OLEObject ProgID="Equation.3"/></w:object></w:r>');
  const { unreadPages } = await readDraft(docx([picture(4), heading('Results'), picture(15), equation], STYLES));
  expect(unreadPages.map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^A picture under “Results” was not read.*as PDF/),
    expect.stringMatching(/^An equation object under “Results”/),
  ]);
});

test('a field that is never closed hides no later paragraph', async () => {
  expect(await outline(docx([paragraph('Power.', mark('begin')), paragraph('8 mW')]))).toEqual(['Power.', '8 mW']);
});

test('pages are selected as Word last broke them', async () => {
  const [typed, rendered] = ['<w:r><w:br w:type="page"/></w:r>', '<w:r><w:lastRenderedPageBreak/></w:r>'];
  const file = docx([paragraph('One.', typed), paragraph(rendered, 'Two.'), paragraph(rendered, 'Three.')]);
  const source = await read(file, { selectPages: (texts) => [texts.indexOf('Two.') + 1] });
  expect([source.pageCount, source.draft?.length]).toEqual([3, 3]);
  expect(sourceToBlocks(source).map(({ passage }) => passage.text)).toEqual(['Two.']);
});
