/** Sets each printed result against its limits. */
import { roundTo } from '../../math/number.js';
import { dimensionOf } from '../../math/units.js';
import { groupBy, minBy, sum } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import * as d01 from '../../rf/kdb-d01.js';
import { CHARGER_SHARE_OF_LIMIT, MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import {
  type Agency,
  type Category,
  densityRange,
  exclusionLimit,
  exclusionValueRange,
  EXPOSURE_LIMITS,
  type Position,
  type RangeFault,
  sarLimitWKg,
} from '../../rf/tests.js';
import { thoseThatHold } from '../gate/gate.js';
import type { Uncertainty } from '../gate/reasons.js';
import { isLimit, isUnlabelled } from '../ledger/roles.js';
import {
  hasTag,
  inDecibels,
  isFine,
  isInFamily,
  isRuleFigure,
  type Ledger,
  mentions,
  sharesGroup,
  type Value,
} from '../ledger/value.js';
import { EXCLUSION_VALUE } from '../relations/exclusion.js';
import { bind } from '../search/bind.js';
import { type Binding, COST, isPlain } from '../search/binding.js';
import { Scope } from '../search/scope.js';
import { amountOf, leavesOf, type Term, upstreamOf } from '../terms/term.js';
import {
  type Change,
  compared,
  type Comparison,
  DENSITY_METHOD,
  EXCLUSION_METHOD,
  holds,
  methodUnder,
  type Pair,
} from './comparison.js';
import { agencyOf, bindingLimits, limitsOf, SAME_RESULT_SHARE, settingOf } from './limits.js';
import { lossyAntennaShortfall, positionOf, type Radio, radioOf, type Shortfall } from './radio.js';
import { thresholdComparisons } from './thresholds.js';

type Comparer = (result: Value, scope: Scope) => Comparison[];

/** How the rule judges one kind of result. */
interface Measure {
  method: string;
  unit?: string;
  limitRole: Role;
  /** Where the limit is not simply that of the category. */
  limitName?: string;
  citation(agency: Agency): string;
  /** NaN where the rule has none, or the frequency is unknown. */
  limit(position: Position, category: Category, agency: Agency): number;
  /** The result with other inputs. */
  valueWith(change: Change, radio: Radio): number;
  outOfRange?(position: Position): RangeFault | undefined;
  shortfall?(radio: Radio): Shortfall | undefined;
}

const nameOfLimit = (category: Category, role: Role): string =>
  role === 'exclusion-limit' || role === 'sar-limit'
    ? `the ${category.isLimb ? '10-g' : '1-g'} limit`
    : `the ${category.population === 'general' ? 'general population' : 'occupational'} limit`;

/** One comparison for each agency whose limit is printed, or else for the one that the document names. */
function byMeasure(result: Value, scope: Scope, measure: Measure): Comparison[] {
  const { ledger, group } = scope;
  const printedLimits = limitsOf(result, measure.limitRole, scope);
  const byAgency =
    printedLimits.length > 0
      ? groupBy(printedLimits, (limit) => agencyOf(limit, ledger))
      : [[agencyOf(result, ledger), [] as Value[]] as const];
  return [...byAgency].flatMap(([agency, all]) => {
    const found = radioOf([result, ...all], scope);
    const radio = { ...found, shortfall: found.shortfall ?? measure.shortfall?.(found) };
    const context =
      all.length > 0
        ? all
        : scope
            .sources(measure.limitRole)
            .filter(isPlain)
            .map(({ value }) => value);
    const { category, isUnclear } = settingOf(result, context, ledger);
    const limits = bindingLimits(all, category);
    const byRule = measure.limit(positionOf(radio), category, agency);
    const known = [byRule, ...limits.map(({ own }) => own)].filter(Number.isFinite);
    const limit = Math.min(...(known.length > 0 ? known : context.map(({ own }) => own)));
    if (!Number.isFinite(limit)) return [];
    const printedLimit = limits.length > 0 ? Math.min(...limits.map((each) => each.printed)) : limit;
    const isUnconfirmed = limits.some((each) => !each.derivation && each.own === limit && limit < byRule);
    return compared({
      method: methodUnder(agency, measure.method),
      unit: measure.unit ?? result.quantity.unit,
      agency,
      citation: measure.citation(agency),
      group,
      radio,
      anchor: result,
      involved: [result, ...limits],
      printed: { value: result.printed, limit: printedLimit },
      ownWith: (change) => ({ value: measure.valueWith(change, radio), limit }),
      because:
        limit < printedLimit * (1 - SAME_RESULT_SHARE)
          ? `${measure.limitName ?? nameOfLimit(category, measure.limitRole)} holds`
          : undefined,
      uncertainties: thoseThatHold<Uncertainty>({
        'unclear-category': isUnclear,
        'unclear-pairing': isUnconfirmed && limits.some(isUnlabelled),
      }),
      fault: measure.outOfRange?.(positionOf(radio)),
    });
  });
}

/** The rule's formula behind a value, even where the value was checked as a printed equation. */
function exclusionInputsOf(result: Value, scope: Scope): Term[] | undefined {
  const origin = upstreamOf(result).findLast(({ role }) => role === result.role) ?? result;
  const givesResult = ({ term }: Binding): boolean =>
    Math.abs(amountOf(term, 'own') / result.own - 1) < SAME_RESULT_SHARE;
  const binding =
    origin.derivation?.relation === EXCLUSION_VALUE
      ? origin.derivation
      : bind(EXCLUSION_VALUE, scope).find(givesResult);
  return binding?.term.kind === 'formula' ? binding.term.inputs.map(([input]) => input) : undefined;
}

export const D01_CITATION = 'KDB 447498 D01 v06, 4.3.1 a)';

const exclusionValues: Comparer = (result, scope) => {
  const [powerMw = NaN, distanceMm = NaN, frequencyMhz = NaN] =
    exclusionInputsOf(result, scope)?.map((input) => amountOf(input, 'own')) ?? [];
  const hasInputs = Number.isFinite(powerMw);
  return byMeasure(result, scope, {
    method: EXCLUSION_METHOD,
    limitRole: 'exclusion-limit',
    citation: () => D01_CITATION,
    limit: (_, category) => exclusionLimit(category),
    valueWith: (change) =>
      hasInputs
        ? d01.exclusionValueByRule(powerMw * change.power, change.distanceMm ?? distanceMm, frequencyMhz)
        : roundTo(result.own * change.power, 1),
    outOfRange: exclusionValueRange,
    shortfall: lossyAntennaShortfall,
  }).map((comparison) => ({
    ...comparison,
    agency: 'fcc',
    method: EXCLUSION_METHOD,
    exclusion: hasInputs ? { powerMw, distanceMm, frequencyMhz } : undefined,
  }));
};

/** How a far-field result grows with other inputs. */
export const farFieldFactor = ({ power, gain, distanceMm }: Change, { distance }: Radio): number =>
  power * gain * (distanceMm ? ((distance?.own ?? MOBILE_DISTANCE_MM) / distanceMm) ** 2 : 1);

const densities: Comparer = (result, scope) => {
  // A round figure that follows from nothing is a limit.
  const isWorkedOut =
    result.derivation?.link === 'stated'
      ? !!result.quantity.equation
      : result.derivation?.rule === 'power-density' ||
        result.derivation?.rule === 'aperture' ||
        result.derivation?.rule === 'sum';
  if (!isWorkedOut && (Number.isInteger(result.printed) || isRuleFigure(result))) return [];
  const isOfDish = upstreamOf(result).some(({ derivation }) => derivation?.rule === 'aperture');
  return byMeasure(result, scope, {
    method: DENSITY_METHOD,
    unit: 'mW/cm²',
    limitRole: 'density-limit',
    citation: (agency) => EXPOSURE_LIMITS[agency].citation,
    limit: ({ frequencyMhz }, { population }, agency) => EXPOSURE_LIMITS[agency].densityMwCm2(frequencyMhz, population),
    valueWith: (change, radio) => result.own * farFieldFactor(change, radio),
    outOfRange: isOfDish || !result.ingredients.has('distance') ? undefined : densityRange,
  });
};

/** A limit in dBµV/m is one on emissions, not on exposure. */
const fields: Comparer = (result, scope) => {
  const unit = dimensionOf(result.quantity.unit) === 'field' ? 'V/m' : 'A/m';
  const isOfRule = ({ derivation }: Value): boolean => derivation !== undefined;
  const hasLimit =
    limitsOf(result, 'field-limit', scope).length > 0 ||
    (hasTag(result, 'measured') && scope.beside('field-limit').some(isOfRule));
  if (inDecibels(result) || !(hasLimit || (unit === 'A/m' && isInFamily(result)))) return [];
  const share =
    unit === 'A/m' && mentions(scope.ledger, 'charger') && mentions(scope.ledger, 'half-limit')
      ? CHARGER_SHARE_OF_LIMIT
      : 1;
  return byMeasure(result, scope, {
    method: 'Field strength',
    limitRole: 'field-limit',
    limitName: share === 1 ? undefined : 'for a charger, half the limit',
    citation: (agency) => (share === 1 ? EXPOSURE_LIMITS[agency].citation : 'KDB 680106 D01 v03r01'),
    limit: ({ frequencyMhz }, { population }, agency) =>
      share * EXPOSURE_LIMITS[agency].field(frequencyMhz, population, unit),
    valueWith: (change, radio) => result.own * Math.sqrt(farFieldFactor(change, radio)),
  });
};

const sarValues: Comparer = (result, scope) => {
  const isDecidedBySplsr = result.printed > d01.SAR_LIMIT_1G_W_KG && scope.sources('splsr').length > 0;
  const isStated = result.role === 'sar-sum' ? !!result.derivation : limitsOf(result, 'sar-limit', scope).length > 0;
  if (!isStated || isDecidedBySplsr) return [];
  return byMeasure(result, scope, {
    method: result.role === 'sar-sum' ? 'Sum of SAR' : 'SAR',
    unit: 'W/kg',
    limitRole: 'sar-limit',
    citation: () => '47 CFR 1.1310(b) and (c)',
    limit: (_, category) => sarLimitWKg(category),
    valueWith: ({ power }) => result.own * power,
  }).map((comparison) => ({ ...comparison, agency: 'fcc' }));
};

function against(
  result: Value,
  scope: Scope,
  method: string,
  citation: string,
  printedPair: Pair,
  ownWith: Comparison['ownWith'],
): Comparison {
  const radio = { ...radioOf([result], scope), shortfall: undefined };
  const { group } = scope;
  return compared({
    method,
    unit: undefined,
    agency: 'fcc',
    citation,
    group,
    radio,
    anchor: result,
    involved: [result],
    printed: printedPair,
    ownWith,
  });
}

export const SUM_CITATION = 'KDB 447498 D01 v06, 7.2; 47 CFR 1.1307(b)(3)(ii)(B)';

const ratios: Comparer = (ratio, scope) => {
  if (!ratio.derivation && (isUnlabelled(ratio) || ratio.role === 'ratio' || !isFine(ratio))) return [];
  const shares = ratio.derivation ? leavesOf(ratio.derivation.term) : [];
  const isInPerCent =
    !ratio.quantity.unit &&
    shares.length > 0 &&
    shares.every(({ quantity }) => quantity.unit === '%') &&
    ratio.own > 10 * sum(shares.map(({ own }) => own));
  // Bare figures that are added up in a SAR exhibit are SAR values.
  if (
    shares.length > 0 &&
    shares.every(({ role }) => role === 'other') &&
    mentions(scope.ledger, 'sar') &&
    !/ratio|[/÷]/i.test(`${ratio.quantity.label} ${ratio.quantity.equation}`)
  )
    return sarValues(Object.assign(ratio, { role: 'sar-sum' }), scope);
  const limit = isInPerCent ? 100 : 1;
  const method = ratio.role === 'ratio' ? 'Ratio to the limit' : 'Sum of ratios';
  return [
    against(ratio, scope, method, SUM_CITATION, { value: ratio.printed, limit }, () => ({ value: ratio.own, limit })),
  ];
};

/** The rule rounds the ratio to two decimals. */
const separationRatios: Comparer = (ratio, scope) => {
  const limit = hasTag(ratio, 'extremity') ? d01.SPLSR_LIMIT_10G : d01.SPLSR_LIMIT_1G;
  const rounded = (value: number): Pair => ({ value: roundTo(value, 2), limit });
  return [
    against(ratio, scope, 'SPLSR', 'KDB 447498 D01 v06, 4.3.2 c)', rounded(ratio.printed), () => rounded(ratio.own)),
  ];
};

/** How much longer a safe distance is under the limit of the device's own category than under the one it was worked from. */
function toOwnCategory(safe: Value, scope: Scope): { factor: number; isUnclear: boolean } {
  const limit = upstreamOf(safe).find(({ role }) => role === 'density-limit');
  if (!limit) return { factor: 1, isUnclear: false };
  const { category, isUnclear } = settingOf(safe, [limit], scope.ledger);
  const { frequencyMhz } = positionOf(radioOf([safe], scope));
  const byRule = EXPOSURE_LIMITS[agencyOf(limit, scope.ledger)].densityMwCm2(frequencyMhz, category.population);
  return limit.own > byRule * (1 + SAME_RESULT_SHARE)
    ? { factor: Math.sqrt(limit.own / byRule), isUnclear }
    : { factor: 1, isUnclear: false };
}

/** A calculated distance must lie within the one that the exhibit declares. */
const safeDistances: Comparer = (safe, scope) => {
  const candidates = scope
    .sources('distance')
    .filter((source) => isPlain(source) && source.value.printed >= MOBILE_DISTANCE_MM);
  const declared = safe.derivation && minBy(candidates, ({ value }) => -value.printed)?.value;
  if (!declared) return [];
  const { factor, isUnclear } = toOwnCategory(safe, scope);
  const ownWith = ({ power, gain, distanceMm = declared.own }: Change): Pair => ({
    value: factor * safe.own * Math.sqrt(power * gain),
    limit: distanceMm,
  });
  const printedPair = { value: safe.printed, limit: declared.printed };
  const comparison = against(safe, scope, 'Safe distance', EXPOSURE_LIMITS.fcc.citation, printedPair, ownWith);
  const isStatedForDevice =
    isInFamily(safe) || declared.position > safe.position || hasTag(declared, 'listed', 'stated');
  // Where the distance is the unknown, an exhibit may state it as the one to keep.
  if (!(sharesGroup(safe, declared) && isStatedForDevice) && !holds(comparison.own)) return [];
  const uncertainties = thoseThatHold<Uncertainty>({
    'unclear-category': isUnclear,
    'unclear-pairing': !isInFamily(safe),
  });
  const because = factor > 1 ? 'the general population limit holds' : undefined;
  return [{ ...comparison, unit: 'cm', involved: [safe, declared], because, uncertainties }];
};

const COMPARERS: Partial<Record<Role, Comparer>> = {
  'exclusion-value': exclusionValues,
  density: densities,
  'power-threshold': thresholdComparisons,
  ratio: ratios,
  'ratio-sum': ratios,
  sar: sarValues,
  'sar-sum': sarValues,
  splsr: separationRatios,
  'safe-distance': safeDistances,
  'field-strength': fields,
};

export function printedComparisons(ledger: Ledger): Comparison[] {
  return ledger.groups.flatMap((group) =>
    group.values
      .filter(
        (value) =>
          !hasTag(value, 'quoted', 'operand', 'tabulated', 'unplaced', 'low', 'high') &&
          (value.derivation || (group.isChannel && group.family) || !isRuleFigure(value) || isLimit(value.role)),
      )
      .flatMap((value) => COMPARERS[value.role]?.(value, new Scope(ledger, value, group, COST.possible)) ?? []),
  );
}
