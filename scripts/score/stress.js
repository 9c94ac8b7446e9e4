// Scores on the documents that the code was built against overstate it, so these are changed afresh for each seed.
import { readFileSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import { CHANGES } from './changes.js';
import { isFaultless } from './labels.js';
import { agreementsOf, doubtsOf, falseObjectionOf, isCheckOf, matchEachOnce, mismatchesOf } from './matching.js';
import { seededRandom } from './random.js';
import { Tally } from './tally.js';

/** The exhibits that can be changed: those that are text, and have no fault of their own. */
export const stressable = (exhibits) =>
  exhibits
    .filter(({ labels, placeUnit }) => placeUnit === 'line' && isFaultless(labels))
    .map((exhibit) => ({ ...exhibit, text: readFileSync(exhibit.path, 'utf8') }));

/** Copies of the exhibits with one kind of change. Each has the `name` and `content` that the library takes. */
export function changedCopies(exhibits, kind, { seed, copies }) {
  return exhibits.flatMap((exhibit) =>
    Array.from({ length: kind === 'plain' ? 1 : copies }, (_, number) => {
      const name = `${kind}-${number}-${basename(dirname(exhibit.path))}-${parse(exhibit.path).name}.txt`;
      const changed = CHANGES[kind](exhibit, seededRandom(seed, name));
      return changed ? { name, kind, content: changed.text, planted: changed.planted, labels: exhibit.labels } : [];
    }).flat(),
  );
}

function scoreRightCopy({ name, kind, labels }, result, tally) {
  const isOnRightNumber = (check) => !labels.unsure.some((label) => isCheckOf(check, label));
  const alarm = mismatchesOf(result).find(isOnRightNumber) ?? falseObjectionOf(result, labels);
  if (alarm) tally.miss(name, `accused: line ${alarm.stated.line}, ${alarm.message}`);
  tally.share('accused', alarm);
  tally.share('doubted', doubtsOf(result).some(isOnRightNumber));
  // What a gap took away can be neither verified nor cleared.
  if (kind === 'gap') return;
  tally.share('cleared', result.status === 'consistent');
  for (const { isMatched } of matchEachOnce(labels.agree, agreementsOf(result), isCheckOf)) {
    tally.share('verified', isMatched);
  }
}

function scoreFaultyCopy({ name, planted }, result, tally) {
  const isOnIt = (check) => isCheckOf(check, planted, 'line');
  const isFound = mismatchesOf(result).some(isOnIt);
  const isRaised = isFound || doubtsOf(result).some(isOnIt);
  const isPassed = result.status === 'consistent';
  if (!isRaised) {
    tally.miss(name, `${isPassed ? 'passed' : 'missed'}: line ${planted.line}, ${planted.stated} (${planted.what})`);
  }
  tally.share('found', isFound);
  tally.share('raised', isRaised);
  tally.share('passed', isPassed);
}

/** `results` has the audit of each copy, in the same order. */
export function scoreCopies(copies, results) {
  const tally = new Tally();
  copies.forEach((copy, index) => {
    const result = results[index];
    if (result.status === 'unreadable') throw new Error(`${copy.name} was unreadable: ${result.error}`);
    (copy.planted ? scoreFaultyCopy : scoreRightCopy)(copy, result, tally);
  });
  return tally;
}
