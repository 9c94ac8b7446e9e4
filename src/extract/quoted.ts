/** Tells the figures that an exhibit quotes from the rules, or uses as names, from those of its device. */
import { valueOf } from '../math/number.js';
import { toBase } from '../math/units.js';
import type { Quantity, Role } from '../model/records.js';

/** The edges of the rules' own ranges, which exhibits quote without meaning their device. */
const RULE_EDGES: Partial<Record<Role, number[]>> = {
  frequency: [0.1, 0.3, 1.34, 3, 20, 30, 48, 100, 300, 1500, 6000, 10_000, 100_000, 300_000],
  distance: [50, 400],
};
const BAND_NAME = /^\d+([.,]\d)?$/;

/** Sections of 47 CFR look like decimals. */
export const RULE_SECTION = /^(?:1\.13(?:07|10)|2\.109[13]|15\.(?:2[0-5]\d|407))$/;
/** From the tables of limits in 47 CFR 1.1307 and 1.1310, KDB 447498 and RSS-102. */
const TABULATED_LIMITS = [1.34, 1.63, 2.19, 4.89, 0.163, 0.073, 0.0128, 0.02619, 1.31, 4.49, 1.92, 3.45, 3.83, 18.75];
/** Flattened, an exponent of RSS-102 stands next to the unit of its formula. */
const EXPONENTS = [0.6834, 0.3417];
/** π, 4π and the dipole's gain. */
const CONSTANT = /^(?:3[.,]14|12[.,]5[67]|2[.,]15$|1[.,]64$)/;
const THOUSANDS = /^\d+,[05]00$/;

/** Whether a bare number is one that the rules themselves print. */
export const isRuleFigure = (text: string): boolean =>
  [RULE_SECTION, CONSTANT, THOUSANDS].some((pattern) => pattern.test(text)) ||
  [...TABULATED_LIMITS, ...EXPONENTS].includes(valueOf(text));

export const isExponent = ({ text, label }: Quantity): boolean =>
  EXPONENTS.includes(valueOf(text)) && /f\W*$/.test(label);

export function isQuoted(quantity: Quantity): boolean {
  const isEdge = (RULE_EDGES[quantity.role] ?? []).includes(
    toBase(valueOf(quantity.text, quantity.unit), quantity.unit),
  );
  const isBandName = quantity.unit === 'GHz' && BAND_NAME.test(quantity.text);
  const isDeclared = ['listed', 'operand'].some((tag) => quantity.tags.includes(tag));
  const isRangeEdge = ['low', 'high', 'bound'].some((tag) => quantity.tags.includes(tag));
  const isQuotedBound = quantity.role === 'duty-cycle' && quantity.tags.includes('bound');
  return ((isEdge || isBandName) && (!isDeclared || isRangeEdge)) || isQuotedBound || isExponent(quantity);
}
