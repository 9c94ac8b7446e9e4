/** Finds stretches of tokens that are arithmetic on printed numbers. */
import { operandId, parseExpression } from '../math/expression.js';
import { UnreadableError } from '../model/errors.js';
import { endsValue, isAdjacent, startsLine, type Token } from './tokens.js';

export interface Arithmetic {
  /** Token indexes, the last one excluded. */
  from: number;
  to: number;
  /** In the notation of `math/expression.ts`, each operand named by its token index. */
  symbols: string[];
}

const MATH_KINDS = new Set(['amount', 'operator', 'function', 'pi', 'open', 'close']);

const isBare = (token: Token | undefined, text: string): boolean => token?.text === text && !token.unit;
const isSigned = (token: Token): boolean => token.kind === 'amount' && /^[-+]/.test(token.text);
const awaitsValue = (token: Token): boolean => ['operator', 'open', 'function'].includes(token.kind);

/** A full stop between two factors means "times". */
function isTimesDot(tokens: readonly Token[], index: number): boolean {
  const [before, dot, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  const opensFactor = after?.kind === 'open' || after?.kind === 'function';
  return dot?.text === '.' && before?.kind === 'close' && opensFactor && isAdjacent(after);
}

/** `(…)1/2` with the caret lost. */
function isFlatRoot(tokens: readonly Token[], index: number): boolean {
  const [before, one, slash, two] = [tokens[index - 1], tokens[index], tokens[index + 1], tokens[index + 2]];
  const isBase =
    before?.kind === 'close' ||
    (before?.kind === 'amount' && one?.space === 'space' && tokens[index + 3]?.kind === 'equals');
  return isBase && isBare(one, '1') && slash?.text === '/' && two?.text === '2';
}

/** The "BT" of "WWAN 0.614 + BT 0.075". */
function namesAddend(tokens: readonly Token[], index: number): boolean {
  const [addend, plus, name, amount] = [tokens[index - 2], tokens[index - 1], tokens[index], tokens[index + 1]];
  const isFigure = (token: Token | undefined): boolean =>
    token?.kind === 'amount' && /[.,]/.test(token.text) && token.unit !== 'GHz';
  return (
    name?.kind === 'word' &&
    name.text.length > 1 &&
    !/^log/i.test(name.text) &&
    plus?.text === '+' &&
    isFigure(addend) &&
    isFigure(amount)
  );
}

/** The "tolerance" of "4 dBm + 1.5 dB tolerance =". */
function namesLastTerm(tokens: readonly Token[], index: number): boolean {
  const [operator, term, name, equals] = [tokens[index - 2], tokens[index - 1], tokens[index], tokens[index + 1]];
  return (
    operator?.kind === 'operator' &&
    !!term?.unit &&
    name?.kind === 'word' &&
    isAdjacent(name) &&
    /^[a-z]{4}/.test(name.text) &&
    equals?.kind === 'equals'
  );
}

/** The "(GHz)" of `√(2.48)(GHz)`. */
function isInUnitBrackets(tokens: readonly Token[], index: number): boolean {
  const opensAt = (start: number): boolean =>
    ['close', 'open', 'unit', 'close'].every((kind, offset) => tokens[start - 1 + offset]?.kind === kind);
  return [0, 1, 2].some((back) => opensAt(index - back));
}

/** Tokens that join what is on either side of them. */
const JOINS = [isTimesDot, namesAddend, isInUnitBrackets];

function continues(tokens: readonly Token[], index: number): boolean {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  if (!previous || !token) return false;
  if (JOINS.some((joins) => joins(tokens, index) || joins(tokens, index - 1)) || namesLastTerm(tokens, index))
    return true;
  if (token.kind === 'unit') return previous.kind === 'close' && isAdjacent(token);
  if (!MATH_KINDS.has(token.kind)) return false;
  if (awaitsValue(previous) || token.kind === 'close' || token.kind === 'pi') return true;
  if (token.kind === 'operator') return !(startsLine(token) && token.text === '-');
  if (token.kind !== 'amount') {
    const isApposition = previous.unit !== undefined && token.kind === 'open' && tokens[index + 2]?.kind === 'close';
    return isAdjacent(token) && !isApposition;
  }
  if (isBare(token, '2') || isFlatRoot(tokens, index)) return true;
  return (
    isAdjacent(token) &&
    (isSigned(token) || (previous.kind !== 'amount' && token.space === 'none') || previous.kind === 'pi')
  );
}

function symbolsOf(tokens: readonly Token[], from: number, to: number): string[] {
  const symbols: string[] = [];
  for (let index = from; index < to; index++) {
    const token = tokens[index] as Token;
    const followsValue = index > from && endsValue(tokens[index - 1]);
    if (token.kind === 'unit' || token.kind === 'word' || isInUnitBrackets(tokens, index)) continue;
    if (token.kind !== 'amount') symbols.push(token.text === '.' ? '*' : token.text);
    else if (symbols.at(-1) === '^' && token.text === '0.5' && operandId(symbols.at(-2)))
      symbols.splice(-2, 2, '√', symbols.at(-2) ?? '');
    else if (symbols.at(-1) === '^' && /^\d+(\.\d+)?$/.test(token.text)) symbols.push(token.text);
    else if (followsValue && isFlatRoot(tokens, index)) {
      symbols.push('^', '0.5');
      index += 2;
    } else if (followsValue && isBare(token, '2')) symbols.push('^', '2');
    else symbols.push(...(followsValue && isSigned(token) ? ['+'] : []), `{${index}}`);
  }
  return symbols;
}

/** Drops what belongs to the sentence around it: a bullet, and brackets that open or close outside. */
function trimmed(tokens: readonly Token[], start: number, end: number, maxNesting: number): [number, number] {
  let from = start;
  const opened: number[] = [];
  for (let index = start; index < end; index++) {
    if (tokens[index]?.kind === 'open') opened.push(index);
    if (tokens[index]?.kind === 'close' && opened.pop() === undefined) from = index + 1;
    if (opened.length > maxNesting) {
      throw new UnreadableError(`An equation nests more than ${maxNesting} brackets. Raise --max-nesting to audit it.`);
    }
  }
  if (opened[0] === from) from++;
  const isBullet =
    tokens[from]?.kind === 'operator' &&
    (from === 0 || startsLine(tokens[from])) &&
    tokens[from + 1]?.space === 'space';
  return [isBullet && '-*'.includes(tokens[from]?.text ?? '') ? from + 1 : from, end];
}

function arithmeticIn(tokens: readonly Token[], from: number, to: number): Arithmetic | undefined {
  const symbols = symbolsOf(tokens, from, to);
  const calculates = symbols.some((symbol) => !operandId(symbol) && !'()'.includes(symbol));
  const expression = calculates && symbols.some(operandId) ? parseExpression(symbols) : undefined;
  if (!expression) return undefined;
  // What follows a word may be the tail of a formula in symbols, or the argument of a function that we don't know.
  if (tokens[from - 1]?.kind === 'close' && tokens[from]?.space === 'none' && tokens[from]?.kind === 'amount')
    return undefined;
  if (tokens[from]?.kind === 'function' && tokens[from]?.space === 'none' && tokens[from - 1]?.text === '-')
    return undefined;
  const followsWord = ['word', 'close'].includes(tokens[from - 1]?.kind ?? '') && isAdjacent(tokens[from]);
  const isArgument = symbols[0] === '(' && symbols.indexOf(')') === symbols.length - 1;
  return followsWord && (symbols[0] === '-' || isArgument) ? undefined : { from, to, symbols };
}

const SYMBOL = /^(?:[fFRdG]\d?|log)$/;

/** A constant in a formula of symbols, such as `f/1500` or `2040 f`, says nothing of the device. */
export function isInFormula(tokens: readonly Token[], index: number): boolean {
  const [left, before, token, after] = [tokens[index - 2], tokens[index - 1], tokens[index], tokens[index + 1]];
  const followsOperator =
    before?.kind === 'operator' && !startsLine(before) && isAdjacent(token) && left?.kind !== 'amount';
  // A dash may merely part a label from its value.
  if (followsOperator && (before.text !== '-' || token?.unit === 'dB')) return true;
  const multiplies =
    (after?.kind === 'operator' && '*^'.includes(after.text)) ||
    after?.kind === 'function' ||
    SYMBOL.test(after?.text ?? '');
  return !token?.unit && isAdjacent(after) && multiplies;
}

/** The complete calculations in a text, by the index of the token after each. */
export function findArithmetic(tokens: readonly Token[], maxNesting: number): Map<number, Arithmetic> {
  const found = new Map<number, Arithmetic>();
  for (let start = 0; start < tokens.length;) {
    let end = start + 1;
    if (MATH_KINDS.has(tokens[start]?.kind ?? '')) {
      while (continues(tokens, end)) end++;
      const isWanted = end === tokens.length ? start === 0 : tokens[end]?.kind === 'equals';
      const arithmetic = isWanted && arithmeticIn(tokens, ...trimmed(tokens, start, end, maxNesting));
      if (arithmetic) found.set(end, arithmetic);
    }
    start = end;
  }
  return found;
}
