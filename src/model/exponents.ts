/** An exponent that needs brackets to stay whole: `1/2`, but not `-7` or `(96.7/20)`. */
const COMPOUND_EXPONENT = /^[^(].*[-+*/]|^\(.*\).*[-+*/]/;
/** Footnote marks, and endings such as that of `1st`, are raised without being powers. */
const NO_EXPONENT = /^(?:[*†‡°®™^]|(?:st|nd|rd|th|TM)$)/;

/** What stands on each side of raised text when it is written on the line. */
export function exponentMarks(raised: string): [opening: string, closing: string] {
  if (NO_EXPONENT.test(raised)) return ['', ''];
  return COMPOUND_EXPONENT.test(raised) ? ['^(', ')'] : ['^', ''];
}
