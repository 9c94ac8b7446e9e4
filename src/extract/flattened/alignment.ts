/** Matches columns of numbers with possible headings, in order, by what the numbers look like. */
import { decimalsOf, valueOf } from '../../math/number.js';
import { dimensionOf, isDecibel, toBase } from '../../math/units.js';
import { minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { MAX_UNLABELLED_GHZ } from '../quantities.js';
import { tokenize } from '../tokens.js';
import type { Heading } from './headings.js';

/** The cells of a column as printed, a pair such as `8±1` whole. */
export type Cells = readonly string[];

/** What an exhibit can hold, in base units. */
const PLAUSIBLE: Partial<Record<Role, [low: number, high: number]>> = {
  frequency: [6, 100_000],
  distance: [1, 100_000],
  power: [1e-9, 1e6],
  'power-threshold': [1, 1e8],
  gain: [0.02, 10_000],
  tolerance: [0.25, 4],
  loss: [0.1, 30],
  'duty-cycle': [1e-4, 1],
  'exclusion-value': [0, 60],
  'exclusion-limit': [0.2, 10],
  density: [0, 20],
  'density-limit': [0.1, 10],
  ratio: [0, 3],
  sar: [0, 5],
  'estimated-sar': [0, 2],
  'sar-sum': [0, 8],
};
const SCORE = { plausible: 2, implausible: -4, telling: 1, conversion: 2, skippedColumn: -0.5 };
const MIN_CHANNEL_MHZ = 300;
const EXCLUSION_LIMITS = [3, 7.5];
const FIRST_NUMBER = /[-+]?(?:\d )?[\d.,]+(?:e[-+]?\d+)?/i;
const FINER_THAN_DECIBELS = /^0[.,]\d{4}/;
const FRACTION = /^\d+\/\d+$/;

const figureOf = (cell: string, unit?: string): number =>
  valueOf(FRACTION.test(cell) ? cell : (FIRST_NUMBER.exec(cell)?.[0] ?? ''), unit);
const holdsMostly = (cells: Cells, test: (cell: string, row: number) => boolean): boolean =>
  2 * cells.filter(test).length > cells.length;

function isLinearOf(linear: Cells | undefined, decibels: Cells | undefined): boolean {
  const converts = (cell: string, row: number): boolean => {
    const ratio = figureOf(cell) / 10 ** (figureOf(decibels?.[row] ?? '') / 10);
    // Any small figure, taken as decibels, gives about 1.
    return figureOf(cell) !== 1 && [1, 1000].some((scale) => Math.abs(ratio * scale - 1) < 0.02);
  };
  return !!linear && holdsMostly(linear, converts);
}

/** Whether the cells have the look of one role and no other. */
function tellingRole(cells: Cells): Role | undefined {
  if (holdsMostly(cells, (cell) => cell.includes('±'))) return 'power';
  if (holdsMostly(cells, (cell) => FRACTION.test(cell) || cell.endsWith('%'))) return 'duty-cycle';
  if (holdsMostly(cells, (cell) => figureOf(cell, 'MHz') >= MIN_CHANNEL_MHZ && !/[.,]\d\d/.test(cell)))
    return 'frequency';
  if (holdsMostly(cells, (cell) => FINER_THAN_DECIBELS.test(cell))) return 'density';
  if (cells.every((cell) => EXCLUSION_LIMITS.includes(figureOf(cell)))) return 'exclusion-limit';
  return holdsMostly(cells, (cell) => figureOf(cell) % 5 === 0 && figureOf(cell) > 0) ? 'distance' : undefined;
}

function fitOf({ meaning: { role, unit } }: Heading, columns: readonly Cells[], index: number): number {
  const cells = columns[index] ?? [];
  const [low, high] = PLAUSIBLE[role] ?? [-Infinity, Infinity];
  const isPlausible = (cell: string): boolean => {
    const [ownUnit] = tokenize(cell).flatMap((token) => token.unit ?? []);
    if (ownUnit && ownUnit !== '%')
      return unit ? dimensionOf(ownUnit) === dimensionOf(unit) : dimensionOf(ownUnit) === role;
    const figure = figureOf(cell, unit);
    const unitOfCell = cell.endsWith('%') ? '%' : unit;
    const isGigahertz = role === 'frequency' && !unit && figure < MAX_UNLABELLED_GHZ && /[.,]/.test(cell);
    const amount = toBase(figure, isGigahertz ? 'GHz' : unitOfCell);
    const suitsUnit = isDecibel(unit) ? !FINER_THAN_DECIBELS.test(cell) : !cell.includes('±');
    return amount >= low && amount <= high && suitsUnit;
  };
  const isLinear = isLinearOf(cells, columns[index - 1]);
  if (!holdsMostly(cells, isPlausible) || (isLinear && isDecibel(unit) && cells.length > 1)) return SCORE.implausible;
  const converts = isDecibel(unit) ? isLinearOf(columns[index + 1], cells) : isLinear;
  const isConversion = converts && ['power', 'gain', 'power-threshold'].includes(role);
  return SCORE.plausible + (tellingRole(cells) === role ? SCORE.telling : 0) + (isConversion ? SCORE.conversion : 0);
}

/** How many powers of ten part two figures, and one more if they differ in their decimals. */
export function unlikeness(cell = '', other = ''): number {
  const size = (text: string): number => Math.log10(Math.abs(figureOf(text)) + 1) || 0;
  return Number(decimalsOf(cell) !== decimalsOf(other)) + Math.abs(size(cell) - size(other));
}

export const looksAlike = (cell: string | undefined, other: string | undefined): boolean => unlikeness(cell, other) < 1;

export interface Path {
  score: number;
  /** For each column so far, its heading. */
  chosen: (Heading | undefined)[];
  lastLooseUnit: number;
}

/** The best path for each count of columns and each loose unit reached. */
class Paths extends Map<string, Path> {
  offer(path: Path): void {
    const key = `${path.chosen.length} ${path.lastLooseUnit}`;
    if (path.score > (this.get(key)?.score ?? -Infinity)) this.set(key, path);
  }
}

/** Gives each column its heading, if it has one. `bonus` is what else speaks for a match. */
export function align(
  headings: readonly Heading[],
  columns: readonly Cells[],
  bonus: (heading: Heading, cells: Cells) => number,
): Path {
  const paths = new Paths();
  const offerWithSkips = (path: Path): void => {
    paths.offer(path);
    if (path.chosen.length === columns.length) return;
    offerWithSkips({ ...path, score: path.score + SCORE.skippedColumn, chosen: [...path.chosen, undefined] });
  };
  offerWithSkips({ score: 0, chosen: [], lastLooseUnit: -1 });
  for (const heading of headings) {
    const gains = columns.map((cells, index) => fitOf(heading, columns, index) + bonus(heading, cells));
    for (const { score, chosen, lastLooseUnit } of [...paths.values()]) {
      const gain = gains[chosen.length] ?? 0;
      const { looseUnit } = heading;
      if (gain <= 0 || (looseUnit ?? Infinity) <= lastLooseUnit) continue;
      offerWithSkips({ score: score + gain, chosen: [...chosen, heading], lastLooseUnit: looseUnit ?? lastLooseUnit });
    }
  }
  const complete = [...paths.values()].filter(({ chosen }) => chosen.length === columns.length);
  return minBy(complete, ({ score }) => -score) as Path;
}
