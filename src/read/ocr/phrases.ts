/** Groups ink into phrases: a line of prose, or one line of one cell. Each is then read on its own. */
import type { Box } from '../../model/page.js';
import { centreOf, heightOf, unionOf, widthOf } from '../geometry.js';
import { type Blob, findBlobs } from './blobs.js';
import { erase, grow, PX_PER_PT, type Raster } from './raster.js';

const INK_LEVEL = 160;
/** Blur leaves a minus sign or a point much paler than the digits beside it. */
const FAINT_MARK = { level: 208, haloPx: 3, minAreaPx: 8, maxWidthPx: 10 * PX_PER_PT };
/** Lower than any letter: points, commas, dashes, and the dots of i and j. */
const MAX_MARK_HEIGHT_PX = 2.4 * PX_PER_PT;
const MIN_MARK_AREA_PX = 4;
const MAX_LETTER_HEIGHT_PX = 36 * PX_PER_PT;
/** More blobs than the densest page has letters: a photograph or a halftone. */
const MAX_LETTERS = 20_000;
/** These are shares of a phrase's height. */
const MAX_GAP = 1.1;
const MIN_OVERLAP = 0.5;
const MAX_MARK_SHARE = 0.55;
const MARK_REACH = { sideways: 0.8, vertical: 0.4 };
/** A logo or a tall bracket must not draw the lines beside it into one. */
const MAX_HEIGHT_RATIO = 3;

export interface Phrase {
  box: Box;
  blobs: Blob[];
}

function mergeInto(phrase: Phrase, other: Phrase): void {
  phrase.box = unionOf([phrase.box, other.box]);
  phrase.blobs.push(...other.blobs);
}

function isRuledApart(one: Box, other: Box, verticalRules: Box[]): boolean {
  const [from, to] = [centreOf(one), centreOf(other)];
  return verticalRules.some(
    (rule) => rule.top <= to.y && to.y <= rule.bottom && (rule.left - from.x) * (rule.left - to.x) < 0,
  );
}

/** How well `next` continues a phrase, from 0 (not at all) to 1. */
function continuity(phrase: Box, next: Box): number {
  const [lower, higher] = [Math.min(heightOf(phrase), heightOf(next)), Math.max(heightOf(phrase), heightOf(next))];
  const overlap = Math.min(phrase.bottom, next.bottom) - Math.max(phrase.top, next.top);
  const fits =
    next.left - phrase.right <= higher * MAX_GAP &&
    overlap >= lower * MIN_OVERLAP &&
    higher <= lower * MAX_HEIGHT_RATIO;
  return fits ? overlap / higher : 0;
}

/** Adds each part to the phrase that it suits best, and returns whether there was one. */
function joinBest(
  part: Phrase,
  phrases: Phrase[],
  suitability: (phrase: Box) => number,
  verticalRules: Box[],
): boolean {
  let best: { phrase?: Phrase; score: number } = { score: 0 };
  for (const phrase of phrases) {
    const score = suitability(phrase.box);
    if (score > best.score && !isRuledApart(phrase.box, part.box, verticalRules)) best = { phrase, score };
  }
  if (best.phrase) mergeInto(best.phrase, part);
  return best.phrase !== undefined;
}

function joinLeftToRight(parts: Phrase[], verticalRules: Box[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const part of parts.toSorted((a, b) => a.box.left - b.box.left)) {
    if (!joinBest(part, phrases, (phrase) => continuity(phrase, part.box), verticalRules)) phrases.push(part);
  }
  return phrases;
}

/** How surely a small mark belongs to a phrase, from 0 (not at all) to 1. */
function closeness(phrase: Box, mark: Box): number {
  if (heightOf(mark) > heightOf(phrase) * MAX_MARK_SHARE) return 0;
  const { y } = centreOf(mark);
  const sideways = Math.max(0, phrase.left - mark.right, mark.left - phrase.right) / heightOf(phrase);
  const vertical = Math.max(0, phrase.top - y, y - phrase.bottom) / heightOf(phrase);
  return sideways > MARK_REACH.sideways || vertical > MARK_REACH.vertical ? 0 : 1 / (1 + sideways + 2 * vertical);
}

function faintMarks(raster: Raster, inkBlobs: Blob[]): Blob[] {
  const { level, haloPx, minAreaPx, maxWidthPx } = FAINT_MARK;
  const rest = { ...raster, pixels: raster.pixels.slice() };
  for (const { box } of inkBlobs) erase(rest, grow(box, haloPx));
  return findBlobs(rest, level).filter(
    ({ box, areaPx }) => areaPx >= minAreaPx && heightOf(box) <= MAX_MARK_HEIGHT_PX && widthOf(box) <= maxWidthPx,
  );
}

/** The phrases of a picture whose rules have been erased, from the top down. */
export function findPhrases(raster: Raster, rules: Box[]): Phrase[] {
  const verticalRules = rules.filter((rule) => widthOf(rule) === 0);
  const inkBlobs = findBlobs(raster, INK_LEVEL).filter(
    ({ box, areaPx }) => areaPx >= MIN_MARK_AREA_PX && heightOf(box) <= MAX_LETTER_HEIGHT_PX,
  );
  const parts = [...inkBlobs, ...faintMarks(raster, inkBlobs)].map((blob) => ({ box: blob.box, blobs: [blob] }));
  const letters = parts.filter(({ box }) => heightOf(box) > MAX_MARK_HEIGHT_PX);
  const marks = parts.filter(({ box }) => heightOf(box) <= MAX_MARK_HEIGHT_PX);
  if (letters.length > MAX_LETTERS) return [];

  const chains = joinLeftToRight(letters, verticalRules);
  const attach = (mark: Phrase): boolean =>
    joinBest(mark, chains, (phrase) => closeness(phrase, mark.box), verticalRules);
  marks.forEach(attach);
  // Commas, quotes and asterisks are as tall as small letters in large type, and miss the line that they belong to.
  const attached = new Set(chains.filter(({ blobs }) => blobs.length === 1).filter(attach));
  // Dashes and equals signs have now closed some of the gaps.
  const phrases = joinLeftToRight(
    chains.filter((phrase) => !attached.has(phrase)),
    verticalRules,
  );
  return phrases.sort((a, b) => a.box.top - b.box.top);
}
