/** Reads a quoted table of power thresholds: a row per frequency, a column per distance. */
import { valueOf } from '../math/number.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity, Tag } from '../model/records.js';
import { amountsOf, type Grid, isNumeric } from './grid.js';
import type { Counter } from './quantities.js';
import type { Row } from './table-rows.js';
import type { Token } from './tokens.js';

const MIN_DISTANCES = 3;
const DISTANCE_STEP_MM = 5;
const TAGS: Tag[] = ['tabulated'];

function soleAmount(cell: Passage | undefined): Token | undefined {
  const amounts = cell ? amountsOf(cell) : [];
  return amounts.length === 1 ? amounts[0] : undefined;
}

/** The columns of a row that gives rising distances and no frequency. */
function distanceColumns(row: readonly Passage[]): number[] {
  if (row[0] && isNumeric(row[0])) return [];
  const columns = row.flatMap((cell, column) =>
    soleAmount(cell) && cell !== row[column - 1] && column > 0 ? [column] : [],
  );
  const amounts = columns.flatMap((column) => soleAmount(row[column]) ?? []);
  const rises = amounts.every(({ text, unit = 'mm' }, index) => {
    const distanceMm = valueOf(text);
    return (
      unit === 'mm' && distanceMm % DISTANCE_STEP_MM === 0 && distanceMm >= valueOf(amounts[index - 1]?.text ?? '1')
    );
  });
  return rises && new Set(amounts.map(({ text }) => text)).size >= MIN_DISTANCES ? columns : [];
}

export function readThresholdTable(grid: Grid, counter: Counter): Row[] | undefined {
  const top = grid.findIndex((row) => distanceColumns(row).length > 0);
  if (top < 0 || grid.slice(0, top).some((row) => row.filter(isNumeric).length > 1)) return undefined;
  const table = counter.table();
  const values: Quantity[] = [];
  let distances = new Map<number, Quantity>();
  for (const row of grid.slice(top)) {
    const columns = distanceColumns(row);
    const read = (column: number, role: Quantity['role'], unit: string): Quantity | undefined => {
      const [cell, token] = [row[column], soleAmount(row[column])];
      const quantity =
        cell &&
        token &&
        counter.quantity(cell, token, 'threshold table', { role, unit: token.unit ?? unit, tags: TAGS });
      if (quantity) values.push(Object.assign(quantity, { group: table }));
      return quantity;
    };
    if (columns.length > 0) {
      distances = new Map(columns.map((column) => [column, read(column, 'distance', 'mm') as Quantity]));
      continue;
    }
    const frequency = row[0] && isNumeric(row[0]) ? read(0, 'frequency', 'MHz') : undefined;
    for (const [column, distance] of frequency ? distances : []) {
      const threshold = read(column, 'power-threshold', 'mW');
      if (threshold) Object.assign(threshold, { series: `${table}.1`, conditions: [frequency?.id, distance.id] });
    }
  }
  return values.some(({ series }) => series) ? [{ mode: 'Threshold table', values, claims: [] }] : undefined;
}
