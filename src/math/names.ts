/** Words that tell no radio from another. */
const EMPTY_WORDS = new Set(['mode', 'band', 'for', 'mhz', 'ghz', 'g', 'peak', 'channel', 'ch', 'the']);

export function nameParts(name = ''): Set<string> {
  const parts =
    name
      .toLowerCase()
      .replace(/802\.11|11(?=[abgn])/g, ' 11')
      .match(/11\s?[a-z]{1,2}(?![a-z])|\d+(?:\.\d+)?|\p{L}+/gu) ?? [];
  return new Set(parts.map((part) => part.replace(' ', '')).filter((part) => !EMPTY_WORDS.has(part)));
}

/** How surely two names mean one radio: 1 for the same words, 0 where each has words and they share none. */
export function nameLikeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size === 0 || b.size === 0) return 0.01;
  const shared = [...a].filter((part) => b.has(part)).length;
  return shared / (a.size + b.size - shared);
}

/** Every word of the shorter name is in the longer. */
export function isSameName(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  const [shorter, longer] = a.size <= b.size ? [a, b] : [b, a];
  return [...shorter].every((part) => longer.has(part));
}
