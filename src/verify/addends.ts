import { nameLikeness, nameParts } from '../math/names.js';
import { groupBy, minBy } from '../model/lists.js';
import type { Role } from '../model/records.js';
import { hasTag, isInTable, type Value } from './ledger.js';
import type { Certainty } from './rule.js';
import type { Scope } from './scope.js';

const ADDEND_ROLES: Partial<Record<Role, Role[]>> = {
  'ratio-sum': ['ratio', 'other', 'density', 'exclusion-value'],
  'sar-sum': ['sar', 'estimated-sar', 'other'],
  power: ['power'],
  density: ['density'],
};
/** Beyond this many, some choice of addends would fit by chance. */
const MAX_CHOOSABLE = 6;
const MAX_ADDENDS = 40;
const MAX_TABLE_CELLS = 1000;
/** A header such as "1+3" numbers the columns that it adds. */
const COLUMN_NUMBERS = /\d(?: ?\+ ?\d)+/;

const isAddable = ({ length }: readonly Value[]): boolean => length > 1 && length <= MAX_ADDENDS;

function subsetsOf(values: readonly Value[]): Value[][] {
  if (values.length > MAX_CHOOSABLE) return [];
  const subsets = values.reduce<Value[][]>((all, value) => all.flatMap((subset) => [[...subset, value], subset]), [[]]);
  return subsets.filter(({ length }) => length > 1 && length < values.length);
}

const byPosition = (values: readonly Value[]): Value[] => [...new Set(values)].sort((a, b) => a.position - b.position);

/** The highest of each radio, which is what a sum for simultaneous transmission takes. */
function worstOfEach(values: readonly Value[]): Value[] {
  const worst = new Map<string | undefined, Value>();
  for (const value of values) {
    const mode = value.groups[0]?.record.mode;
    if (value.printed > (worst.get(mode)?.printed ?? -1)) worst.set(mode, value);
  }
  return [...worst.values()];
}

/** For a row such as "LTE Band 5 + WLAN 2.4 GHz": the highest figure of each radio that it names. */
function namedIn(combination: string | undefined, values: readonly Value[]): Value[] {
  const radios = combination?.split('+').map(nameParts) ?? [];
  const chosen = (radios.length > 1 ? radios : []).flatMap((radio) => {
    const likeness = ({ groups: [group] }: Value): number => (group ? nameLikeness(radio, group.name) : 0);
    const best = Math.max(...values.map(likeness));
    return (
      minBy(
        values.filter((value) => best > 0 && likeness(value) === best),
        ({ printed }) => -printed,
      ) ?? []
    );
  });
  return new Set(chosen).size === radios.length ? chosen : [];
}

type Reading = [addends: Value[], certainty: Certainty, branch: string];

/** Finds the numbers that one total may be the sum of. */
export class Addends {
  private readonly roles: readonly Role[];
  /** Ratios and SAR values are added as a matter of course; powers and densities only where a label says so. */
  private readonly isRoutine: boolean;

  constructor(
    private readonly total: Value,
    private readonly scope: Scope,
  ) {
    this.roles = ADDEND_ROLES[total.role] ?? [];
    this.isRoutine = total.role === 'ratio-sum' || total.role === 'sar-sum';
  }

  *readings(): Generator<Reading> {
    const { total } = this;
    const beside = isInTable(total)
      ? total.groups.flatMap(({ values }) => values)
      : this.roles.flatMap((role) => this.scope.beside(role)).filter(({ position }) => position < total.position);
    const inRow = this.ofBestRole(beside.filter((value) => this.isAddend(value)));
    if (isAddable(inRow) && (this.isRoutine || total.groups.length > 1)) yield* this.alongRow(inRow);
    const isRowTotal = inRow.length > 1 && isInTable(total);
    if (!isRowTotal && total.quantity.role === total.role) yield* this.downColumn();
  }

  private isAddend(value: Value): boolean {
    return this.roles.includes(value.role) && value !== this.total && value.isSettled && !hasTag(value, 'operand');
  }

  private ofBestRole(values: readonly Value[]): Value[] {
    const lead = this.roles.find((each) => values.some(({ role }) => role === each));
    const belongs = ({ role }: Value): boolean =>
      role === lead || (role === 'other' ? lead !== 'density' : this.total.role === 'sar-sum');
    return byPosition(values.filter(belongs));
  }

  private *alongRow(inRow: Value[]): Generator<Reading> {
    const { total } = this;
    const numbers = COLUMN_NUMBERS.exec(total.quantity.label)?.[0].split('+') ?? [];
    const numbered = numbers.flatMap((digit) => inRow[Number(digit) - 1] ?? []);
    if (numbered.length > 1) yield [numbered, 'labelled', 'numbered'];
    const totals = this.scope.group.values.filter(({ quantity }) => quantity.role === total.quantity.role);
    const isRowsOnlySum = totals.length === 1 && isInTable(total);
    yield [inRow, isRowsOnlySum ? 'labelled' : 'likely', 'row'];
    if (isRowsOnlySum && total.groups.length <= 1) return;
    for (const subset of subsetsOf(inRow)) yield [subset, 'likely', 'part of row'];
  }

  /** The cells above the total, back to the last total; or else those anywhere in its table, or in the document. */
  private pool(): { addends: Value[]; isOwnColumn: boolean } {
    const { quantity, position } = this.total;
    const [table = ''] = quantity.series?.split('.') ?? [];
    const cells = (this.scope.ledger.tables.get(table) ?? []).slice(0, MAX_TABLE_CELLS);
    const earlier = cells.filter((value) => value.position < position);
    const column = earlier.filter((value) => value.quantity.series === quantity.series);
    const lastTotal = column.findLastIndex((value) => this.isRoutine && value.quantity.role === quantity.role);
    const above = column.slice(lastTotal + 1).filter((value) => this.isAddend(value));
    if (above.length > 1) return { addends: above, isOwnColumn: true };
    const inTable = this.ofBestRole(earlier.filter((value) => this.isAddend(value)));
    if (inTable.length > 1) return { addends: inTable, isOwnColumn: false };
    const elsewhere = this.roles.flatMap((role) => (role === 'other' ? [] : this.scope.elsewhere(role)));
    return { addends: this.ofBestRole(elsewhere), isOwnColumn: false };
  }

  private *downColumn(): Generator<Reading> {
    const { addends, isOwnColumn } = this.pool();
    const named = namedIn(this.scope.group.record.mode, addends);
    if (named.length > 1) yield [named, 'likely', 'named'];
    if (!isAddable(addends)) return;
    const worst = worstOfEach(addends);
    const isPlain = (isOwnColumn || (addends.length === 2 && this.isRoutine)) && worst.length === addends.length;
    yield [addends, isPlain ? 'labelled' : 'possible', 'column'];
    const columns = [...groupBy(addends, ({ quantity }) => quantity.series).values()];
    for (const each of [...(columns.length > 1 ? columns.map(worstOfEach) : []), worst]) {
      if (each.length > 1) yield [each, 'possible', 'worst of each'];
    }
    if (this.total.reading.significantDigits <= 2) return;
    for (const subset of subsetsOf(worst)) yield [subset, 'possible', 'part of column'];
  }
}
