import type { Role } from '../../model/records.js';
import {
  EXCLUSION_LIMIT_10G,
  EXCLUSION_LIMIT_1G,
  SAR_LIMIT_10G_W_KG,
  SAR_LIMIT_1G_W_KG,
  SPLSR_LIMIT_10G,
  SPLSR_LIMIT_1G,
} from '../../rf/kdb-d01.js';
import type { Proposal, Rule } from '../rule.js';
import { constant } from '../term.js';

const OCCUPATIONAL_SAR_LIMITS_W_KG = [8, 20];

const LIMITS: Partial<Record<Role, number[]>> = {
  'exclusion-limit': [EXCLUSION_LIMIT_1G, EXCLUSION_LIMIT_10G],
  'sar-limit': [SAR_LIMIT_1G_W_KG, SAR_LIMIT_10G_W_KG, ...OCCUPATIONAL_SAR_LIMITS_W_KG],
  'ratio-limit': [1],
};

export const fixedLimit: Rule = {
  id: 'fixed-limit',
  title: 'Limits that are constants',
  description:
    'The exclusion value is limited to 3.0 or 7.5, SAR to 1.6 or 4 W/kg (8 or 20 for workers), SPLSR to 0.04 or 0.10, and a ratio to 1. A row that departs from the rest of its column is reported.',
  citation: 'KDB 447498 D01 v06, 4.3.1 a); 47 CFR 1.1310(b) and (c)',
  roles: ['exclusion-limit', 'sar-limit', 'ratio-limit'],
  isQuiet: () => true,
  *propose(target, scope): Generator<Proposal> {
    const isDensityLimit =
      target.role === 'ratio-limit' &&
      target.quantity.otherRoles?.includes('density-limit') &&
      scope.beside('density').length > 0;
    const ofSplsr = scope.group.byRole.has('splsr') ? [SPLSR_LIMIT_1G, SPLSR_LIMIT_10G] : [];
    for (const limit of isDensityLimit ? [] : [...(LIMITS[target.role] ?? []), ...ofSplsr]) {
      if (Math.abs(limit - target.printed) < 1e-9 || target.quantity.series)
        yield { term: constant(limit), certainty: 'likely' };
    }
  },
};
