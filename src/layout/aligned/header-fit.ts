/** Gives the words of one header line to the columns over which they stand, by the reading that fits best. */
import { centreOf, type Extent, extentOf, overlapOf, widthOf } from '../geometry.js';
import { fragmentOf } from '../lines.js';
import { minBy, range, sum } from '../../model/lists.js';
import type { Piece } from '../body-lines.js';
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

const UNIT_THEN_MORE = /[([][^\s()[\]]{2,}[)\]] (?=[([A-Z])/g;

function misalignment(a: Extent, b: Extent, charWidth: number): number {
  const flush = Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right)) / charWidth;
  return Math.min(Math.abs(centreOf(a) - centreOf(b)) / charWidth, flush + COST.flushRatherThanCentred);
}

export const withHeading = (column: HeadedColumn): Extent => extentOf([column, column.heading ?? column]);

function spanCost(piece: Piece, own: HeadedColumn[], charWidth: number, above: Line[]): number {
  const whole = extentOf(own.map(withHeading));
  const centres = [centreOf(whole), sum(own.map(centreOf)) / own.length];
  const offCentre = Math.min(...centres.map((centre) => Math.abs(centreOf(piece) - centre))) / charWidth;
  const reachesSecond = piece.right > withHeading(own[1] ?? whole).left;
  const offLeft = reachesSecond ? Math.abs(piece.left - whole.left) / charWidth + COST.flushSpan : Infinity;

  const over = above.map(({ fragments }) =>
    fragments.slice(0, MAX_COLUMNS).filter((other) => overlapOf(other, piece) > 0),
  );
  const isUnderSpan = over
    .flat()
    .some(
      (other) =>
        widthOf(other) <= widthOf(piece) * MAX_WIDTH_RATIO && overlapping(own.map(withHeading), other).length > 1,
    );
  const isCrowded = widthOf(piece) >= widthOf(whole) * CROWDED_SHARE && !isUnderSpan;
  const doubts: [applies: boolean, cost: number][] = [
    [true, COST.span + (own.length - 2) * COST.perFurtherColumn],
    [own.some((column) => !column.heading), COST.spanWithoutSubheadings],
    [new Set(own.map((column) => column.hasName)).size > 1, COST.spanOverUnlikeSubheadings],
    [over.some((fragments) => fragments.length > 1), COST.spanUnderSeveralHeadings],
    [isCrowded, (own.length - 1) * COST.perCrowdedColumn],
  ];
  return Math.min(offCentre, offLeft) + sum(doubts.map(([applies, cost]) => (applies ? cost : 0)));
}

function placementCost(piece: Piece, columns: HeadedColumn[], charWidth: number, above: Line[]): number {
  const own = columns.slice(piece.first, piece.last + 1);
  const overlaps = columns.map((column) =>
    own.includes(column) ? 0 : Math.max(overlapOf(withHeading(column), piece), 0),
  );
  const intrusion = (sum(overlaps) / charWidth) * COST.perCharOverOtherColumn;
  if (own.length > 1) return intrusion + spanCost(piece, own, charWidth, above);
  const references = own.flatMap((column) => [column, column.heading ?? column]);
  return intrusion + Math.min(...references.map((reference) => misalignment(piece, reference, charWidth)));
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

function placementsOf(fragment: Fragment, columns: HeadedColumn[]): Piece[] {
  const touched = [...overlapping(columns, fragment), nearestColumn(columns, fragment)];
  const lowest = Math.max(Math.min(...touched) - MAX_REACH, 0);
  const highest = Math.min(Math.max(...touched) + MAX_REACH, columns.length - 1);
  const lasts = (first: number): number[] => [...new Set([first, ...range(highest - 2 * MAX_REACH, highest)])];
  return range(lowest, Math.min(lowest + 2 * MAX_REACH, highest)).flatMap((first) =>
    lasts(first).flatMap((last) => (last >= first ? [{ ...fragment, first, last }] : [])),
  );
}

function extend(fit: Fit, piece: Piece, cost: number): Fit {
  const previous = fit.pieces.at(-1);
  const isShared = previous && piece.first <= previous.last;
  if (isShared && (piece.first < previous.first || piece.last < previous.last)) return { ...fit, cost: Infinity };
  return { pieces: [...fit.pieces, piece], cost: fit.cost + cost + (isShared ? COST.sharingColumn : 0) };
}

/** Tries each way of cutting the line into pieces, keeping the cheapest for each word and column reached. */
export function fitHeaderLine({ tokens, charWidth }: Line, columns: HeadedColumn[], above: Line[]): Fit | undefined {
  const fitsUpTo = range(0, tokens.length).map(() => new Map<number, Fit>());
  fitsUpTo[0]?.set(-1, { pieces: [], cost: 0 });
  tokens.forEach((token, start) => {
    const earlier = [...(fitsUpTo[start]?.values() ?? [])];
    const cutCost = splitCost(tokens[start - 1], token);
    for (let end = start + 1; end <= Math.min(start + MAX_WORDS_IN_PIECE, tokens.length); end++) {
      for (const piece of placementsOf(fragmentOf(tokens.slice(start, end)), columns)) {
        const cost = cutCost + joinCost(piece) + placementCost(piece, columns, charWidth, above);
        const fits = earlier.map((fit) => extend(fit, piece, cost));
        const best = minBy(fits, (fit) => fit.cost);
        const known = fitsUpTo[end]?.get(piece.last)?.cost ?? Infinity;
        if (best && best.cost < known) fitsUpTo[end]?.set(piece.last, best);
      }
      if (tokens[end]?.startsFragment) break;
    }
  });
  return minBy([...(fitsUpTo.at(-1)?.values() ?? [])], (fit) => fit.cost);
}
