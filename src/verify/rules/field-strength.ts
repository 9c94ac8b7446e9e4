import type { Proposal, Rule } from '../rule.js';
import { powerProposals } from './power.js';

export const fieldStrength: Rule = {
  id: 'field-strength',
  title: 'Power from field strength',
  description:
    'EIRP in dBm is dBµV/m + 20·log(d) − 104.77, with d in metres. The customary constants 104.7, 104.8 and, at 3 m, 95.2 agree too. The result includes the antenna gain.',
  citation: 'KDB 412172; ANSI C63.10',
  caveat: 'The citations, and the constant 104.8, were not checked against their source.',
  roles: ['power'],
  *propose(target, scope): Generator<Proposal> {
    if (!scope.ledger.inProse.has('field-strength') && !scope.ledger.inTables.has('field-strength')) return;
    for (const proposal of powerProposals(target, scope)) if (proposal.route.source.role !== 'power') yield proposal;
  },
};
