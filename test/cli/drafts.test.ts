import { expect, test } from '@jest/globals';
import { docx, paragraph, row, sheetData, table, xlsx } from '../read/office-builder.js';
import { scratchFolder } from '../scratch.js';
import { built, CLEAN, node, rfauditJson, sample } from './harness.js';

const TITLE = 'RF exposure evaluation under KDB 447498 D01: SAR test exclusion';
/** (10 mW / 10 mm) × √2.450 GHz is 1.565. */
const ROWS = [
  ['Frequency (MHz)', 'Max tune-up power (dBm)', 'Max tune-up power (mW)', 'Distance (mm)', 'Result', 'Limit'],
  ['2450', '10.00', '10.00', '10', '1.265', '3.0'],
];
const FILES = {
  'a.csv': [TITLE, ...ROWS.map((cells) => cells.join())].join('\n'),
  'b.docx': Buffer.from(docx([paragraph(TITLE), table(...ROWS.map((cells) => row(...cells)))])),
  'c.xlsx': Buffer.from(xlsx({ Sheet1: sheetData([[TITLE], ...ROWS]) })),
  'd.txt': CLEAN,
  '~$b.docx': 'Owner',
};

test('a folder is searched for drafts on request, and each finding has its place', () => {
  const { documents, stderr } = rfauditJson(scratchFolder(FILES), ['.', '--include', 'docx,xlsx,csv']);
  expect(documents.map(({ checks }) => checks.find(({ outcome }) => outcome === 'mismatch')?.stated)).toMatchObject([
    { text: '1.265', line: 3, cell: 'E3' },
    { text: '1.265', table: 1, row: 2 },
    { text: '1.265', sheet: 'Sheet1', cell: 'E3' },
    undefined,
  ]);
  expect(stderr).not.toContain('Passed over');
});

test('the drafts that were passed over are counted in one line', () => {
  const { paths, stderr } = rfauditJson(scratchFolder(FILES), ['.']);
  expect(paths).toEqual(['d.txt']);
  expect(stderr.match(/.*--include.*/g)).toEqual([
    'rfaudit: Passed over 1 .docx file, 1 .xlsx file, 1 .csv file. To audit them too, add --include docx,xlsx,csv.',
  ]);
});

test.each([
  ['d.txt', []],
  ['e.pdf', []],
  ['a.csv', ['papaparse']],
  ['b.docx', ['fflate', 'saxes']],
  ['c.xlsx', ['fflate', 'numfmt', 'saxes']],
])('auditing %s loads only the office libraries %j', (name, libraries) => {
  const folder = scratchFolder({
    ...FILES,
    'e.pdf': sample('earbuds-clean.pdf'),
    'hooks.mjs': `import { writeSync } from 'node:fs';
      export const resolve = (name, context, next) => (writeSync(2, name + '\\n'), next(name, context));`,
    'audit.mjs': `import { register } from 'node:module';
      register('./hooks.mjs', import.meta.url);
      const { audit } = await import('${built('index.js')}');
      console.log((await audit('${name}')).status);`,
  });
  const { stdout, stderr } = node(folder, ['audit.mjs']);
  expect(stdout).toMatch(/consistent|discrepancies/);
  expect([...new Set(stderr.match(/^(?:fflate|numfmt|papaparse|saxes)$/gm))].sort()).toEqual(libraries);
});
