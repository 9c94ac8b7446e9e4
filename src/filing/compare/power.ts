/** The exhibit's power for a radio against each source's, kind for kind. */
import { fromBase } from '../../math/units.js';
import type { Comparison } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
import { fromDecibels, highest, SAME_AMOUNT_DB, toDecibels } from '../facts/figure.js';
import type { Power, Scoped } from '../facts/types.js';
import { mayHoldPower } from './misreading.js';
import {
  agree,
  cite,
  doubted,
  type Doubts,
  inDecibels,
  nameOf,
  shown,
  shownIn,
  type Subject,
  unchecked,
  weigh,
} from './outcomes.js';
import {
  type ExhibitRow,
  firstFilled,
  isSamePower,
  isScoped,
  mayConcern,
  type Parties,
  type Radio,
  type Source,
} from './parties.js';
import { type Counterpart, counterpartOf, describePower, exceeds, LEAST_DIFFERENCE_DB } from './power-kinds.js';
import { effectOnRows, type Inputs } from './rework.js';

/** A manual's figure is typical or nominal. It must be twice the exhibit's to contradict it. */
const MANUAL_MARGIN_DB = 3;
/** GSM sends in one time slot of eight, and exhibits average over the frame. */
const GSM_FRAME_DB = 9.2;
const GSM_LOW_CHANNELS_MHZ = [824.2, 1850.2];
/** How far the peak of Wi-Fi's OFDM stands above the average that an exhibit may use without saying so. */
const OFDM_CREST_DB = { low: 4, high: 12 };
/** An exhibit may round the power that it calculates with by this much. */
const ROUNDED_POWER_DB = 0.25;
const RANKS = { conflict: 0, unchecked: 1, agree: 2 };

interface Pairing {
  source: Source;
  radio: Radio;
  theirs: Power;
  ours: Counterpart;
  /** All that the source's figure may be about. */
  rows: readonly ExhibitRow[];
}

const withValue = (power: Power): string => shownIn(power.kind === 'field' ? 'dBµV/m' : 'dBm', power);

function mayBePeakAgainstAverage({ source, theirs, ours, radio }: Pairing): boolean {
  const averages = radio.sightings
    .flatMap(({ powers }) => powers)
    .filter(({ kind = 'conducted', detector }) => kind === ours.kind && detector === 'average');
  if (theirs.detector === 'average' || averages.some((average) => exceeds(average, ours))) return false;
  if (ours.detector) return ours.detector === 'average';
  if (ours.row.exhibit.content.saysAverage) return true;
  // The averages of single antennas say nothing of their total.
  if (averages.some(({ share }) => theirs.share !== 'total' || share !== 'chain')) return true;
  const excessDb = theirs.value - ours.value;
  const mayBePeak = theirs.detector === 'peak' || (source.facts.kind === 'grant' && !theirs.isCopied);
  return mayBePeak && radio.likelyFamily === 'Wi-Fi' && excessDb >= OFDM_CREST_DB.low && excessDb <= OFDM_CREST_DB.high;
}

/** The power that the exhibit's results start from, where it is below a measured one that the exhibit prints as well. */
function lowerPowerUsed({ source, theirs, ours, rows }: Pairing): number | undefined {
  const bases = rows.flatMap(({ basis }) => basis ?? []);
  const isAlike = source.facts.kind === 'test-report' && ours.kind === 'conducted' && theirs.detector !== 'peak';
  if (!isAlike || bases.length === 0 || bases.some(({ powerKind }) => powerKind !== 'conducted')) return undefined;
  const usedDbm = toDecibels(Math.max(...bases.map(({ powerMw = Infinity }) => powerMw)));
  return theirs.value - theirs.slack > usedDbm + ROUNDED_POWER_DB ? usedDbm : undefined;
}

/** Why a higher figure in the source may be another measure of the same power. */
function doubtsOf(pairing: Pairing): Doubts {
  const { source, theirs, ours, radio, rows } = pairing;
  const { kind } = source.facts;
  const excessDb = theirs.value - ours.value;
  const chainCount = Math.max(...rows.map((row) => row.exhibit.content.chainCount));
  const hasChains = rows.some(({ powers }) => powers.some(({ share }) => share === 'chain'));
  const isGsm = radio.likelyFamily === 'GSM' || GSM_LOW_CHANNELS_MHZ.includes(radio.band?.lowMhz ?? 0);
  const tabulated = radio.sightings
    .flatMap((seen) => (seen.source === source ? seen.powers : []))
    .filter((each) => each.isTabulated && !each.doubt && (each.kind ?? 'conducted') === ours.kind);
  const eirp = counterpartOf(rows, 'eirp');
  const mayBeRadiated = kind === 'grant' && eirp !== undefined && !exceeds(theirs, eirp);
  return {
    'unknown-heading': theirs.hasUnknownHeading,
    'nominal-figure': kind === 'manual' && !exceeds(theirs, ours, MANUAL_MARGIN_DB),
    'kind-not-stated': !theirs.kind && kind !== 'manual' && (mayBeRadiated || ours.kind !== 'conducted'),
    'not-in-results':
      kind === 'test-report' &&
      !theirs.isTabulated &&
      tabulated.length > 0 &&
      !tabulated.some((each) => exceeds(each, ours)),
    'peak-against-average': mayBePeakAgainstAverage(pairing),
    'chain-against-total':
      hasChains &&
      chainCount > 1 &&
      theirs.share !== 'chain' &&
      excessDb <= toDecibels(chainCount) + LEAST_DIFFERENCE_DB,
    'burst-against-frame': isGsm && excessDb <= GSM_FRAME_DB,
    'field-against-power': (ours.kind === 'field') !== (ours.original.kind === 'field'),
    'radio-not-named': !isScoped(ours.row),
    ...mayHoldPower([ours.row.exhibit], theirs),
  };
}

function judge(pairing: Pairing): Comparison {
  const { theirs, ours, source, radio, rows } = pairing;
  const subject: Subject = {
    topic: 'power',
    radio: radio.label,
    exhibit: cite(ours.row.exhibit, ours.printed, describePower(ours.original)),
    source: cite(source, theirs.printed, describePower(theirs)),
  };
  const given = `The ${nameOf(source)} gives ${withValue(theirs)} as the ${describePower(theirs)} of ${radio.label}`;
  if (!exceeds(theirs, ours)) {
    const usedDbm = lowerPowerUsed(pairing);
    if (usedDbm === undefined) return agree(subject, `${given}, and the exhibit uses ${withValue(ours)}.`);
    return doubted(
      subject,
      'printed-not-used',
      `${given}, and the exhibit's result starts from ${inDecibels(usedDbm, 'dBm')}.`,
    );
  }
  const excessDb = theirs.value - ours.value;
  const raised = ours.original.value + excessDb;
  const fieldVm = 10 ** (raised / 20) / 1e6;
  const inputsFor = (row: ExhibitRow): Inputs | undefined => {
    const own = counterpartOf([row], ours.kind);
    const powerMw = row.basis?.powerMw;
    return own && powerMw ? { powerMw: powerMw * fromDecibels(theirs.value - own.value) } : undefined;
  };
  return weigh(subject, {
    message: `${given}, and the exhibit uses ${withValue(ours)}, which is ${inDecibels(excessDb, 'dB')} less.`,
    query: `The exhibit evaluates ${radio.label} at ${withValue(ours)}, but the ${nameOf(source)} gives ${withValue(theirs)}. Please evaluate the highest power, with its tune-up tolerance, or explain the difference.`,
    expected: fromBase(ours.original.kind === 'field' ? fieldVm : fromDecibels(raised), ours.printed.unit),
    restsOn: [source, theirs, ours],
    doubts: doubtsOf(pairing),
    effect: () => effectOnRows(rows, inputsFor, shown(theirs.printed)),
  });
}

/** A grant, like a report's summary, copies its figure from the results, which say what it is. */
function asReported(power: Power, { sightings }: Radio): Power | undefined {
  const reported = sightings
    .filter(({ source }) => source.facts.kind === 'test-report')
    .flatMap(({ powers }) => powers);
  const twins = reported.filter((other) => other !== power && other.kind !== 'field' && isSamePower(power, other));
  const twin = twins.find(({ isTabulated }) => isTabulated) ?? twins[0];
  if (!twin) return undefined;
  const { kind = power.kind ?? 'conducted', detector = power.detector, share } = twin;
  return { ...power, kind, detector, share, isCopied: true };
}

/** A report's or a grant's plain "output power" is conducted. A manual's may be either, so it meets the greater. */
function counterpartFor({ kind }: Power, source: Source, rows: readonly ExhibitRow[]): Counterpart | undefined {
  if (kind) return counterpartOf(rows, kind);
  const both = [counterpartOf(rows, 'conducted'), counterpartOf(rows, 'eirp')].filter((each) => each !== undefined);
  return source.facts.kind === 'manual' ? highest(both) : both[0];
}

/** Of all the source's figures for the radio, the comparison that comes out worst. */
function compareWith(
  source: Source,
  given: Power[],
  radio: Radio,
  givenRows: readonly ExhibitRow[],
): Comparison | undefined {
  const direct = given.filter(({ kind }) => kind !== 'field');
  const powers = firstFilled(
    direct.filter(({ isRated }) => !isRated),
    direct,
    given,
  );
  const hasSure = powers.some(({ doubt }) => !doubt);
  const judged = powers.flatMap((power) => {
    const { kind } = source.facts;
    const isCopy = kind === 'grant' || (kind === 'test-report' && !power.isTabulated && !power.kind);
    const theirs = (isCopy && asReported(power, radio)) || power;
    // Only a report can say which variant of a radio a grant's line is for.
    const rows = kind === 'grant' && !theirs.isCopied ? radio.familyRows : givenRows;
    const ours = counterpartFor(theirs, source, rows);
    // Beside sure readings, an unsure one that stands above the exhibit's is most likely a limit.
    if (!ours || (hasSure && theirs.doubt && exceeds(theirs, ours))) return [];
    // An exhibit of averages is held to the source's average, where that contradicts it too.
    if (
      theirs.detector === 'peak' &&
      ours.detector === 'average' &&
      powers.some((other) => other.detector === 'average' && exceeds(other, ours))
    )
      return [];
    const marginDb = ours.value - theirs.value - (theirs.isTabulated ? SAME_AMOUNT_DB : 0);
    return { comparison: judge({ source, radio, theirs, ours, rows }), marginDb };
  });
  const rank = Math.min(...judged.map(({ comparison }) => RANKS[comparison.outcome]));
  const closest = minBy(
    judged.filter(({ comparison }) => RANKS[comparison.outcome] === rank),
    ({ marginDb }) => marginDb,
  );
  const top = highest(powers);
  if (closest || !top) return closest?.comparison;
  const subject: Subject = {
    topic: 'power',
    radio: radio.label,
    source: cite(source, top.printed, describePower(top)),
  };
  const message = `The ${nameOf(source)} gives ${shown(top.printed)} as the ${describePower(top)} of ${radio.label}, and the exhibit has no figure of that kind, nor a gain to work one out with.`;
  return unchecked(subject, 'different-kinds', message);
}

const strengthOf = ({ rows }: Radio): number =>
  (counterpartOf(rows, 'conducted') ?? counterpartOf(rows, 'eirp'))?.value ?? -Infinity;

export function comparePower(radio: Radio, { radios, sources }: Parties): Comparison[] {
  return sources.flatMap((source) => {
    const own = radio.sightings.filter((seen) => seen.source === source).flatMap(({ powers }) => powers);
    if (own.length > 0) return compareWith(source, own, radio, radio.rows) ?? [];
    // A figure that may be any of several radios' is compared once, with the strongest of them.
    const inSource = radios.filter(
      ({ sightings }) => source.facts.kind === 'manual' || sightings.some((seen) => seen.source === source),
    );
    const peersOf = (power: Scoped<Power>): Radio[] => inSource.filter((each) => mayConcern(power, each));
    const loose = source.facts.powers.filter((power) => minBy(peersOf(power), (each) => -strengthOf(each)) === radio);
    const peers = loose.flatMap(peersOf);
    const mayBeOmitted = peers.some(({ rows }) => rows.length === 0);
    const powers = mayBeOmitted
      ? loose.map((power) => ({ ...power, doubt: 'the figure may be that of a radio which the exhibit omits' }))
      : loose;
    return (
      compareWith(
        source,
        powers,
        radio,
        peers.flatMap(({ familyRows }) => familyRows),
      ) ?? []
    );
  });
}
