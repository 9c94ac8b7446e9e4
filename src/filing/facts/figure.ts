/** From a printed number to a figure that can be compared, and to the radios that it speaks of. */
import { readNumber } from '../../math/number.js';
import { dimensionOf, isDecibel, toBase } from '../../math/units.js';
import { groupBy, minBy } from '../../model/lists.js';
import type { Printed } from '../../model/records.js';
import type { Mention } from '../mentions/index.js';
import { bandsNamedIn, canUse, radiosIn } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import type { Figure, Scope } from './types.js';

const MICROVOLTS_PER_VOLT = 1e6;
/** "2 dBi" and "0.2 m" are nominal figures, not roundings of 2.49 dBi and 0.25 m. */
const MAX_DECIBEL_SLACK = 0.25;
const MAX_LENGTH_SLACK_SHARE = 0.05;
export const SAME_AMOUNT_DB = 0.006;
const SURE_OCR_CONFIDENCE = 0.9;

export const toDecibels = (ratio: number): number => 10 * Math.log10(ratio);
export const fromDecibels = (decibels: number): number => 10 ** (decibels / 10);

export const fieldVmOf = (fieldDbuvm: number): number => fromDecibels(fieldDbuvm / 2) / MICROVOLTS_PER_VOLT;

function comparable(value: number, unit: string | undefined): number {
  const base = toBase(value, unit);
  if (dimensionOf(unit) === 'length') return base;
  return dimensionOf(unit) === 'field' ? 2 * toDecibels(base * MICROVOLTS_PER_VOLT) : toDecibels(base);
}

export function figureOf(printed: Printed): Figure | undefined {
  const { text, unit, ocrConfidence = 1 } = printed;
  const reading = readNumber(text, unit !== 'mW');
  const value = reading && comparable(reading.value, unit);
  if (!reading || value === undefined || !Number.isFinite(value)) return undefined;
  const rounding = comparable(reading.value + reading.step / 2, unit) - value;
  const ceiling =
    dimensionOf(unit) === 'length' ? value * MAX_LENGTH_SLACK_SHARE : isDecibel(unit) ? MAX_DECIBEL_SLACK : Infinity;
  const figure: Figure = { printed, value, slack: Math.min(rounding, ceiling) };
  if (ocrConfidence < SURE_OCR_CONFIDENCE) figure.doubt = 'the figure was read from a picture, and may be misread';
  return figure;
}

/** Why the words around an amount leave it unfit to prove a conflict, whatever it is an amount of. */
export function doubtOfWording(mention: Mention): string | undefined {
  if (mention.isBound) return 'the source gives only a bound';
  if (mention.followsDash) return 'the dash before the figure may be a minus sign';
  return SAYS.superseded.test(mention.statement)
    ? 'the figure may be that of an earlier version or of a module'
    : undefined;
}

/** The nearest words that name a radio or a band hold. A caption speaks for a table or a list, not for a sentence. */
export function scopeOf({ beside, label, caption, form, at, namedBand }: Mention): Scope {
  const texts = [beside, label, form === 'sentence' ? '' : caption];
  const nearest = <Item>(find: (text: string) => Item[]): Item[] =>
    texts.map(find).find((found) => found.length > 0) ?? [];
  const [radios, band] = [nearest(radiosIn), namedBand ?? at];
  if (!band) return { radios, bands: nearest(bandsNamedIn) };
  return { radios: namedBand ? radios.filter(({ family }) => canUse(family, band)) : radios, bands: [band] };
}

/** Of two printings of one amount, that in decibels is cited. */
const rankOf = ({ value, printed }: Figure): number => value + (isDecibel(printed.unit) ? SAME_AMOUNT_DB : 0);

export const highest = <Item extends Figure>(figures: readonly Item[]): Item | undefined =>
  minBy(figures, (figure) => -rankOf(figure));

/** The highest figure for each key. */
export function highestOfEach<Item extends Figure>(figures: readonly Item[], keyOf: (figure: Item) => unknown): Item[] {
  return [...groupBy(figures, (figure) => JSON.stringify(keyOf(figure))).values()].flatMap(
    (group) => highest(group) ?? [],
  );
}
