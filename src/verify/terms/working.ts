/** Writes a term out with its numbers put in, so that a reviewer can follow it without a calculator. */
import { formatNumber } from '../../math/number.js';
import { fromBase } from '../../math/units.js';
import type { Printed } from '../../model/records.js';
import type { Value } from '../ledger/value.js';
import { amountOf, type Term } from './term.js';

const withUnit = (text: string, unit: string | undefined): string =>
  unit && unit !== 'numeric' ? `${text} ${unit}` : text;

export const showPrinted = ({ text, unit }: Printed): string => withUnit(text, unit);
export const showAmount = (amount: number, unit: string | undefined, digits?: number): string =>
  withUnit(formatNumber(fromBase(amount, unit), digits), unit);

/** Adds the steps that lead to a term, and gives it in the unit wanted. */
function explain(term: Term, unit: string | undefined, steps: string[], digits: number): string {
  if (term.kind === 'constant') return term.symbol ?? showAmount(term.amount, unit);
  const result = showAmount(amountOf(term), unit, digits);
  if (term.kind === 'printed') {
    const { quantity } = term.value;
    if (quantity.unit === unit) return showPrinted(quantity);
    steps.push(`${showPrinted(quantity)} = ${result}`);
    return result;
  }
  const inputs = term.inputs.map(([input, inputUnit]) => explain(input, inputUnit, steps, digits));
  const forms = [term.show(...inputs), showAmount(amountOf(term), term.unit, digits), result];
  if (forms[0] !== result) steps.push([...new Set(forms)].join(' = '));
  return result;
}

const MIN_DIGITS = 5;
const MAX_DIGITS = 10;

/** Always one digit more than the document prints. */
const digitsFor = ({ reading }: Value): number =>
  Math.min(MAX_DIGITS, Math.max(MIN_DIGITS, reading.significantDigits + 1));

export function workingOf(term: Term, target: Value): string {
  const steps: string[] = [];
  const result = explain(term, target.quantity.unit, steps, digitsFor(target));
  return steps.length > 0 ? [...new Set(steps)].join('; ') : `stated elsewhere as ${result}`;
}
