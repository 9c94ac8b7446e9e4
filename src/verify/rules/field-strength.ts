import { hasTag, inDecibels, type Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { formula, printed } from '../term.js';
import { powerProposals } from './power.js';

function* toppedUp(target: Value, scope: Scope): Generator<Proposal> {
  if (!hasTag(target, 'tune-up', 'max') || !inDecibels(target)) return;
  for (const nominal of scope.beside('field-strength').filter(inDecibels)) {
    for (const tolerance of scope.beside('tolerance').filter(inDecibels)) {
      const term = formula({
        inputs: [
          [printed(nominal), 'dBµV/m'],
          [printed(tolerance), 'dB'],
        ],
        compute: (fieldVm, powerRatio) => fieldVm * Math.sqrt(powerRatio),
        show: (field, margin) => `${field} + ${margin}`,
        unit: 'dBµV/m',
      });
      yield { term, certainty: 'likely' };
    }
  }
}

export const fieldStrength: Rule = {
  id: 'field-strength',
  title: 'Power from field strength',
  description:
    'EIRP in dBm is dBµV/m + 20·log(d) − 104.77, with d in metres. The customary constants 104.7, 104.8 and, at 3 m, 95.2 agree too. The result includes the antenna gain. A maximum field strength is the nominal one plus its tolerance.',
  citation: 'KDB 412172; ANSI C63.10',
  caveat: 'The citations, and the constant 104.8, were not checked against their source.',
  roles: ['power', 'field-strength'],
  *propose(target, scope): Generator<Proposal> {
    if (target.role === 'field-strength') return yield* toppedUp(target, scope);
    if (!scope.ledger.inProse.has('field-strength') && !scope.ledger.inTables.has('field-strength')) return;
    for (const proposal of powerProposals(target, scope)) if (proposal.route.source.role !== 'power') yield proposal;
  },
};
