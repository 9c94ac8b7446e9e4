/** A picture of a page, or of part of one, taken apart into rules and phrases and then read. In pixels throughout. */
import type { Box, QuarterTurns, Word } from '../../model/page.js';
import { heightOf, widthOf } from '../geometry.js';
import type { ReadLine } from './engine.js';
import { measureLine } from './glyphs.js';
import { whitenPaper } from './paper.js';
import { findPhrases, type Phrase } from './phrases.js';
import { type Raster, turnClockwise } from './raster.js';
import { readOnce } from './readings.js';
import { liftRules } from './ruling.js';
import { readPhrase } from './words.js';

export interface Sheet {
  /** Black on white, without its rules. */
  ink: Raster;
  rules: Box[];
  phrases: Phrase[];
}

/** Phrases of this many blobs are long enough to show which way up they are, and short enough to read quickly. */
const SAMPLE = { phrases: 8, minBlobs: 4, idealBlobs: 16 };
/** Above this the engine has read a word; upside-down text and pictures score lower. */
const LEGIBLE_CONFIDENCE = 0.96;
const CLEARLY_UPRIGHT_SHARE = 0.6;

export function prepareSheet(picture: Raster): Sheet {
  const ink = whitenPaper(picture);
  const rules = liftRules(ink);
  return { ink, rules, phrases: findPhrases(ink, rules) };
}

function turnSheet({ ink, rules }: Sheet): Sheet {
  const turned = turnClockwise(ink);
  const turnedRules = rules.map(({ left, top, right, bottom }) => ({
    left: ink.height - bottom,
    top: left,
    right: ink.height - top,
    bottom: right,
  }));
  return { ink: turned, rules: turnedRules, phrases: findPhrases(turned, turnedRules) };
}

/** Phrases that are shaped like a word or a line of words. */
export function textLines({ phrases }: Sheet): Phrase[] {
  return phrases.filter(({ box, blobs }) => blobs.length >= SAMPLE.minBlobs && widthOf(box) >= 2 * heightOf(box));
}

/** The share of a sample of the sheet's ink that reads as words. */
async function legibility(sheet: Sheet, readLine: ReadLine): Promise<number> {
  const awkwardness = ({ blobs }: Phrase): number => Math.abs(blobs.length - SAMPLE.idealBlobs);
  const sample = textLines(sheet).sort((a, b) => awkwardness(a) - awkwardness(b));
  let [legible, total] = [0, 0];
  for (const { glyphs } of sample.slice(0, SAMPLE.phrases).map(measureLine)) {
    const words = await readOnce(sheet.ink, glyphs, readLine);
    total += glyphs.length;
    for (const word of words) {
      if (word.confidence >= LEGIBLE_CONFIDENCE && word.text.length > 2) legible += word.glyphs.length;
    }
  }
  return legible / Math.max(total, SAMPLE.idealBlobs);
}

export interface UprightSheet extends Sheet {
  /** How it was turned, clockwise. */
  turns: QuarterTurns;
  legibility: number;
}

export async function turnUpright(sheet: Sheet, readLine: ReadLine): Promise<UprightSheet> {
  let best: UprightSheet = { ...sheet, turns: 0, legibility: await legibility(sheet, readLine) };
  let turned = sheet;
  for (const turns of [1, 2, 3] as const) {
    if (best.legibility >= CLEARLY_UPRIGHT_SHARE) break;
    turned = turnSheet(turned);
    const score = await legibility(turned, readLine);
    if (score > best.legibility) best = { ...turned, turns, legibility: score };
  }
  return best;
}

export async function readWords({ ink, phrases }: Sheet, readLine: ReadLine): Promise<Word[]> {
  const words: Word[] = [];
  for (const phrase of phrases) words.push(...(await readPhrase(ink, phrase, readLine)));
  return words;
}
