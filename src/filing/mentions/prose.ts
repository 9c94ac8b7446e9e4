/** Mentions in sentences and in lists of keys and values. */
import { slicePassage } from '../../model/passages.js';
import { unitsIn } from '../../extract/unit-spellings.js';
import { dimensionOf } from '../../math/units.js';
import { runsOf } from '../../model/lists.js';
import type { Passage } from '../../model/blocks.js';
import type { Band } from '../bands.js';
import { bandsNamedIn } from '../radios.js';
import { amountsIn, isBandName, type PlacedAmount } from './amounts.js';
import type { Mention } from './mention.js';
import type { Outline } from './outline.js';

/** A sentence, or a line of a list. */
export interface Statement {
  passage: Passage;
  /** The key that it stands under or beside, where it has none of its own. */
  key: string;
}

/** A line of this length that ends in mid-sentence was wrapped. */
const WRAPPED_LINE_LENGTH = 55;
/** A sentence has this many words in lower case, where a line of a list has few. */
const MIN_SENTENCE_WORDS = 4;
const LOWER_CASE_WORD = /\s[a-z]{2,}/g;
const AFTER_FULL_STOP = String.raw`(?<=[a-z)\d][.!?]|。)`;
const NOT_AFTER_ABBREVIATION = String.raw`(?<!\b(?:[Nn]o|[Mm]ax|[Mm]in|[Aa]nt|[Cc]h|approx|\d)\.(?= \d))`;
const SENTENCE_END = new RegExp(String.raw`${AFTER_FULL_STOP}${NOT_AFTER_ABBREVIATION}\s+(?=[A-Z(])`, 'g');
/** The words before a tab, or before a colon that ends the line. */
const OWN_KEY = /^([^\t\n]{2,60}?)(?:\s*[:：]\s*$|\s*[:：]?\t)/;
const OPENS_WITH_KEY = /^[^\t.:]{2,40}:/;
const SEPARATOR = /[;,/\n]|\band\b/g;
const BARE_SEPARATOR = /^\s*[/,;\t]\s*$/;
/** "3 dBi for Wi-Fi": the words after an amount may be its own. */
const TRAILING_WORDS = /^\s*(?:[([][^)\]]*[)\]]|(?:for|at|in|on|@)\b.*|@.*)/is;

function isWrapped(above: string, below: string): boolean {
  if (below.includes('\t') || /[.:!?]$/.test(above) || OPENS_WITH_KEY.test(below)) return false;
  return /^[a-z]/.test(below) || (above.length >= WRAPPED_LINE_LENGTH && !above.includes('\t'));
}

/** Joins wrapped lines, then cuts them into sentences. */
export function statementsIn(passage: Passage): Statement[] {
  const lines = [...passage.text.matchAll(/.+/g)].map(({ 0: text, index }) => ({ text, index }));
  const runs = runsOf(lines, (above, below) => isWrapped(above.text, below.text));
  const keys = runs.map(([{ text }]) => OWN_KEY.exec(text)?.[1]);
  return runs.flatMap((run, position) => {
    const last = run.at(-1) ?? run[0];
    const [from, to] = [run[0].index, last.index + last.text.length];
    // A key is often centred on the lines of its value, so it may stand below the first of them.
    const key = keys[position] ? '' : (keys.slice(0, position).findLast(Boolean) ?? keys.find(Boolean) ?? '');
    const cuts = [...passage.text.slice(from, to).matchAll(SENTENCE_END)].map(
      (end) => from + end.index + end[0].length,
    );
    return [from, ...cuts].map((start, index) => ({ passage: slicePassage(passage, start, cuts[index] ?? to), key }));
  });
}

/** Where the words of one amount end and those of the next begin. */
function cutBetween(text: string, first: PlacedAmount, second: PlacedAmount): number {
  const between = text.slice(first.end, second.start);
  const trailing = TRAILING_WORDS.exec(between)?.[0];
  if (!trailing) return first.end;
  const isBracketed = /[)\]]$/.test(trailing);
  return (
    first.end + (isBracketed ? trailing.length : ([...between.matchAll(SEPARATOR)].at(-1)?.index ?? between.length))
  );
}

const bracketedUnitOf = (key: string): string | undefined => (/[([]/.test(key) ? unitsIn(key).at(-1)?.unit : undefined);

/** "2.0 / 4.5 dBi" answers, in order, to as many bands in its key or in a line above. */
function bandsInParallel(
  text: string,
  peers: readonly PlacedAmount[],
  key: string,
  above: readonly Band[],
): readonly Band[] {
  const gaps = peers.slice(1).map(({ start }, index) => text.slice(peers[index]?.end, start));
  const isList = gaps.length > 0 && gaps.every((gap) => BARE_SEPARATOR.test(gap));
  const isOfOneUnit = peers.every(({ printed }) => printed.unit === peers[0]?.printed.unit);
  if (!isList || !isOfOneUnit) return [];
  const named = key.split(SEPARATOR).flatMap(bandsNamedIn);
  return [named, above].find(({ length }) => length === peers.length) ?? [];
}

export function mentionsInStatement({ passage, key }: Statement, outline: Outline): Mention[] {
  const { text } = passage;
  if (!/\d/.test(text)) return [];
  const ownKey = OWN_KEY.exec(text)?.[1] ?? OPENS_WITH_KEY.exec(text)?.[0];
  const isSentence =
    !ownKey && !text.includes('\t') && (text.match(LOWER_CASE_WORD)?.length ?? 0) >= MIN_SENTENCE_WORDS;
  const amounts = amountsIn(passage, isSentence ? undefined : bracketedUnitOf(ownKey ?? key));
  const listed = amounts.flatMap(({ band }) => band ?? []);
  if (listed.length > 0) outline.listedBands = listed;
  return amounts.map((amount) => {
    const peers = amounts.filter(({ printed }) => dimensionOf(printed.unit) === dimensionOf(amount.printed.unit));
    const position = peers.indexOf(amount);
    const [previous, next] = [peers[position - 1], peers[position + 1]];
    const from = previous ? cutBetween(text, previous, amount) : 0;
    const to = next ? cutBetween(text, amount, next) : text.length;
    const bands = amounts.filter(
      (each) => each.band && !isBandName(each, text) && each.start >= from && each.start < to,
    );
    // The words before the first amount speak for the later ones too.
    const lead = previous ? (ownKey ?? text.slice(0, peers[0]?.start)) : '';
    const parallel = amount.band
      ? []
      : bandsInParallel(text, peers, `${key} ${text.slice(0, peers[0]?.start)}`, outline.listedBands);
    return {
      printed: amount.printed,
      base: amount.base,
      band: amount.band,
      ...outline.headings,
      isBound: /[<>≤≥]=?\s*$/.test(text.slice(0, amount.start)),
      followsDash: /[-–−] ?$/.test(text.slice(0, amount.start)),
      form: isSentence ? 'sentence' : 'list',
      label: [isSentence ? '' : key, lead, text.slice(from, amount.start)].join(' '),
      beside: text.slice(from, to),
      statement: isSentence ? text : `${key} ${text}`,
      at: bands.length === 1 ? bands[0]?.band : undefined,
      namedBand: parallel[position],
    };
  });
}
