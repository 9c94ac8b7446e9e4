/** From records to a verdict: the ledger enters every number, the search reads it, and the gate lets accusations through. */
import { placeOnly } from '../model/page.js';
import type { Claim, Extraction } from '../model/records.js';
import type { Check, DocumentResult, Evaluation, Note, Objection, RuleInfo } from '../model/result.js';
import { checkOnGap, checkOnToken } from './gate/checks.js';
import { type Account, account } from './gate/index.js';
import { challenge, resultInWords } from './gate/objections.js';
import { closeLedger, entryOfCheck } from './ledger/entries.js';
import { openLedger } from './ledger/open.js';
import { isLimit, RESULT_ROLES } from './ledger/roles.js';
import { isFine, isRuleFigure, type Ledger } from './ledger/value.js';
import { NOTE_RULES } from './notes/index.js';
import type { Findings } from './notes/note-rule.js';
import { CHECK_RULES } from './relations/catalogue.js';
import { searchAll } from './search/index.js';
import { type Comparison, holds } from './verdict/comparison.js';
import { auditedRecords, evaluationWith, type OtherInputs, unassessedPowers } from './verdict/records.js';
import { printedComparisons } from './verdict/results.js';
import { withSeveralSources } from './verdict/several-sources.js';
import { conclusionOf, holdsExhibit, statusOf } from './verdict/status.js';
import { unprintedComparisons } from './verdict/unprinted.js';
import { withUnusedInputs } from './verdict/unused-inputs.js';
import { weigh } from './verdict/weigh.js';

export const RULES: readonly RuleInfo[] = [
  ...Object.entries(CHECK_RULES).map(([id, rule]): RuleInfo => ({ id, ...rule })),
  ...NOTE_RULES,
].map(({ id, title, description, citation, caveat }) => ({ id, title, description, citation, caveat }));

function comparisonsOf(ledger: Ledger, { conclusion }: Extraction): Comparison[] {
  const stated = printedComparisons(ledger);
  const all = [...stated, ...unprintedComparisons(ledger, stated, !!conclusion)];
  return withSeveralSources(withUnusedInputs(all, ledger), ledger);
}

function rankOf({ outcome, changesVerdict, doubtful, questionsVerdict }: Check): number {
  const ranks = [changesVerdict, outcome === 'mismatch', questionsVerdict, doubtful, outcome === 'unchecked', true];
  return ranks.findIndex(Boolean);
}

function notesOf(findings: Findings): Note[] {
  return NOTE_RULES.flatMap(({ id, remark }) => {
    const note = remark(findings);
    return note ? [{ rule: id, message: note.message, ...placeOnly(note.at) }] : [];
  });
}

/** Adds what the verdict has to say of single numbers to their checks, and gives the objections. */
function judgeVerdict(
  ledger: Ledger,
  comparisons: readonly Comparison[],
  { checks, entries }: Account,
  claim: Claim | undefined,
): Objection[] {
  const weighing = weigh(comparisons, claim);
  for (const [value, comparison] of weighing.decisive) {
    const check = checks.get(value);
    if (!check) continue;
    if (check.outcome === 'mismatch') check.changesVerdict = true;
    else if (!holds(comparison.own)) check.questionsVerdict = true;
    check.message += ` Then ${resultInWords({ ...comparison, printed: undefined, because: undefined })}.`;
    check.citation ??= isLimit(value.role) ? comparison.citation : undefined;
  }
  // Its own sum speaks against an exhibit only where that has no result, nor several tables of powers.
  const printsAnyResult =
    comparisons.some(({ printed }) => printed) ||
    ledger.values.some(
      (value) =>
        [value.role, ...(value.quantity.otherRoles ?? [])].some((role) => RESULT_ROLES.has(role) && !isLimit(role)) &&
        isFine(value) &&
        !isRuleFigure(value),
    ) ||
    new Set(ledger.values.filter(({ role }) => role === 'power').map(({ groups }) => groups[0]?.family)).size > 1;
  const { objections, doubts } = challenge(
    ledger,
    weighing,
    printsAnyResult,
    (value) => checks.get(value)?.doubtful === true,
  );
  for (const [value, doubt] of doubts) if (checks.get(value)?.outcome !== 'mismatch') checks.set(value, doubt);
  for (const power of unassessedPowers(ledger, comparisons, (value) => checks.get(value)?.outcome === 'mismatch')) {
    if (entries.get(power) === 'input' && !checks.has(power))
      checks.set(power, checkOnGap(power, 'radio-not-assessed', ledger));
  }
  return objections;
}

export function verify(extraction: Extraction): Omit<DocumentResult, 'path' | 'source'> {
  const ledger = openLedger(extraction);
  const { entries, checks: byValue } = account(searchAll(ledger), ledger);
  const comparisons = comparisonsOf(ledger, extraction);
  const fccIds = extraction.fccIds.map(({ text }) => text);
  const unreadPages = extraction.unreadPages.length > 0 ? extraction.unreadPages : undefined;
  if (!holdsExhibit(ledger, comparisons, byValue)) {
    for (const [value, entry] of entries) entries.set(value, entry === 'quoted' ? entry : 'other');
    const { coverage } = closeLedger(ledger, entries);
    const setAside = { ...coverage, other: coverage.other + coverage.unexplained, unexplained: 0 };
    return {
      status: unreadPages ? 'incomplete' : 'no-exhibit',
      fccIds,
      records: [],
      checks: [],
      notes: [],
      coverage: setAside,
      unreadPages,
    };
  }
  const objections = judgeVerdict(ledger, comparisons, { entries, checks: byValue }, extraction.conclusion);
  for (const [value, check] of byValue) entries.set(value, entryOfCheck(check));
  const checks = [
    ...ledger.values.flatMap((value) => byValue.get(value) ?? []),
    ...ledger.tokens.filter(({ aside }) => !aside).map(checkOnToken),
  ].sort((a, b) => rankOf(a) - rankOf(b));
  const conclusion = conclusionOf(comparisons, checks, objections, extraction.conclusion);
  return {
    status: statusOf(ledger, checks, conclusion, unreadPages !== undefined),
    fccIds,
    records: auditedRecords(extraction.records, ledger, comparisons),
    checks,
    notes: notesOf({ ledger, comparisons, checks, fccIds: extraction.fccIds }),
    ...closeLedger(ledger, entries),
    conclusion,
    unreadPages,
  };
}

/** A channel’s result with other inputs than those of its `basis`. Nothing, where that can't be worked out. */
export function evaluateWith(extraction: Extraction, recordId: string, inputs: OtherInputs): Evaluation | undefined {
  const ledger = openLedger(extraction);
  searchAll(ledger);
  return evaluationWith(comparisonsOf(ledger, extraction), recordId, inputs);
}
