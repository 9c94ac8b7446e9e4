/** The exhibit's antenna gain for a radio against each source's. */
import { fromBase } from '../../math/units.js';
import type { Comparison } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
import { allocationsOf, type Band, bandOf, contains, hullOf, isChannel, isSameBand, widened } from '../bands.js';
import { fromDecibels, highest } from '../facts/figure.js';
import type { Figure, Gain, Scoped } from '../facts/types.js';
import { mayHoldGain } from './misreading.js';
import { cite, confirm, type Doubts, inDecibels, nameOf, shownIn, type Subject, unchecked, weigh } from './outcomes.js';
import {
  type ExhibitRow,
  firstFilled,
  isReported,
  isScoped,
  mayConcern,
  type Parties,
  type Radio,
  type Source,
} from './parties.js';
import { effectOnRows } from './rework.js';

const LEAST_DIFFERENCE_DB = 0.05;
/** Neighbouring points of a sweep differ by this much, and a lab may have read the next one. */
const SWEEP_STEP_DB = 0.25;
/** Where a sweep has no point in a narrow band, the nearest within this share stands for it. */
const NEAR_POINT_SHARE = 0.02;
/** An antenna for one band spans less than this ratio. */
const ONE_BAND_RATIO = 1.25;

type RowGain = Gain & { row: ExhibitRow };

const exceeds = (one: Figure, other: Figure): boolean =>
  one.value - other.value > Math.max(Math.min(one.slack, other.slack) + LEAST_DIFFERENCE_DB, other.slack);
const isCovered = (theirs: Gain | undefined, ours: Gain | undefined): boolean =>
  !!theirs && !!ours && !exceeds(theirs, ours);
const gainOf = (rows: readonly ExhibitRow[]): RowGain | undefined =>
  highest(rows.flatMap((row) => (row.gain ? { ...row.gain, row } : [])));
const withValue = (gain: Gain): string => shownIn('dBi', gain);
const isWide = (bands: readonly Band[]): boolean =>
  bands.length > 0 && hullOf(bands).highMhz / hullOf(bands).lowMhz > ONE_BAND_RATIO;

const startsRadiated = ({ powers }: ExhibitRow): boolean =>
  powers.some(({ kind }) => kind === 'field') || powers.every(({ kind }) => kind !== 'conducted');

function pointsInBand(points: readonly Scoped<Gain>[], { band, sightings }: Radio): Scoped<Gain>[] {
  if (!band) return [];
  // With no report to give the range, an exhibit's one channel stands for its band.
  const used = sightings.length === 0 && isChannel(band) ? (allocationsOf(band)[0] ?? band) : band;
  const within = (range: Band): Scoped<Gain>[] => points.filter(({ atMhz = 0 }) => contains(range, bandOf(atMhz)));
  const nearest = minBy(within(widened(used, NEAR_POINT_SHARE)), ({ atMhz = 0 }) =>
    Math.abs(atMhz - (used.lowMhz + used.highMhz) / 2),
  );
  return firstFilled(within(used), nearest ? [nearest] : []);
}

/** Whether a gain that names no radio and no band is this radio's, by what its document is about. */
function isAbout(source: Source, radio: Radio, radios: readonly Radio[]): boolean {
  const { kind, transmitters, families, sweep } = source.facts;
  const named = radios.filter(({ likelyFamily = '' }) => families.includes(likelyFamily));
  if (kind === 'antenna')
    return sweep.length > 0
      ? mayConcern({ bands: sweep, radios: [] }, radio)
      : firstFilled(named, [...radios]).includes(radio);
  if (kind !== 'test-report') return true;
  const isAnyProved = transmitters.some(({ isProved }) => isProved);
  if (transmitters.length > 0)
    return radio.sightings.some((seen) => seen.source === source && (seen.isProved || !isAnyProved));
  // A later part of a report lists no band.
  const unreported = radios.filter((each) => !isReported(each));
  return firstFilled(named, unreported.length === 1 ? unreported : []).includes(radio);
}

/** The source's gains that can be this radio's. */
function gainsFor(radio: Radio, source: Source, radios: readonly Radio[]): Scoped<Gain>[] {
  const { kind, gains, transmitters } = source.facts;
  const points = gains.filter(({ atMhz }) => atMhz !== undefined);
  // A sheet's summary may be the peak of its whole sweep.
  const ownPoints = points.filter(({ radios: names }) => mayConcern({ radios: names, bands: [] }, radio));
  if (points.length > 0) return firstFilled(pointsInBand(ownPoints, radio), pointsInBand(points, radio));
  // In a report on 2.4 GHz Wi-Fi, "the Wi-Fi antenna" is not the one for 5 GHz.
  const isOfOtherBand =
    transmitters.some(({ name }) => name?.family === radio.likelyFamily) &&
    !radio.sightings.some((seen) => seen.source === source);
  // Nor is its antenna for 2412–2462 MHz that of Bluetooth.
  const isTested = ({ sightings }: Radio): boolean => sightings.some((seen) => seen.source === source && seen.isProved);
  const isOfTestedRadio = (gain: Scoped<Gain>): boolean =>
    gain.radios.length === 0 && !isTested(radio) && radios.some((other) => isTested(other) && mayConcern(gain, other));
  const concerning = gains.filter((gain) =>
    isScoped(gain)
      ? mayConcern(gain, radio) && (gain.bands.length > 0 || !isOfOtherBand) && !isOfTestedRadio(gain)
      : isAbout(source, radio, radios),
  );
  return kind === 'test-report' && transmitters.length <= 1
    ? concerning
    : firstFilled(concerning.filter(isScoped), concerning);
}

interface Pairing {
  source: Source;
  radio: Radio;
  theirs: Scoped<Gain>;
  ours: RowGain;
  /** All of the source's gains that can be the radio's. */
  all: readonly Scoped<Gain>[];
}

const namesOtherBand = ({ theirs, radio }: Pairing): boolean =>
  theirs.bands.some((band) => radio.band && !isSameBand(band, radio.band));

/** The source's own words, or its being a report's only gain, tie the figure to this radio. */
function isPinnedToRadio(pairing: Pairing): boolean {
  const { source, radio, theirs, all } = pairing;
  if (namesOtherBand(pairing) || theirs.isPlacedByCaption || !mayConcern({ ...theirs, bands: [] }, radio)) return false;
  return (
    theirs.radios.length > 0 || (source.facts.kind === 'test-report' && (theirs.bands.length > 0 || all.length === 1))
  );
}

/** Why the source's higher figure may belong to another antenna, or be another measure of this one. */
function doubtsOf(pairing: Pairing, { exhibits, radios, sources }: Parties): Doubts {
  const { source, radio, theirs, ours, all } = pairing;
  const { kind, transmitters, families, sweep, lossesDb } = source.facts;
  const [isSheet, isReport] = [kind === 'antenna', kind === 'test-report'];
  const rivals = radios.filter((other) => other !== radio && gainsFor(other, source, radios).includes(theirs));
  const isPinned = isPinnedToRadio(pairing);
  const hasAgreeing = all.some((gain) => !exceeds(gain, ours));
  const isPrintedElsewhere = ours.row.exhibit.content.gainsDbi.some(
    (value) => Math.abs(value - theirs.value) <= LEAST_DIFFERENCE_DB,
  );
  const isRivals = rivals.some(({ rows }) => rows.length === 0 || isCovered(theirs, gainOf(rows)));
  const namesOthers = families.length > 0 && !families.includes(radio.likelyFamily ?? '') && rivals.length > 0;
  const isOnOneRadio = isReport && transmitters.length === 1;
  const otherSheets = sources.filter((other) => other !== source && other.facts.kind === 'antenna');
  return {
    'directional-gain': theirs.isDirectional && hasAgreeing,
    'within-sweep': theirs.atMhz !== undefined && theirs.value - ours.value <= SWEEP_STEP_DB,
    'another-antenna': !isPinned && (isRivals || isPrintedElsewhere || (isSheet && namesOthers)),
    'several-gains':
      !isPinned && hasAgreeing && theirs.atMhz === undefined && (namesOtherBand(pairing) || !isOnOneRadio),
    'gain-in-power': ours.value === 0 && startsRadiated(ours.row),
    'net-of-loss': lossesDb.some((lossDb) => Math.abs(theirs.value - lossDb - ours.value) <= LEAST_DIFFERENCE_DB),
    'another-sheet': isSheet && otherSheets.some((other) => isCovered(highest(gainsFor(radio, other, radios)), ours)),
    'peak-out-of-band': isSheet && theirs.bands.length === 0 && isWide(sweep),
    'radio-not-named': !isScoped(ours.row) && radios.length > 1,
    ...mayHoldGain(exhibits, theirs),
  };
}

function judge(pairing: Pairing, subject: Subject, given: string, parties: Parties): Comparison {
  const { source, radio, theirs, ours, all } = pairing;
  const figures = `${given}, and the exhibit uses ${withValue(ours)}`;
  if (!exceeds(theirs, ours))
    return confirm(subject, `${figures}.`, ours.doubt ?? theirs.doubt, !exceeds(ours, theirs));
  const lower =
    theirs.atMhz === undefined && all.find((gain) => !exceeds(gain, ours) && gain.printed.page !== theirs.printed.page);
  const also = lower ? ` The ${nameOf(source)} also prints ${withValue(lower)}, on page ${lower.printed.page}.` : '';
  return weigh(subject, {
    message: `${figures}, which is ${inDecibels(theirs.value - ours.value, 'dB')} less.${also}`,
    query: `The exhibit uses an antenna gain of ${withValue(ours)} for ${radio.label}, but the ${nameOf(source)} gives ${withValue(theirs)}. Please confirm the highest gain in the band, and revise whichever document is wrong.`,
    expected: fromBase(fromDecibels(theirs.value), ours.printed.unit),
    restsOn: [source, theirs, ours],
    doubts: doubtsOf(pairing, parties),
    effect: () => effectOnRows(radio.rows, () => ({ gainDbi: theirs.value }), withValue(theirs)),
  });
}

export function compareGain(radio: Radio, parties: Parties): Comparison[] {
  const ours = gainOf(radio.rows);
  return parties.sources.flatMap((source) => {
    const all = gainsFor(radio, source, parties.radios);
    const element = highest(all.filter(({ isDirectional, doubt }) => !isDirectional && !doubt));
    const theirs = element && ours && exceeds(element, ours) ? element : highest(all);
    if (!theirs) return [];
    const label = theirs.isDirectional ? 'directional gain' : 'antenna gain';
    const subject: Subject = { topic: 'gain', radio: radio.label, source: cite(source, theirs.printed, label) };
    const given = `The ${nameOf(source)} gives ${withValue(theirs)}${theirs.atMhz ? ` at ${theirs.atMhz} MHz` : ''} as the ${label} of ${radio.label}`;
    if (!ours) return unchecked(subject, 'no-gain-in-exhibit', `${given}, and no gain was found in the exhibit.`);
    subject.exhibit = cite(ours.row.exhibit, ours.printed, 'antenna gain');
    return judge({ source, radio, theirs, ours, all }, subject, given, parties);
  });
}

/** The gain that its reports give, for a radio that the exhibit omits. */
export function reportedGainDbi(radio: Radio, radios: readonly Radio[]): number | undefined {
  return highest(radio.sightings.flatMap(({ source }) => gainsFor(radio, source, radios)))?.value;
}
