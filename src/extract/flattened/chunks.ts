/** Finds runs of bare numbers in a passage, each with the header words before it. */
import { valueOf } from '../../math/number.js';
import { endsSentence } from '../labels.js';
import { startsLine, type Token, type TokenKind } from '../tokens.js';
import { type Heading, labelsIn } from './headings.js';
import type { Span } from './types.js';

/** A header and the run of cells after it. */
export interface Chunk extends Span {
  labels: Heading[];
  cells: Span[];
}

const MAX_HEADER_TOKENS = 90;
const MAX_NAME_TOKENS = 8;
const RANGE_SIGNS = ['-', '~'];
const LENGTH_UNITS = ['cm', 'mm', 'm'];

export const isBareAmount = (token: Token | undefined): boolean => token?.kind === 'amount' && !token.unit;
const isOneOf = (token: Token | undefined, ...kinds: TokenKind[]): boolean => !!token && kinds.includes(token.kind);

/** "CH 6 (2437 MHz)", with the row's numbers after it. */
function isChannelFrequency(tokens: readonly Token[], index: number): boolean {
  const isBracketed = isOneOf(tokens[index - 1], 'open') && isOneOf(tokens[index + 1], 'close');
  return (
    isOneOf(tokens[index], 'amount') && tokens[index]?.unit === 'MHz' && isBracketed && isBareAmount(tokens[index + 2])
  );
}

/** `8±1` or `2402-2480`. */
function opensPair(tokens: readonly Token[], index: number): boolean {
  const [first, joint, second] = tokens.slice(index, index + 3);
  if (!first || !joint || !second || !isBareAmount(second)) return false;
  return (
    joint.kind === 'plus-minus' || (RANGE_SIGNS.includes(joint.text) && valueOf(second.text) > valueOf(first.text))
  );
}

/** `2.5`, `<5` or a pair, standing on its own. */
export function cellAt(tokens: readonly Token[], first: number): Span | undefined {
  if (isChannelFrequency(tokens, first)) return { first, last: first + 1 };
  const amount = isOneOf(tokens[first], 'compare') ? first + 1 : first;
  const isOperand = isOneOf(tokens[first - 1], 'operator', 'equals', 'open', 'function');
  const isPercentage = tokens[amount]?.unit === '%' && isOneOf(tokens[amount], 'amount');
  if (isOperand || !(isBareAmount(tokens[amount]) || isPercentage)) return undefined;
  const last = opensPair(tokens, amount) ? amount + 2 : amount;
  const goesOn = tokens[last + 1]?.space === 'none' || isOneOf(tokens[last + 1], 'operator', 'equals');
  return goesOn ? undefined : { first, last };
}

/** "WLAN 5 GHz", "0.6 m dish". */
function isInName(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index];
  if (token?.kind !== 'amount' || !token.unit) return false;
  return token.unit === 'GHz' || (startsLine(token) && isOneOf(tokens[index + 1], 'word'));
}

function endsCells(tokens: readonly Token[], index: number): boolean {
  const isStatement = isOneOf(tokens[index], 'unit', 'equals', 'amount') && !isInName(tokens, index);
  return isStatement || tokens[index]?.text === ':' || endsSentence(tokens, index);
}

/** Cells parted by nothing but the names and verdicts of their rows. */
function cellsFrom(tokens: readonly Token[], first: number): Span[] {
  const cells: Span[] = [];
  for (let index = first; index - (cells.at(-1)?.last ?? first) <= MAX_NAME_TOKENS && index < tokens.length; index++) {
    const cell = cellAt(tokens, index);
    if (cell) cells.push(cell);
    else if (endsCells(tokens, index)) break;
    index = cell?.last ?? index;
  }
  // A last row such as ">26" has words for its other cells.
  return tokens[cells.at(-1)?.first ?? -1]?.text === '>' ? cells.slice(0, -1) : cells;
}

/** A header may hold an equals sign, as in "Density at R = 20 cm". */
function precedesHeader(tokens: readonly Token[], index: number): boolean {
  const isEquation = isOneOf(tokens[index], 'equals') && !LENGTH_UNITS.includes(tokens[index + 1]?.unit ?? '');
  // The labels of a list may all come before its values.
  const endsEntry = isOneOf(tokens[index - 1], 'close') && startsLine(tokens[index + 1]);
  return (
    isEquation ||
    isBareAmount(tokens[index]) ||
    (tokens[index]?.text === ':' && !endsEntry) ||
    endsSentence(tokens, index)
  );
}

function headerStart(tokens: readonly Token[], firstCell: number, floor: number): number {
  let first = firstCell;
  while (first > floor && firstCell - first < MAX_HEADER_TOKENS && !precedesHeader(tokens, first - 1)) first--;
  return first;
}

export function chunksIn(text: string, tokens: readonly Token[]): Chunk[] {
  const chunks: Chunk[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const cells = cellAt(tokens, index) ? cellsFrom(tokens, index) : [];
    const last = cells.at(-1)?.last;
    if (last === undefined) continue;
    const first = headerStart(tokens, index, (chunks.at(-1)?.last ?? -1) + 1);
    const hasNeighbours = cells.some((cell, position) => cells[position + 1]?.first === cell.last + 1);
    if (hasNeighbours) chunks.push({ first, last, labels: labelsIn(text, tokens, { first, last: index - 1 }), cells });
    index = last;
  }
  return chunks;
}
