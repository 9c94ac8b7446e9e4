/** Which mentions are the gain of the product's own antenna. */
import { valueOf } from '../../math/number.js';
import { dimensionOf } from '../../math/units.js';
import type { DocumentKind } from '../../model/filing.js';
import { type Band, isChannel } from '../bands.js';
import { type Mention, ownWordsOf } from '../mentions/index.js';
import { hasOnlyKnownWords } from '../plain-words.js';
import { isCellular } from '../radios.js';
import { SAYS } from '../vocabulary.js';
import { doubtOfWording, figureOf, highestOfEach, scopeOf } from './figure.js';
import type { Gain, Scoped } from './types.js';

const PLAUSIBLE_DBI = { low: -40, high: 60 };
/** Reports quote these in many wordings: the gains for which 47 CFR 15.247(b)(4) and 15.407(a) set limits, and a dipole's. */
const QUOTED_GAIN = /^(?:6|6\.0|23|2\.15)$/;
const CLAUSE_BREAK = /[,;] |\band (?=the |its )/;
/** A sentence may stand under a key, such as "Note:". */
const RUNNING_WORDS = /(?: [a-z]{2,}){5}/;
const LEVEL_UNIT = /dBm|dB\s?[µμu]V/i;
/** How grants word the gain that they allow. */
const NET_OF_LOSS = /\b(?:includ\w+|incl\.|with) (?:\w+ ){0,2}loss(?:es)?/i;
const CIRCULAR_UNIT = /^\s*dBic/i;
const SUM = /\+.*=|=.*\+\s*(?:10 ?\*? ?log|[a-z])/i;

/** Labs write plain dB for dBi too, so then the words must say that it is an antenna's gain. */
function hasUnitOfGain({ printed: { unit }, label, statement, form }: Mention, kind: DocumentKind): boolean {
  if (unit !== 'dB') return dimensionOf(unit) === 'gain' && unit !== 'numeric';
  return SAYS.gain.test(label) && (kind === 'antenna' || SAYS.antenna.test(form === 'table' ? label : statement));
}

/** A product's antenna has a cable too, but only the laboratory's stands beside a level. */
const isOfLaboratory = (headers: string): boolean =>
  SAYS.laboratory.test(headers) || (SAYS.substitution.test(headers) && LEVEL_UNIT.test(headers));

/** A report also quotes the gains that the rules allow, and those of the laboratory's antennas. */
function isProductGainInReport(mention: Mention): boolean {
  const { label, statement, form, section, printed, headers = '', isBound, isUnderLimits } = mention;
  if (isBound || section === 'exposure') return false;
  if (form === 'table') {
    if (section === 'other-test' || section === 'emission' || isOfLaboratory(headers)) return false;
    return (
      (SAYS.gain.test(label) || SAYS.antenna.test(label)) && !SAYS.bounding.test(`${label} ${mention.columnHeader}`)
    );
  }
  const clause =
    form === 'sentence' && !SAYS.condition.test(statement) ? (label.split(CLAUSE_BREAK).at(-1) ?? '') : label;
  const isRuleGain = QUOTED_GAIN.test(printed.text) && (form === 'sentence' || isUnderLimits);
  return !SAYS.bounding.test(clause) && !isRuleGain;
}

function isGain(mention: Mention, kind: DocumentKind): boolean {
  const isOfOthers = mention.section === 'laboratory' || mention.section === 'radar';
  if (!hasUnitOfGain(mention, kind) || isOfOthers || SAYS.otherGain.test(mention.label.replace(NET_OF_LOSS, '')))
    return false;
  if ([SAYS.laboratory, SAYS.example, SAYS.receiving].some((wordings) => wordings.test(ownWordsOf(mention))))
    return false;
  return kind !== 'test-report' || isProductGainInReport(mention);
}

const sweepPointMhz = ({ form, at }: Mention): number | undefined =>
  form === 'table' && at && isChannel(at) ? at.lowMhz : undefined;

/** A report's sentences also explain methods, in which gains are assumed and added up. */
function doubtOfSentence({ form, statement, printed }: Mention): string | undefined {
  if (form !== 'table' && SUM.test(statement)) return 'the figure is part of a calculation';
  const clause = statement.split(CLAUSE_BREAK).find((each) => each.includes(printed.text)) ?? statement;
  const isProse = form === 'sentence' || (form === 'list' && RUNNING_WORDS.test(clause));
  return isProse && !hasOnlyKnownWords(clause, 'gain')
    ? "the sentence may not be about the product's own antenna"
    : undefined;
}

/** A manual also speaks of other countries' antennas, and of those of the user's other equipment. */
function doubtOfManual(mention: Mention): string | undefined {
  const words = ownWordsOf(mention);
  if (SAYS.abroad.test(words) && !SAYS.fccRules.test(words)) return 'the figure may be meant for another country';
  return SAYS.gain.test(mention.statement) ? undefined : doubtOfSentence(mention);
}

function doubtOf(mention: Mention, kind: DocumentKind): string | undefined {
  const { statement, printed } = mention;
  const isCircular = statement.split(printed.text).some((rest, index) => index > 0 && CIRCULAR_UNIT.test(rest));
  if (isCircular) return 'a gain in dBic stands 3 dB above the linear gain that an exhibit may use';
  if (kind === 'manual') return doubtOfManual(mention);
  return kind === 'test-report' ? doubtOfSentence(mention) : undefined;
}

function gainOf(mention: Mention, kind: DocumentKind): Scoped<Gain> | undefined {
  const { printed, label, beside, form, caption, section } = mention;
  const figure = figureOf(printed);
  if (!figure || figure.value < PLAUSIBLE_DBI.low || figure.value > PLAUSIBLE_DBI.high) return undefined;
  const own = scopeOf({ ...mention, caption: '' });
  // A product's description may have a part for each radio.
  const isCaptioned = form === 'table' || section === 'product' || SAYS.antenna.test(caption);
  const { radios, bands } = isCaptioned ? scopeOf(mention) : own;
  return {
    ...figure,
    // One antenna serves a cellular band, whichever generation it is named by.
    radios: bands.length > 0 && radios.every(isCellular) ? [] : radios,
    bands,
    isPlacedByCaption: radios.length > own.radios.length,
    isDirectional: SAYS.directional.test(form === 'table' ? label : `${label} ${beside}`),
    atMhz: kind === 'antenna' ? sweepPointMhz(mention) : undefined,
    doubt: figure.doubt ?? doubtOfWording(mention) ?? doubtOf(mention, kind),
  };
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

export function lossesIn(mentions: readonly Mention[]): number[] {
  const losses = mentions.filter(({ printed, label }) => printed.unit === 'dB' && SAYS.loss.test(label));
  return [...new Set(losses.map(({ printed }) => Math.abs(valueOf(printed.text))))];
}
