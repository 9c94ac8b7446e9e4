/** Reads a run of glyphs, more than once if it holds a number, and says how far each word can be trusted. */
import { centreOf, heightOf, unionOf, widthOf } from '../geometry.js';
import type { EngineWord, LineMode, ReadLine } from './engine.js';
import type { Glyph } from './glyphs.js';
import { cutOut, grow, mapLevels, type Raster, stretch, WHITE } from './raster.js';
import { respell } from './spelling.js';

export interface ReadWord {
  text: string;
  glyphs: Glyph[];
  confidence: number;
}

/** A way of showing a line to the engine. Its mistakes change with the view; a right reading doesn't. */
interface View {
  mode: LineMode;
  widthFactor: number;
  /** In heights of the line. */
  margin: number;
  /** Above 1 thickens the strokes, and below 1 thins them. */
  gamma: number;
}

const FIRST_VIEW: View = { mode: 'fitted', widthFactor: 1, margin: 0.5, gamma: 1 };
const SECOND_VIEW: View = { mode: 'raw', widthFactor: 1.2, margin: 0.3, gamma: 0.7 };
const DECIDING_VIEWS: View[] = [
  { mode: 'raw', widthFactor: 1, margin: 0.15, gamma: 1.5 },
  { mode: 'fitted', widthFactor: 1.35, margin: 0.5, gamma: 1 },
];
const HALO_PX = 2;
/** The engine gives almost every character it is sure of more than this. */
const SURE = 0.97;
/** Under the 0.85 from which a number may be called wrong. */
const DOUBTFUL = 0.6;
const CONFIRMING_READINGS = 2;
const OUTVOTING_READINGS = 3;
/** What a vote counts for when its word doesn't fit the ink. */
const MISFIT_WEIGHT = 0.2;
const LETTER = /[\p{L}%]/u;
const MAX_DIGIT_ASPECT = 0.93;
const WIDE_SIGN = /[=+<>*~_]/g;
const NUMBER = /-?\d+(?:[.,]\d+)*|[.,]\d+/g;

const numbersIn = (text: string): string => text.match(NUMBER)?.join(' ') ?? '';
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Gives each glyph to the nearest word, since the engine's own boxes are rough. */
function shareOutGlyphs(words: EngineWord[], glyphs: Glyph[], toImageX: (x: number) => number): ReadWord[] {
  const shares = words.map(({ text, confidence }) => ({ text: respell(text), confidence, glyphs: [] as Glyph[] }));
  for (const glyph of glyphs) {
    const x = toImageX(centreOf(glyph.box).x);
    const distances = words.map(({ left, right }) => Math.max(0, left - x, x - right));
    shares[distances.lastIndexOf(Math.min(...distances))]?.glyphs.push(glyph);
  }
  return shares.filter((word) => word.glyphs.length > 0);
}

async function readInView(page: Raster, glyphs: Glyph[], view: View, readLine: ReadLine): Promise<ReadWord[]> {
  const box = unionOf(glyphs.map((glyph) => glyph.box));
  const marginPx = Math.ceil(heightOf(box) * view.margin);
  const frame = grow(box, Math.ceil(marginPx / 2), marginPx);
  const line = cutOut(
    page,
    frame,
    glyphs.map((glyph) => grow(glyph.box, HALO_PX)),
  );
  const image = mapLevels(stretch(line, view.widthFactor), (level) => WHITE * (level / WHITE) ** view.gamma);
  return shareOutGlyphs(await readLine(image, view.mode), glyphs, (x) => (x - frame.left) * view.widthFactor);
}

/** Whether the text accounts for the ink: no point, minus sign or digit dropped, and no point or minus made up. */
function fitsInk({ text, glyphs }: ReadWord): boolean {
  const count = (kind: Glyph['kind']): number => glyphs.filter((glyph) => glyph.kind === kind).length;
  const inked = glyphs.length - count('speck');
  const fitsMarks = (seen: number, read: number): boolean => seen === read || (seen < read && inked < text.length);
  const isBareNumber = !LETTER.test(text);
  // A minus sign that touches its digit leaves one glyph, too wide for a digit.
  const wide = glyphs.filter(({ kind, box }) => kind === 'letter' && widthOf(box) > heightOf(box) * MAX_DIGIT_ASPECT);
  const fused = Math.max(0, wide.length - countOf(text, WIDE_SIGN));
  return (
    fitsMarks(count('point'), countOf(text, /[.,]/g)) &&
    fitsMarks(count('dash'), countOf(text, /[-~]/g)) &&
    (!isBareNumber || inked + fused <= text.length)
  );
}

/** What another reading makes of the same glyphs. */
function counterparts(word: ReadWord, reading: ReadWord[]): ReadWord[] {
  return reading.filter((other) => other.glyphs.some((glyph) => word.glyphs.includes(glyph)));
}

/** A differing reading casts doubt unless the ink refutes it, it has a letter for a digit, or it is weak and outvoted. */
function castsDoubt(version: ReadWord[], word: ReadWord, votesForWord: number): boolean {
  const digitsIn = (words: ReadWord[]): number => countOf(words.map(({ text }) => text).join(''), /\d/g);
  const hasLetters = (words: ReadWord[]): boolean => words.some(({ text }) => LETTER.test(text));
  const hasLetterForDigit = hasLetters(version) && !hasLetters([word]) && digitsIn(version) < digitsIn([word]);
  const isOutvoted = votesForWord >= OUTVOTING_READINGS && version.some(({ confidence }) => confidence < SURE);
  return version.length > 0 && version.every(fitsInk) && !hasLetterForDigit && !isOutvoted;
}

function confidenceIn(word: ReadWord, readings: ReadWord[][]): number {
  const versions = readings.map((reading) => counterparts(word, reading));
  if (!/\d/.test(word.text)) return word.confidence;
  const sameNumbers = (version: ReadWord[]): boolean =>
    ` ${numbersIn(version.map(({ text }) => text).join(' '))} `.includes(` ${numbersIn(word.text)} `);
  const agreeing = versions.filter(sameNumbers);
  const rivals = versions.filter((version) => !sameNumbers(version) && castsDoubt(version, word, agreeing.length));
  const certainty = Math.max(...agreeing.flat().map(({ confidence }) => confidence));
  const isConfirmed =
    fitsInk(word) && agreeing.length >= CONFIRMING_READINGS && rivals.length === 0 && certainty >= SURE;
  return isConfirmed ? certainty : (DOUBTFUL * certainty * agreeing.length) / readings.length;
}

function withConfidences(readings: ReadWord[][]): ReadWord[][] {
  return readings.map((reading) => reading.map((word) => ({ ...word, confidence: confidenceIn(word, readings) })));
}

/** A reading is better the more ink it explains with words that the other readings share. */
function scoreOf(reading: ReadWord[], readings: ReadWord[][]): number {
  const votesFor = (word: ReadWord): number =>
    readings.filter((other) => counterparts(word, other).some(({ text }) => text === word.text)).length;
  return reading.reduce(
    (sum, word) => sum + word.glyphs.length * (votesFor(word) * (fitsInk(word) ? 1 : MISFIT_WEIGHT) + word.confidence),
    0,
  );
}

const isSettled = (reading: ReadWord[]): boolean =>
  reading.length > 0 && reading.every(({ text, confidence }) => confidence >= SURE || !/\d/.test(text));

/** One quick reading, enough to tell text from a picture or from a page that is upside down. */
export function readOnce(page: Raster, glyphs: Glyph[], readLine: ReadLine): Promise<ReadWord[]> {
  return readInView(page, glyphs, FIRST_VIEW, readLine);
}

/** A phrase this short, read as letters, may be a number misread: "S" for 5, "ll" for 11. */
const SHORT_PHRASE_GLYPHS = 4;

export async function readGlyphs(page: Raster, glyphs: Glyph[], readLine: ReadLine): Promise<ReadWord[]> {
  const first = await readOnce(page, glyphs, readLine);
  if (glyphs.length > SHORT_PHRASE_GLYPHS && first.length > 0 && !first.some(({ text }) => /\d/.test(text)))
    return first;

  const readings = [first, await readInView(page, glyphs, SECOND_VIEW, readLine)];
  const spellings = new Set(readings.map((reading) => reading.map(({ text }) => text).join('')));
  const isDisputed = glyphs.length <= SHORT_PHRASE_GLYPHS && spellings.size > 1;
  if (isDisputed || !withConfidences(readings).every(isSettled)) {
    for (const view of DECIDING_VIEWS) readings.push(await readInView(page, glyphs, view, readLine));
  }
  const scores = readings.map((reading) => scoreOf(reading, readings));
  return withConfidences(readings)[scores.indexOf(Math.max(...scores))] ?? [];
}
