/** Ruling lines → edges → the networks that their intersections form. */
import type { Box } from '../../model/page.js';
import { heightOf, widthOf } from '../geometry.js';
import { groupBy, lastOf, runsOf } from '../../model/lists.js';

export interface Span {
  start: number;
  end: number;
}

/** A straight line at `position` on one axis, running from `start` to `end` along the other. */
export interface Edge extends Span {
  position: number;
}

export interface Network {
  horizontals: Edge[];
  verticals: Edge[];
}

/** Lines closer than this are one border, drawn double or in pieces. */
export const SNAP_PT = 3.5;
/** A page with more is a drawing. */
const MAX_EDGE_PAIRS = 4_000_000;

function mergeEdges(edges: Edge[]): Edge[] {
  const sorted = edges.toSorted((a, b) => a.position - b.position);
  const isCollinear = (previous: Edge, edge: Edge, [first]: [Edge, ...Edge[]]): boolean =>
    edge.position - previous.position <= SNAP_PT && edge.position - first.position <= 2 * SNAP_PT;
  return runsOf(sorted, isCollinear).flatMap((collinear) => {
    const position = (collinear[0].position + lastOf(collinear).position) / 2;
    const merged: Edge[] = [];
    for (const { start, end } of collinear.sort((a, b) => a.start - b.start)) {
      const previous = merged.at(-1);
      if (previous && start <= previous.end + SNAP_PT) previous.end = Math.max(previous.end, end);
      else merged.push({ position, start, end });
    }
    return merged.filter((edge) => edge.end - edge.start > 2 * SNAP_PT);
  });
}

export function rulesToEdges(rules: Box[]): Network {
  const horizontals = rules.filter((rule) => widthOf(rule) > heightOf(rule));
  const verticals = rules.filter((rule) => widthOf(rule) < heightOf(rule));
  return {
    horizontals: mergeEdges(horizontals.map(({ top, left, right }) => ({ position: top, start: left, end: right }))),
    verticals: mergeEdges(verticals.map(({ left, top, bottom }) => ({ position: left, start: top, end: bottom }))),
  };
}

export const reaches = ({ start, end }: Span, position: number): boolean =>
  start - SNAP_PT <= position && position <= end + SNAP_PT;

/** Tells which things have been joined, directly or through others. */
export class DisjointSets<T> {
  private readonly parents = new Map<T, T>();

  rootOf(item: T): T {
    let root = item;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    if (root !== item) this.parents.set(item, root);
    return root;
  }

  join(a: T, b: T): void {
    const [rootA, rootB] = [this.rootOf(a), this.rootOf(b)];
    if (rootA !== rootB) this.parents.set(rootB, rootA);
  }
}

export function edgesToNetworks({ horizontals, verticals }: Network): Network[] {
  if (horizontals.length * verticals.length > MAX_EDGE_PAIRS) return [];
  const sets = new DisjointSets<Edge>();
  for (const horizontal of horizontals) {
    for (const vertical of verticals) {
      if (reaches(horizontal, vertical.position) && reaches(vertical, horizontal.position)) {
        sets.join(horizontal, vertical);
      }
    }
  }
  const verticalsByRoot = groupBy(verticals, (edge) => sets.rootOf(edge));
  return [...groupBy(horizontals, (edge) => sets.rootOf(edge))].flatMap(([root, joined]) => {
    const crossing = verticalsByRoot.get(root);
    return crossing ? [{ horizontals: joined, verticals: crossing }] : [];
  });
}
