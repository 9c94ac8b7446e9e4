/** Turns a phrase into words like a PDF's: boxed by baseline and type size, with superscripts apart. */
import type { Word } from '../../model/page.js';
import { heightOf, unionOf } from '../geometry.js';
import type { ReadLine } from './engine.js';
import { type Glyph, type Line, measureLine } from './glyphs.js';
import type { Phrase } from './phrases.js';
import type { Raster } from './raster.js';
import { readGlyphs, type ReadWord } from './readings.js';
import { MIDDLE_DOT, signOf } from './signs.js';

const CAP_HEIGHT_EM = 0.7;
const X_HEIGHT_EM = 0.5;
const ASCENT_EM = 0.8;
const DESCENT_EM = 0.2;
const ONLY_SMALL_LETTERS = /^[acegmnopqrsuvwxyz.,]+$/;
/** In cap heights: a wider gap beside a sign is a space. */
const MAX_GAP_BESIDE_SIGN = 0.42;
const SIGN_CONFIDENCE = 0.95;
/** It may as well be dust, or what a coarse scan leaves of a minus sign. */
const MIDDLE_DOT_CONFIDENCE = 0.5;

/** Glyphs that are read together. */
interface Segment {
  glyphs: Glyph[];
  sign?: string;
  isRaised: boolean;
}

type LineWord = ReadWord & { isRaised: boolean };

function segmentsOf(line: Line): Segment[] {
  const segments: Segment[] = [];
  const glyphs = line.glyphs.filter(({ kind }) => kind !== 'speck');
  for (const [index, glyph] of glyphs.entries()) {
    // The upper ring of "%" is raised too, but reaches over its stroke.
    const isRaised = glyph.kind === 'raised' && glyph.box.right <= (glyphs[index + 1]?.box.left ?? Infinity);
    const [last, sign] = [segments.at(-1), signOf(glyph, line)];
    if (last && !last.sign && !sign && last.isRaised === isRaised) last.glyphs.push(glyph);
    else segments.push({ glyphs: [glyph], sign, isRaised });
  }
  return segments;
}

const inkBoxOf = ({ glyphs }: ReadWord): Word['box'] => unionOf(glyphs.map(({ box }) => box));

/** Appends a segment's words, closing up the cut that was made at a sign. */
function append(words: LineWord[], [first, ...rest]: LineWord[], line: Line): void {
  if (!first) return;
  const last = words.at(-1);
  const gapPx = last ? inkBoxOf(first).left - inkBoxOf(last).right : Infinity;
  if (last && last.isRaised === first.isRaised && gapPx <= line.capHeightPx * MAX_GAP_BESIDE_SIGN) {
    last.text += first.text;
    last.glyphs = [...last.glyphs, ...first.glyphs];
    last.confidence = Math.min(last.confidence, first.confidence);
  } else {
    words.push(first);
  }
  words.push(...rest);
}

export async function readPhrase(page: Raster, phrase: Phrase, readLine: ReadLine): Promise<Word[]> {
  const line = measureLine(phrase);
  const words: LineWord[] = [];
  for (const { glyphs, sign, isRaised } of segmentsOf(line)) {
    const read = sign
      ? [{ text: sign, glyphs, confidence: sign === MIDDLE_DOT ? MIDDLE_DOT_CONFIDENCE : SIGN_CONFIDENCE }]
      : await readGlyphs(page, glyphs, readLine);
    append(
      words,
      read.map((word) => ({ ...word, isRaised })),
      line,
    );
  }
  const hasCapHeight = !words.every(({ text }) => ONLY_SMALL_LETTERS.test(text));
  const lineSizePx = line.capHeightPx / (hasCapHeight ? CAP_HEIGHT_EM : X_HEIGHT_EM);
  return words.map((word) => {
    const ink = inkBoxOf(word);
    const [baseline, sizePx] = word.isRaised
      ? [ink.bottom, heightOf(ink) / CAP_HEIGHT_EM]
      : [line.baseline, lineSizePx];
    const box = { ...ink, top: baseline - sizePx * ASCENT_EM, bottom: baseline + sizePx * DESCENT_EM };
    return { text: word.text, box, ocrConfidence: word.confidence };
  });
}
