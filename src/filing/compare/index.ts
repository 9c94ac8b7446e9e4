/** One filing's facts → its comparisons. */
import type { Comparison, Topic } from '../../model/filing.js';
import { idKey } from '../group.js';
import { compareDistance } from './distance.js';
import { compareFrequency } from './frequency.js';
import { compareGain } from './gain.js';
import { compareIdentity } from './identity.js';
import { unchecked } from './outcomes.js';
import { type Exhibit, firstFilled, isReported, type Parties, type Radio, radiosOf, type Source } from './parties.js';
import { comparePower } from './power.js';

const rankOf = ({ outcome, changesVerdict, doubtful }: Comparison): number =>
  changesVerdict ? 0 : { conflict: 1, unchecked: doubtful ? 2 : 3, agree: 4 }[outcome];

/**
 * An evaluation for another country, with its other powers, gives way to the FCC's. Where no document is an exhibit, a
 * report's or a manual's own section on exposure serves.
 */
function exhibitsAmong(documents: readonly Source[]): Exhibit[] {
  const holding = documents.flatMap((each) => (each.facts.exhibit ? { ...each, content: each.facts.exhibit } : []));
  const exhibits = holding.filter(({ facts }) => facts.kind === 'exhibit');
  return firstFilled(
    exhibits.filter(({ content }) => content.namesFccRules),
    exhibits,
    holding,
  );
}

/** An exhibit may name the module that it builds on, whose own filing has other antennas and other radios. */
function asSource(document: Source, exhibits: readonly Exhibit[]): Source {
  const ids = document.facts.fccIds.map(({ text }) => idKey(text));
  const isOwn = exhibits.some(({ facts }) => ids.includes(idKey(facts.fccIds[0]?.text ?? '')));
  const isNamed = exhibits.some(({ content }) => content.namedIds.some((id) => ids.includes(idKey(id))));
  return !isOwn && isNamed
    ? { ...document, doubt: 'the source may be that of a module which the exhibit names' }
    : document;
}

/** Where no source has a figure it says so, so that silence is never taken for agreement. */
function compareRadio(radio: Radio, parties: Parties): Comparison[] {
  const { label, rows } = radio;
  const frequencies = compareFrequency(radio, parties);
  if (rows.length === 0) return frequencies;
  const gap = (topic: Topic, reasonId: string, message: string): Comparison[] => [
    unchecked({ topic, radio: label }, reasonId, message),
  ];
  const noPower = isReported(radio)
    ? gap('power', 'no-power-in-source', `No measured power for ${label} was found in its test report.`)
    : gap('power', 'no-test-report', `No test report was found that gives the power of ${label}.`);
  const noGain = rows.some(({ gain }) => gain)
    ? gap('gain', 'no-gain-in-source', `No other document was found to give the antenna gain of ${label}.`)
    : [];
  return [
    ...frequencies,
    ...firstFilled(comparePower(radio, parties), noPower),
    ...firstFilled(compareGain(radio, parties), noGain),
  ];
}

function compareAll(documents: readonly Source[]): Comparison[] {
  const exhibits = exhibitsAmong(documents);
  const sources = documents
    .filter(({ facts }) => !['exhibit', 'other'].includes(facts.kind))
    .map((each) => asSource(each, exhibits));
  if (exhibits.length === 0)
    return [unchecked({ topic: 'identity' }, 'no-exhibit', 'No RF exposure exhibit was found for these documents.')];
  if (sources.length === 0)
    return [
      unchecked(
        { topic: 'identity' },
        'no-companions',
        'No test report, grant, manual or antenna sheet was found for this exhibit.',
      ),
    ];

  const rows = exhibits.flatMap((exhibit) => exhibit.content.rows.map((row) => ({ ...row, exhibit })));
  const identities = compareIdentity(exhibits, sources);
  if (rows.length === 0)
    return [
      ...identities,
      unchecked(
        { topic: 'power' },
        'exhibit-not-read',
        'No power or result was found in the exhibit, so its figures were not compared.',
      ),
    ];
  const parties: Parties = { exhibits, rows, sources, radios: radiosOf(sources, rows) };
  return [
    ...parties.radios.flatMap((radio) => compareRadio(radio, parties)),
    ...compareDistance(parties),
    ...identities,
  ];
}

/** Conflicts, then what could not be compared, then agreements. */
export function compareFiling(documents: readonly Source[]): Comparison[] {
  return compareAll(documents).sort((a, b) => rankOf(a) - rankOf(b));
}
