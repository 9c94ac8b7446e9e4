/** Finds the words that name a number in running text or in a label–value line. */
import { dimensionOf } from '../math/units.js';
import { range, runsOf } from '../model/lists.js';
import { isAdjacent, startsLine, type Token } from './tokens.js';
import { unitsIn } from './unit-spellings.js';
import { ABBREVIATIONS, CONDITION_OPENERS, LINKING_WORDS } from './vocabulary.js';

export interface Label {
  text: string;
  /** It heads a label–value pair, and is no part of a sentence. */
  isListed: boolean;
  /** Token indexes of amounts inside it, such as the 20 cm of "density at 20 cm". */
  conditions: number[];
}

/** A unit inside a formula in symbols belongs to that symbol, not to the number after the formula. */
const FORMULA_SIGN = /[*×·√]|\]\s*\[/;
/** In lower case, it can't open the next label. */
const RADIATED_POWER = /^e\.?(?:i\.?)?r\.?p/;
const CONTINUES_LINE = /^[\p{Ll}(=]/u;
const ORDINARY_WORD = /\p{Ll}{4}/u;
const MAX_LABEL_TOKENS = 28;
const MAX_ASIDE_TOKENS = 10;
/** A column of symbols, such as "Pave", may stand between a label and its value. */
const MAX_SYMBOL_LENGTH = 6;

export function endsSentence(tokens: readonly Token[], index: number): boolean {
  const [before, mark, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (mark?.text === ';' || mark?.text === '。') return true;
  const isLeader = before?.text === '.' || after?.text === '.' || after?.text === ':' || after?.kind === 'unit';
  return (
    mark?.text === '.' && after?.space !== 'none' && !isLeader && !ABBREVIATIONS.has(before?.text.toLowerCase() ?? '')
  );
}

function isCondition(tokens: readonly Token[], index: number, unit: string | undefined): boolean {
  const dimension = dimensionOf(tokens[index]?.unit);
  const isEmbedded = CONDITION_OPENERS.has(tokens[index - 1]?.text.toLowerCase() ?? '');
  const endsLine =
    tokens[index + 1]?.kind === 'word' &&
    startsLine(tokens[index + 1]) &&
    /^\p{Lu}/u.test(tokens[index + 1]?.text ?? '');
  return isEmbedded && !endsLine && ['length', 'frequency'].includes(dimension) && dimensionOf(unit) !== dimension;
}

const hasOwnValue = (tokens: readonly Token[], index: number): boolean =>
  [':', '='].includes(tokens[index - 1]?.text ?? '') || !isAdjacent(tokens[index]);

/** Brackets inside a label may hold numbers: "Duty cycle (8.6 ms / 100 ms)". Gives the index of the opening one. */
function asideStart(tokens: readonly Token[], close: number): number | undefined {
  const from = Math.max(0, close - MAX_ASIDE_TOKENS);
  const open = from + tokens.slice(from, close).findLastIndex(({ kind }) => kind === 'open' || kind === 'close');
  const isParted = !isAdjacent(tokens[close + 1]) || [':', '=', ','].includes(tokens[close + 1]?.text ?? '');
  const holdsAmount = tokens.slice(open, close).some(({ kind }) => kind === 'amount');
  const isAside = tokens[open]?.kind === 'open' && tokens[open - 1]?.kind === 'word' && isAdjacent(tokens[open]);
  return isAside && isParted && holdsAmount && !startsLine(tokens[close + 1]) ? open : undefined;
}

/** Whether a new line, column or paragraph starts at `first`, and cuts the label off from the words before it. */
function isAtBreak(tokens: readonly Token[], first: number, index: number): boolean {
  const [before, token] = [tokens[first - 1], tokens[first]];
  if (!token) return false;
  const opensLine = startsLine(token) && !CONTINUES_LINE.test(token.text);
  const isOnlySymbol =
    (tokens[index - 1]?.end ?? 0) - token.start <= MAX_SYMBOL_LENGTH &&
    before?.kind !== 'amount' &&
    !ORDINARY_WORD.test(token.text);
  return opensLine || (token.space === 'gap' && !isOnlySymbol) || token.space === 'paragraph';
}

/** "…, where P = 5" and "…, = 5" name nothing that stands before them. */
function endsClause(tokens: readonly Token[], at: number, index: number, hasWords: boolean): boolean {
  const opensLegend = hasWords && tokens[at]?.text === 'where' && tokens[index]?.kind === 'equals' && index - at <= 3;
  const resumesEquation = tokens[at]?.text === ',' && tokens[at + 1]?.kind === 'equals';
  return opensLegend || resumesEquation || endsSentence(tokens, at);
}

/** A whole number among words, as in "for 2 antennas". */
function isCount(token: Token, next: Token | undefined): boolean {
  return !token.unit && /^\d+$/.test(token.text) && next?.kind === 'word' && isAdjacent(next) && isAdjacent(token);
}

/** Where the label of the token at `index` starts, and the conditions inside it. */
function walkBack(tokens: readonly Token[], index: number): { first: number; conditions: number[] } {
  const conditions: number[] = [];
  const isConditionAt = (at: number): boolean => isCondition(tokens, at, tokens[index]?.unit);
  const isListEntry = tokens[index - 1]?.text === ':' && tokens[index]?.space === 'gap';
  let first = index;
  let hasWords = false;
  let lineStart: number | undefined;
  while (first > 0 && index - first < MAX_LABEL_TOKENS && !(hasWords && isAtBreak(tokens, first, index))) {
    const at = first - 1;
    const [token, next] = [tokens[at] as Token, tokens[first]];
    const opening = token.kind === 'close' ? asideStart(tokens, at) : undefined;
    if (opening !== undefined) {
      conditions.push(...range(opening, at).filter(isConditionAt));
      first = opening;
      continue;
    }
    if (hasWords && startsLine(next)) lineStart ??= first;
    // The line above is an entry of a legend, and names something else.
    if (token.kind === 'equals' && lineStart !== undefined) return { first: lineStart, conditions };
    if (endsClause(tokens, at, index, hasWords)) break;
    if (token.kind === 'amount') {
      const isInEntryName = isListEntry && lineStart === undefined && !hasOwnValue(tokens, at) && isAdjacent(next);
      if (isConditionAt(at)) conditions.push(at);
      else if (!isInEntryName && !isCount(token, next)) break;
    }
    hasWords ||= token.kind === 'word' || token.kind === 'pi';
    first = at;
  }
  return { first, conditions };
}

/** "Antenna gain 2 dBi" on a line of its own is an entry of a list, though only a space parts label and value. */
function fillsLine(tokens: readonly Token[], first: number, index: number): boolean {
  const [opening, last, next] = [tokens[first], tokens[index - 1], tokens[index + 1]];
  const isAlone = startsLine(opening) && (!next || startsLine(next)) && index - first <= MAX_ASIDE_TOKENS;
  const readsAsSentence =
    LINKING_WORDS.has(last?.text ?? '') ||
    (tokens[first - 1]?.kind !== 'amount' && /^[a-z]{3}/.test(opening?.text ?? '')) ||
    (!!tokens[index]?.unit && /^[a-z]{3}/.test(next?.text ?? ''));
  return isAlone && !readsAsSentence && last?.kind === 'word';
}

/** The label of whatever starts at `index`: back to the last amount, sentence end, column gap or line that opens one. */
export function labelBefore(text: string, tokens: readonly Token[], index: number): Label {
  const [last, token, next] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const opensSentence = token?.space === 'paragraph' && next?.kind === 'word' && isAdjacent(next);
  const { first, conditions } = opensSentence ? { first: index, conditions: [] } : walkBack(tokens, index);
  const isParted = !isAdjacent(token) || token?.kind === 'equals' || [':', '=', ')'].includes(last?.text ?? '');
  const label = first < index ? text.slice(tokens[first]?.start, last?.end) : '';
  return {
    text: label,
    isListed: (isParted || fillsLine(tokens, first, index)) && /[\p{L}%]/u.test(label),
    conditions,
  };
}

/** What follows a number may name it too: "2 mW EIRP", "1 dB (cable loss)". */
export function asideAfter(text: string, tokens: readonly Token[], index: number): string {
  const [next, ...rest] = tokens.slice(index + 1, index + MAX_ASIDE_TOKENS);
  const end = rest.find(({ kind }) => ['close', 'amount', 'equals', 'unit'].includes(kind));
  if (next?.kind === 'open') return end?.kind === 'close' ? text.slice(next.end, end.start) : '';
  if (tokens[index]?.unit === '%')
    return next?.kind === 'word' && isAdjacent(next) && next.text !== 'of' ? next.text : '';
  if (next?.kind !== 'word' || !isAdjacent(next)) return '';
  // "2 dB of feeder loss".
  if (tokens[index]?.unit === 'dB' && next.text === 'of')
    return (
      runsOf(rest, (_, token) => token.kind === 'word')[0]
        ?.map((word) => word.text)
        .join(' ') ?? ''
    );
  const opensLabel =
    rest[0]?.kind === 'equals' || (rest[0]?.kind === 'word' && isAdjacent(rest[0]) && !RADIATED_POWER.test(next.text));
  return opensLabel ? '' : next.text;
}

/** The units with which a label ends: one, or a pair such as `dBm/mW`. */
export function closingUnits(label: string): string[] {
  const units = unitsIn(label);
  const [previous, last] = [units.at(-2), units.at(-1)];
  if (!last || /\p{L}{3}|\($/u.test(label.slice(last.end))) return [];
  if (FORMULA_SIGN.test(label.slice(label.lastIndexOf('\n', last.start) + 1, last.start))) return [];
  if (!previous) return [last.unit];
  const between = label.slice(previous.end, last.start);
  if (/^[\s()]*\/[\s()]*$/.test(between)) return [previous.unit, last.unit];
  return /^\s*to\s*$/.test(between) ? [] : [last.unit];
}
