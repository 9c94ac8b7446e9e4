/** What a marked-up PDF says, and where. */
import type { Place, QuarterTurns } from '../../model/page.js';
import type { DocumentResult } from '../../model/result.js';
import { inertLine } from '../controls.js';
import { factOnOneLine, factsOf, titleOf } from '../facts.js';
import { findingsOf, type Raised } from '../findings.js';
import { atPlace } from '../place.js';
import type { RuleBook } from '../rule-book.js';

export interface Comment {
  place: Place;
  turnsToDisplay: QuarterTurns;
  isDoubt: boolean;
  subject: string;
  text: string;
}

function raisedIn(result: DocumentResult): Raised[] {
  const { discrepancies, doubts } = findingsOf(result);
  return [...discrepancies, ...doubts];
}

/** Whether the document is a PDF with something to mark. */
export function hasComments(result: DocumentResult): boolean {
  return result.source?.format === 'pdf' && raisedIn(result).length > 0;
}

export function commentsOf(result: DocumentResult, rules: RuleBook): Comment[] {
  return raisedIn(result).map((raised) => {
    const { stated, message } = raised.finding;
    const isDoubt = raised.kind === 'doubt';
    const subject = inertLine(`${isDoubt ? 'Question' : 'Discrepancy'}: ${titleOf(raised)}`);
    const lines = [atPlace(subject, stated), message, '', ...factsOf(raised, rules).map(factOnOneLine)];
    const turned = result.source?.turnedPages?.find(({ number }) => number === stated.page);
    const turnsToDisplay = turned?.turnsToDisplay ?? 0;
    return { place: stated, turnsToDisplay, isDoubt, subject, text: lines.map(inertLine).join('\n') };
  });
}
