/** What a report says of one discrepancy or doubt, so that a reader can confirm it. */
import type { Check, Proof } from '../model/result.js';
import type { Misfit, Raised } from './findings.js';
import { formatAccepted, formatEvaluation, formatExpected, withUnit } from './numbers.js';
import { citationOf, type RuleBook } from './rule-book.js';
import { capitalise, describeNumbers } from './wording.js';

/** A label and what it says, such as `Stated` and `2.52 GHz`. A working has a line for each step. */
export interface Fact {
  label: string;
  lines: string[];
}

const MISMATCH_PROOFS: Record<Proof, string> = {
  equation: 'The exhibit prints the numbers of this calculation itself',
  siblings: 'Other rows follow this same calculation, and nothing sets this one apart',
  restatement: 'The exhibit itself gives, or goes on to use, the other value',
  closed: 'Its label and unit say what it is, its inputs are not in doubt, and nothing else in the exhibit gives it',
  rule: 'The rule says otherwise for the conditions that the exhibit itself states',
};

const PROOF_WORDS: Record<Raised['kind'], Partial<Record<Proof, string>>> = {
  mismatch: MISMATCH_PROOFS,
  objection: {
    ...MISMATCH_PROOFS,
    equation: 'The exhibit prints both sides of this comparison itself',
    closed: "The result and its limit follow from the exhibit's own figures, with nothing assumed",
  },
  doubt: {},
};

function presentFacts(facts: Record<string, string | undefined>): Fact[] {
  return Object.entries(facts).flatMap(([label, text]) => (text ? [{ label, lines: text.split('\n') }] : []));
}

export function factOnOneLine({ label, lines }: Fact): string {
  return `${label}: ${lines.join('; ')}`;
}

export function titleOf({ kind, finding }: Raised): string {
  return kind === 'objection' ? 'Unsupported conclusion' : capitalise(finding.label);
}

/** Absent for a doubt with no accepted range, which asks about a verdict or a test, and not about the number's value. */
export function describeExpected(check: Check): string | undefined {
  if (check.doubtful && !check.accepted) return undefined;
  const text = formatExpected(check);
  return text && withUnit({ ...check.stated, text });
}

/** A doubt's value is only what one reading gives. */
export const expectedLabel = ({ doubtful }: Check): string => (doubtful ? 'Would be' : 'Expected');

/** A clause that the message already holds is not said again. */
function unlessSaid(clause: string | undefined, { message }: Check): string | undefined {
  return clause && !message.toLowerCase().includes(clause.toLowerCase()) ? capitalise(clause) : undefined;
}

/** How the expected value came about, and what follows from a difference. */
export function reasoningOf(check: Check): Fact[] {
  return presentFacts({
    Working: check.working?.replaceAll('; ', '\n'),
    Accepted: formatAccepted(check),
    Assumed: check.assumptions?.filter((assumption) => !check.uncertain?.includes(assumption)).join('; '),
    'Allowed for': check.conventions?.join('; '),
    Uncertain: unlessSaid(check.uncertain, check),
    'Likely cause': unlessSaid(check.cause, check),
    Affects: describeNumbers(check.affects),
  });
}

/** Absent for a doubt that doesn't question the verdict. */
export function verdictOf({ kind, finding, evaluation, isWeighed }: Misfit): string | undefined {
  if (kind === 'doubt') return finding.questionsVerdict && 'Would change if this is borne out';
  if (!finding.changesVerdict) return isWeighed ? 'Does not change' : 'Not known, since the conclusion is not settled';
  // Only a mismatch saved without a proof, by an earlier release, lacks the corrected result in its message.
  if (finding.proof || !evaluation || evaluation.passes) return 'Changes once this is corrected';
  const { value, limit } = formatEvaluation(evaluation);
  return `Changes once this is corrected: the channel's result is ${value}, against a limit of ${limit}`;
}

/** A kind of proof that a later release added goes by its name. */
export function describeProof({ kind, finding: { proof } }: Raised): string | undefined {
  return proof && (PROOF_WORDS[kind][proof] ?? capitalise(proof));
}

/** Why it is sure, and on whose authority. */
function groundsOf(raised: Raised, rules: RuleBook): Fact[] {
  const { finding } = raised;
  return presentFacts({ Proof: describeProof(raised), Reference: citationOf(finding, rules), Caveat: finding.caveat });
}

/** Everything that a reader needs to confirm it from text alone. */
export function factsOf(raised: Raised, rules: RuleBook): Fact[] {
  const stated = withUnit(raised.finding.stated);
  const grounds = groundsOf(raised, rules);
  if (raised.kind === 'objection') {
    return [...presentFacts({ Stated: `"${stated}"`, Numbers: describeNumbers(raised.finding.inputs) }), ...grounds];
  }
  const { channel, finding } = raised;
  return [
    ...presentFacts({ Channel: channel, Stated: stated, [expectedLabel(finding)]: describeExpected(finding) }),
    ...reasoningOf(finding),
    ...presentFacts({ Verdict: verdictOf(raised) }),
    ...grounds,
  ];
}
