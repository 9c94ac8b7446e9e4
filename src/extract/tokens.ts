/** Splits text into amounts, words and signs. Names that hold digits, such as `802.11b` or `Part 15`, are words. */
import { SPACED_THOUSANDS } from '../model/thousands.js';
import { unitAt } from './unit-spellings.js';
import { COUNTED_THINGS, NUMBERED_THINGS } from './vocabulary.js';

export type TokenKind =
  | 'amount'
  | 'word'
  | 'unit'
  | 'operator'
  | 'function'
  | 'pi'
  | 'open'
  | 'close'
  | 'equals'
  | 'compare'
  | 'plus-minus'
  | 'other';

export interface Token {
  kind: TokenKind;
  /** A sign in the notation of `math/expression.ts`; otherwise the text as printed, an amount without its unit. */
  text: string;
  start: number;
  /** After an amount's unit, where it has one. */
  end: number;
  unit?: string;
  /** What parts it from the token before. */
  space: 'none' | 'space' | 'gap' | 'line' | 'paragraph';
}

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'iy');
/** Folding the case of every script's letters takes longer than reading a page, so these keep their case. */
const stickyInAnyScript = (pattern: string): RegExp => new RegExp(pattern, 'uy');

/** In running text, only a unit or the end of a cell shows that `2 437` is one number. */
const GROUPED_NUMBER = String.raw`${SPACED_THOUSANDS}(?= ?(?:MHz|mW|$|[\n\t]|[-~] ?\d \d{3}))`;
const DECIMAL = String.raw`\d{1,3}(?:,\d{3})+\.\d+|\d+(?:,\d{3}){2,}|\d+(?:[.,]\d+)?|(?<![a-z\d)])\.\d+`;
const EXPONENT = String.raw`e[-+]?\d{1,2}(?!\d)| ?[x×*] ?10(?:\^\(-\d+\)|\^?-\d{1,2}(?![.\d]))`;
/** SI style parts the decimals too, as in `0.091 7`. In a run of cells the same would be two numbers. */
const SPACED_DECIMALS = String.raw`(?<=^|\t|[=+:] ?)\d[.,]\d{3} \d{1,3}(?=$|\t|[,;.](?!\d)| ?[+=])`;
const NUMBER = sticky(`${GROUPED_NUMBER}|${SPACED_DECIMALS}|(?:${DECIMAL})(?:${EXPONENT})?`);

const SECTION_OR_DATE = String.raw`\d+(?:\.\d+){2,}|\d{4}[-/]\d\d?[-/]\d\d?|\d\d?/\d\d?/\d{4}`;
const STANDARD_OR_MASS = String.raw`802\.1[15][\w.]*|10?[- ]?g(?:ram)?\b|π/4[- ]?D?QPSK|(?:λ|lambda) ?/ ?\(?2 ?(?:π|pi)\)?`;
const NAME_OF_EXEMPTION = String.raw`1[- ]?mW(?= (?:test |blanket )?exemption)`;
const NAME_WITH_DIGITS = sticky(`${SECTION_OR_DATE}|${STANDARD_OR_MASS}|${NAME_OF_EXEMPTION}|#DIV/0!`);
const WORD = stickyInAnyScript(String.raw`(?:\p{L}\.){2,}\p{L}?|[\p{L}\d][\p{L}\d_']*(?:\.\d+\p{L}*)?`);
const LOOK_BACK = 12;
const FOLLOWS_UNIT = /\((?:dB\w?|[kMG]Hz|m?W|Watts|[mc]m)\)[\s:=]*$/i;
/** Words in brackets that explain an operand in the middle of an equation: "4 mW [max. power] / 5 mm". */
const GLOSS = stickyInAnyScript(String.raw` ?[(\[][\p{L} .*,-]{5,50}[)\]](?=\s*(?:[-+*×/] |=))`);
const SPACE = sticky(String.raw`\s+`);
const endingIn = (words: readonly string[]): RegExp => new RegExp(`(?<![a-z])(?:${words.join('|')})\\.? ?#?$`, 'i');
const NUMBERED_THING = endingIn(NUMBERED_THINGS);
const COUNTED_THING = endingIn(COUNTED_THINGS);
const SHORT_NUMBER = /^(?:\d{1,3}|\d\.\d)(?: |$)/;

const LETTER = /\p{L}/u;
const LETTER_AND_HYPHEN = /\p{L}-$/u;
const HYPHEN_AND_CAPITAL = /^-[A-Z]/;
const OPENING_BRACKET = /^\s{0,2}[([]/;
const CLOSING_BRACKET = /^(?: gain)? ?[)\]]/i;
const SPACE_AND_NUMBER = /^ \d/;
const COLON_AND_NUMBER = /^ ?:\s+[-\d]/;
const LABEL_GOES_ON = /^ ?(?:[=:]|gain)/i;
const PHRASE_END = /^(?:[\t\n).,;]| ?[=(]|$)/;

const SIGNS: readonly (readonly [RegExp, TokenKind, string])[] = [
  [sticky(String.raw`±|\+ ?/ ?-|\+-`), 'plus-minus', '±'],
  [sticky('<=?|≤|=<'), 'compare', '<'],
  [sticky('>=?|≥'), 'compare', '>'],
  [sticky('=+>|-+>|→|⇒'), 'other', '→'],
  [sticky(':?=|[≈≒≅≙]'), 'equals', '='],
  [sticky(String.raw`[.…_]{4,}(?: ?:)?`), 'other', ':'],
  [sticky(String.raw`√|sqrt(?![a-z])`), 'function', '√'],
  [sticky(String.raw`anti-?log(?:10)?`), 'function', 'antilog'],
  [sticky(String.raw`(?:log|lg)(?:_?10(?= ?[(\[]))?(?![a-z])`), 'function', 'log'],
  [sticky(String.raw`ln(?= ?\()`), 'function', 'ln'],
  [sticky(String.raw`π|pi(?![a-z])`), 'pi', 'π'],
  [sticky(String.raw`\^|\*\*(?= ?(?:[1-9(]|0\.[56]))`), 'operator', '^'],
  [sticky(String.raw`[*×·•]|x(?=\s*(?:[\d√(\[π]|-\d|sqrt|pi\b|log))`), 'operator', '*'],
  [sticky('[/÷]'), 'operator', '/'],
  [sticky(String.raw`\+`), 'operator', '+'],
  [sticky('-'), 'operator', '-'],
  [sticky(String.raw`[(\[{]`), 'open', '('],
  [sticky(String.raw`[)\]}]`), 'close', ')'],
];

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function spaceKind(space: string): Token['space'] {
  if (space.includes('\n')) return space.indexOf('\n') < space.lastIndexOf('\n') ? 'paragraph' : 'line';
  if (space.includes('\t')) return 'gap';
  return space ? 'space' : 'none';
}

export const startsLine = (token: Token | undefined): boolean =>
  token?.space === 'line' || token?.space === 'paragraph';
export const isAdjacent = (token: Token | undefined): boolean => token?.space === 'none' || token?.space === 'space';
export const endsValue = (token: Token | undefined): boolean => ['amount', 'close', 'pi'].includes(token?.kind ?? '');

type Scanned = Omit<Token, 'start' | 'space'>;

interface FoundUnit {
  unit: string;
  end: number;
}

const textAfter = (text: string, index: number): string => text.slice(index, index + LOOK_BACK);
const textBefore = (text: string, index: number): string => text.slice(Math.max(0, index - LOOK_BACK), index);

/** `(dBm)` after a number, unless it ends the label of the next number. */
function bracketedUnit(text: string, opening: number, isOnNewLine: boolean): FoundUnit | undefined {
  const found = unitAt(text, opening + 1 + Number(text[opening + 1] === ' '));
  const closing = found && CLOSING_BRACKET.exec(textAfter(text, found.end));
  if (!closing) return undefined;
  const end = found.end + closing[0].length;
  const rest = textAfter(text, end);
  const labelsNext = (isOnNewLine && SPACE_AND_NUMBER.test(rest)) || COLON_AND_NUMBER.test(rest);
  return labelsNext ? undefined : { unit: found.unit, end };
}

/** The unit after a number: touching it, after a space, or in brackets of its own. */
function unitAfter(text: string, index: number, hasUnitBefore: boolean): FoundUnit | undefined {
  const space = matchAt(SPACE, text, index) ?? '';
  const start = index + space.length;
  const isRemote = /[\n\t]/.test(space);
  if (isRemote && hasUnitBefore) return undefined;
  if ('(['.includes(text[start] ?? ' ')) return bracketedUnit(text, start, space.includes('\n'));
  const found = unitAt(text, start);
  // The "100W" of a model 100W-P.
  if (found && !space && found.unit.length === 1 && HYPHEN_AND_CAPITAL.test(textAfter(text, found.end)))
    return undefined;
  if (!found || !space) return found;
  // Some units are also ordinary words and symbols, and across a gap any unit may open the next label.
  const rest = textAfter(text, found.end);
  const opensLabel = found.unit === 'numeric' && LABEL_GOES_ON.test(rest);
  const mayBeLabel = space.includes('\t') || (isRemote && (found.unit.length === 1 || found.unit === 'numeric'));
  return opensLabel || (mayBeLabel && !PHRASE_END.test(rest)) ? undefined : found;
}

function scanSign(text: string, index: number): Scanned | undefined {
  for (const [pattern, kind, symbol] of SIGNS) {
    const printed = matchAt(pattern, text, index);
    if (printed) return { kind, text: symbol, end: index + printed.length };
  }
  return undefined;
}

/** "40M" is a bandwidth and "1M" a data rate; only "3M" and "10M" are ranges. */
const isMega = (number: string, next: string | undefined): boolean =>
  next === 'M' && !['3', '10'].includes(number) && !/[.,]/.test(number);

function scanAmount(text: string, index: number, previous: Token | undefined): Scanned | undefined {
  const digits = matchAt(NUMBER, text, index);
  if (!digits) return undefined;
  const before = textBefore(text, index);
  const isNumbered = NUMBERED_THING.test(before) || (COUNTED_THING.test(before) && SHORT_NUMBER.test(digits));
  const [number = digits] = isNumbered ? digits.split(' ') : [];
  const end = index + number.length;
  const unit = unitAfter(
    text,
    end,
    (previous?.kind === 'unit' && !text.slice(previous.end, index).includes('\n')) ||
      (previous?.kind !== 'amount' && FOLLOWS_UNIT.test(before)),
  );
  const isHeading = isNumbered && number.length === 1 && OPENING_BRACKET.test(textAfter(text, end));
  if (unit && !isHeading && !(unit.unit === 'm' && isMega(number, text[end])))
    return { kind: 'amount', text: number, ...unit };
  const isHyphenatedName = previous?.kind === 'other' && LETTER_AND_HYPHEN.test(before);
  if (isNumbered || isHyphenatedName) return { kind: 'word', text: number, end };
  const runsIntoWord = LETTER.test(text.charAt(end)) && !scanSign(text, end);
  return runsIntoWord ? undefined : { kind: 'amount', text: number, end };
}

function scan(text: string, index: number, previous: Token | undefined): Scanned {
  const name = matchAt(NAME_WITH_DIGITS, text, index);
  if (name) return { kind: 'word', text: name, end: index + name.length };
  const isHyphen = text[index] === '-' && previous?.kind === 'word' && previous.end === index;
  const found = scanAmount(text, index, previous) ?? (isHyphen ? undefined : scanSign(text, index));
  if (found) return found;
  const unit = unitAt(text, index);
  if (unit) return { kind: 'unit', text: text.slice(index, unit.end), ...unit };
  const word = matchAt(WORD, text, index);
  return { kind: word ? 'word' : 'other', text: word ?? text.charAt(index), end: index + (word?.length ?? 1) };
}

/** A sign belongs to the amount that it touches, unless it touches a value on its left too. */
function isSignOf(amount: Token, sign: Token | undefined, before: Token | undefined): sign is Token {
  if (amount.kind !== 'amount' || sign?.kind !== 'operator' || !'+-'.includes(sign.text)) return false;
  if (amount.space === 'none') return !(endsValue(before) && sign.space === 'none');
  return amount.space === 'space' && !startsLine(sign) && (!before || before.kind === 'equals' || before.text === ':');
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; ;) {
    const space = matchAt(SPACE, text, index) ?? '';
    const start = index + space.length;
    if (start >= text.length) return tokens;
    // Tokens of one shape are much quicker to make and to read than spread ones.
    const { kind, text: printed, end, unit } = scan(text, start, tokens.at(-1));
    const token: Token = { kind, text: printed, start, end, unit, space: spaceKind(space) };
    const sign = tokens.at(-1);
    if (isSignOf(token, sign, tokens.at(-2))) {
      Object.assign(sign, token, {
        start: sign.start,
        space: sign.space,
        text: text.slice(sign.start, start) + token.text,
      });
    } else {
      tokens.push(token);
    }
    if (token.kind === 'amount') token.end += matchAt(GLOSS, text, token.end)?.length ?? 0;
    (tokens.at(-1) as Token).end = token.end;
    index = token.end;
  }
}
