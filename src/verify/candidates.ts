/** Gathers what every rule proposes for a number, and which proposals fit it. */
import { middle } from '../math/range.js';
import { fromBase } from '../math/units.js';
import { remembered } from '../model/lists.js';
import type { Role } from '../model/records.js';
import { type Fit, fitOf, plainFitOf } from './fit.js';
import { hasTag, inDecibels, isInTable, type Ledger, type Value } from './ledger.js';
import type { Certainty, Proposal, Rule } from './rule.js';
import { ARITHMETIC_RULES } from './rules/index.js';
import { type Reach, Scope } from './scope.js';
import { amountOf, leavesOf, nodesOf, rangeOf } from './term.js';

export interface Candidate extends Proposal {
  rule: Rule;
  role: Role;
  /** The same for rows that follow one formula from the same columns. */
  pattern: string;
}

export interface Match extends Fit {
  candidate: Candidate;
}

export interface Trial {
  value: Value;
  candidates: Candidate[];
  /** The plainest first. */
  matches: Match[];
  missing: Set<Role>;
}

/** Far more than any real calculation offers. */
const MAX_PROPOSALS_PER_RULE = 120;
/** 20 cm for a power density and 3 m for a field strength are all but universal. */
const RULES_WITH_SAFE_DEFAULTS = ['power-density', 'field-strength'];
const TABLE_ID = /^t\d+/;
const MAX_CHANCE = 0.25;
const MAX_SPANNED_ROWS = 40;
const CERTAINTIES: readonly Certainty[] = ['possible', 'likely', 'labelled', 'printed'];

export const isAtLeast = ({ certainty }: Proposal, floor: Certainty): boolean =>
  CERTAINTIES.indexOf(certainty) >= CERTAINTIES.indexOf(floor);

function patternOf(proposal: Proposal, rule: Rule, role: Role, { group }: Scope): string {
  const columnOf = ({ quantity, groups }: Value): string => {
    const column = groups[0]?.table === group.table ? quantity.series : quantity.series?.replace(TABLE_ID, '');
    return column ?? quantity.role;
  };
  const variants = nodesOf(proposal.term).flatMap((node) => (node.kind === 'formula' ? (node.variant ?? []) : []));
  const columns = leavesOf(proposal.term).map(columnOf);
  return [rule.id, role, proposal.branch, proposal.convention, ...variants, ...columns].join(' ');
}

/** Whether the number is being tried in a role that its label doesn't vouch for. */
function isSecondGuess(target: Value, role: Role): boolean {
  const { quantity } = target;
  const isOneOfSeveral = role === 'power' && hasTag(target, 'calculated') && quantity.otherRoles !== undefined;
  const isOtherRoleInProse = role !== quantity.role && role !== 'safe-distance' && !isInTable(target);
  return hasTag(target, 'scrambled') || isOneOfSeveral || isOtherRoleInProse;
}

/** However sure a rule is of its formula, a proposal is no surer than its inputs and its role. */
function certaintyCeiling({ term }: Proposal, rule: Rule, role: Role, scope: Scope): Certainty {
  const guesses = leavesOf(term).filter((leaf) => scope.guesses.has(leaf));
  const takesStrangersRow = scope.group.table !== undefined && guesses.some(isInTable);
  if (takesStrangersRow) return 'possible';
  const isAssumed =
    !RULES_WITH_SAFE_DEFAULTS.includes(rule.id) &&
    nodesOf(term).some((node) => node.kind === 'constant' && node.assumption);
  return guesses.length > 0 || isAssumed || isSecondGuess(scope.target, role) ? 'likely' : 'labelled';
}

function candidateOf(proposal: Proposal, rule: Rule, role: Role, scope: Scope): Candidate {
  const ceiling = certaintyCeiling(proposal, rule, role, scope);
  const certainty = proposal.certainty !== 'printed' && isAtLeast(proposal, ceiling) ? ceiling : proposal.certainty;
  return { ...proposal, certainty, rule, role, pattern: patternOf(proposal, rule, role, scope) };
}

export function matchOf(value: Value, candidate: Candidate): Match | undefined {
  const fit = fitOf(value, candidate.term);
  return fit && { ...fit, candidate };
}

/** An equals sign is a claim of its own: another channel's figure, or a far-fetched route, doesn't make it true. */
function excusesEquation({ candidate, term }: Match): boolean {
  if (term.kind === 'printed') return isAtLeast(candidate, 'printed') || term.value.roots.has(term.value);
  if (candidate.convention && candidate.rule.roles !== 'any') return false;
  return isAtLeast(candidate, 'likely') || leavesOf(term).some(({ role }) => role === 'duty-cycle');
}

/** The plain fits, if one of them is as good as any fit could be. Otherwise all, whatever conventions they need. */
function fitsAmong(value: Value, candidates: readonly Candidate[]): Match[] {
  const plain = candidates.flatMap((candidate) => {
    const fit = plainFitOf(value, candidate.term);
    return fit ? [{ ...fit, candidate }] : [];
  });
  const hasLabelled = candidates.some((each) => isAtLeast(each, 'labelled'));
  const isBest = ({ candidate }: Match): boolean =>
    !candidate.convention && (!hasLabelled || isAtLeast(candidate, 'labelled'));
  return plain.some(isBest) ? plain : candidates.flatMap((candidate) => matchOf(value, candidate) ?? []);
}

function mayFitByChance({ candidate, conventions }: Match, value: Value, candidates: readonly Candidate[]): boolean {
  const { step, significantDigits, value: printed } = value.reading;
  const isFarFetched = !isAtLeast(candidate, 'likely') && conventions.length > 0;
  if (isFarFetched && significantDigits <= 1) return true;
  if (isAtLeast(candidate, 'labelled') || isInTable(value) || inDecibels(value)) return false;
  // Among enough readings one fits: the further down the list, the more digits a fit must have.
  const triedBefore = candidates.indexOf(candidate) - candidates.findIndex(({ role }) => role === candidate.role);
  return (triedBefore * step) / Math.abs(printed || 1) >= MAX_CHANCE;
}

const costOf = ({ candidate, conventions }: Match): number =>
  (isAtLeast(candidate, 'labelled') ? 0 : 4) + (candidate.convention ? 2 : 0) + Math.min(1, conventions.length);

function matchesOf(value: Value, candidates: readonly Candidate[]): Match[] {
  const hasEqualsSign = candidates.some((candidate) => isAtLeast(candidate, 'printed'));
  return fitsAmong(value, candidates)
    .filter((match) => !mayFitByChance(match, value, candidates) && (!hasEqualsSign || excusesEquation(match)))
    .sort((a, b) => costOf(a) - costOf(b));
}

const rulesByRole = new Map<string, Rule[]>();

/** A rule for any role applies once, under the role that the label gives. */
function rulesFor(role: Role, isLabelled: boolean): Rule[] {
  const applies = ({ roles }: Rule): boolean => (roles === 'any' ? isLabelled : roles.includes(role));
  return remembered(rulesByRole, `${role} ${isLabelled}`, () => ARITHMETIC_RULES.filter(applies));
}

function* candidatesFor(value: Value, ledger: Ledger, reach: Reach, missing: Set<Role>): Generator<Candidate> {
  for (const role of [value.quantity.role, ...(value.quantity.otherRoles ?? [])]) {
    const target = role === value.role ? value : { ...value, role };
    const isLabelled = role === value.quantity.role;
    for (const group of value.groups.slice(0, MAX_SPANNED_ROWS)) {
      const scope = new Scope(ledger, target, group, reach);
      for (const rule of rulesFor(role, isLabelled)) {
        let count = 0;
        for (const proposal of rule.propose(target, scope)) {
          if (++count > MAX_PROPOSALS_PER_RULE) break;
          if (Number.isFinite(fromBase(amountOf(proposal.term), value.quantity.unit) + middle(rangeOf(proposal.term))))
            yield candidateOf(proposal, rule, role, scope);
        }
      }
      if (isLabelled || hasTag(value, 'calculated')) for (const absent of scope.missing) missing.add(absent);
    }
  }
}

export function tryRules(value: Value, ledger: Ledger, reach: Reach): Trial {
  const candidates: Candidate[] = [];
  const missing = new Set<Role>();
  for (const candidate of candidatesFor(value, ledger, reach, missing)) {
    // Most numbers are right, and follow plainly from the likeliest reading. Nothing further need be tried for them.
    const isLikeliest =
      candidates.length === 0 &&
      (isAtLeast(candidate, 'labelled') || candidate.term.kind === 'constant') &&
      !candidate.convention;
    const fit = isLikeliest ? plainFitOf(value, candidate.term) : undefined;
    if (fit) return { value, candidates: [candidate], matches: [{ ...fit, candidate }], missing };
    candidates.push(candidate);
  }
  return { value, candidates, matches: matchesOf(value, candidates), missing };
}
