/** Which mentions are the gain of the product's own antenna. */
import { dimensionOf } from '../../math/units.js';
import type { DocumentKind } from '../../model/filing.js';
import { isChannel } from '../bands.js';
import type { Mention } from '../mentions/index.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highestOfEach, scopeOf } from './figure.js';
import type { Gain, Scoped } from './types.js';

const PLAUSIBLE_DBI = { low: -40, high: 60 };
/** 47 CFR 15.247(b)(4) and 15.407(a) set their limits for these gains, and reports quote that in many wordings. */
const RULE_GAINS_DBI = [6, 23];

const CLAUSE_START = /,(?= (?:and |the |its ))|\band (?=the |its )/;
const CONDITION = /\b(?:if|unless|when|where|provided)\b/i;

function isGain(mention: Mention, kind: DocumentKind): boolean {
  const { label, beside, statement, form, section, printed } = mention;
  const isNamed = SAYS.gain.test(label);
  const mayBePlain = isNamed && (kind === 'antenna' || SAYS.antenna.test(form === 'table' ? label : statement));
  if (printed.unit === 'dB' ? !mayBePlain : dimensionOf(printed.unit) !== 'gain' || printed.unit === 'numeric')
    return false;
  if (section === 'laboratory' || (section === 'exposure' && kind === 'test-report')) return false;
  const words = form === 'sentence' ? statement : `${label} ${beside}`;
  if ([SAYS.laboratory, SAYS.example, SAYS.receiving].some((wordings) => wordings.test(words))) return false;
  if (SAYS.otherGain.test(label)) return false;
  if (kind !== 'test-report') return true;
  if (mention.isBound) return false;
  if (form === 'table') {
    // Beside a generator's level or a cable's loss, the gain is that of the laboratory's antenna.
    return (
      (isNamed || SAYS.antenna.test(label)) &&
      section !== 'other-test' &&
      section !== 'emission' &&
      !SAYS.bounding.test(label)
    );
  }
  const clause = form === 'sentence' && !CONDITION.test(statement) ? (label.split(CLAUSE_START).at(-1) ?? '') : label;
  return (
    !SAYS.bounding.test(clause) &&
    !(RULE_GAINS_DBI.map(String).includes(printed.text) && (form === 'sentence' || mention.isUnderLimits))
  );
}

export function gainsIn(mentions: readonly Mention[], kind: DocumentKind): Scoped<Gain>[] {
  const gains = mentions.flatMap((mention): Scoped<Gain>[] => {
    const { printed, label, beside, form, at } = mention;
    const figure = isGain(mention, kind) && figureOf(printed);
    if (!figure) return [];
    // A figure in plain dB is taken as dBi, as labs mean it.
    if (figure.value < PLAUSIBLE_DBI.low || figure.value > PLAUSIBLE_DBI.high) return [];
    const gain: Scoped<Gain> = {
      ...figure,
      ...scopeOf(form === 'table' ? mention : { ...mention, caption: '' }),
      isDirectional: SAYS.directional.test(form === 'table' ? label : `${label} ${beside}`),
    };
    if (kind === 'antenna' && form === 'table' && at && isChannel(at)) gain.atMhz = at.lowMhz;
    if (kind === 'test-report' && form === 'table' && isSubstitution(mention.headers ?? '')) return [];
    if (mention.isBound) gain.doubt ??= 'the source gives only a bound';
    return [gain];
  });
  return highestOfEach(gains, ({ radios, bands, isDirectional, doubt, value, atMhz }) => [
    radios,
    bands,
    isDirectional,
    doubt,
    atMhz ?? value,
  ]);
}

const isSubstitution = (header: string): boolean =>
  SAYS.laboratory.test(header) || SAYS.uncorrected.test(header) || /loss|\bpol|H\/V/i.test(header);
