/** Tells the figures that an exhibit quotes from the rules, or uses as names, from those of its device. */
import { readNumber, valueOf } from '../math/number.js';
import { toBase } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity, Role } from '../model/records.js';
import { isFigureOfRules, RANGE_EDGES_MHZ } from '../rf/figures.js';
import { RULE_SECTION } from './asides.js';
import { cuesIn } from './cues.js';
import { amountsOf, distinct, type Grid } from './grid.js';

/** The edges of the rules' own ranges, which exhibits quote without meaning their device. */
const RULE_EDGES: Partial<Record<Role, number[]>> = {
  frequency: [0.1, 0.3, 1.34, 3, 20, 30, 48, 100, 300, 1500, 6000, 10_000, 100_000, 300_000],
  distance: [50, 400],
};
const BAND_NAME = /^\d+([.,]\d)?$/;

/** Flattened, an exponent of RSS-102 stands next to the unit of its formula. */
const EXPONENTS = [0.6834, 0.3417];
const FORMULA_IN_F = /\d\s*\/\s*\(?[fƒ]\b|\b[fƒ]\s*(?:\/\s*\d|\^)|\d\s*[*x×]?\s*R\s*\^?2|\d\s*[fƒ]\s*0\./i;
const RANGE = /^\D{0,3}([\d.,]+(?: \d{3})?) ?(?:MHz|GHz)? ?(?:[-~]|to) ?([\d.,]+(?: \d{3})?)/;

/** Whether a bare number is one that the rules themselves print. */
function isRuleFigure(text: string): boolean {
  const reading = readNumber(text);
  return RULE_SECTION.test(text) || (!!reading && isFigureOfRules(reading.value, reading.step));
}

function isRangeOfRule({ text }: Passage): boolean {
  const ends = RANGE.exec(text)?.slice(1) ?? [];
  return ends.length > 0 && ends.every((end) => RANGE_EDGES_MHZ.includes(valueOf(end, 'MHz')));
}

/** A row of a quoted table of limits: a range or a formula of the rule, and no figure but the rule's. */
function quotesLimits(row: readonly Passage[]): boolean {
  const amounts = row.flatMap(amountsOf);
  const foreign = row
    .flatMap((cell) => (isRangeOfRule(cell) ? [] : amountsOf(cell)))
    .filter(({ text }) => !isRuleFigure(text));
  const opensAsRule = row.some(isRangeOfRule);
  return (
    (opensAsRule || row.some(({ text }) => FORMULA_IN_F.test(text))) &&
    amounts.length > 1 &&
    foreign.length <= Number(opensAsRule)
  );
}

/** Once two rows show a table to be one of limits, so is each of its rows that opens with a range. */
export function withoutQuotedLimits(grid: Grid): Grid {
  const rest = grid.filter((row) => !quotesLimits(distinct(row)));
  const isOfLimits = grid.length - rest.length > 1;
  return isOfLimits ? rest.filter((row) => !RANGE.test(distinct(row)[0]?.text ?? '')) : rest;
}

export const isExponent = ({ text, label }: Quantity): boolean =>
  EXPONENTS.includes(valueOf(text)) && /f\W*$/.test(label);

export function isQuoted(quantity: Quantity): boolean {
  const isEdge = (RULE_EDGES[quantity.role] ?? []).includes(
    toBase(valueOf(quantity.text, quantity.unit), quantity.unit),
  );
  const isBandName = quantity.unit === 'GHz' && BAND_NAME.test(quantity.text);
  const isDeclared = ['listed', 'operand', ...(isEdge ? ['stated'] : [])].some((tag) => quantity.tags.includes(tag));
  const isRangeEdge = ['low', 'high', 'bound'].some((tag) => quantity.tags.includes(tag));
  const isQuotedBound = quantity.role === 'duty-cycle' && quantity.tags.includes('bound');
  return ((isEdge || isBandName) && (!isDeclared || isRangeEdge)) || isQuotedBound || isExponent(quantity);
}

/** "0 dBd = 2.15 dBi" defines a unit, and is no antenna's gain. */
export const definesDipole = (first: Quantity | undefined, second: Quantity | undefined): boolean =>
  first?.unit === 'dBd' && first.text === '0' && second?.equals === first.id && !cuesIn(first.label).has('gain');
