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
const MAX_CHANCE = 0.25;
const MAX_SPANNED_ROWS = 40;
const CERTAINTIES: readonly Certainty[] = ['possible', 'likely', 'labelled', 'printed'];

export const isAtLeast = ({ certainty }: Proposal, floor: Certainty): boolean =>
  CERTAINTIES.indexOf(certainty) >= CERTAINTIES.indexOf(floor);

function candidateOf(proposal: Proposal, rule: Rule, role: Role, scope: Scope): Candidate {
  const leaves = leavesOf(proposal.term);
  const columnOf = ({ quantity, groups }: Value): string =>
    groups[0]?.table === scope.group.table
      ? (quantity.series ?? quantity.role)
      : (quantity.series?.replace(/^t\d+/, '') ?? quantity.role);
  const variants = nodesOf(proposal.term).flatMap((node) => (node.kind === 'formula' ? (node.variant ?? []) : []));
  const isGuess = leaves.some((leaf) => scope.guesses.has(leaf));
  const isAssumed = nodesOf(proposal.term).some(
    (node) => node.kind === 'constant' && node.assumption && !RULES_WITH_SAFE_DEFAULTS.includes(rule.id),
  );
  const isSecondGuess =
    hasTag(scope.target, 'scrambled') ||
    (role === 'power' && hasTag(scope.target, 'calculated') && scope.target.quantity.otherRoles !== undefined) ||
    (role !== scope.target.quantity.role && role !== 'safe-distance' && !isInTable(scope.target));
  const takesStrangersRow =
    scope.group.table !== undefined && leaves.some((leaf) => scope.guesses.has(leaf) && isInTable(leaf));
  const ceiling = takesStrangersRow ? 'possible' : isGuess || isAssumed || isSecondGuess ? 'likely' : 'labelled';
  const certainty = proposal.certainty !== 'printed' && isAtLeast(proposal, ceiling) ? ceiling : proposal.certainty;
  return {
    ...proposal,
    certainty,
    rule,
    role,
    pattern: [rule.id, role, proposal.branch, proposal.convention, ...variants, ...leaves.map(columnOf)].join(' '),
  };
}

export function matchOf(value: Value, candidate: Candidate): Match | undefined {
  const fit = fitOf(value, candidate.term);
  return fit && { ...fit, candidate };
}

/** An equals sign is a claim of its own: another channel's figure, or a far-fetched route, doesn't make it true. */
function excusesEquation({ candidate, term }: Match): boolean {
  if (term.kind === 'printed') return isAtLeast(candidate, 'printed') || term.value.roots.has(term.value);
  return isAtLeast(candidate, 'likely') || leavesOf(term).some(({ role }) => role === 'duty-cycle');
}

function matchesOf(value: Value, candidates: readonly Candidate[]): Match[] {
  const plain = candidates.flatMap((candidate) => {
    const fit = plainFitOf(value, candidate.term);
    return fit ? [{ ...fit, candidate }] : [];
  });
  const isSettled = plain.some(
    ({ candidate }) =>
      !candidate.convention &&
      (isAtLeast(candidate, 'labelled') || !candidates.some((each) => isAtLeast(each, 'labelled'))),
  );
  const all = isSettled ? plain : candidates.flatMap((candidate) => matchOf(value, candidate) ?? []);
  // A far-fetched reading that also needs a convention fits by chance too often.
  const credible = all.filter(
    ({ candidate, conventions }) =>
      isAtLeast(candidate, 'likely') || conventions.length === 0 || value.reading.significantDigits > 1,
  );
  // Among enough readings, one fits by chance: the further down the list, the more digits a fit must have.
  const chanceOf = ({ candidate }: Match): number =>
    ((candidates.indexOf(candidate) - candidates.findIndex(({ role }) => role === candidate.role)) *
      value.reading.step) /
    Math.abs(value.reading.value || 1);
  const isNoChance = (match: Match): boolean =>
    isAtLeast(match.candidate, 'labelled') || isInTable(value) || inDecibels(value) || chanceOf(match) < MAX_CHANCE;
  const cost = ({ candidate, conventions }: Match): number =>
    (isAtLeast(candidate, 'labelled') ? 0 : 4) + (candidate.convention ? 2 : 0) + Math.min(1, conventions.length);
  const hasEqualsSign = candidates.some((candidate) => isAtLeast(candidate, 'printed'));
  return credible
    .filter((match) => isNoChance(match) && (!hasEqualsSign || excusesEquation(match)))
    .sort((a, b) => cost(a) - cost(b));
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
