/** Finds the lines that hold rows of data, and the runs of them that make the body of a table. */
import { overlapOf } from '../geometry.js';
import { fragmentOf, gapBetween } from '../lines.js';
import { pairsOf, runsOf } from '../../model/lists.js';
import { SPACED_THOUSANDS } from '../../model/thousands.js';
import type { Fragment, Line, Token } from '../types.js';
import { endsSentence, holdsData, isCaption, isNumberLike, isProse, wordCount } from '../text-shapes.js';

/** No table is wider, and the limit keeps the work on a line in proportion to its length. */
export const MAX_COLUMNS = 64;
/** In line heights. */
export const MAX_GAP_IN_TABLE = 2.6;
/** In line heights: how much wider than the gap between rows a gap must be to set a line apart. */
export const MIN_EXTRA_GAP_APART = 0.7;
const MAX_LINES_BETWEEN_ROWS = 6;
const MIN_SHARE_IN_COLUMNS = 0.6;

const PLAIN_NUMBER = /^[-+<>≤≥]?\d[\d.,]*(?:[eE][-+]?\d+|±[\d.]+|%)?$/;
const ONE_SPACED_NUMBER = new RegExp(`^${SPACED_THOUSANDS}$`);
const SPACED_DECIMALS = /^0[.,]\d{3} \d{1,3}$/;
const OPEN_ON_RIGHT = /(?:±|\+\/-|~|^[<>≤≥])$/;
const OPEN_ON_LEFT = /^(?:±|\+\/-|~)$/;
const UNIT_IN_BRACKETS = /[([][^\d()[\]][^()[\]]*[)\]]/;

const textsOf = (fragments: Fragment[]): string[] => fragments.map((fragment) => fragment.text);

/** Two numbers side by side are two cells, unless they are one number with its thousands set off. */
function splitNumbers(fragment: Fragment): Fragment[] {
  if (fragment.tokens.length === 1 || SPACED_DECIMALS.test(fragment.text)) return [fragment];
  const areOneCell = ({ word: left }: Token, { word: right, before }: Token): boolean =>
    before === '' ||
    !PLAIN_NUMBER.test(left.text) ||
    !PLAIN_NUMBER.test(right.text) ||
    ONE_SPACED_NUMBER.test(`${left.text} ${right.text}`);
  const cells = runsOf(fragment.tokens, areOneCell);
  return cells.length > 1 ? cells.map(fragmentOf) : [fragment];
}

/** A line's fragments, with `13  ±  1` joined and `2402 8.5` parted. */
export function cellsOf(line: Line): Fragment[] {
  return line.fragments.length < 2 ? line.fragments : (line.cells ??= fragmentsToCells(line.fragments));
}

function fragmentsToCells(fragments: Fragment[]): Fragment[] {
  return runsOf(fragments, (left, right) => OPEN_ON_RIGHT.test(left.text) || OPEN_ON_LEFT.test(right.text))
    .map((run) => (run.length > 1 ? fragmentOf(run.flatMap((fragment) => fragment.tokens)) : run[0]))
    .flatMap(splitNumbers);
}

/** Labels and values side by side, as in a spreadsheet form: `Cable loss (dB)  0.5  Antenna gain (dBi)  2`. */
function isForm(texts: string[]): boolean {
  const labels = pairsOf(texts).filter(([label, value]) => !isNumberLike(label) && isNumberLike(value));
  const isWordy = ([label]: string[]): boolean => UNIT_IN_BRACKETS.test(label ?? '') || wordCount(label ?? '') > 2;
  return labels.length === texts.filter(isNumberLike).length && labels.every(isWordy);
}

/** `1  2  3` in a header. */
function numbersColumns(texts: string[]): boolean {
  const numbers = texts.filter(isNumberLike);
  return numbers.length > 2 && numbers.every((text, index) => text === String(index + 1));
}

/** A heading may name the condition of its column: "at R = 20 cm". */
const CONDITION = /\b\p{L} = [\d.,]+ ?\p{L}+/u;
const withoutCondition = (text: string, index: number): string => (index > 0 ? text.replace(CONDITION, '') : text);

/** A label with a colon, or an equation. */
export function isStatement({ fragments }: Line): boolean {
  return fragments.some(
    ({ text }, index) => /^[:=]| = /.test(withoutCondition(text, index)) || (index === 0 && /[:=]$|: /.test(text)),
  );
}

export function isDataLine(line: Line): boolean {
  const { length } = line.fragments;
  return length >= 2 && length <= MAX_COLUMNS && (line.isData ??= holdsRowOfData(line));
}

function holdsRowOfData(line: Line): boolean {
  if (isStatement(line)) return false;
  const texts = textsOf(cellsOf(line));
  return texts.length <= MAX_COLUMNS && holdsData(texts) && !isForm(texts) && !numbersColumns(texts);
}

/** Whether two rows can share columns: few cells of either straddle two of the other, and enough of them line up. */
function fitTogether(a: Fragment[], b: Fragment[], isApart: boolean): boolean {
  const [fewer, more] = a.length <= b.length ? [a, b] : [b, a];
  const hits = fewer.map((cell) => more.filter((other) => overlapOf(cell, other) >= 0).length);
  const share = (count: (hits: number) => boolean): number => hits.filter(count).length / hits.length;
  if (isApart && fewer.length * 2 < more.length) return false;
  return share((count) => (isApart ? count === 1 : count <= 1)) >= MIN_SHARE_IN_COLUMNS;
}

function looksLikeHeader(line: Line, columnCount: number, followsBreak: boolean): boolean {
  const texts = textsOf(line.fragments);
  if (texts.length < 2 || texts.some(isNumberLike)) return false;
  const isVaried = new Set(texts).size > texts.length * MIN_SHARE_IN_COLUMNS && texts.length * 2 >= columnCount;
  return texts.filter((text) => UNIT_IN_BRACKETS.test(text)).length >= 2 || (followsBreak && isVaried);
}

function interrupts(line: Line): boolean {
  const [first] = line.fragments;
  const isText = line.fragments.length === 1 && first && (endsSentence(first.text) || isCaption(first.text));
  return (
    isText || !!line.running || line.fragments.length > MAX_COLUMNS || (isStatement(line) && line.fragments.length > 1)
  );
}

/** The index of the last data line of the table whose first is at `start`. */
export function lastDataLine(lines: Line[], start: number): number {
  let last = start;
  let fullest: Fragment[] = [];
  let rowGap = Infinity;
  let [isApart, hasTitle, proseLines] = [false, false, 0];
  for (let index = start; index <= last + MAX_LINES_BETWEEN_ROWS; index++) {
    const [previous, line] = [lines[index - 1], lines[index]];
    if (!line) break;
    const gap = previous && index > start ? gapBetween(previous, line) : 0;
    if (gap > MAX_GAP_IN_TABLE) break;
    isApart ||= gap > (rowGap === Infinity ? 0 : rowGap) + MIN_EXTRA_GAP_APART;
    if (isDataLine(line)) {
      const cells = cellsOf(line);
      if (index > start && !fitTogether(fullest, cells, isApart)) break;
      if (index === last + 1 && gap >= 0) rowGap = gap;
      if (cells.length >= fullest.length) fullest = cells;
      [last, isApart, hasTitle, proseLines] = [index, false, false, 0];
    } else {
      if (line.fragments.some(({ text }) => isProse(text))) proseLines++;
      if (proseLines > 1 || interrupts(line) || looksLikeHeader(line, fullest.length, isApart || hasTitle)) break;
      hasTitle ||= line.fragments.length === 1;
    }
  }
  return last;
}
