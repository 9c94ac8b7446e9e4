/** Words that head an RF exposure calculation. */
const SUBJECT = /exposure|\bMPE\b|\bSAR\b|447498|1\.1310|1\.1307|2\.109[13]|RSS-?\s?102/i;
/** Words that only the calculation itself uses, unlike a table of contents or a list of standards. */
const CALCULATION = /exclusion|exempt|mW\s*\/\s*cm|W\s*\/\s*m\s*\^?[2²]|\bPth\b|safe(ty)? distance|estimated SAR/i;
const POWER_UNIT = /dBm|mW|\d\s?W\b|\(W\)/;

/** Up to this length a document is one exhibit. Beyond it, the exhibit is a section of a test report or a manual. */
const MAX_EXHIBIT_PAGES = 15;

/** The 1-based pages worth laying out, from each page's plain text. */
export function selectPages(pageTexts: readonly string[]): number[] {
  const numbers = pageTexts.map((_, index) => index + 1);
  if (pageTexts.length > 1 && !pageTexts.some((text) => SUBJECT.test(text) || CALCULATION.test(text))) return [];
  const opensAsExhibit = /exposure (evaluation|report|assessment)|\bMPE\b/i.test(pageTexts[0] ?? '');
  if (pageTexts.length <= MAX_EXHIBIT_PAGES || opensAsExhibit) return numbers;
  const calculates = (text = ''): boolean => CALCULATION.test(text) && POWER_UNIT.test(text);
  const leadsIn = (index: number): boolean => SUBJECT.test(pageTexts[index] ?? '') && calculates(pageTexts[index + 1]);
  return numbers.filter((_, index) => calculates(pageTexts[index]) || leadsIn(index));
}
