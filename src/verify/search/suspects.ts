/** Says which reading a number that fits none should have followed, and by what slip it came about. */
import { groupBy } from '../../model/lists.js';
import { nearby } from '../ledger/role-index.js';
import { hasTag, inDecibels, type Ledger, sharesGroup, type Value } from '../ledger/value.js';
import { type Slip, slipOf } from '../terms/slips.js';
import { amountOf } from '../terms/term.js';
import type { Binding } from './binding.js';

export interface Suspect {
  binding: Binding;
  slip?: Slip;
}

const MAX_RIVALS = 60;
const MAX_SUSPECTS = 12;
const MAX_UNEXPLAINED_FACTOR = 20;

/** The same quantity of other channels. */
function rivalsOf(input: Value, target: Value, { inFamilies, inProse }: Ledger): Value[] {
  const { series, label, role } = input.quantity;
  const isRival = (other: Value): boolean =>
    other.role === input.role &&
    other !== input &&
    !hasTag(other, 'quoted') &&
    (!series || other.quantity.label === label) &&
    !sharesGroup(other, target);
  const rivals = nearby(series ? inFamilies : inProse, role, input.position).filter(isRival);
  return [...groupBy(rivals, ({ printed: amount }) => amount).values()].slice(0, MAX_RIVALS).map(([first]) => first);
}

export const suspectOf = (value: Value, binding: Binding, ledger: Ledger): Suspect => ({
  binding,
  slip: slipOf(value, binding.term, (input) => rivalsOf(input, value, ledger)),
});

/** How far a reading lies from the printed number, as the logarithm of their ratio. */
export const remotenessOf = (value: Value, { term }: Binding): number =>
  Math.abs(Math.log(Math.abs(amountOf(term) / value.printed))) || 0;

/** So far from a reading that it is more likely another quantity than a wrong figure of this one. */
export const isFarOff = (value: Value, binding: Binding): boolean =>
  !inDecibels(value) && remotenessOf(value, binding) > Math.log(MAX_UNEXPLAINED_FACTOR);

/** Each formula's likeliest reading competes: one that a slip explains wins, then the labelled role, then the nearest. */
export function suspectsAmong(value: Value, bindings: readonly Binding[], ledger: Ledger): Suspect[] {
  const firsts = [...groupBy(bindings, ({ relation, rule }) => relation ?? rule).values()]
    .map(([first]) => first)
    .slice(0, MAX_SUSPECTS);
  const suspects = [...new Set([...firsts, ...bindings.slice(0, MAX_SUSPECTS)])].map((binding) =>
    suspectOf(value, binding, ledger),
  );
  const rankOf = ({ binding, slip }: Suspect): number => {
    const tier = slip?.isTelling ? 0 : !firsts.includes(binding) ? 3 : slip ? 1 : 2;
    const distance = tier === 2 ? remotenessOf(value, binding) + Number(binding.role !== value.quantity.role) : 0;
    return 1000 * tier + distance + 2 * binding.cost;
  };
  return suspects.sort((a, b) => rankOf(a) - rankOf(b));
}
