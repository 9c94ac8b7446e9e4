export function median(values: readonly number[]): number | undefined {
  const isInOrder = values.every((value, index) => index === 0 || (values[index - 1] as number) <= value);
  return (isInOrder ? values : values.toSorted((a, b) => a - b))[Math.floor((values.length - 1) / 2)];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The whole numbers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

export function minBy<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  if (items.length < 2) return items[0];
  let best: T | undefined;
  let least = Infinity;
  for (const item of items) {
    const own = score(item);
    if (best === undefined || own < least) [best, least] = [item, own];
  }
  return best;
}

export type NonEmpty<T> = [T, ...T[]];

export function lastOf<T>(items: NonEmpty<T>): T {
  return items.at(-1) ?? items[0];
}

/** Cuts a list into runs of neighbours that belong together. */
export function runsOf<T>(
  items: readonly T[],
  continues: (previous: T, item: T, run: NonEmpty<T>) => boolean,
): NonEmpty<T>[] {
  const runs: NonEmpty<T>[] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && continues(lastOf(run), item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** `lists.flat()`, which is many times slower in V8. */
export function concatenated<T>(lists: readonly (readonly T[])[]): T[] {
  const items: T[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** Each item with the one after it. */
export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, NonEmpty<T>> {
  const groups = new Map<Key, NonEmpty<T>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The entry of a map, made on first use. */
export function remembered<Key, T>(map: Map<Key, T>, key: Key, make: () => T): T {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as T;
}
