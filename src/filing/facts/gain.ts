/** Which mentions are the gain of the product's own antenna. */
import { dimensionOf } from '../../math/units.js';
import type { DocumentKind } from '../../model/filing.js';
import { type Band, isChannel } from '../bands.js';
import { type Mention, ownWordsOf } from '../mentions/index.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highestOfEach, scopeOf } from './figure.js';
import type { Gain, Scoped } from './types.js';

const PLAUSIBLE_DBI = { low: -40, high: 60 };
/** 47 CFR 15.247(b)(4) and 15.407(a) set their limits for these gains, and reports quote that in many wordings. */
const RULE_GAINS_DBI = ['6', '23'];

const CLAUSE_START = /,(?= (?:and |the |its ))|\band (?=the |its )/;
const CONDITION = /\b(?:if|unless|when|where|provided)\b/i;

/** Labs write plain dB for dBi too, so then the words must say that it is an antenna's gain. */
function hasUnitOfGain({ printed: { unit }, label, statement, form }: Mention, kind: DocumentKind): boolean {
  if (unit !== 'dB') return dimensionOf(unit) === 'gain' && unit !== 'numeric';
  return SAYS.gain.test(label) && (kind === 'antenna' || SAYS.antenna.test(form === 'table' ? label : statement));
}

/** A report also quotes the gains that the rules allow, and those of the laboratory's antennas. */
function isProductGainInReport(mention: Mention): boolean {
  const { label, statement, form, section, printed, headers = '', isBound, isUnderLimits } = mention;
  if (isBound || section === 'exposure') return false;
  if (form === 'table') {
    if (section === 'other-test' || section === 'emission' || SAYS.substitution.test(headers)) return false;
    return (SAYS.gain.test(label) || SAYS.antenna.test(label)) && !SAYS.bounding.test(label);
  }
  const clause = form === 'sentence' && !CONDITION.test(statement) ? (label.split(CLAUSE_START).at(-1) ?? '') : label;
  const isRuleGain = RULE_GAINS_DBI.includes(printed.text) && (form === 'sentence' || isUnderLimits);
  return !SAYS.bounding.test(clause) && !isRuleGain;
}

function isGain(mention: Mention, kind: DocumentKind): boolean {
  if (!hasUnitOfGain(mention, kind) || mention.section === 'laboratory' || SAYS.otherGain.test(mention.label))
    return false;
  if ([SAYS.laboratory, SAYS.example, SAYS.receiving].some((wordings) => wordings.test(ownWordsOf(mention))))
    return false;
  return kind !== 'test-report' || isProductGainInReport(mention);
}

const sweepPointMhz = ({ form, at }: Mention): number | undefined =>
  form === 'table' && at && isChannel(at) ? at.lowMhz : undefined;

function gainOf(mention: Mention, kind: DocumentKind): Scoped<Gain> | undefined {
  const { printed, label, beside, form } = mention;
  const figure = figureOf(printed);
  if (!figure || figure.value < PLAUSIBLE_DBI.low || figure.value > PLAUSIBLE_DBI.high) return undefined;
  const gain: Scoped<Gain> = {
    ...figure,
    ...scopeOf(form === 'table' ? mention : { ...mention, caption: '' }),
    isDirectional: SAYS.directional.test(form === 'table' ? label : `${label} ${beside}`),
    atMhz: kind === 'antenna' ? sweepPointMhz(mention) : undefined,
  };
  if (mention.isBound) gain.doubt ??= 'the source gives only a bound';
  return gain;
}

export function gainsIn(mentions: readonly Mention[], kind: DocumentKind): Scoped<Gain>[] {
  const gains = mentions.flatMap((mention) => (isGain(mention, kind) && gainOf(mention, kind)) || []);
  return highestOfEach(gains, (gain) => [
    gain.radios,
    gain.bands,
    gain.isDirectional,
    gain.doubt,
    gain.atMhz ?? gain.value,
  ]);
}

/** The bands that an antenna sheet is for. One that sweeps its gain needs none, as each point has its frequency. */
export function sheetBandsIn(mentions: readonly Mention[]): Band[] {
  if (mentions.some((mention) => sweepPointMhz(mention) && isGain(mention, 'antenna'))) return [];
  return mentions.flatMap(({ band, label }) =>
    band && !SAYS.otherFrequency.test(label) && !SAYS.laboratory.test(label) ? band : [],
  );
}
