/** Sets each result against its limit twice: as the exhibit prints them, and from base inputs by the rule. */
import { roundTo } from '../math/number.js';
import { isDecibel } from '../math/units.js';
import { minBy, sum } from '../model/lists.js';
import type { Role } from '../model/records.js';
import * as d01 from '../rf/kdb-d01.js';
import { MOBILE_DISTANCE_MM } from '../rf/mpe.js';
import { hasTag, isInTable, type Group, type Ledger, type Value } from './ledger.js';
import { referenceOf } from './power-routes.js';
import { ruleLimits } from './rules/density-limit.js';
import { exclusionTerms } from './rules/exclusion-value.js';
import { Scope } from './scope.js';
import { amountOf, type Formula, leavesOf } from './term.js';

export interface Pair {
  value: number;
  limit: number;
}

export interface Comparison {
  method: string;
  unit: string | undefined;
  group: Group;
  /** The number whose row or sentence the verdict belongs to. */
  anchor: Value;
  involved: Value[];
  /** Absent where the exhibit prints no result, and the comparison is rfaudit's alone. */
  printed?: Pair;
  own: Pair;
  /** The inputs of an exclusion value, for the notes on method. */
  exclusion?: { powerMw: number; distanceMm: number; frequencyMhz: number };
}

const SAME_RESULT_SHARE = 0.02;

export const holds = ({ value, limit }: Pair): boolean => value <= limit * (1 + 1e-9);

/** The limit printed for a result: the one it is compared with, or the next of its kind in the row. */
function limitOf(result: Value, role: Role, scope: Scope): Value | undefined {
  const compared = scope.ledger.byId.get(result.quantity.comparison?.with ?? '');
  if (compared?.role === role) return compared;
  const isAlike = (limit: Value): boolean =>
    ['ised', 'extremity'].every(
      (tag) => !hasTag(result, tag) || hasTag(limit, tag) || limit.quantity.unit === result.quantity.unit,
    );
  const limits = scope
    .beside(role)
    .filter((limit) => isAlike(limit) && (isInTable(limit) || hasTag(limit, 'listed')))
    .sort((a, b) => a.position - b.position);
  const sameUnit = limits.filter(({ quantity }) => quantity.unit === result.quantity.unit);
  const pool = sameUnit.length > 0 ? sameUnit : limits;
  return pool.find(({ position }) => position > result.position) ?? pool.at(-1);
}

function against(
  result: Value,
  limit: Value | number,
  method: string,
  unit: string | undefined,
  group: Group,
): Comparison {
  const [printedLimit, ownLimit] = typeof limit === 'number' ? [limit, limit] : [limit.printed, limit.own];
  const involved = typeof limit === 'number' ? [result] : [result, limit];
  return {
    method,
    unit,
    group,
    anchor: result,
    involved,
    printed: { value: result.printed, limit: printedLimit },
    own: { value: result.own, limit: ownLimit },
  };
}

export function byExclusionRule(comparison: Comparison, { inputs }: Formula): Comparison {
  const [powerMw = NaN, distanceMm = NaN, frequencyMhz = NaN] = inputs.map(([input]) => amountOf(input, 'own'));
  const own = { ...comparison.own, value: d01.exclusionValueByRule(powerMw, distanceMm, frequencyMhz) };
  return { ...comparison, own, exclusion: { powerMw, distanceMm, frequencyMhz } };
}

export const EXCLUSION_METHOD = 'SAR test exclusion value';
export const DENSITY_METHOD = 'Power density';
export const THRESHOLD_METHOD = 'Power against its threshold';

/** The rule's formula behind a value, even where the value was checked as a printed equation. */
function exclusionFormulaOf(result: Value, scope: Scope): Formula | undefined {
  const { rule, term } = result.derivation ?? {};
  if (rule === 'exclusion-value' && term?.kind === 'formula') return term;
  const givesResult = (each: Formula): boolean => Math.abs(amountOf(each, 'own') / result.own - 1) < SAME_RESULT_SHARE;
  return rule === 'printed-arithmetic' ? [...exclusionTerms(scope)].find(givesResult) : undefined;
}

function exclusionComparison(result: Value, scope: Scope): Comparison {
  const tabulatesLimbs = scope.elsewhere('estimated-sar').some((value) => hasTag(value, 'extremity'));
  const speaksOnlyOfLimbs = scope.mentions('extremity') && !scope.mentions('body');
  const isLimbDevice = scope.mentions('limb-worn') || tabulatesLimbs || speaksOnlyOfLimbs;
  const isLimb = hasTag(result, 'extremity') || (isLimbDevice && !hasTag(result, 'body'));
  const limit =
    limitOf(result, 'exclusion-limit', scope) ?? (isLimb ? d01.EXCLUSION_LIMIT_10G : d01.EXCLUSION_LIMIT_1G);
  const comparison = against(result, limit, EXCLUSION_METHOD, undefined, scope.group);
  const formula = exclusionFormulaOf(result, scope);
  return formula
    ? byExclusionRule(comparison, formula)
    : { ...comparison, own: { ...comparison.own, value: roundTo(result.own, 1) } };
}

function densityComparison(result: Value, scope: Scope): Comparison | undefined {
  // A whole number that follows from nothing is a limit.
  if (!result.derivation && Number.isInteger(result.printed)) return undefined;
  const stated = limitOf(result, 'density-limit', scope);
  const [[, byRule] = []] = ruleLimits(result, scope);
  const limit =
    stated ??
    scope.find('density-limit').find(({ derivation }) => derivation) ??
    (byRule ? amountOf(byRule, 'own') : scope.find('density-limit')[0]);
  if (limit === undefined) return undefined;
  const isIsed =
    typeof limit !== 'number' && (hasTag(limit, 'ised') || (scope.mentions('ised') && limit.quantity.unit === 'W/m²'));
  const comparison = against(
    result,
    limit,
    isIsed ? `${DENSITY_METHOD} (ISED)` : DENSITY_METHOD,
    'mW/cm²',
    scope.group,
  );
  const isSure = byRule && !scope.mentions('occupational', 'ised') && scope.guesses.size === 0;
  return stated && !stated.derivation && isSure
    ? { ...comparison, own: { value: result.own, limit: amountOf(byRule, 'own') } }
    : comparison;
}

/** The last power of a calculation is the one that it compares. */
function thresholdComparison(threshold: Value, scope: Scope): Comparison | undefined {
  const isStated = isInTable(threshold) || threshold.derivation || hasTag(threshold, 'compared');
  if (!isStated || hasTag(threshold, 'tabulated') || threshold.ingredients.has('power-threshold')) return undefined;
  const beside = scope.beside('power');
  const powers = (beside.length > 0 ? beside : scope.find('power'))
    .filter(
      (power) =>
        !hasTag(power, 'operand', 'target', 'min') &&
        (power.derivation || power.quantity.tags.some((tag) => tag !== 'spread') || power.quantity.comparison),
    )
    .sort((a, b) => a.position - b.position);
  const wanted = { 'erp-threshold': 'erp', 'ised-exemption': 'eirp' }[threshold.derivation?.rule ?? ''];
  const power =
    powers.find(({ quantity }) => quantity.comparison?.with === threshold.quantity.id) ??
    powers.findLast(
      (each) => hasTag(each, 'greater') && (hasTag(each, 'ised') === hasTag(threshold, 'ised') || !isInTable(each)),
    ) ??
    powers.findLast((each) => referenceOf(each) === wanted) ??
    powers.findLast(({ position }) => position < threshold.position) ??
    (isInTable(threshold) ? powers.at(-1) : powers[0]);
  if (!power || scope.guesses.has(power)) return undefined;
  return { ...against(power, threshold, THRESHOLD_METHOD, 'mW', scope.group), anchor: threshold };
}

function ratioComparison(ratio: Value, { group }: Scope): Comparison | undefined {
  const method = ratio.role === 'ratio' ? 'Ratio to the limit' : 'Sum of ratios';
  if (!ratio.derivation) return undefined;
  const shares = leavesOf(ratio.derivation.term);
  const isInPerCent =
    !ratio.quantity.unit &&
    shares.every(({ quantity }) => quantity.unit === '%') &&
    ratio.own > 10 * sum(shares.map(({ own }) => own));
  return against(ratio, isInPerCent ? 100 : 1, method, undefined, group);
}

function sarSumComparison(total: Value, scope: Scope): Comparison | undefined {
  const isDecidedBySplsr = total.printed > d01.SAR_LIMIT_1G_W_KG && scope.find('splsr').length > 0;
  if (!total.derivation || isDecidedBySplsr) return undefined;
  const isLimb = hasTag(total, 'extremity') || scope.mentions('limb-worn');
  const limit = limitOf(total, 'sar-limit', scope) ?? (isLimb ? d01.SAR_LIMIT_10G_W_KG : d01.SAR_LIMIT_1G_W_KG);
  return against(total, limit, 'Sum of SAR', 'W/kg', scope.group);
}

/** The rule rounds the ratio to two decimals. */
function splsrComparison(ratio: Value, { group }: Scope): Comparison {
  const limit = hasTag(ratio, 'extremity') ? d01.SPLSR_LIMIT_10G : d01.SPLSR_LIMIT_1G;
  const rounded = (value: number): Pair => ({ value: roundTo(value, 2), limit });
  return {
    ...against(ratio, limit, 'SPLSR', undefined, group),
    printed: rounded(ratio.printed),
    own: rounded(ratio.own),
  };
}

function safeDistanceComparison(safe: Value, scope: Scope): Comparison | undefined {
  if (!safe.derivation) return undefined;
  const distances = scope.find('distance', (each) => isInTable(each) || each.printed >= MOBILE_DISTANCE_MM);
  const declared = minBy(distances, ({ printed }) => -printed);
  return declared && against(safe, declared, 'Safe distance against the declared one', 'cm', scope.group);
}

/** A limit in decibels is one on emissions, not on exposure. */
function fieldComparison(field: Value, scope: Scope): Comparison | undefined {
  const { unit } = field.quantity;
  if (!isInTable(field) || isDecibel(unit)) return undefined;
  const limit = scope.beside('field-limit').find(({ quantity }) => quantity.unit === unit);
  return limit && against(field, limit, 'Field strength', unit, scope.group);
}

const COMPARERS: Partial<Record<Role, (value: Value, scope: Scope) => Comparison | undefined>> = {
  'exclusion-value': exclusionComparison,
  density: densityComparison,
  'power-threshold': thresholdComparison,
  ratio: ratioComparison,
  'ratio-sum': ratioComparison,
  'sar-sum': sarSumComparison,
  splsr: splsrComparison,
  'safe-distance': safeDistanceComparison,
  'field-strength': fieldComparison,
};

export function comparisonsOf(ledger: Ledger): Comparison[] {
  return ledger.groups.flatMap((group) =>
    group.values
      .filter((value) => !hasTag(value, 'quoted', 'operand'))
      .flatMap((value) => COMPARERS[value.role]?.(value, new Scope(ledger, value, group, 'near')) ?? []),
  );
}
