/** The lines of a grant. The FCC prints all grants in one form: rule part, range in MHz, watts. */
import type { Passage } from '../../model/blocks.js';
import { bandOf } from '../bands.js';
import { statementsIn } from '../mentions/prose.js';
import { SAYS } from '../vocabulary.js';
import { figureOf } from './figure.js';
import type { Power, PowerKind, Transmitter } from './types.js';

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const RULE_PART = String.raw`(?<![\w./-])(\d{1,3}(?:\.\d+)?[A-Z]{0,2}(?:\([a-z\d]\))*)`;
const RANGE = String.raw`((\d+\.\d+)[ \t]*-[ \t]*(\d+\.\d+))`;
/** With no watts, the next number is the frequency tolerance. */
const WATTS = String.raw`(?:[ \t]+(${NUMBER})(?![\w.]|[ \t]*(?:PM|ppm|%|Hz)))?`;
const LINE = new RegExp(String.raw`${RULE_PART}[ \t|]+${RANGE}${WATTS}`, 'gd');
/** Receivers and digital devices. */
const UNINTENTIONAL_PART = '15B';
const GRANT_OPENING = /FCC IDENTIFIER/g;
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

export function grantedTransmitters(passage: Passage): Transmitter[] {
  const { text } = passage;
  const openings = [...text.matchAll(GRANT_OPENING)].map(({ index }) => index);
  return [...text.matchAll(LINE)].flatMap((line): Transmitter[] => {
    const [, part = '', , low, high, watts] = line;
    const band = bandOf(Number(low), Number(high));
    if (part === UNINTENTIONAL_PART || band.highMhz < band.lowMhz) return [];
    const placeOf = (group: number): ReturnType<Passage['placeOf']> =>
      passage.placeOf(...(line.indices?.[group] ?? [0, 0]));
    // Each equipment class has a page, with its own notes.
    const below = text.slice(
      line.index,
      openings.find((opening) => opening > line.index),
    );
    const notes = statementsIn({ ...passage, text: below })
      .map((statement) => statement.passage.text.replace(/\s+/g, ' '))
      .filter((sentence) => /power|output|watts/i.test(sentence) && !SAYS.gain.test(sentence));
    const figure = watts === undefined ? undefined : figureOf({ text: watts, unit: 'W', ...placeOf(5) });
    const saying = (words: RegExp): boolean => notes.some((note) => words.test(note));
    const powers: Power[] = figure
      ? [
          {
            ...figure,
            kind: kindFor(notes, part, band.lowMhz),
            detector: saying(SAYS.peak) === saying(SAYS.average) ? undefined : saying(SAYS.peak) ? 'peak' : 'average',
          },
        ]
      : [];
    const printed = { text: low === high ? `${low}` : `${low}–${high}`, unit: 'MHz', ...placeOf(2) };
    return [{ band, tested: band, printed, isProved: true, powers }];
  });
}
