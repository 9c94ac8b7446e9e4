/** A number's place in the original file, as a person would look for it. */
import type { Place } from '../model/page.js';
import type { Printed } from '../model/records.js';

const PLAIN_SHEET_NAME = /^[\p{L}\d_]+$/u;

export function isReadByOcr({ ocrConfidence }: Place): boolean {
  return ocrConfidence !== undefined;
}

/** As a spreadsheet's "Go to" takes it: `Sheet1!F12`, `'MPE calc'!F12`. */
function placeInWorkbook(sheet: string, { cell, area }: Place): string {
  if (!cell) return [`sheet “${sheet}”`, area].filter(Boolean).join(', ');
  return `${PLAIN_SHEET_NAME.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${cell}`;
}

function placeInWordFile({ area, heading, table, row, opening }: Place): string {
  const parts = [
    area,
    heading && `under “${heading}”`,
    table && `table ${table}`,
    row && `row ${row}`,
    opening && `paragraph “${opening}”`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** Empty for a number that has no address, as in records written by hand. */
export function describePlace(place: Place): string {
  if (place.page !== undefined) return `page ${place.page}${isReadByOcr(place) ? ', read by OCR' : ''}`;
  if (place.sheet !== undefined) return placeInWorkbook(place.sheet, place);
  if (place.line === undefined) return placeInWordFile(place);
  return `line ${place.line}${place.cell ? `, cell ${place.cell}` : ''}`;
}

/** For a list of numbers: without what only helps to find the first of them. */
export function describePlaceBriefly(place: Place): string {
  return describePlace({ ...place, heading: undefined, cell: place.sheet === undefined ? undefined : place.cell });
}

export function atPlace(text: string, place: Place): string {
  const where = describePlace(place);
  return where ? `${text} (${where})` : text;
}

/** Equal for the same printed number, in whichever check, record or ledger line it appears. */
export function addressOf(printed: Printed): string {
  const { page, box, line, column, sheet, cell, area, table, row, tableColumn, paragraph, character, text } = printed;
  const inOfficeFile = [sheet, cell, area, table, row, tableColumn, paragraph, character];
  return [page, box?.left, box?.top, line, column, ...inOfficeFile, text].join();
}
