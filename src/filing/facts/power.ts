/** Which mentions are a transmitter's power or field strength, and of what kind. */
import { dimensionOf } from '../../math/units.js';

import { groupBy } from '../../model/lists.js';
import { bandOf } from '../bands.js';
import { type Mention, ownWordsOf } from '../mentions/index.js';
import { radiosIn, wifiChannelMhz } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { doubtOfWording, figureOf, scopeOf } from './figure.js';
import { explainedByRow } from './power-row.js';
import type { Power, PowerKind, Scope, Scoped } from './types.js';

/** From a hearing aid to a broadcast transmitter. */
const PLAUSIBLE_DBM = { low: -50, high: 80 };
/** A measurement has more digits than 30, 30.00 or 0.25. */
const ROUND_NUMBER = /^[-+]?(?:\d+(?:\.0+)?|0\.(?:125|25|5)0*)$/;
const ARITHMETIC = /(?:\d|dB\w?|\)) [-+] [\d(].*=/;
/** Field strengths are compared at 3 m. */
const OTHER_RANGE = /(?<![\d.])(?!3 ?m)\d+(?:\.\d+)? ?m\b/;
const PER_BANDWIDTH = /dBm\s*\/|W\s*\/\s*\d*\s*[kM]?Hz/i;

/** The one of two readings that the nearest words give. Words that give both leave it open. */
function nearestOf<Reading extends keyof typeof SAYS>(texts: string[], readings: Reading[]): Reading | undefined {
  const found = texts
    .map((text) => readings.filter((reading) => SAYS[reading].test(text)))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}

const wordsByNearness = ({ label, beside, caption, title, section }: Mention): string[] =>
  section === 'power' ? [label, beside, caption, title] : [label, beside];

function kindOf(mention: Mention): PowerKind | 'radiated' | undefined {
  const { label, beside } = mention;
  const texts = wordsByNearness(mention);
  const kind = nearestOf(texts, ['conducted', 'eirp', 'erp']);
  const namesRadiated = (text: string): boolean =>
    [SAYS.radiated, SAYS.eirp, SAYS.erp].some((words) => words.test(text));
  if (kind === 'conducted' || !texts.some(namesRadiated)) return kind;
  // Under the heading "Output power and EIRP", a column of output power is not the EIRP.
  const isOutputBesideRadiated = !namesRadiated(`${label} ${beside}`) && /output/i.test(label);
  return isOutputBesideRadiated ? 'radiated' : (kind ?? 'radiated');
}

function isPower(mention: Mention): boolean {
  const { label, form, section, statement } = mention;
  const words = ownWordsOf(mention);
  const excluding = [SAYS.otherPower, SAYS.receiving, SAYS.laboratory, SAYS.example, PER_BANDWIDTH];
  if (excluding.some((wordings) => wordings.test(words))) return false;
  if (SAYS.bounding.test(form === 'list' ? label : words)) return false;
  if (section === 'exposure' || section === 'laboratory') return false;
  if (form !== 'table' && ARITHMETIC.test(statement)) return false;
  if (SAYS.outputPower.test(label)) return form === 'list' || section !== 'other-test';
  if (section === 'other-test' || section === 'emission' || form === 'sentence') return false;
  if (SAYS.power.test(label) && SAYS.setting.test(label) && section !== 'power') return false;
  if (SAYS.power.test(label))
    return mention.printed.unit === 'dBm' || section === 'power' || SAYS.eirp.test(label) || SAYS.erp.test(label);
  return (
    section === 'power' &&
    form === 'table' &&
    (SAYS.result.test(label) || radiosIn(label).length > 0 || mention.isUnderChannel === true)
  );
}

/** A level at a transmitter's own frequency is its fundamental; the band sorts those from the rest later. */
function isFieldStrength({ label, form, at, section }: Mention): boolean {
  const excluding = [SAYS.bounding, SAYS.uncorrected, SAYS.otherPower];
  if (form !== 'table' || !at || section === 'exposure') return false;
  return SAYS.fieldLevel.test(label) && !excluding.some((wordings) => wordings.test(label));
}

/** A Wi-Fi row may give its channel's number and no frequency. */
function scopeByChannel(mention: Mention): Scope {
  const { radios, bands } = scopeOf(mention);
  const isWifi = radios.length === 1 && radios[0]?.family === 'Wi-Fi';
  const channelMhz = isWifi && !mention.at && mention.channel ? wifiChannelMhz(mention.channel, bands) : undefined;
  return { radios, bands: channelMhz ? [bandOf(channelMhz)] : bands };
}

function isPlacedByCaption(mention: Mention, { radios, bands }: Scope): boolean {
  const own = scopeByChannel({ ...mention, caption: '' });
  return own.bands.length === 0 && (bands.length > 0 || radios.length > own.radios.length);
}

function shareOf(words: string): Power['share'] {
  if (SAYS.total.test(words)) return 'total';
  return SAYS.chain.test(words) ? 'chain' : undefined;
}

function doubtOf(mention: Mention, kind: PowerKind | 'radiated' | undefined): string | undefined {
  const { printed, label, section } = mention;
  if (kind === 'radiated') return 'the source does not say whether its figure is conducted, ERP or EIRP';
  if (kind === 'field' && OTHER_RANGE.test(label)) return 'the field was measured at another distance than 3 m';
  if (printed.unit === 'W' && section !== 'power' && !SAYS.radio.test(label))
    return 'the watts may be those of a supply or a loudspeaker';
  return doubtOfWording(mention);
}

function powerOf(mention: Mention): Scoped<Power> | undefined {
  const { label, beside, printed, form } = mention;
  const isField = dimensionOf(printed.unit) === 'field';
  const isWanted = isField ? isFieldStrength(mention) : dimensionOf(printed.unit) === 'power' && isPower(mention);
  const figure = isWanted && figureOf(printed);
  if (!figure || (!isField && (figure.value < PLAUSIBLE_DBM.low || figure.value > PLAUSIBLE_DBM.high)))
    return undefined;
  const kind = isField ? 'field' : kindOf(mention);
  // A raw level is corrected upwards by a cable's loss, but may stand far above a radiated result.
  if (SAYS.uncorrected.test(label) && kind !== 'conducted' && kind !== undefined) return undefined;
  const scope = scopeByChannel(mention);
  return {
    ...figure,
    ...scope,
    isPlacedByCaption: isPlacedByCaption(mention, scope),
    kind: kind === 'radiated' ? undefined : kind,
    detector: nearestOf(wordsByNearness(mention), ['peak', 'average']),
    share: shareOf(`${label} ${beside}`),
    isRated: SAYS.rated.test(`${label} ${beside}`),
    isTabulated: form === 'table',
    doubt: figure.doubt ?? doubtOf(mention, kind),
  };
}

/** `read` gives a mention's power, if it is one. */
function powersByRow(
  mentions: readonly Mention[],
  read: (mention: Mention) => Scoped<Power> | undefined,
): Scoped<Power>[] {
  return [...groupBy(mentions, (mention) => mention.row ?? mention).values()].flatMap((row) => {
    const readings = row.map(read);
    const powers = readings.filter((power) => power !== undefined);
    return readings.flatMap(
      (power, index) => (power && explainedByRow(power, row[index]?.columnHeader ?? '', powers, row)) ?? [],
    );
  });
}

/** Of a test report. */
export function measuredPowersIn(mentions: readonly Mention[]): Scoped<Power>[] {
  return powersByRow(mentions, (mention) => {
    const power = powerOf(mention);
    if (!power || !ROUND_NUMBER.test(mention.printed.text)) return power;
    if (mention.isUnderLimits || mention.isBound) return undefined;
    return power.isRated ? power : { ...power, doubt: power.doubt ?? 'so round a figure may be a setting or a limit' };
  });
}

/** Of a manual, which speaks for every country that the product is sold in. */
export function advertisedPowersIn(
  mentions: readonly Mention[],
  isForeignPage: (page?: number) => boolean,
): Scoped<Power>[] {
  return powersByRow(mentions, (mention) => {
    // In a manual, "up to" boasts of a power, and sets no limit.
    const power = powerOf({ ...mention, label: mention.label.replace(/\bup to\b/i, '') });
    if (!power) return undefined;
    const isAbroad =
      isForeignPage(mention.printed.page) || SAYS.abroad.test(`${mention.caption} ${ownWordsOf(mention)}`);
    return isAbroad ? { ...power, doubt: 'the figure may be meant for another country' } : power;
  });
}
