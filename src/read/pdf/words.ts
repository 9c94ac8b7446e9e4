/** Runs of characters → the words of an upright page. */
import { remembered } from '../../model/lists.js';
import type { QuarterTurns, Word } from '../../model/page.js';
import { type Matrix, toQuarterTurns, transformBox, transformPoint } from '../geometry.js';
import { plainSymbols } from '../symbols.js';
import { endOf, pointOn, startOf, type TextRun } from './content/marks.js';

const ASCENT_EM = 0.8;
export const DESCENT_EM = 0.2;
/** Text further off the page's axes than this is a watermark or a stamp. The text layer of a scan tilts less. */
const MAX_TILT_TURNS = 6 / 90;
const MAX_GAP_IN_WORD_EM = 0.12;
const MAX_OVERLAP_IN_WORD_EM = 0.3;
const MAX_BASELINE_SHIFT_EM = 0.15;
/** Superscripts are at most about 0.8 of their line's size; symbols from another font are nearer. */
const MIN_SIZE_RATIO_IN_WORD = 0.85;
/** Fake bold prints a word again this close to itself; two narrow letters side by side are further apart. */
const MAX_OVERPRINT_SHIFT_EM = 0.12;
const PRINTABLE_ASCII = /^[!-~]*$/;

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

/** How far clockwise the run's baseline is turned, unless it is diagonal. */
function directionOf({ direction: { x, y } }: TextRun): QuarterTurns | undefined {
  if (x === 1) return 0;
  const turns = Math.atan2(y, x) / (Math.PI / 2);
  return Math.abs(turns - Math.round(turns)) <= MAX_TILT_TURNS ? toQuarterTurns(Math.round(turns)) : undefined;
}

/** The clockwise turn of the page that makes most of the text read left to right. */
export function readingTurns(runs: TextRun[], whenTied: QuarterTurns): QuarterTurns {
  const characters = [0, 0, 0, 0];
  let best = whenTied;
  for (const run of runs) {
    const direction = directionOf(run);
    if (direction === undefined) continue;
    const turns = toQuarterTurns(-direction);
    const count = (characters[turns] = (characters[turns] ?? 0) + run.text.length);
    if (count > (characters[best] ?? 0)) best = turns;
  }
  return best;
}

/** The runs as lines of text, in the order in which they were painted. */
export function plainTextOf(runs: TextRun[]): string {
  let text = '';
  let previous: TextRun | undefined;
  for (const run of runs) {
    if (previous && Math.abs(run.baseline - previous.baseline) > previous.sizePt) text += '\n';
    else if (previous && startOf(run) - endOf(previous) > run.sizePt * MAX_GAP_IN_WORD_EM) text += ' ';
    text += run.text;
    previous = run;
  }
  return plainSymbols(text);
}

/** The words of a page that `toUpright` turns clockwise by `pageTurns`. */
export function wordsOf(runs: TextRun[], pageTurns: QuarterTurns, toUpright: Matrix): Word[] {
  const pieces = runs.map((run) => pieceOf(run, pageTurns, toUpright)).filter((piece) => piece !== undefined);
  const joined = withoutOverprints(joinAbutting(withoutOverprints(pieces)));
  return joined.map(toWord).filter(({ text }) => text !== '');
}

function pieceOf(run: TextRun, pageTurns: QuarterTurns, toUpright: Matrix): Piece | undefined {
  const direction = directionOf(run);
  if (direction === undefined) return undefined;
  const turns = toQuarterTurns(direction + pageTurns);
  const unturned = pointOn(run, startOf(run), 0);
  const upright = transformPoint(toUpright, unturned.x, unturned.y);
  const { x, y } = transformPoint(FROM_READING_FRAME[toQuarterTurns(-turns)], upright.x, upright.y);
  const { text, sizePt, followsSpace } = run;
  return { text, turns, start: x, end: x + endOf(run) - startOf(run), baseline: y, sizePt, mayJoin: !followsSpace };
}

function withoutOverprints(pieces: Piece[]): Piece[] {
  const byRow = new Map<number, Piece[]>();
  return pieces.filter((piece) => {
    const reach = piece.sizePt * MAX_OVERPRINT_SHIFT_EM;
    const isTwin = (other: Piece): boolean => Math.abs(other.start - piece.start) <= reach && other.text === piece.text;
    const row = Math.round(piece.baseline);
    for (let near = row - 1; near <= row + 1; near++) if (byRow.get(near)?.some(isTwin)) return false;
    remembered(byRow, row, () => []).push(piece);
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
      words.push(piece);
    }
  }
  return words;
}

function toWord({ text, turns, start, end, baseline, sizePt }: Piece): Word {
  const plain = PRINTABLE_ASCII.test(text) ? text : plainSymbols(text).replace(/[\s\p{Cc}]/gu, '');
  const box = { left: start, top: baseline - sizePt * ASCENT_EM, right: end, bottom: baseline + sizePt * DESCENT_EM };
  return { text: plain, box: turns === 0 ? box : transformBox(FROM_READING_FRAME[turns], box) };
}
