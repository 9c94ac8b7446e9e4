/** A network of edges → a lattice of cells, with the words that stand in each. */
import type { Word } from '../../model/page.js';
import { lastIndexAtMost } from '../../model/search.js';
import { centreXOf, centreYOf } from '../geometry.js';
import { groupBy, pairsOf } from '../../model/lists.js';
import { type Edge, type Network, SNAP_PT, DisjointSets } from './edges.js';

/** The space that borders enclose. A spanning one is the same object in each position that it covers. */
export interface Compartment {
  words: Word[];
}

export interface Lattice {
  /** The borders of the columns and of the rows, outer ones included. */
  xs: number[];
  ys: number[];
  rows: Compartment[][];
}

/** A lattice with more is graph paper. */
export const MAX_POSITIONS = 20_000;

/** Where the crossing edges run on past the last border, the table has an open side there. */
function bordersOf(edges: Edge[], crossing: Edge[]): number[] {
  const drawn = [...new Set(edges.map((edge) => edge.position))].sort((a, b) => a - b);
  const start = Math.min(...crossing.map((edge) => edge.start));
  const end = Math.max(...crossing.map((edge) => edge.end));
  const before = start < (drawn[0] ?? 0) - 2 * SNAP_PT ? [start] : [];
  const after = end > (drawn.at(-1) ?? 0) + 2 * SNAP_PT ? [end] : [];
  return [...before, ...drawn, ...after];
}

function borderTest(edges: Edge[]): (position: number, from: number, to: number) => boolean {
  const byPosition = groupBy(edges, (edge) => edge.position);
  return (position, from, to) =>
    (byPosition.get(position) ?? []).some(
      (edge) =>
        Math.min(edge.end, to) - Math.max(edge.start, from) >= Math.max(to - from - 2 * SNAP_PT, (to - from) / 2),
    );
}

export function networkToLattice({ horizontals, verticals }: Network): Lattice | undefined {
  if (horizontals.length * verticals.length > MAX_POSITIONS) return undefined;
  const [xs, ys] = [bordersOf(verticals, horizontals), bordersOf(horizontals, verticals)];
  const [hasVertical, hasHorizontal] = [borderTest(verticals), borderTest(horizontals)];
  const sets = new DisjointSets<Compartment>();
  const columns = pairsOf(xs);
  let rowAbove: Compartment[] = [];
  const positions = pairsOf(ys).map(([top, bottom]) => {
    const row: Compartment[] = [];
    columns.forEach(([left, right], column) => {
      const here: Compartment = { words: [] };
      const before = row.at(-1);
      const above = rowAbove[column];
      if (before && !hasVertical(left, top, bottom)) sets.join(before, here);
      if (above && !hasHorizontal(top, left, right)) sets.join(above, here);
      row.push(here);
    });
    return (rowAbove = row);
  });
  return { xs, ys, rows: positions.map((row) => row.map((position) => sets.rootOf(position))) };
}

export function fillLattice({ xs, ys, rows }: Lattice, words: Iterable<Word>): void {
  for (const word of words) {
    rows[lastIndexAtMost(ys, centreYOf(word.box))]?.[lastIndexAtMost(xs, centreXOf(word.box))]?.words.push(word);
  }
}
