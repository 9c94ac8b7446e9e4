/** Replaces the words of one fraction or radical at a time with words that stand on one line. */
import { minBy } from '../../../model/lists.js';
import type { Box, Word } from '../../../model/page.js';
import { centreOf, contains, heightOf, intersectionOf, unionOf, widthOf } from '../../geometry.js';
import { baseBefore, MAX_GAP_TO_BASE, MAX_KERNING, needsBrackets, neighboursOf, signsBeside } from './bars.js';
import { asExponent, asOperand, bracketed, cutNear, MAX_SCRIPT_SIZE, setAlong, sign, termsOf } from './lines.js';
import { RADICAL_SIGN, type RadicalSign } from './radical-signs.js';

// In ems of the word in question.
const MAX_OVERHANG = 0.3;
const MAX_GAP_TO_BAR = 0.9;
/** Exponents and subscripts lie nearer to their row than the next line of text does. */
const MAX_OFFSET_IN_ROW = 0.7;
/** A bar is as long as the longer of its rows, unlike the rule under a table's heading. */
const MAX_SPARE_BAR = 1;
/** The middle of a line lies this far above its fraction bars. */
const AXIS_DROP = 0.03;
const MAX_UNSTRETCHED_SIZE = 1.6;

const BRACKETS = /^[()[\]]+$/;
const ENDS_IN_BRACKET = /[)\]]$/;

const sizeOf = ({ box }: Word): number => heightOf(box);
const largestOf = (words: Word[]): Word | undefined => minBy(words, (word) => -sizeOf(word));
const boundsOf = (words: Word[]): Box => unionOf(words.map(({ box }) => box));

const isStackedWith = (one: Word, other: Word): boolean =>
  widthOf(intersectionOf(one.box, other.box)) > Math.min(widthOf(one.box), widthOf(other.box)) / 2;

function fitsRows(bar: Box, rows: Word[][], sizePt: number): boolean {
  const boxes = rows.map(boundsOf);
  const isCentred = (box: Box): boolean => Math.abs(centreOf(box).x - centreOf(bar).x) <= sizePt * MAX_SPARE_BAR;
  return widthOf(bar) - Math.max(...boxes.map(widthOf)) <= sizePt * MAX_SPARE_BAR && boxes.every(isCentred);
}

export class Rewriter {
  /** For each word that was set along a line, all that its fraction or radical covers on the page. */
  private readonly extents = new Map<Word, Box>();

  constructor(public words: Word[]) {}

  /** Whether the bar was that of a fraction. */
  rewriteFraction(bar: Box): boolean {
    const [above, below] = [this.rowBeside(bar, -1), this.rowBeside(bar, 1)];
    const stacked = [...above, ...below];
    const ownSizePt = Math.max(...stacked.map(sizeOf));
    if (above.length === 0 || below.length === 0 || !fitsRows(bar, [above, below], ownSizePt)) return false;

    const quotient = [...asOperand(termsOf(above)), sign('/', bar), ...asOperand(termsOf(below))];
    const neighbours = neighboursOf(bar, this.words);
    const signs = signsBeside(neighbours);
    const base = signs.length === 0 ? baseBefore(bar, this.words) : undefined;
    if (base && ownSizePt <= sizeOf(base) * MAX_SCRIPT_SIZE) {
      this.replace(
        stacked,
        setAlong({ ...base.box, left: base.box.right, right: bar.right }, asExponent(quotient)),
        bar,
      );
      return true;
    }
    // Within a sentence, the rows are set smaller than the signs beside them.
    const sizePt = Math.max(ownSizePt, ...signs.map(sizeOf).filter((size) => size <= ownSizePt * MAX_UNSTRETCHED_SIZE));
    const middle = bar.top - sizePt * AXIS_DROP;
    const line = { ...bar, top: middle - sizePt / 2, bottom: middle + sizePt / 2 };
    this.replace(stacked, setAlong(line, needsBrackets(neighbours) ? bracketed(quotient) : quotient), bar);
    this.settleBrackets(line, boundsOf(stacked));
    return true;
  }

  /** Whether anything stands under the bar. */
  rewriteRadical(bar: Box, { box: signBox, isDrawn }: RadicalSign): boolean {
    const radical = isDrawn ? undefined : this.cutOutSign(signBox);
    this.cutAtEndOf(bar);
    const row = this.rowBeside(bar, 1).filter((word) => word !== radical);
    const host = largestOf(row);
    if (!host) return false;
    const line = { ...host.box, left: signBox.left, right: bar.right };
    const terms = [sign('√', signBox), ...asOperand(termsOf(row))];
    this.replace(radical ? [radical, ...row] : row, setAlong(line, terms), bar);
    return true;
  }

  /** Brings the brackets that were stretched round a fraction, and their exponents, down to its line. */
  private settleBrackets(line: Box, fraction: Box): void {
    for (const word of this.words) {
      const { text, box } = word;
      if (box.top > centreOf(line).y || box.bottom < centreOf(line).y) continue;
      const settled = { ...line, left: box.left, right: box.right };
      const isStretched = BRACKETS.test(text) && sizeOf(word) * MAX_SCRIPT_SIZE > heightOf(line);
      if (isStretched) this.replace([word], [{ text, box: settled }], box);
      if (ENDS_IN_BRACKET.test(text) && box.left >= line.right) this.lowerExponent(settled, fraction);
    }
  }

  private lowerExponent(line: Box, fraction: Box): void {
    const sizePt = heightOf(line);
    const raised = this.words.filter((word) => {
      const { y } = centreOf(word.box);
      return y < line.top && y > fraction.top - sizePt / 2 && sizeOf(word) <= sizePt * MAX_SCRIPT_SIZE;
    });
    const exponent: Word[] = [];
    let { right } = line;
    for (const word of raised.sort((one, other) => one.box.left - other.box.left)) {
      const gapEm = (word.box.left - right) / sizePt;
      if (gapEm < -MAX_KERNING || gapEm > MAX_GAP_TO_BASE) continue;
      exponent.push(word);
      right = word.box.right;
    }
    if (exponent.length === 0) return;
    this.replace(
      exponent,
      setAlong({ ...line, left: line.right, right }, asExponent(termsOf(exponent))),
      boundsOf(exponent),
    );
  }

  /** Makes a word of the radical sign alone, and gives it. */
  private cutOutSign(signBox: Box): Word | undefined {
    const word = this.words.find(({ text, box }) => contains(box, centreOf(signBox)) && RADICAL_SIGN.test(text));
    if (!word) return undefined;
    const index = word.text.search(RADICAL_SIGN);
    const radical = { text: '√', box: signBox };
    const before = { text: word.text.slice(0, index), box: { ...word.box, right: signBox.left } };
    const after = { text: word.text.slice(index + 1), box: { ...word.box, left: signBox.right } };
    this.split(word, [before, radical, after]);
    return radical;
  }

  /** What follows a radical may be set so close as to make one word with its end. */
  private cutAtEndOf(bar: Box): void {
    const word = this.words.find((each) => {
      const reachPt = sizeOf(each) * MAX_OVERHANG;
      const isAcross = each.box.left < bar.right - reachPt && each.box.right > bar.right + reachPt;
      return isAcross && centreOf(each.box).y > bar.top && this.gapEm(each, bar, 1) <= MAX_GAP_TO_BAR / 2;
    });
    if (word) this.split(word, cutNear(word, bar.right));
  }

  private split(word: Word, parts: Word[]): void {
    this.words = this.words.flatMap((each) => (each === word ? parts.filter(({ text }) => text !== '') : each));
  }

  private gapEm(word: Word, bar: Box, side: -1 | 1): number {
    const { top, bottom } = this.extents.get(word) ?? word.box;
    return (side > 0 ? top - bar.top : bar.top - bottom) / sizeOf(word);
  }

  /** The row of words that lies within the bar's length, just above it (-1) or below it (1). */
  private rowBeside(bar: Box, side: -1 | 1): Word[] {
    const distanceOf = ({ box }: Word): number => (centreOf(box).y - bar.top) * side;
    const within = this.words.filter((word) => {
      const overhangPt = Math.max(bar.left - word.box.left, word.box.right - bar.right);
      return (
        distanceOf(word) > 0 &&
        overhangPt <= Math.min(sizeOf(word) * MAX_OVERHANG, widthOf(word.box) / 2) &&
        this.gapEm(word, bar, side) <= 2 * MAX_GAP_TO_BAR
      );
    });
    const isBehind = (word: Word, other: Word): boolean =>
      distanceOf(word) - distanceOf(other) > sizeOf(other) * MAX_OFFSET_IN_ROW && isStackedWith(word, other);
    const inFront = within.filter((word) => !within.some((other) => isBehind(word, other)));
    const nearest = minBy(inFront, distanceOf);
    if (!nearest || this.gapEm(nearest, bar, side) > MAX_GAP_TO_BAR) return [];
    const rowOf = (host: Word): Word[] =>
      inFront.filter(
        (word) =>
          Math.abs(distanceOf(word) - distanceOf(host)) <= Math.max(sizeOf(host), sizeOf(word)) * MAX_OFFSET_IN_ROW,
      );
    // The nearest may be an exponent.
    return rowOf(largestOf(rowOf(nearest)) ?? nearest);
  }

  private replace(stacked: Word[], linear: Word[], bar: Box): void {
    const extent = unionOf([bar, ...stacked.map((word) => this.extents.get(word) ?? word.box)]);
    for (const word of linear) this.extents.set(word, extent);
    this.words = this.words.filter((word) => !stacked.includes(word)).concat(linear);
  }
}
