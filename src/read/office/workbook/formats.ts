/** How a workbook displays the value of a cell. */
import { format, isDateFormat } from 'numfmt';
import { childAt, childrenNamed, type Element, switchAt, valueAt } from '../xml.js';

export interface CellStyle {
  pattern: string;
  font: string | undefined;
  isStruck: boolean;
}

const GENERAL = 'General';
/** The look of these depends on the country, so they are shown one way. */
const [DATE, TIME] = ['yyyy-mm-dd', 'h:mm:ss'];
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel keeps no more, so that 0.1 + 0.2 is 0.3. */
const STORED_DIGITS = 15;

/** The formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30), without their currency signs. */
const BUILT_IN: [pattern: string, ids: number[]][] = [
  ['0', [1]],
  ['0.00', [2]],
  ['#,##0', [3, 5, 6, 37, 38, 41, 42]],
  ['#,##0.00', [4, 7, 8, 39, 40, 43, 44]],
  ['0%', [9]],
  ['0.00%', [10]],
  ['0.00E+00', [11]],
  ['##0.0E+0', [48]],
  ['# ?/?', [12]],
  ['# ??/??', [13]],
  [DATE, [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58]],
  [TIME, [18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56]],
];

export const PLAIN_STYLE: CellStyle = { pattern: GENERAL, font: undefined, isStruck: false };

/** In the order in which cells count them. */
export function readCellStyles(styleSheet: Element | undefined): CellStyle[] {
  const patterns = new Map(BUILT_IN.flatMap(([pattern, ids]) => ids.map((id) => [id, pattern] as const)));
  for (const { attributes } of childrenNamed(childAt(styleSheet, 'numFmts'), 'numFmt')) {
    patterns.set(Number(attributes.numFmtId), attributes.formatCode || GENERAL);
  }
  const fonts = childrenNamed(childAt(styleSheet, 'fonts'), 'font');
  return childrenNamed(childAt(styleSheet, 'cellXfs'), 'xf').map(({ attributes }) => {
    const font = fonts[Number(attributes.fontId)];
    return {
      pattern: patterns.get(Number(attributes.numFmtId)) ?? GENERAL,
      font: valueAt(font, 'name'),
      isStruck: switchAt(font, 'strike') ?? false,
    };
  });
}

/** A pattern that can't be parsed shows the number in full. */
export function displayNumber(stored: number, pattern: string, countsFrom1904: boolean): string {
  const value = Number(stored.toPrecision(STORED_DIGITS));
  try {
    const shift = countsFrom1904 && isDateFormat(pattern) ? DAYS_FROM_1900_TO_1904 : 0;
    return format(pattern, value + shift, { nbsp: false }).trim();
  } catch {
    return format(GENERAL, value);
  }
}
