/** Finds the inputs of a number: in its own row or stretch first, then ever further away. */
import { nameLikeness } from '../math/names.js';
import { isSame } from '../math/range.js';
import { remembered } from '../model/lists.js';
import type { Role } from '../model/records.js';
import { type Group, hasTag, type Ledger, type Value } from './ledger.js';
import { nearby } from './role-index.js';

/** `wide` also admits what the document merely quotes, and is tried only where `near` fits nothing. */
export type Reach = 'near' | 'wide';

type Filter = (value: Value) => boolean;

/** More choices than this verify nothing, since one of them would fit by chance. */
const MAX_CHOICES = 8;
/** Names at least this alike may mean one radio; a shared frequency counts for more than that. */
const MIN_LIKENESS = 0.1;
const SHARED_FREQUENCY_LIKENESS = 0.2;

function distinctAmounts(values: readonly Value[]): Value[] {
  const kept: Value[] = [];
  for (const value of values) {
    const repeats = (other: Value): boolean =>
      isSame(other.printed, value.printed) && other.quantity.tags.join() === value.quantity.tags.join();
    if (!kept.some(repeats) && kept.push(value) === MAX_CHOICES) break;
  }
  return kept;
}

/** How surely two table rows speak of one radio. */
function likeness(a: Group, b: Group): number {
  if (!a.bandMhz || !b.bandMhz) return nameLikeness(a.name, b.name);
  const sharesChannel = a.bandMhz.low <= b.bandMhz.high + 0.5 && b.bandMhz.low <= a.bandMhz.high + 0.5;
  return sharesChannel ? nameLikeness(a.name, b.name) + SHARED_FREQUENCY_LIKENESS : 0;
}

/** What the document offers one number, at the moment that it is judged. */
export class Scope {
  /** Roles that were asked for and are nowhere. */
  readonly missing = new Set<Role>();
  /** Values that were picked from among several, with nothing to tie them to this channel. */
  readonly guesses = new Set<Value>();
  private readonly found = new Map<string, readonly Value[]>();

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
  beside(role: Role): readonly Value[] {
    return remembered(this.found, `beside ${role}`, () => this.usable(this.near(this.group.byRole, role), role));
  }

  /** The rest of the record: what other tables and sentences say of this channel. */
  inRecord(role: Role): readonly Value[] {
    const others = (): Value[] =>
      this.group.siblings.flatMap((group) => (group === this.group ? [] : this.near(group.byRole, role)));
    return remembered(this.found, `record ${role}`, () => this.usable(others(), role));
  }

  /** Outside the target's own table. */
  elsewhere(role: Role): readonly Value[] {
    return remembered(this.found, `elsewhere ${role}`, () => {
      const { table } = this.group;
      const { inProse, inTables, tables } = this.ledger;
      // In a long table every neighbour is in the same table, so the search starts from its two ends.
      const ends = table ? (tables.get(table) ?? []) : [];
      const rows =
        ends.length > 0
          ? [ends[0], ends.at(-1)].flatMap((end) => nearby(inTables, role, end?.position ?? 0))
          : this.near(inTables, role);
      const isOutside = ({ groups: [group] }: Value): boolean =>
        group !== this.group && (!table || group?.table !== table);
      return this.usable([...new Set([...this.near(inProse, role), ...rows].filter(isOutside))], role);
    });
  }

  /** Rows of other tables that name the same radio, such as a table of gains by band. */
  linked(role: Role): readonly Value[] {
    return remembered(this.found, `linked ${role}`, () => {
      const values = this.elsewhere(role);
      const scores = values.map(({ groups }) =>
        Math.max(...groups.slice(0, MAX_CHOICES).map((other) => (other.table ? likeness(this.group, other) : 0))),
      );
      const top = scores.reduce((highest, score) => Math.max(highest, score), 0);
      return top > MIN_LIKENESS ? values.filter((_, index) => scores[index] === top) : [];
    });
  }

  /** The nearest place that states a role decides. The likeliest value comes first. */
  find(role: Role, accepts: Filter = () => true): Value[] {
    const isStated = (value: Value): boolean =>
      accepts(value) && (!hasTag(value, 'quoted') || this.mayUseQuoted(value));
    const conditions = (this.target.quantity.conditions ?? []).flatMap((id) => this.ledger.byId.get(id) ?? []);
    const bound = conditions.filter((value) => value.role === role && accepts(value));
    const widens = this.reach === 'wide' && !this.group.table;
    if (bound.length > 0 && !widens) return bound;

    const beside = [...bound, ...this.beside(role).filter(isStated)].flatMap((value) => [
      value,
      ...this.spanNeighbours(value),
    ]);
    const inRecord = beside.length === 0 || widens ? this.inRecord(role).filter(isStated) : [];
    const local = this.group.table ? [...beside, ...inRecord] : distinctAmounts([...beside, ...inRecord]);
    // However wide the search, a row keeps its own inputs, and a channel its own power.
    const keepsOwn =
      beside.length > 0 && (this.group.table !== undefined || (role === 'power' && this.group.isChannel));
    if (local.length > 0 && (this.reach === 'near' || keepsOwn)) return local;

    const linked = this.linked(role).filter(isStated);
    if (linked.length > 0 && this.reach === 'near') return distinctAmounts(linked);
    // What another channel states is no substitute for a channel's own input.
    const isForeign = ({ groups: [group] }: Value): boolean =>
      beside.length > 0 && this.group.isChannel && group?.isChannel === true && !group.table;
    const others = this.elsewhere(role).filter(
      (value) => isStated(value) && !hasTag(value, 'operand') && !isForeign(value),
    );
    const far = distinctAmounts([...linked, ...others]);
    const choices = new Set(far.filter((value) => !hasTag(value, 'high')).map(({ printed }) => printed.toPrecision(3)));
    if (choices.size > 1 || local.length > 0) for (const value of far) this.guesses.add(value);
    if (local.length + far.length === 0) this.missing.add(role);
    return [...local, ...far];
  }

  /** A threshold is often worked out at the rule's own edges; a result only at a band that the document names. */
  private mayUseQuoted(value: Value): boolean {
    const namesBand = value.quantity.unit === 'GHz' && !hasTag(value, 'low', 'high') && value.reading.step < 1;
    return this.reach === 'wide' && (namesBand || ['power-threshold', 'density-limit'].includes(this.target.role));
  }

  /** Where it is a guess which rows a cell spans, the cell above or below may be the one meant. */
  private spanNeighbours(value: Value): Value[] {
    if (!hasTag(value, 'spread')) return [];
    const column = nearby(this.ledger.inTables, value.role, value.position).filter(
      ({ quantity }) => quantity.series === value.quantity.series,
    );
    const isAtEdge = [value.groups[0], value.groups.at(-1)].includes(this.group);
    const neighbours = [-1, 1].flatMap((offset) => column[column.indexOf(value) + offset] ?? []);
    return isAtEdge ? neighbours.filter(({ isSettled }) => isSettled) : [];
  }

  private near(byRole: Group['byRole'], role: Role): readonly Value[] {
    return nearby(byRole, role, this.target.position);
  }

  /** What precedes the target, from the closest back; then what follows it. */
  private usable(values: readonly Value[], role: Role): Value[] {
    const { target } = this;
    const remoteness = ({ position }: Value): number =>
      position < target.position ? target.position - position : position;
    const settled = values.filter((value) => value.role === role && value.isSettled && value !== target);
    return settled.sort((a, b) => remoteness(a) - remoteness(b));
  }
}
