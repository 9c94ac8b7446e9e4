/** What the shape of a few words says about their part in a table, whatever their subject. */

const MAX_NUMBER_CELL_CHARS = 40;
const MAX_LABEL_WORDS = 9;

const NUMBER = String.raw`\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?|[.,]\d+`;
const UNIT = String.raw`[\p{L}%°]{1,7}(?:/\p{L}{1,3})?(?:\^?[23](?![\d.,]))?`;
const AMOUNT = new RegExp(String.raw`(?:${NUMBER})(?: ?${UNIT}(?!\p{L}))?`, 'gu');
/** Most cells are no more, and it is much quicker to test. */
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const ONLY_SIGNS = /^[-+±~/<>≤≥≈*×^()[\]@,;#\s]*$/;
const BRACKETED = /^[([][^()[\]]*[)\]]$/;
const ENDS_OPEN = /(?:[-~±/,+&(]|\b(?:to|of|and|or|at))$/;
const STARTS_MIDWAY = /^(?!\(\w\) \w)[([/±~a-z]/;
const CAPTION = /^(?:table|tab\.|figure|note|remark)s?\b/i;
/** `Table 1 limit` is a heading that cites a table. */
const CITATION = /^\w+ [\d.]+ [a-z]/;
const NUMBERED_HEADING = /^\d+(?:\.\d+)*[.)]? +\p{L}{5}/u;

/** One or more amounts with their signs and units: `-5 ± 1`, `2402 to 2480 MHz`, `< 5`, `1.995(3dBi)`. */
export function isNumberLike(text: string): boolean {
  if (text.length > MAX_NUMBER_CELL_CHARS || !/\d/.test(text)) return false;
  return PLAIN_NUMBER.test(text) || ONLY_SIGNS.test(text.replace(AMOUNT, ''));
}

export function isBracketed(text: string): boolean {
  return BRACKETED.test(text);
}

/** Number-like, and no mere aside such as `(3 dBi)`. */
export function isAmount(text: string): boolean {
  return isNumberLike(text) && !isBracketed(text);
}

export function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

/** Too long for a header or a cell. */
export function isProse(text: string): boolean {
  return wordCount(text) > MAX_LABEL_WORDS;
}

/** Ends as a sentence does, or introduces something. A short last word with a stop is an abbreviation. */
export function endsSentence(text: string): boolean {
  return text.endsWith(':') || (text.endsWith('.') && wordCount(text) > 3);
}

/** A caption, remark or numbered heading. */
export function isCaption(text: string): boolean {
  return (CAPTION.test(text) && !CITATION.test(text)) || NUMBERED_HEADING.test(text);
}

/** Can hardly be the start of a cell. */
export function startsMidway(text: string): boolean {
  return STARTS_MIDWAY.test(text);
}

/** Can hardly be the end of a cell. */
export function endsMidway(text: string): boolean {
  return text.length > 1 && ENDS_OPEN.test(text);
}

/** Whether the cells of a row hold data rather than headings. */
export function holdsData(texts: string[]): boolean {
  return texts.filter(isAmount).length >= 2;
}
