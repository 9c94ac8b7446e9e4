import { isedDensityLimitMwCm2 } from '../../rf/ised.js';
import { densityLimitMwCm2, fieldLimit, type Population } from '../../rf/mpe.js';
import { frequencies } from '../inputs.js';
import { hasTag, isInTable, type Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { amountOf, formula, printed, type Term } from '../term.js';

/** The lower edges of US bands, at which labs take the limit for a whole band. */
const BAND_EDGES_MHZ = [400, 406, 420, 450, 470, 617, 663, 698, 699, 704, 777, 788, 806, 814, 824, 900, 902];
const MAX_BAND_WIDTH = 0.05;
/** Limits that don't depend on the frequency, which exhibits quote without meaning their device. */
const FLAT_LIMITS_MW_CM2 = [0.1291, 0.2, 1, 5, 100];

function bandEdgeMhz(frequencyMhz: number, edges: 'nearest' | 'lowest'): number {
  const below = BAND_EDGES_MHZ.filter((edge) => edge <= frequencyMhz && edge >= frequencyMhz * (1 - MAX_BAND_WIDTH));
  return below.at(edges === 'nearest' ? -1 : 0) ?? frequencyMhz;
}

function populationsFor(target: Value, scope: Scope): Population[] {
  if (hasTag(target, 'general') !== hasTag(target, 'occupational')) {
    const named = hasTag(target, 'general') ? 'general' : 'occupational';
    return named === 'general' ? [named] : [named, 'general'];
  }
  if (!scope.mentions('occupational')) return ['general'];
  return scope.mentions('general') ? ['general', 'occupational'] : ['occupational', 'general'];
}

function agenciesFor(target: Value, scope: Scope): ('FCC' | 'ISED')[] {
  const labels = [hasTag(target, 'fcc'), hasTag(target, 'ised')];
  if (labels[0] !== labels[1] && isInTable(target)) return [labels[0] ? 'FCC' : 'ISED'];
  if (!scope.mentions('ised')) return ['FCC'];
  return labels[1] || target.quantity.unit === 'W/m²' ? ['ISED', 'FCC'] : ['FCC', 'ISED'];
}

/** The limits that the rules give for a number's channel, each with the name of its kind. */
export function* ruleLimits(target: Value, scope: Scope): Generator<[string, Term]> {
  for (const agency of agenciesFor(target, scope)) {
    for (const population of populationsFor(target, scope)) {
      const compute = (f: number): number =>
        (agency === 'FCC' ? densityLimitMwCm2 : isedDensityLimitMwCm2)(f, population);
      for (const frequency of frequencies(scope, 'low')) {
        const isSloped = agency === 'FCC' && amountOf(frequency) > 300 && amountOf(frequency) < 1500;
        const show = (f: string): string =>
          isSloped ? `${f} / ${population === 'general' ? 1500 : 300}` : `${agency} ${population} limit at ${f}`;
        yield [
          `${agency} ${population}`,
          formula({
            inputs: [[frequency, 'MHz']],
            compute,
            show,
            variant: `${agency} ${population}`,
            unit: agency === 'FCC' ? 'mW/cm²' : 'W/m²',
          }),
        ];
      }
    }
  }
}

/** The limit that goes with a result: as printed beside it, or else as the rules give it. */
export function limitsFor(target: Value, scope: Scope): Term[] {
  const beside = scope
    .beside('density-limit')
    .filter((limit) => isInTable(limit) || limit.derivation || hasTag(limit, 'listed'));
  const stated = isInTable(target) && beside.length > 0 ? beside : [...beside, ...scope.inRecord('density-limit')];
  const byRule = isInTable(target) && beside.length > 0 ? [] : [...ruleLimits(target, scope)].map(([, term]) => term);
  const quoted =
    beside.length === 0 || scope.reach === 'wide'
      ? scope.find('density-limit').filter((limit) => !stated.includes(limit))
      : [];
  if (stated.length + byRule.length + quoted.length > 0)
    for (const role of ['frequency', 'density-limit'] as const) scope.missing.delete(role);
  return [...stated.map(printed), ...byRule, ...quoted.map(printed)];
}

export const densityLimit: Rule = {
  id: 'density-limit',
  title: 'Power density and field strength limits',
  description:
    'The FCC general limit in mW/cm² is 100, 180/f², 0.2, f/1500 or 1.0, changing at 1.34, 30, 300 and 1500 MHz; the occupational limit is 100, 900/f², 1.0, f/300 or 5. The ISED public limit is 0.02619·f^0.6834 W/m² from 300 MHz to 6 GHz, and the controlled one 0.6455·√f. A limit taken at the lower edge of the band agrees.',
  citation: '47 CFR 1.1310 Table 1; RSS-102 Issue 5 Tables 4 and 6',
  caveat: 'The ISED limits were not checked against their source.',
  roles: ['density-limit', 'field-limit'],
  *propose(target, scope): Generator<Proposal> {
    const { unit } = target.quantity;
    if (target.role === 'field-limit') {
      if (unit !== 'V/m' && unit !== 'A/m') return;
      for (const population of populationsFor(target, scope)) {
        for (const frequency of frequencies(scope, 'high')) {
          const term = formula({
            inputs: [[frequency, 'MHz']],
            compute: (f) => fieldLimit(f, population, unit),
            show: (f) => `FCC ${population} limit at ${f}`,
            unit,
          });
          yield { term, certainty: 'likely', branch: population };
        }
      }
      return;
    }
    const isFlat = FLAT_LIMITS_MW_CM2.some((limit) => Math.abs(limit - target.printed) < 1e-9);
    const hasOwnFrequency = scope
      .beside('frequency')
      .some((frequency) => hasTag(frequency, 'listed') || isInTable(frequency));
    const isOwn =
      !isFlat || isInTable(target) || (hasOwnFrequency && hasTag(target, 'listed') && !hasTag(target, 'occupational'));
    const ifUnlabelled = isInTable(target) ? 'likely' : 'possible';
    const certainty = isOwn && target.quantity.role !== 'density' ? 'labelled' : ifUnlabelled;
    const limits = [...ruleLimits(target, scope)];
    for (const [branch, term] of limits) yield { term, certainty, branch };
    if (
      scope.reach === 'near' ||
      scope.beside('density-limit').some((earlier) => earlier.derivation && !isInTable(earlier))
    )
      return;
    for (const [branch, term] of limits) {
      for (const edges of term.kind === 'formula' ? (['nearest', 'lowest'] as const) : []) {
        const atEdge =
          term.kind === 'formula'
            ? {
                ...term,
                compute: (f: number) => term.compute(bandEdgeMhz(f, edges)),
                show: (f: string) => `limit at the edge of the band of ${f}`,
              }
            : term;
        yield { term: atEdge, certainty: 'possible', branch, convention: 'limit taken at the edge of the band' };
      }
    }
  },
};
