/** Finds superscripts and subscripts: small words that touch the end of a larger one, off its baseline. */
import type { Word } from '../model/page.js';
import { heightOf, centreYOf } from './geometry.js';
import { groupBy, minBy } from '../model/lists.js';

export interface Script {
  /** The full-size word whose line it belongs to. */
  host: Word;
  raised: boolean;
}

// All as shares of the host's height.
const MAX_SIZE = 0.87;
const MIN_SIZE = 0.4;
const MAX_GAP = 0.4;
const MAX_KERNING = 0.6;
const MAX_OVERHANG = 0.15;
const MIN_RISE = 0.22;

const BUCKET_PT = 12;
/** However large a word claims to be. */
const MAX_REACH_PT = 100;
/** More than any page has rows of buckets, so that one number names a bucket. */
const BUCKETS_PER_COLUMN = 2 ** 20;
const NEARBY_STEPS = [-1, 0, 1].flatMap((across) => [-1, 0, 1].map((down) => across * BUCKETS_PER_COLUMN + down));

const bucketOf = (position: number): number => Math.round(position / BUCKET_PT) | 0;
const bucketAt = (x: number, y: number): number => bucketOf(x) * BUCKETS_PER_COLUMN + bucketOf(y);

function isScriptOf(word: Word, neighbour: Word, host: Word): boolean {
  const size = heightOf(host.box);
  const gap = (word.box.left - neighbour.box.right) / size;
  const relativeSize = heightOf(word.box) / size;
  const offset = Math.abs(centreYOf(word.box) - centreYOf(host.box)) / size;
  const touches = gap <= MAX_GAP && gap >= -MAX_KERNING && word.box.left > neighbour.box.left;
  return touches && relativeSize <= MAX_SIZE && relativeSize >= MIN_SIZE && offset <= 1 / 2 + MAX_OVERHANG;
}

/** The words that have a taller one at their level of the page. Few have, and no other can be a script. */
function smallerThanNeighbours(words: Word[]): Word[] {
  const tallestByRow = new Map<number, number>();
  for (const { box } of words) {
    const size = heightOf(box);
    const reach = Math.min(size * (1 / 2 + MAX_OVERHANG), MAX_REACH_PT);
    const last = bucketOf(centreYOf(box) + reach);
    for (let row = bucketOf(centreYOf(box) - reach); row <= last; row++) {
      if (size > (tallestByRow.get(row) ?? 0)) tallestByRow.set(row, size);
    }
  }
  return words.filter(({ box }) => heightOf(box) / (tallestByRow.get(bucketOf(centreYOf(box))) ?? 0) <= MAX_SIZE);
}

export function findScripts(words: Word[]): Map<Word, Script> {
  const scripts = new Map<Word, Script>();
  const small = smallerThanNeighbours(words);
  if (small.length === 0) return scripts;
  const byEnd = groupBy(words, ({ box }) => bucketAt(box.right, centreYOf(box)));
  for (const word of small.sort((a, b) => a.box.left - b.box.left)) {
    const bucket = bucketAt(word.box.left, centreYOf(word.box));
    const hosts: Word[] = [];
    for (const step of NEARBY_STEPS) {
      const neighbours = byEnd.get(bucket + step);
      if (!neighbours) continue;
      for (const neighbour of neighbours) {
        const host = scripts.get(neighbour)?.host ?? neighbour;
        if (isScriptOf(word, neighbour, host)) hosts.push(host);
      }
    }
    const host = minBy(hosts, ({ box }) => Math.abs(centreYOf(box) - centreYOf(word.box)));
    if (host) scripts.set(word, { host, raised: host.box.bottom - word.box.bottom > MIN_RISE * heightOf(host.box) });
  }
  return scripts;
}
