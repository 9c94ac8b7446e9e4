/** The channel records as a table, and each channel's result against its limit as a plot. */
import { type Quantity, ROLES } from '../../model/records.js';
import type { AuditedRecord, Evaluation } from '../../model/result.js';
import { groupBy } from '../findings.js';
import { formatBeside, formatNumber, withUnit } from '../numbers.js';
import { capitalise } from '../wording.js';
import { addressOf, type Mark } from './marks.js';

export interface ChannelTable {
  columns: { title: string; unit?: string }[];
  rows: { name: string; cells: { text: string; mark?: Mark }[][] }[];
}

interface Bar {
  name: string;
  result: string;
  share: string;
  margin?: string;
  passes: boolean;
  lengthPercent: number;
}

export interface Plot {
  method: string;
  limitPercent: number;
  bars: Bar[];
}

/** Tags that make a quantity a column of its own, with the word that each adds to the title. */
const TAG_WORDS: Partial<Record<string, string>> = { 'tune-up': 'tune-up', eirp: 'EIRP', erp: 'ERP', ised: 'ISED' };
const ACRONYMS = /\b(sar|splsr|erp)\b/g;
/** The axis runs a little past the limit, and further for a result above it, in multiples of the limit. */
const SHORTEST_AXIS = 1.1;
const LONGEST_AXIS = 4;
const PERCENT = 100;
const SHARE_DIGITS = 2;
const RESULT_DIGITS = 3;
const FREQUENCY_DIGITS = 7;

function nameOf({ mode }: AuditedRecord, index: number): string {
  return mode ?? `Channel ${index + 1}`;
}

function titleOf({ role, tags }: Quantity): string {
  const title = capitalise(role.replaceAll('-', ' ').replace(ACRONYMS, (acronym) => acronym.toUpperCase()));
  return [title, ...tags.flatMap((tag) => TAG_WORDS[tag] ?? []).sort()].join(', ');
}

const columnOf = (quantity: Quantity): string => `${titleOf(quantity)} ${quantity.unit ?? ''}`;

export function channelTable(records: readonly AuditedRecord[], marks: readonly Mark[]): ChannelTable {
  const markByAddress = new Map(marks.map((mark) => [addressOf(mark.printed), mark]));
  const markOf = (value: Quantity): Mark | undefined => markByAddress.get(addressOf(value));
  const values = records.flatMap((record) => record.values).filter(({ role }) => role !== 'other');
  const examples = [...groupBy(values, columnOf).values()].flatMap((column) => column.slice(0, 1));
  examples.sort((one, other) => ROLES.indexOf(one.role) - ROLES.indexOf(other.role));
  // A value that is printed several times is listed once, with the worst of its outcomes.
  const cellOf = (column: Quantity[] = []): ChannelTable['rows'][number]['cells'][number] =>
    [...groupBy(column, ({ text }) => text)].map(([text, same]) => {
      const judged = same.flatMap((value) => markOf(value) ?? []);
      return { text, mark: judged.find(({ kind }) => kind !== 'agree') ?? judged[0] };
    });
  return {
    columns: examples.map((example) => ({ title: titleOf(example), unit: example.unit })),
    rows: records.map((record, index) => {
      const byColumn = groupBy(record.values, columnOf);
      return { name: nameOf(record, index), cells: examples.map((example) => cellOf(byColumn.get(columnOf(example)))) };
    }),
  };
}

const shareOf = ({ value, limit }: Evaluation): number => (limit > 0 ? Math.max(0, value / limit) : 0);

function barOf(name: string, evaluation: Evaluation, axis: number): Bar {
  const { value, limit, unit, marginDb, passes } = evaluation;
  const text = `${formatBeside(value, limit, RESULT_DIGITS)} of ${formatNumber(limit, RESULT_DIGITS)}`;
  return {
    name,
    result: withUnit({ text, unit }),
    share: `${formatBeside(shareOf(evaluation) * PERCENT, PERCENT, SHARE_DIGITS)}%`,
    margin: marginDb === undefined ? undefined : `${marginDb.toFixed(1)} dB`,
    passes,
    lengthPercent: Math.min(1, shareOf(evaluation) / axis) * PERCENT,
  };
}

/** One plot for each method. Limits differ between channels, so a bar is a share of its own limit. */
export function channelPlots(records: readonly AuditedRecord[]): Plot[] {
  const channels = records.flatMap((record, index) => {
    const { evaluation, frequencyMhz } = record;
    const frequency = frequencyMhz === undefined ? '' : `, ${formatNumber(frequencyMhz, FREQUENCY_DIGITS)} MHz`;
    return evaluation ? [{ name: nameOf(record, index) + frequency, evaluation }] : [];
  });
  return [...groupBy(channels, ({ evaluation }) => evaluation.method)].map(([method, group]) => {
    const worst = group.reduce((share, { evaluation }) => Math.max(share, shareOf(evaluation)), 0);
    const axis = Math.min(LONGEST_AXIS, Math.max(SHORTEST_AXIS, worst));
    const bars = group.map(({ name, evaluation }) => barOf(name, evaluation, axis));
    return { method, limitPercent: PERCENT / axis, bars };
  });
}
