/** The printed numbers, or the customary figure, that may stand for one input of a relation. */
import { hasTag, isInFamily, type Value } from '../ledger/value.js';
import { SAME } from '../relations/inputs.js';
import type { Input, Relation } from '../relations/relation.js';
import { CENTRE_FREQUENCY } from '../relations/sources.js';
import { amountOf, formula, type Term } from '../terms/term.js';
import { type Choice, COST } from './binding.js';
import type { Scope, Source } from './scope.js';

const ASSUMED_COST = 0.3;
const WRONG_EDGE_COST = 0.05;

function midpoints(frequencies: readonly Source[]): Choice[] {
  const [low, high] = (['low', 'high'] as const).map((tag) => frequencies.find(({ value }) => hasTag(value, tag)));
  if (!low || !high) return [];
  const term = applied(CENTRE_FREQUENCY, [low.term, high.term]);
  return [{ term, provenance: 'choice', cost: low.cost + COST.likely }];
}

/** A relation's formula over the terms chosen for its inputs. */
export function applied(relation: Relation, terms: readonly Term[]): Term {
  if (relation.compute === SAME.compute) return terms[0] as Term;
  const { inputs, compute, unit, customs, slips } = relation;
  const shownIn = (index: number): string | undefined => {
    const [input, term] = [inputs[Math.min(index, inputs.length - 1)], terms[index]];
    return (
      (input && 'role' in input && input.shownIn) || (term?.kind === 'printed' ? term.value.quantity.unit : undefined)
    );
  };
  const show = (...texts: string[]): string =>
    relation.show(
      texts,
      terms.map((term) => amountOf(term)),
    );
  return formula({ inputs: terms.map((term, index) => [term, shownIn(index)]), compute, show, unit, customs, slips });
}

export function printedChoices(input: Input, scope: Scope): Choice[] {
  const { role, units, edge, within: [low, high] = [-Infinity, Infinity], assumed } = input;
  const hasUnit = ({ quantity }: Value): boolean => !units || units.includes(quantity.unit ?? '');
  const isWithin = (value: Value): boolean => value.printed >= low && value.printed <= high;
  const isInRow = (value: Value): boolean => isInFamily(value) && value.groups.includes(scope.group);
  const suits = (value: Value): boolean => isWithin(value) || isInRow(value);
  const sources = scope.sources(role, (value) => hasUnit(value) && suits(value));
  for (const source of sources) {
    if (input.isOwn && source.provenance !== 'own') source.cost += COST.likely;
    if (!isWithin(source.value)) source.provenance = 'choice';
    if (edge && hasTag(source.value, edge === 'low' ? 'high' : 'low')) source.cost += WRONG_EDGE_COST;
  }
  const choices: Choice[] = [...sources, ...(edge ? midpoints(sources) : [])];
  const hasOwn = sources.some(({ value }) => isInRow(value) && isWithin(value));
  if (input.within && !hasOwn && scope.budget > COST.possible) {
    for (const source of scope.sources(role, (value) => !suits(value) && value.printed > 0))
      choices.push({ ...source, provenance: 'choice', cost: source.cost + COST.possible });
  }
  if (assumed && !hasOwn) {
    const isStated = sources.some(({ cost, value }) => cost < COST.possible && isWithin(value));
    choices.push({ term: assumed, provenance: 'assumed', cost: isStated ? COST.possible : ASSUMED_COST });
  }
  return choices;
}
