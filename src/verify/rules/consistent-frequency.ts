import { formatNumber } from '../../math/number.js';
import { isSame, overlaps } from '../../math/range.js';
import { isChannelOf, radiosNamed } from '../../rf/channels.js';
import { midpoint } from '../inputs.js';
import { hasTag, rangeAround, type Value } from '../ledger.js';
import { nearby } from '../role-index.js';
import type { Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { MISTYPED, typingSlip } from '../slips.js';
import { printed } from '../term.js';

const MAX_STATEMENTS = 50;
/** Channels of one band lie closer than this, so that a lab may use one for another on purpose. */
const SAME_BAND = 0.035;

const isChannel = (value: Value): boolean =>
  value.role === 'frequency' && !hasTag(value, 'low', 'high', 'quoted', 'centre', 'tabulated');
const digitsOf = (value: Value): string[] => [
  value.quantity.text.replace(/\D/g, '').replace(/^0+/, ''),
  formatNumber(value.printed, 7).replace('.', ''),
];

/** A typing slip of the other, and found nowhere else in the document nor among the radio's channels. */
function isMistyped(target: Value, rival: Value, statements: readonly Value[], scope: Scope): boolean {
  const slip = digitsOf(target).flatMap((stated) =>
    digitsOf(rival).flatMap((right) => typingSlip(stated, right) ?? []),
  )[0];
  const count = (value: Value, among: readonly Value[]): number =>
    among.filter((other) => isSame(other.printed, value.printed)).length;
  if (!slip) return false;
  const everywhere = [scope.ledger.inProse, scope.ledger.inTables].flatMap((index) =>
    nearby(index, 'frequency', target.position),
  );
  if (count(target, everywhere) > 1) return false;
  const radios = radiosNamed(scope.group.record.mode ?? '');
  const isOnPlan = (value: Value): boolean => radios.some((radio) => isChannelOf(radio, value.printed));
  if (radios.length > 0) return isOnPlan(rival) && !isOnPlan(target);
  const isOutvoted = count(rival, statements) > 1 || count(rival, everywhere) > 1 || rival.position < target.position;
  return isOutvoted && (Math.abs(target.printed / rival.printed - 1) > SAME_BAND || slip !== MISTYPED);
}

export const consistentFrequency: Rule = {
  id: 'consistent-frequency',
  title: 'Frequency of a channel',
  description:
    'A channel’s frequency must be the same in its table row, its prose and its formula. The odd one out is reported where it is a typing slip of the others. A centre frequency lies midway between the edges of its band.',
  citation: 'The exhibit’s own figures',
  roles: ['frequency'],
  isQuiet: (target) =>
    target.derivation?.term.kind === 'printed' && target.derivation.term.value.quantity.unit === target.quantity.unit,
  *propose(target, scope): Generator<Proposal> {
    const statements = scope.group.siblings.flatMap(({ byRole }) => nearby(byRole, 'frequency', target.position));
    if (hasTag(target, 'centre')) {
      const edges = statements.filter((value) => value !== target).sort((a, b) => a.printed - b.printed);
      const [low, high] = edges;
      if (low && high && edges.length === 2) yield { term: midpoint(low, high), certainty: 'possible' };
    }
    if (!isChannel(target) || statements.length > MAX_STATEMENTS) return;
    const rivals = statements.filter((value) => value !== target && isChannel(value));
    const twins = rivals.filter((rival) => isSame(rival.printed, target.printed));
    const twin = twins.find(({ position }) => position < target.position);
    if (twin) yield { term: printed(twin), certainty: 'possible' };
    const isRounding = (rival: Value): boolean =>
      overlaps(rival.range, rangeAround(target, 1, 1)) || overlaps(target.range, rangeAround(rival, 1, 1));
    if (twins.length > 0 || rivals.some(isRounding)) return;
    for (const rival of rivals)
      if (isMistyped(target, rival, statements, scope)) yield { term: printed(rival), certainty: 'printed' };
  },
};
