/** Gives rows of cells their columns. */
import type { Passage } from '../../model/blocks.js';
import { groupBy, minBy, pairsOf } from '../../model/lists.js';
import { EMPTY_PASSAGE } from '../../model/passages.js';
import type { Section } from '../grid.js';
import { closingUnits } from '../labels.js';
import { meaningOf } from '../roles.js';
import { align, type Cells, unlikeness } from './alignment.js';
import type { Heading, Orders } from './headings.js';
import { type Line, MAX_CELLS } from './lines.js';
import type { Slice, Span } from './types.js';

const MIN_NAMED_COLUMNS = 3;
const MIN_NAMED_SHARE = 0.7;
const UNIT_BONUS = 1;
const REPEAT_COST = 0.1;
const LOOKALIKE_BONUS = 5;

type Row = Pick<Line, 'name' | 'cells'>;

/** The usual order must explain this much more before the printed one is given up. */
const REORDERING_COST = 3;

/** The texts of each column, from rows of one length. */
export const columnsOf = (rows: readonly (readonly Span[])[], slice: Slice): Cells[] =>
  (rows[0] ?? []).map((_, column) => rows.map((row) => slice(row[column] as Span).text));

const cellsOf = (rows: readonly Row[]): Span[][] => rows.map(({ cells }) => cells);

function headingsFor(columns: readonly Cells[], [asPrinted, usual]: Orders): (Heading | undefined)[] {
  const bonus = ({ isCertain, looseUnit, isRepeat }: Heading): number =>
    (isCertain || looseUnit !== undefined ? UNIT_BONUS : 0) - (isRepeat ? REPEAT_COST : 0);
  const [first, second] = [align(asPrinted, columns, bonus), align(usual, columns, bonus)];
  return (second.score - REORDERING_COST > first.score ? second : first).chosen;
}

/** Every column has a heading in the printed order, and every heading with a unit of its own has a column. */
function isCountedOff(named: readonly (Heading | undefined)[], [asPrinted]: Orders): boolean {
  const isPrinted = (heading: Heading | undefined): boolean => !!heading && asPrinted.includes(heading);
  return named.every(isPrinted) && asPrinted.every((heading) => !heading.isCertain || named.includes(heading));
}

/** A row for each channel. The longest rows show the columns; the others lack cells that span several rows. */
export function sectionDown(rows: readonly Row[], orders: Orders, slice: Slice): Section | undefined {
  const [longest, ...shorter] = [...groupBy(rows, ({ cells }) => cells.length).values()].sort(
    ([a], [b]) => b.cells.length - a.cells.length,
  );
  if (!longest || longest[0].cells.length > MAX_CELLS) return undefined;
  const columns = columnsOf(cellsOf(longest), slice);
  const named = headingsFor(columns, orders);
  if (named.filter(Boolean).length < Math.max(MIN_NAMED_COLUMNS, MIN_NAMED_SHARE * columns.length)) return undefined;
  // A column without a heading is kept, so that a result in it is listed.
  const chosen = named.map((heading) => heading ?? { parts: [], meaning: meaningOf('', undefined), isCertain: false });

  const likeness = (heading: Heading, [cell]: Cells): number => {
    const closest = minBy(columns[chosen.indexOf(heading)] ?? [], (other) => unlikeness(cell, other));
    return LOOKALIKE_BONUS * Math.max(0, 1 - unlikeness(cell, closest));
  };
  const byLength = new Map(
    shorter.map((alike) => [alike[0].cells.length, align(chosen, columnsOf(cellsOf(alike), slice), likeness).chosen]),
  );
  const cellOf = ({ cells }: Row, heading: Heading): Passage => {
    const span = cells[(byLength.get(cells.length) ?? chosen).indexOf(heading)];
    return span ? slice(span) : EMPTY_PASSAGE;
  };
  return {
    isCountedOff: shorter.length === 0 && isCountedOff(named, orders),
    headers: [[], ...chosen.map(({ parts }) => parts.map(slice))],
    rows: rows.map((row) => ({ cells: [slice(row.name), ...chosen.map((heading) => cellOf(row, heading))] })),
  };
}

/** A row for each quantity, which opens with its label. */
export function sectionAcross(rows: readonly Pick<Line, 'first' | 'cells'>[], slice: Slice): Section | undefined {
  const width = Math.min(...rows.map(({ cells }) => cells.length));
  // A label may hold a number of its own, so the cells are counted from the right.
  const labelled = rows.map(({ first, cells }) => {
    const own = cells.slice(-width);
    return { label: slice({ first, last: (own[0]?.first ?? first) - 1 }), cells: own };
  });
  const units = labelled.map(({ label }) => closingUnits(label.text)[0]);
  const roles = new Set(labelled.map(({ label }, index) => units[index] && meaningOf(label.text, units[index]).role));
  roles.delete(undefined);
  roles.delete('other');
  const isUnbroken = (cells: Span[]): boolean =>
    pairsOf(cells).every(([cell, next]) => next === cell || next.first === cell.last + 1);
  const isRegular =
    rows.every(({ cells }) => cells.length <= width + 1 && isUnbroken(cells.slice(-width))) &&
    new Set(labelled.map(({ label }) => label.text)).size === rows.length;
  if (roles.size < 2 || !isRegular || 2 * units.filter(Boolean).length < rows.length) return undefined;
  return {
    isCountedOff: true,
    headers: labelled.map(({ label }) => [label]),
    rows: Array.from({ length: width }, (_, column) => ({
      cells: labelled.map(({ cells }) => slice(cells[column] as Span)),
    })),
  };
}
