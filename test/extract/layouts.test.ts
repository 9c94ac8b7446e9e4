import { describe, expect, test } from '@jest/globals';
import { auditText, checkOn, exclusionExhibit, mpeExhibit, statedWith, table } from '../support/audit-text.js';
import { expectOnlyMismatch } from '../verify/rule-tester.js';

const HEADER = ['Mode', 'Frequency (MHz)', 'Power (dBm)', 'Power (mW)', 'Distance (mm)', 'Calculated value', 'Limit'];
const ROWS = [
  ['802.11b', '2412', '9.21', '8.34', '5', '2.59', '3.0'],
  ['802.11g', '2437', '8.53', '7.13', '5', '2.23', '3.0'],
  ['802.11n', '2462', '8.18', '6.58', '5', '2.06', '3.0'],
];
const DERIVED = ['8.34', '2.59', '7.13', '2.23', '6.58', '2.06'];
const GRID = [HEADER, ...ROWS];
const TRANSPOSED = HEADER.map((_, column) => GRID.map((row) => row[column]!));

const piped = ([header, ...rows]: string[][]) => table(header!.join(' | '), ...rows.map((row) => row.join(' | ')));
const tabbed = (grid: string[][]) => grid.map((row) => row.join('\t')).join('\n');
const aligned = (grid: string[][]) => grid.map((row) => row.map((cell) => cell.padEnd(19)).join('')).join('\n');
const keeping = (...columns: number[]) => GRID.map((row) => columns.map((column) => row[column]!));
const eachRow = (write: (row: string[]) => string) => ROWS.map(write).join('\n\n');
const worked = (equation: (mw: string, ghz: number) => string) =>
  eachRow(
    ([, mhz, dbm, mw, , value]) =>
      `At ${mhz} MHz the power is ${dbm} dBm = ${mw} mW.\n${equation(mw!, Number(mhz) / 1000)} = ${value} < 3.0`,
  );

const LAYOUTS = {
  'a pipe table': piped(GRID),
  'a tab-separated table': tabbed(GRID),
  'a space-aligned table': aligned(GRID),
  'units on a second header line': aligned([
    HEADER.map((cell) => cell.replace(/ \(.*/, '')),
    HEADER.map((cell) => /\(.*/.exec(cell)?.[0] ?? ''),
    ...ROWS,
  ]),
  'a transposed pipe table': piped(TRANSPOSED),
  'a transposed aligned table': aligned(TRANSPOSED),
  'a table flattened to one cell a line': GRID.flat().join('\n'),
  'a table with single spaces between cells': GRID.map((row) => row.join(' ')).join('\n'),
  'a table across pages': `${aligned(GRID.slice(0, 3))}\n\f${aligned([HEADER, ROWS[2]!])}`,
  'label–value lists': eachRow((row) => row.map((cell, column) => `${HEADER[column]}: ${cell}`).join('\n')),
  'powers in an earlier table': `${piped(keeping(0, 1, 2))}\n\nResults\n\n${piped(keeping(0, 1, 3, 4, 5, 6))}`,
  'prose with inline equations': worked((mw, ghz) => `(${mw}/5) × √${ghz}`),
  'equations chained over lines': worked((mw, ghz) => `Result = (P/d) × √f\n       = (${mw}/5) × √${ghz}\n      `),
  'equations that lost their root sign': worked((mw, ghz) => `(${mw}/5) * ${ghz}`),
};

describe.each(Object.entries(LAYOUTS))('%s', (_, body) => {
  const text = exclusionExhibit(body, 'SAR testing is not required.');

  test('gives a record per channel, with every derived number confirmed', async () => {
    const result = await auditText(text);
    expect(statedWith('agree', result)).toEqual(expect.arrayContaining(DERIVED));
    expect(result.records.map(({ frequencyMhz }) => frequencyMhz)).toEqual([2412, 2437, 2462]);
    expect(result.status).toBe('consistent');
  });

  test('gives the line and column of a wrong result', async () => {
    const faulty = text.replace('2.23', '2.73');
    const { stated } = await expectOnlyMismatch({ text: faulty, stated: '2.73', expected: 2.2261 });
    expect(faulty.split('\n')[stated.line! - 1]!.slice(stated.column! - 1)).toMatch(/^2\.73/);
  });
});

describe.each(['a pipe table', 'a space-aligned table', 'label–value lists', 'prose with inline equations'] as const)(
  '%s, as people save it',
  (layout) => {
    const text = exclusionExhibit(LAYOUTS[layout].replace('2.23', '2.73'), 'SAR testing is not required.');
    const FULL_WIDTH_OFFSET = 0xfee0;

    async function findingsOf(variant: string) {
      const { status, records, checks, conclusion } = await auditText(variant);
      const judged = checks.map(({ rule, outcome, expected }) => [rule, outcome, expected]);
      return { status, records: records.length, judged, conclusion: conclusion?.outcome };
    }

    test.each(
      Object.entries({
        'in capitals': text.toUpperCase(),
        'in small letters': text.toLowerCase(),
        'with blank rows': text.replaceAll('\n', '\n\n'),
        'with Windows line ends': text.replaceAll('\n', '\r\n'),
        'with non-breaking spaces': text.replaceAll(' ', '\u00a0'),
        'in full-width characters': text.replace(/[\w.():]/g, (character) =>
          String.fromCharCode(character.charCodeAt(0) + FULL_WIDTH_OFFSET),
        ),
        'with decimal commas': text.replace(/(?<=\b\d)\.(?=\d)/g, ','),
      }),
    )('%s gives the same findings', async (_, variant) => {
      expect(await findingsOf(variant)).toEqual(await findingsOf(text));
    });
  },
);

describe.each([
  [
    'gain and distance in a remark',
    `${table('Frequency (MHz) | Power (mW) | Power density (mW/cm²) | Limit (mW/cm²)', '2437 | 158.5 | 0.0403 | 1.0')}\n\nRemark: the antenna gain is 3.01 dBi and the separation distance is 25 cm.`,
  ],
  [
    'a distance in the header',
    table(
      'Frequency (MHz) | EIRP (mW) | Power density at 25 cm (mW/cm²) | Limit (mW/cm²)',
      '2437 | 316.9 | 0.0403 | 1.0',
    ),
  ],
  [
    'a pair of dBm and mW in one cell',
    table(
      'Frequency (MHz) | EIRP (dBm/mW) | Distance (cm) | Power density (mW/cm2) | Limit (mW/cm2)',
      '2437 | 25.01/316.9 | 25 | 0.0403 | 1.0',
    ),
  ],
  [
    'a chain across units',
    'Frequency: 2437 MHz\nDistance: 25 cm\nEIRP = 22 + 3.01 = 25.01 dBm = 316.9 mW\nS = 316.9/(4π × 25²) = 0.0403 mW/cm²',
  ],
  [
    'a flattened exponent',
    'Frequency: 2437 MHz\nDistance: 25 cm\nEIRP: 316.9 mW\nS = 316.9/(4*3.14*252) = 0.0403 mW/cm2',
  ],
  ['a lost π', 'Frequency: 2437 MHz\nDistance: 25 cm\nEIRP: 316.9 mW\nS = 316.9/(4 *25^2) = 0.0403 mW/cm2'],
])('a power density with %s', (_, body) => {
  test('agrees', async () => {
    const result = await auditText(mpeExhibit(body));
    expect([checkOn('0.0403', result)?.outcome, result.status]).toEqual(['agree', 'consistent']);
  });

  test('mismatches when it is wrong', async () => {
    const text = mpeExhibit(body.replace('0.0403', '0.0463'));
    await expectOnlyMismatch({ text, stated: '0.0463', expected: 316.9 / (4 * Math.PI * 25 ** 2) });
  });
});
