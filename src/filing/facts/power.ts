/** Which mentions are a transmitter's power or field strength, and of what kind. */
import { dimensionOf } from '../../math/units.js';

import { groupBy } from '../../model/lists.js';
import { bandOf } from '../bands.js';
import { type Mention, ownWordsOf } from '../mentions/index.js';
import { canUse, isCellular, radiosIn, wifiChannelMhz } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { doubtOfWording, figureOf, scopeOf, toDecibels } from './figure.js';
import { explainedByRow, isSameSum } from './power-row.js';
import type { Figure, Power, PowerKind, Scope, Scoped } from './types.js';

/** From a hearing aid to a broadcast transmitter. */
const PLAUSIBLE_DBM = { low: -50, high: 80 };
/** A measurement has more digits than 30, 30.00 or 0.25. */
const ROUND_NUMBER = /^[-+]?(?:\d+(?:\.0+)?|0\.(?:125|25|5)0*)$/;
const ARITHMETIC = /(?:\d|dB\w?|\)) [-+] [\d(].*=/;
/** A column that works a limit out: "11 + 10 log B". */
const RULE_FORMULA = /\blog/i;
/** Field strengths are compared at 3 m. */
const OTHER_RANGE = /(?<![\d.])(?!3 ?m)\d+(?:\.\d+)? ?m\b/;
/** The words before the upper end of a range of settings: "-20 to". */
const RANGE_START = /\d\s*(?:dBm)?\s*(?:to|~|…|\.{2,3})\s*$/;
/** Europe's limit at 2.4 GHz, which manuals declare whatever the product gives. */
const EUROPEAN_EIRP_DBM = 20;
const TABLE_CAPTION = /^(?:table|figure|plot)\b/i;
const ERP_BELOW_MHZ = 1000;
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

/** `radiated` is an ERP or an EIRP, and `either` may be conducted too. */
type NamedKind = PowerKind | 'radiated' | 'either' | undefined;

function kindOf(mention: Mention): NamedKind {
  const { label, beside, headers = '' } = mention;
  const texts = wordsByNearness(mention);
  const kind = nearestOf(texts, ['conducted', 'eirp', 'erp']);
  const namesRadiated = (text: string): boolean =>
    [SAYS.radiated, SAYS.eirp, SAYS.erp].some((words) => words.test(text));
  if (kind === 'conducted' || !texts.some(namesRadiated)) return kind;
  // Under the heading "Output power and EIRP", a column of output power is not the EIRP.
  const isBesideRadiated = !namesRadiated(`${label} ${beside}`) && (/output/i.test(label) || namesRadiated(headers));
  return isBesideRadiated ? 'either' : (kind ?? 'radiated');
}

/** The rules ask for ERP below 1 GHz, and for EIRP above. */
function likeliestKind(kind: NamedKind, { bands: [band] }: Scope): PowerKind | undefined {
  if (kind === 'radiated') return band && band.highMhz < ERP_BELOW_MHZ ? 'erp' : 'eirp';
  return kind === 'either' ? undefined : kind;
}

/** Nothing says that it is a limit, a density, a setting or another device's. */
function mayBePower(mention: Mention): boolean {
  const { label, form, section, statement } = mention;
  const words = ownWordsOf(mention);
  const excluding = [SAYS.otherPower, SAYS.receiving, SAYS.laboratory, SAYS.example, PER_BANDWIDTH];
  if (excluding.some((wordings) => wordings.test(words))) return false;
  if (SAYS.bounding.test(form === 'list' ? label : words)) return false;
  if (section === 'exposure' || section === 'laboratory' || section === 'radar') return false;
  return form === 'table' || !ARITHMETIC.test(statement);
}

function isNamedAsPower(mention: Mention): boolean {
  const { label, form, section } = mention;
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

/** A result under a heading that isn't known still keeps the lower ones around it from passing as the highest. */
function isAmongResults({ section, form, label }: Mention): boolean {
  if (section !== 'power' || [RULE_FORMULA, SAYS.fccRules, SAYS.canada].some((words) => words.test(label)))
    return false;
  return form === 'table' || (form === 'list' && SAYS.measured.test(label));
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
  // A section's heading stands over its tables, where a caption may stand under one.
  if (mention.caption === mention.title && !TABLE_CAPTION.test(mention.title)) return false;
  const own = scopeByChannel({ ...mention, caption: '' });
  const isNamedByCaption = radios.length > own.radios.length;
  const [band] = own.bands;
  if (!band) return bands.length > 0 || isNamedByCaption;
  // The generations of cellular radio share their bands.
  return isNamedByCaption && radios.some((name) => isCellular(name) && canUse(name.family, band));
}

function shareOf(words: string): Power['share'] {
  if (SAYS.total.test(words)) return 'total';
  return SAYS.chain.test(words) ? 'chain' : undefined;
}

function doubtOf(mention: Mention, kind: NamedKind): string | undefined {
  const { printed, label, section } = mention;
  // A column headed "ERP/EIRP" gives what the rules ask for in each band.
  const isByRule = SAYS.erp.test(label) && SAYS.eirp.test(label);
  if (kind === 'either' || (kind === 'radiated' && !isByRule))
    return 'the source does not say whether its figure is conducted, ERP or EIRP';
  if (kind === 'field' && OTHER_RANGE.test(label)) return 'the field was measured at another distance than 3 m';
  if (printed.unit === 'W' && section !== 'power' && !SAYS.radio.test(label))
    return 'the watts may be those of a supply or a loudspeaker';
  return doubtOfWording(mention);
}

function powerOf(mention: Mention): Scoped<Power> | undefined {
  const { label, beside, printed, form } = mention;
  const isField = dimensionOf(printed.unit) === 'field';
  const isWanted = isField
    ? isFieldStrength(mention)
    : dimensionOf(printed.unit) === 'power' &&
      mayBePower(mention) &&
      (isNamedAsPower(mention) || isAmongResults(mention));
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
    kind: likeliestKind(kind, scope),
    hasUnknownHeading: !isField && !isNamedAsPower(mention),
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

/** A bare "Result" that is another table's power plus the antenna's gain. */
function isPowerPlusGain(
  mention: Mention,
  { value, kind, share }: Power,
  mentions: readonly Mention[],
  gains: readonly Figure[],
): boolean {
  if (kind || share || !mention.at || SAYS.outputPower.test(mention.label)) return false;
  return mentions.some(
    ({ printed, at, headers, base }) =>
      printed.unit === 'dBm' &&
      at?.lowMhz === mention.at?.lowMhz &&
      headers !== mention.headers &&
      gains.some((gain) => gain.value > 0 && isSameSum(toDecibels(base) + gain.value, value)),
  );
}

/** Of a test report, which gives these `gains`. */
export function measuredPowersIn(mentions: readonly Mention[], gains: readonly Figure[]): Scoped<Power>[] {
  return powersByRow(mentions, (mention) => {
    const power = powerOf(mention);
    if (power && isPowerPlusGain(mention, power, mentions, gains)) return { ...power, kind: 'eirp' };
    if (!power || !ROUND_NUMBER.test(mention.printed.text)) return power;
    if (mention.isUnderLimits || mention.isBound || power.hasUnknownHeading) return undefined;
    return power.isRated
      ? power
      : { ...power, isRound: true, doubt: power.doubt ?? 'so round a figure may be a setting or a limit' };
  });
}

const endsRange = ({ statement, printed }: Mention): boolean =>
  statement
    .split(printed.text)
    .slice(0, -1)
    .some((before) => RANGE_START.test(before));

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
      (power.kind === 'eirp' && isSameSum(power.value, EUROPEAN_EIRP_DBM)) ||
      isForeignPage(mention.printed.page) ||
      SAYS.abroad.test(`${mention.caption} ${ownWordsOf(mention)}`);
    if (SAYS.adjustable.test(ownWordsOf(mention)) || endsRange(mention))
      return { ...power, doubt: 'the figure may be a setting that this product is kept from' };
    return isAbroad ? { ...power, doubt: 'the figure may be meant for another country' } : power;
  });
}
