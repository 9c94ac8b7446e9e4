import { groupBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { sum as addUp } from '../../rf/mimo.js';
import { hasTag, isInTable, type Value } from '../ledger.js';
import { nameOf } from '../names.js';
import type { Certainty, Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { formula, printed, type Term } from '../term.js';
import { showPrinted } from '../working.js';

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

export function sumOf(addends: readonly Value[], unit: string | undefined): Term {
  // A bare number under a total in per cent is in per cent too.
  const scales = addends.map(({ quantity }) =>
    unit === '%' && !quantity.unit && quantity.role === 'other' ? 0.01 : 1,
  );
  const compute = (...amounts: number[]): number =>
    addUp(...amounts.map((amount, index) => amount * (scales[index] ?? 1)));
  const omissions = addends.map((addend, omitted) => [
    `the ${nameOf(addend)} of ${showPrinted(addend.quantity)} was left out`,
    (...amounts: number[]) => compute(...amounts.with(omitted, 0)),
  ]);
  return formula({
    inputs: addends.map((addend) => [
      printed(addend),
      addend.quantity.unit?.startsWith('dB') ? 'mW' : addend.quantity.unit,
    ]),
    compute,
    show: (...inputs) => inputs.join(' + '),
    unit,
    slips: Object.fromEntries(omissions),
  });
}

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

function* addendsOf(target: Value, scope: Scope, role: readonly Role[]): Generator<[Value[], Certainty, string]> {
  const isAddend = (value: Value): boolean =>
    role.includes(value.role) && value !== target && value.isSettled && !hasTag(value, 'operand');
  const ofBestRole = (values: readonly Value[]): Value[] => {
    const lead = role.find((each) => values.some((value) => value.role === each));
    return byPosition(
      values.filter(
        (value) =>
          value.role === lead ||
          (target.role === 'sar-sum' && value.role !== 'other') ||
          (value.role === 'other' && lead !== 'density'),
      ),
    );
  };
  const [table] = target.quantity.series?.split('.') ?? [];
  const inRows = ofBestRole(
    (isInTable(target)
      ? target.groups.flatMap(({ values }) => values)
      : role.flatMap((each) => scope.beside(each)).filter(({ position }) => position < target.position)
    ).filter(isAddend),
  );
  const isSummed = target.role === 'ratio-sum' || target.role === 'sar-sum';
  if (inRows.length > 1 && inRows.length <= MAX_ADDENDS && (isSummed || target.groups.length > 1)) {
    // A header such as "1+3" numbers the columns that it adds.
    const numbered = /\d(?: ?\+ ?\d)+/
      .exec(target.quantity.label)?.[0]
      .split('+')
      .flatMap((digit) => inRows[Number(digit) - 1] ?? []);
    if (numbered && numbered.length > 1) yield [numbered, 'labelled', 'numbered'];
    const isOnlySum = scope.group.values.filter(({ quantity }) => quantity.role === target.quantity.role).length === 1;
    yield [inRows, isOnlySum && isInTable(target) ? 'labelled' : 'likely', 'row'];
    if (!isOnlySum || !isInTable(target) || target.groups.length > 1)
      for (const subset of subsetsOf(inRows)) yield [subset, 'likely', 'part of row'];
  }
  if ((inRows.length > 1 && isInTable(target)) || target.quantity.role !== target.role) return;
  const inTable = table
    ? (scope.ledger.tables.get(table) ?? [])
        .slice(0, MAX_TABLE_CELLS)
        .filter(({ position }) => position < target.position)
    : [];
  const sameColumn = inTable.filter((value) => value.quantity.series === target.quantity.series);
  const lastSum = sameColumn.findLastIndex((value) => value.quantity.role === target.quantity.role && isSummed);
  const above = sameColumn.slice(lastSum + 1).filter(isAddend);
  const column = above.length > 1 ? above : ofBestRole(inTable.filter(isAddend));
  const pool =
    column.length > 1
      ? column
      : ofBestRole(role.filter((each) => each !== 'other').flatMap((each) => scope.elsewhere(each)));
  if (pool.length < 2 || pool.length > MAX_ADDENDS) return;
  yield [
    pool,
    (pool === above || (pool.length === 2 && isSummed)) && worstOfEach(pool).length === pool.length
      ? 'labelled'
      : 'possible',
    'column',
  ];
  const columns = [...groupBy(pool, ({ quantity }) => quantity.series).values()];
  for (const column of columns.length > 1 ? columns : [])
    if (worstOfEach(column).length > 1) yield [worstOfEach(column), 'possible', 'worst of each'];
  if (worstOfEach(pool).length > 1) yield [worstOfEach(pool), 'possible', 'worst of each'];
  if (target.reading.significantDigits > 2)
    for (const subset of subsetsOf(worstOfEach(pool))) yield [subset, 'possible', 'part of column'];
}

export const sum: Rule = {
  id: 'sum',
  title: 'Sums for simultaneous transmission',
  description:
    'A total must be the sum of the ratios, SAR values or powers beside or above it. Ratios may add up to 1, and SAR to 1.6 W/kg (1-g) or 4.0 W/kg (10-g).',
  citation: 'KDB 447498 D01 v06, 4.3.2 and 7.2; 47 CFR 1.1307(b)(3)(ii)(B)',
  caveat: 'The 10-g figure, and sums that mix SAR with power density, were not checked against their source.',
  roles: ['ratio-sum', 'sar-sum', 'power', 'density'],
  *propose(target, scope): Generator<Proposal> {
    if ((target.role === 'power' || target.role === 'density') && !hasTag(target, 'sum')) return;
    const unit = target.role === 'power' ? 'mW' : target.quantity.unit;
    for (const [addends, certainty, branch] of addendsOf(target, scope, ADDEND_ROLES[target.role] ?? [])) {
      yield {
        term: sumOf(addends, unit),
        certainty: target.quantity.role === target.role ? certainty : 'possible',
        branch,
      };
    }
  },
};
