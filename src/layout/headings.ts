import { pairsOf, range } from '../model/lists.js';
import { isNumberLike } from './text-shapes.js';

/** Where cells can't be merged, a heading followed by empty cells spans them, if each has a subheading below it. */
export function spreadHeadings<Cell>(rows: Cell[][], textOf: (cell: Cell) => string): void {
  const isData = (row: Cell[]): boolean => row.some((cell) => isNumberLike(textOf(cell)));
  const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && textOf(cell) !== '';
  pairsOf(rows.slice(0, Math.max(rows.findIndex(isData), 0))).forEach(([row, below], level) => {
    const above = rows[level - 1] ?? [];
    for (const column of range(1, row.length - 1)) {
      const [subheading, previous] = [below[column], below[column - 1]];
      const hasSubheadings = isFilled(subheading) && isFilled(previous) && subheading !== previous;
      const hasOwnHeading = isFilled(row[column]) || (isFilled(above[column]) && above[column] !== above[column - 1]);
      if (!hasOwnHeading && hasSubheadings) row[column] = row[column - 1] as Cell;
    }
  });
}
