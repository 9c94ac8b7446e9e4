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

export function isQuoted(quantity: Quantity): boolean {
  const isEdge = (RULE_EDGES[quantity.role] ?? []).includes(
    toBase(valueOf(quantity.text, quantity.unit), quantity.unit),
  );
  const isBandName = quantity.unit === 'GHz' && BAND_NAME.test(quantity.text);
  const isDeclared = ['listed', 'operand'].some((tag) => quantity.tags.includes(tag));
  const isRangeEdge = ['low', 'high', 'bound'].some((tag) => quantity.tags.includes(tag));
  const isQuotedBound = quantity.role === 'duty-cycle' && quantity.tags.includes('bound');
  return ((isEdge || isBandName) && (!isDeclared || isRangeEdge)) || isQuotedBound;
}
