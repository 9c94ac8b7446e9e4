/** Which roles a number may have: those that its label names, and then any that its unit allows. */
import { type Dimension, dimensionOf } from '../../math/units.js';
import type { Quantity, Role } from '../../model/records.js';
import type { PowerKind } from '../../rf/tests.js';
import { hasTag, type Value } from './value.js';

const ROLES_BY_DIMENSION: Record<Dimension, readonly Role[]> = {
  frequency: [],
  time: [],
  area: [],
  power: ['power', 'power-threshold', 'margin'],
  length: ['distance', 'safe-distance', 'measuring-distance', 'near-field-distance', 'wavelength', 'diameter'],
  density: ['density', 'density-limit', 'margin'],
  field: ['field-strength', 'field-limit'],
  'magnetic-field': ['field-strength', 'field-limit'],
  sar: ['sar', 'estimated-sar', 'sar-sum', 'sar-limit'],
  gain: ['gain', 'max-gain'],
  decibel: ['tolerance', 'loss', 'duty-cycle', 'gain', 'margin', 'power'],
  percent: ['ratio', 'ratio-sum', 'duty-cycle', 'margin'],
  none: [
    ...([
      'gain',
      'exclusion-value',
      'ratio',
      'density',
      'ratio-sum',
      'sar-sum',
      'estimated-sar',
      'duty-cycle',
    ] as const),
    ...(['exclusion-limit', 'ratio-limit', 'density-limit', 'power-threshold', 'pth-exponent', 'splsr'] as const),
  ],
};

/** Roles that are always worked out, never measured or declared. */
export const RESULT_ROLES = new Set<Role>([
  ...(['exclusion-value', 'density', 'power-threshold', 'safe-distance', 'max-gain', 'margin', 'ratio'] as const),
  ...(['ratio-sum', 'estimated-sar', 'sar-sum', 'splsr', 'density-limit', 'field-limit', 'exclusion-limit'] as const),
  ...(['sar-limit', 'ratio-limit', 'wavelength', 'near-field-distance', 'pth-exponent', 'erp-20cm'] as const),
  ...(['near-field-extent', 'far-field-distance', 'array-gain'] as const),
]);

export const isLimit = (role: Role): boolean => role.endsWith('-limit') || role === 'power-threshold';

/** No label says what it is. */
export const isUnlabelled = (value: Value): boolean => value.quantity.role === 'other' || hasTag(value, 'unlabelled');

/** Its label names a result, and it stands as an entry or after an equals sign: no figure of the rules by accident. */
export const isPresentedAsResult = (value: Value): boolean =>
  RESULT_ROLES.has(value.role) &&
  !isLimit(value.role) &&
  hasTag(value, 'derived', 'listed') &&
  !hasTag(value, 'compared', 'operand') &&
  value.reading.step < 1;

const rolesByValue = new WeakMap<Quantity, Role[]>();

/** The likeliest first. */
export function rolesOf(value: Value): Role[] {
  const { quantity } = value;
  let roles = rolesByValue.get(quantity);
  if (!roles) {
    // A bare whole number or operand could be made to fit anything.
    const isOpen = isUnlabelled(value) && !quantity.aside && (!!quantity.unit || !hasTag(value, 'operand'));
    const ofDimension = isOpen || hasTag(value, 'scrambled') ? ROLES_BY_DIMENSION[dimensionOf(quantity.unit)] : [];
    // A label may say dB for dBm, but what an equation adds or takes off in dB is a correction.
    const isCorrection = quantity.unit === 'dB' && hasTag(value, 'operand');
    const allowed = ofDimension.filter((role) => role !== 'power' || !isCorrection);
    const inMetres: Role[] = quantity.role === 'distance' && quantity.unit === 'm' ? ['measuring-distance'] : [];
    roles = [...new Set([quantity.role, ...(quantity.otherRoles ?? []), ...allowed, ...inMetres])];
    rolesByValue.set(quantity, roles);
  }
  return roles;
}

/** Where a power is taken, if its label says. In "ERP or EIRP" the last word decides. */
export function labelledKind({ tags, label, role }: Quantity): PowerKind | undefined {
  const isEirp = tags.includes('eirp');
  if (tags.includes('erp') && !(isEirp && /EIRP\W*$/i.test(label))) return 'erp';
  if (isEirp || role === 'field-strength') return 'eirp';
  return tags.includes('conducted') ? 'conducted' : undefined;
}
