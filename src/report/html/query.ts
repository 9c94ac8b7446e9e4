/** The findings as plain text that a reviewer can paste into a message to the lab. */
import type { Comparison, Filing } from '../../model/filing.js';
import type { DocumentResult } from '../../model/result.js';
import { inertLine } from '../controls.js';
import { factOnOneLine, factsOf, titleOf } from '../facts.js';
import { describeCitation, sortComparisons, titleOfComparison } from '../cross-check/wording.js';
import { bearsOnVerdict, findingsOf, type Raised } from '../findings.js';
import { atPlace } from '../place.js';
import type { RuleBook } from '../rule-book.js';
import { describeChecks, describeReason } from '../wording.js';
import { anchorOf } from './marks.js';
import { fileNameOf } from './page-names.js';

interface Item {
  /** The id of the card whose tick box lets it in. */
  anchor: string;
  lines: string[];
  /** The closing request to reassess the device rests on it. */
  failsVerdict?: boolean;
}

/** In parts, so that the page's script can leave out what is not ticked. */
export interface Query {
  heading: string;
  requests: { request: string; items: (Item & { number: number })[] }[];
  closing?: string;
}

const REASSESS = 'The numbers do not support the conclusion. Please reassess the device and send a revised exhibit.';

/** Absent where there is nothing to ask. */
function queryOf(heading: string, itemsByRequest: Record<string, Item[]>): Query | undefined {
  let count = 0;
  const requests = Object.entries(itemsByRequest)
    .filter(([, items]) => items.length > 0)
    .map(([request, items]) => ({
      request,
      items: items.map((item) => ({ ...item, number: ++count, lines: item.lines.map(inertLine) })),
    }));
  const fails = requests.some(({ items }) => items.some(({ failsVerdict }) => failsVerdict));
  return count > 0 ? { heading: inertLine(heading), requests, closing: fails ? REASSESS : undefined } : undefined;
}

export function documentQuery(result: DocumentResult, rules: RuleBook): Query | undefined {
  const { discrepancies, doubts, unchecked, unreadPages, notes } = findingsOf(result);
  const raisedItem = (raised: Raised, index: number): Item => ({
    anchor: anchorOf(raised, index),
    lines: [
      `${atPlace(titleOf(raised), raised.finding.stated)}: ${raised.finding.message}`,
      ...factsOf(raised, rules).map(factOnOneLine),
    ],
    failsVerdict: raised.kind !== 'doubt' && bearsOnVerdict(raised),
  });
  const subject = result.fccIds.length > 0 ? ` for FCC ID ${result.fccIds.join(', ')}` : '';
  return queryOf(`Query on the RF exposure exhibit${subject} (${fileNameOf(result.path)})`, {
    'Please correct or explain the following.': discrepancies.map(raisedItem),
    'Please answer these questions. We may have misread the exhibit.': doubts.map(raisedItem),
    'We could not verify the following. Please supply what is missing.': [
      ...unchecked.map((group, index) => ({
        anchor: `unchecked-${index + 1}`,
        lines: [describeChecks(group.checks, Infinity), describeReason(group)],
      })),
      ...unreadPages.map(({ page }, index) => ({
        anchor: `unread-${index + 1}`,
        lines: [`Page ${page} could not be read. Please send it as searchable text.`],
      })),
    ],
    'Please also consider these remarks on method.': notes.map((note, index) => ({
      anchor: `note-${index + 1}`,
      lines: [`${atPlace('Note', note)}: ${note.message}`],
    })),
  });
}

function comparisonItem(comparison: Comparison, anchor: string): Item {
  const { exhibit, source, query, message, effect, changesVerdict } = comparison;
  const lines = [
    `${titleOfComparison(comparison)}: ${query ?? message}`,
    exhibit && `Exhibit: ${describeCitation(exhibit, fileNameOf(exhibit.path))}`,
    source && `Source: ${describeCitation(source, fileNameOf(source.path))}`,
    effect && `Verdict: ${effect}`,
  ];
  return { anchor, lines: lines.filter((line) => line !== undefined), failsVerdict: changesVerdict };
}

export function filingQuery(filing: Filing): Query | undefined {
  const { conflicts, doubts } = sortComparisons(filing);
  return queryOf(`Query on the RF exposure exhibit${filing.fccId ? ` for FCC ID ${filing.fccId}` : ''}`, {
    'The exhibit conflicts with other documents of the filing. Please correct or explain the following.': conflicts.map(
      (each, index) => comparisonItem(each, `conflict-${index + 1}`),
    ),
    'Please say whether these figures are meant to differ.': doubts.map((each, index) =>
      comparisonItem(each, `doubt-${index + 1}`),
    ),
  });
}
