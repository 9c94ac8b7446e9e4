/** Cuts running text into one stretch per channel. */
import { valueOf } from '../math/number.js';
import { toBase } from '../math/units.js';
import type { Passage } from '../model/blocks.js';
import type { Quantity, Role } from '../model/records.js';
import { type Counter, tidy } from './quantities.js';
import { isResultRole } from './roles.js';
import { readStatements, type Statement } from './statements.js';
import type { Row } from './table-rows.js';

/** The edges of the rules' own ranges, which exhibits quote without meaning their device. */
const RULE_EDGES: Partial<Record<Role, number[]>> = {
  frequency: [0.1, 0.3, 1.34, 3, 20, 30, 48, 100, 300, 1500, 6000, 10_000, 100_000, 300_000],
  distance: [50, 400],
};
const BAND_NAME = /^\d+([.,]\d)?$/;
const DEFINING_ROLES = new Set<Role>(['frequency', 'power', 'field-strength', 'gain', 'distance']);
const MAX_HEADING_LENGTH = 50;
const HEADING_LEAD = /^(?:[\d.]+\s+|\(?\w\)\s*|for\s+)+|\s*:$/gi;
const NOT_A_HEADING = /=|dB|mW|\.$|: \S|\t/;
const RADIO_NAME =
  /802\.1|wi-?fi|wlan|bluetooth|\b(?:BT|BLE|EDR|LTE|GSM|NFC|UWB|RFID|SRD|mode|band)\b|[GQ][FP]SK|zigbee|lora|\d\s?G\b/i;

function markQuoted(quantity: Quantity): void {
  const isEdge = RULE_EDGES[quantity.role]?.includes(toBase(valueOf(quantity.text), quantity.unit));
  const isBandName = quantity.unit === 'GHz' && BAND_NAME.test(quantity.text);
  const isDeclared = ['listed', 'operand'].some((tag) => quantity.tags.includes(tag));
  const isRangeEdge = ['low', 'high', 'bound'].some((tag) => quantity.tags.includes(tag));
  const isQuotedBound = quantity.role === 'duty-cycle' && quantity.tags.includes('bound');
  if (((isEdge || isBandName) && (!isDeclared || isRangeEdge)) || isQuotedBound) quantity.tags.push('quoted');
}

const isResult = ({ role, tags, equation }: Quantity): boolean =>
  isResultRole(role) &&
  !tags.includes('compared') &&
  (equation !== undefined || ['derived', 'listed', 'result'].some((tag) => tags.includes(tag)) || role === 'density');

const isInput = ({ role, tags }: Quantity): boolean => DEFINING_ROLES.has(role) && !tags.includes('operand');

const slotOf = ({ role, unit, tags }: Quantity): string => `${role} ${unit} ${tags.includes('high')}`;

/** A stretch ends after its result, once one of its inputs is given again with another value. */
function cut(statements: readonly Statement[]): Statement[][] {
  const stretches: Statement[][] = [];
  let start = 0;
  let afterResult = 0;
  let settled = new Map<string, Set<string>>();
  statements.forEach(({ quantity }, index) => {
    const known = isInput(quantity) ? settled.get(slotOf(quantity)) : undefined;
    if (known && !known.has(quantity.text) && !quantity.equals) {
      stretches.push(statements.slice(start, afterResult));
      start = afterResult;
      settled = new Map();
    }
    const closesResult = index === afterResult && index > start && !isInput(quantity);
    if (!isResult(quantity) && !closesResult) return;
    for (const { quantity: input } of statements.slice(afterResult, index).filter((each) => isInput(each.quantity))) {
      settled.set(slotOf(input), (settled.get(slotOf(input)) ?? new Set<string>()).add(input.text));
    }
    afterResult = index + 1;
  });
  return [...stretches, statements.slice(start)];
}

/** The last short line that names a radio or mode. */
export function headingIn(text: string): string | undefined {
  const line = text
    .split('\n')
    .findLast((each) => each.length <= MAX_HEADING_LENGTH && RADIO_NAME.test(each) && !NOT_A_HEADING.test(each));
  return line && tidy(line).replace(HEADING_LEAD, '');
}

export function readProse(passage: Passage, counter: Counter, name: string): Row[] {
  const statements = readStatements(passage, counter);
  for (const { quantity } of statements) markQuoted(quantity);
  let mode: string | undefined;
  let searchedTo = 0;
  const isQuoted = ({ quantity }: Statement): boolean => quantity.tags.includes('quoted');
  const valuesOf = (stretch: readonly Statement[], number: number): Quantity[] =>
    stretch.map(({ quantity }) => ({ ...quantity, group: `${name}.${number}` }));
  const rows = cut(statements.filter((statement) => !isQuoted(statement))).map((stretch, index) => {
    const firstPower = stretch.find(({ quantity }) => quantity.role === 'power')?.start ?? searchedTo;
    mode = headingIn(passage.text.slice(searchedTo, firstPower)) ?? mode;
    searchedTo = firstPower;
    return { mode, values: valuesOf(stretch, index + 1), claims: [] };
  });
  return [...rows, { mode: 'Quoted from the rules', values: valuesOf(statements.filter(isQuoted), 0), claims: [] }];
}
