/** The ways from the powers that a document prints to the one that a formula needs. */
import { toBase } from '../math/units.js';
import { range } from '../model/lists.js';
import type { Role } from '../model/records.js';
import { DIPOLE_GAIN_DB, eirpFromFieldMw } from '../rf/mpe.js';
import { measuringDistances, optional } from './inputs.js';
import { hasTag, inDecibels, type Value } from './ledger.js';
import { nearby } from './role-index.js';
import type { Scope } from './scope.js';
import { constant, formula, leavesOf, printed, type Term } from './term.js';

export type Reference = 'conducted' | 'eirp' | 'erp';

export interface Route {
  term: Term;
  /** A printed power or field strength. */
  source: Value;
  /** What was applied to it on the way. */
  steps: (Role | 'dipole')[];
  convention?: string;
}

/** More steps than any calculation has; beyond them a power is only being repeated. */
const MAX_STEPS = 8;

export const GAIN_NOT_APPLIED = 'antenna gain not applied';
export const ERP_AS_EIRP = 'ERP used as EIRP';

export const DIPOLE = constant(toBase(DIPOLE_GAIN_DB, 'dB'), {
  customs: {
    'dipole gain taken as 1.64': 1.64,
    'dipole gain taken as 2.17 dB': toBase(2.17, 'dB'),
    'dipole gain taken as 2.14 dB': toBase(2.14, 'dB'),
  },
});

/** EIRP in dBm is dBµV/m + 20·log(d) − K, with K exactly this. */
const FIELD_CONSTANT_DB = 90 + 10 * Math.log10(30);
const FIELD_CONSTANTS_DB = {
  '104.7': 104.7,
  '104.8': 104.8,
  '104.77': 104.77,
  '95.2': 95.2 + 20 * Math.log10(3),
  '95.3': 95.3 + 20 * Math.log10(3),
};

function eirpFromField(field: Value, distance: Term): Term {
  const customs = Object.entries(FIELD_CONSTANTS_DB).map(([name, constantDb]) => [
    `field strength constant taken as ${name}`,
    (fieldVm: number, distanceMm: number) =>
      eirpFromFieldMw(fieldVm, distanceMm) * toBase(FIELD_CONSTANT_DB - constantDb, 'dB'),
  ]);
  return formula({
    inputs: [
      [printed(field), 'dBµV/m'],
      [distance, 'm'],
    ],
    compute: eirpFromFieldMw,
    show: (e, d) => `${e} + 20·log(${d}) − 104.77`,
    unit: 'dBm',
    customs: Object.fromEntries(customs),
  });
}

/** Shown as a sum of decibels or as a product, whichever the power is printed in. */
export function scaled(power: Term, direction: 1 | -1, factor: Term): Term {
  const unit = power.kind === 'printed' ? power.value.quantity.unit : power.kind === 'formula' ? power.unit : undefined;
  const factorUnit = factor.kind === 'printed' ? factor.value.quantity.unit : undefined;
  const isGain = factor.kind === 'printed' && factor.value.role === 'gain';
  const addsDecibels = unit === 'dBm' && (!factorUnit ? factor.kind !== 'printed' : factorUnit.startsWith('dB'));
  const signs = addsDecibels ? '+−' : '×/';
  return formula({
    inputs: addsDecibels
      ? [
          [power, 'dBm'],
          [factor, isGain ? 'dBi' : 'dB'],
        ]
      : [
          [power, 'mW'],
          [factor, isGain ? 'numeric' : factorUnit === '%' ? '%' : undefined],
        ],
    compute: (powerMw, ratio) => powerMw * ratio ** direction,
    show: (p, f) => `${p} ${signs.charAt(direction > 0 ? 0 : 1)} ${f.startsWith('-') ? `(${f})` : f}`,
    unit: addsDecibels ? 'dBm' : 'mW',
    slips: {
      [`the ${isGain ? 'gain' : 'correction'} was applied with the wrong sign`]: (powerMw, ratio) =>
        powerMw / ratio ** direction,
    },
  });
}

/** `later` are the powers that follow from it; two printings of one amount may follow from each other. */
function referenceBefore(power: Value, later: readonly Value[]): Reference {
  const [isEirp, isErp] = [hasTag(power, 'eirp'), hasTag(power, 'erp')];
  if (isErp && !(isEirp && /EIRP\W*$/i.test(power.quantity.label))) return 'erp';
  if (isEirp || power.role === 'field-strength') return 'eirp';
  if (hasTag(power, 'conducted') || !power.derivation || later.includes(power) || later.length > MAX_STEPS)
    return 'conducted';
  // A gain is added to a conducted power, and taken off a radiated one.
  const inputs = leavesOf(power.derivation.term);
  const source = inputs.find(({ role }) => role === 'power' || role === 'field-strength');
  const wasRadiated = source !== undefined && referenceBefore(source, [...later, power]) !== 'conducted';
  return wasRadiated !== inputs.some(({ role }) => role === 'gain') ? 'eirp' : 'conducted';
}

export const referenceOf = (power: Value): Reference => referenceBefore(power, []);

/** A tolerance in per cent is added to the whole. */
export function factorTerm(factor: Value): Term {
  if (factor.role !== 'tolerance' || factor.quantity.unit !== '%') return printed(factor);
  return formula({ inputs: [[printed(factor), '%']], compute: (share) => 1 + share, show: (share) => `1 + ${share}` });
}

function extended(route: Route, direction: 1 | -1, factor: Value | 'dipole'): Route {
  const [step, term] = factor === 'dipole' ? [factor, DIPOLE] : [factor.role, factorTerm(factor)];
  return { ...route, term: scaled(route.term, direction, term), steps: [...route.steps, step] };
}

/** The tolerance printed after a target power. */
export const toleranceOf = ({ groups, position }: Value): Value | undefined =>
  groups
    .slice(0, 1)
    .flatMap(({ byRole }) => nearby(byRole, 'tolerance', position))
    .find((tolerance) => tolerance.position > position);

const TIME_SLOTTED = /GSM|GPRS|EDGE|slot/i;
/** Slots in a GSM frame; labs use 8.3 to allow for the idle frame. */
const SLOTS_PER_FRAME = [8, 8.3];
const MAX_UPLINK_SLOTS = 4;

/** GSM has its duty cycle in its name, and labs often apply it without printing it. */
function inTimeSlots(route: Route, scope: Scope): Route[] {
  const mode = scope.group.record.mode ?? '';
  if (!TIME_SLOTTED.test(mode)) return [];
  const named = /\b([1-8])\s*(?:tx|up|ul|time|slot|ts\b)/i.exec(mode)?.[1];
  return (named ? [Number(named)] : range(1, MAX_UPLINK_SLOTS)).flatMap((slots) =>
    SLOTS_PER_FRAME.map((frame): Route => {
      const duty = constant(slots / frame, { assumption: `a duty cycle of ${slots} slot in ${frame}` });
      return { ...route, term: scaled(route.term, 1, duty), steps: [...route.steps, 'duty-cycle'] };
    }),
  );
}

/** With a correction and without it. One in the source's own row, or one that the source awaits, was likely applied. */
function corrected(routes: Route[], scope: Scope, role: 'tolerance' | 'duty-cycle' | 'loss'): Route[] {
  return routes.flatMap((route) => {
    const { source } = route;
    if (source.ingredients.has(role) || hasTag(source, 'greater')) return [route];
    const isOwn = (factor: Value): boolean => factor.groups.some((group) => source.groups.includes(group));
    const own = role === 'tolerance' && hasTag(source, 'target') ? toleranceOf(source) : undefined;
    const factors = (own ? [own] : optional(scope, role)).filter(
      (factor) => factor.printed !== 1 || (isOwn(factor) && hasTag(scope.target, 'averaged', 'average')),
    );
    const applied = factors.map((factor) => extended(route, role === 'loss' ? -1 : 1, factor));
    if (role === 'duty-cycle' && !factors.some(isOwn)) applied.push(...inTimeSlots(route, scope));
    const isAwaited =
      role === 'tolerance' ? hasTag(source, 'target') || !hasTag(source, 'tune-up') : !hasTag(source, 'averaged');
    const isLikely =
      isAwaited &&
      factors.some((factor) => isOwn(factor) && (factor.position < scope.target.position || !factor.quantity.series));
    return isLikely || (role === 'duty-cycle' && factors.length > 0 && hasTag(scope.target, 'averaged') && isAwaited)
      ? [...applied, route]
      : [route, ...applied];
  });
}

function referred(route: Route, scope: Scope, wanted: Reference): Route[] {
  const from = referenceOf(route.source);
  if (from === wanted) return [route];
  const gains = optional(scope, 'gain');
  const isotropic = (): Route[] => {
    if (from !== 'conducted') return [from === 'erp' ? extended(route, 1, 'dipole') : route];
    const routes = gains.flatMap((gain) =>
      gain.ingredients.has('loss') ? [extended(route, 1, gain)] : corrected([extended(route, 1, gain)], scope, 'loss'),
    );
    const isBare = gains.every(({ printed: gain }) => gain === 1);
    return [...routes, { ...route, convention: isBare ? undefined : GAIN_NOT_APPLIED }];
  };
  if (wanted === 'eirp') return from === 'erp' ? [...isotropic(), { ...route, convention: ERP_AS_EIRP }] : isotropic();
  if (wanted === 'erp') return isotropic().map((each) => extended(each, -1, 'dipole'));
  return [route, ...isotropic().flatMap((each) => gains.map((gain) => extended(each, -1, gain)))];
}

/** A result must come from the tune-up maximum that its row works out, not from the lower reading beside it. */
function supersedes(maximum: Value, power: Value): boolean {
  const isReading =
    !hasTag(power, 'tune-up', 'target', 'average', 'averaged', 'operand') &&
    referenceOf(power) === 'conducted' &&
    [...power.ingredients].every((role) => role === 'power');
  const isMaximum =
    hasTag(maximum, 'tune-up') &&
    !hasTag(maximum, 'target') &&
    !inDecibels(maximum) &&
    referenceOf(maximum) === 'conducted';
  const isLater =
    maximum.position > power.position && maximum.groups[0] === power.groups[0] && maximum.roots.size === 0;
  return isReading && isMaximum && isLater && maximum.range.low > power.range.high;
}

/** Once the tolerance has been added to a field strength, the calculation must go on from the sum. */
function withoutNominal(fields: readonly Value[], target: Value): Value[] {
  const nominal = fields.flatMap(({ derivation, ingredients, position }) =>
    derivation && ingredients.has('tolerance') && position < target.position ? leavesOf(derivation.term) : [],
  );
  return fields.filter((field) => !nominal.includes(field));
}

/** The further along a calculation, the likelier a power is the one that goes on. */
function sourcesIn(scope: Scope): Value[] {
  const fields = withoutNominal(scope.beside('field-strength'), scope.target);
  const isLocal = scope.beside('power').length > 0 || fields.length === 0;
  const stated = isLocal ? scope.find('power') : [];
  const powers =
    scope.target.role === 'power'
      ? stated
      : stated.filter((power) => !stated.some((other) => supersedes(other, power)));
  const far = powers.length + fields.length === 0 ? scope.find('field-strength') : [];
  scope.missing.delete('field-strength');
  if (far.length > 0) scope.missing.delete('power');
  const isUpstream = (power: Value): number => Number(hasTag(power, 'measured', 'chain') && !hasTag(power, 'tune-up'));
  return [
    ...powers.toSorted((a, b) => isUpstream(a) - isUpstream(b)),
    ...[...fields, ...far].filter((field) => inDecibels(field) || field.quantity.unit !== 'A/m'),
  ];
}

export function* powerRoutes(scope: Scope, wanted: Reference): Generator<Route> {
  for (const source of sourcesIn(scope)) {
    const starts: Route[] =
      source.role === 'power'
        ? [{ term: printed(source), source, steps: [] }]
        : measuringDistances(scope).map((distance) => ({
            term: eirpFromField(source, distance),
            source,
            steps: ['field-strength'],
          }));
    const atPort = corrected(corrected(starts, scope, 'tolerance'), scope, 'duty-cycle');
    const routes = wanted === 'conducted' ? corrected(atPort, scope, 'loss') : atPort;
    for (const route of routes) yield* referred(route, scope, wanted);
  }
}

/** For the SAR formulas, which labs feed with conducted power or, to be safe, with EIRP. */
export function* exposurePowers(scope: Scope): Generator<Route> {
  yield* powerRoutes(scope, 'conducted');
  for (const route of powerRoutes(scope, 'eirp')) if (route.steps.includes('gain')) yield route;
}
