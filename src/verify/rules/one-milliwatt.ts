import { isSame } from '../../math/range.js';
import { BLANKET_EXEMPTION_MW } from '../../rf/exemptions.js';
import type { Proposal, Rule } from '../rule.js';
import { constant } from '../term.js';

export const oneMilliwatt: Rule = {
  id: 'one-milliwatt',
  title: '1 mW exemption',
  description: 'A source of at most 1 mW is exempt at any distance, and so are several whose powers add up to less.',
  citation: '47 CFR 1.1307(b)(3)(i)(A) and (ii)(A)',
  roles: ['power-threshold'],
  isQuiet: () => true,
  *propose(target): Generator<Proposal> {
    if (isSame(target.printed, BLANKET_EXEMPTION_MW))
      yield { term: constant(BLANKET_EXEMPTION_MW), certainty: 'possible' };
  },
};
