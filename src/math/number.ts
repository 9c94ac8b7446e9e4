/** A printed number and the size of its last digit. */
export interface Reading {
  value: number;
  step: number;
  significantDigits: number;
}

const MANTISSA = String.raw`[-+]?(?:\d[\d,]*(?:\.\d+)?|\.\d+)`;
const EXPONENT = String.raw`(?:e|[x×*·]10\^?)\(?([-+]?\d+)\)?`;
const PRINTED_NUMBER = new RegExp(`^(${MANTISSA})(?:${EXPONENT})?$`, 'i');
const FRACTION = /^(\d+) ?(?:[/:]|of) ?([1-9]\d*(?:\.\d+)?)$/;
const MAX_EXPONENT = 99;
const FLOAT_NOISE = 1e-13;
const GROUPED_THOUSANDS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** `1,545` is ambiguous, so the caller says whether the document writes decimal commas. */
export function readNumber(text: string, decimalComma = false): Reading | undefined {
  const [, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator) return { value: Number(numerator) / Number(denominator), step: 0, significantDigits: 1 };
  const [, mantissa, exponent = '0'] = PRINTED_NUMBER.exec(text.replace(/\s/g, '')) ?? [];
  if (mantissa === undefined) return undefined;
  const isGrouped = GROUPED_THOUSANDS.test(mantissa) && (!decimalComma || /[.,].*[.,]/.test(mantissa));
  const plain = isGrouped ? mantissa.replaceAll(',', '') : mantissa.replace(',', '.');
  const value = Number(`${plain}e${exponent}`);
  if (!Number.isFinite(value) || Math.abs(Number(exponent)) > MAX_EXPONENT) return undefined;
  const decimals = plain.split('.')[1]?.length ?? 0;
  return {
    value,
    step: Number(`1e${Number(exponent) - decimals}`),
    significantDigits: plain.replace(/\D/g, '').replace(/^0+/, '').length,
  };
}

/** The value alone, or NaN, before the document's habit is known. Only frequencies in MHz often reach thousands. */
export const valueOf = (text: string, unit?: string): number => readNumber(text, unit !== 'MHz')?.value ?? NaN;

/** For workings and messages: enough digits to follow, and no floating-point noise. */
export function formatNumber(value: number, significantDigits = 5): string {
  const wholeDigits = Math.abs(value).toFixed(0).length;
  return String(Number(value.toPrecision(Math.min(15, Math.max(significantDigits, wholeDigits)))));
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // The nudge rounds 1.005 up, though its nearest float lies just below the half.
  const scaled = value * scale;
  return Math.round(scaled + Math.abs(scaled) * FLOAT_NOISE) / scale;
}

/** The digits after the decimal mark, as printed. */
export const decimalsOf = (text: string): number => /[.,](\d+)/.exec(text)?.[1]?.length ?? 0;
