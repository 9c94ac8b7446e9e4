/** Which mentions are the distance that people are told to keep. */
import { dimensionOf } from '../../math/units.js';
import type { Mention } from '../mentions/index.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highestOfEach } from './figure.js';
import type { Figure } from './types.js';

/** How far after an amount its sentence says what it is a distance from. */
const REACH_CHARACTERS = 28;
/** One distance is often given in two units, and roughly: "8 inches (20 cm)". */
const SAME_LENGTH_RATIO = 1.15;
const SUPPOSITION = /\b(?:if|unless|when)\b[^,.]*\b(?:closer|less|within)\b/i;
/** The few words that say what a distance is kept from. */
const FAR_END = /(?:\b(?:from|between|to|of|and)|&)(?=((?:\s+(?!when|if|so\b)\S+){1,4}))/gi;
const KEEPING_OUT = /\b(?:not|never|no)\b[^.]*\bwithin\b/i;

/** It is between people and the antenna, as opposed to something that "the user" holds there. */
function isFromPeople({ statement, beside, printed }: Mention): boolean {
  const position = beside.indexOf(printed.text);
  const near = beside.slice(
    Math.max(0, position - REACH_CHARACTERS),
    position + printed.text.length + REACH_CHARACTERS,
  );
  return SAYS.exposure.test(statement) && SAYS.person.test(near);
}

/** People are kept away ("users must stay"), or kept away from ("from all persons"), and not merely spoken of. */
function partsPeople({ statement, printed }: Mention): boolean {
  const position = statement.indexOf(printed.text);
  const ends = [...statement.slice(position).matchAll(FAR_END)].map(([, words = '']) => words);
  return [statement.slice(0, position), ...ends].some((words) => SAYS.person.test(words));
}

function isSeparation(mention: Mention): boolean {
  const { statement, section } = mention;
  const isOfPeople = SAYS.person.test(statement) || (section === 'exposure' && SAYS.safeDistance.test(statement));
  if (!isOfPeople || !(SAYS.separation.test(statement) || KEEPING_OUT.test(statement))) return false;
  return isFromPeople(mention) || !SAYS.otherDistance.test(statement);
}

/** `lengths` are all those of the document. */
function doubtOf(mention: Mention, lengths: readonly Mention[]): string | undefined {
  const { statement, section, printed, base, label, title } = mention;
  const isHazard = section === 'exposure' || SAYS.hazard.test(statement) || SAYS.safeDistance.test(statement);
  if (!isHazard && !(SAYS.exposure.test(statement) && partsPeople(mention)))
    return 'the sentence does not say that it is about RF exposure';
  const agency = [statement, title].find((words) => SAYS.canada.test(words) || SAYS.fccRules.test(words));
  if (SAYS.abroad.test(statement) || (agency && !SAYS.fccRules.test(agency)))
    return 'the sentence may be meant for another country';
  if (SUPPOSITION.test(statement)) return 'the sentence only supposes that distance';
  if (/\d[ /]$/.test(label) && /^\d+$/.test(printed.text)) return 'the figure may be the end of a longer one';
  const hasLonger = lengths.some((other) => other.statement === statement && other.base > base * SAME_LENGTH_RATIO);
  return hasLonger ? 'the sentence gives a longer distance too' : undefined;
}

export function distancesIn(mentions: readonly Mention[]): Figure[] {
  const lengths = mentions.filter(({ printed }) => dimensionOf(printed.unit) === 'length');
  const distances = lengths.filter(isSeparation).flatMap((mention) => {
    const figure = figureOf(mention.printed);
    return figure ? { ...figure, doubt: figure.doubt ?? doubtOf(mention, lengths) } : [];
  });
  return highestOfEach(distances, ({ value, doubt }) => [value, doubt]);
}
