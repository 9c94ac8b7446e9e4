/** Why two powers that differ may be no conflict, and two that match no agreement. */
import { fromDecibels, toDecibels } from '../facts/figure.js';
import type { Power } from '../facts/types.js';
import { mayHoldPower } from './misreading.js';
import { DOUBTS, type Doubts } from './outcomes.js';
import { type ExhibitRow, isScoped, type Radio, type Source } from './parties.js';
import { type Counterpart, counterpartOf, exceeds, LEAST_DIFFERENCE_DB } from './power-kinds.js';

/** A manual's figure is typical or nominal. It must be twice the exhibit's to contradict it. */
const MANUAL_MARGIN_DB = 3;
/** GSM sends in one time slot of eight, and exhibits average over the frame. */
const GSM_FRAME_DB = 9.2;
const GSM_LOW_CHANNELS_MHZ = [824.2, 1850.2];
/** How far the peak of Wi-Fi's OFDM stands above the average that an exhibit may use without saying so. */
const OFDM_CREST_DB = { low: 4, high: 12 };
/** An exhibit may round the power that it calculates with by this much. */
const ROUNDED_POWER_DB = 0.25;

export interface Pairing {
  source: Source;
  radio: Radio;
  theirs: Power;
  ours: Counterpart;
  /** All that the source's figure may be about. */
  rows: readonly ExhibitRow[];
}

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

/** Grants pad their watts with zeros, so 0.0020 may be any power above 1 mW. */
function mayBeRoundedUp({ source, theirs, ours }: Pairing): boolean {
  const isWholeMilliwatts = /^0\.\d{3}0*$/.test(theirs.printed.text);
  const isWithinOneMilliwatt = fromDecibels(theirs.value) - fromDecibels(ours.value) < 1;
  return source.facts.kind === 'grant' && !theirs.isCopied && isWholeMilliwatts && isWithinOneMilliwatt;
}

/** The power that the exhibit's results start from, where it is below a measured one that the exhibit prints as well. */
export function lowerPowerUsed({ source, theirs, ours, rows }: Pairing): number | undefined {
  const bases = rows.flatMap(({ basis }) => basis ?? []);
  const isAlike = source.facts.kind === 'test-report' && ours.kind === 'conducted' && theirs.detector !== 'peak';
  if (!isAlike || bases.length === 0 || bases.some(({ powerKind }) => powerKind !== 'conducted')) return undefined;
  const usedDbm = toDecibels(Math.max(...bases.map(({ powerMw = Infinity }) => powerMw)));
  return theirs.value - theirs.slack > usedDbm + ROUNDED_POWER_DB ? usedDbm : undefined;
}

/** Why a lower figure in the source may not be the radio's highest, or the exhibit's not what it uses. */
export function doubtOfAgreement({ theirs, ours, source }: Pairing): string | undefined {
  if (theirs.hasUnknownHeading) return DOUBTS['unknown-heading'];
  if (theirs.isShared && source.facts.kind === 'test-report') return 'the figure may be that of a weaker radio';
  return ours.doubt ?? (theirs.isRound ? undefined : theirs.doubt);
}

/** Why a higher figure in the source may be another measure of the same power. */
export function doubtsOf(pairing: Pairing): Doubts {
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
  const { exhibit } = ours.row;
  const strongest = counterpartOf(
    exhibit.content.rows.map((row) => ({ ...row, exhibit })),
    ours.kind,
  );
  const fitsAnyRow = strongest !== undefined && !exceeds(theirs, strongest);
  const mayBeRadiated = kind === 'grant' && eirp !== undefined && !exceeds(theirs, eirp);
  return {
    'unknown-heading': theirs.hasUnknownHeading,
    'another-radio': theirs.isPlacedByCaption && source.facts.transmitters.length > 1 && fitsAnyRow,
    'nominal-figure': kind === 'manual' && !exceeds(theirs, ours, MANUAL_MARGIN_DB),
    'kind-not-stated': !theirs.kind && kind !== 'manual' && (mayBeRadiated || ours.kind !== 'conducted'),
    'not-in-results':
      kind === 'test-report' &&
      !theirs.isTabulated &&
      tabulated.length > 0 &&
      !tabulated.some((each) => exceeds(each, ours)),
    'rounded-watts': mayBeRoundedUp(pairing),
    'peak-against-average': mayBePeakAgainstAverage(pairing),
    'chain-against-total':
      hasChains &&
      chainCount > 1 &&
      theirs.share !== 'chain' &&
      excessDb <= toDecibels(chainCount) + LEAST_DIFFERENCE_DB,
    'burst-against-frame': isGsm && excessDb <= GSM_FRAME_DB,
    'field-against-power': (ours.kind === 'field') !== (ours.original.kind === 'field'),
    'radio-not-named': !isScoped(ours.row),
    ...mayHoldPower([exhibit], theirs),
  };
}
