/** Sets plain text on a character grid: x counts columns and y counts lines. */
import { concatenated } from '../../model/lists.js';
import type { Box, Page, Word } from '../../model/page.js';
import { PLAIN_SYMBOLS } from '../symbols.js';
import type { Locate } from './locate.js';
import { rewrite, slice, type Traced } from './traced.js';

const TAB_STOP = 8;
/** A tab always leaves a wide gap, even where it stands just before a tab stop. */
const MIN_DELIMITER_WIDTH = 3;

const PIPE = /(?<!\\)[|│┃║]/;
const LEADING_PIPE = new RegExp(`^\\s*${PIPE.source}`);
const BLANK = String.raw`\s\p{Cc}\uf020`;
const TOKEN_AMONG_TABS = new RegExp(`(\\t)|[^${BLANK}]+`, 'gu');
const TOKEN_AMONG_PIPES = new RegExp(`(${PIPE.source})|(?:(?!${PIPE.source})[^${BLANK}])+`, 'gu');
const ONLY_RULE_CHARACTERS = /^[-=_+:|\s\u2500-\u257f]+$/;
const BEYOND_ASCII = /[^ -~]/;
const STROKE = /[-=_─━═]{3}|\|:?-+:?\|/;

function isRule(line: string): boolean {
  return ONLY_RULE_CHARACTERS.test(line) && STROKE.test(line);
}

/** One line alone may use pipes for something else, such as `|E|`. */
function isDividedByPipes(lines: string[], index: number): boolean {
  const hasPipe = (step: number): boolean => PIPE.test(lines[index + step] ?? '');
  const isFiller = (line = ''): boolean => line.trim() === '' || isRule(line);
  const hasNeighbour = (step: number): boolean => hasPipe(step) || (isFiller(lines[index + step]) && hasPipe(2 * step));
  return hasPipe(0) && (hasNeighbour(-1) || hasNeighbour(1));
}

function sourceOf({ offsets }: Traced, locate: Locate): NonNullable<Word['source']> {
  const first = offsets[0] ?? 0;
  const start = locate(first);
  if (offsets.every((offset, index) => offset === first + index)) return start;
  return { ...start, columns: offsets.map((offset) => start.column + offset - first) };
}

function wordsOf(line: Traced, top: number, byPipes: boolean, locate: Locate): Word[] {
  const words: Word[] = [];
  const isDivided = byPipes || line.text.includes('\t');
  let cell = byPipes && LEADING_PIPE.test(line.text) ? -1 : 0;
  let shift = 0;
  const pattern = byPipes ? TOKEN_AMONG_PIPES : TOKEN_AMONG_TABS;
  for (let match = pattern.exec(line.text); match; match = pattern.exec(line.text)) {
    const { 0: token, 1: delimiter } = match;
    const left = match.index + shift;
    if (delimiter) {
      cell++;
      shift += Math.max(byPipes ? 0 : TAB_STOP - (left % TAB_STOP), MIN_DELIMITER_WIDTH) - 1;
      continue;
    }
    const printed = { text: token, offsets: line.offsets.slice(match.index, match.index + token.length) };
    const isAscii = !BEYOND_ASCII.test(token);
    const plain = isAscii ? printed : rewrite(printed, ...PLAIN_SYMBOLS);
    if (plain.text === '') continue;
    const box = { left, top, right: left + (isAscii ? token : [...token]).length, bottom: top + 1 };
    shift -= token.length - (box.right - left);
    const word: Word = { text: plain.text, box, source: sourceOf(plain, locate) };
    if (isDivided) word.cell = cell;
    words.push(word);
  }
  return words;
}

/** A line of dashes becomes a ruling line and takes no height, so that the rows on its two sides stay neighbours. */
export function setOnGrid(source: Traced, locate: Locate): Page {
  const lines = source.text.split('\n');
  const wordsByLine: Word[][] = [];
  const rules: Box[] = [];
  const pageBreaks: number[] = [];
  let start = 0;
  lines.forEach((text, index) => {
    const top = wordsByLine.length;
    const formFeeds = /^\f*/.exec(text)?.[0].length ?? 0;
    if (text.includes('\f')) pageBreaks.push(top);
    if (isRule(text)) {
      rules.push({ left: text.search(/\S/), top, right: text.trimEnd().length, bottom: top });
    } else {
      const line = slice(source, start + formFeeds, start + text.length);
      wordsByLine.push(wordsOf(line, top, isDividedByPipes(lines, index), locate));
    }
    start += text.length + 1;
  });
  const words = concatenated(wordsByLine);
  const width = words.reduce((widest, word) => Math.max(widest, word.box.right), 0);
  return { number: 1, origin: 'text', width, height: wordsByLine.length, words, rules, turnsToDisplay: 0, pageBreaks };
}
