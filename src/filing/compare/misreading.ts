/** Why an exhibit may allow for a source's figure in a part of it that rfaudit did not understand. */
import { valueOf } from '../../math/number.js';
import { dimensionOf, toBase } from '../../math/units.js';
import type { Printed } from '../../model/records.js';
import { type Band, bandOf, isSameBand } from '../bands.js';
import { figureOf } from '../facts/figure.js';
import type { Figure } from '../facts/types.js';
import type { Doubts } from './outcomes.js';
import type { Exhibit } from './parties.js';

/** A tune-up maximum stands up to this far above a measured power. */
export const TUNE_UP_DB = 3;

/** A stray number that has no unit is tried in each of `units`, which are of one dimension. */
function doubtsOf(exhibits: readonly Exhibit[], units: readonly string[], fits: (number: Printed) => boolean): Doubts {
  const readingsOf = ({ text, unit }: Printed): Printed[] => {
    if (!unit) return units.map((each) => ({ text, unit: each }));
    return dimensionOf(unit) === dimensionOf(units[0]) ? [{ text, unit }] : [];
  };
  return {
    'unread-pages': exhibits.some(({ content }) => content.hasUnreadPages),
    'stray-number': exhibits.some(({ content }) => content.strayNumbers.flatMap(readingsOf).some(fits)),
  };
}

/** Whether a number is the figure, or up to `reach` above it. */
const reaches =
  ({ value, slack }: Figure, reach = 0) =>
  (number: Printed): boolean => {
    const stray = figureOf(number);
    return !!stray && stray.value + stray.slack >= value - slack && stray.value <= value + slack + reach;
  };

export const mayHoldPower = (exhibits: readonly Exhibit[], power: Figure): Doubts =>
  doubtsOf(exhibits, ['dBm', 'mW'], reaches(power, TUNE_UP_DB));

export const mayHoldGain = (exhibits: readonly Exhibit[], gain: Figure): Doubts =>
  doubtsOf(exhibits, ['dBi', 'numeric'], reaches(gain));

export const mayHoldDistance = (exhibits: readonly Exhibit[], distance: Figure): Doubts =>
  doubtsOf(exhibits, ['cm', 'mm'], reaches(distance));

export const mayHoldBand = (exhibits: readonly Exhibit[], band: Band): Doubts =>
  doubtsOf(exhibits, ['MHz'], ({ text, unit }) => isSameBand(bandOf(toBase(valueOf(text, unit), unit)), band));
