/** The index of the last of the ascending `values` that is at most `target`, or -1 if there is none. */
export function lastIndexAtMost(values: readonly number[], target: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? Infinity) <= target) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
