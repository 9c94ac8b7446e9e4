/** Which mentions are the distance that people are told to keep. */
import { dimensionOf } from '../../math/units.js';
import type { Mention } from '../mentions/index.js';
import { SAYS } from '../vocabulary.js';
import { figureOf, highestOfEach } from './figure.js';
import type { Figure } from './types.js';

/** How far after an amount its sentence says what it is a distance from. */
const REACH = 28;

function isSeparation({ statement, beside, printed }: Mention): boolean {
  if (dimensionOf(printed.unit) !== 'length' || !SAYS.person.test(statement) || !SAYS.separation.test(statement))
    return false;
  const position = beside.indexOf(printed.text);
  const near = beside.slice(Math.max(0, position - REACH), position + printed.text.length + REACH);
  return !SAYS.otherDistance.test(SAYS.exposure.test(statement) && SAYS.person.test(near) ? '' : statement);
}

export function distancesIn(mentions: readonly Mention[]): Figure[] {
  const distances = mentions.filter(isSeparation).flatMap((mention) => {
    const figure = figureOf(mention.printed);
    if (!figure) return [];
    const isAboutExposure = SAYS.exposure.test(mention.statement) || mention.section === 'exposure';
    if (!isAboutExposure) figure.doubt ??= 'the sentence does not say that it is about RF exposure';
    if (SAYS.abroad.test(mention.statement)) figure.doubt ??= 'the sentence may be meant for another country';
    return figure;
  });
  return highestOfEach(distances, ({ value, doubt }) => [value, doubt]);
}
