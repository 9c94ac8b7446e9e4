/** Lists, in order, every column that a flattened header may stand for. Most headers yield more than they have. */
import { type Dimension, dimensionOf } from '../../math/units.js';
import { range } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { cuesIn } from '../cues.js';
import { type Meaning, meaningOf, withSymbolInWords } from '../roles.js';
import type { Token } from '../tokens.js';
import { type Cue, HEADER_COMPOUNDS, HEADER_CONTINUATIONS, HEADER_ENDINGS } from '../vocabulary.js';
import type { Span } from './types.js';

export interface Heading {
  /** Its words, and its unit where that stands apart from them. */
  parts: Span[];
  meaning: Meaning;
  /** Its unit follows its words, so there is surely such a column. */
  isCertain: boolean;
  /** Where its unit stands, if among the loose ones that close the header. These are used in order, each once. */
  looseUnit?: number;
  /** It is only a guess that there is a second column like the one before. */
  isRepeat?: boolean;
}

interface Unit extends Span {
  unit: string;
}

/** A label's words, and the units that follow them. */
interface Phrase {
  words: Span;
  units: Unit[];
}

const MAX_LABEL_TOKENS = 16;
/** What words without a unit of their own may be measured in. */
const DIMENSIONS: Partial<Record<Cue, Dimension[]>> = {
  frequency: ['frequency'],
  distance: ['length'],
  power: ['power'],
  eirp: ['power'],
  erp: ['power'],
  'tune-up': ['power', 'decibel'],
  threshold: ['power'],
  gain: ['gain'],
  loss: ['decibel'],
  duty: ['percent', 'decibel'],
  density: ['density'],
  limit: ['density', 'power'],
  result: ['density'],
  field: ['field'],
  sar: ['sar'],
};

/** Units, and roles without one, as most labs arrange their columns. */
const USUAL_ORDER = [
  ...['MHz', 'GHz', 'dBm', 'dBm', 'dBm', 'mW', 'W', 'dBi', 'numeric', 'dBm', 'mW', 'cm', 'cm', 'mm'],
  ...['mW/cm²', 'mW/cm²', 'exclusion-value', 'exclusion-limit', 'ratio'],
];

/** A unit with its brackets, if it has them. */
function unitAt(tokens: readonly Token[], first: number): Unit | undefined {
  const isBracketed = tokens[first]?.kind === 'open' && tokens[first + 2]?.kind === 'close';
  const { kind, unit } = tokens[first + Number(isBracketed)] ?? {};
  // Outside brackets, "numeric" is a word of the label.
  const isUnit = kind === 'unit' && unit && (isBracketed || unit !== 'numeric');
  return isUnit ? { first, last: first + 2 * Number(isBracketed), unit } : undefined;
}

function endsLabel(tokens: readonly Token[], index: number): boolean {
  const [word = '', next] = [tokens[index]?.text.toLowerCase(), tokens[index + 1]];
  if (next?.kind !== 'word' && next?.text !== '∑') return false;
  const following = next.text.toLowerCase();
  const areSymbols = word.length === 1 && following.length === 1;
  const goesOn = HEADER_CONTINUATIONS.has(following) || HEADER_COMPOUNDS.has(`${word} ${following}`);
  return areSymbols || (HEADER_ENDINGS.has(word) && !goesOn);
}

/** The header cut where a unit or a word ends a label. */
function phrasesOf(tokens: readonly Token[], header: Span): Phrase[] {
  const labels: Phrase[] = [];
  let { first } = header;
  const cut = (last: number): void => {
    if (last >= first) labels.push({ words: { first: Math.max(first, last - MAX_LABEL_TOKENS), last }, units: [] });
    first = last + 1;
  };
  for (let index = first; index <= header.last; index++) {
    const unit = unitAt(tokens, index);
    if (unit) {
      cut(index - 1);
      labels.at(-1)?.units.push(unit);
      [index, first] = [unit.last, unit.last + 1];
    } else if (index === header.last || endsLabel(tokens, index)) cut(index);
  }
  return labels;
}

/** A second row of the header, of units alone, comes after the last label. */
const looseUnitsOf = (phrases: readonly Phrase[]): Unit[] =>
  phrases.findLast(({ units }) => units.length > 1)?.units ?? [];

function headingsOf(text: string, tokens: readonly Token[], phrases: readonly Phrase[]): Heading[] {
  const loose = looseUnitsOf(phrases);

  const textOf = ({ first, last }: Span): string => text.slice(tokens[first]?.start, tokens[last]?.end);
  const suits = (words: Span, { unit }: Unit): boolean =>
    [...cuesIn(withSymbolInWords(textOf(words)))].some((cue) => DIMENSIONS[cue]?.includes(dimensionOf(unit)));
  // The first of them is the last label's own, unless an earlier label needs it.
  const isSpare = (first: Unit): boolean =>
    loose.filter(({ unit }) => unit === first.unit).length > 1 ||
    !phrases.some(({ words, units }) => units.length === 0 && suits(words, first));

  return phrases.flatMap(({ words, units }): Heading[] => {
    const headingFor = (unit: Unit | undefined, isCertain = false): Heading => ({
      parts: unit ? [words, unit] : [words],
      meaning: meaningOf(textOf(words), unit?.unit),
      isCertain,
    });
    if (units.length > 0 && units !== loose) return units.map((unit) => headingFor(unit, true));
    const own = units
      .slice(0, 1)
      .flatMap((unit) => (suits(words, unit) && isSpare(unit) ? headingFor(unit, true) : []));
    const withLooseUnits = loose.flatMap((unit, looseUnit) =>
      suits(words, unit) ? { ...headingFor(unit), looseUnit } : [],
    );
    const bare = headingFor(undefined);
    // Under "Channel" may stand its frequency.
    if (bare.meaning.role === 'other' && cuesIn(textOf(words)).has('channel')) bare.meaning.role = 'frequency';
    const needsUnit = bare.meaning.role === 'power' && withLooseUnits.length > 0;
    return [...own, ...withLooseUnits, ...(needsUnit ? [] : [bare])].filter(({ meaning }) => meaning.role !== 'other');
  });
}

/** For a header whose lines have been shuffled: its units, and its labels that need none, in the usual order. */
function inUsualOrder(tokens: readonly Token[], header: Span, headings: readonly Heading[]): Heading[] {
  const unitIndexes = range(header.first, header.last).filter((index) => tokens[index]?.kind === 'unit');
  return USUAL_ORDER.flatMap((kind, position): Heading[] => {
    const index = unitIndexes.find((each) => tokens[each]?.unit === kind);
    if (index !== undefined)
      return [
        {
          parts: [{ first: index, last: index }],
          meaning: meaningOf('', kind),
          isCertain: true,
          isRepeat: USUAL_ORDER[position - 1] === kind,
        },
      ];
    const named = headings.find(({ meaning: { role, unit } }) => (kind === 'numeric' ? unit : !unit && role) === kind);
    return named ? [{ ...named }] : [];
  });
}

/** The headings in the header's own order, and in the usual one. */
export type Orders = [asPrinted: Heading[], usual: Heading[]];

export function ordersOf(text: string, tokens: readonly Token[], header: Span): Orders {
  const asPrinted = headingsOf(text, tokens, phrasesOf(tokens, header));
  return [asPrinted, inUsualOrder(tokens, header, asPrinted)];
}

/** Columns that go without a unit. */
const UNITLESS_ROLES: readonly Role[] = [
  'exclusion-value',
  'exclusion-limit',
  'ratio',
  'ratio-sum',
  'gain',
  'duty-cycle',
];

/** The columns that the header has on its words alone: one for each unit, and those that need none. */
export function labelsIn(text: string, tokens: readonly Token[], header: Span): Heading[] {
  const phrases = phrasesOf(tokens, header);
  const headings = headingsOf(text, tokens, phrases);
  const shareWords = (a: Heading, b: Heading): boolean => a.parts[0] === b.parts[0];
  const chosen = headings.filter(({ isCertain }) => isCertain);
  const unnamed: Heading[] = [];
  for (const unit of looseUnitsOf(phrases)) {
    const suited = headings.filter(({ parts }) => parts[1]?.first === unit.first);
    if (suited.some((heading) => chosen.includes(heading))) continue;
    // A label that has no unit yet takes it; failing that, it is a second column under the last that it suits.
    const host = suited.find((heading) => !chosen.some((other) => shareWords(heading, other))) ?? suited.at(-1);
    if (host) chosen.push(host);
    else unnamed.push({ parts: [unit], meaning: meaningOf('', unit.unit), isCertain: true });
  }
  const needsNoUnit = (heading: Heading): boolean =>
    heading.parts.length === 1 &&
    UNITLESS_ROLES.includes(heading.meaning.role) &&
    !chosen.some((other) => shareWords(heading, other));
  const named = headings.filter((heading) => chosen.includes(heading) || needsNoUnit(heading));
  return [...named, ...unnamed];
}
