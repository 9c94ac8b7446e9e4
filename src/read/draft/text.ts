/** The text of a paragraph or cell, as its author sees it → the same in plain symbols, with addresses. */
import type { DraftText } from '../../model/draft.js';
import type { Place } from '../../model/page.js';
import { PLAIN_SYMBOLS } from '../symbols.js';
import { type Rewrite, rewriteAll, trace } from '../text/traced.js';

/** Words of printable ASCII with one space between them, which no rewrite would change. */
const ALREADY_PLAIN = /^(?:[!-~](?:[ !-~]*[!-~])?)?$/;

const TO_PLAIN: Rewrite[] = [
  PLAIN_SYMBOLS,
  [/\p{L}\p{M}+/gu, (group) => [group(0).text.normalize()]],
  [/[^\P{Cc}\t\n]/gu, () => [' ']],
  [/\s{2,}/g, (group) => [gapFor(group(0).text)]],
  [/^\s|\s$/g, () => []],
];
const TABS_TO_SPACES: Rewrite = [/\t/g, () => [' ']];
const CELL_TO_PLAIN = [...TO_PLAIN, TABS_TO_SPACES];

/** Typists leave two spaces after a sentence, and more to line things up. */
function gapFor(space: string): string {
  if (space.includes('\n')) return '\n';
  return space === '  ' ? ' ' : '\t';
}

/** `locate` adds to the place of the character at an offset of `shown`. */
function draftText(shown: string, place: Place, rewrites: Rewrite[], locate?: (offset: number) => Place): DraftText {
  const plain = ALREADY_PLAIN.test(shown) && !shown.includes('  ') ? undefined : rewriteAll(trace(shown), rewrites);
  return {
    shown,
    place,
    text: plain?.text ?? shown,
    placeOf(start) {
      const offset = plain ? (plain.offsets[start] ?? 0) : start;
      return { ...place, ...locate?.(offset), character: offset + 1 };
    },
  };
}

export function paragraphText(shown: string, place: Place): DraftText {
  return draftText(shown, place, TO_PLAIN);
}

export function cellText(shown: string, place: Place, locate?: (offset: number) => Place): DraftText {
  return draftText(shown, place, CELL_TO_PLAIN, locate);
}

/** For a negative number whose format shows its sign by brackets, by colour or at its end. */
export function withLeadingMinus(cell: DraftText): DraftText {
  const digitsAt = cell.text.search(/[\d.,]/);
  const size = cell.text.slice(digitsAt).replace(/ ?[-)]/, '');
  return { ...cell, text: `-${size}`, placeOf: (start, end) => cell.placeOf(Math.max(digitsAt + start - 1, 0), end) };
}

const OPENING_LENGTH = 40;

/** The first words of a paragraph, to search for. */
export function openingOf(shown: string, maxLength = OPENING_LENGTH): string {
  const [firstLine = ''] = shown.trim().split('\n', 1);
  const line = firstLine.slice(0, 2 * maxLength).replace(/\s+/g, ' ');
  if (line.length <= maxLength) return line;
  const lastSpace = line.lastIndexOf(' ', maxLength);
  return `${line.slice(0, lastSpace > 0 ? lastSpace : maxLength)}…`;
}
