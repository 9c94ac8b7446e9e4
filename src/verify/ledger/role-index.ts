/** Looks values up by role and position, in time that doesn't grow with the document. */
import { remembered } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { lastIndexAtMost } from '../../model/search.js';
import { rolesOf } from './roles.js';
import type { Value } from './value.js';

/** For each role, the values that may have it and their positions, in reading order. */
export type RoleIndex = Map<Role, { values: Value[]; positions: number[] }>;

/** How far a search looks on each side: further than any table of a real exhibit is long. */
const MAX_NEIGHBOURS = 100;

export function addToIndex(index: RoleIndex, value: Value): void {
  for (const role of rolesOf(value)) {
    const entry = remembered(index, role, () => ({ values: [], positions: [] }));
    entry.values.push(value);
    entry.positions.push(value.position);
  }
}

export function nearby(index: RoleIndex, role: Role, position: number): readonly Value[] {
  const { values = [], positions = [] } = index.get(role) ?? {};
  if (values.length <= MAX_NEIGHBOURS) return values;
  const middle = lastIndexAtMost(positions, position);
  return values.slice(Math.max(0, middle - MAX_NEIGHBOURS), middle + MAX_NEIGHBOURS);
}
