/** The lines of a grant. The FCC prints all grants in one form: rule part, range in MHz, watts. */
import type { Passage } from '../../model/blocks.js';
import type { Place } from '../../model/page.js';
import { slicePassage } from '../../model/passages.js';
import { bandOf } from '../bands.js';
import { statementsIn } from '../mentions/prose.js';
import { SAYS } from '../vocabulary.js';
import { figureOf } from './figure.js';
import type { Power, PowerKind, Transmitter } from './types.js';

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const RULE_PART = String.raw`(?<![\w./-])(?<part>\d{1,3}(?:\.\d+)?[A-Z]{0,2}(?:\([a-z\d]\))*)`;
const RANGE = String.raw`(?<range>(?<low>\d+\.\d+)[ \t]*-[ \t]*(?<high>\d+\.\d+))`;
/** With no watts, the next number is the frequency tolerance. */
const WATTS = String.raw`(?:[ \t]+(?<watts>${NUMBER})(?![\w.]|[ \t]*(?:PM|ppm|%|Hz)))?`;
const LINE = new RegExp(String.raw`${RULE_PART}[ \t|]+${RANGE}${WATTS}`, 'gd');
/** Receivers and digital devices. */
const UNINTENTIONAL_PART = '15B';
const GRANT_OPENING = 'FCC IDENTIFIER';
const KINDS = ['conducted', 'eirp', 'erp'] as const;
const CLAUSE_END = /[;,]|\band\b(?=.*\b(?:E\.?I?\.?R\.?P|conducted))/;
const SIDE_OF_FREQUENCY = /\b(below|under|above|over) (\d+(?:\.\d+)?) ?([MG])Hz/i;
const PART_NUMBER = /\b(?:15|22|24|27|90|95|96)(?!\d| ?[MG]Hz)/g;

/** The kind that the notes give to the watts of one line: "ERP for Part 22 and EIRP for Part 24". */
function kindFor(notes: readonly string[], part: string, frequencyMhz: number): PowerKind | undefined {
  const clauses = notes.flatMap((note) =>
    KINDS.filter((kind) => SAYS[kind].test(note)).length > 1 ? note.split(CLAUSE_END) : note,
  );
  const kinds = clauses.flatMap((clause) => {
    const [, side, amount, prefix] = SIDE_OF_FREQUENCY.exec(clause) ?? [];
    const isBelow = frequencyMhz < Number(amount) * (prefix?.toUpperCase() === 'G' ? 1000 : 1);
    if (side && isBelow !== /below|under/i.test(side)) return [];
    const parts: string[] = /\bparts?\b/i.test(clause) ? (clause.match(PART_NUMBER) ?? []) : [];
    if (parts.length > 0 && !parts.includes(String(parseInt(part)))) return [];
    return KINDS.filter((kind) => SAYS[kind].test(clause));
  });
  return new Set(kinds).size === 1 ? kinds[0] : undefined;
}

function detectorFor(notes: readonly string[]): Power['detector'] {
  const named = (['peak', 'average'] as const).filter((detector) => notes.some((note) => SAYS[detector].test(note)));
  return named.length === 1 ? named[0] : undefined;
}

/** The sentences on power from `start` to the next equipment class, which has a page and notes of its own. */
function notesBelow(passage: Passage, start: number): string[] {
  const end = passage.text.indexOf(GRANT_OPENING, start);
  return statementsIn(slicePassage(passage, start, end < 0 ? passage.text.length : end))
    .map((statement) => statement.passage.text.replace(/\s+/g, ' '))
    .filter((sentence) => /power|output|watts/i.test(sentence) && !SAYS.gain.test(sentence));
}

export function grantedTransmitters(passage: Passage): Transmitter[] {
  return [...passage.text.matchAll(LINE)].flatMap((line): Transmitter[] => {
    const { part = '', low = '', high, watts } = line.groups ?? {};
    const band = bandOf(Number(low), Number(high));
    if (part === UNINTENTIONAL_PART || band.highMhz < band.lowMhz) return [];
    const placeOf = (group: string): Place => passage.placeOf(...(line.indices?.groups?.[group] ?? [0, 0]));
    const notes = notesBelow(passage, line.index);
    const figure = watts && figureOf({ text: watts, unit: 'W', ...placeOf('watts') });
    const powers = figure ? [{ ...figure, kind: kindFor(notes, part, band.lowMhz), detector: detectorFor(notes) }] : [];
    const printed = { text: low === high ? low : `${low}–${high}`, unit: 'MHz', ...placeOf('range') };
    return [{ band, tested: band, printed, isProved: true, powers }];
  });
}
