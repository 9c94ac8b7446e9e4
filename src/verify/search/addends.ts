/** Finds the numbers that a total may be made of. */
import { nameLikeness, nameParts } from '../../math/names.js';
import { groupBy, minBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { type Radio, radiosNamed } from '../../rf/channels.js';
import { hasTag, inDecibels, isInFamily, mentions, type Value } from '../ledger/value.js';
import type { Input } from '../relations/relation.js';
import { type Choice, COST } from './binding.js';
import type { Scope } from './scope.js';

export interface Addends extends Omit<Choice, 'term'> {
  values: Value[];
}

/** Beyond this many, some choice of addends would fit by chance. */
const MAX_CHOOSABLE = 6;
const MAX_ADDENDS = 40;
const MAX_FAMILY_SIZE = 1000;
/** A heading such as "1+3" numbers the figures that it adds. */
const NUMBERED_PARTS = /\d(?: ?\+ ?\d)+/;

const isAddable = ({ length }: readonly Value[]): boolean => length > 1 && length <= MAX_ADDENDS;
const byPosition = (values: readonly Value[]): Value[] => [...new Set(values)].sort((a, b) => a.position - b.position);
const certain = (values: Value[]): Addends => ({ values, cost: 0, provenance: 'own' });
const chosen = (values: Value[], cost: number): Addends => ({ values, cost, provenance: 'choice' });

function subsetsOf(values: readonly Value[]): Value[][] {
  if (values.length > MAX_CHOOSABLE) return [];
  const subsets = values.reduce<Value[][]>((all, value) => all.flatMap((subset) => [[...subset, value], subset]), [[]]);
  return subsets.filter(({ length }) => length > 1 && length < values.length);
}

const radiosOf = ({ groups }: Value): Radio[] => radiosNamed(groups[0]?.record.mode ?? '');

/** Of one radio's modes a sum takes only the worst. To leave out a whole radio is an error, unless the exhibit says why. */
const leavesOutRadio = (subset: readonly Value[], all: readonly Value[]): boolean =>
  all.flatMap(radiosOf).some((radio) => !subset.flatMap(radiosOf).includes(radio));

/** The highest of each radio, which is what a sum for simultaneous transmission takes. */
function worstOfEach(values: readonly Value[]): Value[] {
  const byMode = groupBy(values, ({ groups }) => groups[0]?.record.mode);
  return [...byMode.values()].flatMap((each) => minBy(each, (value) => -value.printed) ?? []);
}

/** For a row such as "LTE Band 5 + WLAN 2.4 GHz": the highest figure of each radio that it names. */
function namedIn(combination: string | undefined, values: readonly Value[]): Value[] {
  const radios = combination?.split('+').map(nameParts) ?? [];
  const named = (radios.length > 1 ? radios : []).flatMap((radio) => {
    const likeness = ({ groups: [group] }: Value): number => (group ? nameLikeness(radio, group.name) : 0);
    const best = Math.max(...values.map(likeness));
    return (
      minBy(
        values.filter((value) => best > 0 && likeness(value) === best),
        (value) => -value.printed,
      ) ?? []
    );
  });
  return new Set(named).size === radios.length ? named : [];
}

class AddendFinder {
  private readonly total: Value;
  /** Ratios and SAR values are added as a matter of course; powers and densities only where a label says so. */
  private readonly isRoutine: boolean;

  constructor(
    private readonly roles: readonly Role[],
    private readonly role: Role,
    private readonly scope: Scope,
  ) {
    this.total = scope.target;
    this.isRoutine = role.endsWith('-sum');
  }

  *all(): Generator<Addends> {
    const { total, scope } = this;
    const beside = isInFamily(total)
      ? total.groups.flatMap(({ values }) => values)
      : this.roles.flatMap((role) => scope.beside(role)).filter(({ position }) => position < total.position);
    const inRow = this.ofBestRole(beside.filter((value) => this.isAddend(value)));
    if (this.role === 'power' || this.role === 'gain') yield* this.ofChains(inRow);
    else if (isAddable(inRow) && (this.isRoutine || total.groups.length > 1)) yield* this.alongRow(inRow);
    if (!(inRow.length > 1 && isInFamily(total)) && this.role !== 'gain') yield* this.fromAbove();
  }

  private isAddend(value: Value): boolean {
    const isFigure =
      !value.quantity.aside && !hasTag(value, 'operand', 'quoted') && (value.role !== 'other' || !value.quantity.unit);
    return this.roles.includes(value.role) && value !== this.total && value.isSettled && isFigure;
  }

  private ofBestRole(values: readonly Value[]): Value[] {
    const lead = this.roles.find((each) => values.some(({ role }) => role === each));
    const belongs = ({ role }: Value): boolean =>
      role === lead || (role === 'other' ? lead !== 'density' : this.role === 'sar-sum');
    return byPosition(values.filter(belongs));
  }

  /** The chains of one radio stand before their total, in one unit and of one kind. */
  private *ofChains(inRow: readonly Value[]): Generator<Addends> {
    const { total, role, scope } = this;
    const isChain = (value: Value): boolean =>
      !hasTag(value, 'sum', 'directional', 'target') && (role === 'power' || inDecibels(value));
    const own = inRow.filter((value) => isChain(value) && (value.position < total.position || hasTag(value, 'chain')));
    const remote =
      role === 'gain' && own.length === 0 ? byPosition(scope.sources(role, isChain).map(({ value }) => value)) : [];
    const kindOf = (value: Value): string =>
      `${value.quantity.unit} ${value.powerKind} ${hasTag(value, 'tune-up')} ${hasTag(value, 'chain')}`;
    for (const chains of groupBy(own, kindOf).values()) {
      if (!isAddable(chains)) continue;
      const isNamed = chains.every((chain) => hasTag(chain, 'chain')) || role === 'gain' || total.groups.length > 1;
      yield isNamed && chains[0].powerKind === total.powerKind
        ? certain(chains)
        : chosen(chains, COST.likely / 2 + Number(!isNamed));
    }
    if (isAddable(remote)) yield chosen(remote, COST.likely);
  }

  private *alongRow(inRow: Value[]): Generator<Addends> {
    const { total } = this;
    const numbers = NUMBERED_PARTS.exec(total.quantity.label)?.[0].split('+') ?? [];
    const numbered = numbers.flatMap((digit) => inRow[Number(digit) - 1] ?? []);
    if (numbered.length > 1) yield certain(numbered);
    const totals = this.scope.group.values.filter(({ quantity }) => quantity.role === total.quantity.role);
    const isRowsOnlySum = totals.length === 1 && isInFamily(total);
    yield isRowsOnlySum ? certain(inRow) : chosen(inRow, COST.likely);
    if (isRowsOnlySum && total.groups.length <= 1) return;
    for (const subset of subsetsOf(inRow)) yield chosen(subset, COST.likely + COST.step);
  }

  /** The figures above the total, back to the last total; or else those anywhere in its family, or in the document. */
  private pool(): { addends: Value[]; isOwnSeries: boolean } {
    const { quantity, position, groups } = this.total;
    const family = groups[0]?.family;
    const members = family ? (this.scope.ledger.families.get(family) ?? []) : [];
    const earlier = members.slice(0, MAX_FAMILY_SIZE).filter((value) => value.position < position);
    const series = earlier.filter((value) => value.quantity.series === quantity.series);
    const lastTotal = series.findLastIndex((value) => this.isRoutine && value.quantity.role === this.role);
    const above = series.slice(lastTotal + 1).filter((value) => this.isAddend(value));
    if (above.length > 1) return { addends: above, isOwnSeries: true };
    const inFamily = this.ofBestRole(earlier.filter((value) => this.isAddend(value)));
    if (inFamily.length > 1) return { addends: inFamily, isOwnSeries: false };
    const elsewhere = this.roles.flatMap((role) =>
      role === 'other' ? [] : [...this.scope.beside(role), ...this.scope.elsewhere(role)],
    );
    return { addends: this.ofBestRole(elsewhere.filter((value) => this.isAddend(value))), isOwnSeries: false };
  }

  private *fromAbove(): Generator<Addends> {
    const { addends, isOwnSeries } = this.pool();
    const named = namedIn(this.scope.group.record.mode, addends);
    if (named.length > 1) yield { values: named, cost: COST.likely / 2, provenance: 'only' };
    if (!isAddable(addends)) return;
    const worst = worstOfEach(addends);
    const areAll =
      (isOwnSeries || (addends.length === 2 && this.isRoutine)) && worst.length === addends.length && named.length < 2;
    yield areAll ? { values: addends, cost: 0, provenance: 'only' } : chosen(addends, COST.likely);
    const bySeries = [...groupBy(addends, ({ quantity }) => quantity.series).values()];
    for (const each of [...(bySeries.length > 1 ? [...bySeries, ...bySeries.map(worstOfEach)] : []), worst]) {
      if (each.length > 1) yield chosen(each, COST.likely + COST.step);
    }
    // A sum under a table is of that table's rows.
    const nearest = bySeries.findLast((each) => (each[0]?.position ?? 0) < this.total.position) ?? [];
    const pool = nearest.length > 2 ? worstOfEach(nearest) : worst;
    for (const subset of subsetsOf(pool).filter((each) => this.mayBePartial() || !leavesOutRadio(each, pool)))
      yield chosen(subset, COST.likely + COST.likely / 2);
  }

  /** It names its own combination, stands among the sums of others, or not all radios send at once. */
  private mayBePartial(): boolean {
    const { total, scope } = this;
    const name = `${total.quantity.label} ${isInFamily(total) ? scope.group.record.mode : ''}`;
    const isOtherSum = (other: Value): boolean =>
      other !== total &&
      other.quantity.role === total.quantity.role &&
      Math.abs(other.position - total.position) <= MAX_CHOOSABLE;
    return (
      /[+&]/.test(name) ||
      radiosNamed(name).length > 0 ||
      mentions(scope.ledger, 'not-simultaneous') ||
      scope.group.values.some(isOtherSum) ||
      (isInFamily(total) && total.groups.length === 1 && !hasTag(total, 'sum'))
    );
  }
}

export const addendsOf = ({ role, several = [] }: Input, scope: Scope): Addends[] => [
  ...new AddendFinder(several, role, scope).all(),
];
