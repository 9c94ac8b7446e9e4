/** The frequencies, distances and gains that a formula may take, with the customary defaults. */
import { MIN_DISTANCE_MM, PORTABLE_DISTANCE_MM } from '../rf/kdb-d01.js';
import { MOBILE_DISTANCE_MM } from '../rf/mpe.js';
import { hasTag, isInTable, type Value } from './ledger.js';
import type { Scope } from './scope.js';
import { constant, formula, printed, type Term } from './term.js';

const MEASURING_DISTANCE_MM = 3000;
const MIN_MOBILE_DISTANCE_MM = 100;

/** `edge` is the end of a band that is least favourable for the formula, and so the likelier. */
export function frequencies(scope: Scope, edge: 'low' | 'high'): Term[] {
  const rank = (value: Value): number => (hasTag(value, edge) ? 1 : 2 * Number(hasTag(value, 'low', 'high')));
  const stated = scope.find('frequency').toSorted((a, b) => rank(a) - rank(b));
  const [low, high] = ['low', 'high'].map((tag) => stated.find((value) => hasTag(value, tag)));
  return [...stated.map(printed), ...(low && high && scope.reach === 'wide' ? [midpoint(low, high)] : [])];
}

export function midpoint(low: Value, high: Value): Term {
  return formula({
    inputs: [
      [printed(low), 'MHz'],
      [printed(high), 'MHz'],
    ],
    compute: (a, b) => (a + b) / 2,
    show: (a, b) => `(${a} + ${b}) / 2`,
    unit: 'MHz',
  });
}

function distances(scope: Scope, suits: (distanceMm: number) => boolean, customary: Term): Term[] {
  const isOwn = (value: Value): boolean => isInTable(value) && value.groups.includes(scope.group);
  const stated = scope.find('distance', (value) => isOwn(value) || suits(value.printed));
  scope.missing.delete('distance');
  const mayAssume = stated.length === 0 || (scope.reach === 'wide' && !stated.some(isOwn));
  return [...stated.map(printed), ...(mayAssume ? [customary] : [])];
}

export const portableDistances = (scope: Scope): Term[] =>
  distances(
    scope,
    (distanceMm) => distanceMm < PORTABLE_DISTANCE_MM,
    constant(MIN_DISTANCE_MM, { assumption: '5 mm, the floor of the rule' }),
  );

const MOBILE_DISTANCE = constant(MOBILE_DISTANCE_MM, { assumption: '20 cm, as for a mobile device' });

export const mobileDistances = (scope: Scope): Term[] =>
  distances(
    scope,
    (distanceMm) => distanceMm >= MIN_MOBILE_DISTANCE_MM || (scope.reach === 'wide' && distanceMm > 0),
    MOBILE_DISTANCE,
  );

export const anyDistances = (scope: Scope): Term[] => distances(scope, () => true, MOBILE_DISTANCE);

export function measuringDistances(scope: Scope): Term[] {
  const stated = scope.find('measuring-distance');
  const inMetres = scope
    .beside('distance')
    .filter(({ quantity, printed: distanceMm }) => quantity.unit === 'm' && distanceMm >= 1000);
  scope.missing.delete('measuring-distance');
  const customary = constant(MEASURING_DISTANCE_MM, { assumption: 'a measuring distance of 3 m' });
  return [
    ...[...stated, ...inMetres].map(printed),
    ...(stated.length === 0 || (scope.reach === 'wide' && scope.beside('measuring-distance').length === 0)
      ? [customary]
      : []),
  ];
}

/** An input that a calculation may or may not have, so that its absence is no reason to leave a number unchecked. */
export function optional(scope: Scope, role: 'gain' | 'tolerance' | 'duty-cycle' | 'loss' | 'factor'): Value[] {
  const found = scope.find(role, (value) => !hasTag(value, 'quoted'));
  scope.missing.delete(role);
  return found;
}
