import { operandIds } from '../../math/expression.js';
import { densityMwCm2, fieldFromEirpVm, planeWaveDensityMwCm2 } from '../../rf/mpe.js';
import { plainFitOf } from '../fit.js';
import { mobileDistances } from '../inputs.js';
import { hasTag, isInTable, type Value } from '../ledger.js';
import { powerRoutes } from '../power-routes.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { formula, PI, printed, type Term } from '../term.js';
import { ruleLimits } from './density-limit.js';

/** OET 65 multiplies the density by 2.56 for a typical ground reflection, and by 4 for a perfect one. */
const REFLECTION_FACTORS = [2.56, 4];

export interface Radiation {
  eirp: Term;
  /** 1 in free space. */
  reflection: number;
  convention?: string;
}

/** A result whose own equation has the typical factor must apply it. */
function reflectionsFor(scope: Scope): number[] {
  const [typical = 1] = REFLECTION_FACTORS;
  const operands = operandIds(scope.target.quantity.equation).map((id) => scope.ledger.byId.get(id)?.printed);
  if (operands.includes(typical)) return [typical];
  return scope.mentions('ground-reflection') ? [1, ...REFLECTION_FACTORS] : [1];
}

export function* radiations(scope: Scope): Generator<Radiation> {
  for (const reflection of reflectionsFor(scope)) {
    for (const { term, convention } of powerRoutes(scope, 'eirp')) yield { eirp: term, reflection, convention };
  }
}

export const timesReflection = (reflection: number): string => (reflection === 1 ? '' : `${reflection} × `);

export function* densityProposals(scope: Scope): Generator<Proposal> {
  const distances = mobileDistances(scope);
  for (const { eirp, reflection, convention } of radiations(scope)) {
    for (const distance of distances) {
      const term = formula({
        inputs: [[eirp, 'mW'], [distance, 'cm'], [PI]],
        compute: (p, r, pi) => reflection * densityMwCm2(p, r, pi),
        show: (p, r, pi) => `${timesReflection(reflection)}${p} / (4 × ${pi} × (${r})²)`,
        unit: 'mW/cm²',
        customs: { 'impedance of free space taken as 377 Ω': (p, r) => reflection * densityMwCm2(p, r, 377 / 120) },
        slips: {
          'the radius was not squared': (p, r) => (densityMwCm2(p, r) * r) / 10,
          'π was left out': (p, r) => densityMwCm2(p, r, 1),
          'the factor 4 was left out': (p, r) => 4 * densityMwCm2(p, r),
          'it was calculated at 20 cm': (p) => densityMwCm2(p, 200),
        },
      });
      yield { term, certainty: 'labelled', branch: String(reflection), convention };
    }
  }
}

/** A bare result in an exhibit that speaks of no power density, or an unnamed figure that is just the limit. */
function isSomethingElse(target: Value, scope: Scope): boolean {
  if (target.quantity.role !== 'density') return !target.quantity.unit && !scope.mentions('mpe');
  if (isInTable(target) || hasTag(target, 'density', 'result')) return false;
  return [...ruleLimits(target, scope)].some(([, limit]) => plainFitOf(target, limit));
}

export const powerDensity: Rule = {
  id: 'power-density',
  title: 'Power density',
  description:
    'S = EIRP / (4πR²) in the far field, times 2.56 or 4 where the exhibit allows for ground reflection. The forms S = E²/3770 and E = √(30·EIRP) / d are the same relation.',
  citation: 'OET Bulletin 65, edition 97-01, section 2',
  caveat: 'The reflection factor 4 was not checked against its source.',
  roles: ['density', 'field-strength'],
  *propose(target, scope): Generator<Proposal> {
    if (target.role === 'density' && isSomethingElse(target, scope)) return;
    if (target.role === 'field-strength') {
      if (target.quantity.unit !== 'V/m' || scope.beside('power').length === 0) return;
      for (const { eirp } of radiations(scope)) {
        for (const distance of mobileDistances(scope)) {
          yield {
            term: formula({
              inputs: [
                [eirp, 'W'],
                [distance, 'm'],
              ],
              compute: fieldFromEirpVm,
              show: (p, d) => `√(30 × ${p}) / ${d}`,
              unit: 'V/m',
            }),
            certainty: 'likely',
          };
        }
      }
      return;
    }
    const isUnnamed = isInTable(target)
      ? !target.quantity.unit && !scope.mentions('mpe')
      : !hasTag(target, 'density', 'derived', 'result') || (!target.quantity.unit && !hasTag(target, 'derived'));
    const isDoubtful =
      isUnnamed ||
      (Number.isInteger(target.printed) && target.printed > 0) ||
      hasTag(target, 'measured') ||
      target.quantity.role === 'density-limit';
    for (const proposal of densityProposals(scope))
      yield isDoubtful ? { ...proposal, certainty: 'possible' } : proposal;
    for (const field of scope.beside('field-strength').filter(({ quantity }) => quantity.unit !== 'A/m')) {
      yield {
        term: formula({
          inputs: [[printed(field), 'V/m']],
          compute: planeWaveDensityMwCm2,
          show: (e) => `(${e})² / 3770`,
          unit: 'mW/cm²',
        }),
        certainty: 'likely',
      };
    }
  },
};
