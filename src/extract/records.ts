/** Joins the table rows and the stretches of prose that speak of one channel into one record. */
import { isSameName, nameParts } from '../math/names.js';
import { valueOf } from '../math/number.js';
import { toBase } from '../math/units.js';
import type { ChannelRecord, Quantity } from '../model/records.js';
import type { Row } from './table-rows.js';

/** A row or stretch, with what identifies its channel. */
interface Part {
  row: Row;
  /** The table that it is in; all prose counts as one. */
  source: string;
  name: Set<string>;
  frequenciesMhz: string[];
  powers: string[];
}

const isStated = ({ tags }: Quantity): boolean => !tags.includes('quoted') && !tags.includes('tabulated');

function partOf(row: Row): Part {
  const stated = row.values.filter(isStated);
  const frequencies = stated.filter(({ role }) => role === 'frequency');
  const single = frequencies.filter(({ tags }) => !tags.includes('low') && !tags.includes('high'));
  return {
    row,
    source: row.values[0]?.group.split('.')[0] ?? '',
    name: nameParts(row.mode),
    frequenciesMhz: (single.length > 0 ? single : frequencies).map(({ text, unit }) =>
      toBase(valueOf(text, unit), unit).toFixed(1),
    ),
    powers: stated.filter(({ role }) => role === 'power').map(({ text, unit }) => `${valueOf(text)} ${unit}`),
  };
}

function isChannel({ row, frequenciesMhz, powers }: Part): boolean {
  const has = (...roles: string[]): boolean =>
    row.values.some((value) => roles.includes(value.role) && isStated(value));
  const hasResult = has('exclusion-value', 'density', 'power-threshold', 'safe-distance', 'estimated-sar');
  const hasPower = powers.length > 0 || has('field-strength');
  const isTableRow = row.values.some(({ series }) => series);
  return hasPower
    ? hasResult || isTableRow || frequenciesMhz.length > 0
    : hasResult && isTableRow && frequenciesMhz.length > 0;
}

const shares = (a: readonly string[], b: readonly string[]): boolean => a.some((item) => b.includes(item));

/** Two of name, frequency and power must agree, so that one mistyped number doesn't part a channel. */
function evidence(a: Part, b: Part): number {
  const isProse = [a, b].some(({ row }) => !row.values.some(({ series }) => series));
  const named = a.name.size > 0 && b.name.size > 0;
  const sameName = named && isSameName(a.name, b.name);
  const sameFrequency = shares(a.frequenciesMhz, b.frequenciesMhz);
  const samePower = shares(a.powers, b.powers);
  const lacksFrequency = a.frequenciesMhz.length === 0 || b.frequenciesMhz.length === 0;
  if (named && !sameName && !isProse) return 0;
  if (isProse && !samePower) return 0;
  if (!sameFrequency && !(samePower && (sameName || lacksFrequency))) return 0;
  const exactName = sameName && a.name.size === b.name.size;
  return 4 * Number(sameFrequency) + 2 * Number(samePower) + Number(sameName) + Number(exactName);
}

/** The single best of several candidates, or nothing where two tie. */
function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  const top = Math.max(0, ...scores);
  return top > 0 && scores.indexOf(top) === scores.lastIndexOf(top) ? items[scores.indexOf(top)] : undefined;
}

/** More rivals than any exhibit has; it keeps the joining linear. */
const MAX_CANDIDATES = 200;

const keysOf = (part: Part): string[] => [...part.frequenciesMhz, ...part.powers];

function indexBy<Item>(items: readonly Item[], keys: (item: Item) => string[]): (part: Part) => Item[] {
  const index = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keys(item))) {
      const bucket = index.get(key) ?? [];
      if (bucket.length < MAX_CANDIDATES) bucket.push(item);
      index.set(key, bucket);
    }
  }
  return (part) => [...new Set(keysOf(part).flatMap((key) => index.get(key) ?? []))];
}

function joinParts(parts: readonly Part[]): Part[][] {
  const channels: Part[][] = [];
  const bySource = new Map<string, Part[]>();
  for (const part of parts) (bySource.get(part.source) ?? bySource.set(part.source, []).get(part.source))?.push(part);
  for (const newcomers of bySource.values()) {
    const channelsLike = indexBy(channels, (channel) => channel.flatMap(keysOf));
    const newcomersLike = indexBy(newcomers, keysOf);
    const score = (channel: readonly Part[], part: Part): number =>
      Math.max(...channel.map((each) => evidence(each, part)));
    const matches = newcomers.map((part) => {
      const channel = best(channelsLike(part), (each) => score(each, part));
      const rivals = [...new Set(channel?.flatMap(newcomersLike))];
      return channel && best(rivals, (each) => score(channel, each)) === part ? channel : undefined;
    });
    newcomers.forEach((part, index) => matches[index]?.push(part) ?? channels.push([part]));
  }
  return channels;
}

export function recordsOf(rows: readonly Row[]): { records: ChannelRecord[]; shared: ChannelRecord[] } {
  const parts = rows.filter(({ values }) => values.length > 0).map(partOf);
  const channels = new Set(
    parts.some(isChannel) ? parts.filter(isChannel) : parts.filter(({ powers }) => powers.length > 0),
  );
  const records = joinParts([...channels]).map((channel, index) => ({
    id: `r${index + 1}`,
    mode: channel.find(({ row }) => row.mode)?.row.mode,
    values: channel.flatMap(({ row }) => row.values),
    claims: channel.flatMap(({ row }) => row.claims),
  }));
  const shared = parts.filter((part) => !channels.has(part)).map(({ row }, index) => ({ id: `s${index + 1}`, ...row }));
  return { records, shared };
}
