/** Reads one cell of a table: a name, a calculation, or numbers. */
import { operandId } from '../math/expression.js';
import { decimalsOf, valueOf } from '../math/number.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity } from '../model/records.js';
import { findArithmetic } from './arithmetic.js';
import { type Column, MAX_CHANNEL_NUMBER } from './columns.js';
import { cuesIn } from './cues.js';
import { amountsOf, tokensOf } from './grid.js';
import { type Counter, tidy } from './quantities.js';
import { isQuoted } from './quoted.js';
import { isResultRole } from './roles.js';
import { readStatements } from './statements.js';

export interface Calculation {
  operands: Quantity[];
  equation: string;
}

const NO_NAME = /^(?:yes|no|n\/?a|[^\p{L}\d]*)$/iu;
const RANGE_BEFORE = /\d{3} ?(?:[-~]|to)? ?$/;
const BAND_NAME_STEP_MHZ = 50;
const MAX_WORDS_BESIDE_NUMBER = 3;

/** A phrase that stands in a column of numbers, such as the label of a total. */
function isRemark(cell: Passage): boolean {
  const tokens = tokensOf(cell);
  const hasDecimals = amountsOf(cell).some(({ text }) => decimalsOf(text) > 0);
  return (
    tokens[0]?.kind === 'word' &&
    tokens.filter(({ kind }) => kind === 'word').length > (hasDecimals ? MAX_WORDS_BESIDE_NUMBER : 1) &&
    !tokens.some(({ unit }) => unit)
  );
}

export const holdsNumbers = (cell: Passage, column: Column): boolean =>
  !column.isName && amountsOf(cell).length > 0 && !isRemark(cell);

/** For a cell that holds no numbers: whether its words help to name the row. */
export const namesRow = (cell: Passage, column: Column): boolean =>
  !NO_NAME.test(cell.text) && (!isResultRole(column.role) || isRemark(cell) || cuesIn(cell.text).has('sum'));

/** A cell of bare arithmetic gives its operands, and the equation for the cell after it. */
export function readCalculation(cell: Passage, column: Column, counter: Counter): Calculation | undefined {
  const tokens = tokensOf(cell);
  const symbols = findArithmetic(tokens, counter.maxNesting).get(tokens.length)?.symbols;
  const isPlainNotation = symbols && !symbols.some((symbol) => '+*√π'.includes(symbol));
  if (!symbols || isPlainNotation || ['power', 'tolerance', 'frequency', 'gain'].includes(column.role))
    return undefined;
  const operands: Quantity[] = [];
  const named = symbols.map((symbol) => {
    const token = tokens[Number(operandId(symbol))];
    if (token) operands.push(counter.quantity(cell, token, column.label, { tags: ['operand'] }));
    return token ? `{${operands.at(-1)?.id}}` : symbol;
  });
  return { operands, equation: named.join(' ') };
}

export function readCell(cell: Passage, column: Column, counter: Counter): Quantity[] {
  const quantities = readStatements(cell, counter, column).map(({ quantity }) => quantity);
  const isChannelNumber = ({ role, text }: Quantity): boolean =>
    role === 'frequency' &&
    quantities.length > 1 &&
    /^\d+$/.test(text) &&
    valueOf(text) <= MAX_CHANNEL_NUMBER &&
    !/[-~]/.test(cell.text);
  return quantities
    .filter((quantity) => !isChannelNumber(quantity))
    .map((quantity, index) => {
      if (column.conditions.length > 0) quantity.conditions = column.conditions.map(({ id }) => id);
      if (!quantity.tags.includes('operand'))
        quantity.series = index === 0 ? column.series : `${column.series}.${index}`;
      return quantity;
    });
}

/** The frequency in a name such as "Lowest (2402 MHz)". A round figure names a band, unless the column is of channels. */
export function frequencyInName(cell: Passage, column: Column, counter: Counter): Quantity[] {
  const [token, ...others] = amountsOf(cell).filter(({ unit }) => unit === 'MHz');
  const frequencyMhz = valueOf(token?.text ?? '', 'MHz');
  const isRange = RANGE_BEFORE.test(cell.text.slice(0, token?.start));
  const isChannel = frequencyMhz % BAND_NAME_STEP_MHZ !== 0 || cuesIn(column.label).has('channel');
  if (!token || others.length > 0 || isRange || !isChannel || frequencyMhz <= MAX_CHANNEL_NUMBER) return [];
  return [{ ...counter.quantity(cell, token, column.label, { role: 'frequency' }), series: column.series }];
}

/** The gain in the name of an antenna: "Sector (17 dBi)". */
export function gainInName(cell: Passage, column: Column, counter: Counter): Quantity[] {
  const gains = amountsOf(cell).filter(({ unit }) => unit === 'dBi');
  return gains.length === 1 ? gains.map((token) => counter.quantity(cell, token, column.label, { role: 'gain' })) : [];
}

/** A full-width row names the rows below it, and may give their frequency, power or gain. */
export function readBand(band: Passage, counter: Counter): { name: string; values: Quantity[] } {
  const statements = readStatements(band, counter).filter(
    ({ quantity }) => quantity.role !== 'other' && !isQuoted(quantity),
  );
  const name = band.text.slice(0, statements[0]?.start).replace(/[\s:,(]+$/, '');
  return { name: tidy(name || band.text), values: statements.map(({ quantity }) => quantity) };
}
