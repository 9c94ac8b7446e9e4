/** The inputs that many relations share. */
import type { Role } from '../../model/records.js';
import * as d01 from '../../rf/kdb-d01.js';
import { MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import { constant } from '../terms/term.js';
import type { Input, Relation } from './relation.js';

const MIN_MOBILE_DISTANCE_MM = 100;
const MOBILE = constant(MOBILE_DISTANCE_MM, { assumption: '20 cm, as for a mobile device' });

export const frequency = (shownIn: 'MHz' | 'GHz', edge: 'low' | 'high'): Input => ({
  role: 'frequency',
  shownIn,
  edge,
});
export const power = (kind: Input['kind'], shownIn = 'mW'): Input => ({ role: 'power', kind, shownIn });
export const own = (role: Role, shownIn?: string): Input => ({ role, shownIn, isOwn: true });

export const PORTABLE_DISTANCE: Input = {
  role: 'distance',
  shownIn: 'mm',
  within: [0, d01.PORTABLE_DISTANCE_MM - 1],
  assumed: constant(d01.MIN_DISTANCE_MM, { assumption: '5 mm, the floor of the rule' }),
};

export const mobileDistance = (shownIn: string): Input => ({
  role: 'distance',
  shownIn,
  within: [MIN_MOBILE_DISTANCE_MM, Infinity],
  assumed: MOBILE,
});

export const anyDistance = (shownIn: string): Input => ({ role: 'distance', shownIn, assumed: MOBILE });

export const DENSITY_LIMIT: Input = { role: 'density-limit', shownIn: 'mW/cm²', isDerivable: true };

/** The formula of a relation whose result is its one input, in another unit or after its corrections. */
export const SAME: Pick<Relation, 'compute' | 'show'> = {
  compute: (amount) => amount,
  show: ([amount = '']) => amount,
};
