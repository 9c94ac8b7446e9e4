import { expect, test } from '@jest/globals';
import { outline } from '../read/office-builder.js';

const layOutSheet = (...rows: string[]) => outline(`sep=|\n${rows.join('\n')}`);
const HEADER = 'Mode|f|P|G|S';
const [FIRST, SECOND] = ['LE|2402|8|2|0.1', 'BR|2480|9|2|0.2'];

test('titles and listed values right above and below a table are text', async () => {
  expect(await layOutSheet('Report', 'Client|Acme', 'Distance|20', HEADER, FIRST, 'Duty|50', 'It passes.')).toEqual([
    'Report\nClient\tAcme\nDistance\t20',
    [HEADER, FIRST],
    'Duty\t50\nIt passes.',
  ]);
});

test('empty rows, bands and a total stay inside their table', async () => {
  expect(await layOutSheet(HEADER, '', 'Low', FIRST, '', '5 GHz', SECOND, '', 'Sum||||0.3')).toEqual([
    [HEADER, 'Low|Low|Low|Low|Low', FIRST, '5 GHz|5 GHz|5 GHz|5 GHz|5 GHz', SECOND, 'Sum||||0.3'],
  ]);
});

test('a heading spans the empty cells above its subheadings', async () => {
  expect(await layOutSheet('Mode|f|Power||S', '||dBm|mW|', FIRST)).toEqual([
    ['Mode|f|Power|Power|S', '||dBm|mW|', FIRST],
  ]);
});

test('a heading does not span a column that has its own above', async () => {
  const rows = ['f|S|Limit', 'Low|at 20 cm|', 'MHz|mW|W', '2402|0.1|1'];
  expect(await layOutSheet(...rows)).toEqual([rows]);
});

test('a new header after an empty row starts a new table', async () => {
  expect(await layOutSheet(HEADER, FIRST, '', 'Radio|Ratio|Limit', 'LE|0.1|1')).toEqual([
    [HEADER, FIRST],
    ['Radio|Ratio|Limit', 'LE|0.1|1'],
  ]);
});

test('tables side by side are read one after the other', async () => {
  expect(await layOutSheet(`${HEADER}||${HEADER}`, `${FIRST}||${SECOND}`)).toEqual([
    [HEADER, FIRST],
    [HEADER, SECOND],
  ]);
  expect(await layOutSheet(`${HEADER}||Distance|20`, `${FIRST}||Duty|50`, SECOND)).toEqual([
    [HEADER, FIRST, SECOND],
    'Distance\t20\nDuty\t50',
  ]);
});

test('an empty column inside a table does not part it', async () => {
  expect(await layOutSheet('Mode|f||P|G|S', 'LE|2402||8|2|0.1', 'BR|2480||9|2|0.2')).toEqual([[HEADER, FIRST, SECOND]]);
});

test('a table may run across, with one value for all of its columns', async () => {
  const rows = ['Channel|Low|Mid|High|Top', 'f|2402|2441|2478|2480', 'Gain|2|||', 'P|8|9|7|6'];
  expect(await layOutSheet(...rows)).toEqual([rows]);
});
