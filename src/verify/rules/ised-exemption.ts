import { EXTREMITY_FACTOR } from '../../rf/exemptions.js';
import * as ised from '../../rf/ised.js';
import { PORTABLE_DISTANCE_MM } from '../../rf/kdb-d01.js';
import { anyDistances, frequencies, optional } from '../inputs.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { amountOf, formula, type Term } from '../term.js';
import { atTableRow, thresholdCertainty } from '../thresholds.js';

function tableTerm(frequency: Term, distance: Term, issue: ised.Issue, factor: number): Term {
  const compute = (f: number, d: number): number =>
    factor * ised.sarExemptionMw(f, ised.shorterTableDistanceMm(d), issue);
  return formula({
    inputs: [
      [frequency, 'MHz'],
      [distance, 'mm'],
    ],
    compute,
    show: (f, d) => `${factor === 1 ? '' : `${factor} × `}RSS-102 Issue ${issue} table at ${f} and ${d}`,
    unit: 'mW',
    customs: {
      'interpolated between distances': (f, d) => factor * ised.sarExemptionMw(f, d, issue),
      ...atTableRow(ised.TABLE_FREQUENCIES_MHZ, compute),
    },
  });
}

function issuesOf(scope: Scope): ised.Issue[] {
  const named = ([6, 5] as const).filter((issue) => scope.mentions(`ised-issue-${issue}`));
  return named.length > 0 ? named : [5, 6];
}

function factorsOf(scope: Scope): number[] {
  const stated = optional(scope, 'factor').filter(({ position }) => position < scope.target.position);
  const allowed = [
    ...(scope.mentions('extremity') ? [EXTREMITY_FACTOR] : []),
    ...(scope.mentions('occupational') ? [ised.CONTROLLED_USE_FACTOR] : []),
  ];
  const isStated = (factor: number): boolean => stated.some(({ printed }) => printed === factor);
  return [...allowed.filter(isStated), 1, ...allowed.filter((factor) => !isStated(factor))];
}

export const isedExemption: Rule = {
  id: 'ised-exemption',
  title: 'ISED exemption limits',
  description:
    'Within 20 cm the limit comes from the table of the issue named, interpolated between frequencies, times 2.5 for limbs or 5 for controlled use. Beyond 20 cm the EIRP limit is 0.0131·f^0.6834 W from 300 MHz to 6 GHz, with the other ranges as the standard gives them.',
  citation: 'RSS-102 Issue 5, 2.5.1 Table 1 and 2.5.2; Issue 6, 6.3 Table 11 and 6.6',
  caveat: 'The two tables and their rules of use were not checked against their source.',
  topic: 'ised',
  roles: ['power-threshold'],
  *propose(target, scope): Generator<Proposal> {
    const certainty = thresholdCertainty(target, scope, 'ised');
    if (!certainty) return;
    const distances = anyDistances(scope);
    const portable = distances.filter((distance) => amountOf(distance) < PORTABLE_DISTANCE_MM);
    for (const frequency of frequencies(scope, 'low')) {
      const eirpLimit = formula({
        inputs: [[frequency, 'MHz']],
        compute: ised.eirpExemptionMw,
        show: (f) => `RSS-102 EIRP limit at ${f}`,
        unit: 'W',
      });
      const isMobile = portable.length === 0 || target.quantity.unit === 'W';
      if (isMobile) yield { term: eirpLimit, certainty, branch: 'eirp' };
      for (const issue of issuesOf(scope)) {
        for (const factor of factorsOf(scope)) {
          for (const distance of portable)
            yield { term: tableTerm(frequency, distance, issue, factor), certainty, branch: `${issue} ${factor}` };
        }
      }
      if (!isMobile) yield { term: eirpLimit, certainty, branch: 'eirp' };
    }
  },
};
