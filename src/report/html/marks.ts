/** Which numbers are highlighted in the original, and what each highlight says. */
import { groupBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { Printed } from '../../model/records.js';
import type { Check, DocumentResult, Entry, LedgerLine } from '../../model/result.js';
import { ENTRY_WORDS, entryOf } from '../coverage.js';
import { describeExpected, expectedLabel, factOnOneLine, reasoningOf, titleOf } from '../facts.js';
import { findingsOf, type Raised } from '../findings.js';
import { withUnit } from '../numbers.js';
import { addressOf, isReadByOcr } from '../place.js';
import { capitalise } from '../wording.js';

export interface Mark {
  printed: Printed;
  kind: Entry | 'affected';
  /** A heading, then a line per fact. */
  tip?: string;
  /** The id of the element that explains it. */
  anchor?: string;
  /** It shows only when the reader asks for the whole ledger. */
  isAside?: boolean;
}

export interface MarkedText {
  text: string;
  mark?: Mark;
}

const OCR_WARNING = 'Read by OCR: compare it with the page.';

/** `index` counts discrepancies and doubts apart. */
export const anchorOf = ({ kind }: Raised, index: number): string =>
  `${kind === 'doubt' ? 'doubt' : 'discrepancy'}-${index + 1}`;

function tipOf(check: Check): string {
  const expected = describeExpected(check);
  return [
    `${ENTRY_WORDS[entryOf(check)]}: ${check.label} ${withUnit(check.stated)}`,
    check.outcome === 'agree' && check.working ? undefined : check.message,
    expected && `${expectedLabel(check)}: ${expected}`,
    ...reasoningOf(check).map(factOnOneLine),
    isReadByOcr(check.stated) && OCR_WARNING,
  ]
    .filter(Boolean)
    .join('\n');
}

function checkMark(check: Check, anchor?: string): Mark {
  return { printed: check.stated, kind: entryOf(check), tip: tipOf(check), anchor };
}

function raisedMark(raised: Raised, index: number): Mark {
  const { kind, finding } = raised;
  const anchor = anchorOf(raised, index);
  if (kind !== 'objection') return checkMark(finding, anchor);
  return { printed: finding.stated, kind: 'wrong', tip: `${titleOf(raised)}\n${capitalise(finding.message)}`, anchor };
}

/** A number that only carries a mistake on is no second mistake, but must not look as if all were well with it. */
function affectedMarks(raised: Raised, index: number): Mark[] {
  if (raised.kind === 'objection') return [];
  const { kind, finding } = raised;
  const fate = kind === 'doubt' ? 'which is in doubt' : 'which is wrong, and must be corrected with it';
  return (finding.affects ?? []).map((printed) => ({
    printed,
    kind: 'affected',
    tip: `Affected: ${printed.label} ${withUnit(printed)}\nIt follows from ${withUnit(finding.stated)}, ${fate}.`,
    anchor: anchorOf(raised, index),
  }));
}

function ledgerMark(line: LedgerLine): Mark {
  const tip = `${ENTRY_WORDS[line.entry]}: ${withUnit(line)}\nTaken for: ${line.takenFor}`;
  return { printed: line, kind: line.entry, tip, isAside: true };
}

/** Where several marks fall on one number, the first is kept. */
function onePerAddress(marks: Mark[]): Mark[] {
  return [...groupBy(marks, ({ printed }) => addressOf(printed)).values()].map(([first]) => first);
}

/** A mark for each number that was read, with its worst outcome. The worst come first. */
export function allMarks(result: DocumentResult): Mark[] {
  const { discrepancies, doubts, unchecked } = findingsOf(result);
  return onePerAddress([
    ...discrepancies.map(raisedMark),
    ...doubts.map(raisedMark),
    ...unchecked.flatMap(({ checks }) => checks.map((check) => checkMark(check, 'unchecked'))),
    ...discrepancies.flatMap(affectedMarks),
    ...doubts.flatMap(affectedMarks),
    ...result.checks.filter(({ outcome }) => outcome === 'agree').map((check) => checkMark(check)),
    ...(result.ledger ?? []).map(ledgerMark),
  ]);
}

/** The number in question, then those it was judged against. */
export function excerptMarks({ kind, finding }: Raised): Mark[] {
  const inputs = (finding.inputs ?? []).map((printed): Mark => ({ printed, kind: 'input' }));
  return onePerAddress([{ printed: finding.stated, kind: kind === 'doubt' ? 'doubted' : 'wrong' }, ...inputs]);
}

export const pagesOf = (places: readonly Place[]): number[] => [...new Set(places.flatMap(({ page }) => page ?? []))];

/** The places that a report shows: those that it crops, and the others, those it needs most first. */
export function placesToShow(result: DocumentResult): { cropped: Place[]; others: Place[] } {
  const { discrepancies, doubts, unreadPages, notes } = findingsOf(result);
  return {
    cropped: [...discrepancies, ...doubts].flatMap(excerptMarks).map(({ printed }) => printed),
    others: [
      ...result.checks.map(({ stated }) => stated),
      ...unreadPages,
      ...result.records.flatMap(({ values }) => values),
      ...notes,
      ...(result.conclusion?.stated ? [result.conclusion.stated] : []),
      ...(result.ledger ?? []),
    ],
  };
}
