/** The findings as plain text that a reviewer can paste into a message to the lab. */
import type { DocumentResult } from '../../model/result.js';
import { inertLine } from '../controls.js';
import { conclusionFails, type Discrepancy, findingsOf } from '../findings.js';
import { atPlace, describeChecks, describeConclusion, factOnOneLine, factsOf, titleOf } from '../wording.js';
import { fileNameOf } from './page-names.js';
import type { RuleBook } from './rule-book.js';

const DETAIL_INDENT = '   ';

function discrepancyLines(discrepancy: Discrepancy, rules: RuleBook): string[] {
  const { stated, message, rule } = discrepancy.finding;
  const { citation } = rules(rule);
  return [
    `${atPlace(titleOf(discrepancy), stated)}: ${message}`,
    ...factsOf(discrepancy).map(factOnOneLine),
    ...(citation ? [`Reference: ${citation}`] : []),
  ];
}

/** Absent where there is nothing to ask. */
export function queryToLab(result: DocumentResult, rules: RuleBook): string | undefined {
  const { discrepancies, unchecked, unreadPages, notes } = findingsOf(result);
  const requests: Record<string, string[][]> = {
    'Please correct or explain the following.': discrepancies.map((each) => discrepancyLines(each, rules)),
    'We could not verify the following. Please supply what is missing.': [
      ...unchecked.map(({ reason, checks }) => [describeChecks(checks, Infinity), reason]),
      ...unreadPages.map(({ page }) => [`Page ${page} could not be read. Please send it as searchable text.`]),
    ],
    'Please also consider these remarks on method.': notes.map((note) => [`${atPlace('Note', note)}: ${note.message}`]),
  };
  let itemCount = 0;
  const formatItem = (lines: string[]): string => `${++itemCount}. ${lines.map(inertLine).join(`\n${DETAIL_INDENT}`)}`;
  const body = Object.entries(requests).flatMap(([request, items]) =>
    items.length > 0 ? [request, ...items.map(formatItem)] : [],
  );
  if (body.length === 0) return undefined;
  const subject = result.fccIds.length > 0 ? ` for FCC ID ${result.fccIds.join(', ')}` : '';
  const heading = inertLine(`Query on the RF exposure exhibit${subject} (${fileNameOf(result.path)})`);
  const closing = conclusionFails(result) ? ' Please reassess the device and send a revised exhibit.' : '';
  return [heading, ...body, `${describeConclusion(result) ?? ''}${closing}`].join('\n\n').trimEnd();
}
