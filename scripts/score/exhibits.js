// Scores the audit of exhibits against their labels.
import { isFaultless } from './labels.js';
import { agreementsOf, doubtsOf, falseObjectionOf, isCheckOf, matchEachOnce, mismatchesOf } from './matching.js';
import { Tally } from './tally.js';

/** How near the labelled value a mismatch's `expected` must be for the error to count as found. */
const EXPECTED_TOLERANCE = 0.03;
const READABLE_STATUSES = ['consistent', 'incomplete', 'discrepancies', 'no-exhibit'];

const placeOf = (printed, placeUnit) => (placeUnit ? `${placeUnit} ${printed[placeUnit]}, ` : '');
const describeLabel = (label, placeUnit) => `${placeOf(label, placeUnit)}${label.stated} (${label.what})`;

function scoreRightNumbers({ path, labels, placeUnit }, result, tally) {
  const matches = (check, label) => isCheckOf(check, label, placeUnit);
  for (const { label, isMatched } of matchEachOnce(labels.agree, agreementsOf(result), matches)) {
    tally.share('verified', isMatched);
    if (!isMatched) tally.miss(path, `not verified: ${describeLabel(label, placeUnit)}`);
  }
}

/** A wrong number that is printed twice is one error. */
function scoreErrors({ path, labels, placeUnit }, result, tally) {
  for (const stated of new Set(labels.wrong.map((label) => label.stated))) {
    const printings = labels.wrong.filter((label) => label.stated === stated);
    const [first] = printings;
    const isOnIt = (check) => printings.some((label) => isCheckOf(check, label, placeUnit));
    const corrects = (check) =>
      printings.some(
        (label) =>
          isCheckOf(check, label, placeUnit) &&
          Math.abs(check.expected - label.expected) <= EXPECTED_TOLERANCE * Math.abs(label.expected),
      );
    const isFound = mismatchesOf(result).some(corrects);
    const isRaised = [...mismatchesOf(result), ...doubtsOf(result)].some(isOnIt);
    tally.share('found', isFound);
    tally.share('raised', isRaised);
    if (isFound) continue;
    const fate = isRaised ? 'only raised' : 'missed';
    tally.miss(path, `error ${fate}: ${describeLabel(first, placeUnit)}, expected ${first.expected}`);
  }
}

/** To flag a wrong number where it is restated is no false alarm, so those are matched by their digits alone. */
function scoreAlarms({ path, labels, placeUnit }, result, tally) {
  const isOnRightNumber = (check) =>
    !labels.wrong.some((label) => isCheckOf(check, label)) &&
    !labels.unsure.some((label) => isCheckOf(check, label, placeUnit));
  const describe = ({ stated, message }) => `${placeOf(stated, placeUnit)}${message}`;
  const alarms = [...mismatchesOf(result).filter(isOnRightNumber), falseObjectionOf(result, labels) ?? []].flat();
  tally.count('false-alarms', path, alarms.map(describe));
  tally.count('idle-doubts', path, doubtsOf(result).filter(isOnRightNumber).map(describe));
}

function statusFaults(labels, { status, checks, notes, conclusion }) {
  const allowed = [labels.status ?? READABLE_STATUSES].flat();
  if (!allowed.includes(status) || (status === 'consistent' && labels.wrong.length > 0)) return [status];
  const remarks = [...checks.filter(({ outcome }) => outcome !== 'agree'), ...notes, ...(conclusion?.objections ?? [])];
  const isSaid = !labels.says || remarks.some(({ message }) => new RegExp(labels.says).test(message));
  return isSaid ? [] : [`${status}, but no message matches ${labels.says}`];
}

function scoreStatus({ path, labels }, result, tally) {
  tally.count('wrong-status', path, statusFaults(labels, result));
  if (!isFaultless(labels)) return;
  tally.share('cleared', result.status === 'consistent');
  if (result.status !== 'consistent') tally.miss(path, `not cleared: ${result.status}`);
}

/** `results` has the audit of each exhibit, in the same order. */
export function scoreExhibits(exhibits, results) {
  const tally = new Tally();
  for (const score of [scoreRightNumbers, scoreErrors, scoreAlarms, scoreStatus]) {
    exhibits.forEach((exhibit, index) => score(exhibit, results[index], tally));
  }
  return tally;
}
