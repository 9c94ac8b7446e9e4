export interface Range {
  low: number;
  high: number;
}

/** Forgives floating-point error at the edge of a range, and nothing that a document could print. */
const EPSILON = 1e-11;

export const exactly = (value: number): Range => ({ low: value, high: value });
export const spanning = (...values: number[]): Range => ({ low: Math.min(...values), high: Math.max(...values) });
const middle = ({ low, high }: Range): number => (low + high) / 2;
export const isSame = (a: number, b: number): boolean => overlaps(exactly(a), exactly(b));

export function overlaps(a: Range, b: Range): boolean {
  const slack = EPSILON * Math.max(Math.abs(a.low), Math.abs(a.high));
  return Number.isFinite(slack) && a.low - slack <= b.high && b.low <= a.high + slack;
}

/** The range of a function that rises or falls steadily with each input, as all do over a rounding interval. */
export function rangeThrough(compute: (...inputs: number[]) => number, inputs: readonly Range[]): Range {
  const centre = inputs.map(middle);
  const lowest = [...centre];
  const highest = [...centre];
  inputs.forEach(({ low, high }, index) => {
    if (low === high) return;
    const rises = compute(...centre.with(index, high)) >= compute(...centre.with(index, low));
    lowest[index] = rises ? low : high;
    highest[index] = rises ? high : low;
  });
  return spanning(compute(...lowest), compute(...highest));
}
