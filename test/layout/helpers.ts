import { layOut } from '../../src/layout/index.js';
import type { Block } from '../../src/model/blocks.js';
import type { Box, Page, Word } from '../../src/model/page.js';
import { readText } from '../../src/read/text/index.js';

export const layOutText = (...lines: string[]) => layOut([readText(lines.join('\n'))]);

/** Each table as rows of cells between pipes. `<` and `^` mark the same cell as to the left and above. */
export function tablesIn(blocks: Block[]) {
  return blocks
    .filter((block) => block.kind === 'table')
    .map(({ rows }) =>
      rows.map((row, rowIndex) =>
        row
          .map((cell, column) => {
            if (cell === row[column - 1]) return '<';
            return cell === rows[rowIndex - 1]?.[column] ? '^' : cell.text.replaceAll('\n', ' ');
          })
          .join('|'),
      ),
    );
}

export const paragraphsIn = (blocks: Block[]) =>
  blocks.filter((block) => block.kind === 'paragraph' && !block.isRepeat).map((block) => block.passage.text);

/** Words in a font whose letters are half an em wide, and whose space is a quarter. */
export function typeset(text: string, left: number, top: number, size = 10): Word[] {
  let x = left;
  return text.split(' ').map((word) => {
    const box = { left: x, top, right: x + (word.length * size) / 2, bottom: top + size };
    x = box.right + size / 4;
    return { text: word, box };
  });
}

/** A line with a cell every 100 points from 105. */
export const typesetRow = (top: number, ...cells: string[]) =>
  cells.flatMap((text, column) => (text ? typeset(text, 105 + 100 * column, top) : []));

export const across = (y: number, left: number, right: number): Box => ({ left, right, top: y, bottom: y });
export const down = (x: number, top: number, bottom: number): Box => ({ left: x, right: x, top, bottom });

export function pdfPage(words: Word[][], rest: Partial<Page> = {}): Page {
  return {
    number: 1,
    origin: 'pdf',
    width: 600,
    height: 800,
    words: words.flat(),
    rules: [],
    turnsToDisplay: 0,
    ...rest,
  };
}
