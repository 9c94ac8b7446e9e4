/** How labs spell each unit of `math/units.ts`. Letter case is ignored, and an earlier entry wins. */
const PER = String.raw`\s*/\s*`;
/** The square is often flattened, pushed to the next line, or lost. */
const SQUARED = String.raw`(?:\s*\^?\s?2(?![.,]?\d)| sq\b)?`;
const MICRO = '[µμu]';

const SPELLINGS: readonly (readonly [unit: string, pattern: string])[] = [
  ['mW/cm²', `m ?W${PER}(?:sq\\.? ?)?c\\s?m${SQUARED}`],
  ['µW/cm²', `${MICRO}W${PER}cm${SQUARED}`],
  ['mW/m²', `mW${PER}m\\s?\\^?2`],
  ['W/cm²', `W${PER}cm${SQUARED}`],
  ['W/m²', `W${PER}m${SQUARED}`],
  ['W/kg', `W${PER}kg|mW${PER}g`],
  ['dBµV/m', `dB\\s?\\(?${MICRO}?V${PER}m|dB\\s?${MICRO}V`],
  ['µV/m', `${MICRO}V${PER}m`],
  ['mV/m', `mV${PER}m`],
  ['V/m', `V${PER}m`],
  ['A/m', `A${PER}m`],
  ['µT', `${MICRO}T`],
  ['dBm', 'd ?Bm(?! ?/ ?(?:\\d* ?[kM]?Hz|c?m(?!W)))'],
  ['dBW', 'dBW(?! ?/ ?c?m)'],
  ['dBi', 'd ?Bic?'],
  ['dBd', 'dBd'],
  ['dB', 'dB(?!\\d)'],
  ['numeric', 'numeric(?:al)?|(?:in )?linear(?: scale)?|lin\\.?|mW\\seq\\.?|(?<=\\()gain(?=\\))'],
  ['mW', 'mW(?:atts?)?|milliwatts?|(?<=[(\\[])m W'],
  ['µW', `${MICRO}W`],
  ['nW', 'nW'],
  ['kW', 'kW'],
  ['W', 'W(?:atts?)?(?!\\d)'],
  ['GHz', 'GHz'],
  ['MHz', 'MHz'],
  ['kHz', 'kHz'],
  ['mm', 'mm|millimet(?:er|re)s?'],
  ['cm²', 'cm\\^?2(?![.,]?\\d)'],
  ['m²', 'm\\^2|sq(?:uare|\\.)? ?m(?:et(?:er|re)s?)?'],
  ['cm', 'cm|centimet(?:er|re)s?'],
  ['ms', 'ms(?:ec)?'],
  ['µs', `${MICRO}s(?:ec)?`],
  ['s', 'sec(?:onds?)?'],
  ['m', 'm(?!\\d)|met(?:er|re)s?'],
  ['in', 'inch(?:es)?|(?<=\\d)(?:["″]|in)'],
  ['ft', 'ft|feet|foot'],
  ['%', '%|per ?cent'],
];

/** A unit ends where its word does, but may touch an `x` that means "times". */
const END = String.raw`(?:(?<=%)|(?![a-z])|(?=x\s?[\d√(]))`;
const ANY_UNIT = `(?:${SPELLINGS.map(([, pattern]) => `(${pattern})`).join('|')})${END}`;
const UNIT_HERE = new RegExp(ANY_UNIT, 'iy');
/** Lost brackets can leave a decibel unit touching the word before it, but "KDB" holds none. */
const UNIT_IN_LABEL = new RegExp(
  String.raw`(?:(?<![a-z\d]|\d[ .]|[a-z]\n(?=m [a-z]))|(?=dB[a-zµ])|(?<!k)(?=dB))${ANY_UNIT}`,
  'gi',
);

const nameOf = (match: RegExpMatchArray): string => SPELLINGS[match.slice(1).findIndex(Boolean)]?.[0] ?? '';

export function unitAt(text: string, index: number): { unit: string; end: number } | undefined {
  UNIT_HERE.lastIndex = index;
  const match = UNIT_HERE.exec(text);
  return match ? { unit: nameOf(match), end: UNIT_HERE.lastIndex } : undefined;
}

/** The units that a header or label declares, in order. One that follows a number ("at 20 cm") is that number's. */
export function unitsIn(label: string): { unit: string; start: number; end: number }[] {
  return [...label.matchAll(UNIT_IN_LABEL)].map((match) => ({
    unit: nameOf(match),
    start: match.index,
    end: match.index + match[0].length,
  }));
}
