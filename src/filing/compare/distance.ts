/** The distance that the exhibit assumes against the one that a manual or grant tells people to keep. */
import { fromBase } from '../../math/units.js';
import type { Comparison } from '../../model/filing.js';
import { minBy } from '../../model/lists.js';
import { MIN_DISTANCE_MM } from '../../rf/kdb-d01.js';
import { MOBILE_DISTANCE_MM } from '../../rf/mpe.js';
import { highest } from '../facts/figure.js';
import type { Figure } from '../facts/types.js';
import { mayHoldDistance } from './misreading.js';
import { agree, cite, nameOf, shown, type Subject, unchecked, weigh } from './outcomes.js';
import { type Exhibit, type ExhibitRow, firstFilled, type Parties, type Source } from './parties.js';
import { effectOnRows } from './rework.js';

type Assumed = Figure & { exhibit: Exhibit };

const LABEL = 'separation distance';

/** The rules take any shorter distance as 5 mm. */
const isCloser = (theirs: Figure, ours: Figure): boolean =>
  Math.max(theirs.value, MIN_DISTANCE_MM) + theirs.slack < ours.value;

const surest = <Item extends Figure>(figures: readonly Item[]): Item[] =>
  firstFilled(
    figures.filter(({ doubt }) => !doubt),
    [...figures],
  );

function compareWith(source: Source, assumed: readonly Assumed[], rows: readonly ExhibitRow[]): Comparison | undefined {
  const { distances, kind } = source.facts;
  const stated = surest(distances);
  const [theirs, ours] = [minBy(stated, ({ value }) => value), highest(surest(assumed))];
  const subject: Subject = {
    topic: 'distance',
    exhibit: ours && cite(ours.exhibit, ours.printed, LABEL),
    source: theirs && cite(source, theirs.printed, LABEL),
  };
  if (!theirs) {
    if (kind !== 'manual' || !ours || ours.value < MOBILE_DISTANCE_MM) return undefined;
    return unchecked(
      subject,
      'no-distance-in-manual',
      `The exhibit assumes ${shown(ours.printed)}, and no sentence that tells people to keep a distance was found in the manual.`,
    );
  }
  const given = `The ${nameOf(source)} tells people to keep ${shown(theirs.printed)} away`;
  if (!ours) return unchecked(subject, 'no-distance-in-exhibit', `${given}, and no distance was found in the exhibit.`);
  const message = `${given}, and the exhibit needs ${shown(ours.printed)}.`;
  if (!isCloser(theirs, ours)) return agree(subject, message);
  return weigh(subject, {
    message,
    query: `The exhibit needs a separation of ${shown(ours.printed)}, but the ${nameOf(source)} allows ${shown(theirs.printed)}. Please evaluate at that distance, or correct the ${nameOf(source)}.`,
    expected: fromBase(theirs.value, ours.printed.unit),
    restsOn: [source, theirs, ours],
    doubts: {
      'several-distances': stated.some((each) => assumed.some((own) => !isCloser(each, own))),
      ...mayHoldDistance([ours.exhibit], theirs),
    },
    effect: () =>
      effectOnRows(rows, () => ({ distanceMm: Math.max(theirs.value, MIN_DISTANCE_MM) }), shown(theirs.printed)),
  });
}

export function compareDistance({ exhibits, rows, sources }: Parties): Comparison[] {
  // An exhibit that assumes no distance works one out.
  const assumed = firstFilled(
    rows.flatMap(({ distance, exhibit }) => (distance ? { ...distance, exhibit } : [])),
    exhibits.flatMap((exhibit) => exhibit.content.safeDistances.map((each) => ({ ...each, exhibit }))),
  );
  const compared = sources.flatMap((source) => compareWith(source, assumed, rows) ?? []);
  return firstFilled(compared, [
    unchecked(
      { topic: 'distance' },
      'no-distance-in-source',
      'No manual or grant was found that gives a separation distance.',
    ),
  ]);
}
