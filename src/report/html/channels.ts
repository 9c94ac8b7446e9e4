/** The channel records as a table, and each channel's result against its limit as a plot. */
import { groupBy } from '../../model/lists.js';
import type { Quantity } from '../../model/records.js';
import type { AuditedRecord, Evaluation } from '../../model/result.js';
import { describeChannel } from '../findings.js';
import { formatBeside, formatEvaluation, withUnit } from '../numbers.js';
import { addressOf } from '../place.js';
import { capitalise } from '../wording.js';
import { type Mark, type MarkedText } from './marks.js';

export interface ChannelTable {
  columns: { title: string; unit?: string }[];
  rows: { name: string; cells: MarkedText[][] }[];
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

/** A power's column is that of the first of these tags that it has. */
const POWER_TITLES = Object.entries({
  greater: 'Greater power',
  erp: 'ERP',
  eirp: 'EIRP',
  averaged: 'Averaged',
  target: 'Target',
  'tune-up': 'Tune\u2011up', // A hyphen that doesn't break.
  measured: 'Measured',
});
const ACRONYMS = /\b(sar|splsr|erp)\b/g;
/** The axis runs a little past the limit, and further for a result above it, in multiples of the limit. */
const SHORTEST_AXIS = 1.1;
const LONGEST_AXIS = 4;
const PERCENT = 100;
const SHARE_DIGITS = 2;

const unnamedChannel = (index: number): string => `Channel ${index + 1}`;

function titleOf({ role, tags }: Quantity): string {
  if (role === 'power') return POWER_TITLES.find(([tag]) => tags.includes(tag))?.[1] ?? 'Power';
  const title = capitalise(role.replaceAll('-', ' ').replace(ACRONYMS, (acronym) => acronym.toUpperCase()));
  return tags.includes('ised') ? `${title}, ISED` : title;
}

const columnOf = (quantity: Quantity): string => `${titleOf(quantity)} ${quantity.unit ?? ''}`;

export function channelTable(records: readonly AuditedRecord[], marks: readonly Mark[]): ChannelTable {
  const markByAddress = new Map(marks.filter(({ isAside }) => !isAside).map((mark) => [addressOf(mark.printed), mark]));
  const markOf = (value: Quantity): Mark | undefined => markByAddress.get(addressOf(value));
  const values = records.flatMap((record) => record.values).filter(({ role }) => role !== 'other');
  // Frequency leads, and the other columns keep the exhibit's order.
  const inOrder = [...values.filter(({ role }) => role === 'frequency'), ...values];
  const examples = [...groupBy(inOrder, columnOf).values()].map(([first]) => first);
  // A value that is printed several times is listed once, with the worst of its outcomes.
  const cellOf = (column: Quantity[] = []): MarkedText[] =>
    [...groupBy(column, ({ text }) => text)].map(([text, same]) => {
      const judged = same.flatMap((value) => markOf(value) ?? []);
      return { text, mark: judged.find(({ kind }) => kind !== 'verified') ?? judged[0] };
    });
  return {
    columns: examples.map((example) => ({ title: titleOf(example), unit: example.unit })),
    rows: records.map((record, index) => {
      const byColumn = groupBy(record.values, columnOf);
      return {
        name: record.mode ?? unnamedChannel(index),
        cells: examples.map((example) => cellOf(byColumn.get(columnOf(example)))),
      };
    }),
  };
}

const shareOf = ({ value, limit }: Evaluation): number => (limit > 0 ? Math.max(0, value / limit) : 0);

function barOf(name: string, evaluation: Evaluation, axis: number): Bar {
  const { marginDb, passes } = evaluation;
  const { value, limit } = formatEvaluation({ ...evaluation, unit: '' });
  return {
    name,
    result: withUnit({ text: `${value} of ${limit}`, unit: evaluation.unit }),
    share: `${formatBeside(shareOf(evaluation) * PERCENT, PERCENT, SHARE_DIGITS)}%`,
    margin: marginDb === undefined ? undefined : `${marginDb.toFixed(1)} dB`,
    passes,
    lengthPercent: Math.min(1, shareOf(evaluation) / axis) * PERCENT,
  };
}

/** One plot for each method. Limits differ between channels, so a bar is a share of its own limit. */
export function channelPlots(records: readonly AuditedRecord[]): Plot[] {
  const channels = records.flatMap((record, index) => {
    const { evaluation } = record;
    return evaluation ? [{ name: describeChannel(record) || unnamedChannel(index), evaluation }] : [];
  });
  return [...groupBy(channels, ({ evaluation }) => evaluation.method)].map(([method, group]) => {
    const worst = group.reduce((share, { evaluation }) => Math.max(share, shareOf(evaluation)), 0);
    const axis = Math.min(LONGEST_AXIS, Math.max(SHORTEST_AXIS, worst));
    const bars = group.map(({ name, evaluation }) => barOf(name, evaluation, axis));
    return { method, limitPercent: PERCENT / axis, bars };
  });
}
