import type { Extraction } from '../model/records.js';
import type { Check, Conclusion, DocumentResult, RuleInfo, Status } from '../model/result.js';
import type { Trial } from './candidates.js';
import { agreementOf, mismatchOf, uncheckedOf } from './checks.js';
import { type Comparison, comparisonsOf } from './comparisons.js';
import { CONCLUSION_RULES, weigh } from './conclusion.js';
import { judgeSeries } from './judge.js';
import { hasTag, type Ledger, openLedger, type Value } from './ledger.js';
import { labelled } from './names.js';
import { NOTE_RULES } from './notes/index.js';
import type { Findings } from './notes/note-rule.js';
import { seriesInOrder } from './order.js';
import { auditedRecords, unprintedComparisons } from './own-results.js';
import { ARITHMETIC_RULES } from './rules/index.js';
import { settle } from './settle.js';
import { leavesOf } from './term.js';

export const RULES: readonly RuleInfo[] = [...ARITHMETIC_RULES, ...CONCLUSION_RULES, ...NOTE_RULES].map(
  ({ id, title, description, citation, caveat }) => ({ id, title, description, citation, caveat }),
);

/** An exposure result of these kinds may have no limit to be compared with. */
const RESULT_ROLES = ['density', 'safe-distance', 'estimated-sar'];
const METHOD_TOPICS = ['kdb-d01', 'mpe', 'pth', 'erp-threshold', '1-mw', 'ised', 'legacy'];

function judgeAll(ledger: Ledger): Map<Value, Check> {
  const checks = new Map<Value, Check>();
  const record = (value: Value, check: Check | undefined): unknown => check && checks.set(value, check);
  const open: Trial[] = [];
  for (const series of seriesInOrder(ledger)) {
    for (const judgement of judgeSeries(series, ledger)) {
      settle(judgement);
      const { value } = judgement;
      if (judgement.outcome === 'open') open.push(judgement.trial);
      else
        record(
          value,
          judgement.outcome === 'agree' ? agreementOf(value, judgement.match) : mismatchOf(value, judgement),
        );
    }
  }
  const inputs = new Set(ledger.values.flatMap(({ derivation }) => (derivation ? leavesOf(derivation.term) : [])));
  for (const trial of open) record(trial.value, uncheckedOf(trial, ledger, inputs));
  for (const [value, { outcome }] of checks) {
    for (const root of outcome === 'agree' ? value.roots : []) {
      const check = checks.get(root);
      if (check) (check.affects ??= []).push(labelled(value));
    }
  }
  return checks;
}

const rankOf = ({ outcome, changesVerdict }: Check): number =>
  changesVerdict ? 0 : { mismatch: 1, unchecked: 2, agree: 3 }[outcome];

/** A grant or a test report may speak of exposure, or convert a power, without calculating any exposure. */
function holdsExhibit(
  { topics }: Ledger,
  extraction: Extraction,
  comparisons: readonly Comparison[],
  checks: readonly Check[],
): boolean {
  if (comparisons.some(({ printed, anchor }) => printed && anchor.derivation)) return true;
  const namesMethod = METHOD_TOPICS.some((topic) => topics.has(topic));
  const hasPower = [...extraction.records, ...extraction.shared].some(({ values }) =>
    values.some(({ role }) => role === 'power'),
  );
  return topics.has('exposure') ? checks.length > 0 || (namesMethod && hasPower) : namesMethod && checks.length > 0;
}

function statusOf(
  { values }: Ledger,
  checks: readonly Check[],
  conclusion: Conclusion,
  hasUnreadPages: boolean,
): Status {
  if (conclusion.outcome === 'unsupported' || checks.some(({ outcome }) => outcome === 'mismatch'))
    return 'discrepancies';
  const hasResult =
    conclusion.outcome === 'stands' || values.some(({ role, derivation }) => derivation && RESULT_ROLES.includes(role));
  const isComplete = hasResult && !hasUnreadPages && checks.every(({ outcome }) => outcome === 'agree');
  return isComplete ? 'consistent' : 'incomplete';
}

function notesOf(findings: Findings): DocumentResult['notes'] {
  return NOTE_RULES.flatMap(({ id, remark }) => {
    const { message, at: { page, box, line, column } = {} } = remark(findings) ?? {};
    return message ? [{ rule: id, message, page, box, line, column }] : [];
  });
}

export function verify(extraction: Extraction): Omit<DocumentResult, 'path' | 'source'> {
  const ledger = openLedger(extraction);
  const byValue = judgeAll(ledger);
  const printed = comparisonsOf(ledger);
  const comparisons = [...printed, ...unprintedComparisons(ledger, printed)];
  const { decisive, objections } = weigh(ledger, comparisons, extraction.conclusion);
  for (const [value, check] of byValue) check.changesVerdict = check.outcome === 'mismatch' && decisive.has(value);
  const checks = ledger.values.flatMap((value) => byValue.get(value) ?? []).sort((a, b) => rankOf(a) - rankOf(b));

  const fccIds = extraction.fccIds.map(({ text }) => text);
  const unreadPages = extraction.unreadPages.length > 0 ? extraction.unreadPages : undefined;
  // Any document may hold figures that nothing names.
  const telling = [...byValue].flatMap(([value, check]) => (hasTag(value, 'unnamed') ? [] : check));
  if (!holdsExhibit(ledger, extraction, comparisons, telling)) {
    return {
      status: unreadPages ? 'incomplete' : 'no-exhibit',
      fccIds,
      records: [],
      checks: [],
      notes: [],
      unreadPages,
    };
  }
  const isUnsupported = objections.length > 0 || checks.some(({ changesVerdict }) => changesVerdict);
  const outcome = isUnsupported ? 'unsupported' : comparisons.length > 0 ? 'stands' : 'unchecked';
  const conclusion: Conclusion = { outcome, stated: extraction.conclusion, objections };
  return {
    status: statusOf(ledger, checks, conclusion, unreadPages !== undefined),
    fccIds,
    records: auditedRecords(extraction.records, ledger, comparisons),
    checks,
    notes: notesOf({ ledger, comparisons, checks, fccIds: extraction.fccIds }),
    conclusion,
    unreadPages,
  };
}
