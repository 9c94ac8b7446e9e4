// Shows how the time for one table grows with its rows, in each format or in those named. Fails if it is much over linear.
import { PDFDocument } from '@cantoo/pdf-lib';
import { strToU8, zipSync } from 'fflate';
import { audit } from '../../dist/index.js';
import { fail } from '../command.js';

const FEW_ROWS = 300;
const ROW_FACTOR = 10;
const MAX_TIME_FACTOR = 12;
const RUNS = 3;

const PDF_TABLE = { rowsPerPage: 50, leftPt: 30, topPt: 780, columnPt: 78, rowPt: 13, sizePt: 8 };
const TEXT_COLUMN_WIDTH = 18;

const TITLE = 'RF exposure evaluation: MPE limits of 47 CFR 1.1310, general population';
const HEADER = ['Mode', 'Frequency (MHz)', 'EIRP (dBm)', 'EIRP (mW)', 'Distance (cm)', 'S (mW/cm²)', 'Limit (mW/cm²)'];

function channel(index) {
  const eirpDbm = 10 + (index % 150) / 10;
  const eirpMw = 10 ** (eirpDbm / 10);
  const density = eirpMw / (4 * Math.PI * 20 ** 2);
  return [`CH${index}`, `${2402 + (index % 79)}`, eirpDbm.toFixed(1), eirpMw.toFixed(2), '20', density.toFixed(5), '1'];
}

const tag = (name, ...content) => `<${name}>${content.flat().join('')}</${name}>`;

function workbook(rows) {
  const cell = (text) => (Number(text) ? tag('c', tag('v', text)) : `<c t="str">${tag('v', text)}</c>`);
  const sheetData = [[TITLE], ...rows].map((cells) => tag('row', cells.map(cell)));
  return zipSync({
    'xl/workbook.xml': strToU8(tag('workbook', tag('sheets', '<sheet name="MPE" id="1"/>'))),
    'xl/_rels/workbook.xml.rels': strToU8(tag('Relationships', '<Relationship Id="1" Target="sheet.xml"/>')),
    'xl/sheet.xml': strToU8(tag('worksheet', tag('sheetData', sheetData))),
  });
}

function wordFile(rows) {
  const paragraph = (text) => tag('p', tag('r', tag('t', text)));
  const cell = (text) => tag('tc', paragraph(text));
  const tableRows = rows.map((cells) => tag('tr', cells.map(cell)));
  return zipSync({
    'word/document.xml': strToU8(tag('document', tag('body', paragraph(TITLE), tag('tbl', tableRows)))),
  });
}

async function pdf([header, ...rows]) {
  const document = await PDFDocument.create();
  for (let first = 0; first < rows.length; first += PDF_TABLE.rowsPerPage) {
    const page = document.addPage();
    const lines = [first === 0 ? [TITLE] : [], header, ...rows.slice(first, first + PDF_TABLE.rowsPerPage)];
    const { leftPt, topPt, columnPt, rowPt, sizePt } = PDF_TABLE;
    lines.forEach((cells, row) =>
      cells.forEach((text, column) =>
        page.drawText(text, { x: leftPt + column * columnPt, y: topPt - row * rowPt, size: sizePt }),
      ),
    );
  }
  return document.save();
}

const textLine = (cells) => cells.map((text) => text.padEnd(TEXT_COLUMN_WIDTH)).join('');

const WRITERS = {
  pdf,
  txt: (rows) => [TITLE, '', ...rows.map(textLine)].join('\n'),
  csv: (rows) => [TITLE, ...rows].join('\n'),
  xlsx: workbook,
  docx: wordFile,
};

async function cpuSeconds(type, rowCount, auditCount) {
  const content = await WRITERS[type]([HEADER, ...Array.from({ length: rowCount }, (_, index) => channel(index))]);
  const before = process.cpuUsage();
  for (let count = 0; count < auditCount; count++) {
    const { records, status } = await audit({ content, name: `rows.${type}` });
    if (status !== 'consistent' || records.length !== rowCount) fail(`${type}: ${status}, ${records.length} records`);
  }
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6 / auditCount;
}

const types = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WRITERS);
if (!types.every((type) => type in WRITERS))
  fail(`Usage: npm run bench:rows -- [${Object.keys(WRITERS).join('|')}]...`);
for (const type of types) {
  // Both sizes get the same rows in all, and take turns, so that garbage and other load fall on them alike.
  let [few, many] = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    few = Math.min(few, await cpuSeconds(type, FEW_ROWS, ROW_FACTOR));
    many = Math.min(many, await cpuSeconds(type, FEW_ROWS * ROW_FACTOR, 1));
  }
  const factor = many / few;
  console.log(
    `${type}: ${FEW_ROWS} rows ${few.toFixed(2)} s, ${FEW_ROWS * ROW_FACTOR} rows ${many.toFixed(2)} s, ${factor.toFixed(1)} times`,
  );
  if (factor > MAX_TIME_FACTOR) process.exitCode = 1;
}
