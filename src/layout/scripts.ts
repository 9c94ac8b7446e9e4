/** Finds superscripts and subscripts: small words that touch the end of a larger one, off its baseline. */
import type { Word } from '../model/page.js';
import { heightOf, middleOf } from './geometry.js';
import { groupBy } from '../model/lists.js';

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
const NEARBY = [-1, 0, 1];

const bucketOf = (position: number): number => Math.round(position / BUCKET_PT);

function isScriptOf(word: Word, neighbour: Word, host: Word): boolean {
  const size = heightOf(host.box);
  const gap = (word.box.left - neighbour.box.right) / size;
  const relativeSize = heightOf(word.box) / size;
  const offset = Math.abs(middleOf(word.box) - middleOf(host.box)) / size;
  const touches = gap <= MAX_GAP && gap >= -MAX_KERNING && word.box.left > neighbour.box.left;
  return touches && relativeSize <= MAX_SIZE && relativeSize >= MIN_SIZE && offset <= 1 / 2 + MAX_OVERHANG;
}

export function findScripts(words: Word[]): Map<Word, Script> {
  const byEnd = groupBy(words, ({ box }) => `${bucketOf(box.right)},${bucketOf(middleOf(box))}`);
  const scripts = new Map<Word, Script>();
  for (const word of words.toSorted((a, b) => a.box.left - b.box.left)) {
    const [x, y] = [bucketOf(word.box.left), bucketOf(middleOf(word.box))];
    const distanceTo = (host: Word): number => Math.abs(middleOf(host.box) - middleOf(word.box));
    const [host] = NEARBY.flatMap((dx) => NEARBY.flatMap((dy) => byEnd.get(`${x + dx},${y + dy}`) ?? []))
      .map((neighbour) => ({ neighbour, host: scripts.get(neighbour)?.host ?? neighbour }))
      .filter((near) => isScriptOf(word, near.neighbour, near.host))
      .map((near) => near.host)
      .sort((a, b) => distanceTo(a) - distanceTo(b));
    if (host) scripts.set(word, { host, raised: host.box.bottom - word.box.bottom > MIN_RISE * heightOf(host.box) });
  }
  return scripts;
}
