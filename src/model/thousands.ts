/** The source of a pattern for a number whose thousands are set off by a space: `2 437`, `24 125,5`. */
export const SPACED_THOUSANDS = String.raw`[1-9]\d? \d{3}(?:[.,]\d+)?`;
