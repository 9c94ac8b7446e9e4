/** The amounts in a stretch of text, with ranges of frequency joined and shared units handed back. */
import { type Token, tokenize } from '../../extract/tokens.js';
import { unitsIn } from '../../extract/unit-spellings.js';
import { dimensionOf } from '../../math/units.js';
import type { Passage } from '../../model/blocks.js';
import { bandOf, tidyMhz } from '../bands.js';
import { type Amount, amountAt } from './mention.js';

export interface PlacedAmount extends Amount {
  start: number;
  end: number;
}

const RANGE_SIGN = /^\s*(?:-+|~|～|to)\s*$/i;
const LIST_SIGN = /^\s*(?:[/,±]|\+\/?-|and|or)\s*$/i;
const INCHES = /^ ?(?:in\.|in(?= ?[)(/]| away| from| between)|["”″])/;
const PLUS_MINUS = /(?:±|\+\/?-)\s*$/;

function opensRange(text: string, first: Token, second: Token | undefined): boolean {
  if (!second) return false;
  const between = text.slice(first.end, second.start);
  return RANGE_SIGN.test(between) || (/^ ?$/.test(between) && second.text.startsWith('-'));
}

const isTolerance = (text: string, { start }: Token): boolean =>
  PLUS_MINUS.test(text.slice(Math.max(0, start - 4), start));

/** In "2.1 / 3.4 dBi", "15 ± 2 dBm" and "2412 - 2462 MHz" the last number's unit is that of all. */
function shareUnits(text: string, tokens: Token[]): void {
  for (let index = tokens.length - 2; index >= 0; index--) {
    const [token, next] = [tokens[index] as Token, tokens[index + 1] as Token];
    if (opensRange(text, token, next) || LIST_SIGN.test(text.slice(token.end, next.start))) token.unit ??= next.unit;
  }
}

/** Units of length that only a manual's wording gives: `8"`, "twenty (20) centimeters". */
function unitAfter(rest: string): string | undefined {
  if (INCHES.test(rest)) return 'in';
  const [first] = rest.startsWith(') ') ? unitsIn(rest) : [];
  return first?.start === 2 && dimensionOf(first.unit) === 'length' ? first.unit : undefined;
}

/** `headerUnit` is the unit of numbers that print none. */
export function amountsIn(passage: Passage, headerUnit?: string): PlacedAmount[] {
  const { text } = passage;
  const numbers = tokenize(text).filter(({ kind }) => kind === 'amount');
  shareUnits(text, numbers);
  const tokens = numbers.filter((token) => !isTolerance(text, token));
  const amounts: PlacedAmount[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const unit = token.unit ?? unitAfter(text.slice(token.end, token.end + 14)) ?? headerUnit;
    const amount = unit && amountAt(passage, token.start, token.text, unit);
    if (!amount) continue;
    const placed: PlacedAmount = { ...amount, start: token.start, end: token.end };
    amounts.push(placed);
    if (dimensionOf(unit) !== 'frequency') continue;
    const next = tokens[index + 1];
    const top =
      next &&
      opensRange(text, token, next) &&
      amountAt(passage, next.start, next.text.replace('-', ''), next.unit ?? unit);
    const isRange = top && dimensionOf(top.printed.unit) === 'frequency' && top.base > amount.base;
    placed.band = bandOf(tidyMhz(amount.base), tidyMhz(isRange ? top.base : amount.base));
    if (!isRange) continue;
    placed.end = next.end;
    placed.printed = {
      text: `${token.text}–${top.printed.text}`,
      unit: top.printed.unit,
      ...passage.placeOf(token.start, next.start + next.text.length),
    };
    if (unit !== top.printed.unit) placed.printed.text = `${token.text} ${unit}–${top.printed.text}`;
    index++;
  }
  return amounts;
}

/** "2.4 GHz" and "5GHz" name a band, and are no channel. */
export const BAND_NAME = /^\d(?:\.\d)? ?GHz$/i;

export const isBandName = ({ start, end }: PlacedAmount, text: string): boolean =>
  BAND_NAME.test(text.slice(start, end));
