/** A stretch of a page's height, or of a file's lines. */
export interface Span {
  start: number;
  end: number;
}

/** Sorts spans and joins those that lie no further apart than `gap`. */
export function mergeSpans(spans: readonly Span[], gap: number): Span[] {
  const merged: Span[] = [];
  for (const span of spans.toSorted((one, other) => one.start - other.start)) {
    const last = merged.at(-1);
    if (last && span.start - last.end <= gap) last.end = Math.max(last.end, span.end);
    else merged.push({ ...span });
  }
  return merged;
}
