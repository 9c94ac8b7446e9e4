/** Binds the inputs of a relation. This is the only way in which any relation gets its numbers. */
import { sum } from '../../model/lists.js';
import type { Tag } from '../../model/records.js';
import { LENIENCIES, type Standing, standingOf } from '../ledger/premises.js';
import { isLimit } from '../ledger/roles.js';
import { hasTag, type Ledger, mentions, type Value } from '../ledger/value.js';
import { relationsGiving } from '../relations/index.js';
import type { Input, Relation } from '../relations/relation.js';
import { amountOf, type Constant, leavesOf, printed, type Term } from '../terms/term.js';
import { addendsOf } from './addends.js';
import { type Binding, byCost, type Choice, COST, FIRST_RATE_MARGIN, isPlain, weakerOf } from './binding.js';
import { applied, printedChoices } from './inputs.js';
import { powerRoutes } from './power-routes.js';
import { powerSteps } from './power-steps.js';
import type { Scope } from './scope.js';

/** Far more than any real calculation offers. */
const MAX_BINDINGS = 60;
const MAX_DERIVED = 8;
const DERIVED_COST = 0.2;
const UNNAMED_METHOD_COST = 0.3;
const STANDING_COSTS: Record<Standing, number> = { claimed: 0, open: COST.likely, contradicted: COST.possible };
/** A label with one of these tags names the method, which is the topic of the same name. */
const METHOD_TAGS: readonly Tag[] = ['erp-threshold', 'pth', 'legacy'];

const isNamedIn = ({ topics = [] }: Relation, ledger: Ledger): boolean => mentions(ledger, ...topics);

const hasLabelFor = ({ calledFor }: Relation, target: Value): boolean => !calledFor || hasTag(target, ...calledFor);

/** Labs cite the wrong rule and borrow its symbols, so a method that the document doesn't name may still fit. */
function costOfMethod(relation: Relation, { target, ledger }: Scope): number {
  const { topics, test, result } = relation;
  if (!topics) return 0;
  const labelled = test && !topics.includes('ised') ? METHOD_TAGS.filter((tag) => hasTag(target, tag)) : [];
  if (labelled.length > 0) return labelled.some((tag) => topics.includes(tag)) ? 0 : COST.likely;
  if (isNamedIn(relation, ledger)) return 0;
  if (relation.isRare) return COST.likely + UNNAMED_METHOD_COST;
  return test || relationsGiving(result).some((other) => isNamedIn(other, ledger)) ? COST.likely : UNNAMED_METHOD_COST;
}

/** What speaks against a relation before its inputs are looked for. */
function costOfRelation(relation: Relation, scope: Scope): number {
  const { target, ledger } = scope;
  const { premises = [], ruledOutBy = [] } = relation;
  if (!hasLabelFor(relation, target) && hasTag(target, ...ruledOutBy)) return Infinity;
  // A label that names the lenient category doesn't mean the strict one.
  const isTooStrict =
    isLimit(relation.result) &&
    LENIENCIES.some(
      (each) => standingOf(each, target, ledger) === 'claimed' && !premises.includes(each) && hasTag(target, each),
    );
  return (
    costOfMethod(relation, scope) +
    sum(premises.map((premise) => STANDING_COSTS[standingOf(premise, target, ledger)])) +
    (hasLabelFor(relation, target) ? 0 : COST.likely + UNNAMED_METHOD_COST) +
    (isTooStrict ? COST.likely / 2 : 0)
  );
}

function choicesFor(input: Input | Constant, scope: Scope): readonly Choice[] {
  if (!('role' in input)) return [{ term: input, cost: 0, provenance: 'own' }];
  if (input.kind === 'result') return scope.remember(input, () => powerSteps(scope));
  if (input.kind) return powerRoutes(scope, input.kind);
  return scope.remember(input, () => {
    const stated = printedChoices(input, scope);
    const hasOwn = stated.some((choice) => choice.provenance === 'own' && isPlain(choice));
    if (!input.isDerivable || (hasOwn && scope.group.family && isLimit(input.role))) return stated;
    const cost = hasOwn ? COST.likely : DERIVED_COST;
    const relations = relationsGiving(input.role).filter(({ inputs }) => !inputs.some((each) => 'several' in each));
    return [
      ...stated,
      ...relations
        .flatMap((relation) => bind(relation, scope, cost))
        .sort(byCost)
        .slice(0, MAX_DERIVED),
    ];
  });
}

interface Draft extends Omit<Choice, 'term'> {
  terms: Term[];
}

function withInput(drafts: readonly Draft[], choices: readonly Draft[], budget: number): Draft[] {
  const combined: Draft[] = [];
  for (const draft of drafts) {
    for (const choice of choices) {
      const cost = draft.cost + choice.cost;
      if (cost >= budget) continue;
      const [first] = choice.terms;
      const isRepeated =
        first?.kind === 'printed' && draft.terms.some((term) => term.kind === 'printed' && term.value === first.value);
      if (isRepeated) continue;
      combined.push({
        terms: [...draft.terms, ...choice.terms],
        cost,
        provenance: weakerOf(draft.provenance, choice.provenance),
        liberty: draft.liberty ?? choice.liberty,
        powerKind: draft.powerKind ?? choice.powerKind,
      });
    }
  }
  return combined.sort((a, b) => a.cost - b.cost).slice(0, MAX_BINDINGS);
}

/** The bindings of one relation that the scope's budget allows, the cheapest first. */
export function bind(relation: Relation, scope: Scope, startingCost = 0): Binding[] {
  const start = startingCost + costOfRelation(relation, scope);
  let drafts: Draft[] = start < scope.budget ? [{ terms: [], cost: start, provenance: 'own' }] : [];
  for (const input of relation.inputs) {
    if (drafts.length === 0) break;
    const choices =
      'role' in input && input.several
        ? addendsOf(input, scope).map(({ values, ...rest }) => ({
            ...rest,
            terms: values.map((value) => printed(value)),
          }))
        : choicesFor(input, scope).map(({ term, cost, provenance, liberty, powerKind }) => ({
            terms: [term],
            cost,
            provenance,
            liberty,
            powerKind,
          }));
    if (
      choices.length === 0 &&
      'role' in input &&
      !input.several &&
      start < COST.likely &&
      !relation.isOptional &&
      !input.isOwn
    )
      scope.missing.add(input.role);
    const highestCost = relation.takesPlainInputs ? (choices[0]?.cost ?? 0) + FIRST_RATE_MARGIN : Infinity;
    drafts = withInput(
      drafts,
      choices.filter(({ cost }) => cost < highestCost),
      scope.budget,
    );
  }
  const isOptional = relation.isOptional || !hasLabelFor(relation, scope.target);
  return drafts.flatMap(({ terms, cost, provenance, liberty, powerKind }): Binding[] => {
    const term = applied(relation, terms);
    if (!Number.isFinite(amountOf(term))) return [];
    const isFromField = relation.rule === 'power' && leavesOf(term)[0]?.role === 'field-strength';
    const isRepeated = term.kind === 'printed' && term.value.quantity.unit === scope.target.quantity.unit;
    const rule = isFromField ? 'field-strength' : relation.rule;
    return [
      {
        term,
        cost,
        provenance,
        liberty,
        powerKind,
        relation,
        rule,
        isOptional:
          isOptional || !!relation.isOptionalFor?.(scope.target.printed, ...terms.map((each) => amountOf(each))),
        role: relation.result,
        link: isRepeated ? 'copy' : 'relation',
      },
    ];
  });
}
