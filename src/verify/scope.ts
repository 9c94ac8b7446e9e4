/** Finds the inputs of a number: in its own row or stretch first, then ever further away. */
import { nameLikeness } from '../math/names.js';
import { isSame } from '../math/range.js';
import type { Role } from '../model/records.js';
import { type Group, hasTag, type Ledger, type Value } from './ledger.js';

/** `wide` also admits what the document merely quotes, and is tried only where `near` fits nothing. */
export type Reach = 'near' | 'wide';

type Filter = (value: Value) => boolean;

/** More choices than this verify nothing, since one of them would fit by chance. */
const MAX_CHOICES = 8;
/** How far a search looks on each side in a very long document. It keeps the time linear. */
const MAX_NEIGHBOURS = 150;

const byRoleCache = new WeakMap<Ledger, Map<Role, Value[]>>();

/** The values that may have a role, in reading order. */
function candidatesFor(ledger: Ledger, role: Role): Value[] {
  const byRole = byRoleCache.get(ledger) ?? new Map<Role, Value[]>();
  byRoleCache.set(ledger, byRole);
  const mayHaveRole = ({ quantity }: Value): boolean => quantity.role === role || !!quantity.otherRoles?.includes(role);
  const values = byRole.get(role) ?? ledger.values.filter((value) => mayHaveRole(value) && !hasTag(value, 'tabulated'));
  byRole.set(role, values);
  return values;
}

/** The stretch of a list in reading order that lies round a position. */
function around(values: readonly Value[], position: number): readonly Value[] {
  if (values.length <= 2 * MAX_NEIGHBOURS) return values;
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = (values[middle]?.position ?? 0) < position ? [middle + 1, high] : [low, middle];
  }
  return values.slice(Math.max(0, low - MAX_NEIGHBOURS), low + MAX_NEIGHBOURS);
}

function distinctAmounts(values: readonly Value[]): Value[] {
  const kept: Value[] = [];
  for (const value of values) {
    if (
      kept.length < MAX_CHOICES &&
      !kept.some(
        (other) => isSame(other.printed, value.printed) && other.quantity.tags.join() === value.quantity.tags.join(),
      )
    )
      kept.push(value);
  }
  return kept;
}

const frequenciesOf = (group: Group): Value[] => around(group.values, 0).filter(({ role }) => role === 'frequency');

function mayShareChannel(a: Group, b: Group): boolean {
  const [ours, theirs] = [frequenciesOf(a), frequenciesOf(b)];
  if (ours.length === 0 || theirs.length === 0) return true;
  const lowest = (values: Value[]): number => Math.min(...values.map(({ printed }) => printed));
  const highest = (values: Value[]): number => Math.max(...values.map(({ printed }) => printed));
  return lowest(ours) <= highest(theirs) + 0.5 && lowest(theirs) <= highest(ours) + 0.5;
}

export class Scope {
  /** Roles that were asked for and are nowhere. */
  readonly missing = new Set<Role>();
  /** Values that were picked from among several, with nothing to tie them to this channel. */
  readonly guesses = new Set<Value>();

  constructor(
    readonly ledger: Ledger,
    readonly target: Value,
    readonly group: Group,
    readonly reach: Reach,
  ) {}

  mentions(...topics: string[]): boolean {
    return topics.some((topic) => this.ledger.topics.has(topic));
  }

  /** The target's own row or stretch of prose, the target aside. */
  beside(role: Role): Value[] {
    return this.nearestFirst(
      around(this.group.values, this.target.position).filter((value) => this.isUsable(value, role)),
    );
  }

  /** The rest of the record: what other tables and sentences say of this channel. */
  inRecord(role: Role): Value[] {
    const others = this.group.siblings
      .filter((group) => group !== this.group)
      .flatMap(({ values }) => around(values, this.target.position));
    return this.nearestFirst(others.filter((value) => this.isUsable(value, role)));
  }

  /** Outside the target's own table. */
  elsewhere(role: Role): Value[] {
    const { table } = this.group;
    const isOutside = ({ groups }: Value): boolean =>
      !groups.includes(this.group) && (!table || groups[0]?.table !== table);
    const values = around(candidatesFor(this.ledger, role), this.target.position);
    return this.nearestFirst(values.filter((value) => this.isUsable(value, role) && isOutside(value)));
  }

  /** Rows of other tables that name the same radio, such as a table of gains by band. */
  linked(role: Role): Value[] {
    const likeness = ({ groups }: Value): number =>
      Math.max(
        ...groups
          .slice(0, MAX_CHOICES)
          .map((other) => (other.table && mayShareChannel(this.group, other) ? this.likenessTo(other) : 0)),
      );
    const scored = this.elsewhere(role).map((value) => ({ value, score: likeness(value) }));
    const top = Math.max(...scored.map(({ score }) => score));
    return top > 0.1 ? scored.filter(({ score }) => score === top).map(({ value }) => value) : [];
  }

  /** The nearest place that states a role decides. The likeliest value comes first. */
  find(role: Role, accepts: Filter = () => true): Value[] {
    const isStated = (value: Value): boolean =>
      accepts(value) && (!hasTag(value, 'quoted') || (this.reach === 'wide' && this.mayUseQuoted(value)));
    const conditions = (this.target.quantity.conditions ?? []).flatMap((id) => this.ledger.byId.get(id) ?? []);
    const bound = conditions.filter((value) => value.role === role && accepts(value));
    const widens = this.reach === 'wide' && !this.group.table;
    if (bound.length > 0 && !widens) return bound;

    let local = [...bound, ...this.beside(role).filter(isStated)];
    if (local.length === 0 || widens) local = [...local, ...this.inRecord(role).filter(isStated)];
    if (!this.group.table) local = distinctAmounts(local);
    const isOwn = local.length > 0 && (this.group.table || role === 'power') && (!widens || this.group.isChannel);
    if (
      local.length > 0 &&
      (this.reach === 'near' || (isOwn && local.some(({ groups }) => groups.includes(this.group))))
    )
      return local;

    const linked = this.linked(role).filter(isStated);
    if (linked.length > 0 && this.reach === 'near') return distinctAmounts(linked);
    const far = distinctAmounts([
      ...linked,
      ...this.elsewhere(role).filter((value) => isStated(value) && !hasTag(value, 'operand')),
    ]);
    const choices = new Set(far.filter((value) => !hasTag(value, 'high')).map(({ printed }) => printed.toPrecision(3)));
    if (choices.size > 1 || local.length > 0) for (const value of far) this.guesses.add(value);
    if (local.length + far.length === 0) this.missing.add(role);
    return [...local, ...far];
  }

  /** A threshold is often worked out at the rule's own edges; a result only at a band that the document names. */
  private mayUseQuoted(value: Value): boolean {
    return (
      ['power-threshold', 'density-limit'].includes(this.target.role) ||
      (value.quantity.unit === 'GHz' && !hasTag(value, 'low', 'high') && value.reading.step < 1)
    );
  }

  private likenessTo(other: Group): number {
    const sharesFrequency = frequenciesOf(this.group).length > 0 && frequenciesOf(other).length > 0;
    return nameLikeness(this.group.name, other.name) + (sharesFrequency ? 0.2 : 0);
  }

  private isUsable(value: Value, role: Role): boolean {
    return value.role === role && value.isSettled && value !== this.target;
  }

  /** What precedes the target, from the closest back; then what follows it. */
  private nearestFirst(values: Value[]): Value[] {
    const remoteness = ({ position }: Value): number =>
      position < this.target.position ? this.target.position - position : position;
    return values.sort((a, b) => remoteness(a) - remoteness(b));
  }
}
