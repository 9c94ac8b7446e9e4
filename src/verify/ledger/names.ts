/** What reports call each number. */
import { formatNumber } from '../../math/number.js';
import { placeOnly } from '../../model/page.js';
import type { Printed, Quantity, Role } from '../../model/records.js';
import type { LabelledNumber } from '../../model/result.js';
import { type Group, hasTag, type Value } from './value.js';

export const ROLE_NAMES: Record<Role, string> = {
  frequency: 'frequency',
  distance: 'distance',
  'measuring-distance': 'measuring distance',
  power: 'power',
  tolerance: 'tune-up tolerance',
  gain: 'antenna gain',
  loss: 'cable loss',
  'duty-cycle': 'duty cycle',
  time: 'time',
  'field-strength': 'field strength',
  'exclusion-value': 'exclusion value',
  'exclusion-limit': 'exclusion limit',
  'power-threshold': 'power threshold',
  density: 'power density',
  'density-limit': 'power density limit',
  'field-limit': 'field strength limit',
  'safe-distance': 'safe distance',
  'max-gain': 'maximum antenna gain',
  margin: 'margin',
  ratio: 'ratio to the limit',
  'ratio-sum': 'sum of ratios',
  'ratio-limit': 'limit of the ratio',
  sar: 'SAR',
  'estimated-sar': 'estimated SAR',
  'sar-sum': 'sum of SAR',
  'sar-limit': 'SAR limit',
  splsr: 'SPLSR',
  wavelength: 'wavelength',
  'near-field-distance': 'distance λ/2π',
  'pth-exponent': 'exponent x',
  'erp-20cm': 'threshold at 20 cm',
  factor: 'factor',
  count: 'number of antennas',
  'array-gain': 'array gain',
  diameter: 'antenna diameter',
  area: 'aperture area',
  efficiency: 'aperture efficiency',
  'near-field-extent': 'extent of the near field',
  'far-field-distance': 'start of the far field',
  other: 'number',
};

/** The first tag that a power has names it. */
const POWER_NAMES = Object.entries({
  greater: 'greater of the powers',
  erp: 'ERP',
  eirp: 'EIRP',
  averaged: 'time-averaged power',
  target: 'target power',
  'tune-up': 'tune-up power',
  sum: 'total power',
  measured: 'measured power',
  conducted: 'conducted power',
});

export function nameOf(value: Value): string {
  const { role, quantity } = value;
  if (role === 'power') return POWER_NAMES.find(([tag]) => quantity.tags.includes(tag))?.[1] ?? ROLE_NAMES.power;
  if (role === 'gain' && quantity.unit === 'numeric') return 'numeric gain';
  if (role === 'other' && quantity.equation) return quantity.equation.startsWith('√') ? 'square root' : 'result';
  return role === 'other' && hasTag(value, 'operand') ? 'figure in the equation' : ROLE_NAMES[role];
}

/** "802.11b at 2412 MHz", as far as the row says. */
export function channelOf(group: Group | undefined): string | undefined {
  const frequency = group?.bandMhz && `${formatNumber(group.bandMhz.low, 7)} MHz`;
  return [group?.record.mode, frequency].filter(Boolean).join(' at ') || undefined;
}

export function addressOf(quantity: Quantity): Printed {
  const { text, unit } = quantity;
  return { text, unit: unit === 'numeric' ? undefined : unit, ...placeOnly(quantity) };
}

export const labelled = (value: Value): LabelledNumber => ({ ...addressOf(value.quantity), label: nameOf(value) });

export function listOf(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : (items[0] ?? '');
}
