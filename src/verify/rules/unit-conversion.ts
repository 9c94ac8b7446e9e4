import { dimensionOf } from '../../math/units.js';
import type { Role } from '../../model/records.js';
import { hasTag, isInTable } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { printed } from '../term.js';

/** Powers and gains have rules of their own, which know more than units. */
const CONVERTED_IN_ROWS = new Set<Role>([
  'density',
  'density-limit',
  'duty-cycle',
  'power-threshold',
  'ratio',
  'ratio-sum',
  'safe-distance',
  'max-gain',
  'field-strength',
]);
const AGENCY_TAGS = ['fcc', 'ised', 'general', 'occupational'];

export const unitConversion: Rule = {
  id: 'unit-conversion',
  title: 'One amount in two units',
  description:
    'Two printings of one amount must convert into each other: mW = 10^(dBm/10), W and mW, dBi and numeric gain, a duty cycle as a fraction, a percentage or decibels, and units of length, time, frequency and power density (1 mW/cm² = 10 W/m²).',
  citation: 'Definitions of the units',
  roles: 'any',
  *propose(target, scope): Generator<Proposal> {
    const { equals, unit } = target.quantity;
    const stated = scope.ledger.byId.get(equals ?? '');
    const isFieldToPower = stated?.role === 'field-strength' && dimensionOf(unit) === 'power';
    if (stated && !isFieldToPower && unit !== 'dBd') yield { term: printed(stated), certainty: 'printed' };
    if (!CONVERTED_IN_ROWS.has(target.role) || !(isInTable(target) || unit === 'V/m')) return;
    for (const twin of scope.beside(target.role)) {
      const isAlike = AGENCY_TAGS.every((tag) => hasTag(twin, tag) === hasTag(target, tag));
      const converts =
        twin.quantity.unit !== unit &&
        (target.role !== 'field-strength' || dimensionOf(twin.quantity.unit) === dimensionOf(unit));
      if (isAlike && converts)
        yield { term: printed(twin), certainty: target.role === 'duty-cycle' ? 'labelled' : 'likely' };
    }
  },
};
