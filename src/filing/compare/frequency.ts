/** Whether the exhibit covers each band that was tested or granted. */
import type { Comparison } from '../../model/filing.js';
import { groupBy } from '../../model/lists.js';
import { type Band, contains, describeBand, hullOf, isChannel, isSameBand, widened } from '../bands.js';
import { highest } from '../facts/figure.js';
import type { Row } from '../facts/types.js';
import { familyByChannels, isCellular } from '../radios.js';
import { reportedGainDbi } from './gain.js';
import { mayHoldBand } from './misreading.js';
import { agree, cite, type Doubts, nameOf, type Subject, unchecked, weigh } from './outcomes.js';
import {
  type Exhibit,
  type ExhibitRow,
  isInBand,
  isOfFamily,
  mayBeIn,
  mayConcern,
  type Parties,
  type Radio,
  type Sighting,
} from './parties.js';
import { counterpartOf, eirpDbmOf } from './power-kinds.js';
import { effectOfOmission, type OmittedRadio } from './rework.js';

/** One worst channel may be meant for the bands of its radio within this share of its frequency. */
const NEIGHBOUR_SHARE = 0.15;
/** Less than half the spacing of Wi-Fi channels. */
const RANGE_SHARE = 0.001;

function powersOf(radio: Radio, radios: readonly Radio[]): OmittedRadio {
  const powers = radio.sightings.flatMap((sighting) => sighting.powers).filter(({ doubt }) => !doubt);
  const gainDbi = reportedGainDbi(radio, radios);
  const eirps = powers.flatMap((power) => eirpDbmOf(power, gainDbi) ?? []);
  return {
    band: radio.band as Band,
    conductedDbm: highest(powers.filter(({ kind = 'conducted' }) => kind === 'conducted'))?.value,
    eirpDbm: eirps.length > 0 ? Math.max(...eirps) : undefined,
  };
}

/** Why a radio with no row of its own may be evaluated all the same. */
function doubtsOfOmission(radio: Radio, { band }: Sighting, { exhibits, rows, radios, sources }: Parties): Doubts {
  const family = radio.likelyFamily ?? '';
  const contents = exhibits.map(({ content }) => content);
  const { conductedDbm = -Infinity } = powersOf(radio, radios);
  const mayBeWeakerThan = (others: readonly ExhibitRow[]): boolean =>
    others.length > 0 && conductedDbm <= (counterpartOf(others, 'conducted')?.value ?? Infinity);
  const sharing = rows.filter((row) => mayBeIn(row, band));
  const neighbours = rows.filter(
    (row) =>
      row.radios.every((name) => (!family || name.family === family) && !isCellular(name)) &&
      row.bands.some((own) => isChannel(own) && contains(widened(band, NEIGHBOUR_SHARE), own)),
  );
  const isAccountedFor = (row: ExhibitRow): boolean =>
    radios.some((other) => other.sightings.length > 0 && other.rows.includes(row));
  const fitsItsName = ({ bands, radios: [name] }: Row): boolean =>
    bands.some((own) => familyByChannels(own) === name?.family);
  const isNamedOnly =
    contents.some(({ families }) => families.includes(family)) && !rows.some((row) => isOfFamily(row, family));
  const isPrinted =
    sharing.length === 0 && contents.some(({ bands }) => bands.some((each) => isSameBand(each.band, band)));
  const mayBeWorstCase = contents.some(({ saysWorstCase }) => saysWorstCase) || !radio.name;
  return {
    'listed-not-tested': !radio.sightings.some(({ isProved }) => isProved),
    'exhibit-not-read': contents.some(({ showsEveryRadio }) => !showsEveryRadio),
    ...mayHoldBand(exhibits, band),
    'evaluated-elsewhere': sources.some(
      ({ facts }) => facts.isSarReport || facts.exhibit?.rows.some((row) => mayConcern(row, radio)),
    ),
    'named-not-evaluated': isPrinted || isNamedOnly,
    'another-name': sharing.some((row) => !isAccountedFor(row) && !fitsItsName(row)),
    'worst-case': (mayBeWorstCase && mayBeWeakerThan(sharing)) || mayBeWeakerThan(neighbours),
  };
}

function omission(subject: Subject, radio: Radio, sighting: Sighting, parties: Parties): Comparison {
  const { source, isProved } = sighting;
  const verb = isProved && source.facts.kind === 'test-report' ? 'covers' : 'lists';
  return weigh(subject, {
    message: `The ${nameOf(source)} ${verb} ${radio.label}, and the exhibit does not evaluate it.`,
    query: `The ${nameOf(source)} ${verb} a transmitter (${radio.label}) that the exhibit does not evaluate. Please add it, with any simultaneous transmission, or explain why it is left out.`,
    restsOn: [source],
    doubts: doubtsOfOmission(radio, sighting, parties),
    effect: () => effectOfOmission(powersOf(radio, parties.radios), parties.rows),
  });
}

/** Where the exhibit states a range for the radio, and channels were tested or granted past one end of it. */
function shortfall(
  subject: Subject,
  radio: Radio,
  { tested, source }: Sighting,
  exhibits: readonly Exhibit[],
): Comparison | undefined {
  // A cellular band's outer channels depend on the width of the channel.
  if (!tested || isCellular(radio.name) || radio.rows.some(({ radios }) => radios.some(isCellular))) return undefined;
  const stated = exhibits
    .flatMap((exhibit) => exhibit.content.bands.map((each) => ({ ...each, exhibit })))
    .filter(({ band, radios }) => isSameBand(band, tested) && mayConcern({ radios, bands: [] }, radio))
    .filter(({ band }) => !radio.likelyFamily || [undefined, radio.likelyFamily].includes(familyByChannels(band)));
  const range = stated.find(({ band }) => !isChannel(band));
  if (!range) return undefined;
  const covered = hullOf([...stated.map(({ band }) => band), ...radio.rows.flatMap(({ bands }) => bands)]);
  const { lowMhz, highMhz } = widened(covered, RANGE_SHARE);
  const [isShortBelow, isShortAbove] = [tested.lowMhz < lowMhz, tested.highMhz > highMhz];
  if (!isShortBelow && !isShortAbove) return undefined;
  const reach = `the ${nameOf(source)} has channels in ${describeBand(tested)}`;
  return weigh(
    { ...subject, exhibit: cite(range.exhibit, range.printed, 'frequency range') },
    {
      message: `The exhibit gives ${describeBand(covered)} for this radio, and ${reach}.`,
      query: `The exhibit gives the range ${describeBand(covered)}, but ${reach}. Please confirm the channels in use, and evaluate all of them.`,
      restsOn: [source],
      doubts: { 'channel-width': isShortBelow && isShortAbove, ...mayHoldBand(exhibits, tested) },
      effect: () => ({
        changesVerdict: false,
        effect:
          'The further channels are in the same band, so they can change the verdict only if their power is higher.',
      }),
    },
  );
}

function compareWith(radio: Radio, sighting: Sighting, parties: Parties): Comparison | undefined {
  const { source, band } = sighting;
  const printed = sighting.printed ?? highest(sighting.powers)?.printed;
  if (!printed) return undefined;
  const label = sighting.printed ? 'frequency' : `power in ${describeBand(band)}`;
  const subject: Subject = { topic: 'frequency', radio: radio.label, source: cite(source, printed, label) };
  if (radio.rows.length === 0) return omission(subject, radio, sighting, parties);
  const row = radio.rows.find((each) => each.frequency && isInBand(each, band));
  if (!row?.frequency)
    return unchecked(subject, 'no-frequency-in-exhibit', `No frequency for ${radio.label} was found in the exhibit.`);
  subject.exhibit = cite(row.exhibit, row.frequency, 'frequency');
  const message = `The ${nameOf(source)} gives ${describeBand(band)}, and the exhibit evaluates that band.`;
  return shortfall(subject, radio, sighting, parties.exhibits) ?? agree(subject, message);
}

export function compareFrequency(radio: Radio, parties: Parties): Comparison[] {
  return [...groupBy(radio.sightings, ({ source }) => source).values()].flatMap((sightings) => {
    const tested = sightings.flatMap((each) => each.tested ?? []);
    const whole = {
      ...sightings[0],
      band: hullOf(sightings.map(({ band }) => band)),
      tested: tested.length > 0 ? hullOf(tested) : undefined,
    };
    return compareWith(radio, whole, parties) ?? [];
  });
}
