/** Wi-Fi reports number the 5 GHz bands, each lab in its own way, and with numbers that are cellular bands' too. */
import { type Band, bandOf, contains, isChannel } from '../bands.js';
import { bandNumberIn, isCellular, radiosIn } from '../radios.js';
import type { Mention } from './mention.js';

/** Labs agree on these. Band 3 is 5470–5725 MHz to some, and U-NII-3 to others. */
const USUAL_BANDS: [number, Band][] = [
  [1, bandOf(5150, 5250)],
  [2, bandOf(5250, 5350)],
  [4, bandOf(5725, 5850)],
];
const UNII = bandOf(5150, 7125);

const isUniiRange = ({ band, section }: Mention): boolean =>
  !!band && !isChannel(band) && contains(UNII, band) && section !== 'laboratory';

/** Gives each mention under a numbered band the range that its document gives that number. */
export function withNumberedBands(mentions: Mention[]): Mention[] {
  const ranges = mentions.filter(isUniiRange);
  if (ranges.length === 0) return mentions;
  const bands = new Map<number | undefined, Band | undefined>(USUAL_BANDS);
  for (const { beside, band } of ranges.toReversed()) bands.set(bandNumberIn(beside), band);
  bands.delete(undefined);
  // In a product that has both, a number that is given a cellular range is the cellular band's.
  for (const { beside, band } of mentions)
    if (band && radiosIn(beside).some(isCellular)) bands.delete(bandNumberIn(beside));
  return mentions.map((mention) => {
    const { at, beside, label, caption, form } = mention;
    const words = [beside, label, form === 'table' ? caption : ''].find((each) => bandNumberIn(each) !== undefined);
    if (at || !words || radiosIn(words).some(isCellular)) return mention;
    return { ...mention, namedBand: bands.get(bandNumberIn(words)) };
  });
}
