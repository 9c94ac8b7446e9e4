/** What the signs between neighbouring numbers say: `8±1`, `2402-2480`, `15 dBm (31.6 mW)`, `0.8 < 3`. */
import { valueOf } from '../math/number.js';
import { dimensionOf, isDecibel } from '../math/units.js';
import { LIMIT_OF } from '../model/records.js';
import { RANGE_EDGES_MHZ } from '../rf/figures.js';
import { MAX_LINKING_LENGTH, type Neighbours } from './neighbours.js';
import { assign, withTags } from './quantities.js';
import { readRestatement } from './restatement.js';
import { meaningOf } from './roles.js';

const PLUS_MINUS = String.raw`(?:±|\+ ?/ ?-|\+-)`;
const TOLERANCE = new RegExp(
  String.raw`^[\s(,]*(?:(?:tune[- ]?up |with an? )?toleran\w*(?: of)?[\s:]*)?${PLUS_MINUS}\s*$`,
  'i',
);
const RANGE = /^\s*(?:-|~|to)\s*$/i;
const PLUS = /^[\s,(]*(?:plus|\+)\s*$/i;
const COMPARISON = /^[\s,]*(?:which is |is )?(?:(<=?|≤|less than|under|below)|>=?|≥|greater than|above)\s*$/i;
export const EXCLUSION_LIMIT = /^(3([.,]0+)?|7[.,]50?)$/;

function readTolerance({ first, second, between }: Neighbours): boolean {
  const isPercentOfPower = first.role === 'power' && second.unit === '%';
  if (isPercentOfPower && (TOLERANCE.test(between) || PLUS.test(between))) {
    assign(first, { tags: withTags(first, 'target') });
    assign(second, { role: 'tolerance', tags: [] });
    return true;
  }
  const hasPlus =
    between.trim() === '' ? second.text.startsWith('+') : between.trim() === '+' && first.tags.includes('target');
  const lostItsMinus = hasPlus && first.unit === 'dBm';
  if (!TOLERANCE.test(between) && !lostItsMinus) return false;
  const isInDecibels = [first, second].some(({ unit }) => unit === 'dBm' || unit === 'dB');
  if (!isInDecibels || !['power', 'tolerance', 'other'].includes(first.role)) {
    assign(second, { role: 'other' });
    return true;
  }
  assign(first, {
    role: 'power',
    unit: first.unit === 'dB' ? 'dBm' : (first.unit ?? 'dBm'),
    tags: withTags(first, 'target'),
  });
  assign(second, { role: 'tolerance', unit: 'dB', tags: [] });
  return true;
}

/** "0.3-3.0" opens a row of the table of limits, whatever label stands before it. */
function isRangeOfRule({ first, second, between }: Neighbours): boolean {
  const areEdges = [first, second].every(({ text }) => RANGE_EDGES_MHZ.includes(valueOf(text.replace('-', ''), 'MHz')));
  const hasOwnUnit = first.role === 'frequency' || isDecibel(first.unit) || dimensionOf(first.unit) === 'length';
  return between.trim() === '-' && areEdges && valueOf(first.text) < 1 && !hasOwnUnit;
}

function readRange(neighbours: Neighbours): boolean {
  const { first, second, between } = neighbours;
  if (isRangeOfRule(neighbours))
    for (const end of [first, second]) Object.assign(end, { role: 'frequency', unit: 'MHz' });
  const isFrequency = first.role === 'frequency' || second.role === 'frequency';
  const dashTookSign = isFrequency && between.trim() === '' && second.text.startsWith('-');
  const isBetween =
    second.role === 'frequency' && !first.unit && between.trim() === 'and' && /between$/i.test(first.label);
  if (!RANGE.test(between) && !dashTookSign && !isBetween) return false;
  if (dashTookSign) second.text = second.text.slice(1);
  const unit = second.unit ?? first.unit;
  if (isFrequency) {
    const sharesUnit = !first.unit || (unit === 'GHz' && valueOf(first.text) < valueOf(second.text));
    assign(first, { role: 'frequency', unit: sharesUnit ? unit : first.unit, tags: withTags(first, 'low') });
    assign(second, { role: 'frequency', unit, tags: ['high'] });
  } else if (unit === 'dBm' && (first.unit ?? unit) === unit && valueOf(first.text) < valueOf(second.text)) {
    assign(second, { role: 'power', unit, tags: withTags(first, 'tune-up') });
    assign(first, { role: 'other', unit });
  }
  return true;
}

function readComparison({ first, second, between }: Neighbours): boolean {
  const match = COMPARISON.exec(between);
  if (!match || first.tags.includes('operand')) return false;
  if (first.role === 'other' && !first.unit && EXCLUSION_LIMIT.test(second.text) && /[.,]/.test(first.text)) {
    assign(first, { role: 'exclusion-value' });
  }
  const limitRole = LIMIT_OF[first.role];
  if (!limitRole || (second.unit && first.unit && dimensionOf(second.unit) !== dimensionOf(first.unit))) return false;
  if (second.unit && !first.unit) assign(first, meaningOf('', second.unit));
  const [role, ...otherRoles] = [first.role, ...(first.otherRoles ?? [])].flatMap((each) => LIMIT_OF[each] ?? []);
  assign(second, { role, otherRoles, unit: second.unit ?? first.unit, tags: withTags(second, 'compared') });
  first.comparison = { sign: match[1] ? '<' : '>', with: second.id };
  return true;
}

/** `96.7 dBµV/m at 3 m` gives no separation from a person. */
function readMeasuringDistance({ first, second, between }: Neighbours): boolean {
  const isAt =
    first.role === 'field-strength' &&
    second.role === 'distance' &&
    second.unit === 'm' &&
    between.length < MAX_LINKING_LENGTH;
  if (isAt) assign(second, { role: 'measuring-distance' });
  return isAt;
}

export function readNeighbours(neighbours: Neighbours): void {
  const isRead = [readTolerance, readRange, readMeasuringDistance, readComparison].some((read) => read(neighbours));
  if (!isRead) readRestatement(neighbours);
}
