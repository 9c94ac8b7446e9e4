/** Writes the parts of a fraction or radical along one line. */
import { minBy, range, sum } from '../../../model/lists.js';
import type { Box, Word } from '../../../model/page.js';
import { heightOf, widthOf } from '../../geometry.js';

/** A word or sign of the line, with the place where it is printed. */
export interface Term {
  text: string;
  printedBox: Box;
  followsSpace?: boolean;
}

// In ems of the row's largest word.
export const MAX_SCRIPT_SIZE = 0.87;
const MIN_SCRIPT_RISE = 0.22;
const MIN_SPACE = 0.1;
/** Wide enough to be read as a space, and too narrow to part two cells. */
const SPACE = 0.15;

const LEAST_CHARACTER_PT = 0.01;
const OPERATOR = /.[-+×*·/÷]/;
const WITHIN_VALUE = /^(?:[\d.,]{2}|\p{L}{2})$/u;
const WHOLLY_BRACKETED = /^\([^()]*\)$/;
const SINGLE_VALUE = /^√?(?:[\d.,]+|\p{L}+)(?:\^[\d.]+)?$/u;

export const sign = (text: string, printedBox: Box): Term => ({ text, printedBox });
const textOf = (terms: Term[]): string =>
  terms.map(({ text, followsSpace }) => (followsSpace ? ` ${text}` : text)).join('');

export function bracketed(terms: Term[]): Term[] {
  const [first, last] = [terms[0], terms.at(-1)];
  if (!first || !last || WHOLLY_BRACKETED.test(textOf(terms))) return terms;
  const [start, end] = [first.printedBox, last.printedBox];
  return [sign('(', { ...start, right: start.left }), ...terms, sign(')', { ...end, left: end.right })];
}

/** In brackets, unless it is one number or one name. */
export function asOperand(terms: Term[]): Term[] {
  return SINGLE_VALUE.test(textOf(terms)) ? terms : bracketed(terms);
}

export function asExponent(terms: Term[]): Term[] {
  const caret = terms.slice(0, 1).map(({ printedBox }) => sign('^', { ...printedBox, right: printedBox.left }));
  return [...caret, ...(OPERATOR.test(textOf(terms)) ? bracketed(terms) : terms)];
}

/** The words of one row from left to right, with `^` before each exponent. */
export function termsOf(row: Word[]): Term[] {
  const words = row.toSorted((one, other) => one.box.left - other.box.left);
  const host = words.reduce((largest, word) => (heightOf(word.box) > heightOf(largest.box) ? word : largest));
  const sizePt = heightOf(host.box);
  const isRaised = ({ box }: Word): boolean =>
    heightOf(box) <= sizePt * MAX_SCRIPT_SIZE && host.box.bottom - box.bottom > sizePt * MIN_SCRIPT_RISE;
  const terms: Term[] = [];
  let exponent: Term[] = [];
  words.forEach((word, index) => {
    const [previous, next] = [words[index - 1], words[index + 1]];
    const term = { text: word.text, printedBox: word.printedBox ?? word.box };
    if (previous && isRaised(word)) {
      exponent.push(term);
      if (next && isRaised(next)) return;
      terms.push(...asExponent(exponent));
      exponent = [];
    } else {
      terms.push({ ...term, followsSpace: previous && word.box.left - previous.box.right >= sizePt * MIN_SPACE });
    }
  });
  return terms;
}

/** Squeezes the terms into `line`, the box that one word would have there. */
export function setAlong(line: Box, terms: Term[]): Word[] {
  const spacePt = heightOf(line) * SPACE;
  const spaceCount = terms.filter(({ followsSpace }) => followsSpace).length;
  const roomPt = line.right - line.left - spaceCount * spacePt;
  const characterPt = Math.max(roomPt / sum(terms.map(({ text }) => text.length)), LEAST_CHARACTER_PT);
  let right = line.left;
  return terms.map(({ text, printedBox, followsSpace }) => {
    const left = followsSpace ? right + spacePt : right;
    right = left + text.length * characterPt;
    return { text, box: { left, top: line.top, right, bottom: line.bottom }, printedBox };
  });
}

/** Cuts a word in two near `x`, though never within a number or a name. A part may be empty. */
export function cutNear({ text, box }: Word, x: number): [Word, Word] {
  const cuts = range(0, text.length).filter(
    (index) => index === 0 || !WITHIN_VALUE.test(text.slice(index - 1, index + 1)),
  );
  const cut = minBy(cuts, (index) => Math.abs(box.left + (widthOf(box) * index) / text.length - x)) ?? 0;
  return [
    { text: text.slice(0, cut), box: { ...box, right: x } },
    { text: text.slice(cut), box: { ...box, left: x } },
  ];
}
