/** Computed numbers for a reader: enough digits to compare with what is printed, and no more. */
import type { Printed } from '../model/records.js';
import type { Check, Evaluation } from '../model/result.js';

const USUAL_DIGITS = 5;
const RESULT_DIGITS = 3;
/** Beyond this, a double's digits are noise. */
export const MOST_DIGITS = 12;

export function formatNumber(value: number, significantDigits = USUAL_DIGITS): string {
  const wholeDigits = Math.trunc(Math.abs(value)).toFixed(0).length;
  return String(Number(value.toPrecision(Math.min(MOST_DIGITS, Math.max(significantDigits, wholeDigits)))));
}

/** With more digits where fewer would make it look equal to `other`: 99.6 beside 100 is not rounded to 100. */
export function formatBeside(value: number, other: number, leastDigits: number): string {
  let digits = leastDigits;
  while (digits < MOST_DIGITS && formatNumber(value, digits) === formatNumber(other, digits)) digits++;
  return formatNumber(value, digits);
}

export function withUnit({ text, unit }: Printed): string {
  return unit ? `${text} ${unit}` : text;
}

/** One digit more than the document prints, so that rounding never hides a difference. */
function digitsToCompare(stated: Printed): number {
  const [mantissa = ''] = stated.text.split(/[e×x*]/i);
  const printedDigits = mantissa.replace(/\D/g, '').replace(/^0+/, '').length;
  return Math.max(USUAL_DIGITS, printedDigits + 1);
}

export function formatExpected({ expected, stated }: Check): string | undefined {
  return expected === undefined ? undefined : formatNumber(expected, digitsToCompare(stated));
}

/** Absent where one value alone is accepted, since that is the expected value. */
export function formatAccepted({ accepted, stated }: Check): string | undefined {
  if (!accepted) return undefined;
  const low = formatBeside(accepted.low, accepted.high, digitsToCompare(stated));
  const high = formatBeside(accepted.high, accepted.low, digitsToCompare(stated));
  return low === high ? undefined : withUnit({ ...stated, text: `${low} to ${high}` });
}

export function formatEvaluation({ value, limit, unit }: Evaluation): { value: string; limit: string } {
  const beside = (one: number, other: number): string =>
    withUnit({ text: formatBeside(one, other, RESULT_DIGITS), unit });
  return { value: beside(value, limit), limit: beside(limit, value) };
}
