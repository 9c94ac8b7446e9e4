/** Parts a table from the cell that holds it, where its top or bottom border falls on that cell's own. */
import { groupBy } from '../../model/lists.js';
import type { Box } from '../../model/page.js';
import { unionOf } from '../geometry.js';
import { DisjointSets, type Edge, type Network, reaches, SNAP_PT, type Span } from './edges.js';
import { MAX_POSITIONS } from './lattice.js';

/** The padding between a cell's side and a table in it. A wider space is a cell of the same table. */
const MAX_PADDING_PT = 9;

const passesThrough = ({ start, end }: Span, position: number): boolean =>
  start + SNAP_PT < position && position < end - SNAP_PT;

/** The boxes of the parts into which a network falls if a vertical holds to nothing at its two ends. */
function partsOf({ horizontals, verticals }: Network): Box[] {
  const sets = new DisjointSets<Edge>();
  for (const horizontal of horizontals) {
    for (const vertical of verticals) {
      if (reaches(horizontal, vertical.position) && passesThrough(vertical, horizontal.position)) {
        sets.join(horizontal, vertical);
      }
    }
  }
  return [...groupBy(verticals, (edge) => sets.rootOf(edge)).values()]
    .filter((part) => part.length > 2)
    .map((part) =>
      unionOf(part.map(({ position: x, start, end }) => ({ left: x, right: x, top: start, bottom: end }))),
    );
}

function liesInCell({ left, top, right, bottom }: Box, { horizontals, verticals }: Network): boolean {
  const walls = verticals.filter((edge) => reaches(edge, top) && reaches(edge, bottom));
  const paddings = [(x: number) => left - x, (x: number) => x - right].map((gapTo) =>
    Math.min(...walls.map(({ position }) => gapTo(position)).filter((gap) => gap > 0)),
  );
  const sticksOut = (edge: Edge): boolean =>
    passesThrough({ start: top, end: bottom }, edge.position) &&
    [left, right].some((side) => passesThrough(edge, side));
  return paddings.every(Number.isFinite) && Math.min(...paddings) <= MAX_PADDING_PT && !horizontals.some(sticksOut);
}

function split({ horizontals, verticals }: Network, { left, top, right, bottom }: Box): [Network, Network] {
  const across = { start: left, end: right };
  const down = { start: top, end: bottom };
  const isWithin = (edge: Edge, along: Span, beside: Span): boolean =>
    reaches(beside, edge.position) && reaches(along, edge.start) && reaches(along, edge.end);
  const level = horizontals.filter((edge) => reaches(down, edge.position) && edge.start < right && edge.end > left);
  const inner = {
    horizontals: level.map((edge) => ({ ...edge, start: Math.max(edge.start, left), end: Math.min(edge.end, right) })),
    verticals: verticals.filter((edge) => isWithin(edge, down, across)),
  };
  const outer = {
    horizontals: horizontals.filter((edge) => !isWithin(edge, across, down)),
    verticals: verticals.filter((edge) => !isWithin(edge, down, across)),
  };
  return [inner, outer];
}

export function withNestedApart(network: Network): Network[] {
  if (network.horizontals.length * network.verticals.length > MAX_POSITIONS) return [network];
  const box = partsOf(network).find((part) => liesInCell(part, network));
  if (!box) return [network];
  const [inner, outer] = split(network, box);
  return [inner, ...withNestedApart(outer)];
}
