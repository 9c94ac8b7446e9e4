/** Which numbers are highlighted in the original, and what each highlight says. */
import { groupBy } from '../../model/lists.js';
import type { Place } from '../../model/page.js';
import type { Printed } from '../../model/records.js';
import type { Check, DocumentResult, Outcome } from '../../model/result.js';
import { type Discrepancy, findingsOf } from '../findings.js';
import { withUnit } from '../numbers.js';
import { addressOf } from '../place.js';
import { capitalise, describeExpected, factOnOneLine, isReadByOcr, reasoningOf, titleOf } from '../wording.js';

export interface Mark {
  printed: Printed;
  kind: Outcome | 'input';
  /** A heading, then a line per fact. */
  tip?: string;
  /** The id of the element that explains it. */
  anchor?: string;
}

export interface MarkedText {
  text: string;
  mark?: Mark;
}

export const OUTCOME_WORDS: Record<Outcome, string> = { mismatch: 'Mismatch', unchecked: 'Unchecked', agree: 'Agrees' };

const OCR_WARNING = 'Read by OCR: compare it with the page.';

export const discrepancyAnchor = (index: number): string => `discrepancy-${index + 1}`;

function tipOf(check: Check): string {
  const expected = describeExpected(check);
  return [
    `${OUTCOME_WORDS[check.outcome]}: ${check.label} ${withUnit(check.stated)}`,
    check.outcome === 'agree' && check.working ? undefined : check.message,
    expected && `Expected: ${expected}`,
    ...reasoningOf(check).map(factOnOneLine),
    isReadByOcr(check.stated) && OCR_WARNING,
  ]
    .filter(Boolean)
    .join('\n');
}

function checkMark(check: Check, anchor?: string): Mark {
  return { printed: check.stated, kind: check.outcome, tip: tipOf(check), anchor };
}

function discrepancyMark(discrepancy: Discrepancy, index: number): Mark {
  const { kind, finding } = discrepancy;
  const anchor = discrepancyAnchor(index);
  if (kind === 'mismatch') return checkMark(finding, anchor);
  const tip = `${titleOf(discrepancy)}\n${capitalise(finding.message)}`;
  return { printed: finding.stated, kind: 'mismatch', tip, anchor };
}

/** Where several marks fall on one number, the first is kept. */
function onePerAddress(marks: Mark[]): Mark[] {
  return [...groupBy(marks, ({ printed }) => addressOf(printed)).values()].map(([first]) => first);
}

/** Every judged number, with its worst outcome. The worst come first. */
export function judgedMarks(result: DocumentResult): Mark[] {
  const { discrepancies, unchecked } = findingsOf(result);
  return onePerAddress([
    ...discrepancies.map(discrepancyMark),
    ...unchecked.flatMap(({ checks }) => checks.map((check) => checkMark(check, 'unchecked'))),
    ...result.checks.filter(({ outcome }) => outcome === 'agree').map((check) => checkMark(check)),
  ]);
}

/** The number at fault, then those it was judged against. */
export function marksOfDiscrepancy({ finding }: Discrepancy): Mark[] {
  const inputs = (finding.inputs ?? []).map((printed): Mark => ({ printed, kind: 'input' }));
  return onePerAddress([{ printed: finding.stated, kind: 'mismatch' }, ...inputs]);
}

/** The PDF pages that a report would show, those it needs most first. */
export function pagesToShow(result: DocumentResult): number[] {
  const { discrepancies, unreadPages, notes } = findingsOf(result);
  const places: Place[] = [
    ...[...discrepancies.flatMap(marksOfDiscrepancy), ...judgedMarks(result)].map(({ printed }) => printed),
    ...unreadPages,
    ...result.records.flatMap(({ values }) => values),
    ...notes,
    result.conclusion?.stated ?? {},
  ];
  return [...new Set(places.flatMap(({ page }) => page ?? []))];
}
