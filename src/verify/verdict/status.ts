/** What is said of the document as a whole. */
import type { Claim, Role } from '../../model/records.js';
import type { Check, Conclusion, Objection, Status } from '../../model/result.js';
import { isUnlabelled } from '../ledger/roles.js';
import { type Ledger, mentions, type Value } from '../ledger/value.js';
import type { Comparison } from './comparison.js';

/** An exposure result of these kinds may have no limit to be compared with. */
const RESULTS_WITHOUT_LIMIT: readonly Role[] = ['safe-distance', 'estimated-sar', 'max-gain'];
const EXPOSURE_RESULTS: readonly Role[] = ['density', 'exclusion-value', ...RESULTS_WITHOUT_LIMIT];
const METHOD_TOPICS = ['kdb-d01', 'mpe', 'pth', 'erp-threshold', '1-mw', 'ised', 'legacy', 'europe', 'charger'];

const RULES_WITHOUT_LIMIT = ['safe-distance', 'estimated-sar', 'max-gain'];

/** Why a conclusion went unchecked. */
const REASONS = {
  inQuestion: 'The verdict depends on a question that rfaudit could not settle.',
  noLimit: 'The document works out a safe distance, a highest gain or an estimate, and sets no result against a limit.',
  noResult:
    'No result could be compared with a limit: rfaudit could not tie a power, a frequency and a distance to one method.',
};

/** A grant or a test report may speak of exposure, or convert a power, without calculating any exposure. */
export function holdsExhibit(
  ledger: Ledger,
  comparisons: readonly Comparison[],
  checks: ReadonlyMap<Value, Check>,
): boolean {
  const isWorkedOut = (value: Value): boolean =>
    !!value.derivation && value.derivation.link !== 'copy' && value.derivation.rule !== 'fixed-limit';
  const hasResult = ledger.values.some(
    (value) => EXPOSURE_RESULTS.includes(value.role) && isWorkedOut(value) && checks.get(value)?.outcome === 'agree',
  );
  if (hasResult || comparisons.some(({ printed: pair, anchor }) => pair && isWorkedOut(anchor))) return true;
  if (mentions(ledger, 'grant')) return false;
  // Any document may hold figures that nothing names.
  const hasChecks = [...checks].some(
    ([value, { outcome }]) => outcome !== 'unchecked' || (value.role !== 'other' && !isUnlabelled(value)),
  );
  const hasSource = ledger.values.some(({ role }) => role === 'power' || role === 'field-strength');
  const namesMethod = mentions(ledger, ...METHOD_TOPICS);
  return mentions(ledger, 'exposure') ? hasChecks || (namesMethod && hasSource) : namesMethod && hasChecks;
}

export function conclusionOf(
  comparisons: readonly Comparison[],
  checks: readonly Check[],
  objections: Objection[],
  stated: Claim | undefined,
): Conclusion {
  if (objections.length > 0 || checks.some(({ changesVerdict }) => changesVerdict))
    return { outcome: 'unsupported', stated, objections };
  const isInQuestion = checks.some(({ questionsVerdict }) => questionsVerdict);
  if (comparisons.length > 0 && !isInQuestion) return { outcome: 'stands', stated, objections };
  const hasOpenResult = checks.some(({ rule, outcome }) => outcome === 'agree' && RULES_WITHOUT_LIMIT.includes(rule));
  const reason = REASONS[isInQuestion ? 'inQuestion' : hasOpenResult ? 'noLimit' : 'noResult'];
  return { outcome: 'unchecked', stated, reason, objections };
}

export function statusOf(
  { values }: Ledger,
  checks: readonly Check[],
  conclusion: Conclusion,
  hasUnreadPages: boolean,
): Status {
  if (conclusion.outcome === 'unsupported' || checks.some(({ outcome }) => outcome === 'mismatch'))
    return 'discrepancies';
  const hasResult =
    conclusion.outcome === 'stands' ||
    values.some(({ role, derivation }) => derivation && EXPOSURE_RESULTS.includes(role));
  return hasResult && !hasUnreadPages && checks.every(({ outcome }) => outcome === 'agree')
    ? 'consistent'
    : 'incomplete';
}
