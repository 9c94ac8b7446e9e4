import type { QuarterTurns, Word } from '../../model/page.js';
import { compose, type Matrix, toQuarterTurns, transformBox } from '../geometry.js';
import { plainSymbols } from '../symbols.js';
import { estimateWidthEm } from './glyph-widths.js';
import type { TextRun } from './text-layer.js';

const ASCENT_EM = 0.8;
const DESCENT_EM = 0.2;
/** Text further off the page's axes than this is a watermark or a stamp. The text layer of a scan tilts less. */
const MAX_TILT_TURNS = 6 / 90;
const MAX_GAP_IN_WORD_EM = 0.12;
const MAX_OVERLAP_IN_WORD_EM = 0.3;
const MAX_BASELINE_SHIFT_EM = 0.15;
/** Superscripts are at most about 0.8 of their line's size; symbols from another font are nearer. */
const MIN_SIZE_RATIO_IN_WORD = 0.85;
/** Fake bold prints a word again this close to itself; two narrow letters side by side are further apart. */
const MAX_OVERPRINT_SHIFT_EM = 0.12;

/** For each quarter turn, the transform from a frame in which such text reads left to right, to the page. */
const FROM_READING_FRAME: Record<QuarterTurns, Matrix> = {
  0: [1, 0, 0, 1, 0, 0],
  1: [0, 1, -1, 0, 0, 0],
  2: [-1, 0, 0, -1, 0, 0],
  3: [0, -1, 1, 0, 0, 0],
};

/** Part of a word, in the frame in which it reads left to right. */
interface Piece {
  text: string;
  turns: QuarterTurns;
  start: number;
  end: number;
  baseline: number;
  sizePt: number;
  /** False where a printed space comes before it. */
  mayJoin: boolean;
}

/** The direction of the matrix's x axis, unless it is diagonal. */
function directionOf([a, b]: Matrix): QuarterTurns | undefined {
  const turns = Math.atan2(b, a) / (Math.PI / 2);
  return Math.abs(turns - Math.round(turns)) <= MAX_TILT_TURNS ? toQuarterTurns(Math.round(turns)) : undefined;
}

/** The clockwise turn of PDF user space that makes most of the text read left to right. */
export function readingTurns(runs: TextRun[], whenTied: QuarterTurns): QuarterTurns {
  const characters = { 0: 0, 1: 0, 2: 0, 3: 0 };
  let best = whenTied;
  for (const run of runs) {
    const turns = directionOf(run.matrix);
    if (turns === undefined) continue;
    characters[turns] += run.text.trim().length;
    if (characters[turns] > characters[best]) best = turns;
  }
  return best;
}

/** The words of a page, given the transform from PDF user space to the upright page. */
export function wordsOf(runs: TextRun[], toPage: Matrix): Word[] {
  const pieces = withoutOverprints(runs.flatMap((run) => splitAtSpaces(run, toPage)));
  return withoutOverprints(joinAbutting(pieces)).flatMap(toWords);
}

function splitAtSpaces(run: TextRun, toPage: Matrix): Piece[] {
  const onPage = compose(toPage, run.matrix);
  const turns = directionOf(onPage);
  if (turns === undefined) return [];
  const [advanceX, advanceY, , height, x, y] = compose(FROM_READING_FRAME[toQuarterTurns(-turns)], onPage);
  const sizePt = Math.abs(height);
  if (!(sizePt > 0)) return [];

  const ptPerEm = run.widthPt / estimateWidthEm(run.text, run.isMonospace);
  const pieces: Piece[] = [];
  let end = x;
  for (const [text] of run.text.matchAll(/\s+|\S+/g)) {
    const start = end;
    end += estimateWidthEm(text, run.isMonospace) * ptPerEm;
    const baseline = y + ((start - x) * advanceY) / advanceX;
    if (text.trim() !== '') pieces.push({ text, turns, start, end, baseline, sizePt, mayJoin: start === x });
  }
  return pieces;
}

function withoutOverprints(pieces: Piece[]): Piece[] {
  const seen = new Map<string, Piece[]>();
  const keyOf = (piece: Piece, rowOffset: number): string => `${Math.round(piece.baseline) + rowOffset} ${piece.text}`;
  return pieces.filter((piece) => {
    const reach = piece.sizePt * MAX_OVERPRINT_SHIFT_EM;
    const isNear = (other: Piece): boolean => Math.abs(other.start - piece.start) <= reach;
    if ([0, -1, 1].some((rowOffset) => seen.get(keyOf(piece, rowOffset))?.some(isNear))) return false;
    const key = keyOf(piece, 0);
    seen.set(key, [...(seen.get(key) ?? []), piece]);
    return true;
  });
}

function continues(word: Piece, next: Piece): boolean {
  const sizePt = Math.max(word.sizePt, next.sizePt);
  const gapEm = (next.start - word.end) / sizePt;
  return (
    next.mayJoin &&
    next.turns === word.turns &&
    gapEm <= MAX_GAP_IN_WORD_EM &&
    gapEm >= -MAX_OVERLAP_IN_WORD_EM &&
    Math.abs(next.baseline - word.baseline) <= sizePt * MAX_BASELINE_SHIFT_EM &&
    Math.min(word.sizePt, next.sizePt) >= sizePt * MIN_SIZE_RATIO_IN_WORD
  );
}

function joinAbutting(pieces: Piece[]): Piece[] {
  const words: Piece[] = [];
  for (const piece of pieces) {
    const word = words.at(-1);
    if (word && continues(word, piece)) {
      word.text += piece.text;
      word.end = piece.end;
    } else {
      words.push({ ...piece });
    }
  }
  return words;
}

function toWords({ text, turns, start, end, baseline, sizePt }: Piece): Word[] {
  const plain = plainSymbols(text).replace(/[\s\p{Cc}]/gu, '');
  const box = { left: start, right: end, top: baseline - sizePt * ASCENT_EM, bottom: baseline + sizePt * DESCENT_EM };
  return plain === '' ? [] : [{ text: plain, box: turns === 0 ? box : transformBox(FROM_READING_FRAME[turns], box) }];
}
