/** Words → lines, each cut into fragments at its wider spaces. */
import type { Page, Word } from '../model/page.js';
import { extentOf, heightOf, centreYOf, widthOf } from './geometry.js';
import { median, type NonEmpty, runsOf, sum } from '../model/lists.js';
import { textOf } from './passage.js';
import { findScripts, type Script } from './scripts.js';
import type { Fragment, Line, Token } from './types.js';

/** Distances as shares of the text's height. */
interface Spacing {
  /** How far the middle of a word may be from that of its line. */
  drift: number;
  /** Words closer than this are one word in two fonts. */
  touching: number;
  /** The widest gap that may be a plain space. */
  maxSpace: number;
  /** How many plain spaces wide a gap must be to part two cells. */
  spacesBetweenCells: number;
}

const SPACING: Record<Page['origin'], Spacing> = {
  text: { drift: 0, touching: 0, maxSpace: 1, spacesBetweenCells: 2 },
  pdf: { drift: 0.3, touching: 0.1, maxSpace: 0.8, spacesBetweenCells: 1.7 },
  ocr: { drift: 0.5, touching: -Infinity, maxSpace: 1, spacesBetweenCells: 2 },
};

/** A page of nothing but table cells has no plain space to measure. */
const MIN_SPACES_TO_MEASURE = 8;
const USUAL_SPACE_SHARE_OF_MAX = 0.35;

/** Makes lines from any of one page's words. */
export type LineMaker = (words: Word[]) => Line[];

export function fragmentOf(tokens: Token[]): Fragment {
  let left = Infinity;
  let right = -Infinity;
  for (const { word } of tokens) {
    left = Math.min(left, word.box.left);
    right = Math.max(right, word.box.right);
  }
  return { left, right, tokens, text: textOf([tokens]) };
}

export function lineOf(tokens: Token[], measures: Omit<Line, 'tokens' | 'fragments'>): Line {
  const fragments = runsOf(tokens, (_, token) => !token.startsFragment).map(fragmentOf);
  const { left, right, top, bottom, size, charWidth, running } = measures;
  return { left, right, top, bottom, size, charWidth, running, tokens, fragments, cells: undefined, isData: undefined };
}

/** The white space between two lines, in line heights: in text, the number of blank lines. */
export function gapBetween(above: Line, below: Line): number {
  return (below.top - above.bottom) / Math.min(above.size, below.size);
}

const medianHeight = (words: Word[]): number => median(words.map((word) => heightOf(word.box))) || 1;

function groupIntoRows(words: Word[], page: Page, scripts: Map<Word, Script>): NonEmpty<Word>[] {
  if (words.length < 2) return words.map((word) => [word]);
  const { drift } = SPACING[page.origin];
  // The box that OCR gives hugs the ink, so that a word's own height says little about its type size.
  const leastSize = page.origin === 'ocr' ? medianHeight(words) : 0;
  const placed = words.map((word) => {
    const { box } = scripts.get(word)?.host ?? word;
    return { word, y: centreYOf(box), size: Math.max(heightOf(box), leastSize) };
  });
  const rows = runsOf(
    placed.sort((a, b) => a.y - b.y),
    (previous, next, run) => {
      const typical = run[Math.floor(run.length / 2)] ?? previous;
      return next.y - typical.y <= drift * Math.min(typical.size, next.size);
    },
  );
  return rows.map((row) => row.map(({ word }) => word).sort((a, b) => a.box.left - b.box.left) as NonEmpty<Word>);
}

function measureSpace(rows: Word[][], page: Page): number {
  const { touching, maxSpace } = SPACING[page.origin];
  const spaces: number[] = [];
  for (const row of rows) {
    const size = medianHeight(row);
    row.forEach((word, index) => {
      const gap = ((row[index + 1]?.box.left ?? Infinity) - word.box.right) / size;
      if (gap > Math.max(touching, 0) && gap <= maxSpace) spaces.push(gap);
    });
  }
  return (spaces.length >= MIN_SPACES_TO_MEASURE && median(spaces)) || maxSpace * USUAL_SPACE_SHARE_OF_MAX;
}

export function lineMakerFor(page: Page): LineMaker {
  const spacing = SPACING[page.origin];
  const scripts = page.origin === 'pdf' ? findScripts(page.words) : new Map<Word, Script>();
  const space = page.origin === 'text' ? 1 : measureSpace(groupIntoRows(page.words, page, scripts), page);
  const cellGap = spacing.spacesBetweenCells * space;

  function tokenOf(word: Word, previous: Word | undefined, size: number): Token {
    const script = scripts.get(word);
    const raised = script?.raised ?? false;
    const gap = previous ? (word.box.left - previous.box.right) / size : Infinity;
    const startsScript = script && script.host === previous && raised;
    if (startsScript || gap < spacing.touching) return { word, page, before: '', startsFragment: false, raised };
    const startsFragment = gap >= cellGap;
    return { word, page, before: startsFragment && gap > spacing.maxSpace ? '\t' : ' ', startsFragment, raised };
  }

  function toLine(words: Word[]): Line {
    const hosts = words.map((word) => scripts.get(word)?.host ?? word);
    const size = medianHeight(hosts);
    const middle = median(hosts.map((host) => centreYOf(host.box))) ?? 0;
    const meanCharWidth = sum(words.map(({ box }) => widthOf(box))) / sum(words.map(({ text }) => text.length));
    const tokens = words.map((word, index) => tokenOf(word, words[index - 1], size));
    const { left, right } = extentOf(words.map((word) => word.box));
    return lineOf(tokens, {
      left,
      right,
      top: middle - size / 2,
      bottom: middle + size / 2,
      size,
      charWidth: page.origin === 'text' ? 1 : meanCharWidth || 1,
    });
  }

  return (words) => groupIntoRows(words, page, scripts).map(toLine);
}
