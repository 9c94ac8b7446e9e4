import * as d01 from '../../rf/kdb-d01.js';
import { frequencies, portableDistances } from '../inputs.js';
import { hasTag, type Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { atTableRow, thresholdCertainty } from '../thresholds.js';
import { amountOf, constant, formula, type Term } from '../term.js';

const TABLE_ROWS_MHZ = [150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800];

type Branch = 'near' | 'far' | 'low';

/** The appendices round the threshold at 50 mm before they build on it. */
function fromRoundedBase(frequencyMhz: number, distanceMm: number, limit: number): number {
  const atLeast100Mhz = Math.max(frequencyMhz, d01.MIN_FREQUENCY_MHZ);
  const baseMw = d01.nearThresholdMw(atLeast100Mhz, d01.NEAR_DISTANCE_MM, limit);
  const beyondMw = d01.farAllowanceMw(atLeast100Mhz, Math.max(distanceMm, d01.NEAR_DISTANCE_MM));
  return (
    (d01.exclusionThresholdMw(frequencyMhz, distanceMm, limit) * (Math.round(baseMw) + beyondMw)) / (baseMw + beyondMw)
  );
}

function thresholdTerm(frequency: Term, distance: Term, limit: number, branch: Branch): Term {
  const isNear = amountOf(distance) <= d01.NEAR_DISTANCE_MM;
  const shows: Record<Branch, (f: string, d: string) => string> = {
    near: (f, d) => `${limit} × ${amountOf(distance) < d01.MIN_DISTANCE_MM ? '5 mm' : d} / √${f}`,
    far: (f, d) =>
      `${limit} × 50 mm / √${f} + (${d} − 50 mm) × ${Number(d01.farAllowanceMw(amountOf(frequency), 51).toFixed(3))}`,
    low: (f, d) => `(${limit} × 50 / √0.1${isNear ? ') × ½' : ` + (${d} − 50 mm) × 100/150)`} × (1 + log(100 / ${f}))`,
  };
  const isAppendixColumn = branch === 'low' && amountOf(distance) === d01.NEAR_DISTANCE_MM;
  return formula({
    inputs: [
      [frequency, branch === 'low' ? 'MHz' : 'GHz'],
      [distance, 'mm'],
    ],
    compute: (f, d) => d01.exclusionThresholdMw(f, d, limit),
    show: shows[branch],
    unit: 'mW',
    customs: {
      ...(branch !== 'near' && { 'threshold at 50 mm rounded first': (f, d) => fromRoundedBase(f, d, limit) }),
      ...(isAppendixColumn && { 'not halved at 50 mm, as in Appendix C': (f, d) => 2 * fromRoundedBase(f, d, limit) }),
      ...(branch !== 'low' && atTableRow(TABLE_ROWS_MHZ, (f, d) => Math.round(d01.exclusionThresholdMw(f, d, limit)))),
    },
    slips:
      branch === 'low' && isNear
        ? { 'the factor ½ was left out': (f, d) => 2 * d01.exclusionThresholdMw(f, d, limit) }
        : {},
  });
}

/** The likelier first. */
function limitsFor(target: Value): number[] {
  if (hasTag(target, 'extremity')) return [d01.EXCLUSION_LIMIT_10G, d01.EXCLUSION_LIMIT_1G];
  return hasTag(target, 'body') ? [d01.EXCLUSION_LIMIT_1G] : [d01.EXCLUSION_LIMIT_1G, d01.EXCLUSION_LIMIT_10G];
}

function branchAt(frequencyMhz: number, distanceMm: number): 'low' | 'far' | 'near' {
  if (frequencyMhz < d01.MIN_FREQUENCY_MHZ) return 'low';
  return distanceMm > d01.NEAR_DISTANCE_MM ? 'far' : 'near';
}

export const exclusionThreshold: Rule = {
  id: 'exclusion-threshold',
  title: 'SAR test exclusion power threshold',
  description:
    'Up to 50 mm the threshold is 3.0 × d / √f in mW (7.5 for 10-g). Beyond 50 mm each mm adds f(MHz)/150 mW, or 10 mW above 1500 MHz. Below 100 MHz the threshold at 100 MHz is multiplied by 1 + log(100/f), and halved within 50 mm. Quoted threshold tables are checked cell by cell.',
  citation: 'KDB 447498 D01 v06, 4.3.1 a) to c) and Appendices A to C',
  caveat: 'That Appendices B and C round the threshold at 50 mm first was not checked against their source.',
  topic: 'kdb-d01',
  roles: ['power-threshold'],
  *propose(target, scope): Generator<Proposal> {
    const certainty = thresholdCertainty(target, scope, 'kdb-d01');
    if (!certainty) return;
    const ordered = limitsFor(target);
    const distances = [
      ...portableDistances(scope),
      ...(scope.reach === 'wide' &&
      !target.quantity.conditions &&
      (!target.quantity.series || scope.beside('distance').length === 0)
        ? [constant(d01.NEAR_DISTANCE_MM)]
        : []),
    ];
    for (const limit of ordered) {
      for (const frequency of frequencies(scope, 'high')) {
        for (const distance of distances) {
          const branch = branchAt(amountOf(frequency), amountOf(distance));
          yield { term: thresholdTerm(frequency, distance, limit, branch), certainty, branch: `${branch} ${limit}` };
        }
      }
    }
  },
};
