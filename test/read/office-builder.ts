/** Makes small Word files and workbooks from fragments of their XML. */
import { strToU8, zipSync } from 'fflate';
import { sourceToBlocks } from '../../src/layout/index.js';
import type { Block } from '../../src/model/blocks.js';
import { read } from './read-helpers.js';

type Parts = Record<string, string | Uint8Array>;

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const zip = (parts: Parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]),
    ),
  );

/** Each target is its own id, and its name without digits is its type. */
export function relationships(...targets: string[]) {
  const typeOf = (target: string) => /([a-z]+)\d*\.\w+$/i.exec(target)![1];
  const items = targets.map(
    (target) => `<Relationship Id="${target}" Type="${TYPES}/${typeOf(target)}" Target="${target}"/>`,
  );
  return `<Relationships>${items.join('')}</Relationships>`;
}

function officeFile(folder: string, mainName: string, main: string, others: Parts) {
  const inFolder = Object.entries(others).map(([name, part]) => [`${folder}/${name}`, part]);
  return zip({
    '_rels/.rels': `<Relationships><Relationship Id="a" Type="${TYPES}/officeDocument" Target="${folder}/${mainName}"/></Relationships>`,
    [`${folder}/${mainName}`]: main,
    [`${folder}/_rels/${mainName}.rels`]: relationships(...Object.keys(others)),
    ...Object.fromEntries(inFolder),
  });
}

export const run = (text: string, format = '') => `<w:r><w:rPr>${format}</w:rPr><w:t>${text}</w:t></w:r>`;
const asRun = (piece: string) => (piece.startsWith('<') ? piece : run(piece));
export const paragraph = (...pieces: string[]) => `<w:p>${pieces.map(asRun).join('')}</w:p>`;
export const cell = (content: string, format = '') =>
  `<w:tc><w:tcPr>${format}</w:tcPr>${content.startsWith('<') ? content : paragraph(content)}</w:tc>`;
export const row = (...cells: string[]) =>
  `<w:tr>${cells.map((each) => (/^<w:(?:tc|trPr)>/.test(each) ? each : cell(each))).join('')}</w:tr>`;
export const table = (...rows: string[]) => `<w:tbl>${rows.join('')}</w:tbl>`;

export const docx = (body: string | string[], others: Parts = {}) =>
  officeFile('word', 'document.xml', `<w:document><w:body>${[body].flat().join('')}</w:body></w:document>`, others);

/** A string that starts with `<` is the XML of a cell. */
export function sheetData(rows: (string | number)[][], rowAttributes: Record<number, string> = {}) {
  const cellXml = (value: string | number) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map(
    (cells, index) => `<row ${rowAttributes[index + 1] ?? ''}>${cells.map(cellXml).join('')}</row>`,
  );
  return `<sheetData>${lines.join('')}</sheetData>`;
}

/** A sheet whose name starts with `Old` is hidden. */
export function xlsx(sheets: Record<string, string>, others: Parts = {}, settings = '') {
  const tabs = Object.keys(sheets).map(
    (name, index) =>
      `<sheet name="${name}" state="${name.startsWith('Old') ? 'hidden' : 'visible'}" r:id="worksheet${index}.xml"/>`,
  );
  const parts = Object.values(sheets).map((sheet, index) => [
    `worksheet${index}.xml`,
    `<worksheet>${sheet}</worksheet>`,
  ]);
  const workbook = `<workbook>${settings}<sheets>${tabs.join('')}</sheets></workbook>`;
  return officeFile('xl', 'workbook.xml', workbook, { ...Object.fromEntries(parts), ...others });
}

export const readDraft = (file: Uint8Array | string, name = 'draft') =>
  read(typeof file === 'string' ? strToU8(file) : file, { name });

const outlineOf = (block: Block) =>
  block.kind === 'table' ? block.rows.map((cells) => cells.map(({ text }) => text).join('|')) : block.passage.text;

/** A paragraph as its text, and a table as its rows with `|` between cells. */
export const outline = async (file: Uint8Array | string, name?: string) =>
  sourceToBlocks(await readDraft(file, name)).map(outlineOf);

export async function placeOf(text: string, file: Uint8Array | string, name?: string) {
  const { passage } = sourceToBlocks(await readDraft(file, name)).find((block) => block.passage.text.includes(text))!;
  const start = passage.text.indexOf(text);
  return passage.placeOf(start, start + text.length);
}
