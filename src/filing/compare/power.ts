/** The exhibit's power for a radio against each source's, kind for kind. */
import { fromBase } from '../../math/units.js';
import type { Comparison } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
import { fieldVmOf, fromDecibels, highest, SAME_AMOUNT_DB } from '../facts/figure.js';
import type { Power, Scoped } from '../facts/types.js';
import { TUNE_UP_DB } from './misreading.js';
import {
  cite,
  confirm,
  doubted,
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
import { doubtOfAgreement, doubtsOf, lowerPowerUsed, type Pairing } from './power-doubts.js';
import { type Counterpart, counterpartOf, describePower, exceeds } from './power-kinds.js';
import { effectOnRows, type Inputs } from './rework.js';

/** A round figure this far above every sure one is a limit or a count, and no measurement. */
const OUTLIER_DB = 3;

/** A lower figure that confirms nothing takes nothing from one that does. */
const rankOf = ({ outcome, doubtful }: Comparison): number =>
  doubtful ? 1 : { conflict: 0, agree: 2, unchecked: 3 }[outcome];

const withValue = (power: Power): string => shownIn(power.kind === 'field' ? 'dBµV/m' : 'dBm', power);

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
    const doubt = doubtOfAgreement(pairing);
    if (usedDbm === undefined)
      return confirm(
        subject,
        `${given}, and the exhibit uses ${withValue(ours)}.`,
        doubt,
        !exceeds(ours, theirs, TUNE_UP_DB),
      );
    return doubted(
      subject,
      'printed-not-used',
      `${given}, and the exhibit's result starts from ${inDecibels(usedDbm, 'dBm')}.`,
    );
  }
  const excessDb = theirs.value - ours.value;
  const raised = ours.original.value + excessDb;
  const inputsFor = (row: ExhibitRow): Inputs | undefined => {
    const own = counterpartOf([row], ours.kind);
    const powerMw = row.basis?.powerMw;
    return own && powerMw ? { powerMw: powerMw * fromDecibels(theirs.value - own.value) } : undefined;
  };
  return weigh(subject, {
    message: `${given}, and the exhibit uses ${withValue(ours)}, which is ${inDecibels(excessDb, 'dB')} less.`,
    query: `The exhibit evaluates ${radio.label} at ${withValue(ours)}, but the ${nameOf(source)} gives ${withValue(theirs)}. Please evaluate the highest power, with its tune-up tolerance, or explain the difference.`,
    expected: fromBase(ours.original.kind === 'field' ? fieldVmOf(raised) : fromDecibels(raised), ours.printed.unit),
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
  const twins = reported.filter(
    (other) => other !== power && other.kind !== 'field' && !other.doubt && isSamePower(power, other),
  );
  const twin = twins.find(({ isTabulated }) => isTabulated) ?? twins[0];
  if (!twin) return undefined;
  const { kind = power.kind ?? 'conducted', detector = power.detector, share, hasUnknownHeading } = twin;
  return { ...power, kind, detector, share, hasUnknownHeading, isCopied: true };
}

/** A report's or a grant's plain "output power" is conducted. A manual's may be either, so it meets the greater. */
function counterpartFor({ kind }: Power, source: Source, rows: readonly ExhibitRow[]): Counterpart | undefined {
  if (kind) return counterpartOf(rows, kind);
  const both = [counterpartOf(rows, 'conducted'), counterpartOf(rows, 'eirp')].filter((each) => each !== undefined);
  return source.facts.kind === 'manual' ? highest(both) : both[0];
}

/** Measured powers come before rated ones, and those before field strengths. */
function powersToCompare(given: Power[]): Power[] {
  const direct = given.filter(({ kind }) => kind !== 'field');
  const powers = firstFilled(
    direct.filter(({ isRated }) => !isRated),
    direct,
    given,
  );
  const topSure = highest(powers.filter(({ doubt }) => !doubt));
  return powers.filter(
    (power) =>
      !power.doubt || !topSure || (power.isTabulated && (!power.isRound || power.value < topSure.value + OUTLIER_DB)),
  );
}

function pairingOf(source: Source, power: Power, radio: Radio, givenRows: readonly ExhibitRow[]): Pairing | undefined {
  const { kind } = source.facts;
  const isCopy = kind === 'grant' || (kind === 'test-report' && !power.isTabulated && !power.kind);
  const theirs = (isCopy && asReported(power, radio)) || power;
  // Only a report can say which variant of a radio a grant's line is for.
  const rows = kind === 'grant' && !theirs.isCopied ? radio.familyRows : givenRows;
  const ours = counterpartFor(theirs, source, rows);
  return ours && { source, radio, theirs, ours, rows };
}

/** Of all the source's figures for the radio, the comparison that comes out worst. */
function compareWith(
  source: Source,
  given: Power[],
  radio: Radio,
  rows: readonly ExhibitRow[],
): Comparison | undefined {
  const powers = powersToCompare(given);
  // An exhibit of averages is held to the source's average.
  const givesWayToAverage = ({ theirs, ours }: Pairing): boolean =>
    theirs.detector === 'peak' &&
    ours.detector === 'average' &&
    powers.some(
      (other) =>
        other.detector === 'average' && !other.doubt && other.kind === theirs.kind && other.share === theirs.share,
    );
  // Of equal figures, that of the results is cited.
  const marginDb = ({ theirs, ours }: Pairing): number =>
    ours.value - theirs.value - (theirs.isTabulated ? SAME_AMOUNT_DB : 0);
  const comparisons = powers
    .flatMap((power) => pairingOf(source, power, radio, rows) ?? [])
    .filter((pairing) => !givesWayToAverage(pairing))
    .sort((a, b) => marginDb(a) - marginDb(b))
    .map(judge);
  const worst = minBy(comparisons, rankOf);
  const top = highest(powers);
  if (worst || !top) return worst;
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

/** The radios that a source's figure may be about, where it names none of its own transmitters. */
function radiosOpenTo(source: Source, radios: readonly Radio[]): readonly Radio[] {
  const { kind, transmitters, families } = source.facts;
  if (kind === 'manual') return radios;
  if (transmitters.length > 0)
    return radios.filter(({ sightings }) => sightings.some((seen) => seen.source === source));
  // An appendix, or a later part of a report, lists no band.
  return radios.filter(({ likelyFamily = '' }) => families.length === 0 || families.includes(likelyFamily));
}

/** A figure that may be any of several radios' is compared once, with the strongest of them. */
function compareLoose(source: Source, radio: Radio, radios: readonly Radio[]): Comparison | undefined {
  const { kind, transmitters } = source.facts;
  const open = radiosOpenTo(source, radios);
  const peersOf = (power: Scoped<Power>): Radio[] => open.filter((each) => mayConcern(power, each));
  const loose = source.facts.powers.filter((power) => minBy(peersOf(power), (each) => -strengthOf(each)) === radio);
  const peers = loose.flatMap(peersOf);
  const mayBeOmitted = peers.some(({ rows }) => rows.length === 0);
  const doubtOf = (power: Scoped<Power>): string | undefined => {
    if (mayBeOmitted) return 'the figure may be that of a radio which the exhibit omits';
    const isAdrift = kind === 'test-report' && transmitters.length === 0 && !isScoped(power);
    return isAdrift ? 'nothing says which radio the figure is for' : power.doubt;
  };
  const powers = loose.map((power) => ({ ...power, doubt: doubtOf(power), isShared: peersOf(power).length > 1 }));
  return compareWith(
    source,
    powers,
    radio,
    peers.flatMap(({ familyRows }) => familyRows),
  );
}

export function comparePower(radio: Radio, { radios, sources }: Parties): Comparison[] {
  return sources.flatMap((source) => {
    const own = radio.sightings.filter((seen) => seen.source === source).flatMap(({ powers }) => powers);
    const comparisons = [compareWith(source, own, radio, radio.rows), compareLoose(source, radio, radios)];
    return (
      minBy(
        comparisons.filter((each) => each !== undefined),
        rankOf,
      ) ?? []
    );
  });
}
