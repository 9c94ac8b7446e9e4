// Scores the cross-check of filings against their labels.
import { basename } from 'node:path';
import { digitsOf, matchEachOnce } from './matching.js';
import { Tally } from './tally.js';

/** A band or an ID is printed in too many places and forms for one printing to be required. */
const PLACELESS_TOPICS = ['frequency', 'identity'];
const FIGURE_OF_OUTCOME = { agree: 'confirmed', conflict: 'conflicts-found' };

const isAbout = ({ topic, source }, label) =>
  topic === label.topic && basename(source?.path ?? '') === label.source.file;

const cites = ({ source }, label) =>
  PLACELESS_TOPICS.includes(label.topic) ||
  source.page === label.source.page ||
  digitsOf(source.text) === digitsOf(label.source.stated);

function scoreKinds({ path, labels }, filings, tally) {
  const documents = filings.flatMap((filing) => filing.documents);
  for (const [file, labelled] of Object.entries(labels.documents)) {
    const kind = documents.find((document) => basename(document.path) === file)?.kind;
    tally.share('kinds', kind === labelled);
    if (kind !== labelled) tally.miss(path, `${file} is labelled ${labelled}, and was ${kind ?? 'not listed'}`);
  }
}

function scoreComparisons({ path, labels }, filings, tally) {
  const comparisons = filings.flatMap((filing) => filing.comparisons);
  const decided = labels.comparisons.filter(({ outcome }) => outcome in FIGURE_OF_OUTCOME);
  const matches = (comparison, label) =>
    comparison.outcome === label.outcome && isAbout(comparison, label) && cites(comparison, label);
  for (const { label, isMatched } of matchEachOnce(decided, comparisons, matches)) {
    tally.share(FIGURE_OF_OUTCOME[label.outcome], isMatched);
    if (!isMatched) tally.miss(path, `no "${label.outcome}" on ${label.topic} in ${label.source.file} (${label.what})`);
  }

  const mayConflict = (comparison) =>
    labels.comparisons.some((label) => label.outcome !== 'agree' && isAbout(comparison, label));
  const falseConflicts = comparisons
    .filter((comparison) => comparison.outcome === 'conflict' && !mayConflict(comparison))
    .map(({ message }) => message);
  tally.count('false-conflicts', path, falseConflicts);
}

/** `results` has the cross-check of each labelled folder, in the same order. */
export function scoreFilings(folders, results) {
  const tally = new Tally();
  for (const score of [scoreKinds, scoreComparisons]) {
    folders.forEach((folder, index) => score(folder, results[index].filings ?? [], tally));
  }
  return tally;
}
