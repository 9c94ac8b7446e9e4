/** Which radio a name or a frequency points to. */
import { matcherOf } from '../extract/cues.js';
import { allocationsOf, type Band, bandOf, contains, edgeGapMhz, overlaps } from './bands.js';
import { wordingsOf } from './vocabulary.js';

export interface RadioName {
  /** As a reviewer would say it: "Wi-Fi". */
  family: string;
  /** Tells apart radios of a family that share frequencies: "LE", "band 12". */
  variant?: string;
}

const BAND_2G4 = bandOf(2400, 2483.5);
const BAND_5G = bandOf(5150, 5895);
const BAND_6G = bandOf(5925, 7125);
const CELLULAR = [bandOf(800, 900), bandOf(1700, 2000)];
/** Between the unlicensed bands, so that the "LTE" in a product's name can't claim its other radios. */
const LICENSED = [bandOf(400, 901), bandOf(1400, 2395), bandOf(2484, 5000)];

/** Each family's wordings, and where it can transmit. */
const FAMILIES = (
  [
    ['Wi-Fi', 'wi fi, WLAN, 802.11*, 11b, 11g, 11n, 11a, 11ac, 11ax, U NII, RLAN', [BAND_2G4, bandOf(5150, 7125)]],
    ['Bluetooth', 'bluetooth, BT, BLE, BTLE, EDR, DH5', [BAND_2G4]],
    ['Zigbee', 'zigbee, 802.15.4, openthread', [BAND_2G4, bandOf(860, 930)]],
    ['LoRa', 'lora, lorawan', [bandOf(400, 930), BAND_2G4]],
    ['Z-Wave', 'z wave', [bandOf(860, 930)]],
    ['NFC', 'NFC', [bandOf(13, 14)]],
    ['RFID', 'RFID', [bandOf(0.1, 14), bandOf(860, 960)]],
    ['UWB', 'UWB, ultra wideband', [bandOf(3100, 10600)]],
    ['DECT', 'DECT, UPCS', [bandOf(1880, 1930)]],
    ['GSM', 'GSM, GPRS, EGPRS', CELLULAR],
    ['WCDMA', 'WCDMA, UMTS, HSPA, HSDPA, HSUPA', CELLULAR],
    ['LTE', 'LTE, E UTRA, NB IoT, Cat M, eMTC', LICENSED],
    ['5G NR', '5G NR, NR band, NR n', [...LICENSED, bandOf(24000, 48000)]],
  ] as const
).map(([family, wordings, bands]) => ({ family, bands, matcher: matcherOf(wordingsOf(wordings)) }));

const CELLULAR_FAMILIES = ['GSM', 'WCDMA', 'LTE', '5G NR'];
const LOW_ENERGY = matcherOf(wordingsOf('BLE, LE, BTLE, low energy'));
const CLASSIC = matcherOf(wordingsOf('EDR, BR, BDR, classic, DH5, DQPSK, 8DPSK'));
const BAND_NUMBER = /(?:\bband|\bLTE|\bFDD|\bTDD|\bB|(?<![\w.])n)[ _-]?(\d{1,2})(?![\d.]|\s?[MG]Hz|\s?G\b|\s?dB)/i;
const ROMAN_BAND_NUMBER = /\b(?:[Bb]and|BAND|WCDMA|UMTS|FDD)[ _-]?(I{1,3}|IV|V)\b/;
const ROMAN_NUMERALS = ['I', 'II', 'III', 'IV', 'V'];

/** 3GPP TS 36.101: the uplink of each band that is used in the United States, in MHz. */
const UPLINKS: Partial<Record<number, Band>> = {
  2: bandOf(1850, 1910),
  4: bandOf(1710, 1755),
  5: bandOf(824, 849),
  7: bandOf(2500, 2570),
  12: bandOf(699, 716),
  13: bandOf(777, 787),
  14: bandOf(788, 798),
  17: bandOf(704, 716),
  25: bandOf(1850, 1915),
  26: bandOf(814, 849),
  30: bandOf(2305, 2315),
  38: bandOf(2570, 2620),
  41: bandOf(2496, 2690),
  48: bandOf(3550, 3700),
  66: bandOf(1710, 1780),
  71: bandOf(663, 698),
};

/** Names that stand for a band. A narrower name comes before the wider one that it may be printed with. */
const BAND_NAMES: readonly (readonly [RegExp, Band])[] = [
  [/U-?NII[ -]?(?:band )?1\b|\b5\.2 ?G/i, bandOf(5150, 5250)],
  [/U-?NII[ -]?(?:band )?2A\b|\b5\.3 ?G/i, bandOf(5250, 5350)],
  [/U-?NII[ -]?(?:band )?2C\b|\b5\.[56] ?G/i, bandOf(5470, 5725)],
  [/U-?NII[ -]?(?:band )?3\b|\b5\.8 ?G/i, bandOf(5725, 5850)],
  [/(?<![\d.])2\.4 ?G|\b2G4\b|(?<!\d)11[bg](?![a-z])/i, BAND_2G4],
  [/(?<![\d.])6 ?G(?:Hz)?(?![a-z])/i, BAND_6G],
  [/(?<![\d.])5 ?G(?!\s?NR|[a-gi-z])|(?<!\d)11ac?(?![a-z])/i, BAND_5G],
  [/\b(?:GSM|GPRS|EGPRS) ?850/i, bandOf(824, 849)],
  [/\b(?:GSM|GPRS|EGPRS|PCS) ?1900/i, bandOf(1850, 1910)],
];

/** The channels that a lab tests, or a grant lists, for each family that shares the 2.4 GHz band. */
const TELLING_CHANNELS_MHZ = {
  'Wi-Fi': [2412, 2422, 2437, 2452, 2462, 2467, 2472],
  Bluetooth: [2402, 2441],
  Zigbee: [2405],
};

export const isCellular = (name: RadioName | undefined): boolean => CELLULAR_FAMILIES.includes(name?.family ?? '');

/** Unlicensed, or a cellular uplink. */
export const isCommonBand = (band: Band): boolean =>
  allocationsOf(band).length > 0 || Object.values(UPLINKS).some((uplink) => uplink && overlaps(uplink, band));

/** Tags (47 CFR 15.225), remote controls (15.231) and radar sensors (15.249, 15.255), whose reports give no power. */
const FIELD_BANDS = [bandOf(13.11, 14.01), bandOf(300, 470), bandOf(24000, 24250), bandOf(57000, 71000)];

/** Where a frequency is far likelier a transmitter's than a clock's. */
export const isTransmitBand = (band: Band): boolean =>
  isCommonBand(band) || FIELD_BANDS.some((each) => contains(each, band));

/** The whole of a cellular band, as only its name gives it. */
export const isUplink = (band: Band): boolean =>
  Object.values(UPLINKS).some((uplink) => uplink && edgeGapMhz(uplink, band) === 0);

/** The cellular band that a channel lies in: the one that is named, or else the first that holds it. */
export function uplinkOf(band: Band, name: RadioName | undefined): Band | undefined {
  const named = UPLINKS[bandNumberIn(name?.variant ?? '') ?? 0];
  return [named, ...Object.values(UPLINKS)].find((uplink) => uplink && contains(uplink, band));
}

export function canUse(family: string, band: Band): boolean {
  return FAMILIES.some((each) => each.family === family && each.bands.some((own) => overlaps(own, band)));
}

export function bandNumberIn(text: string): number | undefined {
  const roman = ROMAN_BAND_NUMBER.exec(text)?.[1];
  return roman ? ROMAN_NUMERALS.indexOf(roman) + 1 : Number(BAND_NUMBER.exec(text)?.[1]) || undefined;
}

function variantIn(text: string, family: string): string | undefined {
  if (family === 'Bluetooth') {
    if (LOW_ENERGY.test(text) === CLASSIC.test(text)) return undefined;
    return LOW_ENERGY.test(text) && !/\bBT ?[&+/,]/.test(text) ? 'LE' : CLASSIC.test(text) ? 'classic' : undefined;
  }
  const number = isCellular({ family }) && bandNumberIn(text);
  return number ? `band ${number}` : undefined;
}

export function radiosIn(text: string): RadioName[] {
  return FAMILIES.filter(({ matcher }) => matcher.test(text)).map(({ family }) => ({
    family,
    variant: variantIn(text, family),
  }));
}

const occurrences = (matcher: RegExp, text: string): number => text.match(new RegExp(matcher, 'gi'))?.length ?? 0;

/** A document is about what it names this many times more often than any rival. */
const PREDOMINANCE = 3;

/** For each band, the radio that a whole report is about, if it is about one. */
export function subjectOf(text: string): (band: Band) => RadioName | undefined {
  const counts = FAMILIES.map(({ family, matcher }) => ({ family, count: occurrences(matcher, text) })).sort(
    (a, b) => b.count - a.count,
  );
  const [lowEnergy, classic] = [occurrences(LOW_ENERGY, text), occurrences(CLASSIC, text)];
  const variant =
    lowEnergy > PREDOMINANCE * classic ? 'LE' : classic > PREDOMINANCE * lowEnergy ? 'classic' : undefined;
  return (band) => {
    const [first, second] = counts.filter(({ family }) => canUse(family, band));
    if (!first?.count || first.count < PREDOMINANCE * (second?.count ?? 0)) return undefined;
    const { family } = first;
    return (familyByChannels(band) ?? family) === family
      ? { family, variant: family === 'Bluetooth' ? variant : undefined }
      : undefined;
  };
}

export const familiesIn = (text: string): string[] => radiosIn(text).map(({ family }) => family);

/** The bands that the text names without printing their frequencies: "U-NII-3", "802.11b", "LTE band 12". */
export function bandsNamedIn(text: string): Band[] {
  const named: Band[] = [];
  for (const [pattern, band] of BAND_NAMES)
    if (pattern.test(text) && !named.some((narrower) => overlaps(narrower, band))) named.push(band);
  if (named.length > 0) return named;
  const radios = radiosIn(text);
  // Wi-Fi reports number the U-NII bands too.
  const uplink = radios.every(isCellular) ? UPLINKS[bandNumberIn(text) ?? 0] : undefined;
  return uplink ? [uplink] : [];
}

/** The family whose channels these are. Other radios may borrow a plan, so this is a hint and no name. */
export function familyByChannels({ lowMhz, highMhz }: Band): string | undefined {
  return Object.entries(TELLING_CHANNELS_MHZ).find(
    ([family, channels]) => channels.includes(lowMhz) && (family !== 'Wi-Fi' || channels.includes(highMhz)),
  )?.[0];
}

/** The centre of a Wi-Fi channel. The 6 GHz band uses the same numbers again, so where that is named there is none. */
export function wifiChannelMhz(channel: number, namedBands: readonly Band[]): number | undefined {
  if (namedBands.some((band) => overlaps(band, BAND_6G))) return undefined;
  if (channel >= 1 && channel <= 13) return 2407 + 5 * channel;
  return channel >= 36 && channel <= 177 ? 5000 + 5 * channel : undefined;
}
