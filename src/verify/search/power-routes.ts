/** The ways from the powers that a document prints to the one that a formula needs. */
import { dimensionOf, isDecibel } from '../../math/units.js';
import { remembered } from '../../model/lists.js';
import type { Role } from '../../model/records.js';
import type { PowerKind } from '../../rf/tests.js';
import { nearby } from '../ledger/role-index.js';
import { isUnlabelled } from '../ledger/roles.js';
import { hasTag, inDecibels, sharesGroup, type Value } from '../ledger/value.js';
import {
  type Correction,
  CORRECTIONS,
  DIPOLE,
  EIRP_FROM_FIELD,
  ERP_AS_EIRP,
  GAIN_NOT_APPLIED,
  TIME_SLOTS,
} from '../relations/corrections.js';
import type { Compute, Input } from '../relations/relation.js';
import { constant, type Formula, formula, leavesOf, printed, type Term } from '../terms/term.js';
import { byCost, type Choice, COST, isPlain, weakerOf } from './binding.js';
import { applied, printedChoices } from './inputs.js';
import type { Scope, Source } from './scope.js';

export interface Route extends Choice {
  /** A printed power or field strength. */
  source: Value;
  powerKind: PowerKind;
  /** What was applied to it on the way. */
  steps: (Role | 'dipole' | 'no-gain')[];
}

const MAX_ROUTES = 60;
/** Labs list a correction and leave it out, or apply one from a side note: both are plain, and this orders them. */
const UNEXPECTED_COST = 0.1;

const times: Compute = (powerMw, ratio) => powerMw * ratio;
const over: Compute = (powerMw, ratio) => powerMw / ratio;

const scaling = (
  direction: 1 | -1,
  sign: string,
  unit: string,
  factorName: string,
): Omit<Formula, 'kind' | 'inputs'> => ({
  compute: direction > 0 ? times : over,
  show: (p, f) => `${p} ${sign} ${f.startsWith('-') ? `(${f})` : f}`,
  unit,
  slips: { [`the ${factorName} was applied with the wrong sign`]: (powerMw, ratio) => powerMw / ratio ** direction },
});

/** A search scales thousands of powers, in a few ways. */
const scalings = new Map<string, ReturnType<typeof scaling>>();

/** Shown as a sum of decibels or as a product, whichever the power is printed in. */
function scaled(power: Term, direction: 1 | -1, factor: Term): Term {
  const printedIn =
    power.kind === 'printed' ? power.value.quantity.unit : power.kind === 'formula' ? power.unit : undefined;
  const factorUnit = factor.kind === 'printed' ? factor.value.quantity.unit : undefined;
  const isGain = factor.kind === 'printed' && factor.role === 'gain';
  const addsDecibels = isDecibel(printedIn) && (factorUnit ? isDecibel(factorUnit) : factor.kind !== 'printed');
  const sign = (addsDecibels ? '+−' : '×/').charAt(direction > 0 ? 0 : 1);
  const unit = (addsDecibels && printedIn) || 'mW';
  const name = isGain ? 'gain' : 'correction';
  const { compute, show, slips } = remembered(scalings, sign + unit + name, () => scaling(direction, sign, unit, name));
  const linearUnit = isGain ? 'numeric' : factorUnit === '%' ? '%' : undefined;
  const shownIn = addsDecibels ? (isGain ? 'dBi' : 'dB') : linearUnit;
  return formula({
    inputs: [
      [power, unit],
      [factor, shownIn],
    ],
    compute,
    show,
    unit,
    slips,
  });
}

const plusWhole: Compute = (share) => 1 + share;

/** A tolerance in per cent is added to the whole. */
export function factorTerm(factor: Value, role = factor.role): Term {
  if (role !== 'tolerance' || factor.quantity.unit !== '%') return printed(factor, role);
  return formula({ inputs: [[printed(factor), '%']], compute: plusWhole, show: (share) => `1 + ${share}` });
}

/** Routes of one shape are much quicker to make and to read than spread ones. */
function changed(
  route: Route,
  { cost = route.cost, liberty = route.liberty, powerKind = route.powerKind }: Partial<Route>,
): Route {
  const { source, term, steps, provenance } = route;
  return { source, term, steps, provenance, cost, liberty, powerKind };
}

function extended(route: Route, step: Route['steps'][number], direction: 1 | -1, factor: Choice, extraCost = 0): Route {
  const { source, liberty, powerKind } = route;
  const term = scaled(route.term, direction, factor.term);
  const provenance = weakerOf(route.provenance, factor.provenance);
  return {
    source,
    term,
    steps: [...route.steps, step],
    provenance,
    cost: route.cost + factor.cost + extraCost,
    liberty,
    powerKind,
  };
}

const affordable = (factors: readonly Source[], { cost }: Route, { budget }: Scope): Source[] =>
  factors.filter((factor) => cost + factor.cost < budget);

const cheapest = (routes: Route[]): Route[] => routes.sort(byCost).slice(0, MAX_ROUTES);

const byDipole = (route: Route, direction: 1 | -1): Route =>
  extended(route, 'dipole', direction, { term: DIPOLE, cost: 0, provenance: 'own' });

/** The tolerance printed after a target power. */
export const toleranceOf = ({ groups, position }: Value): Value | undefined =>
  groups
    .slice(0, 1)
    .flatMap(({ byRole }) => nearby(byRole, 'tolerance', position))
    .find((tolerance) => tolerance.position > position && tolerance.role === 'tolerance');

/** The 1 of "8 ± 1" is less likely to be added to any power but the 8. */
const belongsToTarget = (factor: Value): boolean =>
  factor.role === 'tolerance' &&
  !!factor.groups[0]?.values.some((power) => power.position === factor.position - 1 && hasTag(power, 'target'));

function inTimeSlots(route: Route, { group }: Scope): Route[] {
  const mode = group.record.mode ?? '';
  if (!TIME_SLOTS.radio.test(mode)) return [];
  const named = TIME_SLOTS.count.exec(mode)?.[1];
  return (named ? [Number(named)] : TIME_SLOTS.usualCounts).flatMap((slots) =>
    TIME_SLOTS.perFrame.map((frame) => {
      const term = constant(slots / frame, { assumption: `a duty cycle of ${slots} slot in ${frame}` });
      return extended(route, 'duty-cycle', 1, { term, cost: 2 * UNEXPECTED_COST, provenance: 'assumed' });
    }),
  );
}

const factorsOf = (role: Role, scope: Scope): readonly Source[] =>
  scope.remember(role, () =>
    scope
      .sources(role, (value) => role !== 'duty-cycle' || value.printed <= 1 || inDecibels(value))
      .map((source) => ({ ...source, term: factorTerm(source.value, role) })),
  );

/** With a correction and without it. One that stands before the target, beside its source, was likely applied. */
function corrected(route: Route, { role, direction, includedIn }: Correction, scope: Scope): Route[] {
  const { source } = route;
  if (source.ingredients.has(role) || (hasTag(source, 'greater') && includedIn.includes('greater'))) return [route];
  const own = role === 'tolerance' && hasTag(source, 'target') ? toleranceOf(source) : undefined;
  const factors = own
    ? [{ value: own, term: factorTerm(own), cost: 0, provenance: 'own' } as const]
    : factorsOf(role, scope)
        .filter(({ value }) => value.printed !== 1 || sharesGroup(value, source))
        .map((factor) => (belongsToTarget(factor.value) ? { ...factor, cost: factor.cost + COST.likely / 2 } : factor));
  const isAwaited = !!own || !hasTag(source, ...includedIn);
  const isExpected = ({ value }: Source): boolean =>
    isAwaited &&
    ((sharesGroup(value, source) && (value.position < scope.target.position || !value.quantity.series)) ||
      (role === 'duty-cycle' && hasTag(scope.target, 'averaged')));
  const routes = affordable(factors, route, scope).map((factor) =>
    extended(route, role, direction, factor, isExpected(factor) ? 0 : UNEXPECTED_COST),
  );
  if (role === 'duty-cycle' && !factors.some(({ value }) => sharesGroup(value, source)))
    routes.push(...inTimeSlots(route, scope));
  const isLeftOut = factors.some((factor) => isPlain(factor) && isExpected(factor));
  return [isLeftOut ? changed(route, { cost: route.cost + UNEXPECTED_COST }) : route, ...routes].filter(
    ({ cost }) => cost < scope.budget,
  );
}

const NO_GAIN: Choice = {
  term: constant(1, { assumption: 'an antenna gain of 0 dBi' }),
  cost: UNEXPECTED_COST,
  provenance: 'assumed',
};

function asEirp(route: Route, scope: Scope): Route[] {
  if (route.powerKind === 'eirp') return [route];
  if (route.powerKind === 'erp') return [byDipole(route, 1)];
  const gains = factorsOf('gain', scope).filter(
    ({ value }) => !(value.ingredients.has('loss') && route.steps.includes('loss')),
  );
  const isBare = gains.every(
    ({ value, cost }) => value.printed === 1 || cost >= COST.possible || value.role !== 'gain',
  );
  if (gains.length === 0) return [extended(route, 'no-gain', 1, NO_GAIN)];
  const bare = isBare
    ? changed(route, { cost: route.cost + UNEXPECTED_COST })
    : changed(route, { liberty: GAIN_NOT_APPLIED, cost: route.cost + COST.likely });
  return [...affordable(gains, route, scope).map((gain) => extended(route, 'gain', 1, gain)), bare];
}

const hasConducted = (scope: Scope): boolean =>
  [...scope.beside('power'), ...scope.inRecord('power')].some(({ powerKind }) => powerKind === 'conducted');

function referred(route: Route, wanted: PowerKind, scope: Scope): Route[] {
  if (route.powerKind === wanted) return [route];
  const isotropic = asEirp(route, scope);
  const routes = {
    eirp: () =>
      route.powerKind === 'erp'
        ? [...isotropic, changed(route, { liberty: ERP_AS_EIRP, cost: route.cost + COST.likely })]
        : isotropic,
    erp: () => isotropic.map((each) => byDipole(each, -1)),
    conducted: () =>
      isotropic.flatMap((each) =>
        affordable(factorsOf('gain', scope), each, scope).map((gain) =>
          extended(each, 'gain', -1, gain, hasConducted(scope) ? COST.likely / 2 : 0),
        ),
      ),
  }[wanted]();
  return routes.map((each) => changed(each, { powerKind: wanted }));
}

/** A result must come from the tune-up maximum that its row works out, not from the lower reading beside it. */
function supersedes(maximum: Value, power: Value): boolean {
  const isReading =
    !hasTag(power, 'tune-up', 'target', 'average', 'averaged', 'operand') &&
    !isUnlabelled(power) &&
    power.powerKind === 'conducted' &&
    [...power.ingredients].every((role) => role === 'power');
  const isMaximum =
    hasTag(maximum, 'tune-up') &&
    !hasTag(maximum, 'target') &&
    !inDecibels(maximum) &&
    maximum.powerKind === 'conducted';
  const isLater =
    maximum.position > power.position && maximum.groups[0] === power.groups[0] && maximum.roots.size === 0;
  return isReading && isMaximum && isLater && maximum.range.low > power.range.high;
}

function fromFields(scope: Scope, hasPower: boolean): Route[] {
  const fields = scope.sources('field-strength', (value) => dimensionOf(value.quantity.unit) === 'field');
  // Once the tolerance has been added to a field strength, the calculation must go on from the sum.
  const nominal = fields.flatMap(({ value: { derivation, ingredients, position } }) =>
    derivation && ingredients.has('tolerance') && position < scope.target.position ? leavesOf(derivation.term) : [],
  );
  return fields
    .filter(({ value }) => !nominal.includes(value))
    .flatMap((field) =>
      printedChoices(EIRP_FROM_FIELD.inputs[1] as Input, scope).map((distance) => ({
        source: field.value,
        term: applied(EIRP_FROM_FIELD, [field.term, distance.term]),
        steps: ['field-strength' as const],
        powerKind: 'eirp' as const,
        provenance: weakerOf(field.provenance, distance.provenance),
        cost: field.cost + distance.cost + (hasPower ? UNEXPECTED_COST + Number(field.provenance !== 'own') : 0),
      })),
    );
}

const listedTargets = (scope: Scope): Source[] =>
  scope
    .sources('power', (value) => hasTag(value, 'target'))
    .map((source) => ({ ...source, cost: Math.min(source.cost, COST.likely / 2) }));

/** Each printed power with each set of corrections. The further along a calculation, the likelier it is to go on. */
function correctedPowers(scope: Scope, isForResult: boolean): readonly Route[] {
  return scope.remember(`powers ${isForResult}`, () => {
    const hasOnlyField = scope.beside('power').length === 0 && scope.beside('field-strength').length > 0;
    const stated = scope.sources('power');
    // The targets behind a tune-up maximum are often listed in a table of their own.
    const lacksTarget =
      hasTag(scope.target, 'tune-up') &&
      inDecibels(scope.target) &&
      !stated.some(({ value, cost }) => hasTag(value, 'target') && cost < COST.likely);
    if (lacksTarget && !isForResult) stated.push(...listedTargets(scope));
    const starts = stated
      .filter(({ value }) => !isForResult || !stated.some((other) => supersedes(other.value, value)))
      .map(({ value, term, cost, provenance }): Route => {
        const isUpstream = hasTag(value, 'measured', 'chain') && !hasTag(value, 'tune-up');
        const extra = (isUpstream ? 2 * UNEXPECTED_COST : 0) + (hasOnlyField ? COST.likely : 0);
        return {
          source: value,
          term,
          steps: [],
          provenance,
          cost: cost + extra,
          liberty: undefined,
          powerKind: value.powerKind,
        };
      });
    return CORRECTIONS.reduce(
      (routes, correction) => cheapest(routes.flatMap((route) => corrected(route, correction, scope))),
      [...starts, ...fromFields(scope, starts.some(isPlain))],
    );
  });
}

/** `port`: labs feed the SAR formulas with any power as it stands or, to be safe, with its gain. */
export function powerRoutes(scope: Scope, wanted: PowerKind | 'port', isForResult = true): readonly Route[] {
  return scope.remember(`routes ${wanted} ${isForResult}`, () => {
    const powers = correctedPowers(scope, isForResult);
    if (wanted !== 'port') return cheapest(powers.flatMap((route) => referred(route, wanted, scope)));
    const others = (['conducted', 'eirp', 'erp'] as const).flatMap((kind) =>
      powerRoutes(scope, kind, isForResult)
        .filter(
          ({ source, liberty, steps }) =>
            source.powerKind !== kind && !liberty && steps.some((step) => step === 'gain' || step === 'dipole'),
        )
        .map((route) => changed(route, { cost: route.cost + (kind === 'erp' ? COST.likely : 2 * UNEXPECTED_COST) })),
    );
    return [...powers, ...others];
  });
}
