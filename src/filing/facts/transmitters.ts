/** Sorts the bands that a report lists, and the powers that it measures, into transmitters. */
import type { Printed } from '../../model/records.js';
import {
  allocationsOf,
  type Band,
  bandOf,
  contains,
  hullOf,
  isChannel,
  isPlausibleBand,
  isSameBand,
  widened,
} from '../bands.js';
import { type Mention, ownWordsOf } from '../mentions/index.js';
import {
  canUse,
  familyByChannels,
  isCellular,
  isCommonBand,
  isTransmitBand,
  isUplink,
  type RadioName,
  radiosIn,
  uplinkOf,
} from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { highestOfEach } from './figure.js';
import type { Power, Scoped, Transmitter } from './types.js';

export interface ListedBand {
  band: Band;
  printed: Printed;
  radios: RadioName[];
}

/** A field is the fundamental only at the transmitter's own frequency, to within the analyser's marker. */
const MARKER_SHARE = 0.0005;

/** GPS and its like, which a product only receives. */
const SATELLITE_NAVIGATION = bandOf(1559, 1610);

const CHANNEL_WIDTHS_MHZ = [1, 2, 3, 5, 10, 15, 20, 40, 80, 160, 320];

/** The 20 MHz of "802.11n 20 MHz" is a width, as is "(500 kHz)" after a range, and "2.4 GHz" is a name. */
function isWidthOrName(band: Band, { printed: { text, unit }, label }: Mention): boolean {
  if (!isChannel(band)) return false;
  if (unit === 'kHz') return label.endsWith('(');
  return unit === 'GHz' ? /^\d(?:\.\d)?$/.test(text) : !text.includes('.') && CHANNEL_WIDTHS_MHZ.includes(band.lowMhz);
}

function isNamedAsBand(band: Band, mention: Mention): boolean {
  const { label, form, section } = mention;
  const isRange = !isChannel(band);
  // A sentence may go on from the range to the channels' spacing.
  if (SAYS.otherFrequency.test(isRange && form === 'sentence' ? label : ownWordsOf(mention))) return false;
  // A table of antennas gives all that they are fit for.
  if (SAYS.gain.test(mention.headers ?? '') && !SAYS.transmitting.test(label)) return false;
  const isInDescription = (isRange || isTransmitBand(band)) && section === 'product' && form === 'list';
  return SAYS.operatingBand.test(label) || (isInDescription && SAYS.frequency.test(label));
}

/** The nearest words that name a direction hold, and "Tx/Rx" transmits. */
function isReceiveOnly(mention: Mention): boolean {
  const nearest =
    [mention.beside, ownWordsOf(mention)].find(
      (words) => SAYS.receiving.test(words) || SAYS.transmitting.test(words),
    ) ?? '';
  return SAYS.receiving.test(nearest) && !SAYS.transceiving.test(nearest);
}

/** The bands in which the product is said to transmit. */
export function listedBandsIn(mentions: readonly Mention[]): ListedBand[] {
  return mentions.flatMap((mention) => {
    const { band, printed, label, beside, section } = mention;
    if (!band || !isPlausibleBand(band) || (section && section !== 'product')) return [];
    if (!isNamedAsBand(band, mention) || isReceiveOnly(mention) || contains(SATELLITE_NAVIGATION, band)) return [];
    if ([SAYS.laboratory, SAYS.bounding, SAYS.abroad].some((wordings) => wordings.test(ownWordsOf(mention)))) return [];
    if (isWidthOrName(band, mention)) return [];
    const named = [beside, label].map(radiosIn).find(({ length }) => length > 0) ?? [];
    return [{ band, printed, radios: named.filter(({ family }) => canUse(family, band)) }];
  });
}

/** The radio that a whole report is about, in a band. */
type Subject = (band: Band) => RadioName | undefined;

const isSameRadio = (one: RadioName | undefined, other: RadioName | undefined): boolean =>
  one?.family === other?.family && (!one?.variant || !other?.variant || one.variant === other.variant);

function addListed(transmitters: Transmitter[], { band, printed }: ListedBand, name: RadioName | undefined): void {
  const known = transmitters.find((each) => isSameRadio(each.name, name) && isSameBand(each.band, band));
  if (!known) transmitters.push({ name, band, printed, isProved: false, powers: [] });
  else known.band = hullOf([known.band, band]);
}

/** The transmitter that a power belongs to, made where the report measures a band that it never lists. */
function homeOf(power: Scoped<Power>, transmitters: Transmitter[], subjectIn: Subject): Transmitter | undefined {
  const [band] = power.bands.length === 1 ? power.bands : [];
  const names = power.radios.filter(({ family }) => !band || canUse(family, band));
  const name = names.length === 1 ? names[0] : undefined;
  if (power.kind === 'field')
    return transmitters.find((each) => band && contains(widened(each.band, MARKER_SHARE), band));

  const inBand = transmitters.filter((each) =>
    band ? isSameBand(each.band, band) : !name || canUse(name.family, each.band),
  );
  const named = inBand.filter((each) => !name || isSameRadio(each.name, name));
  const holding = named.filter((each) => band && contains(each.band, band));
  const hinted = named.filter(
    (each) => band && each.name && each.name.family === (familyByChannels(band) ?? subjectIn(band)?.family),
  );
  const only = [named, holding, hinted].find(({ length }) => length === 1)?.[0];
  if (only) return only;
  if (named.length > 0) return undefined;

  // A band that is listed by its edges is shared by all the radios in it.
  const shared = inBand.filter(
    (each) => !each.name || (each.printed && !familyByChannels(each.band) && !isCellular(each.name)),
  );
  const listed = shared.length === 1 ? shared[0] : undefined;
  const ownBand = listed?.band ?? (band && isCellular(name) ? uplinkOf(band, name) : undefined) ?? band;
  if (!ownBand) return undefined;
  // In a band that is listed nowhere, a range may be a row of the rule's own table, and a frequency a channel's number.
  const isPlaced = isChannel(ownBand) || isCellular(name) || isUplink(ownBand);
  if (!listed && (!isPlaced || power.doubt || (transmitters.length > 0 && !isCommonBand(ownBand)))) return undefined;
  const made: Transmitter = {
    name: name ?? subjectIn(ownBand),
    band: ownBand,
    printed: listed?.printed,
    isProved: false,
    powers: [],
  };
  const twin = transmitters.find((each) => isSameRadio(each.name, made.name) && isSameBand(each.band, ownBand));
  if (!twin) transmitters.push(made);
  return twin ?? made;
}

/** Of powers that are alike in all of this, only the highest matters. */
const sortOf = (power: Power): unknown[] => [
  power.kind,
  power.detector,
  power.share,
  power.isRated,
  power.isTabulated,
  power.hasUnknownHeading,
  power.isPlacedByCaption,
  power.doubt,
];

function listedTransmitters(listed: readonly ListedBand[], subjectIn: Subject): Transmitter[] {
  const transmitters: Transmitter[] = [];
  // "5150–5850 MHz" adds nothing to the bands within it.
  const isSummary = ({ band }: ListedBand): boolean =>
    allocationsOf(band).length > 1 &&
    listed.some((other) => allocationsOf(other.band).length === 1 && contains(band, other.band));
  for (const each of listed.filter((band) => !isSummary(band))) {
    const subject = subjectIn(each.band);
    for (const name of each.radios.length > 0 ? each.radios : [subject])
      addListed(transmitters, each, name?.family === subject?.family && !name?.variant ? subject : name);
  }
  return transmitters;
}

/** `loose` are the powers that fit no one transmitter. */
export function sortIntoTransmitters(
  listed: readonly ListedBand[],
  powers: readonly Scoped<Power>[],
  subjectIn: Subject,
): { transmitters: Transmitter[]; loose: Scoped<Power>[] } {
  const all = listedTransmitters(listed, subjectIn);
  const loose: Scoped<Power>[] = [];
  for (const { radios, bands, ...power } of powers) {
    const home = homeOf({ ...power, radios, bands }, all, subjectIn);
    const isOutside =
      bands.length > 0 && listed.length > 0 && !all.some((each) => bands.some((band) => isSameBand(each.band, band)));
    if (!home && power.kind !== 'field' && !isOutside) loose.push({ ...power, radios, bands });
    if (!home) continue;
    home.powers.push(power);
    const [band] = bands;
    if (!band || !isChannel(band) || power.kind === 'field' || power.doubt) continue;
    home.tested = hullOf([home.tested ?? band, band]);
    home.band = hullOf([home.band, band]);
  }
  // An unnamed band that only gave its frequencies to named radios is no further radio.
  const isFurther = ({ band }: Transmitter): boolean =>
    !all.some(
      (other) =>
        other.name &&
        isSameBand(other.band, band) &&
        other.name.family === (familyByChannels(band) ?? other.name.family),
    );
  const transmitters = all.filter((each) => each.name || each.powers.length > 0 || isFurther(each));
  for (const each of transmitters) {
    const isOnlyOne = transmitters.length === 1 && (isTransmitBand(each.band) || each.powers.length > 0);
    // An odd frequency that only a table gives may be another of its columns, misread.
    const isCredible = each.printed !== undefined || isTransmitBand(each.band);
    each.isProved = isCredible && (isOnlyOne || each.powers.some(({ isRated, doubt }) => !isRated && !doubt));
    each.powers = highestOfEach(each.powers, sortOf);
  }
  return {
    transmitters,
    loose: highestOfEach(loose, (power) => [power.radios, power.bands.map(allocationsOf), ...sortOf(power)]),
  };
}
