/** What kind of document a file is, and whose, from its plain text. */
import { matcherOf } from '../extract/cues.js';
import { fccIdsIn } from '../extract/fcc-ids.js';
import { withoutStretches } from '../extract/passages.js';
import type { Passage } from '../model/blocks.js';
import type { DocumentKind } from '../model/filing.js';
import { joinPassages } from '../model/passages.js';
import type { Printed } from '../model/records.js';
import type { DocumentResult } from '../model/result.js';
import { isWellFormedFccId } from '../rf/fcc-id.js';
import type { Profile } from './facts/types.js';
import { SIGNS, TITLES, wordingsOf } from './vocabulary.js';

/** A title stands within this many characters of the start. */
const OPENING_LENGTH = 1200;
/** Enough of a long document to know it by. */
const SAMPLE_LENGTH = 60_000;
/** A report prints its own ID on its cover, or on the page after. */
export const COVER_PAGES = 3;
/** The ID of a module or of support equipment. */
const BORROWED_ID =
  /\b(?:contain\w*|refer\w*|module|original|based on|certified|see)\b[^\n.]{0,40}?\s?FCC[ -]?ID\W{0,5}[\w-]+/gi;

/** How many different signs of a kind make it possible, likely, and certain whatever else the document holds. */
const [POSSIBLE, LIKELY, CERTAIN] = [2, 3, 5];

const SIGN_MATCHERS = Object.fromEntries(
  Object.entries(SIGNS).map(([kind, signs]) => [kind, signs.map((sign) => matcherOf(wordingsOf(sign)))]),
) as Record<keyof typeof SIGNS, RegExp[]>;

const signCount = (kind: keyof typeof SIGNS, text: string): number =>
  SIGN_MATCHERS[kind].filter((matcher) => matcher.test(text)).length;

const sampleOf = (pageTexts: readonly string[]): string => pageTexts.join('\n').trim().slice(0, SAMPLE_LENGTH);

export const isSarReport = (pageTexts: readonly string[]): boolean =>
  signCount('sarReport', sampleOf(pageTexts)) >= LIKELY;

/** The kind, as far as the words show it. An exhibit is known by its calculation too: see `kindOf`. */
export function kindByWords(pageTexts: readonly string[]): DocumentKind {
  const text = sampleOf(pageTexts);
  const opening = text.slice(0, OPENING_LENGTH);
  const tests = signCount('test-report', text);
  const advice = signCount('manual', text);
  const antenna = signCount('antenna', text);
  const titleAt = (title: RegExp): number => title.exec(opening)?.index ?? Infinity;

  /** A title is worth one sign to a report or a sheet, and two to a manual, which may be a single leaf. */
  const titled = (title: RegExp): number => Number(title.test(opening));
  const mayBeOther = tests >= LIKELY || advice >= LIKELY;

  if (signCount('grant', opening) >= LIKELY) return 'grant';
  if (tests >= CERTAIN || isSarReport(pageTexts)) return 'test-report';
  if (titleAt(TITLES.exposure) < titleAt(TITLES.manual) && !mayBeOther) return 'exhibit';
  if (advice > LIKELY) return 'manual';
  if (TITLES.letter.test(text)) return 'other';
  if (antenna + titled(TITLES.antenna) >= LIKELY && !mayBeOther) return 'antenna';
  if (tests + titled(TITLES.report) >= POSSIBLE) return 'test-report';
  return advice + 2 * titled(TITLES.manual) >= LIKELY ? 'manual' : 'other';
}

/** A long report or a manual may hold the exhibit as one of its sections, and stays what it is. */
export function kindOf(pageTexts: readonly string[], { records, checks }: DocumentResult): DocumentKind {
  const kind = kindByWords(pageTexts);
  if (kind === 'exhibit') return kind;
  // An exhibit that works out a safe distance has no result to set against a limit.
  const isWorkedOut = kind === 'other' && checks.some(({ outcome }) => outcome !== 'unchecked');
  const calculates = isWorkedOut || records.some(({ evaluation }) => evaluation);
  if (!calculates || kind === 'grant') return kind;
  const text = sampleOf(pageTexts);
  const isWholeDocument =
    signCount('test-report', text) >= CERTAIN || signCount('manual', text) >= CERTAIN || isSarReport(pageTexts);
  return isWholeDocument ? kind : 'exhibit';
}

/** The IDs that a document prints as its own, the first one first. */
export function ownFccIdsIn(passage: Passage, kind: DocumentKind): Printed[] {
  const borrowed = [...passage.text.matchAll(BORROWED_ID)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
  const ids = fccIdsIn(withoutStretches(passage, borrowed)).filter(
    ({ text }) => /\d/.test(text) || isWellFormedFccId(text),
  );
  // Past its cover, a report names modules and support equipment.
  return kind === 'test-report' ? ids.filter(({ page = 1 }) => page <= COVER_PAGES).slice(0, 1) : ids;
}

/** From plain text alone, which costs next to nothing. */
export function profileOf(pageTexts: readonly string[], result: DocumentResult): Profile {
  const kind = kindOf(pageTexts, result);
  const searched = kind === 'test-report' ? pageTexts.slice(0, COVER_PAGES) : pageTexts;
  const pages = searched.map((text, index): Passage => ({ text, placeOf: () => ({ page: index + 1 }) }));
  return { kind, fccIds: ownFccIdsIn(joinPassages(pages, '\n\n'), kind) };
}
