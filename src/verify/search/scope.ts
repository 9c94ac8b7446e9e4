/** Finds the numbers that may be an input: in the target's own row or paragraph first, then ever further away. */
import { nameLikeness } from '../../math/names.js';
import { isSame, overlaps } from '../../math/range.js';
import { pairsOf, remembered } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { nearby, type RoleIndex } from '../ledger/role-index.js';
import { isLimit, isUnlabelled, rolesOf } from '../ledger/roles.js';
import { type Group, hasTag, isInFamily, type Ledger, type Value } from '../ledger/value.js';
import { printed, upstreamOf } from '../terms/term.js';
import { byCost, type Choice, COST, type Provenance } from './binding.js';

type Filter = (value: Value) => boolean;

export interface Source extends Choice {
  value: Value;
}

/** More choices than this verify nothing, since one of them would fit by chance. */
const MAX_CHOICES = 8;
/** Names at least this alike may mean one radio; a shared frequency counts for more than that. */
const MIN_LIKENESS = 0.1;
const SHARED_FREQUENCY_LIKENESS = 0.2;
const ELSEWHERE_COST = 0.1;
const UNLABELLED_COST = 1.2;

function distinctAmounts(values: readonly Value[]): Value[] {
  const kept: Value[] = [];
  for (const value of values) {
    const repeats = (other: Value): boolean =>
      isSame(other.printed, value.printed) && other.quantity.tags.join() === value.quantity.tags.join();
    if (!kept.some(repeats) && kept.push(value) === MAX_CHOICES) break;
  }
  return kept;
}

/** Several printings of one amount, the two ends of a band, or the steps of one calculation leave nothing to choose. */
function areAlternatives(values: readonly Value[]): boolean {
  const roots = values.filter(
    (value) =>
      !hasTag(value, 'high') &&
      !upstreamOf(value)
        .slice(1)
        .some((each) => values.includes(each)),
  );
  return roots.some(({ range }) => !overlaps(range, (roots[0] as Value).range));
}

/** Two figures in a row, of one unit, are the columns of a table that was read as text. */
const standSideBySide = (values: readonly Value[]): boolean =>
  pairsOf(values).some(
    ([a, b]) =>
      Math.abs(a.position - b.position) === 1 &&
      a.quantity.unit === b.quantity.unit &&
      a.quantity.label === b.quantity.label &&
      a.printed !== b.printed &&
      !hasTag(a, 'low', 'high', 'operand'),
  );

/** How surely two rows speak of one radio. */
function likeness(a: Group, b: Group): number {
  if (!a.bandMhz || !b.bandMhz) return nameLikeness(a.name, b.name);
  const sharesChannel = a.bandMhz.low <= b.bandMhz.high + 0.5 && b.bandMhz.low <= a.bandMhz.high + 0.5;
  return sharesChannel ? nameLikeness(a.name, b.name) + SHARED_FREQUENCY_LIKENESS : 0;
}

/** What the document offers one number, at the moment that it is judged. */
export class Scope {
  /** Inputs that a likely reading needs, and that are nowhere. */
  readonly missing = new Set<Role>();
  private readonly found = new Map<string, readonly Value[]>();
  private readonly choices = new Map<unknown, readonly Choice[]>();

  constructor(
    readonly ledger: Ledger,
    readonly target: Value,
    readonly group: Group,
    /** Readings that cost this much or more are not made. */
    readonly budget: number,
  ) {}

  /** The choices for an input, worked out once. */
  remember<Each extends Choice>(key: unknown, make: () => Each[]): readonly Each[] {
    const affordable = (): Each[] =>
      make()
        .filter(({ cost }) => cost < this.budget)
        .sort(byCost);
    return remembered(this.choices, key, affordable) as readonly Each[];
  }

  /** The target's own row or paragraph, the target aside. */
  beside(role: Role): readonly Value[] {
    return remembered(this.found, role, () => this.usable(this.near(this.group.byRole, role), role));
  }

  /** What other rows and sentences say of this channel. */
  inRecord(role: Role): readonly Value[] {
    if (this.group.siblings.length === 1) return [];
    const others = (): Value[] =>
      this.group.siblings.flatMap((group) => (group === this.group ? [] : this.near(group.byRole, role)));
    return remembered(this.found, `record ${role}`, () => this.usable(others(), role));
  }

  /** Outside the target's own family. */
  elsewhere(role: Role): readonly Value[] {
    return remembered(this.found, `elsewhere ${role}`, () => this.usable(this.outside(role), role));
  }

  /** Every number that may stand for a role, each with its provenance and its cost. */
  sources(role: Role, accepts: Filter = () => true): Source[] {
    const found: Source[] = [];
    const offer = (values: readonly Value[], provenance: Provenance, cost: number): void => {
      for (const value of cost < this.budget ? values : []) {
        if (found.some((each) => each.value === value)) continue;
        found.push({ value, term: printed(value, role), provenance, cost: cost + found.length * COST.step });
      }
    };
    const isStated = (value: Value): boolean => accepts(value) && !hasTag(value, 'quoted');
    const isRow = this.group.family !== undefined;
    const conditions = (this.target.quantity.conditions ?? []).flatMap((id) => this.ledger.byId.get(id) ?? []);
    offer(
      conditions.filter((value) => value.role === role && accepts(value)),
      'own',
      0,
    );
    if (found.length > 0 && isRow) return found;

    const beside = this.beside(role).filter(isStated);
    offer(
      isRow ? beside : distinctAmounts(beside),
      !isRow && standSideBySide(beside) ? 'choice' : 'own',
      found.length > 0 ? COST.possible : 0,
    );
    offer(
      beside.flatMap((value) => this.spanNeighbours(value)),
      'choice',
      COST.likely / 2,
    );
    // However wide the search, a row keeps its own inputs, and a channel its own power.
    const keepsOwn = beside.length > 0 && (isRow || (role === 'power' && this.group.isChannel));
    const hasNamed = isRow ? !beside.every(isUnlabelled) : found.length > 0;
    if (!isRow || !hasNamed)
      offer(
        distinctAmounts(this.inRecord(role).filter(isStated)),
        'own',
        hasNamed ? COST.possible : found.length > 0 ? COST.likely / 2 : 0,
      );
    if (!keepsOwn && (found.length === 0 || this.budget > COST.possible))
      this.offerRemote(role, isStated, found.length > 0, offer);
    if (this.budget <= UNLABELLED_COST) return found;

    const mayHaveRole = (value: Value): boolean =>
      value.role !== role &&
      value !== this.target &&
      !value.derivation &&
      isStated(value) &&
      (isUnlabelled(value) || hasTag(value, 'scrambled') || role === 'measuring-distance');
    offer(distinctAmounts(this.near(this.group.byRole, role).filter(mayHaveRole)), 'own', UNLABELLED_COST);
    if (keepsOwn) return found;
    offer(
      distinctAmounts(this.outside(role).filter((value) => mayHaveRole(value) && !!value.quantity.unit)),
      'choice',
      UNLABELLED_COST + COST.likely,
    );
    offer(
      distinctAmounts(this.elsewhere(role).filter((value) => accepts(value) && this.mayUseQuoted(value))),
      'choice',
      COST.possible,
    );
    return found;
  }

  private offerRemote(
    role: Role,
    isStated: Filter,
    hasLocal: boolean,
    offer: (values: readonly Value[], provenance: Provenance, cost: number) => void,
  ): void {
    const stated = this.elsewhere(role).filter((value) => isStated(value) && !hasTag(value, 'operand'));
    const linked = distinctAmounts(this.ofSameRadio(stated));
    // A shared frequency alone doesn't tell one radio from another.
    const isOfOtherName = linked.some(
      ({ groups: [group] }) => group && nameLikeness(group.name, this.group.name) === 0,
    );
    offer(
      linked,
      hasLocal || isOfOtherName || areAlternatives(linked) ? 'choice' : 'only',
      hasLocal ? COST.possible : ELSEWHERE_COST,
    );
    // What another channel states is no substitute for a channel's own input.
    const isForeign = ({ groups: [group] }: Value): boolean =>
      this.beside(role).some(isStated) && this.group.isChannel && group?.isChannel === true && !group.family;
    const far = distinctAmounts(stated.filter((value) => !isForeign(value)));
    if (hasLocal || linked.length > 0) return offer(far, 'choice', COST.possible + ELSEWHERE_COST);
    if (!areAlternatives(far)) return offer(far, 'only', ELSEWHERE_COST);
    offer(
      far.filter((value) => !this.group.family || !isInFamily(value)),
      'choice',
      COST.likely,
    );
    offer(far, 'choice', COST.possible);
  }

  /** Rows of other families that name the same radio, such as a list of gains by band. */
  private ofSameRadio(values: readonly Value[]): Value[] {
    const scores = values.map(({ groups }) =>
      Math.max(...groups.slice(0, MAX_CHOICES).map((other) => (other.family ? likeness(this.group, other) : 0))),
    );
    const top = scores.reduce((highest, score) => Math.max(highest, score), 0);
    return top > MIN_LIKENESS ? values.filter((_, index) => scores[index] === top) : [];
  }

  /** A limit is often worked out at the rule's own edges; a result only at a band that the document names. */
  private mayUseQuoted(value: Value): boolean {
    const namesBand = value.quantity.unit === 'GHz' && !hasTag(value, 'low', 'high') && value.reading.step < 1;
    return hasTag(value, 'quoted') && (namesBand || value.role === 'distance' || rolesOf(this.target).some(isLimit));
  }

  /** Where it is a guess which rows a number covers, the one above or below may be meant. */
  private spanNeighbours(value: Value): Value[] {
    if (!hasTag(value, 'spread') || ![value.groups[0], value.groups.at(-1)].includes(this.group)) return [];
    const series = nearby(this.ledger.inFamilies, value.role, value.position).filter(
      ({ quantity }) => quantity.series === value.quantity.series,
    );
    return [-1, 1]
      .flatMap((offset) => series[series.indexOf(value) + offset] ?? [])
      .filter(({ isSettled }) => isSettled);
  }

  private outside(role: Role): readonly Value[] {
    return remembered(this.found, `outside ${role}`, () => {
      const { family } = this.group;
      const { inProse, inFamilies, families } = this.ledger;
      // In a long family every neighbour is of that family, so the search starts from its two ends.
      const members = family ? (families.get(family) ?? []) : [];
      const rows =
        members.length > 0
          ? [members[0], members.at(-1)].flatMap((end) => nearby(inFamilies, role, end?.position ?? 0))
          : this.near(inFamilies, role);
      const isOutside = ({ groups: [group] }: Value): boolean =>
        group !== this.group && (!family || group?.family !== family);
      return [...new Set([...this.near(inProse, role), ...rows].filter(isOutside))];
    });
  }

  private near(byRole: RoleIndex, role: Role): readonly Value[] {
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
