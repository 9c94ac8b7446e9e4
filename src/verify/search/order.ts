/** The order of judgement: a number is judged after everything that it can follow from. */
import { operandIds } from '../../math/expression.js';
import { dimensionOf } from '../../math/units.js';
import { groupBy } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import { nearby } from '../ledger/role-index.js';
import { rolesOf } from '../ledger/roles.js';
import { hasTag, inDecibels, isInFamily, type Ledger, type Value } from '../ledger/value.js';

const STAGES: readonly (readonly Role[])[] = [
  ['time'],
  [
    'frequency',
    'distance',
    'measuring-distance',
    'tolerance',
    'loss',
    'duty-cycle',
    'factor',
    'field-strength',
    'other',
    'count',
    'diameter',
  ],
  ['array-gain', 'area'],
  ['gain'],
  ['power'],
  [
    'exclusion-limit',
    'density-limit',
    'field-limit',
    'sar-limit',
    'ratio-limit',
    'erp-20cm',
    'pth-exponent',
    'wavelength',
    'near-field-distance',
  ],
  ['efficiency', 'near-field-extent', 'far-field-distance'],
  ['safe-distance'],
  ['exclusion-value', 'power-threshold', 'density', 'estimated-sar', 'sar'],
  ['max-gain', 'ratio', 'margin'],
  ['ratio-sum', 'sar-sum'],
  ['splsr'],
];

const stageOfRole = (role: Role): number => STAGES.findIndex((roles) => roles.includes(role));

/** A summary may give the mW or the numeric gain before the decibels that it comes from. */
function precedesItsSource(value: Value, firstDecibels: ReadonlyMap<Role, Value>): boolean {
  if (inDecibels(value) || value.quantity.equation || !['power', 'gain'].includes(value.role)) return false;
  if (value.quantity.equals) return true;
  const kin = value.groups.slice(0, 1).flatMap(({ byRole }) => nearby(byRole, value.role, value.position));
  if (value.role === 'gain') return !isInFamily(value) || kin.some(inDecibels);
  if (isInFamily(value)) return kin.length === 1;
  const source = kin.find(inDecibels) ?? firstDecibels.get(value.role);
  if (!source || source.position < value.position) return false;
  return (
    isInFamily(source) ||
    kin.some(
      (other) => !inDecibels(other) && other.position > source.position && other.quantity.unit === value.quantity.unit,
    )
  );
}

/** A bare operand waits for its equation's turn, since it may repeat anything that the result may follow from. */
function judgedWith(value: Value, { resultOf }: Ledger): Value {
  const isBareOperand = value.role === 'other' && !value.quantity.equation && hasTag(value, 'operand');
  return (isBareOperand && resultOf.get(value)) || value;
}

/** A number whose role is open waits for all that it could follow from. */
function stageOfOpenRole(value: Value): number | undefined {
  const { role, otherRoles = [], unit, equation, equals } = value.quantity;
  if (otherRoles.includes('max-gain')) return stageOfRole('max-gain');
  if ((role === 'field-strength' && unit === 'V/m') || otherRoles.includes('safe-distance'))
    return stageOfRole('safe-distance');
  if (role !== 'other' || hasTag(value, 'operand')) return undefined;
  if (equation ?? equals) return STAGES.length;
  return dimensionOf(unit) !== 'decibel' && rolesOf(value).length > 1 ? stageOfRole('ratio') : undefined;
}

function stageOf(value: Value, ledger: Ledger, firstDecibels: ReadonlyMap<Role, Value>): number {
  const { role, equation, equals } = value.quantity;
  const stage = stageOfRole(role);
  if (role === 'power' && isInFamily(value) && hasTag(value, 'target', 'chain') && inDecibels(value))
    return stage - 0.5;
  const isLinkedBack = (ledger.byId.get(equals ?? '')?.position ?? Infinity) < value.position;
  const isDeferred = !isLinkedBack && precedesItsSource(value, firstDecibels) && !(equals && role === 'power');
  const isWorkedOut = operandIds(equation).length > 0;
  return stage + (isDeferred && !isWorkedOut ? 0.5 : 0);
}

/** A series is judged as one, so that its rows can show which formula it follows. Other numbers stand alone. */
export function seriesInOrder(ledger: Ledger): Value[][] {
  const firstDecibels = new Map(
    ledger.values
      .filter(inDecibels)
      .map((value) => [value.role, value] as const)
      .reverse(),
  );
  const bySeries = groupBy(ledger.values, ({ quantity: { id, series, role, unit } }) =>
    series ? `${series} ${role} ${unit}` : id,
  );
  const keyed = [...bySeries.values()].map((series) => {
    const [first] = series;
    const lead = judgedWith(first, ledger);
    const source = ledger.byId.get(first.quantity.equals ?? '');
    return {
      series,
      stage: stageOfOpenRole(lead) ?? stageOf(lead, ledger, firstDecibels),
      position: Math.max(first.position, (source?.position ?? 0) + 0.5),
    };
  });
  return keyed.sort((a, b) => a.stage - b.stage || a.position - b.position).map(({ series }) => series);
}
