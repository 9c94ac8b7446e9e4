/** Which mentions are a transmitter's power or field strength, and of what kind. */
import { dimensionOf } from '../../math/units.js';
import type { DocumentKind } from '../../model/filing.js';
import { bandOf } from '../bands.js';
import type { Mention } from '../mentions/index.js';
import { radiosIn, wifiChannelMhz } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, scopeOf } from './figure.js';
import type { Power, PowerKind, Scoped } from './types.js';

/** From a hearing aid to a broadcast transmitter. */
const PLAUSIBLE_DBM = { low: -50, high: 80 };
/** A measurement has more digits than 30, 30.00 or 0.25. */
const ROUND_NUMBER = /^[-+]?(?:\d+(?:\.0+)?|0\.(?:125|25|5)0*)$/;
const ARITHMETIC = /(?:\d|dB\w?|\)) [-+] [\d(].*=/;
const PER_BANDWIDTH = /dBm\s*\/|W\s*\/\s*\d*\s*[kM]?Hz/i;

/** The one of two readings that the nearest words give. Words that give both leave it open. */
function nearestOf<Reading extends keyof typeof SAYS>(texts: string[], readings: Reading[]): Reading | undefined {
  const found = texts
    .map((text) => readings.filter((reading) => SAYS[reading].test(text)))
    .find(({ length }) => length > 0);
  return found?.length === 1 ? found[0] : undefined;
}

function kindOf({ label, beside, caption, title, section }: Mention): PowerKind | 'radiated' | undefined {
  const texts = [label, beside, ...(section === 'power' ? [caption, title] : [])];
  const kind = nearestOf(texts, ['conducted', 'eirp', 'erp']);
  const namesRadiated = (text: string): boolean =>
    [SAYS.radiated, SAYS.eirp, SAYS.erp].some((words) => words.test(text));
  if (kind === 'conducted' || !texts.some(namesRadiated)) return kind;
  // Under the heading "Output power and EIRP", a column of output power is not the EIRP.
  const isOutputBesideRadiated = !namesRadiated(`${label} ${beside}`) && /output/i.test(label);
  return isOutputBesideRadiated ? 'radiated' : (kind ?? 'radiated');
}

function isPower(mention: Mention): boolean {
  const { label, beside, form, section, statement } = mention;
  const words = form === 'sentence' ? statement : `${label} ${beside}`;
  const excluding = [SAYS.otherPower, SAYS.receiving, SAYS.laboratory, SAYS.example, PER_BANDWIDTH];
  if (excluding.some((wordings) => wordings.test(words))) return false;
  if (SAYS.bounding.test(form === 'table' ? `${label} ${beside}` : form === 'list' ? label : statement)) return false;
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

function powerOf(mention: Mention, isField: boolean, isInReport: boolean): Scoped<Power> | undefined {
  const { label, beside, caption, title, section, printed, channel, form } = mention;
  const figure = figureOf(printed);
  if (!figure || (!isField && (figure.value < PLAUSIBLE_DBM.low || figure.value > PLAUSIBLE_DBM.high)))
    return undefined;
  const kind = isField ? 'field' : kindOf(mention);
  // A raw level is corrected upwards by a cable's loss, but may stand far above a radiated result.
  if (SAYS.uncorrected.test(label) && kind !== 'conducted' && kind !== undefined) return undefined;
  const scope = scopeOf(mention);
  const isWifi = scope.radios.length === 1 && scope.radios[0]?.family === 'Wi-Fi';
  const channelMhz = isWifi && !mention.at && channel !== undefined ? wifiChannelMhz(channel) : undefined;
  const isRated = SAYS.rated.test(`${label} ${beside}`);
  const power: Scoped<Power> = {
    ...figure,
    ...scope,
    kind: kind === 'radiated' ? undefined : kind,
    detector: nearestOf([label, beside, ...(section === 'power' ? [caption, title] : [])], ['peak', 'average']),
    share: SAYS.total.test(`${label} ${beside}`)
      ? 'total'
      : SAYS.chain.test(`${label} ${beside}`)
        ? 'chain'
        : undefined,
    isRated,
    isTabulated: form === 'table',
  };
  if (channelMhz && scope.bands.every(({ lowMhz }) => lowMhz < 5900)) power.bands = [bandOf(channelMhz)];
  if (kind === 'radiated') power.doubt ??= 'the source does not say whether its figure is conducted, ERP or EIRP';
  if (isInReport && ROUND_NUMBER.test(printed.text) && (mention.isUnderLimits || mention.isBound)) return undefined;
  if (isInReport && !isRated && ROUND_NUMBER.test(printed.text))
    power.doubt ??= 'so round a figure may be a setting or a limit';
  if (!isInReport && printed.unit !== 'dBm' && !SAYS.radio.test(label))
    power.doubt ??= 'the watts may be those of a supply or a loudspeaker';
  if (mention.isBound) power.doubt ??= 'the source gives only a bound';
  return power;
}

export function powersIn(mentions: readonly Mention[], kind: DocumentKind): Scoped<Power>[] {
  return mentions.flatMap((mention) => {
    const dimension = dimensionOf(mention.printed.unit);
    const isWanted = dimension === 'power' ? isPower(mention) : dimension === 'field' && isFieldStrength(mention);
    return (isWanted && powerOf(mention, dimension === 'field', kind === 'test-report')) || [];
  });
}
