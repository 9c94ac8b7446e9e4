/** Gives the words of one header line to the columns over which they stand, by the reading that fits best. */
import { centreXOf, type Extent, extentOf, overlapOf, widthOf } from '../geometry.js';
import { fragmentOf } from '../lines.js';
import { minBy, range, sum } from '../../model/lists.js';
import { type Piece, pieceOf } from '../body-lines.js';
import type { Fragment, Line, Token } from '../types.js';
import { nearestColumn, overlapping } from './columns.js';
import { MAX_COLUMNS } from './data-lines.js';

export interface HeadedColumn extends Extent {
  /** The header words already given to this column alone, from the lines below. */
  heading?: Extent;
  /** Those words are more than a unit in brackets. */
  hasName?: boolean;
}

export interface Fit {
  pieces: Piece[];
  /** How badly the pieces fit, in character widths. */
  cost: number;
}

/** What each doubtful step of a reading costs, as character widths of misalignment. */
const COST = {
  flushRatherThanCentred: 0.5,
  span: 1,
  perFurtherColumn: 1.5,
  perCrowdedColumn: 1.5,
  spanUnderSeveralHeadings: 5,
  flushSpan: 2,
  spanWithoutSubheadings: 3,
  spanOverUnlikeSubheadings: 2,
  perCharOverOtherColumn: 1.5,
  sharingColumn: 8,
  wordsAfterUnit: 8,
  splitInText: 1.5,
  /** Typeset columns are hardly ever a mere space apart. */
  splitInPrint: 7,
  splitAtLikelyEnd: -1,
  splitBeforeLowerCase: 1.5,
  splitBeforeBracket: 4,
};

/** How many columns beyond those that it touches a spanning header may reach on each side. */
const MAX_REACH = 1;
/** The lines of one wrapped heading differ no more in width. */
const MAX_WIDTH_RATIO = 1.5;
/** Words that fill this much of their columns may be several headings that left each other no room. */
const CROWDED_SHARE = 0.95;
const MAX_WORDS_IN_PIECE = 12;
/** Fewer phrases may match the count of columns by chance. */
const MIN_COLUMNS_TO_COUNT_OFF = 4;

const UNIT_THEN_MORE = /[([][^\s()[\]]{2,}[)\]] (?=[([A-Z])/g;

function misalignment(a: Extent, b: Extent, charWidth: number): number {
  const flush = Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right)) / charWidth;
  return Math.min(Math.abs(centreXOf(a) - centreXOf(b)) / charWidth, flush + COST.flushRatherThanCentred);
}

export const withHeading = (column: HeadedColumn): Extent => extentOf([column, column.heading ?? column]);

/** Words that may be one piece. */
interface Candidate {
  fragment: Fragment;
  /** For each line in view above, the fragments that stand over it. */
  over: Fragment[][];
}

/** What a line is fitted to. */
interface Frame {
  columns: HeadedColumn[];
  /** Each column together with its heading so far. */
  headed: Extent[];
  charWidth: number;
}

function spanCost({ fragment, over }: Candidate, first: number, last: number, frame: Frame): number {
  const { charWidth } = frame;
  const own = frame.columns.slice(first, last + 1);
  const headed = frame.headed.slice(first, last + 1);
  const whole = extentOf(headed);
  const centre = centreXOf(fragment);
  const offCentre = Math.min(
    Math.abs(centre - centreXOf(whole)),
    Math.abs(centre - sum(own.map(centreXOf)) / own.length),
  );
  const reachesSecond = fragment.right > (headed[1] ?? whole).left;
  const offLeft = reachesSecond ? Math.abs(fragment.left - whole.left) / charWidth + COST.flushSpan : Infinity;

  const spansToo = (other: Fragment): boolean =>
    widthOf(other) <= widthOf(fragment) * MAX_WIDTH_RATIO && overlapping(headed, other).length > 1;
  const isCrowded =
    widthOf(fragment) >= widthOf(whole) * CROWDED_SHARE && !over.some((fragments) => fragments.some(spansToo));
  let penalty = COST.span + (own.length - 2) * COST.perFurtherColumn;
  if (own.some((column) => !column.heading)) penalty += COST.spanWithoutSubheadings;
  if (own.some((column) => column.hasName !== own[0]?.hasName)) penalty += COST.spanOverUnlikeSubheadings;
  if (over.some((fragments) => fragments.length > 1)) penalty += COST.spanUnderSeveralHeadings;
  if (isCrowded) penalty += (own.length - 1) * COST.perCrowdedColumn;
  return Math.min(offCentre / charWidth, offLeft) + penalty;
}

function placementCost(candidate: Candidate, first: number, last: number, frame: Frame): number {
  const { fragment } = candidate;
  const { charWidth } = frame;
  let overOthers = 0;
  frame.headed.forEach((column, index) => {
    if (index < first || index > last) overOthers += Math.max(overlapOf(column, fragment), 0);
  });
  const intrusion = (overOthers / charWidth) * COST.perCharOverOtherColumn;
  const column = frame.columns[first];
  if (last > first || !column) return intrusion + spanCost(candidate, first, last, frame);
  const offHeading = column.heading ? misalignment(fragment, column.heading, charWidth) : Infinity;
  return intrusion + Math.min(misalignment(fragment, column, charWidth), offHeading);
}

function splitCost(left: Token | undefined, right: Token): number {
  if (!left || right.startsFragment) return 0;
  if (right.before === '') return Infinity;
  const base = right.page.origin === 'text' ? COST.splitInText : COST.splitInPrint;
  const endsHeading =
    /[)\]]$|\w\(/.test(left.word.text) || (/^[a-z]{4}/.test(left.word.text) && /^[A-Z][a-z]/.test(right.word.text));
  if (endsHeading) return base + COST.splitAtLikelyEnd;
  if (/^[([]/.test(right.word.text)) return base + COST.splitBeforeBracket;
  return /^\p{Ll}/u.test(right.word.text) ? base + COST.splitBeforeLowerCase : base;
}

/** A unit in brackets ends its heading, so what follows it is likely the next one. */
function joinCost({ text }: Fragment): number {
  return (text.match(UNIT_THEN_MORE)?.length ?? 0) * COST.wordsAfterUnit;
}

/** Calls `visit` with each run of columns that the words may head. */
function forEachPlacement(fragment: Fragment, columns: Extent[], visit: (first: number, last: number) => void): void {
  const touched = overlapping(columns, fragment);
  if (touched.length === 0) touched.push(nearestColumn(columns, fragment));
  const lowest = Math.max((touched[0] ?? 0) - MAX_REACH, 0);
  const highest = Math.min((touched.at(-1) ?? 0) + MAX_REACH, columns.length - 1);
  for (let first = lowest; first <= Math.min(lowest + 2 * MAX_REACH, highest); first++) {
    visit(first, first);
    for (let last = Math.max(highest - 2 * MAX_REACH, first + 1); last <= highest; last++) visit(first, last);
  }
}

/** A reading of the line's first words, as its last piece and the reading before that. */
interface PartialFit {
  cost: number;
  piece?: Piece;
  previous?: PartialFit;
}

function costOfFollowing({ piece }: PartialFit, first: number, last: number): number {
  if (!piece || first > piece.last) return 0;
  return first < piece.first || last < piece.last ? Infinity : COST.sharingColumn;
}

function traceBack(fit: PartialFit): Fit {
  const pieces: Piece[] = [];
  for (let step: PartialFit | undefined = fit; step?.piece; step = step.previous) pieces.push(step.piece);
  return { pieces: pieces.reverse(), cost: fit.cost };
}

/** Tries each way of cutting the line into pieces, keeping the cheapest for each word and column reached. */
function cheapestFit({ tokens, charWidth }: Line, columns: HeadedColumn[], above: Line[]): Fit | undefined {
  const frame = { columns, headed: columns.map(withHeading), charWidth };
  const inView = above.map(({ fragments }) => fragments.slice(0, MAX_COLUMNS));
  const fitsUpTo = range(0, tokens.length).map(() => new Map<number, PartialFit>());
  fitsUpTo[0]?.set(-1, { cost: 0 });

  function addPiece(start: number, end: number, earlier: PartialFit[], cutCost: number): void {
    const fragment = fragmentOf(tokens.slice(start, end));
    const over = inView.map((fragments) => fragments.filter((other) => overlapOf(other, fragment) > 0));
    const wordingCost = cutCost + joinCost(fragment);
    const fits = fitsUpTo[end];
    forEachPlacement(fragment, columns, (first, last) => {
      const known = fits?.get(last)?.cost ?? Infinity;
      // A placement costs nothing at best, so there is no need to weigh one that can't win even then.
      if (earlier.every((fit) => fit.cost + wordingCost + costOfFollowing(fit, first, last) >= known)) return;
      const ownCost = wordingCost + placementCost({ fragment, over }, first, last, frame);
      const costAfter = (fit: PartialFit): number => fit.cost + ownCost + costOfFollowing(fit, first, last);
      const previous = minBy(earlier, costAfter);
      if (previous && costAfter(previous) < known) {
        fits?.set(last, { cost: costAfter(previous), piece: pieceOf(fragment, first, last), previous });
      }
    });
  }

  tokens.forEach((token, start) => {
    const earlier = [...(fitsUpTo[start]?.values() ?? [])];
    const cutCost = splitCost(tokens[start - 1], token);
    for (let end = start + 1; end <= Math.min(start + MAX_WORDS_IN_PIECE, tokens.length); end++) {
      addPiece(start, end, earlier, cutCost);
      if (tokens[end]?.startsFragment) break;
    }
  });
  const best = minBy([...(fitsUpTo.at(-1)?.values() ?? [])], (fit) => fit.cost);
  return best && traceBack(best);
}

/** A spreadsheet sets headings flush left and numbers flush right, so that a heading may be nearer the column before. */
function fitOneToEachColumn({ fragments }: Line, columns: Extent[]): Fit | undefined {
  const liesBetweenNeighbours = ({ left, right }: Fragment, index: number): boolean =>
    left >= (columns[index - 1]?.right ?? -Infinity) && right <= (columns[index + 1]?.left ?? Infinity);
  const countsOff = fragments.length === columns.length && columns.length >= MIN_COLUMNS_TO_COUNT_OFF;
  if (!countsOff || !fragments.every(liesBetweenNeighbours)) return undefined;
  return { pieces: fragments.map((fragment, index) => pieceOf(fragment, index)), cost: 0 };
}

export function fitHeaderLine(line: Line, columns: HeadedColumn[], above: Line[]): Fit | undefined {
  return fitOneToEachColumn(line, columns) ?? cheapestFit(line, columns, above);
}
