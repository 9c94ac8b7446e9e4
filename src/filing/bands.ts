/** Stretches of spectrum, and when two of them are the same band. */
import { formatNumber } from '../math/number.js';

/** One channel has the same frequency at both ends. */
export interface Band {
  lowMhz: number;
  highMhz: number;
}

export const bandOf = (lowMhz: number, highMhz = lowMhz): Band => ({ lowMhz, highMhz });

/** The unlicensed bands of 47 CFR 15.247 and 15.407. Any channel of one stands for the whole of it. */
const ALLOCATIONS = [
  bandOf(902, 928),
  bandOf(2400, 2483.5),
  bandOf(5150, 5250),
  bandOf(5250, 5350),
  bandOf(5470, 5725),
  bandOf(5725, 5895),
  bandOf(5925, 7125),
];

/** Band edges, channel centres and rounded frequencies of one band lie within this share of each other. */
const EDGE_SHARE = 0.01;

/** No one transmitter's band is wider than this ratio of its ends. A range of measurement is. */
const MAX_BAND_RATIO = 1.35;

/** 2.412 GHz is to equal 2412 MHz exactly. */
export const tidyMhz = (frequencyMhz: number): number => Number(frequencyMhz.toFixed(6));

export const isPlausibleBand = ({ lowMhz, highMhz }: Band): boolean => lowMhz > 0 && highMhz / lowMhz <= MAX_BAND_RATIO;

export const isChannel = ({ lowMhz, highMhz }: Band): boolean => lowMhz === highMhz;

/** Ranges that only meet at an edge are neighbours. */
export function overlaps(one: Band, other: Band): boolean {
  const shared = Math.min(one.highMhz, other.highMhz) - Math.max(one.lowMhz, other.lowMhz);
  return shared > 0 || (shared === 0 && (isChannel(one) || isChannel(other)));
}

export const contains = (outer: Band, inner: Band): boolean =>
  outer.lowMhz <= inner.lowMhz && inner.highMhz <= outer.highMhz;

export const widened = ({ lowMhz, highMhz }: Band, share: number): Band =>
  bandOf(lowMhz * (1 - share), highMhz * (1 + share));

export const allocationsOf = (band: Band): Band[] => ALLOCATIONS.filter((allocation) => overlaps(allocation, band));

export function isSameBand(one: Band, other: Band): boolean {
  const [ours, theirs] = [allocationsOf(one), allocationsOf(other)];
  if (ours.length > 0 && theirs.length > 0) return ours.some((allocation) => theirs.includes(allocation));
  return overlaps(isChannel(one) || isChannel(other) ? widened(one, EDGE_SHARE) : one, other);
}

export function hullOf(bands: readonly Band[]): Band {
  return bandOf(Math.min(...bands.map(({ lowMhz }) => lowMhz)), Math.max(...bands.map(({ highMhz }) => highMhz)));
}

/** How far apart the ends of two bands are. */
export const edgeGapMhz = (one: Band, other: Band): number =>
  Math.abs(one.lowMhz - other.lowMhz) + Math.abs(one.highMhz - other.highMhz);

export function describeBand(band: Band): string {
  const ends = isChannel(band) ? [band.lowMhz] : [band.lowMhz, band.highMhz];
  return `${ends.map((end) => formatNumber(end, 7)).join('–')} MHz`;
}
