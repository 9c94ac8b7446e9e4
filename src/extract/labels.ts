/** Finds the words that name a number in running text or in a label–value line. */
import { dimensionOf } from '../math/units.js';
import { isAdjacent, startsLine, type Token } from './tokens.js';
import { unitsIn } from './unit-spellings.js';

export interface Label {
  text: string;
  /** It heads a label–value pair, and is no part of a sentence. */
  isListed: boolean;
  /** Token indexes of amounts inside it, such as the 20 cm of "density at 20 cm". */
  conditions: number[];
}

/** A unit inside a formula in symbols belongs to that symbol, not to the number after the formula. */
const FORMULA_SIGN = /[*×·√]|\]\s*\[/;
const MAX_LABEL_TOKENS = 28;
const MAX_ASIDE_TOKENS = 10;
/** A column of symbols, such as "Pave", may stand between a label and its value. */
const MAX_SYMBOL_LENGTH = 6;
const ABBREVIATIONS = new Set([
  'max',
  'min',
  'ant',
  'freq',
  'approx',
  'no',
  'calc',
  'avg',
  'incl',
  'est',
  'sep',
  'dist',
]);
const CONDITION_OPENERS = new Set(['at', '@', '(', 'for', 'on']);

export function endsSentence(tokens: readonly Token[], index: number): boolean {
  const [before, mark, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (mark?.text === ';' || mark?.text === '。') return true;
  const isLeader = before?.text === '.' || after?.text === '.' || after?.text === ':';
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
  const isParted = !isAdjacent(tokens[close + 1]) || [':', '='].includes(tokens[close + 1]?.text ?? '');
  const holdsAmount = tokens.slice(open, close).some(({ kind }) => kind === 'amount');
  const isAside = tokens[open]?.kind === 'open' && tokens[open - 1]?.kind === 'word' && isAdjacent(tokens[open]);
  return isAside && isParted && holdsAmount && !startsLine(tokens[close + 1]) ? open : undefined;
}

/** The label of whatever starts at `index`: back to the last amount, sentence end, column gap or line that opens one. */
export function labelBefore(text: string, tokens: readonly Token[], index: number): Label {
  const conditions: number[] = [];
  let first = index;
  const isListEntry = tokens[index - 1]?.text === ':' && tokens[index]?.space === 'gap';
  let hasWords = false;
  let lineStart: number | undefined;
  const opensSentence =
    tokens[index]?.space === 'paragraph' && tokens[index + 1]?.kind === 'word' && isAdjacent(tokens[index + 1]);
  while (first > 0 && !opensSentence && index - first < MAX_LABEL_TOKENS) {
    const [token, next] = [tokens[first - 1] as Token, tokens[first]];
    const opensLine = startsLine(next) && !/^[\p{Ll}(=]/u.test(next?.text ?? '');
    const isOnlySymbol =
      (tokens[index - 1]?.end ?? 0) - (next?.start ?? 0) <= MAX_SYMBOL_LENGTH &&
      token.kind !== 'amount' &&
      !/\p{Ll}{4}/u.test(next?.text ?? '');
    if (hasWords && (opensLine || (next?.space === 'gap' && !isOnlySymbol) || next?.space === 'paragraph')) break;
    const opening = token.kind === 'close' ? asideStart(tokens, first - 1) : undefined;
    if (opening !== undefined) {
      for (let each = opening; each < first; each++)
        if (isCondition(tokens, each, tokens[index]?.unit)) conditions.push(each);
      first = opening;
      continue;
    }
    if (hasWords && startsLine(next)) lineStart ??= first;
    // The line above is an entry of a legend, and names something else.
    if (token.kind === 'equals' && lineStart !== undefined) {
      first = lineStart;
      break;
    }
    if (
      endsSentence(tokens, first - 1) ||
      (hasWords && token.text === 'where' && tokens[index]?.kind === 'equals' && index - first <= 2) ||
      (token.text === ',' && next?.kind === 'equals')
    )
      break;
    const isWorded =
      !token.unit && /^\d+$/.test(token.text) && next?.kind === 'word' && isAdjacent(next) && isAdjacent(token);
    if (
      token.kind === 'amount' &&
      isListEntry &&
      lineStart === undefined &&
      !hasOwnValue(tokens, first - 1) &&
      isAdjacent(next)
    ) {
      if (isCondition(tokens, first - 1, tokens[index]?.unit)) conditions.push(first - 1);
    } else if (token.kind === 'amount' && !isWorded) {
      if (!isCondition(tokens, first - 1, tokens[index]?.unit)) break;
      conditions.push(first - 1);
    }
    hasWords ||= token.kind === 'word' || token.kind === 'pi';
    first--;
  }
  const last = tokens[index - 1];
  const isParted =
    !isAdjacent(tokens[index]) || tokens[index]?.kind === 'equals' || [':', '=', ')'].includes(last?.text ?? '');
  const label = first < index ? text.slice(tokens[first]?.start, last?.end) : '';
  return { text: label, isListed: isParted && /[\p{L}%]/u.test(label), conditions };
}

/** What follows a number may name it too: "2 mW EIRP", "1 dB (cable loss)". */
export function asideAfter(text: string, tokens: readonly Token[], index: number): string {
  const [next, ...rest] = tokens.slice(index + 1, index + MAX_ASIDE_TOKENS);
  const end = rest.find(({ kind }) => ['close', 'amount', 'equals', 'unit'].includes(kind));
  if (next?.kind === 'open') return end?.kind === 'close' ? text.slice(next.end, end.start) : '';
  if (tokens[index]?.unit === '%')
    return next?.kind === 'word' && isAdjacent(next) && next.text !== 'of' ? next.text : '';
  return next?.kind === 'word' && isAdjacent(next) && !['equals', 'word'].includes(rest[0]?.kind ?? '')
    ? next.text
    : '';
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
