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

function digitsToTellApart(value: number, other: number, leastDigits: number): number {
  for (let digits = leastDigits; digits <= MOST_DIGITS; digits++) {
    if (formatNumber(value, digits) !== formatNumber(other, digits)) return digits;
  }
  return leastDigits;
}

/** With more digits where fewer would make it look equal to `other`: 99.6 beside 100 is not rounded to 100. */
export function formatBeside(value: number, other: number, leastDigits: number): string {
  return formatNumber(value, digitsToTellApart(value, other, leastDigits));
}

export function withUnit({ text, unit }: Printed): string {
  return unit ? `${text} ${unit}` : text;
}

/** One digit more than the document prints: a decimal place, or a significant digit where that is less. */
function digitsToCompare(stated: Printed, value: number): number {
  const [mantissa = '', exponent] = stated.text.split(/[e×x*]/i);
  const printedDigits = mantissa.replace(/\D/g, '').replace(/^0+/, '').length;
  const printedDecimals = mantissa.split(/[.,]/)[1]?.replace(/\D/g, '').length ?? 0;
  const toLastDecimal =
    exponent === undefined ? printedDecimals + Math.floor(Math.log10(Math.abs(value))) + 1 : Infinity;
  return Math.min(MOST_DIGITS, Math.max(RESULT_DIGITS, Math.min(printedDigits, toLastDecimal) + 1));
}

/** Keeps the closing zeros of a number that was rounded, so that 1.004 reads as 1.00, and not as exactly 1. */
function formatRounded(value: number, significantDigits: number): string {
  const shortest = formatNumber(value, significantDigits);
  const padded = value.toPrecision(significantDigits);
  return shortest === formatNumber(value, MOST_DIGITS) || padded.includes('e') ? shortest : padded;
}

/** Not a number where the text is in a notation that only the audit reads, such as `1.2×10^-3`. */
const valueOf = ({ text }: Printed): number => Number(text.replace(',', '.'));

/** Rounding never makes `value` look equal to the printed number, or to one of the `others`. */
export function formatAgainst(stated: Printed, value: number, ...others: number[]): string {
  const unlike = [valueOf(stated), ...others].filter(Number.isFinite);
  const digits = unlike.map((other) => digitsToTellApart(value, other, digitsToCompare(stated, value)));
  return formatRounded(value, Math.max(digitsToCompare(stated, value), ...digits));
}

export function formatExpected({ expected, stated, outcome }: Check): string | undefined {
  if (expected === undefined || !Number.isFinite(expected)) return undefined;
  return outcome === 'agree'
    ? formatRounded(expected, digitsToCompare(stated, expected))
    : formatAgainst(stated, expected);
}

/**
 * Absent where one value alone is accepted, since that is the expected value. Absent too where a number that is
 * objected to lies inside the range: rounding is then not the point, as with a limit taken from the wrong table.
 */
export function formatAccepted({ accepted, stated, outcome }: Check): string | undefined {
  if (!accepted || !Number.isFinite(accepted.high - accepted.low)) return undefined;
  if (outcome !== 'agree' && accepted.low <= valueOf(stated) && valueOf(stated) <= accepted.high) return undefined;
  const low = formatAgainst(stated, accepted.low, accepted.high);
  const high = formatAgainst(stated, accepted.high, accepted.low);
  return low === high ? undefined : withUnit({ ...stated, text: `${low} to ${high}` });
}

export function formatEvaluation({ value, limit, unit }: Evaluation): { value: string; limit: string } {
  const beside = (one: number, other: number): string =>
    withUnit({ text: formatBeside(one, other, RESULT_DIGITS), unit });
  return { value: beside(value, limit), limit: beside(limit, value) };
}
